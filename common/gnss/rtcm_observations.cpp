#include "common/gnss/rtcm_observations.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "common/gnss/bit_field.hpp"
#include "common/gnss/rtcm_framer.hpp"
#include "common/gnss/rtcm_messages.hpp"

namespace navgauge {
namespace {

constexpr BitField kSatelliteMask{73, 64};
constexpr BitField kSignalMask{137, 32};
constexpr std::size_t kMsmHeaderBits = 169;

bool is_legacy_glonass(int type) { return type >= 1009 && type <= 1012; }

/// Legacy GLONASS messages have a shorter time tag before it.
BitField more_follow_bit(int type) { return {is_legacy_glonass(type) ? 51U : 54U, 1}; }

/// Drops the low bits of a signed field, rounding. Its lowest value means "invalid" and stays so.
std::int64_t coarser(std::int64_t value, std::size_t width, std::size_t new_width) {
  const std::size_t dropped = width - new_width;
  const std::int64_t limit = std::int64_t{1} << (new_width - 1);
  if (value == -(std::int64_t{1} << (width - 1))) return -limit;
  return std::clamp((value + (std::int64_t{1} << (dropped - 1))) >> dropped, 1 - limit, limit - 1);
}

/// The extended lock indicator counts milliseconds up to 63 and then takes 32 steps to double the
/// time (DF407); the short one doubles at every step from 32 ms on (DF402).
std::int64_t short_lock(std::int64_t extended) { return std::min<std::int64_t>(extended / 32, 15); }

std::size_t count_of(std::uint64_t mask) { return static_cast<std::size_t>(std::popcount(mask)); }

struct MsmLayout {
  std::size_t satellites = 0;
  std::uint64_t signal_mask = 0;
  std::size_t cell_mask_bits = 0;
  std::uint64_t cell_mask = 0;
  std::size_t cells = 0;
};

/// For MSM4 to MSM7. Nothing if the payload is shorter than its masks say.
std::optional<MsmLayout> read_layout(Bytes payload, const ObservationHeader& header) {
  constexpr std::array<std::size_t, 4> kSatelliteBits{18, 36, 18, 36};
  constexpr std::array<std::size_t, 4> kCellBits{48, 63, 65, 80};
  MsmLayout layout{count_of(header.satellites), read_unsigned(payload, kSignalMask)};
  layout.cell_mask_bits = layout.satellites * count_of(layout.signal_mask);
  const std::size_t data_start = kMsmHeaderBits + layout.cell_mask_bits;
  if (layout.cell_mask_bits > 64 || payload.size() * 8 < data_start) return std::nullopt;
  layout.cell_mask = read_unsigned(payload, {kMsmHeaderBits, layout.cell_mask_bits});
  layout.cells = count_of(layout.cell_mask);
  const auto level = static_cast<std::size_t>(header.msm_level - 4);
  const std::size_t data_bits =
      layout.satellites * kSatelliteBits.at(level) + layout.cells * kCellBits.at(level);
  return payload.size() * 8 < data_start + data_bits ? std::nullopt : std::optional{layout};
}

/// The mask of the signals with these numbers, which count from 1 at the most significant bit.
constexpr std::uint64_t signals(unsigned first, unsigned last) {
  return ((std::uint64_t{1} << (last - first + 1)) - 1) << (32 - last);
}

/// L1, G1, E1 or B1I, and then L2, G2, E5b, or B2I and B3I, since newer BeiDou satellites lack B2I.
/// A base without that second band keeps L5, E5a or B2a instead.
std::uint64_t two_bands_of(std::uint64_t present, Constellation constellation) {
  const bool has_band_6 =
      constellation == Constellation::kGalileo || constellation == Constellation::kQzss;
  const std::uint64_t second = present & signals(has_band_6 ? 14 : 8, 17);
  return (present & signals(2, 6)) | (second != 0 ? second : present & signals(22, 24));
}

/// Copies MSM's columns, in each of which one field stands for all satellites or all cells.
class ColumnCopier {
 public:
  ColumnCopier(Bytes from, std::size_t offset)
      : from_{from}, to_(from.begin(), from.begin() + static_cast<std::ptrdiff_t>(offset / 8)) {
    read_ = written_ = to_.size() * 8;
    copy(offset - read_, 1);
  }

  void skip(std::size_t count, std::size_t width) { read_ += count * width; }

  void copy(std::size_t count, std::size_t width) {
    convert(count, width, width, [&](BitField field) { return read_signed(from_, field); });
  }

  template <typename Read>
  void convert(std::size_t count, std::size_t width, std::size_t new_width, Read read) {
    for (std::size_t i = 0; i < count; ++i, read_ += width, written_ += new_width) {
      write_bits(to_, {written_, new_width},
                 static_cast<std::uint64_t>(read(BitField{read_, width})));
    }
  }

  /// Copies one field for each true, and skips one for each false.
  void copy_chosen(const std::vector<bool>& chosen, std::size_t width) {
    for (const bool is_chosen : chosen) is_chosen ? copy(1, width) : skip(1, width);
  }

  ByteBuffer& payload() { return to_; }

