#include "common/link/http_request.hpp"

#include <utility>

#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/string_body.hpp>

#include "common/core/text.hpp"
#include "common/link/url.hpp"

namespace navgauge {
namespace {

namespace http = boost::beast::http;

constexpr std::uint32_t kMostHeadBytes = 8 * 1024;
constexpr std::uint32_t kMostBodyBytes = 256 * 1024;

std::string copy_of(boost::beast::string_view text) { return {text.data(), text.size()}; }

}  // namespace

std::string_view HttpRequest::header(std::string_view name) const {
  const auto found = headers.find(name);
  return found == headers.end() ? std::string_view{} : found->second;
}

struct HttpRequestParser::Parts {
  http::request_parser<http::string_body> parser;
  std::string unparsed;
};

HttpRequestParser::HttpRequestParser() : parts_{std::make_unique<Parts>()} {
  parts_->parser.header_limit(kMostHeadBytes);
  parts_->parser.body_limit(kMostBodyBytes);
}

HttpRequestParser::~HttpRequestParser() = default;

HttpRequestParser::Progress HttpRequestParser::push(Bytes bytes) {
  auto& [parser, unparsed] = *parts_;
  unparsed += as_text(bytes);
  while (!parser.is_done() && !unparsed.empty()) {
    boost::system::error_code error;
    unparsed.erase(0, parser.put(boost::asio::buffer(unparsed), error));
    // Beast puts no limit on the line that starts a chunk.
    if (error == http::error::header_limit ||
        (error == http::error::need_more && unparsed.size() > kMostBodyBytes)) {
      return Progress::kHeadTooLarge;
    }
    if (error == http::error::need_more) break;
    if (error == http::error::body_limit) return Progress::kBodyTooLarge;
    if (error) return Progress::kMalformed;
  }
  return parser.is_done() ? Progress::kDone : Progress::kMore;
}

HttpRequest HttpRequestParser::request() const {
  const auto& message = parts_->parser.get();
  const std::string target = copy_of(message.target());
  HttpRequest request{.method = copy_of(message.method_string()),
                      .path = percent_decoded(target.substr(0, target.find('?'))),
                      .body = message.body()};
  for (const auto& field : message) {
    request.headers.emplace(to_lower(copy_of(field.name_string())), copy_of(field.value()));
  }
  return request;
}

std::string http_reason(int status) {
  return copy_of(http::obsolete_reason(static_cast<http::status>(status)));
}

}  // namespace navgauge
