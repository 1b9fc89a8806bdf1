#pragma once

#include "study/presentation.h"

#include <QColor>
#include <QPalette>

namespace hearthplan::ui {

/// The colour of `hue` on the palette's Base. After Okabe and Ito (2008) and Tol (2021), for colour-blind readers.
QColor colourOf(Hue hue, const QPalette& palette);

/// An opaque grey between the palette's Base (0) and its Text (1).
QColor ink(double strength, const QPalette& palette);

inline constexpr double gridInk = 0.09;
inline constexpr double ruleInk = 0.2;
inline constexpr double labelInk = 0.66;

} // namespace hearthplan::ui
