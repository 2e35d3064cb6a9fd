#pragma once

#include <string>
#include <string_view>

#include "common/shape/shape.hpp"

namespace navgauge {

/// Reads "circle:0,0,5" and the like. `what` starts the InputError's message.
Shape parse_shape(std::string_view text, std::string_view what);

/// The text that parse_shape reads, to a tenth of a millimetre.
std::string format_shape(const Shape& shape);

/// "circle", "line", "sine", "quad" or "polyline".
std::string_view shape_kind(const Shape& shape);

/// The shape in words, for a report.
std::string describe_shape(const Shape& shape);

}  // namespace navgauge
