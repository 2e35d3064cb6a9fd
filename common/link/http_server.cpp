#include "common/link/http_server.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/core/version.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kMostConnections = 32;
constexpr auto kRequestPatience = 10s;
constexpr auto kSendPatience = 30s;
constexpr std::size_t kPieceBytes = std::size_t{128} * 1024;

}  // namespace

std::string http_head(int status, std::string_view content_type, std::string_view headers) {
  return fmt::format(
      "HTTP/1.1 {} {}\r\nServer: NavGauge/{}\r\nConnection: close\r\nCache-Control: no-store\r\n"
      "X-Content-Type-Options: nosniff\r\nContent-Type: {}\r\n{}\r\n",
      status, http_reason(status), version(), content_type, headers);
}

HttpExchange::HttpExchange(EventLoop& loop, ChannelPtr channel, Handler on_request)
    : channel_{std::move(channel)}, on_request_{std::move(on_request)}, timer_{loop} {
  channel_->set_handlers({.on_bytes = [this](Bytes bytes) { read(bytes); },
                          .on_loss = [this](const std::string& /*cause*/) { close(); }});
  close_after(kRequestPatience);
}

void HttpExchange::read(Bytes bytes) {
  using Progress = HttpRequestParser::Progress;
  if (request_) return;
  const Progress progress = parser_.push(bytes);
  if (progress == Progress::kDone) {
    request_ = parser_.request();
    timer_.cancel();
    on_request_(shared_from_this());
  } else if (progress == Progress::kMalformed) {
    reply(400, "application/json", R"({"error":"This is not an HTTP request."})");
  } else if (progress != Progress::kMore) {
    reply(progress == Progress::kBodyTooLarge ? 413 : 431, "application/json",
          R"({"error":"A request may have 8 KiB of headers and 256 KiB of body."})");
  }
}

void HttpExchange::reply(int status, std::string_view content_type, std::string_view body,
                         std::string_view headers) {
  reply_raw(
      http_head(status, content_type, fmt::format("Content-Length: {}\r\n{}", body.size(), headers))
          .append(body));
}

void HttpExchange::reply_raw(std::string_view bytes) {
  if (!channel_) return;
  answered_ = true;
  when_sent([this] { linger(); });
  channel_->write(as_bytes(bytes));
}

void HttpExchange::reply_file(std::shared_ptr<std::FILE> file, std::uint64_t size,
                              std::string_view headers, Worker& worker) {
  if (!channel_) return;
  when_sent([this, file = std::move(file), size, &worker] { send_piece(file, size, worker); });
  channel_->write(as_bytes(http_head(200, "application/octet-stream",
                                     fmt::format("Content-Length: {}\r\n{}", size, headers))));
}

void HttpExchange::send_piece(const std::shared_ptr<std::FILE>& file, std::uint64_t left,
                              Worker& worker) {
  timer_.cancel();  // a busy disk is not the client's fault
  const auto piece = std::make_shared<ByteBuffer>(std::min<std::uint64_t>(left, kPieceBytes));
  worker.run(
      [file, piece] {
        if (!piece->empty()) piece->resize(std::fread(piece->data(), 1, piece->size(), file.get()));
      },
      [self = shared_from_this(), file, piece, left, &worker](const auto& /*failure*/) {
        if (!self->channel_) return;
        if (piece->empty()) {  // after a failed read the client finds the reply short of its length
          self->linger();
          return;
        }
        self->when_sent([raw = self.get(), file, rest = left - piece->size(), &worker] {
          raw->send_piece(file, rest, worker);
        });
        self->channel_->write(*piece);
      });
}

ChannelPtr HttpExchange::take_channel() {
  timer_.cancel();
  return std::move(channel_);
}

void HttpExchange::when_sent(std::function<void()> action) {
  channel_->set_handlers(
      {.on_loss = [this](const std::string& /*cause*/) { close(); }, .on_sent = std::move(action)});
  close_after(kSendPatience);
}

/// Closing a socket with unread bytes resets it, and the client could lose the reply.
void HttpExchange::linger() {
  when_sent([] {});
  channel_->end_output();
  close_after(2s);
}

void HttpExchange::close_after(Timer::Clock::duration patience) {
  timer_.after(patience, [this] { close(); });
}

void HttpExchange::close() {
  timer_.cancel();
  channel_.reset();
}

HttpServer::HttpServer(EventLoop& loop, const HostPort& address, std::string_view what,
                       HttpExchange::Handler on_request)
    : loop_{loop},
      on_request_{std::move(on_request)},
      listener_{loop, address, what, [this](ChannelPtr channel) { add(std::move(channel)); }} {}

void HttpServer::add(ChannelPtr channel) {
  exchanges_.remove_if([](const auto& exchange) { return !exchange->channel_; });
  if (exchanges_.size() >= kMostConnections) {
    // Clients that connect and say nothing must not lock the operator out.
    const auto idle = std::ranges::find_if(exchanges_, [](const auto& exchange) {
      return !exchange->request_ || exchange->answered_;
    });
    if (idle == exchanges_.end()) return;
    (*idle)->close();
    exchanges_.erase(idle);
  }
  exchanges_.push_back(std::make_shared<HttpExchange>(loop_, std::move(channel), on_request_));
}

}  // namespace navgauge
