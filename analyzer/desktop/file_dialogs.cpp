#include "analyzer/desktop/file_dialogs.hpp"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace navgauge {
namespace {

constexpr const char* kFolderKey = "folder";
constexpr const char* kRecentKey = "recent";

QFileDialog* make_dialog(QWidget& parent, const QString& title,
                         std::function<void(const QStringList&)> on_chosen) {
  auto* dialog = new QFileDialog{&parent, title, QSettings{}.value(kFolderKey).toString()};
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  QObject::connect(dialog, &QDialog::accepted, &parent, [dialog, done = std::move(on_chosen)] {
    const QStringList files = dialog->selectedFiles();
    if (files.isEmpty()) return;
    QSettings{}.setValue(kFolderKey, QFileInfo{files.front()}.absolutePath());
    done(files);
  });
  return dialog;
}

std::function<void(const QStringList&)> with_first(std::function<void(const QString&)> on_chosen) {
  return [done = std::move(on_chosen)](const QStringList& files) { done(files.front()); };
}

}  // namespace

void ask_for_files(QWidget& parent, const QString& title, bool several,
                   std::function<void(const QStringList&)> on_chosen) {
  QFileDialog* dialog = make_dialog(parent, title, std::move(on_chosen));
  dialog->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
  dialog->open();
}

void ask_for_folder(QWidget& parent, const QString& title,
                    std::function<void(const QString&)> on_chosen) {
  QFileDialog* dialog = make_dialog(parent, title, with_first(std::move(on_chosen)));
  dialog->setFileMode(QFileDialog::Directory);
  dialog->setOption(QFileDialog::ShowDirsOnly);
  dialog->open();
}

void ask_where_to_save(QWidget& parent, const QString& title, const QString& stem,
                       const std::vector<FileType>& types,
                       std::function<void(const QString&)> on_chosen) {
  const auto ending = std::make_shared<QString>(types.front().extension);
  const auto take = [ending, done = std::move(on_chosen)](const QString& file) {
    // The dialog takes the 8 of "speed 0.8" for an ending. It has not asked about replacing the
    // longer name.
    const QString suffix = QFileInfo{file}.suffix();
    const bool has_ending = !suffix.isEmpty() && suffix[0].isLetter() && !suffix.contains(' ');
    done(has_ending || QFileInfo::exists(file + *ending) ? file : file + *ending);
  };
  QFileDialog* dialog = make_dialog(parent, title, with_first(take));
  QStringList filters;
  for (const auto& [name, extension] : types) filters.append(name + " (*" + extension + ')');
  dialog->setAcceptMode(QFileDialog::AcceptSave);
  dialog->setNameFilters(filters);
  dialog->setDefaultSuffix(types.front().extension);
  dialog->selectFile(stem + types.front().extension);
  QObject::connect(dialog, &QFileDialog::filterSelected,
                   [dialog, filters, types, ending](const QString& filter) {
                     const qsizetype chosen = filters.indexOf(filter);
                     if (chosen < 0) return;
                     *ending = types[static_cast<std::size_t>(chosen)].extension;
                     dialog->setDefaultSuffix(*ending);
                   });
  dialog->open();
}

QString documents_folder() {
  return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/NavGauge";
}

QStringList recent_files() {
  QStringList files = QSettings{}.value(kRecentKey).toStringList();
  files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
  return files;
}

void remember_file(const QString& file) {
  constexpr int kMostRecent = 10;
  const QFileInfo info{file};
  QStringList files = recent_files();
  files.removeAll(info.absoluteFilePath());
  files.prepend(info.absoluteFilePath());
  QSettings settings;
  settings.setValue(kRecentKey, files.mid(0, kMostRecent));
  settings.setValue(kFolderKey, info.absolutePath());
}

}  // namespace navgauge
