#pragma once

#include "study/presentation.h"
#include "ui/charts/day_range.h"

#include <QCoreApplication>
#include <QFont>
#include <QImage>
#include <QPalette>

namespace hearthplan::ui {

/// A row of charts or diagrams, as a picture on a light ground or as data.
class ChartExport {
    Q_DECLARE_TR_FUNCTIONS(ChartExport)

public:
    enum class Format { Png, Svg, Csv };

    /// The data are every step that touches `days`, never means, and signed as drawn. A dark palette gives way to that
    /// of paper.
    ChartExport(ChartRow row, DayRange days, QSize size, const QFont& font, const QPalette& palette);
    ChartExport(DiagramRow row, int width, const QFont& font);

    /// At twice the size.
    [[nodiscard]] QImage image() const;
    [[nodiscard]] QByteArray svg() const;
    /// Numbers follow the user's locale, for pasting into a spreadsheet.
    [[nodiscard]] QString tabSeparated() const;
    /// RFC 4180, with decimal points whatever the locale.
    [[nodiscard]] QString csv() const;

    /// Replaces the file as a whole or not at all. Throws `OutputError` if it cannot be written.
    void save(const QString& path, Format format) const;

private:
    [[nodiscard]] QString table(QChar separator, const QString& lineEnd, QLocale locale) const;
    [[nodiscard]] Table tableOfCharts(const ChartRow& row) const;
    [[nodiscard]] static QString heading(const ChartRow& row, const Chart& chart, const Trace& trace);
    void paint(QPaintDevice& device) const;

    std::variant<ChartRow, DiagramRow> row_;
    DayRange days_;
    QSize size_;
    QFont font_;
    QPalette palette_;
};

} // namespace hearthplan::ui
