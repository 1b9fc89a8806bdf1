#include "model/footprint.h"

#include "model/digest.h"

namespace hearthplan {

Footprint::Footprint(Outline outline) : outline_(std::make_shared<Outline>(std::move(outline))) {
    Digest digest;
    for (const GeoPolygon& part : *outline_)
        digest.addBits(part.courtyards.size());
    forEachRing(*outline_, [&](const GeoRing& ring) {
        digest.addBits(ring.size());
        for (const GeoPoint corner : ring)
            digest.add(corner.longitudeDeg).add(corner.latitudeDeg);
    });
    digest_ = digest.value();
}

} // namespace hearthplan
