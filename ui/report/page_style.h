#pragma once

#include "model/report_settings.h"

#include <QFont>
#include <QPageSize>
#include <QPalette>

// How paper looks, whatever the window's theme. Lengths are in units, of which 13 make type of 9 pt.
namespace hearthplan::ui::print {

inline constexpr int unitsPerInch = 104;

inline constexpr QColor accent{0x0f, 0x76, 0x6e};
inline constexpr QColor deepAccent{0x0c, 0x3f, 0x3e};
inline constexpr QColor textColour{0x1c, 0x25, 0x29};
inline constexpr QColor muted{0x5a, 0x68, 0x6f};
inline constexpr QColor rule{0xd9, 0xdf, 0xe1};
inline constexpr QColor tint{0xf1, 0xf6, 0xf6};

inline constexpr int bodySize = 13;
inline constexpr int smallSize = 11;
inline constexpr int pictureSize = 12;

QFont fontOf(int size, QFont::Weight weight = QFont::Normal);
QPalette lightPalette();

QPageSize pageSizeOf(Paper paper);
QSizeF sizeOf(Paper paper);
/// The page without its margins and foot.
QRectF bodyOf(Paper paper);

} // namespace hearthplan::ui::print
