#include "common/link/credentials.hpp"

#include <openssl/crypto.h>
#include <openssl/evp.h>

#include <cstdlib>

#include "common/core/bytes.hpp"
#include "common/core/input_error.hpp"
#include "common/core/small_text_file.hpp"
#include "common/core/text.hpp"

namespace navgauge {

std::string Credentials::basic() const {
  const std::string pair = user + ':' + password;
  ByteBuffer encoded((pair.size() + 2) / 3 * 4 + 1);
  const int size =
      EVP_EncodeBlock(encoded.data(), as_bytes(pair).data(), static_cast<int>(pair.size()));
  return "Basic " + std::string{as_text(encoded).substr(0, static_cast<std::size_t>(size))};
}

Credentials credentials_of(const Url& url) {
  const std::string_view text = url.credentials;
  const auto colon = std::min(text.find(':'), text.size());
  Credentials credentials{percent_decoded(text.substr(0, colon)),
                          percent_decoded(text.substr(std::min(colon + 1, text.size())))};
  const auto file = url.option("password-file");
  const auto variable = url.option("password-env");
  if ((file && variable) || ((file || variable) && !credentials.password.empty())) {
    throw InputError{"{}: the password is given in two ways. Keep one.", url.shown};
  }
  if (file) credentials.password = read_secret(*file, url.shown);
  if (variable) {
    const char* const value = std::getenv(variable->c_str());
    if (value == nullptr || *value == '\0') {
      throw InputError{"{}: that environment variable is not set. Put the password in it.",
                       url.shown};
    }
    credentials.password = value;
  }
  if (printable(credentials.user + credentials.password) !=
      credentials.user + credentials.password) {
    throw InputError{"{}: the user name or password holds a control character. Type it again.",
                     url.shown};
  }
  return credentials;
}

std::string read_secret(const std::string& path, std::string_view what) {
  std::string content;
  try {
    content = read_small_text_file(path);
  } catch (const InputError& error) {
    throw InputError{"{}: {}", what, error.what()};
  }
  const std::string_view text = trim(content);
  if (text.empty()) {
    throw InputError{"{}: {} is empty. Put the secret on its first line.", what, printable(path)};
  }
  return std::string{trim(text.substr(0, text.find('\n')))};
}

bool is_same_secret(std::string_view a, std::string_view b) {
  return a.size() == b.size() &&
         CRYPTO_memcmp(as_bytes(a).data(), as_bytes(b).data(), a.size()) == 0;
}

}  // namespace navgauge
