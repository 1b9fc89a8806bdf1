#pragma once

#include <QObject>

#include <memory>

class QWidget;

namespace hearthplan {
struct Example;
class ProjectLock;
} // namespace hearthplan

namespace hearthplan::ui {

class Document;
class ReportPages;

enum class ReportFormat { Pdf, Bundle, Xlsx, Csv, CsvFolder };

/// Opening, saving and exporting, with their dialogs. A failure is shown, changes nothing, and returns false.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);
    ~ProjectFiles() override;

    /// Offers to save any changes. False if the user would rather stay.
    bool mayDiscard();

    void createNew();
    void openExample(const Example& example);
    void chooseAndOpen();
    bool open(const QString& path);

    bool save();
    bool chooseAndSave();
    bool saveAs(const QString& path);

    void exportStudy();
    /// These two want every household simulated.
    void exportTotals();
    void exportMap(const QString& suffix);
    void exportSteps();
    /// These two compute what is missing, and can be cancelled.
    void chooseAndExportReport(ReportFormat format);
    bool exportReport(const QString& path, ReportFormat format);
    /// The members' statements, to one PDF or to a folder with one for each.
    void chooseAndExportStatements(bool separately);
    bool exportStatements(const QString& path, bool separately);

    static QStringList recentPaths();

signals:
    void recentChanged();
    void reported(const QString& message);

private:
    QString askWhereToWrite(const QString& caption, const QString& filter, const QString& suffix);
    QString askForReportFolder();
    bool savePages(const QString& path, const ReportPages& pages, bool withProject = false);
    void lockCurrentFile();
    void remember(const QString& path);
    void finishTyping();

    Document& document_;
    QWidget* window_;
    QString lockedPath_;
    std::unique_ptr<ProjectLock> lock_;
};

/// Where file dialogs start: beside the project used last.
QString lastFolder();

} // namespace hearthplan::ui
