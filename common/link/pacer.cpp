#include "common/link/pacer.hpp"

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

std::optional<double> read_speed(const Url& url) {
  const std::string text = url.option("speed").value_or("1");
  const auto speed = parse_number(text);
  if (text == "max" || speed == 0.0) return std::nullopt;
  if (!speed || *speed < 0.01) {
    throw InputError{
        "{}: the speed is neither max nor a factor of at least 0.01. Write it like speed=10.",
        url.shown};
  }
  return speed;
}

}  // namespace

Pacer::Pacer(const StreamRequest& request, std::string_view activity, Step step)
    : handlers_{request.handlers},
      speed_{read_speed(request.url)},
      step_{std::move(step)},
      timer_{request.loop} {
  std::string pace = speed_ ? fmt::format("at {} times real time", *speed_) : "at full speed";
  if (speed_ == 1.0) pace = "in real time (the option speed=10 or speed=max is quicker)";
  timer_.after(0s, [this, detail = fmt::format("{} {}", activity, pace)] {
    handlers_.on_state({true, detail});
    start_ = Timer::Clock::now();
    timer_.after(0s, [this] { run(); });  // after the other streams have had their turn to open
  });
}

void Pacer::run() {
  if (!handlers_.can_take_more()) {
    timer_.after(5ms, [this] { run(); });
    return;
  }
  const auto due_s = step_();
  if (!due_s) {
    handlers_.on_end();
    return;
  }
  const std::chrono::duration<double> wait{speed_ ? *due_s / *speed_ : 0};
  timer_.at(start_ + std::chrono::duration_cast<Timer::Clock::duration>(wait), [this] { run(); });
}

}  // namespace navgauge
