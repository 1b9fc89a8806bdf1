#pragma once

#include "geo/local_frame.h"
#include "model/exposure.h"

#include <span>

namespace hearthplan {

/// A vertical sheet from the ground up.
struct Obstacle {
    Point from;
    Point to;
    double heightM = 0;
};

/// Adds, with `weight`, the sky that is seen from a vertical line at `place` between two heights.
void addOpenSky(SkyMask& mask, double weight, Point place, double lowM, double highM,
                std::span<const Obstacle> obstacles);

/// Clockwise from north, from 0 to 360.
double azimuthDegOf(Point direction);

} // namespace hearthplan
