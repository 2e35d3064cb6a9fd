#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "common/link/chunks.hpp"
#include "common/link/credentials.hpp"

// What NTRIP 1 and 2 say, with no I/O.

namespace navgauge {

struct NtripTarget {
  HostPort server;
  /// Empty for the source table.
  std::string mount;
  Credentials credentials;
  int version = 2;
};

/// Reads an ntrip://, ntrips:// or caster:// URL. Throws InputError.
NtripTarget ntrip_target_of(const Url& url);

std::string ntrip_download_request(const NtripTarget& target);
std::string ntrip_upload_request(const NtripTarget& target);

enum class NtripAnswer {
  kGranted,
  kSourceTable,  ///< how version 1 refuses an unknown mount
  kUnknownMount,
  kMountTaken,
  kLoginRefused,
  kOther,
};

/// Reads a caster's reply of either version, whichever was asked for, and then its body.
class NtripReply {
 public:
  /// Passes on the body without its chunking. False once the body has ended or makes no sense.
  bool push(Bytes bytes, const std::function<void(Bytes)>& on_body);

  /// Nothing until the head has come.
  std::optional<NtripAnswer> answer() const { return answer_; }

  /// The reply's status, with no text of the caster's, which might repeat the password.
  const std::string& status() const { return status_; }

 private:
  /// The size of the head, once it is whole.
  std::optional<std::size_t> read_head();

  std::string head_;
  std::string status_;
  std::optional<NtripAnswer> answer_;
  std::optional<Unchunker> unchunker_;
};

/// One STR line of a source table.
struct MountPoint {
  std::string name;
  std::string place;
  std::string format;
  std::string systems;
  std::string latitude;
  std::string longitude;
  bool needs_position = false;
  bool needs_login = false;
};

std::vector<MountPoint> parse_source_table(std::string_view table);

/// How long to wait before calling again. Public casters ban those who keep failing.
class NtripBackoff {
 public:
  /// With no answer the caster was not reached, or the stream broke.
  std::chrono::seconds after(std::optional<NtripAnswer> answer);

  /// Call only when good data has flowed: a caster may grant a stream and then send nothing.
  void reset() { *this = {}; }

 private:
  int breaks_ = 0;
  int refusals_ = 0;
};

}  // namespace navgauge
