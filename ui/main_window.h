#pragma once

#include "ui/autosave.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/importing/importer.h"
#include "ui/project_files.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace hearthplan::ui {

class BuildingsPage;
class Keyboard;
class LessonBar;
class Manual;
class ReportPage;

/// As chosen in the menu, or else the system's.
QString savedLanguageCode();

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Computation& computation() { return computation_; }
    [[nodiscard]] ProjectFiles& files() { return files_; }
    [[nodiscard]] Importer& importer() { return importer_; }
    [[nodiscard]] Autosave& autosave() { return autosave_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPages();
    QAction* addPage(const char* name, const QString& title, QWidget* page, QWidget* inspector);
    void addFileMenu();
    void addImportMenu(QMenu& file);
    void addEditMenu();
    void addViewMenu();
    void addLanguageMenu(QMenu& view);
    void addHelpMenu();
    QAction* needingProject(QAction* action);
    void showTitle();
    void showManual(const QString& page);

    Document document_;
    Computation computation_;
    ProjectFiles files_;
    Importer importer_;
    Autosave autosave_;
    LessonBar* lessonBar_;
    Manual* manual_ = nullptr;
    Keyboard* keyboard_ = nullptr;
    BuildingsPage* buildings_ = nullptr;
    ReportPage* report_ = nullptr;
    QStackedWidget* pages_;
    QStackedWidget* inspectors_;
    QActionGroup* pageActions_;
};

} // namespace hearthplan::ui
