#pragma once

#include "ui/computation.h"
#include "ui/document.h"
#include "ui/importing/importer.h"
#include "ui/project_files.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace hearthplan::ui {

class BuildingsPage;
class ReportPage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Computation& computation() { return computation_; }
    [[nodiscard]] ProjectFiles& files() { return files_; }

    [[nodiscard]] Importer& importer() { return importer_; }

protected:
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
    void addHelpMenu();
    QAction* needingProject(QAction* action);
    void showTitle();

    Document document_;
    Computation computation_;
    ProjectFiles files_;
    Importer importer_;
    BuildingsPage* buildings_ = nullptr;
    ReportPage* report_ = nullptr;
    QStackedWidget* pages_;
    QStackedWidget* inspectors_;
    QActionGroup* pageActions_;
};

} // namespace hearthplan::ui
