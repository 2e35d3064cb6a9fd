#pragma once

#include <memory>
#include <string_view>

#include "common/geo/angle.hpp"
#include "common/geo/site_point.hpp"

namespace GeographicLib {
class LocalCartesian;
}

namespace navgauge {

/// On WGS 84.
struct Geodetic {
  double lat_deg = 0;
  double lon_deg = 0;
  double ellipsoid_height_m = 0;
};

/// Earth-centred and Earth-fixed, on WGS 84.
struct Ecef {
  double x_m = 0;
  double y_m = 0;
  double z_m = 0;
};

Geodetic to_geodetic(const Ecef& position);
Ecef to_ecef(const Geodetic& position);
double distance(const Ecef& a, const Ecef& b);

/// Whether the angles are in range and the height is within 100 km of the ellipsoid.
bool is_on_earth(const Geodetic& position);

/// Reads "LAT,LON[,H]"; without H the height is `default_height_m`. `what` starts an error message.
Geodetic parse_geodetic(std::string_view text, std::string_view what, double default_height_m);

/// Local east-north-up at an origin. Unlike UTM it has no scale error at the site.
class SiteFrame {
 public:
  explicit SiteFrame(const Geodetic& origin);

  const Geodetic& origin() const { return origin_; }
  SitePoint to_site(const Geodetic& position) const;
  Geodetic to_geodetic(SitePoint point, double up_m = 0) const;

  /// A heading measured at `position`, where north is turned by the meridians' convergence.
  Yaw to_site_yaw(CompassHeading heading, const Geodetic& position) const;

 private:
  Geodetic origin_;
  double sin_latitude_;
  std::shared_ptr<const GeographicLib::LocalCartesian> frame_;
};

}  // namespace navgauge
