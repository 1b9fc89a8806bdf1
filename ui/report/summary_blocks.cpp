#include "ui/report/blocks.h"

#include "study/wording.h"
#include "ui/report/page_style.h"
#include "ui/report/pagination.h"

#include <cmath>

namespace hearthplan::ui::print {
namespace {

constexpr qsizetype mostNotices = 3;
constexpr int mostPictures = 3;

/// From the most room to the least.
enum class Detail { Cards, Line, Headline, OneLine };

QString lineOf(const std::vector<KeyFigure>& figures) {
    QStringList parts;
    for (const KeyFigure& figure : figures) {
        if (std::isfinite(figure.value.value))
            parts += translated(Text::tr("%1: %2 %3")
                                    .arg(figure.label.toStdString())
                                    .arg(formatted(figure.value).toStdString())
                                    .arg(figure.unit.toStdString()));
    }
    return parts.join(QStringLiteral(" · "));
}

Blocks conclusionBlocks(const Conclusion& conclusion, Detail detail, double width) {
    Blocks blocks{
        textBlock(conclusion.title, fontOf(15, QFont::DemiBold), accent, width, 1),
        textBlock(conclusion.headline, fontOf(bodySize), textColour, width, detail == Detail::OneLine ? 1 : 5)};
    blocks[0].gapAbove = detail == Detail::Cards ? 16 : 10;
    blocks[1].gapAbove = 1;
    if (detail == Detail::Cards) {
        append(blocks, figureCards(conclusion.keyFigures, width));
    } else if (detail == Detail::Line) {
        blocks.push_back(textBlock(lineOf(conclusion.keyFigures), fontOf(smallSize), muted, width, 2));
        blocks.back().gapAbove = 3;
    }
    return blocks;
}

} // namespace

Blocks summaryBlocks(const SummaryPage& summary, const Study& study, QSizeF body) {
    const auto fits = [&](Blocks blocks, const Blocks& more) {
        append(blocks, more);
        return heightOf(blocks, 1) <= body.height();
    };
    Blocks notices = noticeBlocks(summary.notices.mid(0, mostNotices), body.width());
    while (heightOf(notices) > body.height() / 6)
        notices.pop_back();

    Blocks blocks;
    for (const Detail detail : {Detail::Cards, Detail::Line, Detail::Headline, Detail::OneLine}) {
        blocks = {chapterHeading({}, translated(Text::tr("Summary")), body.width())};
        bool holdsAll = true;
        for (const Conclusion& conclusion : summary.conclusions) {
            Blocks more = conclusionBlocks(conclusion, detail, body.width());
            Blocks withNotices = more;
            append(withNotices, notices);
            holdsAll = holdsAll && fits(blocks, withNotices);
            if (holdsAll)
                append(blocks, std::move(more));
        }
        if (holdsAll)
            break;
    }

    for (int count = 0; const Section& picture : summary.pictures) {
        Blocks tail = count < mostPictures ? sectionBlocks(picture, study, body) : Blocks();
        if (tail.size() != 1)
            continue;
        tail.front().gapAbove = 22;
        append(tail, notices);
        if (fits(blocks, tail)) {
            blocks.push_back(tail.front());
            ++count;
        }
    }
    append(blocks, std::move(notices));
    blocks.front().start = Block::Start::NewPage;
    return blocks;
}

} // namespace hearthplan::ui::print
