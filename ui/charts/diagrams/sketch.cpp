#include "ui/charts/diagrams/sketch.h"

#include <QTextLayout>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

/// Lets a text fit a box that was made to its measure, whatever the rounding.
constexpr double slack = 0.01;

QString fitted(const QString& text, const QFontMetricsF& metrics, double width) {
    const QString plain = text.simplified();
    return metrics.horizontalAdvance(plain) <= width + slack ? plain : metrics.elidedText(plain, Qt::ElideRight, width);
}

double shareLeftOf(Qt::Alignment alignment) {
    if (alignment.testFlag(Qt::AlignHCenter))
        return 0.5;
    return alignment.testFlag(Qt::AlignRight) ? 1 : 0;
}

} // namespace

Sketch::Sketch(const QFont& font, const QPalette& palette)
    : fonts_(font), metrics_(fonts_.label), line_(std::ceil(metrics_.height())), palette_(palette) {}

double Sketch::widthOf(const QString& label) const {
    return metrics_.horizontalAdvance(label.simplified());
}

QString Sketch::elided(const QString& label, double width) const {
    return fitted(label, metrics_, width);
}

QStringList Sketch::wrapped(const QString& label, double width, int mostLines) const {
    const QString text = label.simplified();
    if (widthOf(text) <= width + slack)
        return text.isEmpty() ? QStringList() : QStringList(text);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(text, fonts_.label);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine next = layout.createLine(); next.isValid() && lines.size() < mostLines; next = layout.createLine()) {
        next.setLineWidth(std::max(1.0, width - 1));
        lines += elided(text.mid(next.textStart(), lines.size() + 1 == mostLines ? -1 : next.textLength()), width);
    }
    layout.endLayout();
    return lines;
}

QRectF Sketch::boxOf(const QString& label, QPointF anchor, Qt::Alignment alignment) const {
    const double width = widthOf(label);
    double top = anchor.y() - line_ / 2;
    if (alignment.testAnyFlags(Qt::AlignTop | Qt::AlignBottom))
        top = anchor.y() - (alignment.testFlag(Qt::AlignBottom) ? line_ : 0);
    return {anchor.x() - shareLeftOf(alignment) * width, top, width, line_};
}

bool Sketch::isFree(const QRectF& box) const {
    const QRectF spaced = box.adjusted(-3, slack, 3, -slack);
    return std::ranges::none_of(drawing_.labels,
                                [&](const Drawing::Label& label) { return label.box.intersects(spaced); });
}

void Sketch::fill(const QPainterPath& path, const QColor& colour, const QPen& edge) {
    drawing_.figures.push_back({path, colour, edge});
}

void Sketch::stroke(const QPainterPath& path, const QColor& colour, double width) {
    fill(path, {}, QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void Sketch::rule(QPointF from, QPointF to, double strength) {
    QPainterPath path(from);
    path.lineTo(to);
    drawing_.figures.push_back({path, {}, QPen(grey(strength), 1, Qt::SolidLine, Qt::FlatCap), true});
}

void Sketch::write(const QString& text, const QRectF& room, Qt::Alignment alignment, const QColor& colour) {
    write(text, room, alignment, colour, fonts_.label);
}

void Sketch::write(const QString& text, const QRectF& room, Qt::Alignment alignment, const QColor& colour,
                   const QFont& font) {
    const QFontMetricsF metrics(font);
    const QString shown = fitted(text, metrics, room.width());
    if (shown.isEmpty() || room.width() <= 0)
        return;
    const double width = metrics.horizontalAdvance(shown);
    const QRectF box(room.left() + shareLeftOf(alignment) * (room.width() - width),
                     room.center().y() - metrics.height() / 2, width, metrics.height());
    drawing_.labels.push_back({shown, box, font, colour});
}

bool Sketch::writeIfFree(const QString& label, const QRectF& box, const QRectF& bounds, const QColor& colour) {
    if (!bounds.adjusted(-slack, -slack, slack, slack).contains(box) || !isFree(box))
        return false;
    write(label, box, Qt::AlignLeft, colour);
    return true;
}

QRectF Sketch::caption(const QRectF& area, const QString& unit, const QString& title) {
    if (unit.isEmpty() && title.isEmpty())
        return area;
    const QRectF room(area.topLeft(), QSizeF(area.width(), line_ + 2));
    const double titleWidth = QFontMetricsF(fonts_.chartTitle).horizontalAdvance(title.simplified());
    const double unitWidth = std::min(widthOf(unit), std::max(area.width() / 3, area.width() - titleWidth - 12));
    write(unit, {room.topLeft(), QSizeF(unitWidth, room.height())}, Qt::AlignLeft, grey(labelInk));
    const double left = std::max((area.width() - titleWidth) / 2, unit.isEmpty() ? 0 : unitWidth + 12);
    write(title, room.adjusted(left, 0, 0, 0), Qt::AlignLeft, grey(nameInk), fonts_.chartTitle);
    return area.adjusted(0, room.height() + 2, 0, 0);
}

} // namespace hearthplan::ui
