#pragma once

#include <QString>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

class QPainter;

namespace hearthplan::ui::print {

/// The room that a block has been given.
struct Slot {
    double height = 0;
    bool opensPage = false; ///< nothing but a repeated heading stands above it
};

/// A line of the contents.
struct Bookmark {
    QString number;
    QString title;
    bool isChapter = true;
};

/// A strip of a page, as wide as its body, that is never broken. It paints from the origin.
struct Block {
    enum class Start {
        Anywhere,
        Chapter, ///< on a new page, unless that would leave much of this one empty
        NewPage,
    };

    double height = 0;
    std::function<void(QPainter&, const Slot&)> paint; ///< none for a blank
    double gapAbove = 0;                               ///< dropped at the top of a page
    bool keepsWithNext = false;
    double give = 0; ///< how much lower it may be made to fit a page
    Start start = Start::Anywhere;
    std::shared_ptr<const Block> repeatedHeading; ///< goes above it where it opens a page
    std::optional<Bookmark> bookmark;
};

using Blocks = std::vector<Block>;

inline void append(Blocks& blocks, Blocks more) {
    blocks.insert(blocks.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

} // namespace hearthplan::ui::print
