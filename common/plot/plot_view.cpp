#include "common/plot/plot_view.hpp"

#include <qcustomplot.h>

#include <algorithm>
#include <array>

#include "common/plot/thinning.hpp"

namespace navgauge {
namespace {

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr std::array<QRgb, 6> kMeasuredColours{0x0072B2, 0xE69F00, 0x009E73,
                                               0xCC79A7, 0x56B4E9, 0x7A5C00};
constexpr QRgb kTextColour = 0x1F2933;

QColor colour_of(const Series& series) {
  switch (series.ink) {
    case Ink::kPlan:
      return kTextColour;
    case Ink::kLeftOut:
      return 0xAEB4BB;
    case Ink::kAlert:
      return 0xD55E00;
    case Ink::kMeasured:
      break;
  }
  return kMeasuredColours.at(series.shade % kMeasuredColours.size());
}

QCPRange padded_range(const PlotSpec& spec, double PlotPoint::* coordinate) {
  double lower = std::numeric_limits<double>::infinity();
  double upper = -lower;
  for (const Series& series : spec.series) {
    for (const PlotPoint& point : series.points) {
      if (!series.sets_range || point.is_break()) continue;
      lower = std::min(lower, point.*coordinate);
      upper = std::max(upper, point.*coordinate);
    }
  }
  if (lower > upper) return {0, 1};
  const double margin = std::max(0.05 * (upper - lower), 0.001);
  return {lower - margin, upper + margin};
}

void style_axis(QCPAxis& axis, const std::string& label, const QFont& font) {
  const QPen frame{QColor{0x7B8794}, 0.7};
  axis.setLabel(QString::fromStdString(label));
  axis.setLabelFont(font);
  axis.setTickLabelFont(font);
  axis.setLabelColor(kTextColour);
  axis.setTickLabelColor(kTextColour);
  axis.setLabelPadding(3);
  axis.setBasePen(frame);
  axis.setTickPen(frame);
  axis.setTickLength(0, 3);
  axis.setSubTicks(false);
  axis.setNumberFormat("g");
  axis.setNumberPrecision(9);
  axis.ticker()->setTickStepStrategy(QCPAxisTicker::tssReadability);
  axis.grid()->setPen(QPen{QColor{0xE4E7EB}, 0.6});
  axis.grid()->setZeroLinePen(QPen{QColor{0xC5CBD3}, 0.7});
}

/// Above the axes, where it hides no data.
void place_legend(QCustomPlot& plot, const QFont& font) {
  auto* row = new QCPLayoutGrid;
  plot.plotLayout()->insertRow(0);
  plot.plotLayout()->addElement(0, 0, row);
  plot.plotLayout()->setRowSpacing(0);
  plot.plotLayout()->setRowStretchFactor(0, 0.001);
  row->addElement(0, 0, new QCPLayoutElement{&plot});
  row->addElement(0, 1, plot.legend);
  row->setColumnStretchFactor(1, 0.001);
  plot.legend->setVisible(true);
  plot.legend->setFillOrder(QCPLegend::foColumnsFirst);
  plot.legend->setWrap(6);
  plot.legend->setFont(font);
  plot.legend->setTextColor(kTextColour);
  plot.legend->setBorderPen(Qt::NoPen);
  plot.legend->setBrush(Qt::NoBrush);
  plot.legend->setIconSize(18, 10);
  plot.legend->setIconTextPadding(4);
  plot.legend->setColumnSpacing(12);
  plot.legend->setMargins({0, 0, 6, 0});
}

QCPAbstractPlottable* add_bars(QCustomPlot& plot, const Series& series) {
  auto* bars = new QCPBars{plot.xAxis, plot.yAxis};
  for (const PlotPoint& point : series.points) bars->addData(point.x, point.y);
  if (series.points.size() > 1) bars->setWidth(0.92 * (series.points[1].x - series.points[0].x));
  bars->setPen(Qt::NoPen);
  bars->setBrush(colour_of(series));
  return bars;
}

QCPScatterStyle scatter_style(Mark mark, const QColor& colour) {
  switch (mark) {
    case Mark::kDots:
      return {QCPScatterStyle::ssCircle, QPen{Qt::NoPen}, colour, 2};
    case Mark::kDiscs:
      return {QCPScatterStyle::ssCircle, QPen{Qt::NoPen}, colour, 6};
    case Mark::kCross:
      return {QCPScatterStyle::ssPlus, QPen{colour, 1.6}, Qt::NoBrush, 12};
    case Mark::kRing:
      return {QCPScatterStyle::ssCircle, QPen{colour, 1.6}, Qt::NoBrush, 9};
    default:
      return {};
  }
}

QCPAbstractPlottable* add_curve(QCustomPlot& plot, const Series& series) {
  auto* curve = new QCPCurve{plot.xAxis, plot.yAxis};
  const QColor colour = colour_of(series);
  curve->setScatterStyle(scatter_style(series.mark, colour));
  if (!curve->scatterStyle().isNone()) curve->setLineStyle(QCPCurve::lsNone);
  const bool dashed = series.mark == Mark::kDashedLine;
  curve->setPen(QPen{colour, series.mark == Mark::kLine ? 1.3 : 0.9,
                     dashed ? Qt::DashLine : Qt::SolidLine, dashed ? Qt::FlatCap : Qt::RoundCap,
                     Qt::RoundJoin});
  return curve;
}

void fill_curve(QCPCurve& curve, const Series& series) {
  const auto cell = [](const QCPAxis& axis, int pixels) {
    return axis.range().size() / std::max(pixels, 1);
  };
  const QCPAxisRect& area = *curve.keyAxis()->axisRect();
  const bool joined = curve.lineStyle() != QCPCurve::lsNone;
  for (const PlotPoint& point :
       thin_for_drawing(series.points, cell(*curve.keyAxis(), area.width()),
                        cell(*curve.valueAxis(), area.height()), joined)) {
    curve.addData(point.x, point.y);
  }
}

/// Widens whichever range is too tight, and gives both axes the same tick step.
void equalize_scales(QCustomPlot& plot) {
  const QRect area = plot.axisRect()->rect();
  const double per_pixel = std::max(plot.xAxis->range().size() / area.width(),
                                    plot.yAxis->range().size() / area.height());
  plot.xAxis->setRange(plot.xAxis->range().center(), per_pixel * area.width(), Qt::AlignCenter);
  plot.yAxis->setRange(plot.yAxis->range().center(), per_pixel * area.height(), Qt::AlignCenter);
  const double least_step = 50 * per_pixel;
  const double decade = std::pow(10, std::floor(std::log10(least_step)));
  const std::array steps{decade, 2 * decade, 5 * decade, 10 * decade};
  const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
  ticker->setTickStep(*std::ranges::lower_bound(steps, least_step));
  plot.xAxis->setTicker(ticker);
  plot.yAxis->setTicker(ticker);
}

void set_ranges(QCustomPlot& plot, const PlotSpec& spec) {
  plot.xAxis->ticker()->setTickCount(std::clamp(plot.width() / 90, 2, 8));
  plot.yAxis->ticker()->setTickCount(std::clamp(plot.height() / 45, 2, 8));
  plot.xAxis->setRange(padded_range(spec, &PlotPoint::x));
  plot.yAxis->setRange(padded_range(spec, &PlotPoint::y));
  if (spec.y_from_zero) plot.yAxis->setRange(0, plot.yAxis->range().upper * 1.03);
  if (!spec.x_ticks.empty()) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const double tick : spec.x_ticks) ticker->addTick(tick, QString::number(tick, 'g', 4));
    plot.xAxis->setTicker(ticker);
    const double step = spec.x_ticks.size() > 1 ? spec.x_ticks[1] - spec.x_ticks[0] : 1;
    plot.xAxis->setRange(spec.x_ticks.front() - 1.1 * step, spec.x_ticks.back() + 1.1 * step);
    plot.xAxis->setTickLabelRotation(-45);
  }
  plot.replot();
  if (!spec.equal_scale) return;
  // New ranges bring new tick labels, which move the margins: settle those, then hold them.
  equalize_scales(plot);
  plot.replot();
  const QMargins margins = plot.axisRect()->margins();
  plot.axisRect()->setAutoMargins(QCP::msNone);
  plot.axisRect()->setMargins(margins);
  plot.replot();
  equalize_scales(plot);
}

}  // namespace

