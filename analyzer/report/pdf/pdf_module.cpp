#include "analyzer/report/pdf/pdf_module.hpp"

#include <QApplication>
#include <array>

#include "analyzer/report/pdf/pdf_output.hpp"

void navgauge_render_pdf(const navgauge::Report& report, std::string& pdf) {
  // A report must look the same whatever desktop the user has, or none.
  qputenv("QT_QPA_PLATFORM", "offscreen");
  for (const char* name : {"QT_QPA_PLATFORMTHEME", "QT_STYLE_OVERRIDE", "QT_SCALE_FACTOR",
                           "QT_FONT_DPI", "QT_SCREEN_SCALE_FACTORS"}) {
    qunsetenv(name);
  }
  QApplication::setDesktopSettingsAware(false);
  qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg)
      std::fprintf(stderr, "%s\n", qUtf8Printable(message));
  });
  std::string program = "navgauge";
  std::array<char*, 2> arguments{program.data(), nullptr};
  int count = 1;
  const QApplication application{count, arguments.data()};
  pdf = navgauge::render_pdf(report);
}
