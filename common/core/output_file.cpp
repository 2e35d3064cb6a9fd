#include "common/core/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "common/core/input_error.hpp"
#include "common/core/output_place.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

bool write_all(std::FILE* file, std::string_view bytes) {
  return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
}

/// Where the file system allows it the draft has no name yet, so not even a kill leaves it behind.
std::FILE* open_draft(const std::filesystem::path& draft) {
  constexpr mode_t kUsualMode = 0666;
  const int nameless =
      ::access("/proc/self/fd", X_OK) == 0
          ? ::open(draft.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kUsualMode)
          : -1;
  return nameless >= 0 ? ::fdopen(nameless, "wb") : std::fopen(draft.c_str(), "wbxe");
}

bool name_draft(int descriptor, const std::filesystem::path& draft) {
  return ::access(draft.c_str(), F_OK) == 0 ||
         ::linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", descriptor).c_str(), AT_FDCWD,
                  draft.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

void keep_permissions(const std::filesystem::path& replaced, int descriptor) {
  struct stat before{};
  // A memory stick has none to keep.
  if (::stat(replaced.c_str(), &before) == 0) ::fchmod(descriptor, before.st_mode & ACCESSPERMS);
}

}  // namespace

OutputFile::OutputFile(std::filesystem::path path)
    : path_{std::move(path)},
      scratch_{draft_beside(output_place(path_))},
      file_{open_draft(scratch_)} {
  if (!file_) fail();
}

OutputFile::~OutputFile() {
  std::error_code already_gone;
  remove(scratch_, already_gone);
}

void OutputFile::write(std::string_view bytes) {
  if (!write_all(file_.get(), bytes)) fail();
}

void OutputFile::commit() {
  const std::filesystem::path place = output_place(path_);
  const int descriptor = ::fileno(file_.get());
  keep_permissions(place, descriptor);
  if (std::fflush(file_.get()) != 0 || ::fsync(descriptor) != 0 ||
      !name_draft(descriptor, scratch_) || std::rename(scratch_.c_str(), place.c_str()) != 0)
    fail();
}

void OutputFile::fail() const {
  const int cause = errno;
  throw InputError{"{}: cannot write it: {}. Check the folder, its permissions and its free space.",
                   printable(path_.string()), std::strerror(cause)};
}

void refuse_to_replace_input(const std::filesystem::path& output,
                             std::span<const std::string> inputs) {
  for (const std::string& input : inputs) {
    const std::filesystem::path file = input == "-" ? "/dev/stdin" : input;
    if (std::error_code absent; equivalent(file, output, absent))
      throw InputError{"{} is also an input. Choose another name.", printable(output.string())};
  }
}

void refuse_to_replace_other_kind(const std::filesystem::path& output, std::string_view mark) {
  constexpr std::size_t kStartBytes = 256'000;
  if (std::error_code absent; !is_regular_file(output, absent)) return;
  const FileHandle file{std::fopen(output.c_str(), "rbe")};
  std::string start(kStartBytes, '\0');
  if (file) start.resize(std::fread(start.data(), 1, start.size(), file.get()));
  if (start.empty() || start.find(mark) != std::string::npos) return;
  throw InputError{
      "{}: it exists, and is not an earlier result of this kind. Choose another name, or delete "
      "it.",
      printable(output.string())};
}

void write_standard_output(std::string_view text) {
  if (!write_all(stdout, text) || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    throw InputError{"cannot write the result to standard output: {}.", std::strerror(errno)};
  }
}

}  // namespace navgauge
