#include "base_station/thinning.hpp"

#include <algorithm>

namespace navgauge {
namespace {

/// The least useful for RTK first. GLONASS fixes poorly between makes.
constexpr std::array<Constellation, kConstellations> kDropOrder{
    Constellation::kSbas,   Constellation::kNavic,   Constellation::kQzss, Constellation::kGlonass,
    Constellation::kBeidou, Constellation::kGalileo, Constellation::kGps};

std::size_t rank_of(Constellation constellation) {
  return static_cast<std::size_t>(std::ranges::find(kDropOrder, constellation) -
                                  kDropOrder.begin());
}

/// Where a base sends one constellation in two forms, the better is the one nearest above MSM3.
int merit_of(const ObservationHeader& header) {
  return header.msm_level >= 4 ? 20 - header.msm_level : header.msm_level;
}

}  // namespace

bool ObservationEpoch::admits(const ObservationHeader& header) const {
  constexpr std::size_t kMostMessages = 64;
  return messages_.size() < kMostMessages &&
         std::ranges::none_of(
             messages_,
             [&](const Message& known) {
               return known.header.constellation == header.constellation &&
                      known.header.msm_level == header.msm_level &&
                      known.header.time_tag != header.time_tag;
             });
}

void ObservationEpoch::add(Bytes frame, const ObservationHeader& header) {
  Message& message =
      messages_.emplace_back(Message{header, {frame.begin(), frame.end()}, to_msm4(frame)});
  message.in_two_bands = to_two_bands(message.at(kStepMsm4));
}

bool ObservationEpoch::keeps(const Message& message, std::size_t step) const {
  if (step < kStepMsm4) return true;
  const std::size_t rank = rank_of(message.header.constellation);
  const bool is_dropped = rank + kStepTwoBands < step;
  return std::ranges::none_of(messages_, [&](const Message& other) {
    const std::size_t other_rank = rank_of(other.header.constellation);
    // The best constellation present is never dropped.
    return other_rank == rank ? merit_of(other.header) > merit_of(message.header)
                              : is_dropped && other_rank > rank;
  });
}

std::size_t ObservationEpoch::size_at(std::size_t step) const {
  std::size_t size = 0;
  for (const Message& message : messages_)
    size += keeps(message, step) ? message.at(step).size() : 0;
  return size;
}

std::vector<ByteBuffer> ObservationEpoch::frames_at(std::size_t step) const {
  std::vector<ByteBuffer> frames;
  for (const Message& message : messages_) {
    if (keeps(message, step)) frames.push_back(message.at(step));
  }
  for (ByteBuffer& frame : frames) {
    const bool more_follow = &frame != &frames.back();
    if (read_observation_header(frame)->more_follow != more_follow) {
      frame = with_more_follow(frame, more_follow);
    }
  }
  return frames;
}

std::vector<std::string> ObservationEpoch::losses_at(std::size_t step) const {
  std::vector<std::string> losses;
  const auto any_has = [&](std::optional<ByteBuffer> Message::* form) {
    return std::ranges::any_of(messages_,
                               [&](const Message& each) { return (each.*form).has_value(); });
  };
  if (step >= kStepMsm4 && any_has(&Message::as_msm4))
    losses.emplace_back("the detail beyond MSM4");
  if (step >= kStepTwoBands && any_has(&Message::in_two_bands))
    losses.emplace_back("third frequencies");
  for (const Constellation constellation : kDropOrder) {
    bool present = false;
    bool kept = false;
    for (const Message& message : messages_) {
      if (message.header.constellation != constellation) continue;
      present = true;
      kept = kept || keeps(message, step);
    }
    if (present && !kept) losses.emplace_back(constellation_name(constellation));
  }
  return losses;
}

}  // namespace navgauge
