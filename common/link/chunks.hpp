#pragma once

#include <functional>
#include <string>

#include "common/core/bytes.hpp"

// HTTP's chunked transfer coding (RFC 9112, 7.1), which NTRIP 2 uses for its endless bodies.

namespace navgauge {

/// `data` must not be empty: an empty chunk ends the body.
ByteBuffer make_chunk(Bytes data);

/// A chunk may end anywhere, even inside an RTCM frame, and data is passed on as soon as it comes.
class Unchunker {
 public:
  /// False once the body has ended, or has turned out not to be chunked.
  bool push(Bytes bytes, const std::function<void(Bytes)>& on_data);

 private:
  std::string line_;
  std::size_t remaining_ = 0;
};

}  // namespace navgauge
