#pragma once

#include <filesystem>
#include <string>

namespace navgauge {

/// A configuration or the like, of at most 1 MB, without its byte-order mark. UTF-16, as Notepad
/// and PowerShell write it, comes back as UTF-8. Throws InputError.
std::string read_small_text_file(const std::filesystem::path& path);

}  // namespace navgauge
