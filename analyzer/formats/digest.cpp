#include "analyzer/formats/digest.hpp"

#include <openssl/evp.h>

#include <array>

#include "common/core/input_error.hpp"
#include "common/table/input_file.hpp"

namespace navgauge {
namespace {

InputRecord digest_until(const std::filesystem::path& path, const std::stop_token& stop) {
  InputRecord record{.path = path.string()};
  const std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context{EVP_MD_CTX_new(),
                                                                        EVP_MD_CTX_free};
  bool works = context && EVP_DigestInit_ex(context.get(), EVP_sha256(), nullptr) == 1;
  const Pieces pieces = read_stored_bytes(path);
  for (auto piece = pieces(); !piece.empty() && !stop.stop_requested(); piece = pieces()) {
    works = works && EVP_DigestUpdate(context.get(), piece.data(), piece.size()) == 1;
    record.bytes += piece.size();
  }
  std::array<unsigned char, 32> digest{};
  if (!works || EVP_DigestFinal_ex(context.get(), digest.data(), nullptr) != 1) {
    throw InputError{"OpenSSL cannot compute SHA-256. Check its installation."};
  }
  for (const unsigned char byte : digest) record.sha256 += fmt::format("{:02x}", byte);
  return record;
}

}  // namespace

InputRecord digest_file(const std::filesystem::path& path) { return digest_until(path, {}); }

BackgroundDigest::BackgroundDigest(const InputFile& file)
    : worker_{[this, &file] {
        record_ = digest_until(file.stored_path(), stop_.get_token());
        record_.path = file.path().string();
      }} {}

InputRecord BackgroundDigest::get() {
  worker_.join();
  return record_;
}

}  // namespace navgauge
