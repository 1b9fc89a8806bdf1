#pragma once

#include "report/report.h"
#include "ui/report/block.h"

#include <QColor>
#include <QFont>
#include <QSizeF>

// The parts of a report as blocks. They keep copies of what they show. `body` is the size of a page's body.
namespace hearthplan::ui::print {

Block textBlock(const QString& text, const QFont& font, const QColor& colour, double width, int mostLines = 30);
Block chapterHeading(const QString& number, const QString& title, double width);
Block sectionHeading(const QString& number, const QString& title, double width);
/// A paragraph for each line of the text. Long ones may break across pages.
Blocks paragraphBlocks(const QString& text, double width);
Blocks noticeBlocks(const QStringList& notices, double width);

Blocks figureCards(const std::vector<KeyFigure>& figures, double width);
Blocks tableBlocks(const Table& table, double width);

/// Time charts show the whole year or else a week each of January and July. Pending ones are left out.
Blocks chartBlocks(const std::vector<ChartRow>& rows, bool showsWholeYear, double width);
Blocks diagramBlocks(const DiagramRow& row, QSizeF body);
/// Nothing for a study without outlines.
Blocks mapBlocks(const MapColours& colours, const Study& study, double width);

/// Without its title.
Blocks sectionBlocks(const Section& section, const Study& study, QSizeF body);
Blocks chapterBlocks(const Chapter& chapter, const QString& number, const Study& study, QSizeF body);

/// They fit one page.
Blocks summaryBlocks(const SummaryPage& summary, const Study& study, QSizeF body);

} // namespace hearthplan::ui::print
