#include "common/gnss/receiver_decoder.hpp"

namespace navgauge {

ReceiverDecoder::ReceiverDecoder(FixHandler on_fix)
    : epochs_{std::move(on_fix)}, framer_{[this](std::string_view body) { epochs_.add(body); }} {}

void ReceiverDecoder::push(Bytes bytes) { framer_.push(bytes); }

void ReceiverDecoder::flush() {
  framer_.flush();
  epochs_.flush();
}

std::uint64_t ReceiverDecoder::messages() const { return framer_.sentences(); }

std::uint64_t ReceiverDecoder::damaged() const { return framer_.damaged() + epochs_.malformed(); }

bool ReceiverDecoder::simulated() const { return epochs_.simulated(); }

}  // namespace navgauge
