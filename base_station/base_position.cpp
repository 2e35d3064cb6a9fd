#include "base_station/base_position.hpp"

#include <utility>

#include "base_station/site_file.hpp"
#include "common/core/input_error.hpp"
#include "common/core/new_file.hpp"
#include "common/core/text.hpp"
#include "common/diagnosis/correction_watch.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// Commands and messages round a position to a few tenths of a millimetre.
constexpr double kSamePlaceM = 0.002;

std::string describe(const SurveyProgress& progress) {
  std::string text = fmt::format("{} s of at least {} s", progress.elapsed.count(),
                                 progress.goal.duration.count());
  if (progress.accuracy_m) {
    text += fmt::format(", good to {:.2f} m where {:g} m is asked", *progress.accuracy_m,
                        progress.goal.accuracy_m);
  }
  return text;
}

}  // namespace

BasePosition::BasePosition(EventLoop& loop, PositionOptions options, const UbxStatus& ubx,
                           std::function<void(Bytes)> write)
    : options_{std::move(options)},
      ubx_{ubx},
      wanted_{options_.given},
      retry_{loop},
      worker_{loop} {
  if (const auto& file = options_.site_file) {
    const auto saved = load_site(*file);
    if (saved && wanted_ && distance(*saved, *wanted_) > kSamePlaceM) {
      throw InputError{
          "{}: this site is saved {:.3f} m from the given position. Leave out the position, or "
          "name "
          "a new site.",
          printable(file->string()), distance(*saved, *wanted_)};
    }
    if (saved) {
      wanted_ = saved;
      log_info(fmt::format("{}: the antenna must stand where it stood for this site, at {}",
                           file->string(), format_position(*saved)));
    } else {
      require_writable_folder(file->parent_path());
      // Only once the loop runs, when every other setting has proved good.
      if (wanted_) loop.post([this] { save(); });
    }
  } else if (options_.make && !wanted_) {
    log_warning(
        "without --site every start surveys anew, and shifts all positions by a metre or so");
  }
  if (const auto make = options_.make) {
    configurator_.emplace(
        loop, *make,
        wanted_ ? fixed_base_commands(*make, *wanted_) : survey_commands(*make, options_.survey),
        std::move(write));
  }
}

void BasePosition::on_link(bool up) {
  if (configurator_) configurator_->on_link(up);
}

void BasePosition::on_bytes(Bytes bytes) {
  if (!configurator_ || !configurator_->is_busy()) return;
  stale_reports_ = ubx_.survey_reports;
  configurator_->on_bytes(bytes);
}

void BasePosition::on_station(const Ecef& antenna, Instant now) {
  if (configurator_ && configurator_->is_busy()) return;  // it may be left from earlier settings
  if (wanted_) {
    error_m_ = distance(antenna, *wanted_);
    return;
  }
  if (configurator_ ? !survey_is_complete(now) : !options_.site_file) return;
  wanted_ = antenna;
  if (configurator_) {
    log_info("the survey is complete");
    // A receiver that loses its power must come back at this position, not survey another.
    configurator_->replace_commands(fixed_base_commands(*options_.make, antenna));
  }
  if (options_.site_file) save();
}

bool BasePosition::survey_is_complete(Instant now) const {
  const auto start = configurator_->done_at();
  if (!start) return false;
  if (options_.make != ReceiverMake::kF9p) return now - *start >= options_.survey.duration;
  return ubx_.survey_reports > stale_reports_ && ubx_.survey->valid && !ubx_.survey->active;
}

void BasePosition::save() {
  worker_.run([file = *options_.site_file, antenna = *wanted_] { save_site(file, antenna); },
              [this](const std::optional<std::string>& failure) {
                save_failure_ = failure;
                if (failure) {
                  retry_.after(10s, [this] { save(); });
                } else {
                  log_info(fmt::format("{}: saved the site's position, {}",
                                       options_.site_file->string(), format_position(*wanted_)));
                }
              });
}

std::optional<SurveyProgress> BasePosition::survey(Instant now) const {
  if (wanted_ || !configurator_ || !configurator_->done_at()) return std::nullopt;
  SurveyProgress progress{std::chrono::floor<std::chrono::seconds>(now - *configurator_->done_at()),
                          std::nullopt, options_.survey};
  if (ubx_.survey_reports > stale_reports_) {
    progress.elapsed = ubx_.survey->elapsed;
    progress.accuracy_m = ubx_.survey->accuracy_m;
  }
  return progress;
}

void BasePosition::supervise(bool corrections_are_flowing, Instant now) {
  if (!configurator_) return;
  const auto progress = survey(now);
  const bool has_reported =
      std::exchange(seen_reports_, ubx_.survey_reports) != ubx_.survey_reports;
  // While they average, the other makes may say nothing at all.
  const bool may_be_quiet = progress && options_.make != ReceiverMake::kF9p &&
                            progress->elapsed < 2 * options_.survey.duration + 2min;
  configurator_->supervise(corrections_are_flowing || (progress && has_reported) || may_be_quiet,
                           now);
  if (progress && now >= next_log_) {
    log_info("surveying: " + describe(*progress));
    next_log_ = now + 10s;
  }
}

void BasePosition::diagnose(Instant now, Findings& findings) const {
  if (configurator_) add(findings, configurator_->finding());
  if (const auto progress = survey(now)) {
    findings.push_back(
        {"surveying", fmt::format("The base is surveying its position: {}. No rover can fix "
                                  "until it has finished.",
                                  describe(*progress))});
  }
  if (error_m_ > kSamePlaceM) {
    findings.push_back(
        {"wrong_base_position",
         fmt::format("The receiver sends a position {:.3f} m from the site's, and every "
                     "rover is off by as much. Set it to {}, or use --configure.",
                     *error_m_, format_position(*wanted_))});
  }
  if (save_failure_) {
    findings.push_back({"site_not_saved", fmt::format("{} Note the position down: {}.",
                                                      *save_failure_, format_position(*wanted_))});
  }
}

}  // namespace navgauge
