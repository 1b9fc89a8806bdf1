#include "ui/report/blocks.h"

#include "ui/report/page_style.h"

namespace hearthplan::ui::print {

Blocks sectionBlocks(const Section& section, const Study& study, QSizeF body) {
    Blocks blocks = paragraphBlocks(section.text, body.width());
    const std::size_t lineCount = blocks.size();
    if (section.map)
        append(blocks, mapBlocks(*section.map, study, body.width()));
    for (const DiagramRow& row : section.diagrams)
        append(blocks, diagramBlocks(row, body));
    append(blocks, chartBlocks(section.charts, section.opensOnWholeYear, body.width()));
    for (const Table& table : section.tables)
        append(blocks, tableBlocks(table, body.width()));
    // A short introduction stays with what it introduces.
    constexpr std::size_t mostIntroducingLines = 4;
    for (std::size_t line = 0; lineCount <= mostIntroducingLines && lineCount < blocks.size() && line < lineCount;
         ++line)
        blocks[line].keepsWithNext = true;
    return blocks;
}

Blocks chapterBlocks(const Chapter& chapter, const QString& number, const Study& study, QSizeF body) {
    const Presentation& content = chapter.content;
    Blocks blocks{chapterHeading(number, chapter.title, body.width())};
    if (chapter.startsPage)
        blocks.front().start = Block::Start::NewPage;
    if (!content.headline.isEmpty()) {
        blocks.push_back(textBlock(content.headline, fontOf(15), textColour, body.width()));
        blocks.back().keepsWithNext = true;
    }
    append(blocks, figureCards(content.keyFigures, body.width()));
    append(blocks, noticeBlocks(content.notices, body.width()));

    for (int count = 0; const Section& section : content.sections) {
        Blocks shown = sectionBlocks(section, study, body);
        if (!shown.empty() && !section.title.isEmpty()) {
            const QString own = number.isEmpty() ? QString() : number + u'.' + QString::number(++count);
            blocks.push_back(sectionHeading(own, section.title, body.width()));
            shown.front().gapAbove = 8;
        }
        append(blocks, std::move(shown));
    }
    blocks.back().keepsWithNext = false;
    return blocks;
}

} // namespace hearthplan::ui::print
