#include "ui/report/report_pages.h"

#include "study/wording.h"
#include "ui/report/blocks.h"
#include "ui/report/cover.h"
#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

namespace hearthplan::ui {
namespace {

using namespace print;

Block contentsLine(const Bookmark& bookmark, const std::function<int()>& pageOf, double width) {
    constexpr double numberWidth = 32;
    constexpr double pageWidth = 50;
    const QFont font = bookmark.isChapter ? fontOf(14, QFont::DemiBold) : fontOf(bodySize);
    const double left = bookmark.isChapter ? 0 : numberWidth;
    const double indent = left + (bookmark.isChapter ? numberWidth : bookmark.number.isEmpty() ? 0 : numberWidth + 8);
    const Paragraph number(bookmark.number, font, 2 * numberWidth);
    const Paragraph title(bookmark.title, font, width - indent - pageWidth, 1);
    const auto paint = [=](QPainter& painter, const Slot& slot) {
        const QColor colour = bookmark.isChapter ? deepAccent : textColour;
        number.paint(painter, {left, 0}, bookmark.isChapter ? accent : muted);
        title.paint(painter, {indent, 0}, colour);
        Paragraph(QString::number(pageOf()), font, width).paint(painter, {}, colour, Qt::AlignRight);
        const double start = indent + widthOf(title.lines().value(0), font) + 8;
        painter.fillRect(QRectF(start, slot.height - 6, std::max(0.0, width - 28 - start), 0.6), rule);
    };
    return {title.lineHeight(), paint, bookmark.isChapter ? 11.0 : 1.0};
}

/// `pages` is read when the lines are painted, and by then has an entry for each bookmark.
Blocks contentsOf(const Blocks& blocks, const std::vector<int>& pages, QSizeF body) {
    const auto linesOf = [&](bool withSections) {
        Blocks lines{chapterHeading({}, translated(Text::tr("Contents")), body.width())};
        lines.front().bookmark.reset();
        for (std::size_t index = 0; const Block& block : blocks) {
            if (block.bookmark && (withSections || block.bookmark->isChapter))
                lines.push_back(contentsLine(
                    *block.bookmark, [&pages, index] { return pages[index]; }, body.width()));
            index += block.bookmark ? 1 : 0;
        }
        return lines;
    };
    Blocks lines = linesOf(true);
    if (heightOf(lines) > body.height())
        lines = linesOf(false);
    return lines;
}

} // namespace

ReportPages::ReportPages(const Report& report)
    : title_(report.title), paper_(report.paper), cover_(report.cover), logo_(cover_ ? cover_->logo : QByteArray()) {
    const QSizeF body = bodyOf(paper_).size();
    Blocks text;
    for (int count = 0; const Chapter& chapter : report.chapters) {
        const QString number = report.numbersChapters ? QString::number(++count) : QString();
        append(text, chapterBlocks(chapter, number, report.study, body));
    }
    if (!text.empty())
        text.front().start = Block::Start::NewPage;
    if (report.summary) {
        Blocks summary = summaryBlocks(*report.summary, report.study, body);
        append(summary, std::move(text));
        text = std::move(summary);
    }

    // A short report needs no contents, which would be a nearly empty page.
    constexpr int fewestListed = 6;
    const auto isListed = [](const Block& block) { return block.bookmark.has_value(); };
    if (report.hasContents && std::ranges::count_if(text, isListed) >= fewestListed)
        blocks_ = contentsOf(text, bookmarkedPages_, body);
    append(blocks_, std::move(text));

    pages_ = paginate(blocks_, body.height());
    for (int number = cover_ ? 2 : 1; const PlacedPage& page : pages_) {
        for (const PlacedBlock& placed : page) {
            if (isListed(*placed.block))
                bookmarkedPages_.push_back(number);
        }
        ++number;
    }
}

int ReportPages::count() const {
    return static_cast<int>(pages_.size()) + (cover_ ? 1 : 0);
}

void ReportPages::paint(QPainter& painter, int page) const {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (cover_ && page == 0) {
        paintCover(painter, paper_, title_, *cover_, logo_);
    } else {
        for (const PlacedBlock& placed : pages_[page - (cover_ ? 1 : 0)]) {
            painter.save();
            painter.translate(bodyOf(paper_).topLeft() + QPointF(0, placed.top));
            if (placed.block->paint)
                placed.block->paint(painter, placed.slot);
            painter.restore();
        }
        paintFoot(painter, page);
    }
    painter.restore();
}

void ReportPages::paintFoot(QPainter& painter, int page) const {
    const QRectF body = bodyOf(paper_);
    const QPointF start(body.left(), body.bottom() + 30);
    painter.fillRect(QRectF(start.x(), start.y() - 6, body.width(), 0.6), rule);
    QStringList words{title_, cover_ ? cover_->client : QString()};
    words.removeAll(QString());
    const QFont font = fontOf(smallSize);
    Paragraph(words.join(QStringLiteral(" · ")), font, body.width() - 130, 1).paint(painter, start, muted);
    Paragraph(translated(Text::tr("Page %1 of %2").arg(page + 1).arg(count())), font, body.width())
        .paint(painter, start, muted, Qt::AlignRight);
}

} // namespace hearthplan::ui
