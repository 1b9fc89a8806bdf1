#include "ui/views/key_figure_row.h"

#include "study/wording.h"
#include "ui/theme.h"
#include "ui/views/table_view.h"

#include <QGridLayout>
#include <QLabel>

#include <cmath>

namespace hearthplan::ui {

KeyFigureRow::KeyFigureRow(QWidget* parent) : QWidget(parent) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(8);
}

KeyFigureRow::Card KeyFigureRow::makeFigureCard() {
    const Card card{makeCard(this),
                    makeLabel({}, TextRole::Muted),
                    makeLabel({}, TextRole::Title),
                    makeLabel({}, TextRole::Muted),
                    makeLabel({}, TextRole::Accent),
                    makeLabel({}, TextRole::Muted)};
    card.note->setWordWrap(true);
    card.label->setWordWrap(true);
    card.frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card.value->setObjectName(QStringLiteral("figure%1").arg(cards_.size()));
    card.withSems->setObjectName(card.value->objectName() + QLatin1String(".sems"));
    card.unit->setContentsMargins(0, 0, 0, 3);
    auto* grid = new QGridLayout(card.frame);
    grid->setContentsMargins(12, 7, 6, 7);
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    grid->addWidget(card.label, 0, 0, 1, 2);
    grid->addWidget(card.value, 1, 0);
    grid->addWidget(card.unit, 1, 1, Qt::AlignBottom);
    grid->addWidget(card.withSems, 2, 0, 1, 2);
    grid->addWidget(card.note, 3, 0, 1, 2);
    grid->setRowStretch(4, 1);
    layout()->addWidget(card.frame);
    return card;
}

void KeyFigureRow::setFigures(const std::vector<KeyFigure>& figures, bool keepsLast) {
    while (cards_.size() < figures.size())
        cards_.push_back(makeFigureCard());
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        const Card& card = cards_[index];
        card.frame->setVisible(index < figures.size());
        if (index >= figures.size())
            continue;
        const KeyFigure& figure = figures[index];
        const bool isSameFigure = keepsLast && card.label->text() == figure.label;
        card.frame->setToolTip(plainToolTip(figure.help));
        card.label->setText(figure.label);
        card.value->setText(formatted(figure.value));
        card.unit->setText(figure.unit);
        card.note->setText(figure.note);
        card.note->setVisible(!figure.note.isEmpty());
        card.withSems->setVisible(figure.withSems.has_value());
        const bool isKnown = figure.withSems && std::isfinite(figure.withSems->value);
        card.withSems->setEnabled(isKnown);
        if (figure.withSems && (isKnown || !isSameFigure))
            card.withSems->setText(
                tr("SEMS %1 %2").arg(formatted(*figure.withSems), isKnown ? figure.unit : QString()));
    }
}

} // namespace hearthplan::ui
