#include "rover/logger/rover_api.hpp"

#include "common/shape/shape_text.hpp"
#include "rover/logger/request_body.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kMostNameBytes = 200;
constexpr std::size_t kMostNoteBytes = 2000;
constexpr int kMostDiskJobs = 4;
constexpr std::size_t kFixesPerReply = 2000;

CaptionChange caption_of(const RequestBody& body) {
  return {body.text("name", kMostNameBytes), body.text("note", kMostNoteBytes),
          body.flag("discarded")};
}

/// What follows the collection in /api/COLLECTION/….
std::string_view member_of(const Exchange& exchange) {
  const std::string_view path = exchange->request().path;
  return path.substr(path.find('/', std::string_view{"/api/"}.size()) + 1);
}

std::size_t number_of(std::string_view text, std::int64_t least = 1) {
  const auto number = parse_integer(text);
  if (!number || *number < least || *number > INT32_MAX)
    throw ApiError{404, tr("The path must end in a number.")};
  return static_cast<std::size_t>(*number);
}

/// A server-sent event.
std::string event(std::string_view name, const Json& data) {
  return fmt::format("event: {}\ndata: {}\n\n", name, json_text(data));
}

}  // namespace

RoverApi::RoverApi(EventLoop& loop, const ApiOptions& options, Rover& rover)
    : rover_{rover}, status_timer_{loop}, worker_{loop}, server_{loop, options, routes()} {
  rover_.on_each_fix([this](const Fix& fix) {
    for (auto& [language, viewers] : viewers_) {
      if (viewers.size() > 0) viewers.write(as_bytes(event("fix", fix)));
    }
  });
}

RoverApi::~RoverApi() { rover_.on_each_fix(nullptr); }

std::vector<ApiRoute> RoverApi::routes() {
  const auto to = [this](void (RoverApi::*handler)(const Exchange&)) -> HttpExchange::Handler {
    return [this, handler](const Exchange& exchange) {
      try {
        (this->*handler)(exchange);
        if (exchange->request().method != "GET") stream_status();
      } catch (const OutOfTurn& error) {
        reply_error(*exchange, 409, error.what());
      }
    };
  };
  return {
      {"GET", "/api/status", to(&RoverApi::get_status)},
      {"GET", "/api/stream", to(&RoverApi::get_stream)},
      {"POST", "/api/recording/start", to(&RoverApi::start_recording)},
      {"POST", "/api/recording/stop", to(&RoverApi::stop_recording)},
      {"POST", "/api/run/start", to(&RoverApi::start_run)},
      {"POST", "/api/run/stop", to(&RoverApi::stop_run)},
      {"GET", "/api/runs", to(&RoverApi::get_runs)},
      {"GET", "/api/runs/", to(&RoverApi::get_run)},
      {"PATCH", "/api/runs/", to(&RoverApi::change_run)},
      {"POST", "/api/point/start", to(&RoverApi::start_point)},
      {"POST", "/api/point/cancel", to(&RoverApi::cancel_point)},
      {"GET", "/api/points", to(&RoverApi::get_points)},
      {"PATCH", "/api/points/", to(&RoverApi::change_point)},
      {"POST", "/api/mark", to(&RoverApi::add_mark)},
      {"GET", "/api/plan", to(&RoverApi::get_plan)},
      {"PUT", "/api/plan", to(&RoverApi::put_plan)},
      {"DELETE", "/api/plan", to(&RoverApi::delete_plan)},
      {"GET", "/api/recordings", to(&RoverApi::get_recordings)},
      {"GET", "/api/recordings/", to(&RoverApi::download)},
  };
}

Logbook& RoverApi::logbook() {
  const RecordingControl& recordings = rover_.recordings();
  if (recordings.logbook() == nullptr || recordings.is_changing())
    throw OutOfTurn{tr("No recording is open.")};
  return *recordings.logbook();
}

void RoverApi::with_logbook(const Exchange& exchange, std::function<Json(Logbook&)> command) {
  if (rover_.recordings().logbook() != nullptr) {
    reply_json(*exchange, command(logbook()));
    return;
  }
  rover_.recordings().open({}, [this, exchange, command = std::move(command)](const auto& failure) {
    failure ? reply_error(*exchange, 507, *failure) : reply_json(*exchange, command(logbook()));
    stream_status();
  });
}

void RoverApi::from_disk(const Exchange& exchange, std::function<void()> job,
                         std::function<void()> answer) {
  if (disk_jobs_ >= kMostDiskJobs)
    throw ApiError{503, tr("The disk is busy with other requests. Try again.")};
  ++disk_jobs_;
  worker_.run(std::move(job), [this, exchange, answer = std::move(answer)](const auto& failure) {
    --disk_jobs_;
    const ScopedTranslator language{translator_for(language_of(exchange->request()))};
    failure ? reply_error(*exchange, 500, *failure) : answer();
  });
}

