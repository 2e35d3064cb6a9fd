#pragma once

#include <list>

#include "common/link/channel.hpp"

namespace navgauge {

/// The clients of a server that sends them all the same. One that falls too far behind is hung up
/// on, so that it delays nobody and finds fresh data when it calls again.
class Audience {
 public:
  static constexpr std::size_t kMostClients = 32;

  explicit Audience(std::function<void()> on_change = [] {}) : on_change_{std::move(on_change)} {}
  Audience(const Audience&) = delete;
  Audience& operator=(const Audience&) = delete;

  /// Sends `greeting` first. A `chunked` client gets each message as an HTTP chunk.
  void add(
      ChannelPtr channel, std::string_view greeting = {}, bool chunked = false,
      std::function<void(Bytes)> on_bytes = [](Bytes) {});
  void clear() { clients_.clear(); }

  void write(Bytes message);

  std::size_t size() const { return clients_.size(); }
  bool is_full() const { return clients_.size() >= kMostClients; }

  /// That of the quickest client, so that a slow one holds up no replay.
  std::size_t backlog_bytes() const;

 private:
  struct Client {
    ChannelPtr channel;
    bool chunked = false;
  };

  std::function<void()> on_change_;
  std::list<Client> clients_;
};

}  // namespace navgauge