 private:
  Bytes from_;
  ByteBuffer to_;
  std::size_t read_ = 0;
  std::size_t written_ = 0;
};

}  // namespace

std::string_view constellation_name(Constellation constellation) {
  constexpr std::array<std::string_view, kConstellations> kNames{
      "GPS", "GLONASS", "Galileo", "SBAS", "QZSS", "BeiDou", "NavIC"};
  return kNames.at(static_cast<std::size_t>(constellation));
}

std::optional<ObservationHeader> read_observation_header(Bytes frame) {
  const int type = rtcm_type(frame);
  const Bytes payload = rtcm_payload(frame);
  const bool msm = is_msm(type);
  if (!msm && !is_legacy_glonass(type) && (type < 1001 || type > 1004)) return std::nullopt;
  if (payload.size() * 8 < (msm ? kMsmHeaderBits : 61)) return std::nullopt;
  const BitField more = more_follow_bit(type);
  ObservationHeader header{
      .time_tag = static_cast<std::uint32_t>(read_unsigned(payload, {24, more.offset - 24})),
      .more_follow = read_unsigned(payload, more) != 0};
  if (msm) {
    header.constellation = static_cast<Constellation>(type / 10 - 107);
    header.msm_level = type % 10;
    header.satellites = read_unsigned(payload, kSatelliteMask);
  } else {
    if (is_legacy_glonass(type)) header.constellation = Constellation::kGlonass;
    header.satellites = (std::uint64_t{1} << read_unsigned(payload, {more.offset + 1, 5})) - 1;
  }
  return header;
}

ByteBuffer with_more_follow(Bytes frame, bool more_follow) {
  const Bytes old = rtcm_payload(frame);
  ByteBuffer payload(old.begin(), old.end());
  write_bits(payload, more_follow_bit(rtcm_type(frame)), more_follow ? 1 : 0);
  return make_rtcm_frame(payload);
}

std::optional<ByteBuffer> to_msm4(Bytes frame) {
  const auto header = read_observation_header(frame);
  if (!header || header->msm_level < 5) return std::nullopt;
  const Bytes payload = rtcm_payload(frame);
  const auto layout = read_layout(payload, *header);
  if (!layout) return std::nullopt;
  const std::size_t satellites = layout->satellites;
  const std::size_t cells = layout->cells;
  const bool has_doppler = header->msm_level != 6;
  const bool is_fine = header->msm_level != 5;

  ColumnCopier columns{payload, kMsmHeaderBits + layout->cell_mask_bits};
  columns.copy(satellites, 8);  // whole milliseconds of range
  if (has_doppler) columns.skip(satellites, 4);
  columns.copy(satellites, 10);  // their fraction
  if (has_doppler) columns.skip(satellites, 14);
  if (is_fine) {
    const auto whole = [&](BitField field) {
      return static_cast<std::int64_t>(read_unsigned(payload, field));
    };
    for (const auto& [width, new_width] : {std::pair{20U, 15U}, {24U, 22U}}) {  // range, phase
      columns.convert(cells, width, new_width, [&, to = new_width](BitField field) {
        return coarser(read_signed(payload, field), field.width, to);
      });
    }
    columns.convert(cells, 10, 4, [&](BitField field) { return short_lock(whole(field)); });
    columns.copy(cells, 1);                              // half-cycle ambiguity
    columns.convert(cells, 10, 6, [&](BitField field) {  // signal strength, from 1/16 dB to 1 dB
      return std::min<std::int64_t>((whole(field) + 8) / 16, 63);
    });
  } else {
    columns.copy(cells, 48);
  }
  write_bits(columns.payload(), {0, 12},
             static_cast<std::uint64_t>(rtcm_type(frame) - header->msm_level) + 4);
  return make_rtcm_frame(columns.payload());
}

std::optional<ByteBuffer> to_two_bands(Bytes frame) {
  const auto header = read_observation_header(frame);
  if (!header || header->msm_level != 4) return std::nullopt;
  const auto layout = read_layout(rtcm_payload(frame), *header);
  if (!layout) return std::nullopt;
  const std::uint64_t kept = two_bands_of(layout->signal_mask, header->constellation);
  if (kept == 0 || kept == layout->signal_mask) return std::nullopt;

  // The cell mask has a bit for each signal of each satellite; the data a field for each set bit.
  std::vector<bool> mask_bits;
  std::vector<bool> cells;
  for (std::size_t satellite = 0; satellite < layout->satellites; ++satellite) {
    for (std::uint64_t signal = signals(1, 1); signal != 0; signal >>= 1U) {
      if ((layout->signal_mask & signal) == 0) continue;
      mask_bits.push_back((kept & signal) != 0);
      if ((layout->cell_mask >> (layout->cell_mask_bits - mask_bits.size()) & 1U) != 0) {
        cells.push_back(mask_bits.back());
      }
    }
  }
  ColumnCopier columns{rtcm_payload(frame), kMsmHeaderBits};
  columns.copy_chosen(mask_bits, 1);
  columns.copy(layout->satellites, 18);
  for (const std::size_t width : {15U, 22U, 4U, 1U, 6U}) columns.copy_chosen(cells, width);
  write_bits(columns.payload(), kSignalMask, kept);
  return make_rtcm_frame(columns.payload());
}

}  // namespace navgauge
