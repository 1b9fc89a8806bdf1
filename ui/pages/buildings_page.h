#pragma once

#include "ui/pages/page.h"

namespace hearthplan::ui {

class ChartRowView;
class Computation;
class Document;
class TableView;

/// The households of the study, side by side.
class BuildingsPage : public Page {
    Q_OBJECT

public:
    BuildingsPage(Document& document, Computation& computation, QWidget* parent = nullptr);

signals:
    void resultsWanted();

private:
    void refresh() override;
    void add();
    void duplicate();
    void remove();

    Document& document_;
    TableView* table_;
    ChartRowView* chart_ = nullptr;
    QWidgetList needHousehold_;
    bool isRefreshing_ = false;
};

} // namespace hearthplan::ui
