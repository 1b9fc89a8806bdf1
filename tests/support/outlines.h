#pragma once

#include "geo/local_frame.h"
#include "study/edits.h"

namespace hearthplan::test {

/// In Potsdam, whose climate is the default.
inline const LocalFrame& testFrame() {
    static const LocalFrame frame({13.06, 52.38});
    return frame;
}

inline GeoRing ringOf(std::initializer_list<Point> corners) {
    GeoRing ring;
    for (const Point corner : corners)
        ring.push_back(testFrame().toDegrees(corner));
    return ring;
}

inline Outline box(double x, double y, double width, double depth) {
    return {{ringOf({{x, y}, {x + width, y}, {x + width, y + depth}, {x, y + depth}})}};
}

/// Flat-roofed, with storeys of 3 m.
inline Record building(const Outline& outline, double storeys, const Record& construction = {}) {
    Record entries;
    entries.addPart("geometry", {{"outline", Footprint(outline)},
                                 {"storeys", storeys},
                                 {"storey_height_m", 3.0},
                                 {"roof", std::string("flat")}});
    entries.addPart("construction", construction);
    return entries;
}

inline Study studyOf(std::initializer_list<Record> buildings, const Record& site = {}) {
    HouseholdAdder adder(site);
    for (const Record& entries : buildings)
        adder.addNew("B", entries);
    return Study(adder.study());
}

} // namespace hearthplan::test
