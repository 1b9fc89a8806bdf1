#pragma once

#include "io/series/lay_on_year.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace hearthplan::ui {

class ChartRowView;
class TimeWindow;

/// A series' key figures and its year as a chart, above the first rows of its file.
class SeriesPreview : public QWidget {
    Q_OBJECT

public:
    explicit SeriesPreview(QWidget* parent = nullptr);

    void showRows(const std::vector<TextTable::Row>& rows);
    /// Gaps are marked where they are open, or filled with zeros that could not be seen.
    void showYear(const TimeSeries& series, const LaidSeries& laid, GapRule rule);
    void hideYear();

private:
    QWidget* card_;
    QLabel* figures_;
    QLabel* counts_;
    TimeWindow* window_;
    ChartRowView* chart_;
    QTableWidget* table_;
};

} // namespace hearthplan::ui
