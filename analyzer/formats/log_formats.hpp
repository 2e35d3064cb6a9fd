#pragma once

#include "analyzer/formats/input_file.hpp"
#include "analyzer/formats/log.hpp"

// Each format is a test of a file's start and a reader. read_log.cpp holds the table of them.

namespace navgauge {

bool is_navg_log(const InputFile& file);
Log read_navg_log(const InputFile& file);

bool is_pos_log(const InputFile& file);
Log read_pos_log(const InputFile& file);

bool is_table_log(const InputFile& file);
Log read_table_log(const InputFile& file);

/// A receiver's own output may start with anything, so this takes whatever no other format claims.
Log read_receiver_log(const InputFile& file);

}  // namespace navgauge
