#pragma once

#include "household/result.h"
#include "model/record.h"
#include "ui/pages/page.h"

class QComboBox;

namespace hearthplan::ui {

class Computation;
class Document;
class PresentationView;

/// One household's simulation beside its SEMS.
class ResultsPage : public Page {
    Q_OBJECT

public:
    ResultsPage(Document& document, Computation& computation, QWidget* parent = nullptr);

private:
    void refresh() override;
    void listHouseholds();

    Document& document_;
    QComboBox* households_;
    PresentationView* view_;
    QStringList names_;
    int shownHousehold_ = -1;
    Record shownStudy_;
    SharedResult shownResult_;
};

} // namespace hearthplan::ui