void show_plot(QCustomPlot& plot, const PlotSpec& spec, const QFont& font) {
  plot.setLocale(QLocale::c());
  plot.setAntialiasedElements(QCP::aeAll);
  plot.setAutoAddPlottableToLegend(false);
  plot.setPlottingHint(QCP::phCacheLabels, false);
  plot.axisRect()->setMinimumMargins({56, 6, 8, 0});
  style_axis(*plot.xAxis, spec.x_label, font);
  style_axis(*plot.yAxis, spec.y_label, font);
  place_legend(plot, font);

  std::vector<std::pair<QCPCurve*, const Series*>> curves;
  for (const Series& series : spec.series) {
    if (std::ranges::all_of(series.points, &PlotPoint::is_break)) continue;
    QCPAbstractPlottable* drawn =
        series.mark == Mark::kBars ? add_bars(plot, series) : add_curve(plot, series);
    if (auto* curve = qobject_cast<QCPCurve*>(drawn)) curves.emplace_back(curve, &series);
    drawn->setName(QString::fromStdString(series.name));
    if (!series.name.empty()) drawn->addToLegend();
  }
  set_ranges(plot, spec);
  for (const auto& [curve, series] : curves) fill_curve(*curve, *series);
}

std::shared_ptr<QPainter> make_plot_painter(QPagedPaintDevice& device) {
  auto painter = std::make_shared<QCPPainter>(&device);
  painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
  return painter;
}

void draw_plot(QPainter& painter, const QRect& area, const PlotSpec& spec, const QFont& font) {
  QCustomPlot plot;
  plot.setBackground(Qt::NoBrush);
  plot.resize(area.size());
  plot.setViewport({{0, 0}, area.size()});
  show_plot(plot, spec, font);
  auto& plot_painter = static_cast<QCPPainter&>(painter);
  plot_painter.save();
  plot_painter.translate(area.topLeft());
  plot.toPainter(&plot_painter, area.width(), area.height());
  plot_painter.restore();
}

}  // namespace navgauge
