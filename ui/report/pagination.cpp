#include "ui/report/pagination.h"

#include <algorithm>

namespace hearthplan::ui::print {
namespace {

// As shares of a page.
constexpr double leastFill = 0.25;
constexpr double mostFillBeforeChapter = 0.55;

using Run = std::span<const Block>;

/// Past the last block that keeps with the one at `first`. A chain that no page holds is broken up.
std::size_t endOfChain(Run run, std::size_t first, double pageHeight) {
    std::size_t end = first + 1;
    while (end < run.size() && run[end - 1].keepsWithNext &&
           heightOf(run.subspan(first, end + 1 - first), 1) <= pageHeight)
        ++end;
    return end;
}

std::vector<std::size_t> pageStartsOf(Run run, double pageHeight) {
    std::vector<std::size_t> starts{0};
    for (std::size_t next = 0; next < run.size();) {
        const std::size_t end = endOfChain(run, next, pageHeight);
        const Run page = run.subspan(starts.back());
        const bool isFull = heightOf(page.first(end - starts.back()), 1) > pageHeight;
        const bool isWellUsed = heightOf(page.first(next - starts.back())) > mostFillBeforeChapter * pageHeight;
        if (next > starts.back() && (isFull || (run[next].start == Block::Start::Chapter && isWellUsed)))
            starts.push_back(next);
        next = end;
    }
    return starts;
}

/// A last page that would be nearly empty joins the one before it, or takes some of that one's blocks.
void fillLastPage(Run run, std::vector<std::size_t>& starts, double pageHeight) {
    if (starts.size() < 2 || heightOf(run.subspan(starts.back())) >= leastFill * pageHeight)
        return;
    const std::size_t before = starts[starts.size() - 2];
    if (heightOf(run.subspan(before), 1) <= pageHeight) {
        starts.pop_back();
        return;
    }
    for (std::size_t start = starts.back() - 1; start > before; --start) {
        if (heightOf(run.subspan(start), 1) > pageHeight ||
            heightOf(run.subspan(before, start - before)) < leastFill * pageHeight)
            return;
        if (!run[start - 1].keepsWithNext)
            starts.back() = start;
        if (heightOf(run.subspan(starts.back())) >= leastFill * pageHeight)
            return;
    }
}

PlacedPage place(Run blocks, double pageHeight) {
    const double natural = heightOf(blocks);
    const double give = natural - heightOf(blocks, 1);
    const double squeeze = give > 0 ? std::clamp((natural - pageHeight) / give, 0.0, 1.0) : 0;
    PlacedPage page;
    double top = 0;
    const auto put = [&](const Block& block, bool opensPage) {
        top += opensPage ? 0 : block.gapAbove;
        page.push_back({&block, top, {block.height - squeeze * block.give, opensPage}});
        top += page.back().slot.height;
    };
    if (blocks.front().repeatedHeading)
        put(*blocks.front().repeatedHeading, true);
    for (const Block& block : blocks)
        put(block, &block == blocks.data());
    return page;
}

} // namespace

double heightOf(std::span<const Block> blocks, double squeeze) {
    if (blocks.empty())
        return 0;
    const Block& first = blocks.front();
    double height = (first.repeatedHeading ? first.repeatedHeading->height : 0) - first.gapAbove;
    for (const Block& block : blocks)
        height += block.gapAbove + block.height - squeeze * block.give;
    return height;
}

std::vector<PlacedPage> paginate(const Blocks& blocks, double pageHeight) {
    std::vector<PlacedPage> pages;
    for (Run rest = blocks; !rest.empty();) {
        const auto end = std::ranges::find(rest.begin() + 1, rest.end(), Block::Start::NewPage, &Block::start);
        const Run run(rest.begin(), end);
        std::vector<std::size_t> starts = pageStartsOf(run, pageHeight);
        fillLastPage(run, starts, pageHeight);
        starts.push_back(run.size());
        for (std::size_t page = 0; page + 1 < starts.size(); ++page)
            pages.push_back(place(run.subspan(starts[page], starts[page + 1] - starts[page]), pageHeight));
        rest = rest.subspan(run.size());
    }
    return pages;
}

} // namespace hearthplan::ui::print
