#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/link/stream_kinds.hpp"
#include "common/link/worker.hpp"

namespace navgauge {
namespace {

/// About an hour of corrections.
constexpr std::size_t kMostWaitingBytes = 4'000'000;

/// Appends, so that a restart keeps what was logged before it.
class FileOutput final : public Stream {
 public:
  explicit FileOutput(StreamRequest request)
      : request_{std::move(request)},
        file_{std::fopen(request_.url.target.c_str(), "abe")},
        worker_{request_.loop} {
    if (!file_) {
      throw InputError{"{}: cannot write it: {}. Check the folder and its permissions.",
                       request_.url.shown, std::strerror(errno)};
    }
    std::setvbuf(file_.get(), nullptr, _IONBF, 0);
    request_.loop.post([this] { request_.handlers.on_state({true, "writing"}); });
  }

  void write(Bytes message) override {
    if (waiting_bytes_ > kMostWaitingBytes) {
      request_.handlers.on_state({false, "the disk has stalled"});
      return;
    }
    waiting_bytes_ += message.size();
    worker_.run(
        [file = file_.get(), bytes = ByteBuffer(message.begin(), message.end())] {
          if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) {
            throw std::system_error{errno, std::generic_category()};
          }
        },
        [this, size = message.size()](const std::optional<std::string>& failure) {
          waiting_bytes_ -= size;
          request_.handlers.on_state({!failure, failure.value_or("writing")});
        });
  }

  std::size_t backlog_bytes() const override { return waiting_bytes_; }

 private:
  StreamRequest request_;
  FileHandle file_;
  std::size_t waiting_bytes_ = 0;
  Worker worker_;
};

}  // namespace

std::unique_ptr<Stream> open_file_output(const StreamRequest& request) {
  request.url.allow_only({});
  return std::make_unique<FileOutput>(request);
}

}  // namespace navgauge
