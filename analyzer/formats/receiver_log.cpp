#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "common/core/input_error.hpp"
#include "common/gnss/receiver_decoder.hpp"

namespace navgauge {

Log read_receiver_log(const InputFile& file) {
  LogBuilder builder{file};
  ReceiverDecoder decoder{[&](const Fix& fix) { builder.add(fix); }};
  file.for_each_piece([&](std::string_view piece) { decoder.push(as_bytes(piece)); });
  decoder.flush();
  if (decoder.messages() == 0 && decoder.damaged() > 0) {
    throw InputError{
        "{}: every message in it ({}) is cut short or lacks a right checksum. Check the logger's "
        "baud "
        "rate, and that the file was not edited.",
        file.name(), decoder.damaged()};
  }
  if (decoder.messages() == 0) {
    throw InputError{
        "{}: its format is not recognised. NavGauge reads .navg recordings, receivers' logs, "
        "RTKLIB "
        ".pos files, and tables under a header such as t,x,y or x,y,yaw_deg.",
        file.name()};
  }
  Log& log = builder.log();
  log.format = decoder.native_messages() == 0 ? "nmea" : "receiver";
  log.simulated = decoder.simulated();
  log.damaged += decoder.damaged();
  return std::move(builder).finish(
      "The receiver had no fix, or sends neither GGA nor RMC: turn those on.");
}

}  // namespace navgauge
