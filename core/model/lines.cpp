#include "model/lines.h"

#include "model/digest.h"

namespace hearthplan {

Lines::Lines(std::vector<GeoLine> lines) : lines_(std::make_shared<std::vector<GeoLine>>(std::move(lines))) {
    Digest digest;
    for (const GeoLine& line : *lines_) {
        digest.addBits(line.size());
        for (const GeoPoint point : line)
            digest.add(point.longitudeDeg).add(point.latitudeDeg);
    }
    digest_ = digest.value();
}

} // namespace hearthplan
