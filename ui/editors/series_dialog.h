#pragma once

#include "io/series_file.h"
#include "ui/charts/time_window.h"
#include "ui/editors/subject.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace hearthplan::ui {

class ChartRowView;
class ScheduleTable;

/// Edits an input that may vary: as one number, by the hour of the week, or from a file. Accepting it sets the field.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    SeriesDialog(Subject subject, const Field& field, QWidget* parent);

    void showSeries(const Series& series);
    void loadFile(const QString& path);
    void accept() override;

private:
    QWidget* makeConstantPage();
    QWidget* makeFilePage();
    QLayout* makeAdjustments();

    /// Throws InputError.
    [[nodiscard]] Series series();
    void preview();

    Subject subject_;
    const Field& field_;
    std::optional<SeriesFile> file_;
    SharedSeriesData held_; ///< what the field had, until another file is chosen

    TimeWindow* window_ = nullptr;
    QTabWidget* sources_;
    QLineEdit* constant_ = nullptr;
    ScheduleTable* schedule_;
    QLabel* fileName_ = nullptr;
    QComboBox* column_ = nullptr;
    QComboBox* decimalMark_ = nullptr;
    QLineEdit* annualTotal_ = nullptr;
    QLineEdit* scale_ = nullptr;
    QLineEdit* offset_ = nullptr;
    ChartRowView* chart_ = nullptr;
    QLabel* summary_;
    QLabel* complaint_;
    QPushButton* ok_ = nullptr;
};

} // namespace hearthplan::ui
