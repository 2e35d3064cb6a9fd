#pragma once

#include "analyzer/report/pdf/page_flow.hpp"
#include "analyzer/report/report.hpp"

namespace navgauge {

/// The room needed to start the table: all of it if it is short, else its first rows.
double table_start_height_px(const PageFlow& flow, const Table& table);

/// A long table breaks across pages, with its header on each.
void add_table(PageFlow& flow, const Table& table);

}  // namespace navgauge
