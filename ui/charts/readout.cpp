#include "ui/charts/readout.h"

#include "ui/charts/date_text.h"
#include "ui/charts/hues.h"
#include "ui/charts/value_scale.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double padding = 8;
constexpr double columnGap = 12;

QString binName(const Chart& chart, const Samples& samples, int bin) {
    if (const auto* axis = std::get_if<TimeAxis>(&chart.domain))
        return DateText(axis->year).interval({samples.edges[bin], samples.edges[bin + 1] - samples.edges[bin]});
    return std::get<QStringList>(chart.domain)[bin];
}

Readout::Line& lineFor(Readout& readout, const Trace& trace) {
    for (Readout::Line& line : readout.lines) {
        if (line.key == keyOf(trace) && line.mark == trace.mark && line.values.size() < readout.columns.size())
            return line;
    }
    readout.lines.push_back({keyOf(trace), trace.mark, {}});
    return readout.lines.back();
}

} // namespace

QString Readout::text() const {
    QStringList rows{heading};
    if (columns.size() > 1)
        rows << '\t' + columns.join('\t');
    for (const Line& line : lines)
        rows << line.key.first + '\t' + line.values.join('\t');
    return rows.join('\n');
}

Readout readOut(const ChartRow& row, const std::vector<Samples>& samples, const HiddenTraces& hidden, double share) {
    const QString nothing(u'–');
    Readout readout;
    for (std::size_t c = 0; c < samples.size(); ++c) {
        const Chart& chart = row.charts[c];
        const std::optional<int> bin = samples[c].binAt(std::lerp(samples[c].from, samples[c].to, share));
        if (!bin || chart.traces.empty())
            continue;
        readout.heading = binName(chart, samples[c], *bin);
        readout.columns << chart.title;
        for (std::size_t t = 0; t < chart.traces.size(); ++t) {
            const Trace& trace = chart.traces[t];
            const double value = samples[c].values[t][*bin];
            const bool shown = !hidden.contains(keyOf(trace)) && !std::isnan(value) &&
                               (isLine(trace.mark) || std::abs(value) >= solverNoise);
            QStringList& values = lineFor(readout, trace).values;
            values.resize(readout.columns.size() - 1, nothing);
            values << (shown ? figureText(value, chart.unit) : nothing);
        }
    }
    for (Readout::Line& line : readout.lines)
        line.values.resize(readout.columns.size(), nothing);
    std::erase_if(readout.lines,
                  [&](const Readout::Line& line) { return line.values.count(nothing) == line.values.size(); });
    return readout;
}

void paintReadout(QPainter& painter, const Readout& readout, QPointF pointer, const QRectF& bounds,
                  const QPalette& palette) {
    const QFont font = painter.font();
    QFont bold = font;
    bold.setWeight(QFont::DemiBold);
    const QFontMetricsF metrics(font);
    const double lineHeight = std::ceil(metrics.height()) + 2;
    const bool titled = readout.columns.size() > 1 && !readout.lines.empty();

    double nameWidth = 0;
    double valueWidth = 0;
    for (const Readout::Line& line : readout.lines) {
        nameWidth = std::max(nameWidth, swatchAdvance + metrics.horizontalAdvance(line.key.first));
        for (const QString& value : titled ? line.values + readout.columns : line.values)
            valueWidth = std::max(valueWidth, columnGap + metrics.horizontalAdvance(value));
    }

    // More lines than the row has room for continue in a further block to the right.
    const int headLines = titled ? 2 : 1;
    const int lineCount = static_cast<int>(readout.lines.size());
    const int room = std::max(1, static_cast<int>((bounds.height() - 2 * padding) / lineHeight) - headLines);
    const int blocks = std::max(1, (lineCount + room - 1) / room);
    const int perBlock = (lineCount + blocks - 1) / blocks;
    const double valuesWidth = valueWidth * static_cast<double>(readout.columns.size());
    const double blockWidth = std::max(nameWidth + valuesWidth, QFontMetricsF(bold).horizontalAdvance(readout.heading));
    const QSizeF size(std::ceil(blocks * (blockWidth + 2 * padding)),
                      (headLines + perBlock) * lineHeight + 2 * padding);

    const double left =
        pointer.x() + 16 + size.width() < bounds.right() ? pointer.x() + 16 : pointer.x() - 16 - size.width();
    const double top = std::min(pointer.y() - size.height() / 2, bounds.bottom() - size.height() - 1);
    painter.save();
    painter.translate(std::round(std::max(bounds.left(), left)), std::round(std::max(bounds.top(), top)));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(ink(ruleInk, palette));
    painter.setBrush(ink(0.02, palette));
    painter.drawRoundedRect(QRectF(QPointF(0.5, 0.5), size), 5, 5);

    constexpr int flags = Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip;
    const auto paintValues = [&](const QRectF& box, const QStringList& values) {
        QRectF cell(box.right() - valuesWidth, box.top(), valueWidth, lineHeight);
        for (const QString& value : values) {
            painter.drawText(cell, flags | Qt::AlignRight, value);
            cell.translate(valueWidth, 0);
        }
    };
    const QRectF firstLine(padding, padding, blockWidth, lineHeight);
    painter.setPen(ink(1, palette));
    painter.setFont(bold);
    painter.drawText(firstLine, flags, readout.heading);
    painter.setFont(font);
    for (int i = 0; i < lineCount; ++i) {
        const Readout::Line& line = readout.lines[i];
        const int block = i / perBlock;
        const QRectF box =
            firstLine.translated(block * (blockWidth + 2 * padding), (headLines + i % perBlock) * lineHeight);
        paintSwatch(painter, {box.left() - 2, box.center().y()}, line.mark, colourOf(line.key.second, palette));
        painter.setPen(ink(labelInk, palette));
        if (titled && i % perBlock == 0)
            paintValues(box.translated(0, -lineHeight), readout.columns);
        painter.setPen(ink(1, palette));
        painter.drawText(box.adjusted(swatchAdvance - 2, 0, 0, 0), flags, line.key.first);
        paintValues(box, line.values);
    }
    painter.restore();
}

} // namespace hearthplan::ui
