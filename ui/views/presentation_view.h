#pragma once

#include "study/presentation.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QScrollArea;
class QTabBar;
class QVBoxLayout;

namespace hearthplan::ui {

class ChartRowView;
class DiagramView;
class KeyFigureRow;
class TableView;
class TimeWindow;

/// Shows a Presentation: the sentence, the key figures and the notices, then a tab for each section.
class PresentationView : public QWidget {
    Q_OBJECT

public:
    explicit PresentationView(QWidget* parent = nullptr);

    /// With `continues`, it is the same subject after an edit: what is still being computed keeps its last picture,
    /// marked as such, rather than flickering.
    void setPresentation(Presentation presentation, const TimeAxis& axis, bool continues);
    /// Greys what is shown, until the next presentation.
    void markStale();

    /// Adopts a map, which then leads each section that has colours for one.
    void setMapCard(QWidget* card, std::function<void(const MapColours&)> colour);

signals:
    /// On a chart over time or a heat map. `chart` is its position in the row.
    void stepClicked(int step, int chart);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct TableCard {
        QWidget* card;
        QLabel* title;
        QLabel* note;
        TableView* view;
    };

    void keepPending(Presentation& next, const TimeAxis& axis) const;
    static void keepPending(ChartRow& row, const ChartRow& last);
    static void keepPending(DiagramRow& row, const DiagramRow& last);
    static QString outOfDate(const QString& title);
    void showTabs();
    void arrangeBar();
    void showSection();
    void showDiagrams(const Section& section);
    void showCharts(const Section& section);
    void showTables(const Section& section);

    Presentation presentation_;
    TimeWindow* window_;
    QLabel* headline_;
    KeyFigureRow* figures_;
    QLabel* notices_;
    QTabBar* tabs_;
    QWidget* navigator_;
    QBoxLayout* bar_;
    QScrollArea* scroll_;
    QLabel* text_;
    QWidget* mapCard_ = nullptr;
    std::function<void(const MapColours&)> colourMap_;
    QVBoxLayout* diagramCards_;
    QVBoxLayout* chartCards_;
    QVBoxLayout* tableCards_;
    std::vector<DiagramView*> diagrams_;
    std::vector<ChartRowView*> charts_;
    std::vector<TableCard> tables_;
    std::optional<bool> showsWholeYear_;
};

} // namespace hearthplan::ui
