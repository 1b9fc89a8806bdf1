#include "ui/project_files.h"

#include "io/files.h"
#include "report/composition.h"
#include "report/exports.h"
#include "report/statements.h"
#include "store/project_lock.h"
#include "study/examples.h"
#include "study/imports.h"
#include "study/result_files.h"
#include "study/runner.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/report/pdf_writer.h"
#include "ui/waiting.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>

namespace hearthplan::ui {
namespace {

Text obstacleToSaving(const QString& path) {
    const QFileInfo file(path);
    return file.isWritable() && QFileInfo(file.absolutePath()).isWritable()
               ? ProjectLock::rivalFor(path)
               : Text::tr("it is read-only, or its folder is");
}

} // namespace

QString lastFolder() {
    const QStringList recent = ProjectFiles::recentPaths();
    return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.first()).path();
}

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(&document, &Document::fileChanged, this, &ProjectFiles::lockCurrentFile);
}

ProjectFiles::~ProjectFiles() = default;

void ProjectFiles::lockCurrentFile() {
    if (std::exchange(lockedPath_, document_.path()) == document_.path())
        return;
    lock_.reset();
    if (!lockedPath_.isEmpty())
        lock_ = std::make_unique<ProjectLock>(lockedPath_);
}

/// A value that has been typed but not confirmed belongs to what the user means to save.
void ProjectFiles::finishTyping() {
    if (QWidget* focused = window_->focusWidget(); focused && focused->hasFocus()) {
        focused->clearFocus();
        focused->setFocus();
    }
}

