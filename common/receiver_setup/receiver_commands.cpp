#include "common/receiver_setup/receiver_commands.hpp"

#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/gnss/checksums.hpp"
#include "common/gnss/little_endian.hpp"

namespace navgauge {
namespace {

/// A u-blox configuration key and its value.
using Item = std::pair<std::uint32_t, std::int64_t>;
using Items = std::vector<Item>;

constexpr std::uint32_t kBaseMode = 0x20030001;  // 0 off, 1 survey-in, 2 fixed
constexpr std::uint32_t kMeasurementPeriodMs = 0x30210001;
constexpr std::uint32_t kMeasurementsPerSolution = 0x30210002;

/// CFG-VALSET, to RAM. One key that the firmware does not know voids the whole message.
ReceiverCommand set_values(std::string label, const Items& items, bool optional = false) {
  ByteBuffer payload{0, 1, 0, 0};
  for (const auto& [key, value] : items) {
    append_le(payload, key, 4);
    append_le(payload, value, std::size_t{1} << (std::max(key >> 28U, 2U) - 2));
  }
  ByteBuffer frame{0xB5, 0x62, 0x06, 0x8A};
  append_le(frame, std::ssize(payload), 2);
  append(frame, payload);
  append_le(frame, ubx_checksum(Bytes{frame}.subspan(2)), 2);
  return {std::move(label), frame, optional};
}

/// Takes output keys for UART1 with "every Nth solution", and sets them for USB too.
ReceiverCommand set_outputs(std::string label, const Items& outputs, bool optional = false) {
  Items items;
  for (const auto& [key, every] : outputs)
    items.insert(items.end(), {{key, every}, {key + 2, every}});
  return set_values(std::move(label), items, optional);
}

/// GSV, GSA, GLL and VTG, which at a high rate would swamp the port.
ReceiverCommand quiet_nmea() {
  return set_outputs("needless NMEA off",
                     {{0x209100C5, 0}, {0x209100C0, 0}, {0x209100CA, 0}, {0x209100B1, 0}}, true);
}

ReceiverCommands f9p_base(const ReceiverCommand& mode) {
  return {
      // Leaving base mode first makes a survey start afresh.
      set_values("base mode off", {{kBaseMode, 0}}),
      set_values("1 Hz", {{kMeasurementPeriodMs, 1000}, {kMeasurementsPerSolution, 1}}),
      set_values("UBX and RTCM 3 out",
                 {{0x10740001, 1}, {0x10780001, 1}, {0x10740004, 1}, {0x10780004, 1}}),
      // Beside MSM4, MSM7 can make the firmware set the multiple-message bit wrongly.
      set_outputs("MSM7 off", {{0x209102CD, 0}, {0x209102D2, 0}, {0x20910319, 0}, {0x209102D7, 0}}),
      set_outputs("MSM4, 1005 and 1230", {{0x2091035F, 1},
                                          {0x20910364, 1},
                                          {0x20910369, 1},
                                          {0x2091036E, 1},
                                          {0x209102BE, 2},
                                          {0x20910304, 5}}),
      set_outputs("NAV-SVIN", {{0x20910089, 1}}),
      quiet_nmea(),
      mode,
  };
}

ReceiverCommand f9p_fixed_position(const Ecef& antenna) {
  Items items{{0x20030002, 0}, {0x4003000F, 100}};  // ECEF, good to a centimetre
  std::uint32_t axis = 0;
  for (const double value_m : {antenna.x_m, antenna.y_m, antenna.z_m}) {
    const std::int64_t tenths_of_mm = std::llround(value_m * 1e4);
    items.insert(items.end(), {{0x40030003 + axis, tenths_of_mm / 100},
                               {0x20030006 + axis, tenths_of_mm % 100}});
    ++axis;
  }
  items.emplace_back(kBaseMode, 2);
  return set_values("fixed position", items);
}

ReceiverCommands f9p_rover(int rate_hz) {
  return {
      set_values("base mode off", {{kBaseMode, 0}}),
      set_values("UBX out, RTCM 3 in",
                 {{0x10740001, 1}, {0x10780001, 1}, {0x10730004, 1}, {0x10770004, 1}}),
      quiet_nmea(),
      set_outputs("NAV-PVT, NAV-HPPOSLLH, GGA, no RMC",
                  {{0x20910007, 1}, {0x20910034, 1}, {0x209100BB, 1}, {0x209100AC, 0}}),
      set_outputs("NAV-RELPOSNED and RXM-RTCM", {{0x2091008E, 1}, {0x20910269, 1}}, true),
      set_values("high-precision NMEA", {{0x10930005, 0}, {0x10930003, 0}, {0x10930006, 1}}, true),
      set_values(fmt::format("{} Hz", rate_hz),
                 {{kMeasurementPeriodMs, 1000 / rate_hz}, {kMeasurementsPerSolution, 1}}),
  };
}

/// A leading question mark makes a line optional.
ReceiverCommands text_commands(const std::vector<std::string>& lines) {
  ReceiverCommands commands;
  for (const std::string& line : lines) {
    ReceiverCommand& command = commands.emplace_back();
    command.optional = line.starts_with('?');
    command.label = line.substr(command.optional ? 1 : 0);
    append(command.bytes, as_bytes(command.label + "\r\n"));
  }
  return commands;
}

ReceiverCommands novatel_base(const std::string& mode) {
  return text_commands({
      "INTERFACEMODE THISPORT NOVATEL NOVATEL ON",
      "UNLOGALL THISPORT",
      "POSAVE OFF",
      "FIX NONE",
      "UNDULATION USER 0",  // or FIX POSITION would take its height as above sea level
      mode,
      "LOG THISPORT RTCM1005 ONTIME 2",
      "LOG THISPORT RTCM1074 ONTIME 1",
      "?LOG THISPORT RTCM1084 ONTIME 1",
      "?LOG THISPORT RTCM1094 ONTIME 1",
      "?LOG THISPORT RTCM1124 ONTIME 1",
      "?LOG THISPORT RTCM1033 ONTIME 10",
      "?LOG THISPORT RTCM1230 ONTIME 10",
      "INTERFACEMODE THISPORT NOVATEL RTCMV3 ON",
  });
}

ReceiverCommands unicore_base(const std::string& mode) {
  return text_commands({"UNLOG", mode, "RTCM1006 2", "RTCM1074 1", "?RTCM1084 1", "?RTCM1094 1",
                        "?RTCM1124 1", "?RTCM1033 10"});
}

}  // namespace

ReceiverMake parse_receiver_make(std::string_view text, std::string_view what) {
  const std::string name = to_lower(text);
  if (name == "f9p") return ReceiverMake::kF9p;
  if (name == "novatel") return ReceiverMake::kNovatel;
  if (name == "unicore") return ReceiverMake::kUnicore;
  throw InputError{"{}: {} is not f9p, novatel or unicore.", what, excerpt(text)};
}

ReceiverCommands survey_commands(ReceiverMake make, const SurveyGoal& goal) {
  const std::int64_t seconds = goal.duration.count();
  if (make == ReceiverMake::kF9p) {
    return f9p_base(set_values("survey-in", {{0x40030010, seconds},
                                             {0x40030011, std::llround(goal.accuracy_m * 1e4)},
                                             {kBaseMode, 1}}));
  }
  if (make == ReceiverMake::kUnicore)
    return unicore_base(fmt::format("MODE BASE TIME {}", seconds));
  const double hours = std::ceil(static_cast<double>(seconds) / 36) / 100;
  return novatel_base(fmt::format("POSAVE ON {:.2f}", hours));
}

ReceiverCommands fixed_base_commands(ReceiverMake make, const Ecef& antenna) {
  if (make == ReceiverMake::kF9p) return f9p_base(f9p_fixed_position(antenna));
  if (make == ReceiverMake::kUnicore) {
    // In ECEF there is no doubt about the kind of height.
    return unicore_base(
        fmt::format("MODE BASE {:.4f} {:.4f} {:.4f}", antenna.x_m, antenna.y_m, antenna.z_m));
  }
  const Geodetic place = to_geodetic(antenna);
  return novatel_base(fmt::format("FIX POSITION {:.10f} {:.10f} {:.4f}", place.lat_deg,
                                  place.lon_deg, place.ellipsoid_height_m));
}

ReceiverCommands rover_commands(ReceiverMake make, int rate_hz) {
  if (make == ReceiverMake::kF9p) return f9p_rover(rate_hz);
  const double period_s = 1.0 / rate_hz;
  if (make == ReceiverMake::kUnicore) {
    return text_commands({"UNLOG", "MODE ROVER", fmt::format("BESTNAVB {}", period_s), "GPGGA 1",
                          fmt::format("?UNIHEADINGB {}", period_s)});
  }
  return text_commands({
      "UNLOGALL THISPORT", "FIX NONE", fmt::format("LOG THISPORT BESTPOSB ONTIME {}", period_s),
      fmt::format("?LOG THISPORT GPRMC ONTIME {}", period_s),  // for the speed
      "?LOG THISPORT HEADING2B ONNEW",
      "INTERFACEMODE THISPORT RTCMV3 NOVATEL ON",  // from here on the port takes no commands
  });
}

}  // namespace navgauge
