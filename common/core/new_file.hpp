#pragma once

#include <filesystem>
#include <functional>

namespace navgauge {

/// Has `fill` write an empty hidden file beside `path`, and then gives that its name. Whenever the
/// power fails, `path` is whole or absent. Throws InputError if it exists or cannot be made.
void make_new_file(const std::filesystem::path& path,
                   const std::function<void(const std::filesystem::path& draft)>& fill);

/// Makes the folder if need be. Throws InputError unless files can be made in it.
void require_writable_folder(const std::filesystem::path& folder);

}  // namespace navgauge