bool ProjectFiles::mayDiscard() {
    finishTyping();
    if (!document_.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, QStringLiteral("Hearthplan"),
                    tr("Save the changes to “%1”?").arg(document_.title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::createNew() {
    if (mayDiscard())
        document_.load({}, {}, tr("Untitled"));
}

void ProjectFiles::openExample(const Example& example) {
    if (mayDiscard())
        document_.load({example.study()}, {}, translated(example.title));
}

void ProjectFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(
        window_, tr("Open"), lastFolder(), tr("Projects and studies (*.hearth *.json *.zip);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

bool ProjectFiles::open(const QString& path) {
    Project project;
    if (!mayDiscard() ||
        !waitFor(window_, tr("Opening…"), tr("The file cannot be opened."), [&] { project = openProject(path); }))
        return false;
    // A JSON study is someone's source file, with links to others: saving makes a project and leaves it alone.
    const Text obstacle = isProjectPath(path) ? obstacleToSaving(path) : Text();
    const QString name = QFileInfo(path).completeBaseName();
    document_.load(project, isProjectPath(path) && obstacle.empty() ? path : QString(),
                   obstacle.empty() ? name : tr("%1 (copy)").arg(name));
    remember(path);
    if (!obstacle.empty())
        showFailure(window_, tr("This file cannot be changed, so a copy has been opened. Save it under another name."),
                    {translated(Text::tr("%1: %2").arg(shownPath(path)).arg(obstacle))});
    return true;
}

bool ProjectFiles::save() {
    return document_.path().isEmpty() ? chooseAndSave() : saveAs(document_.path());
}

bool ProjectFiles::chooseAndSave() {
    const QString path = askWhereToWrite(tr("Save as"), tr("Hearthplan project (*.hearth)"), QStringLiteral("hearth"));
    return !path.isEmpty() && saveAs(path);
}

bool ProjectFiles::saveAs(const QString& path) {
    finishTyping();
    const Project project = document_.project();
    if (!waitFor(window_, tr("Saving…"), tr("The project cannot be saved."), [&] { saveProject(path, project); }))
        return false;
    document_.markSaved(path);
    remember(path);
    emit reported(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

void ProjectFiles::exportStudy() {
    const QString path = askWhereToWrite(tr("Export the study"), tr("Study (*.json)"), QStringLiteral("json"));
    const Study study = document_.study();
    if (!path.isEmpty() &&
        waitFor(window_, tr("Exporting…"), tr("The study cannot be exported."), [&] { saveProject(path, {study}); }))
        emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
}

void ProjectFiles::exportTotals() {
    const QString path =
        askWhereToWrite(tr("Export the totals"), tr("Results (*.json)"), QStringLiteral("results.json"));
    const auto write = [&path, study = document_.study(), results = document_.results()] {
        writeFile(path, resultsToJson(study, results));
    };
    if (!path.isEmpty() && waitFor(window_, tr("Exporting…"), tr("The results cannot be exported."), write))
        emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
}

void ProjectFiles::exportMap(const QString& suffix) {
    const QString path = askWhereToWrite(tr("Export the buildings"), tr("Buildings (*.%1)").arg(suffix), suffix);
    const auto write = [&path, study = document_.study(), results = document_.results()] {
        exportBuildings(path, study, results);
    };
    if (!path.isEmpty() && waitFor(window_, tr("Exporting…"), tr("The buildings cannot be exported."), write))
        emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
}

void ProjectFiles::exportSteps() {
    const QString folder =
        QFileDialog::getExistingDirectory(window_, tr("Export every step of this household to"), lastFolder());
    if (folder.isEmpty())
        return;
    const int index = document_.currentHousehold();
    const QString stem = fileStemsOf(document_.study())[index];
    if (!QDir(folder).entryList({stem + QLatin1String(".s*.csv")}).isEmpty() &&
        QMessageBox::question(window_, QStringLiteral("Hearthplan"),
                              tr("Replace this household’s files in that folder?")) != QMessageBox::Yes)
        return;
    const auto write = [&, study = document_.study(), cache = document_.cache()] {
        writeSchedules(folder, stem, *runHousehold(study, {index, true, true}, *cache), timeOf(study));
    };
    if (waitFor(window_, tr("Exporting…"), tr("The results cannot be exported."), write))
        emit reported(tr("Exported %1.simulation.csv and %1.sems.csv").arg(stem));
}

void ProjectFiles::chooseAndExportReport(ReportFormat format) {
    const auto ask = [this](const QString& filter, const char* suffix) {
        return askWhereToWrite(tr("Save the report"), filter, QLatin1String(suffix));
    };
    const QString path = format == ReportFormat::Pdf      ? ask(tr("PDF (*.pdf)"), "pdf")
                         : format == ReportFormat::Bundle ? ask(tr("Project and report (*.zip)"), "zip")
                         : format == ReportFormat::Xlsx   ? ask(tr("Workbook (*.xlsx)"), "xlsx")
                         : format == ReportFormat::Csv    ? ask(tr("CSV (*.csv)"), "csv")
                                                          : askForReportFolder();
    if (!path.isEmpty())
        exportReport(path, format);
}

bool ProjectFiles::exportReport(const QString& path, ReportFormat format) {
    finishTyping();
    const Cancellation cancellation;
    std::optional<ReportPages> pages;
    const auto write = [&, study = document_.study(), title = document_.title(), cache = document_.cache()] {
        const Report report = composeReport(study, title, *cache, {.cancellation = cancellation});
        cancellation.throwIfRequested();
        if (format == ReportFormat::Pdf || format == ReportFormat::Bundle)
            pages.emplace(report);
        else if (format == ReportFormat::Xlsx)
            writeXlsx(path, report);
        else if (format == ReportFormat::Csv)
            writeCsv(path, report);
        else
            writeCsvFolder(path, report);
    };
    if (!waitFor(window_, tr("Composing the report…"), tr("The report cannot be saved."), write, &cancellation) ||
        (pages && !savePages(path, *pages, format == ReportFormat::Bundle)))
        return false;
    emit reported(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

void ProjectFiles::chooseAndExportStatements(bool separately) {
    const QString path =
        separately ? QFileDialog::getExistingDirectory(window_, tr("Save a statement for each member to"), lastFolder())
                   : askWhereToWrite(tr("Save the statements"), tr("PDF (*.pdf)"), QStringLiteral("statements.pdf"));
    if (!path.isEmpty())
        exportStatements(path, separately);
}

bool ProjectFiles::exportStatements(const QString& path, bool separately) {
    const Cancellation cancellation;
    Report all;
    const auto compose = [&, study = document_.study(), cache = document_.cache()] {
        all = composeStatements(study, *cache, {.cancellation = cancellation});
    };
    if (!waitFor(window_, tr("Composing the statements…"), tr("The statements cannot be saved."), compose,
                 &cancellation))
        return false;

    const auto files = separately ? separated(all) : std::vector{std::pair(path, all)};
    const QDir folder(separately ? path : QString());
    if (separately && std::ranges::any_of(files, [&](const auto& file) { return folder.exists(file.first); }) &&
        QMessageBox::question(window_, QStringLiteral("Hearthplan"),
                              tr("Replace the members’ files in that folder?")) != QMessageBox::Yes)
        return false;
    for (const auto& [name, report] : files) {
        if (!savePages(folder.filePath(name), ReportPages(report)))
            return false;
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    emit reported(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

/// Charts can be drawn only on this thread, so the window gets its turn between the pages.
bool ProjectFiles::savePages(const QString& path, const ReportPages& pages, bool withProject) {
    try {
        QProgressDialog progress(tr("Writing the pages…"), tr("Cancel"), 0, pages.count(), window_);
        progress.setWindowModality(Qt::WindowModal);
        progress.setMinimumDuration(300);
        const auto beforePage = [&](int page) {
            progress.setValue(page);
            if (progress.wasCanceled())
                throw Cancelled();
        };
        if (withProject)
            writeBundle(path, pages, document_.project(), beforePage);
        else
            writePdf(path, pages, beforePage);
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& error) {
        showFailure(window_, tr("The report cannot be saved."), explain(error));
        return false;
    }
}

QString ProjectFiles::askForReportFolder() {
    const QString caption = tr("Save the report’s tables to");
    const QString folder = QFileDialog::getExistingDirectory(window_, caption, lastFolder());
    const bool mayWrite =
        folder.isEmpty() || QDir(folder).entryList({QStringLiteral("*.csv")}).isEmpty() ||
        QMessageBox::question(window_, caption, tr("That folder holds CSV files. Replace any of the same names?")) ==
            QMessageBox::Yes;
    return mayWrite ? folder : QString();
}

QString ProjectFiles::askWhereToWrite(const QString& caption, const QString& filter, const QString& suffix) {
    finishTyping();
    QFileDialog dialog(window_, caption, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(document_.title() + u'.' + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    // The dialog adds its suffix only to a name without a dot, and the suffix decides the format.
    QString path = dialog.selectedFiles().value(0);
    const QString ending = u'.' + suffix.section(u'.', -1);
    if (path.endsWith(ending, Qt::CaseInsensitive))
        return path;
    const bool mayWrite =
        !QFileInfo::exists(path + ending) ||
        QMessageBox::question(window_, caption, tr("A file of that name exists. Replace it?")) == QMessageBox::Yes;
    return mayWrite ? path + ending : QString();
}

QStringList ProjectFiles::recentPaths() {
    return QSettings().value("recent").toStringList();
}

void ProjectFiles::remember(const QString& path) {
    constexpr int mostRecent = 8;
    QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentPaths();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, mostRecent));
    emit recentChanged();
}

} // namespace hearthplan::ui
