#pragma once

#include "model/building.h"
#include "model/exposure.h"
#include "model/footprint.h"

namespace hearthplan {

/// A building as its neighbours meet it.
struct Solid {
    Footprint footprint; ///< empty for a household that is not on the map
    double eavesM = 0;
    double shadeHeightM = 0; ///< that of a box which casts about the same shade
    bool isHeated = false;

    bool operator==(const Solid&) const = default;
};

struct Walls {
    Faces<double> outdoorM2; ///< windows included
    double sharedM2 = 0;     ///< against heated neighbours
    /// Across the longer side of the building, from 0 to 180.
    double crossAzimuthDeg = 0;

    [[nodiscard]] double outdoorTotalM2() const {
        return outdoorM2.north + outdoorM2.east + outdoorM2.south + outdoorM2.west;
    }
};

/// Buildings in relation to one another, in true metres. Immutable, and safe to share between threads.
class Neighbourhood {
public:
    explicit Neighbourhood(std::vector<Solid> solids);
    ~Neighbourhood();
    Neighbourhood(const Neighbourhood&) = delete;
    Neighbourhood& operator=(const Neighbourhood&) = delete;

    [[nodiscard]] const std::vector<Solid>& solids() const { return solids_; }

    /// A wall within half a metre of a heated neighbour is shared, up to the lower of the two eaves.
    [[nodiscard]] Walls wallsOf(int index) const;
    /// With the shade of all buildings within 80 m, and of its own wings.
    [[nodiscard]] Exposure exposureOf(int index) const;
    /// Changes whenever either of the two may.
    [[nodiscard]] std::uint64_t digestAround(int index) const;

private:
    struct Wall;
    struct Index;

    [[nodiscard]] std::vector<int> neighboursOf(int index, double withinM) const;
    [[nodiscard]] std::vector<Wall> measureWalls(int index) const;

    std::vector<Solid> solids_;
    std::unique_ptr<Index> index_;
};

} // namespace hearthplan
