#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr double defaultFloorAreaM2 = 150;
constexpr Range apertureRangeM2{0, 100'000};

const FieldTable<Faces<double>>& solarApertureTable() {
    static const auto table = [] {
        auto t = facesTable<double>("m²", apertureRangeM2,
                                    Text::tr("Window area × glazed share × g-value × shading, facing this way."));
        const std::array typicalM2{1.4, 2.1, 4.2, 2.1, 0.0};
        for (std::size_t face = 0; face < typicalM2.size(); ++face) {
            t.fields[face].derived(
                Text::tr("%1 per 150 m² of floor, or 0 if another face is given").arg(typicalM2[face]),
                [typical = typicalM2[face]](const Record& record) { return record.values().empty() ? typical : 0; });
        }
        t.isEnteredAsWhole = true;
        return t;
    }();
    return table;
}

const FieldTable<Faces<double>>& opaqueApertureTable() {
    static const auto table = [] {
        auto t =
            facesTable<double>("m²", apertureRangeM2,
                               Text::tr("Area × absorptance × outer surface resistance × U-value, facing this way."));
        for (Field& field : t.fields)
            field.byDefault(0.0);
        return t;
    }();
    return table;
}

void addHeatLosses(FieldTable<Building>& t) {
    const auto perFloorArea = [](Field& field, double wattsPerM2K) {
        field.derived(Text::tr("%1 × floor area").arg(wattsPerM2K), [wattsPerM2K](const Record& record) {
            return wattsPerM2K * numberIn(record, "floor_area_m2", defaultFloorAreaM2);
        });
    };
    constexpr Range rangeWK{0, 10'000'000};
    perFloorArea(t.add(&Building::hOpaqueWK, "h_opaque_w_k", Text::tr("Walls, roof, floor"), "W/K", rangeWK,
                       Text::tr("The sum of U-value × area over the opaque envelope, with thermal bridges.")),
                 0.8);
    perFloorArea(t.add(&Building::hWindowWK, "h_window_w_k", Text::tr("Windows"), "W/K", rangeWK,
                       Text::tr("The sum of U-value × area over windows and doors.")),
                 0.3);
    perFloorArea(t.add(&Building::hVentilationWK, "h_ventilation_w_k", Text::tr("Ventilation"), "W/K", rangeWK,
                       Text::tr("0.34 × air changes per hour × volume, less any heat recovery.")),
                 0.4);
}

void addZoneConstants(FieldTable<Building>& t) {
    t.add(&Building::innerAreaFactor, "inner_area_factor", Text::tr("Inner area factor"), "", {1, 10},
          Text::tr("All surfaces that face the rooms, per floor area."))
        .byDefault(4.5)
        .advanced();
    t.add(&Building::hAirSurfaceWM2K, "h_air_surface_w_m2k", Text::tr("Air to surface"), "W/(m² K)", {0.5, 50},
          Text::tr("Heat transfer between the air and the inner surfaces."))
        .byDefault(3.45)
        .advanced();
    t.add(&Building::hSurfaceMassWM2K, "h_surface_mass_w_m2k", Text::tr("Surface to mass"), "W/(m² K)", {0.5, 50},
          Text::tr("Heat transfer between the inner surfaces and the mass."))
        .byDefault(9.1)
        .advanced();
    t.add(&Building::skyLossW, "sky_loss_w", Text::tr("Loss to the sky"), "W", {0, 10'000'000},
          Text::tr("Extra radiation to the sky: the sum of view factor × outer surface resistance × U-value × area × "
                   "radiative coefficient × 11 K."))
        .byDefault(0.0)
        .advanced();
    const Text angleHelp =
        Text::tr("Direct sun through glazing is weighted by 1 + c1 θ + c2 θ² + c3 θ³, with the angle "
                 "of incidence θ in radians. It has no effect on façade series of your own.");
    t.add(&Building::glazingAngle1, "glazing_angle_c1", Text::tr("Glazing angle c1"), "", {-5, 5}, angleHelp)
        .byDefault(0.0)
        .advanced();
    t.add(&Building::glazingAngle2, "glazing_angle_c2", Text::tr("Glazing angle c2"), "", {-5, 5}, angleHelp)
        .byDefault(0.0)
        .advanced();
    t.add(&Building::glazingAngle3, "glazing_angle_c3", Text::tr("Glazing angle c3"), "", {-5, 5}, angleHelp)
        .byDefault(0.0)
        .advanced();
    t.add(&Building::initialMassC, "initial_mass_c", Text::tr("Mass at the start"), "°C", {-50, 60},
          Text::tr("The temperature of the mass on 1 January."))
        .ifEmpty(Text::tr("steady state"))
        .advanced();
}

} // namespace

const FieldTable<Building>& buildingTable() {
    static const auto table = [] {
        FieldTable<Building> t;
        t.add(&Building::floorAreaM2, "floor_area_m2", Text::tr("Floor area"), "m²", {1, 1'000'000},
              Text::tr("The heated floor area of all storeys."))
            .byDefault(defaultFloorAreaM2);
        addHeatLosses(t);
        t.add(&Building::capacityJM2K, "capacity_j_m2k", Text::tr("Thermal mass"), "J/(m² K)", {10'000, 2'000'000},
              Text::tr("Per floor area: 110,000 for timber, 165,000 for medium and 260,000 for heavy construction."))
            .byDefault(165'000);
        t.add(&Building::massAreaFactor, "mass_area_factor", Text::tr("Mass area factor"), "", {0.5, 10},
              Text::tr("The surface of the mass, per floor area: 2.5 up to medium and 3 for heavy construction."))
            .byDefault(2.5)
            .advanced();
        t.add(&Building::internalGainsWM2, "internal_gains_w_m2", Text::tr("Internal gains"), "W/m²", {0, 500},
              Text::tr("Heat from people and appliances."))
            .byDefault(3)
            .advanced();
        t.add(&Building::shadingAboveC, "shading_from_c", Text::tr("Shade from"), "°C", {-50, 100},
              Text::tr("The occupants lower the blinds at this outdoor temperature."))
            .byDefault(30)
            .advanced();
        t.add(&Building::shadedShare, "shaded_share", Text::tr("Shaded share"), "", share,
              Text::tr("The share of the sun that the blinds keep out."))
            .byDefault(0.5)
            .advanced();
        addZoneConstants(t);
        t.addPart(&Building::solarApertureM2, "solar_aperture_m2", Text::tr("Sun through windows"), Presence::Always,
                  solarApertureTable());
        t.addPart(&Building::opaqueApertureM2, "opaque_aperture_m2", Text::tr("Sun on walls and roof"),
                  Presence::Always, opaqueApertureTable())
            .isAdvanced = true;
        t.addRule({"h_opaque_w_k", "mass_area_factor", "h_surface_mass_w_m2k"}, [](const Building& building) {
            const double limitWK = building.hSurfaceMassWM2K * building.massAreaFactor * building.floorAreaM2;
            return building.hOpaqueWK < limitWK
                       ? Text()
                       : Text::tr(
                             "must be below %1 W/K, the heat transfer between surfaces and mass at this floor area")
                             .arg(limitWK);
        });
        t.addRule({"mass_area_factor", "inner_area_factor"}, [](const Building& building) {
            return building.massAreaFactor <= building.innerAreaFactor
                       ? Text()
                       : Text::tr("must be at most the inner area factor, %1").arg(building.innerAreaFactor);
        });
        return t;
    }();
    return table;
}

} // namespace hearthplan
