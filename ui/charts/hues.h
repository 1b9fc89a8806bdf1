#pragma once

#include "study/presentation.h"

#include <QColor>
#include <QPalette>

class QPainter;

namespace hearthplan::ui {

inline bool hasDarkBase(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

/// The colour of `hue` on the palette's Base. After Okabe and Ito (2008) and Tol (2021), for colour-blind readers.
QColor colourOf(Hue hue, const QPalette& palette);

/// An opaque grey between the palette's Base (0) and its Text (1).
QColor ink(double strength, const QPalette& palette);

/// From `from` (0) to `to` (1).
QColor mixed(const QColor& from, const QColor& to, double share);

/// Dark on white, for pictures that leave the window, whatever its theme.
QPalette paperPalette();

/// A whole number of device pixels, so that all rules are equally thick at 125 % or 150 %.
double ruleWidth(const QPainter& painter);

inline constexpr double gridInk = 0.09;
inline constexpr double ruleInk = 0.2;
inline constexpr double labelInk = 0.66;

} // namespace hearthplan::ui
