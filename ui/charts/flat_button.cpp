#include "ui/charts/flat_button.h"

#include "ui/charts/hues.h"

#include <QPainter>

#include <algorithm>

namespace hearthplan::ui {

FlatButton::FlatButton(const QString& text, const QString& description, QWidget* parent) : QToolButton(parent) {
    setText(text);
    setToolTip(description);
    setAccessibleName(description);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::ArrowCursor);
}

QSize FlatButton::sizeHint() const {
    const int height = fontMetrics().height() + 8;
    return {std::max(height, fontMetrics().horizontalAdvance(text()) + 16), height};
}

void FlatButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = colourOf(Hue::Sems, palette());
    const QColor text = isChecked() ? accent : palette().color(QPalette::Active, QPalette::ButtonText);
    QColor tint = text;
    tint.setAlpha(isChecked() || isDown() ? 36 : (underMouse() && isEnabled() ? 18 : 0));
    painter.setBrush(tint);
    const bool tabbedTo = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    painter.setPen(tabbedTo ? QPen(accent) : QPen(Qt::NoPen));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);

    painter.setOpacity(isEnabled() ? 1 : 0.35);
    if (arrowType() == Qt::NoArrow) {
        painter.setPen(text);
        painter.drawText(rect(), Qt::AlignCenter, this->text());
        return;
    }
    const QPointF centre = QRectF(rect()).center();
    const double tip = arrowType() == Qt::LeftArrow ? -2 : 2;
    painter.setPen(QPen(text, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({{-tip, -4}, {tip, 0}, {-tip, 4}}).translated(centre));
}

} // namespace hearthplan::ui
