#pragma once

#include "study/presentation.h"
#include "ui/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;

namespace hearthplan::ui {

class BuildingModel;

/// Selects the buildings whose value in some column meets a condition.
class FilterDialog : public QDialog {
    Q_OBJECT

public:
    FilterDialog(BuildingModel& model, Selection selected, const std::string& key, QWidget* parent);

    [[nodiscard]] Selection selection() const;

private:
    void chooseColumn(const std::string& key);
    void count();

    BuildingModel& model_;
    Selection selected_;
    std::string key_;
    std::vector<Cell> cells_;
    QPushButton* column_;
    QComboBox* relation_;
    QComboBox* value_;
    QComboBox* scope_;
    QLabel* count_;
};

} // namespace hearthplan::ui
