#pragma once

#include <string>
#include <string_view>

#include "common/link/url.hpp"

namespace navgauge {

/// Never to be logged or recorded.
struct Credentials {
  std::string user;
  std::string password;

  bool empty() const { return user.empty() && password.empty(); }

  /// The value of an Authorization header (RFC 7617).
  std::string basic() const;
};

/// From the URL itself, or from the file or variable that its option password-file or password-env
/// names. Throws InputError.
Credentials credentials_of(const Url& url);

/// The first line of a file. Throws an InputError that starts with `what`.
std::string read_secret(const std::string& path, std::string_view what);

/// Takes the same time wherever the two differ.
bool is_same_secret(std::string_view a, std::string_view b);

}  // namespace navgauge
