#pragma once

#include "study/presentation.h"

#include <QWidget>

class QLabel;

namespace hearthplan::ui {

/// A row of cards, one for each key figure.
class KeyFigureRow : public QWidget {
    Q_OBJECT

public:
    explicit KeyFigureRow(QWidget* parent = nullptr);

    /// A SEMS figure that is not known yet leaves the last one standing, greyed, if `keepsLast`.
    void setFigures(const std::vector<KeyFigure>& figures, bool keepsLast);

private:
    struct Card {
        QWidget* frame;
        QLabel* label;
        QLabel* value;
        QLabel* unit;
        QLabel* withSems;
        QLabel* note;
    };

    Card makeFigureCard();

    std::vector<Card> cards_;
};

} // namespace hearthplan::ui
