#include "ui/report/blocks.h"

#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

namespace hearthplan::ui::print {
namespace {

Block heading(const QString& number, const QString& title, const QFont& font, double width) {
    const double indent = number.isEmpty() ? 0 : widthOf(number, font) + 0.6 * font.pixelSize();
    const Paragraph numeral(number, font, width);
    const Paragraph words(title, font, width - indent, 3);
    return {.height = std::max(words.height(), words.lineHeight()),
            .paint =
                [=](QPainter& painter, const Slot&) {
                    numeral.paint(painter, {}, accent);
                    words.paint(painter, {indent, 0}, deepAccent);
                },
            .keepsWithNext = true};
}

} // namespace

Block textBlock(const QString& text, const QFont& font, const QColor& colour, double width, int mostLines) {
    const Paragraph paragraph(text, font, width, mostLines);
    return {paragraph.height(), [=](QPainter& painter, const Slot&) { paragraph.paint(painter, {}, colour); }, 8};
}

Block chapterHeading(const QString& number, const QString& title, double width) {
    Block block = heading(number, title, fontOf(27, QFont::DemiBold), width);
    block.height += 16;
    block.paint = [paintWords = block.paint, width](QPainter& painter, const Slot& slot) {
        paintWords(painter, slot);
        painter.fillRect(QRectF(0, slot.height - 7, width, 1.5), accent);
    };
    block.gapAbove = 48;
    block.start = Block::Start::Chapter;
    block.bookmark = {number, title, true};
    return block;
}

Block sectionHeading(const QString& number, const QString& title, double width) {
    Block block = heading(number, title, fontOf(17, QFont::DemiBold), width);
    block.gapAbove = 24;
    block.bookmark = {number, title, false};
    return block;
}

Blocks paragraphBlocks(const QString& text, double width) {
    constexpr int mostLines = 10'000;
    const QFont font = fontOf(bodySize);
    Blocks blocks;
    for (const QString& words : text.split(u'\n', Qt::SkipEmptyParts)) {
        const QStringList lines = Paragraph(words, font, width, mostLines).lines();
        for (qsizetype index = 0; index < lines.size(); ++index) {
            Block& line = blocks.emplace_back(textBlock(lines[index], font, textColour, 2 * width));
            line.gapAbove = index == 0 ? 8 : 0;
            // No single line is left alone at the foot or the top of a page.
            line.keepsWithNext = index + 1 < lines.size() && (index == 0 || index + 2 == lines.size());
        }
    }
    return blocks;
}

Blocks noticeBlocks(const QStringList& notices, double width) {
    constexpr double padding = 6;
    Blocks blocks;
    for (const QString& notice : notices) {
        const Paragraph words(notice, fontOf(12), width - 28);
        const auto paint = [=](QPainter& painter, const Slot& slot) {
            painter.fillRect(QRectF(0, 0, width, slot.height), QColor(0xfdf6e3));
            painter.fillRect(QRectF(0, 0, 3, slot.height), QColor(0xe0a526));
            words.paint(painter, {14, padding}, textColour);
        };
        blocks.push_back({words.height() + 2 * padding, paint, blocks.empty() ? 14.0 : 3.0});
    }
    return blocks;
}

} // namespace hearthplan::ui::print
