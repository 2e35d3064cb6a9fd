#include "common/gnss/nmea_epochs.hpp"

#include <array>
#include <utility>

#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr int kGgaSimulated = 8;

Quality quality_of_gga(int code) {
  switch (code) {
    case 1:
    case 3:  // the military signal
      return Quality::kSingle;
    case 2:
    case 9:  // SBAS on NovAtel receivers
      return Quality::kDgps;
    case 4:
      return Quality::kFixed;
    case 5:
      return Quality::kFloat;
    default:
      return Quality::kOther;
  }
}

Quality quality_of_mode(std::string_view mode) {
  if (mode == "R") return Quality::kFixed;
  if (mode == "F") return Quality::kFloat;
  if (mode == "D") return Quality::kDgps;
  // Before NMEA 2.3 there was no mode field.
  return mode.empty() || mode == "A" || mode == "P" ? Quality::kSingle : Quality::kOther;
}

std::optional<CompassHeading> as_heading(std::optional<double> angle_deg) {
  if (!angle_deg || std::abs(*angle_deg) > 360) return std::nullopt;
  return CompassHeading{*angle_deg};
}

void set_position(Fix& fix, const NmeaPosition& position) {
  fix.lat_deg = position.lat_deg;
  fix.lon_deg = position.lon_deg;
  fix.resolution_m = position.resolution_m;
}

void set_motion(Fix& fix, std::optional<double> speed_knots, std::optional<double> course_deg) {
  if (speed_knots) fix.speed_mps = *speed_knots * kMetresPerSecondPerKnot;
  if (course_deg) fix.course = as_heading(course_deg);
}

}  // namespace

void NmeaEpochs::add(std::string_view body) {
  using Reader = void (NmeaEpochs::*)(NmeaFields&);
  static constexpr std::array<std::pair<std::string_view, Reader>, 7> kReaders{{
      {"GGA,", &NmeaEpochs::read_gga},
      {"RMC,", &NmeaEpochs::read_rmc},
      {"GST,", &NmeaEpochs::read_gst},
      {"VTG,", &NmeaEpochs::read_vtg},
      {"ZDA,", &NmeaEpochs::read_zda},
      {"HDT,", &NmeaEpochs::read_hdt},
      {"THS,", &NmeaEpochs::read_ths},
  }};
  // A leading P means proprietary: Garmin's PGRMC is no RMC.
  if (body.starts_with('P') || body.size() < 6) {
    simulated_ = simulated_ || body.starts_with(kSimulatorAddress);
    return;
  }
  for (const auto& [type, reader] : kReaders) {
    if (body.substr(2, 4) != type) continue;
    NmeaFields fields{body};
    (this->*reader)(fields);
    if (fields.malformed()) ++malformed_;
    return;
  }
}

void NmeaEpochs::flush() {
  if (!open_) return;
  if (open_->has_position) {
    if (open_->day) days_.set({*open_->day, open_->time_of_day});
    open_->fix.time = days_.resolve(open_->time_of_day);
    open_->fix.dated = days_.dated();
    on_fix_(open_->fix);
  }
  open_.reset();
}

NmeaEpochs::Epoch& NmeaEpochs::epoch_at(Microseconds time_of_day) {
  if (!open_ || open_->time_of_day != time_of_day) {
    flush();
    open_.emplace(Epoch{time_of_day});
    attach_sigmas();
  }
  return *open_;
}

void NmeaEpochs::attach_sigmas() {
  if (!open_ || !sigmas_ || sigmas_->time_of_day != open_->time_of_day) return;
  open_->fix.sigma_north_m = sigmas_->north_m;
  open_->fix.sigma_east_m = sigmas_->east_m;
  open_->fix.sigma_up_m = sigmas_->up_m;
  sigmas_.reset();
}

void NmeaEpochs::read_gga(NmeaFields& fields) {
  const auto time_of_day = fields.time_of_day(1);
  const auto position = fields.position(2);
  const int code = fields.integer(6).value_or(0);
  const auto altitude_m = fields.number(9);
  const auto separation_m = fields.number(11);
  if (!time_of_day || fields.malformed()) {
    flush();  // or the heading of this unknown epoch would join the one before
    return;
  }
  Epoch& epoch = epoch_at(*time_of_day);
  const bool has_position = position && code > 0;
  // Some receivers send one GGA for each constellation: keep the best.
  if (epoch.source == Source::kGga && epoch.has_position &&
      (!has_position || quality_of_gga(code) <= epoch.fix.quality)) {
    return;
  }
  epoch.source = Source::kGga;
  epoch.has_position = has_position;
  if (!has_position) return;

  Fix& fix = epoch.fix;
  set_position(fix, *position);
  fix.quality = quality_of_gga(code);
  fix.geoid_separation_m = separation_m;
  if (altitude_m) fix.height_m = *altitude_m + separation_m.value_or(0);
  fix.satellites = fields.integer(7);
  fix.hdop = fields.number(8);
  fix.correction_age_s = fields.number(13);
  // Satellite correction services put letters here.
  if (const auto id = parse_integer(fields.text(14)); id && *id >= 0 && *id <= 9999) {
    fix.base_id = static_cast<int>(*id);
  }
  simulated_ = simulated_ || code == kGgaSimulated;
}

void NmeaEpochs::read_rmc(NmeaFields& fields) {
  const auto time_of_day = fields.time_of_day(1);
  if (!time_of_day) return;
  Epoch& epoch = epoch_at(*time_of_day);
  const auto mode = fields.text(12);
  // With no fix the date may be the firmware's default, so it is not taken either.
  if (fields.text(2) != "A" || mode == "N") return;
  if (const auto day = fields.date(9)) epoch.day = day;
  set_motion(epoch.fix, fields.number(7), fields.number(8));
  if (epoch.source != Source::kNone) return;
  if (const auto position = fields.position(3)) {
    epoch.source = Source::kRmc;
    epoch.has_position = true;
    set_position(epoch.fix, *position);
    epoch.fix.quality = quality_of_mode(mode);
    simulated_ = simulated_ || mode == "S";
  }
}

void NmeaEpochs::read_gst(NmeaFields& fields) {
  const auto time_of_day = fields.time_of_day(1);
  if (!time_of_day) return;
  sigmas_ = Sigmas{*time_of_day, fields.number(6), fields.number(7), fields.number(8)};
  attach_sigmas();
}

void NmeaEpochs::read_vtg(NmeaFields& fields) {
  if (!open_ || fields.text(9) == "N") return;
  const bool has_unit_letters = fields.text(2) == "T" || fields.text(6) == "N";
  set_motion(open_->fix, fields.number(has_unit_letters ? 5 : 3), fields.number(1));
}

void NmeaEpochs::read_zda(NmeaFields& fields) {
  const auto time_of_day = fields.time_of_day(1);
  const auto day = make_day(fields.integer(4).value_or(0), fields.integer(3).value_or(0),
                            fields.integer(2).value_or(0));
  // Only a receiver with a fix is sure of the date. ZDA tells when it was sent, which need not be
  // the time of any epoch.
  if (time_of_day && day && open_ && open_->has_position) days_.set({*day, *time_of_day});
}

void NmeaEpochs::read_hdt(NmeaFields& fields) {
  // Of several headings between two positions, the first is nearest in time.
  if (open_ && !open_->fix.heading) open_->fix.heading = as_heading(fields.number(1));
}

void NmeaEpochs::read_ths(NmeaFields& fields) {
  const auto mode = fields.text(2);
  if (mode == "A" || mode == "S") read_hdt(fields);
  simulated_ = simulated_ || mode == "S";
}

}  // namespace navgauge
