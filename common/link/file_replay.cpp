#include <array>
#include <cerrno>
#include <cstring>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/link/pacer.hpp"
#include "common/link/stream_clock.hpp"

namespace navgauge {
namespace {

FileHandle open_log(const Url& url) {
  FileHandle file{std::fopen(url.target.c_str(), "rbe")};
  const int first = file ? std::fgetc(file.get()) : EOF;
  if (first == EOF) {
    throw InputError{"{}: cannot replay it: {}. Give the path of a receiver's log.", url.shown,
                     file && std::feof(file.get()) != 0 ? "it is empty" : std::strerror(errno)};
  }
  std::ungetc(first, file.get());
  return file;
}

/// Plays a log at the pace of the time stamps in it. What is written to it goes nowhere.
class FileReplay final : public Stream {
 public:
  explicit FileReplay(StreamRequest request)
      : request_{std::move(request)},
        file_{open_log(request_.url)},
        pacer_{request_, "replaying", [this] { return step(); }} {}

  void write(Bytes /*message*/) override {}

 private:
  std::optional<double> step() {
    // Less than most epochs, so that each leaves close to its own time.
    std::array<std::uint8_t, 128> piece{};
    const std::size_t size = std::fread(piece.data(), 1, piece.size(), file_.get());
    if (size == 0) {
      if (std::ferror(file_.get()) != 0) request_.handlers.on_state({false, std::strerror(errno)});
      return std::nullopt;
    }
    const Bytes bytes = Bytes{piece}.first(size);
    request_.handlers.on_bytes(bytes);
    clock_.push(bytes);
    return clock_.elapsed_s();
  }

  StreamRequest request_;
  FileHandle file_;
  StreamClock clock_;
  Pacer pacer_;
};

}  // namespace

std::unique_ptr<Stream> open_file_replay(const StreamRequest& request) {
  request.url.allow_only({"speed"});
  return std::make_unique<FileReplay>(request);
}

}  // namespace navgauge
