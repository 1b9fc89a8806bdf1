#pragma once

#include "household/result.h"
#include "model/record.h"
#include "ui/pages/page.h"

class QComboBox;
class QPushButton;

namespace hearthplan::ui {

class Computation;
class Document;
class HourPanel;
class PresentationView;

/// One household's simulation beside its SEMS.
class ResultsPage : public Page {
    Q_OBJECT

public:
    ResultsPage(Document& document, Computation& computation, QWidget* parent = nullptr);

private:
    void refresh() override;
    void listHouseholds();
    void explainHour(std::optional<int> step);

    Document& document_;
    Computation& computation_;
    QComboBox* households_;
    QPushButton* explain_;
    HourPanel* hourPanel_ = nullptr; ///< made when first wanted
    PresentationView* view_;
    QStringList names_;
    int shownHousehold_ = -1;
    Record shownStudy_;
    SharedResult shownResult_;
};

} // namespace hearthplan::ui
