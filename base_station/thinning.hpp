#pragma once

#include <array>
#include <string>
#include <vector>

#include "common/gnss/rtcm_observations.hpp"

namespace navgauge {

// An epoch can be thinned in steps: at 0 and 1 it is as sent, at 2 it is MSM4, at 3 it has two
// frequency bands, and each further step leaves out one more constellation. Steps 0 and 1 differ in
// the messages between epochs.
constexpr std::size_t kStepWithoutExtras = 1;
constexpr std::size_t kStepMsm4 = 2;
constexpr std::size_t kStepTwoBands = 3;
constexpr std::size_t kThinningSteps = kStepTwoBands + kConstellations;

/// The observation messages of one epoch, and their thinner forms.
class ObservationEpoch {
 public:
  /// False if the message starts another epoch: then the one that closes this was lost.
  bool admits(const ObservationHeader& header) const;
  void add(Bytes frame, const ObservationHeader& header);
  bool empty() const { return messages_.empty(); }

  std::size_t size_at(std::size_t step) const;

  /// Never none. Only the last has its multiple-message bit clear.
  std::vector<ByteBuffer> frames_at(std::size_t step) const;

  /// What that step takes from this epoch, such as "the detail beyond MSM4" and "QZSS".
  std::vector<std::string> losses_at(std::size_t step) const;

 private:
  struct Message {
    ObservationHeader header;
    ByteBuffer frame;
    std::optional<ByteBuffer> as_msm4;
    std::optional<ByteBuffer> in_two_bands;

    const ByteBuffer& at(std::size_t step) const {
      if (step >= kStepTwoBands && in_two_bands) return *in_two_bands;
      return step >= kStepMsm4 && as_msm4 ? *as_msm4 : frame;
    }
  };

  bool keeps(const Message& message, std::size_t step) const;

  std::vector<Message> messages_;
};

}  // namespace navgauge
