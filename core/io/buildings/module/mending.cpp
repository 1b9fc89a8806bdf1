#include "io/buildings/module/library.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <algorithm>

namespace hearthplan::geodata {
namespace {

constexpr double gridDeg = 1e-8;     // about a millimetre
constexpr double hairlineDeg = 1e-7; // about a centimetre

class Geos {
public:
    struct Release {
        GEOSContextHandle_t context;
        void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
    };
    using Geometry = std::unique_ptr<GEOSGeometry, Release>;

    Geos() = default;
    ~Geos() { GEOS_finish_r(context_); }
    Geos(const Geos&) = delete;
    Geos& operator=(const Geos&) = delete;

    [[nodiscard]] Geometry polygon(std::span<const Ring> rings) const {
        std::vector<GEOSGeometry*> made;
        for (const Ring& ring : rings) {
            const auto size = static_cast<unsigned>(ring.size());
            GEOSCoordSequence* points = GEOSCoordSeq_create_r(context_, size + 1, 2);
            for (unsigned i = 0; i <= size; ++i)
                GEOSCoordSeq_setXY_r(context_, points, i, ring[i % size].x, ring[i % size].y);
            made.push_back(GEOSGeom_createLinearRing_r(context_, points));
        }
        return own(
            GEOSGeom_createPolygon_r(context_, made[0], made.data() + 1, static_cast<unsigned>(made.size()) - 1));
    }

    [[nodiscard]] Geometry gathered(std::vector<Geometry> members, int type) const {
        std::vector<GEOSGeometry*> released(members.size());
        std::ranges::transform(members, released.begin(), [](Geometry& member) { return member.release(); });
        return own(GEOSGeom_createCollection_r(context_, type, released.data(), static_cast<unsigned>(members.size())));
    }

    [[nodiscard]] bool isValid(const Geometry& geometry) const { return GEOSisValid_r(context_, geometry.get()) == 1; }

    /// Outer rings add and holes take away, however they cross; what has no area goes.
    [[nodiscard]] Geometry madeValid(const Geometry& geometry) const {
        GEOSMakeValidParams* method = GEOSMakeValidParams_create_r(context_);
        GEOSMakeValidParams_setMethod_r(context_, method, GEOS_MAKE_VALID_STRUCTURE);
        GEOSMakeValidParams_setKeepCollapsed_r(context_, method, 0);
        GEOSGeometry* valid = GEOSMakeValidWithParams_r(context_, geometry.get(), method);
        GEOSMakeValidParams_destroy_r(context_, method);
        return own(valid);
    }

    [[nodiscard]] Geometry united(std::vector<Geometry> members) const {
        const Geometry all = gathered(std::move(members), GEOS_GEOMETRYCOLLECTION);
        return own(GEOSUnaryUnion_r(context_, all.get()));
    }

    [[nodiscard]] Geometry eitherButNotBoth(const Geometry& one, const Geometry& other) const {
        return own(GEOSSymDifference_r(context_, one.get(), other.get()));
    }

    /// Closes the cracks between a model's faces, and drops the points that they leave along a straight wall.
    [[nodiscard]] Geometry welded(Geometry geometry) const {
        for (const double widthDeg : {hairlineDeg, -hairlineDeg}) {
            geometry = own(GEOSBufferWithStyle_r(context_, geometry.get(), widthDeg, 1, GEOSBUF_CAP_SQUARE,
                                                 GEOSBUF_JOIN_MITRE, 20));
        }
        return madeValid(own(GEOSTopologyPreserveSimplify_r(context_, geometry.get(), gridDeg)));
    }

    /// Valid still, and with no two points closer than the grid.
    [[nodiscard]] Geometry snapped(const Geometry& geometry) const {
        return own(GEOSGeom_setPrecision_r(context_, geometry.get(), gridDeg, 0));
    }

    void addTo(Outline& outline, const GEOSGeometry* geometry) const {
        const int type = GEOSGeomTypeId_r(context_, geometry);
        if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
            for (int i = 0; i < GEOSGetNumGeometries_r(context_, geometry); ++i)
                addTo(outline, GEOSGetGeometryN_r(context_, geometry, i));
        } else if (type == GEOS_POLYGON && GEOSisEmpty_r(context_, geometry) == 0) {
            GeoPolygon& part = outline.emplace_back();
            part.outer = pointsOf(GEOSGetExteriorRing_r(context_, geometry));
            for (int i = 0; i < GEOSGetNumInteriorRings_r(context_, geometry); ++i)
                part.courtyards.push_back(pointsOf(GEOSGetInteriorRingN_r(context_, geometry, i)));
        }
    }

private:
    [[nodiscard]] Geometry own(GEOSGeometry* geometry) const {
        if (geometry == nullptr)
            throw std::runtime_error("GEOS");
        return {geometry, Release{context_}};
    }

    [[nodiscard]] GeoRing pointsOf(const GEOSGeometry* ring) const {
        const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(context_, ring);
        unsigned size = 0;
        GEOSCoordSeq_getSize_r(context_, sequence, &size);
        GeoRing points(std::max(size, 1U) - 1);
        for (unsigned i = 0; i < points.size(); ++i)
            GEOSCoordSeq_getXY_r(context_, sequence, i, &points[i].longitudeDeg, &points[i].latitudeDeg);
        return points;
    }

    GEOSContextHandle_t context_ = GEOS_init_r();
};

} // namespace

MendedShape Library::mend(const Shape& shape, Assembly assembly) const {
    const Geos geos;
    const auto polygons = [&] {
        std::vector<Geos::Geometry> made(shape.size());
        std::ranges::transform(shape, made.begin(), [&](const Face& face) { return geos.polygon(face); });
        return made;
    };
    MendedShape mended;
    Geos::Geometry whole = geos.gathered(polygons(), GEOS_MULTIPOLYGON);
    if ((assembly == Assembly::Surfaces && shape.size() > 1) || !geos.isValid(whole)) {
        mended.flaw = assembly == Assembly::Parts ? Flaw::OverlappingParts : Flaw::None;
        std::vector<Geos::Geometry> faces = polygons();
        for (Geos::Geometry& face : faces) {
            if (geos.isValid(face))
                continue;
            face = geos.madeValid(face);
            // Seen from above, a wall is never a valid polygon.
            if (assembly != Assembly::Surfaces || shape.size() == 1)
                mended.flaw = Flaw::BadRings;
        }
        if (assembly == Assembly::NestedRings) {
            whole = std::move(faces[0]);
            for (std::size_t i = 1; i < faces.size(); ++i)
                whole = geos.eitherButNotBoth(whole, faces[i]);
        } else {
            whole = geos.united(std::move(faces));
        }
        whole = geos.snapped(assembly == Assembly::Surfaces ? geos.welded(std::move(whole)) : std::move(whole));
    }
    geos.addTo(mended.outline, whole.get());
    return mended;
}

} // namespace hearthplan::geodata
