#include "ui/editors/panel.h"

#include "study/wording.h"
#include "ui/keyboard.h"
#include "ui/theme.h"

#include <QLabel>
#include <QScrollBar>
#include <QVBoxLayout>

namespace hearthplan::ui {

Panel::Panel(QWidget* parent)
    : QScrollArea(parent), column_(new QVBoxLayout),
      hint_(makeLabel(
          translated(Text::tr("Values in italics are assumed. Type over one to change it, and empty it to go back.")),
          TextRole::Muted)) {
    hint_->setWordWrap(true);
    auto* frame = new QFrame;
    frame->setProperty("role", "panel");
    auto* layout = new QVBoxLayout(frame);
    layout->setContentsMargins(12, 12, 12, 12);
    layout->setSpacing(4);
    layout->addLayout(column_);
    layout->addStretch();
    layout->addWidget(hint_);

    setWidget(frame);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 46);
    // The scroll bar takes the margin's place, so that the tick boxes stay under the pointer when it appears.
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, frame, [this, layout](int /*least*/, int most) {
        layout->setContentsMargins(12, 12, most > 0 ? std::max(0, 12 - verticalScrollBar()->sizeHint().width()) : 12,
                                   12);
    });
}

void Panel::refreshIfSeen() {
    if (!isVisible())
        return;
    refresh();
    hint_->setVisible(!tabStopsIn(*widget()).isEmpty());
}

void Panel::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refreshIfSeen();
}

QWidget* makeRule(QWidget* parent) {
    auto* rule = new QFrame(parent);
    rule->setProperty("role", "rule");
    rule->setFixedHeight(1);
    return rule;
}

} // namespace hearthplan::ui