void RoverApi::get_status(const Exchange& exchange) {
  reply_json(*exchange, status_json(rover_, plan_, Timer::Clock::now()));
}

void RoverApi::get_stream(const Exchange& exchange) {
  if (count_viewers() >= Audience::kMostClients)
    throw ApiError{503, tr("The stream has too many clients.")};
  viewers_[language_of(exchange->request())].add(exchange->take_channel(),
                                                 http_head(200, "text/event-stream", {}));
  stream_status();
}

std::size_t RoverApi::count_viewers() const {
  std::size_t count = 0;
  for (const auto& [language, viewers] : viewers_) count += viewers.size();
  return count;
}

void RoverApi::stream_status() {
  if (count_viewers() == 0) return;
  for (auto& [language, viewers] : viewers_) {
    if (viewers.size() == 0) continue;
    const ScopedTranslator words{translator_for(language)};
    viewers.write(as_bytes(event("status", status_json(rover_, plan_, Timer::Clock::now()))));
  }
  status_timer_.after(500ms, [this] { stream_status(); });
}

void RoverApi::start_recording(const Exchange& exchange) {
  std::string name =
      RequestBody{exchange->request(), {"name"}}.text("name", kMostNameBytes).value_or("");
  if (!name.empty() && !name.ends_with(".navg")) name += ".navg";
  if (!name.empty() && !is_recording_name(name)) {
    throw InputError{"{} cannot name a file. Use no slash and no leading dot.", excerpt(name)};
  }
  rover_.recordings().open(name, [this, exchange, name](const auto& failure) {
    if (!failure) {
      reply_json(*exchange, recording_json(rover_.recordings(), Timer::Clock::now()));
      return;
    }
    const auto taken = std::make_shared<bool>();
    worker_.run([taken, path = rover_.recordings().folder() /
                               name] { *taken = path.has_filename() && exists(path); },
                [taken, exchange, failure](const auto& /*unknown*/) {
                  reply_error(*exchange, *taken ? 409 : 507, *failure);
                });
  });
}

void RoverApi::stop_recording(const Exchange& exchange) {
  const std::string name = logbook().recorder().path().filename();
  rover_.recordings().close([exchange, name](const auto& failure) {
    failure ? reply_error(*exchange, 507, *failure) : reply_json(*exchange, {{"name", name}});
  });
}

void RoverApi::start_run(const Exchange& exchange) {
  const CaptionChange caption = caption_of({exchange->request(), {"name", "note"}});
  with_logbook(exchange, [this, caption](Logbook& open) {
    return Json(open.start_run(caption, plan_ ? std::optional{plan_->plan} : std::nullopt));
  });
}

void RoverApi::stop_run(const Exchange& exchange) { reply_json(*exchange, logbook().stop_run()); }

void RoverApi::get_runs(const Exchange& exchange) { reply_json(*exchange, logbook().runs()); }

void RoverApi::get_run(const Exchange& exchange) {
  const auto parts = split(member_of(exchange), '/');
  const std::size_t number = number_of(parts[0]);
  const IndexRange rows = logbook().rows_of_run(number);
  if (parts.size() == 1) {
    reply_json(*exchange, run_with_plan_json(logbook().runs()[number - 1]));
  } else if (parts[1] == "fixes" && parts.size() <= 3) {
    get_run_fixes(exchange, rows, parts.size() == 3 ? number_of(parts[2], 0) : 0);
  } else {
    throw ApiError{404, tr("There is no such path. Start at /api/status.")};
  }
}

void RoverApi::get_run_fixes(const Exchange& exchange, IndexRange rows, std::size_t skipped) {
  const std::size_t most = std::min(rows.size() - std::min(skipped, rows.size()), kFixesPerReply);
  // Even the text is made off the loop, which must keep passing corrections on.
  const auto text = std::make_shared<std::string>();
  from_disk(
      exchange,
      [=, path = logbook().recorder().path()] {
        *text = json_text(
            run_fixes_json(RecordingReader{path}.fixes(rows.begin + skipped, most), rows.size()));
      },
      [text, exchange] { exchange->reply(200, "application/json", *text + '\n'); });
}

void RoverApi::change_run(const Exchange& exchange) {
  const RequestBody body{exchange->request(), {"name", "note", "discarded"}};
  reply_json(*exchange, logbook().change_run(number_of(member_of(exchange)), caption_of(body)));
}

