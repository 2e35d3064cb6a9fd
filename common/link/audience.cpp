#include "common/link/audience.hpp"

#include <algorithm>

#include "common/link/chunks.hpp"

namespace navgauge {

void Audience::add(ChannelPtr channel, std::string_view greeting, bool chunked,
                   std::function<void(Bytes)> on_bytes) {
  const auto client = clients_.insert(clients_.end(), {std::move(channel), chunked});
  client->channel->set_handlers(
      {.on_bytes = std::move(on_bytes), .on_loss = [this, client](const std::string& /*cause*/) {
         clients_.erase(client);
         on_change_();
       }});
  client->channel->write(as_bytes(greeting));
  on_change_();
}

void Audience::write(Bytes message) {
  const auto laggards = clients_.remove_if([&](const Client& client) {
    return !(client.chunked ? client.channel->offer(make_chunk(message))
                            : client.channel->offer(message));
  });
  if (laggards > 0) on_change_();
}

std::size_t Audience::backlog_bytes() const {
  std::size_t least = clients_.empty() ? 0 : kMostBacklogBytes;
  for (const Client& client : clients_) least = std::min(least, client.channel->backlog_bytes());
  return least;
}

}  // namespace navgauge
