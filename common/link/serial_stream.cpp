#include <filesystem>
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/serial_port.hpp>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/link/connection.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using Port = boost::asio::serial_port;

constexpr auto kRetryDelay = 250ms;

Port::baud_rate read_baud(const Url& url) {
  const auto baud = parse_integer(url.option("baud").value_or("115200"));
  if (baud && *baud > 0 && *baud <= 4'000'000) {
    const Port::baud_rate rate{static_cast<unsigned>(*baud)};
    termios trial{};
    boost::system::error_code error;
    rate.store(trial, error);
    if (!error) return rate;
  }
  throw InputError{"{}: that is not a standard baud rate. Use one such as 9600, 57600 or 115200.",
                   url.shown};
}

std::string explain(const boost::system::error_code& error) {
  if (error == boost::system::errc::permission_denied) {
    return "permission denied. Join the dialout group (sudo adduser $USER dialout) and log in "
           "again";
  }
  if (error == boost::system::errc::no_such_file_or_directory) {
    return "there is no such serial port; waiting for it to be plugged in";
  }
  return error.message() + "; trying again";
}

class SerialStream final : public Stream {
 public:
  explicit SerialStream(StreamRequest request)
      : request_{std::move(request)}, baud_{read_baud(request_.url)}, retry_{request_.loop} {
    retry_.after(0s, [this] { open(); });
  }

  void write(Bytes message) override {
    if (connection_) connection_->write(message);
  }

  std::size_t backlog_bytes() const override {
    return connection_ ? connection_->backlog_bytes() : 0;
  }

 private:
  void open() {
    Port port{request_.loop.context()};
    try {
      port.open(request_.url.target);  // raw, 8 bits, no parity
      port.set_option(baud_);
      port.set_option(Port::stop_bits{});
      port.set_option(Port::flow_control{});
    } catch (const boost::system::system_error& error) {
      fail(explain(error.code()));
      return;
    }
    connection_ =
        Connection<Port>::start(std::move(port), request_.handlers.on_bytes,
                                [this](const std::string& cause) { fail("lost: " + cause); });
    request_.handlers.on_state({true, fmt::format("open at {} baud", baud_.value())});
  }

  void fail(const std::string& detail) {
    connection_.reset();
    request_.handlers.on_state({false, detail});
    retry_.after(kRetryDelay, [this] { open(); });
  }

  StreamRequest request_;
  Port::baud_rate baud_;
  Timer retry_;
  std::shared_ptr<Connection<Port>> connection_;
};

}  // namespace

std::unique_ptr<Stream> open_serial(const StreamRequest& request) {
  const Url& url = request.url;
  url.allow_only({"baud"});
  std::error_code absent;
  const auto status = std::filesystem::status(url.target, absent);
  if (url.target.empty() || (exists(status) && !is_character_file(status))) {
    throw InputError{"{}: that is not a serial port. For a file, write file://{}", url.shown,
                     printable(url.target)};
  }
  return std::make_unique<SerialStream>(request);
}

}  // namespace navgauge
