#pragma once

#include "base_station/air_budget.hpp"
#include "common/diagnosis/link_watch.hpp"

namespace navgauge {

struct OutputOptions {
  Url url;
  /// For a radio.
  std::optional<double> air_rate_bytes_per_s;
};

/// One place where corrections go: at once and unchanged, or within a radio's budget.
class Output {
 public:
  /// Throws InputError for a bad URL.
  Output(EventLoop& loop, const OutputOptions& options);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(Bytes frame, Instant now);

  std::size_t backlog_bytes() const { return stream_->backlog_bytes(); }
  bool is_drained() const { return backlog_bytes() == 0 && !waiting_; }

  /// "output_down", "radio_thinning" or "radio_too_slow".
  std::optional<Finding> diagnose(Instant now) const;

  const LinkWatch& link() const { return link_; }
  const std::optional<AirBudget>& budget() const { return budget_; }

 private:
  void send(Bytes frame);
  void advance(Instant now);

  LinkWatch link_;
  std::unique_ptr<Stream> stream_;
  std::optional<AirBudget> budget_;
  Timer timer_;
  bool waiting_ = false;
};

}  // namespace navgauge
