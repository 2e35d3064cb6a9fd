#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "common/core/bytes.hpp"
#include "common/geo/site_frame.hpp"

namespace navgauge {

// Every function here takes or gives a whole frame, header and CRC included.

/// The message number; 0 for an empty frame.
int rtcm_type(Bytes frame);

/// Whether the type is a multiple-signal message (MSM1 to MSM7) of any constellation.
bool is_msm(int type);

struct BaseStation {
  int id = 0;
  Ecef antenna;
};

/// From message 1005 or 1006.
std::optional<BaseStation> read_base_station(Bytes frame);
ByteBuffer make_station_frame(const BaseStation& station);

/// The GPS time of week of an observation message. GLONASS counts otherwise and gives nothing.
std::optional<std::chrono::milliseconds> read_time_of_week(Bytes frame);

/// Message 1007 with the antenna name by which the simulator marks its corrections.
ByteBuffer make_simulator_frame(int station_id);
bool is_simulator_frame(Bytes frame);

}  // namespace navgauge
