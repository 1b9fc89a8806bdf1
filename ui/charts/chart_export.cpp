#include "ui/charts/chart_export.h"

#include "io/files.h"
#include "study/diagram_data.h"
#include "study/wording.h"
#include "ui/charts/chart_painter.h"
#include "ui/charts/date_text.h"
#include "ui/charts/diagrams/diagram_painter.h"
#include "ui/charts/hues.h"
#include "ui/charts/samples.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPainter>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr QMargins margins(16, 16, 16, 16);

QString textField(QString text, QChar separator) {
    text = spreadsheetText(text);
    // Where the comma is the decimal mark, spreadsheets split at semicolons.
    if (std::any_of(text.begin(), text.end(),
                    [&](QChar c) { return c == separator || QStringView(u"\";\t\r\n").contains(c); }))
        return '"' + text.replace('"', "\"\"") + '"';
    return text;
}

/// One line of the table: its first field, and the position in the charts' domain.
struct Place {
    QString name;
    double position = 0;
};

std::vector<Place> stepsIn(const TimeAxis& axis, DayRange days) {
    const int perDay = axis.stepsPerDay();
    const int first = std::max(0, static_cast<int>(std::floor(days.first * perDay + 1e-6)));
    const int end = std::min(axis.stepCount(), static_cast<int>(std::ceil(days.end() * perDay - 1e-6)));
    std::vector<Place> places;
    for (int step = first; step < end; ++step)
        places.push_back({timeStampOf(axis, step), (step + 0.5) / perDay});
    return places;
}

/// The finest axis among the charts that have data.
std::optional<TimeAxis> finestAxis(const ChartRow& row) {
    std::optional<TimeAxis> finest;
    for (const Chart& chart : row.charts) {
        const auto* axis = std::get_if<TimeAxis>(&chart.domain);
        if (axis != nullptr && !chart.traces.empty() && (!finest || axis->stepMinutes < finest->stepMinutes))
            finest = *axis;
    }
    return finest;
}

std::vector<Place> categoriesOf(const ChartRow& row) {
    std::vector<Place> places;
    for (const Chart& chart : row.charts) {
        if (const auto* names = std::get_if<QStringList>(&chart.domain)) {
            for (qsizetype i = std::ssize(places); i < names->size(); ++i)
                places.push_back({names->at(i), static_cast<double>(i)});
        }
    }
    return places;
}

QFont inPixels(QFont font) {
    font.setPixelSize(QFontInfo(font).pixelSize());
    return font;
}

} // namespace

ChartExport::ChartExport(ChartRow row, DayRange days, QSize size, const QFont& font, const QPalette& palette)
    : days_(days), size_(size.grownBy(margins)), font_(inPixels(font)),
      palette_(hasDarkBase(palette) ? paperPalette() : palette) {
    // Away from the navigator, nothing else says which days these are.
    if (const std::optional<TimeAxis> axis = finestAxis(row))
        row.title = tr("%1, %2", "title and dates").arg(row.title, DateText(axis->year).range(days));
    row_ = std::move(row);
}

ChartExport::ChartExport(DiagramRow row, int width, const QFont& font)
    : font_(inPixels(font)), palette_(paperPalette()) {
    size_ = QSize(width, qCeil(preferredHeight(row, width, font_))).grownBy(margins);
    row_ = std::move(row);
}

QImage ChartExport::image() const {
    QImage image(2 * size_, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    paint(image);
    return image;
}

QByteArray ChartExport::svg() const {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size_);
    generator.setViewBox(QRect(QPoint(), size_));
    paint(generator);
    return buffer.data();
}

QString ChartExport::tabSeparated() const {
    return table('\t', "\n", QLocale());
}

QString ChartExport::csv() const {
    return table(',', "\r\n", QLocale::c());
}

void ChartExport::save(const QString& path, Format format) const {
    QBuffer bytes;
    if (format == Format::Png)
        image().save(&bytes, "PNG");
    else // Excel reads "°C" and "€" as UTF-8 only after a byte order mark.
        bytes.setData(format == Format::Svg ? svg() : "\xEF\xBB\xBF" + csv().toUtf8());
    writeFile(path, bytes.data());
}

QString ChartExport::table(QChar separator, const QString& lineEnd, QLocale locale) const {
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString minus = locale.negativeSign(); // spreadsheets do not read the typographic one of some locales
    const auto* charts = std::get_if<ChartRow>(&row_);
    const Table data = charts != nullptr ? tableOfCharts(*charts) : tableOf(std::get<DiagramRow>(row_));
    QString text;
    const auto addLine = [&](const std::vector<Cell>& cells) {
        QStringList fields;
        for (const Cell& cell : cells) {
            if (const auto* number = std::get_if<Number>(&cell))
                fields +=
                    std::isnan(number->value) ? QString() : locale.toString(number->value, 'g', 10).replace(minus, "-");
            else
                fields += textField(std::get<QString>(cell), separator);
        }
        text += fields.join(separator) + lineEnd;
    };
    addLine({data.headings.begin(), data.headings.end()});
    std::ranges::for_each(data.rows, addLine);
    return text;
}

Table ChartExport::tableOfCharts(const ChartRow& row) const {
    const std::optional<TimeAxis> axis = finestAxis(row);
    Table data{row.title, {axis ? tr("Time") : tr("Category")}};
    for (const Chart& chart : row.charts) {
        for (const Trace& trace : chart.traces)
            data.headings += heading(row, chart, trace);
    }
    for (const Place& place : axis ? stepsIn(*axis, days_) : categoriesOf(row)) {
        std::vector<Cell>& cells = data.rows.emplace_back(1, place.name);
        for (const Chart& chart : row.charts) {
            const auto* own = std::get_if<TimeAxis>(&chart.domain);
            const int index = static_cast<int>(place.position * (own != nullptr ? own->stepsPerDay() : 1));
            for (const Trace& trace : chart.traces)
                cells.emplace_back(Number{drawnValue(trace, index)});
        }
    }
    return data;
}

QString ChartExport::heading(const ChartRow& row, const Chart& chart, const Trace& trace) {
    QString text = trace.name;
    const auto isUpwardTwin = [&](const Trace& other) {
        return other.name == trace.name && other.mark == Mark::StackUp;
    };
    if (trace.mark == Mark::StackDown && std::any_of(chart.traces.begin(), chart.traces.end(), isUpwardTwin))
        text = tr("%1 discharge").arg(text);
    if (row.charts.size() > 1 && !chart.title.isEmpty())
        text = tr("%1: %2", "chart and trace").arg(chart.title, text);
    return chart.unit.isEmpty() ? text : tr("%1 (%2)", "name and unit").arg(text, chart.unit);
}

void ChartExport::paint(QPaintDevice& device) const {
    QPainter painter(&device);
    const QRect page(QPoint(), size_);
    painter.fillRect(page, palette_.color(QPalette::Base));
    painter.setFont(font_);
    if (const auto* charts = std::get_if<ChartRow>(&row_))
        paintChartRow(painter, page - margins, *charts, days_, palette_);
    else
        paintDiagramRow(painter, page - margins, std::get<DiagramRow>(row_), palette_);
}

} // namespace hearthplan::ui
