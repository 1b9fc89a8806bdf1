#pragma once

#include "ui/computation.h"
#include "ui/document.h"
#include "ui/project_files.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace hearthplan::ui {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Computation& computation() { return computation_; }
    [[nodiscard]] ProjectFiles& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPages();
    QAction* addPage(const char* name, const QString& title, QWidget* page, QWidget* inspector);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addHelpMenu();
    QAction* needingProject(QAction* action);
    void showTitle();

    Document document_;
    Computation computation_;
    ProjectFiles files_;
    QStackedWidget* pages_;
    QStackedWidget* inspectors_;
    QActionGroup* pageActions_;
};

} // namespace hearthplan::ui
