#pragma once

#include "model/time_axis.h"
#include "ui/pages/page.h"

class QAbstractButton;
class QDateTimeEdit;
class QLabel;
class QLayout;

namespace hearthplan {
struct HourDescription;
}

namespace hearthplan::ui {

class Computation;
class Document;
class HouseView;
class TableView;
class YearSource;

/// A window of its own on one step of the current household: its flows, and why SEMS acted so.
class HourPanel : public Page {
    Q_OBJECT

public:
    HourPanel(Document& document, Computation& computation, QWidget* parent);

    /// Brings the panel to the front, on that step or else on the one shown last.
    void open(std::optional<int> step = {});
    [[nodiscard]] int step() const { return step_; }

private:
    QLayout* makeHeader();
    QLayout* makeFooter();
    void addShortcuts();
    void refresh() override;
    void followAxis();
    void moveTo(int step);
    void present(const HourDescription& hour);
    [[nodiscard]] QString waitingText(bool hasSems) const;
    void copyImage();

    Document& document_;
    Computation& computation_;
    YearSource* source_;
    TimeAxis axis_;
    int step_;
    QLabel* title_;
    QDateTimeEdit* time_;
    QAbstractButton* previous_ = nullptr;
    QAbstractButton* next_ = nullptr;
    HouseView* houses_;
    QLabel* notices_;
    QLabel* reasons_;
    QLabel* rules_;
    TableView* prices_;
};

} // namespace hearthplan::ui
