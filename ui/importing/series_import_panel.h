#pragma once

#include "io/series/series_source.h"
#include "model/series.h"

#include <QWidget>

#include <functional>

class QLabel;

namespace hearthplan::ui {

class FindingForm;
class SeriesPreview;

/// Takes a file or pasted text of prices or meter values, shows what was understood, and lets the user correct it.
class SeriesImportPanel : public QWidget {
    Q_OBJECT

public:
    SeriesImportPanel(SeriesKind kind, TimeAxis axis, double utcOffsetH, QWidget* parent = nullptr);

    void loadFile(const QString& path);
    void loadText(const QString& text);
    /// Files that are loaded from now on keep their year and their gaps, for a calibration.
    void takeAsReadings() { takesReadings_ = true; }

    /// The study's year, in kWh a step or currency per kWh. Null while a question or a gap is open.
    [[nodiscard]] SharedSeriesData result() const { return result_; }

    [[nodiscard]] int resultYear() const { return resultYear_; }
    [[nodiscard]] bool resultHasGaps() const { return resultHasGaps_; }

    /// Empty where the file does not tell.
    [[nodiscard]] const QString& currency() const { return currency_; }

    [[nodiscard]] QSize sizeHint() const override { return {1000, 560}; }

signals:
    void changed();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* makeTopRow();
    QWidget* makeBody();
    void paste();
    void load(const QString& name, const std::function<SeriesSource()>& open);
    void refresh();

    SeriesKind kind_;
    TimeAxis axis_;
    double utcOffsetH_;
    std::optional<SeriesSource> source_;
    SharedSeriesData result_;
    int resultYear_ = 0;
    bool resultHasGaps_ = false;
    bool takesReadings_ = false;
    QString currency_;

    QLabel* name_;
    QLabel* complaint_;
    QLabel* hint_;
    QLabel* notes_;
    FindingForm* form_;
    SeriesPreview* preview_;
    QWidget* body_ = nullptr;
};

} // namespace hearthplan::ui
