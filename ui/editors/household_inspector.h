#pragma once

#include "ui/editors/inspector.h"

class QLabel;

namespace hearthplan::ui {

/// The inspector of the selected households, with what has been measured and assumed for the current one.
class HouseholdInspector : public Inspector {
    Q_OBJECT

public:
    explicit HouseholdInspector(Document& document, QWidget* parent = nullptr);

private:
    void refresh() override;
    void describeCurrent();
    void saveArchetype();

    Document& document_;
    QLabel* count_;
    QLabel* measurements_;
    QLabel* notices_;
    QLabel* heatLoad_;
    QWidget* saveArchetype_ = nullptr;
};

} // namespace hearthplan::ui
