#pragma once

#include <QFont>
#include <QRect>
#include <memory>

#include "common/plot/plot_spec.hpp"

class QCustomPlot;
class QPagedPaintDevice;
class QPainter;

namespace navgauge {

/// Shows `spec` in an empty plot that has its final size. It needs a QApplication.
void show_plot(QCustomPlot& plot, const PlotSpec& spec, const QFont& font);

/// A painter on which draw_plot gives vector output.
std::shared_ptr<QPainter> make_plot_painter(QPagedPaintDevice& device);

/// `painter` must come from make_plot_painter.
void draw_plot(QPainter& painter, const QRect& area, const PlotSpec& spec, const QFont& font);

}  // namespace navgauge
