#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "common/core/bytes.hpp"

namespace navgauge {

struct HttpRequest {
  std::string method;
  /// Percent-decoded, without the query.
  std::string path;
  /// By their names in lower case.
  std::map<std::string, std::string, std::less<>> headers;
  std::string body;

  /// Empty if there is none.
  std::string_view header(std::string_view name) const;
};

/// Reads one request, with a head of at most 8 KiB and a body of at most 256 KiB.
class HttpRequestParser {
 public:
  enum class Progress { kMore, kDone, kMalformed, kHeadTooLarge, kBodyTooLarge };

  HttpRequestParser();
  ~HttpRequestParser();
  HttpRequestParser(const HttpRequestParser&) = delete;
  HttpRequestParser& operator=(const HttpRequestParser&) = delete;

  Progress push(Bytes bytes);

  /// After kDone.
  HttpRequest request() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// "Not Found" for 404.
std::string http_reason(int status);

}  // namespace navgauge
