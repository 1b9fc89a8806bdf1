#pragma once

#include "geo/local_frame.h"
#include "model/text.h"

#include <functional>

// Outlines as things to draw and change.
namespace hearthplan {

/// Why an outline cannot be a building's; empty if it can.
Text faultOfOutline(const Outline& outline);

/// What is left of `outline` once `cut` is taken out: a courtyard, a notch, or two parts. Both must be sound.
Outline without(const Outline& outline, const Outline& cut);

/// Each corner moved by `move`, in the metres of `frame`.
Outline transformed(Outline outline, const LocalFrame& frame, const std::function<Point(Point)>& move);

} // namespace hearthplan
