#include "analyzer/formats/read_log.hpp"

#include <algorithm>
#include <array>

#include "analyzer/bag/bag.hpp"
#include "analyzer/formats/digest.hpp"
#include "analyzer/formats/log_columns.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "analyzer/formats/module_records.hpp"
#include "analyzer/formats/preview_log.hpp"
#include "analyzer/formats/wild_fixes.hpp"
#include "common/core/freed_memory.hpp"
#include "common/core/within_memory.hpp"
#include "common/plans/map_file.hpp"
#include "common/plans/plan_formats.hpp"

namespace navgauge {
namespace {

struct Format {
  bool (*recognises)(const InputFile&);
  Log (*read)(const InputFile&, const ReadOptions&);
};

constexpr auto kFormats = std::to_array<Format>({
    {is_bag, read_bag_log},
    {is_navg_log, read_navg_log},
    {is_mission, refuse_mission},
    {is_map_file, read_map_log},
    {is_pos_log, read_pos_log},
    {is_receiver_log, read_receiver_log},
    {is_module_log, read_module_log},
    {is_carmen_log, read_carmen_log},
    {is_kitti_log, read_kitti_log},
    {is_table_log, read_table_log},
    // A receiver's output may start with any amount of anything.
    {[](const InputFile&) { return true; }, read_receiver_log},
});

const Format& format_of(const InputFile& file) {
  return *std::ranges::find_if(kFormats, [&](const Format& each) { return each.recognises(file); });
}

Log read_any_format(const std::filesystem::path& path, const ReadOptions& options) {
  if (const auto parts = bag_parts(path); !parts.empty())
    return read_bag_parts(path, parts, options);
  const InputFile file{path, options.on_progress};
  file.report_progress(0);
  BackgroundDigest digest{file};
  Log log = format_of(file).read(file, options);
  log.inputs.insert(log.inputs.begin(), digest.get());
  for (std::string& warning : file.warnings()) log.warnings.push_back(std::move(warning));
  std::error_code unknown;
  if (file_size(file.stored_path(), unknown) != file.stored_bytes()) {
    log.warnings.push_back(
        tr("The file changed while it was read, so its SHA-256 may not match what was analysed."));
  }
  file.report_progress(1);
  return log;
}

}  // namespace

Log read_log(const std::filesystem::path& path, const ReadOptions& options) {
  Log log = read_estimate_log(path, options);
  leave_out_wild_positions(log);
  return log;
}

Log read_estimate_log(const std::filesystem::path& path, const ReadOptions& options) {
  Log log = within_memory(path, [&] { return read_any_format(path, options); });
  return_freed_memory();
  return log;
}

Log read_flat_log(const std::filesystem::path& path, const ReadOptions& options) {
  Log log = read_log(path, options);
  if (!log.poses.empty()) log.poses = std::vector{log.poses.front()};
  return log;
}

std::optional<TablePreview> preview_log(const std::filesystem::path& path,
                                        const ReadOptions& options) {
  if (!bag_parts(path).empty()) return std::nullopt;
  const InputFile file{path};
  if (format_of(file).read != read_table_log) return std::nullopt;
  try {
    return open_log_table(file, options.columns).value().preview();
  } catch (const AmbiguousTable& doubt) {
    return doubt.preview();
  }
}

}  // namespace navgauge
