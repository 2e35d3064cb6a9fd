#pragma once

#include <filesystem>
#include <stop_token>

#include "analyzer/formats/log.hpp"
#include "common/core/side_thread.hpp"

namespace navgauge {

class InputFile;

/// A file's size and SHA-256, as it is stored. Throws InputError.
InputRecord digest_file(const std::filesystem::path& path);

/// The same, worked out while the file is read. It gives up when it is destroyed.
class BackgroundDigest {
 public:
  explicit BackgroundDigest(const InputFile& file);
  BackgroundDigest(const BackgroundDigest&) = delete;
  BackgroundDigest& operator=(const BackgroundDigest&) = delete;
  ~BackgroundDigest() { stop_.request_stop(); }

  InputRecord get();

 private:
  InputRecord record_;
  std::stop_source stop_;
  SideThread worker_;
};

}  // namespace navgauge