void RoverApi::start_point(const Exchange& exchange) {
  const RequestBody body{exchange->request(), {"name", "note", "duration_s", "min_quality"}};
  PointGoal goal;
  if (const auto duration_s = body.number("duration_s", 0.1, 3600))
    goal.duration = from_seconds(*duration_s);
  const auto quality = parse_quality(body.text("min_quality", kMostNameBytes).value_or("fixed"));
  if (!quality || quality == Quality::kOther)
    throw InputError{"\"min_quality\" is fixed, float, dgps or single."};
  goal.min_quality = *quality;
  with_logbook(exchange, [this, goal, caption = caption_of(body)](Logbook& open) {
    open.start_point(caption, goal);
    return recording_json(rover_.recordings(), Timer::Clock::now()).at("point");
  });
}

void RoverApi::cancel_point(const Exchange& exchange) {
  logbook().cancel_point();
  reply_json(*exchange, Json::object());
}

void RoverApi::get_points(const Exchange& exchange) { reply_json(*exchange, logbook().points()); }

void RoverApi::change_point(const Exchange& exchange) {
  const RequestBody body{exchange->request(), {"name", "note", "discarded"}};
  reply_json(*exchange, logbook().change_point(number_of(member_of(exchange)), caption_of(body)));
}

void RoverApi::add_mark(const Exchange& exchange) {
  const RequestBody body{exchange->request(), {"kind", "note"}};
  const std::string kind = to_lower(trim(body.text("kind", kMostNameBytes).value_or("note")));
  const std::string note = body.text("note", kMostNoteBytes).value_or("");
  if (kind.empty() || (kind == "note" && note.empty())) {
    throw InputError{R"(Give a "kind", such as "intervention" or "collision", or a "note".)"};
  }
  reply_json(*exchange, logbook().add_mark(kind, note));
}

void RoverApi::get_plan(const Exchange& exchange) {
  if (!plan_) throw ApiError{404, tr("No plan is loaded.")};
  reply_json(*exchange, *plan_);
}

void RoverApi::put_plan(const Exchange& exchange) {
  const RequestBody body{exchange->request(), {"name", "path", "origin", "runs"}};
  const RequestBody origin = body.object("origin", {"lat_deg", "lon_deg", "height_m"});
  const auto path = body.text("path", SIZE_MAX);
  const auto lat_deg = origin.number("lat_deg", -90, 90);
  const auto lon_deg = origin.number("lon_deg", -180, 180);
  const auto height_m = origin.number("height_m", -1000, 10'000);
  if (!path || !lat_deg || !lon_deg || !height_m) {
    throw InputError{
        "A plan needs a \"path\", like circle:0,0,5, and an \"origin\" with \"lat_deg\", "
        "\"lon_deg\" and \"height_m\"."};
  }
  const auto runs = body.number("runs", 1, 10'000);
  const Shape shape = parse_shape(*path, "\"path\"");
  plan_ = {.plan = {body.text("name", kMostNameBytes).value_or(std::string{shape_kind(shape)}),
                    *path,
                    {*lat_deg, *lon_deg, *height_m}},
           .runs = runs ? std::optional{static_cast<int>(*runs)} : std::nullopt,
           .revision = ++plans_loaded_};
  reply_json(*exchange, *plan_);
}

void RoverApi::delete_plan(const Exchange& exchange) {
  plan_.reset();
  reply_json(*exchange, Json::object());
}

void RoverApi::get_recordings(const Exchange& exchange) {
  const auto entries = std::make_shared<std::vector<ArchiveEntry>>();
  from_disk(
      exchange,
      [entries, folder = rover_.recordings().folder()] { *entries = list_recordings(folder); },
      [entries, exchange] { reply_json(*exchange, *entries); });
}

void RoverApi::download(const Exchange& exchange) {
  const std::string_view name = member_of(exchange);
  Logbook* const open = rover_.recordings().logbook();
  const bool is_open = open != nullptr && open->recorder().path().filename() == name;
  if (!is_recording_name(name) && !is_open) throw ApiError{404, tr("There is no such recording.")};
  // The point that the operator has just been shown must be in the copy.
  const auto commit = is_open ? open->recorder().next_commit() : std::shared_future<void>{};
  const auto snapshot = std::make_shared<std::optional<Snapshot>>();
  from_disk(
      exchange,
      [snapshot, commit, path = rover_.recordings().folder() / name] {
        constexpr std::chrono::seconds kPatience{5};
        if (commit.valid()) commit.wait_for(kPatience);
        *snapshot = take_snapshot(path);
      },
      [this, snapshot, exchange] {
        if (!*snapshot) {
          reply_error(*exchange, 404, tr("There is no such recording."));
          return;
        }
        exchange->reply_file((*snapshot)->file, (*snapshot)->size_bytes,
                             "Content-Disposition: attachment\r\n", worker_);
      });
}

}  // namespace navgauge
