#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>

class QPainter;

namespace hearthplan::ui::print {

double widthOf(const QString& text, const QFont& font);

/// Plain text, broken into lines. What goes beyond `mostLines` gives way to an ellipsis.
class Paragraph {
public:
    Paragraph(const QString& text, const QFont& font, double width, int mostLines = 30);

    [[nodiscard]] double lineHeight() const;
    [[nodiscard]] double height() const { return lineHeight() * static_cast<double>(lines_.size()); }
    [[nodiscard]] const QStringList& lines() const { return lines_; }

    void paint(QPainter& painter, QPointF topLeft, const QColor& colour, Qt::Alignment alignment = Qt::AlignLeft) const;

private:
    QStringList lines_;
    QFont font_;
    double width_;
};

} // namespace hearthplan::ui::print
