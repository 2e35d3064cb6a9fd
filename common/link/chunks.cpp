#include "common/link/chunks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "common/core/text.hpp"

namespace navgauge {

ByteBuffer make_chunk(Bytes data) {
  ByteBuffer chunk;
  append(chunk, as_bytes(fmt::format("{:X}\r\n", data.size())));
  append(chunk, data);
  append(chunk, as_bytes("\r\n"));
  return chunk;
}

bool Unchunker::push(Bytes bytes, const std::function<void(Bytes)>& on_data) {
  constexpr std::size_t kLongestLine = 256;
  while (!bytes.empty()) {
    if (remaining_ > 0) {
      const std::size_t size = std::min(remaining_, bytes.size());
      on_data(bytes.first(size));
      remaining_ -= size;
      bytes = bytes.subspan(size);
      continue;
    }
    line_ += static_cast<char>(bytes.front());
    bytes = bytes.subspan(1);
    if (line_.size() > kLongestLine) return false;
    if (line_.back() != '\n') continue;
    const std::string size{trim(std::string_view{line_}.substr(0, line_.find(';')))};
    line_.clear();
    if (size.empty()) continue;  // the line end after a chunk's data
    const char* const end = size.data() + size.size();
    if (std::from_chars(size.data(), end, remaining_, 16).ptr != end || remaining_ == 0)
      return false;
  }
  return true;
}

}  // namespace navgauge
