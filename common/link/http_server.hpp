#pragma once

#include <list>
#include <optional>

#include "common/core/file_handle.hpp"
#include "common/link/http_request.hpp"
#include "common/link/listener.hpp"
#include "common/link/worker.hpp"

namespace navgauge {

/// A reply's status line and headers. `headers` holds further lines, each with its line end.
std::string http_head(int status, std::string_view content_type, std::string_view headers);

/// One request and its answer, after which the connection closes. It may be kept and answered
/// later; if the client has gone by then, the answer goes nowhere.
class HttpExchange : public std::enable_shared_from_this<HttpExchange> {
 public:
  using Handler = std::function<void(const std::shared_ptr<HttpExchange>&)>;

  HttpExchange(EventLoop& loop, ChannelPtr channel, Handler on_request);

  const HttpRequest& request() const { return *request_; }

  void reply(int status, std::string_view content_type, std::string_view body,
             std::string_view headers = {});

  /// Sends exactly these bytes, for the protocols that are almost HTTP.
  void reply_raw(std::string_view bytes);

  /// Sends `size` bytes of a file, which `worker` reads piece by piece.
  void reply_file(std::shared_ptr<std::FILE> file, std::uint64_t size, std::string_view headers,
                  Worker& worker);

  /// Takes over the connection, for an endless reply.
  ChannelPtr take_channel();

 private:
  friend class HttpServer;

  void read(Bytes bytes);
  void send_piece(const std::shared_ptr<std::FILE>& file, std::uint64_t left, Worker& worker);
  void when_sent(std::function<void()> action);
  void linger();
  void close_after(Timer::Clock::duration patience);
  void close();

  ChannelPtr channel_;
  Handler on_request_;
  Timer timer_;
  HttpRequestParser parser_;
  std::optional<HttpRequest> request_;
  bool answered_ = false;
};

/// A small HTTP/1.1 server. It holds at most 32 connections, and gives each 10 s for its request.
class HttpServer {
 public:
  /// Throws an InputError that starts with `what` if it cannot listen there.
  HttpServer(EventLoop& loop, const HostPort& address, std::string_view what,
             HttpExchange::Handler on_request);

  std::uint16_t port() const { return listener_.port(); }

 private:
  void add(ChannelPtr channel);

  EventLoop& loop_;
  HttpExchange::Handler on_request_;
  std::list<std::shared_ptr<HttpExchange>> exchanges_;
  Listener listener_;
};

}  // namespace navgauge
