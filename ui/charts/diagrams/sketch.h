#pragma once

#include "ui/charts/diagrams/drawing.h"
#include "ui/charts/hues.h"
#include "ui/charts/row_layout.h"

#include <QFontMetricsF>

namespace hearthplan::ui {

/// Measures text, and adds to a Drawing in the fonts and colours of the charts.
class Sketch {
public:
    Sketch(const QFont& font, const QPalette& palette);

    [[nodiscard]] const RowFonts& fonts() const { return fonts_; }
    [[nodiscard]] const QFontMetricsF& metrics() const { return metrics_; }
    /// The height of a label, and the measure of most gaps.
    [[nodiscard]] double line() const { return line_; }
    [[nodiscard]] double widthOf(const QString& label) const;
    [[nodiscard]] QString elided(const QString& label, double width) const;
    /// The last line is elided if `mostLines` are too few.
    [[nodiscard]] QStringList wrapped(const QString& label, double width, int mostLines) const;
    /// The box of a label whose side `alignment` lies at `anchor`.
    [[nodiscard]] QRectF boxOf(const QString& label, QPointF anchor, Qt::Alignment alignment) const;
    /// Whether no label touches `box` so far.
    [[nodiscard]] bool isFree(const QRectF& box) const;

    [[nodiscard]] QColor colour(Hue hue) const { return colourOf(hue, palette_); }
    [[nodiscard]] QColor grey(double strength) const { return ink(strength, palette_); }

    void fill(const QPainterPath& path, const QColor& colour, const QPen& edge = Qt::NoPen);
    void stroke(const QPainterPath& path, const QColor& colour, double width);
    void rule(QPointF from, QPointF to, double strength);
    /// One line, elided to the width of `room`.
    void write(const QString& text, const QRectF& room, Qt::Alignment alignment, const QColor& colour);
    void write(const QString& text, const QRectF& room, Qt::Alignment alignment, const QColor& colour,
               const QFont& font);
    /// Writes a label into its own `box`, unless that leaves `bounds` or meets another label.
    bool writeIfFree(const QString& label, const QRectF& box, const QRectF& bounds, const QColor& colour);
    /// Writes the line above a diagram, and gives the area that remains.
    QRectF caption(const QRectF& area, const QString& unit, const QString& title);

    [[nodiscard]] Drawing& drawing() { return drawing_; }

private:
    RowFonts fonts_;
    QFontMetricsF metrics_;
    double line_;
    QPalette palette_;
    Drawing drawing_;
};

inline constexpr double nameInk = 0.85;

} // namespace hearthplan::ui
