#pragma once

#include <QWidget>

class QPushButton;
class QStackedWidget;
class QTabBar;

namespace hearthplan::ui {

class AnalysisView;
class CompareInspector;
class Document;

/// Scenarios, the matrix, sizes and control, each on a tab of its own.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    ComparePage(Document& document, CompareInspector& inspector, QWidget* parent = nullptr);

private:
    void addKinds();
    void showKind(int index);
    void ask(const std::string& key);
    void adoptOptimum();

    Document& document_;
    CompareInspector& inspector_;
    QTabBar* tabs_;
    QStackedWidget* views_;
    QPushButton* adopt_;
    AnalysisView* sizing_ = nullptr;
};

} // namespace hearthplan::ui
