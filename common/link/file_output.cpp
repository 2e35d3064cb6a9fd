#include <cerrno>
#include <cstring>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

/// Appends, so that a restart keeps what was logged before it.
class FileOutput final : public Stream {
 public:
  explicit FileOutput(StreamRequest request)
      : request_{std::move(request)}, file_{std::fopen(request_.url.target.c_str(), "abe")} {
    if (!file_) {
      throw InputError{"{}: cannot write it: {}. Check the folder and its permissions.",
                       request_.url.shown, std::strerror(errno)};
    }
    std::setvbuf(file_.get(), nullptr, _IONBF, 0);
  }

  void write(Bytes message) override {
    if (std::fwrite(message.data(), 1, message.size(), file_.get()) == message.size()) {
      request_.handlers.on_state({true, "writing"});
    } else {
      request_.handlers.on_state({false, std::strerror(errno)});
    }
  }

 private:
  StreamRequest request_;
  FileHandle file_;
};

}  // namespace

std::unique_ptr<Stream> open_file_output(const StreamRequest& request) {
  request.url.allow_only({});
  return std::make_unique<FileOutput>(request);
}

}  // namespace navgauge
