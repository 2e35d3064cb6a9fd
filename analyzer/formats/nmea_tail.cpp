#include "analyzer/formats/nmea_tail.hpp"

#include "common/gnss/receiver_decoder.hpp"

namespace navgauge {
namespace {

std::uint64_t start_of_tail(const InputFile& file) {
  constexpr std::uint64_t kFewestPieces = 8;
  const std::uint64_t pieces = file.stored_bytes() / kPieceBytes;
  return file.is_stored_plain() && pieces >= kFewestPieces ? pieces * 2 / 3 * kPieceBytes : 0;
}

}  // namespace

NmeaTail::NmeaTail(const InputFile& file)
    : start_bytes_{start_of_tail(file)}, fixes_{file.name(), start_bytes_ / 2} {
  if (start_bytes_ > 0) worker_.emplace([this, &file] { read(file); });
}

void NmeaTail::read(const InputFile& file) {
  // The first epoch may lack its first sentences.
  constexpr std::size_t kFewestFixesBefore = 3;
  ReceiverDecoder decoder{[this](const Fix& fix) { fixes_.add(fix); }};
  const Pieces pieces = read_stored_bytes(file.stored_path(), start_bytes_ - kPieceBytes);
  decoder.push(as_bytes(pieces()));
  if (fixes_.log().samples.size() < kFewestFixesBefore) return;
  const LogBuilder::Seam seam = fixes_.cut();
  const std::uint64_t damaged_before = decoder.damaged();
  for (auto piece = pieces(); !piece.empty(); piece = pieces()) {
    if (stop_.stop_requested() || decoder.native_messages() > 0) return;
    decoder.push(as_bytes(piece));
  }
  decoder.flush();
  fixes_.log().damaged += decoder.damaged() - damaged_before;
  fixes_.log().simulated = decoder.simulated();
  if (decoder.native_messages() == 0) seam_ = seam;
}

bool NmeaTail::append_to(LogBuilder& before) {
  if (!worker_) return false;
  worker_->join();
  const bool joins = seam_ && before.append(*seam_, fixes_);
  fixes_.log() = {};
  return joins;
}

}  // namespace navgauge
