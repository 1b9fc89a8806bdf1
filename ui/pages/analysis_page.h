#pragma once

#include "ui/pages/analysis_view.h"

class QHBoxLayout;
class QStackedWidget;
class QTabBar;

namespace hearthplan::ui {

/// A page of the rail with a few analyses, each on a tab of its own.
class AnalysisPage : public QWidget {
    Q_OBJECT

public:
    AnalysisPage(Document& document, const QString& title, QWidget* parent = nullptr);

signals:
    /// These give the key of the analysis.
    void kindShown(const std::string& key);
    void invitationAccepted(const std::string& key);

protected:
    AnalysisView* addKind(const std::string& key, const QString& title, const AnalysisView::Invitation& invitation);
    /// A tab that belongs to that analysis, but shows something else.
    void addTab(const std::string& key, const QString& title, QWidget* content);
    /// A button in the header, which shows with that view and works while its results are up to date.
    QPushButton* addButton(AnalysisView& view, const QString& text);
    void showKind(int index);
    [[nodiscard]] Document& document() const { return document_; }

private:
    Document& document_;
    QHBoxLayout* header_;
    QTabBar* tabs_;
    QStackedWidget* views_;
    std::vector<std::string> keys_;
};

} // namespace hearthplan::ui
