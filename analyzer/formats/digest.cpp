#include "analyzer/formats/digest.hpp"

#include <openssl/evp.h>

#include <array>

#include "analyzer/formats/input_file.hpp"
#include "common/core/input_error.hpp"

namespace navgauge {

InputRecord digest_file(const std::filesystem::path& path) {
  InputRecord record{.path = path.string()};
  const std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context{EVP_MD_CTX_new(),
                                                                        EVP_MD_CTX_free};
  bool works = context && EVP_DigestInit_ex(context.get(), EVP_sha256(), nullptr) == 1;
  read_in_pieces(path, [&](std::string_view piece) {
    works = works && EVP_DigestUpdate(context.get(), piece.data(), piece.size()) == 1;
    record.bytes += piece.size();
    return true;
  });
  std::array<unsigned char, 32> digest{};
  if (!works || EVP_DigestFinal_ex(context.get(), digest.data(), nullptr) != 1) {
    throw InputError{"OpenSSL cannot compute SHA-256. Check its installation."};
  }
  for (const unsigned char byte : digest) record.sha256 += fmt::format("{:02x}", byte);
  return record;
}

}  // namespace navgauge
