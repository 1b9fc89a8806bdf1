#include "model/fields/tables.h"

namespace hearthplan {
namespace {

/// The defaults are those of a plain house of the 1990s; they matter only to an own archetype that leaves one out.
template <class T>
void addConstructionFields(FieldTable<T>& t, const Text& assumption) {
    const std::size_t first = t.fields.size();
    constexpr Range uRange{0, 10};
    const Text uHelp = Text::tr("The U-value, with any insulation.");
    const Text bHelp = Text::tr("The share of the outdoor temperature difference that lies across it; less than 1 "
                                "against the ground or an unheated space.");
    t.add(&T::uWallWM2K, "u_wall_w_m2k", Text::tr("Walls"), "W/(m² K)", uRange, uHelp).byDefault(0.5);
    t.add(&T::uRoofWM2K, "u_roof_w_m2k", Text::tr("Roof"), "W/(m² K)", uRange, uHelp).byDefault(0.35);
    t.add(&T::uFloorWM2K, "u_floor_w_m2k", Text::tr("Floor"), "W/(m² K)", uRange, uHelp).byDefault(0.5);
    t.add(&T::uWindowWM2K, "u_window_w_m2k", Text::tr("Windows"), "W/(m² K)", uRange,
          Text::tr("The U-value, with the frame."))
        .byDefault(1.8);
    t.add(&T::windowShare, "window_share", Text::tr("Window share"), "", share,
          Text::tr("Of the walls that face the outdoors."))
        .byDefault(0.17)
        .advanced();
    t.add(&T::gValue, "g_value", Text::tr("g-value"), "", share,
          Text::tr("The share of the sun that the glazing lets in."))
        .byDefault(0.6)
        .advanced();
    t.add(&T::sunlitGlassShare, "sunlit_glass_share", Text::tr("Sunlit glass"), "", share,
          Text::tr("The share of a window left after frame, slanting sun, and shade other than from buildings."))
        .byDefault(0.45)
        .advanced();
    t.add(&T::thermalBridgeWM2K, "thermal_bridge_w_m2k", Text::tr("Thermal bridges"), "W/(m² K)", {0, 2},
          Text::tr("A surcharge on the whole envelope."))
        .byDefault(0.1)
        .advanced();
    t.add(&T::bWall, "b_wall", Text::tr("Wall factor"), "", share, bHelp).byDefault(1).advanced();
    t.add(&T::bRoof, "b_roof", Text::tr("Roof factor"), "", share, bHelp).byDefault(1).advanced();
    t.add(&T::bFloor, "b_floor", Text::tr("Floor factor"), "", share, bHelp).byDefault(0.5).advanced();
    t.add(&T::airChangesPerH, "air_changes_per_h", Text::tr("Air changes"), "1/h", {0, 20},
          Text::tr("By airing and through leaks."))
        .byDefault(0.6)
        .advanced();
    t.add(&T::heatRecovery, "heat_recovery", Text::tr("Heat recovery"), "", share,
          Text::tr("The share of the ventilation loss that is recovered."))
        .byDefault(0.0)
        .advanced();
    t.add(&T::capacityJM2K, "capacity_j_m2k", Text::tr("Thermal mass"), "J/(m² K)", {10'000, 2'000'000},
          Text::tr("Per floor area."))
        .byDefault(165'000)
        .advanced();
    for (std::size_t index = first; index < t.fields.size(); ++index)
        t.fields[index].assumption = assumption;
}

} // namespace

const FieldTable<Geometry>& geometryTable() {
    static const auto table = [] {
        FieldTable<Geometry> t;
        t.add(&Geometry::storeys, "storeys", Text::tr("Storeys"), "", {0.5, 200},
              Text::tr("Heated storeys above the ground; a heated attic counts as a half."))
            .byDefault(2)
            .ifEmpty(Text::tr("from the height, or else from the outline's size"));
        t.add(&Geometry::heightM, "height_m", Text::tr("Height"), "m", {1, 1000},
              Text::tr("To the top of the roof. It sets the shade on neighbours."))
            .ifEmpty(Text::tr("from the storeys and the roof"));
        t.add(&Geometry::roof, "roof", Text::tr("Roof"),
              Text::tr("A pitched roof has its ridge along the longer side."))
            .oneOf({{std::string("pitched"), Text::tr("Pitched")}, {std::string("flat"), Text::tr("Flat")}})
            .ifEmpty(Text::tr("pitched up to 400 m² and four storeys"));
        t.add(&Geometry::storeyHeightM, "storey_height_m", Text::tr("Storey height"), "m", {2, 30},
              Text::tr("From floor to floor."))
            .byDefault(2.9)
            .ifEmpty(Text::tr("from height and storeys, or else by use"))
            .advanced();
        t.add(&Geometry::roofTiltDeg, "roof_tilt_deg", Text::tr("Roof pitch"), "°", {5, 70},
              Text::tr("Of a pitched roof."))
            .byDefault(35)
            .advanced();
        t.add(&Geometry::heatedShare, "heated_share", Text::tr("Heated share"), "", {0.05, 1},
              Text::tr("The heated floor area over outline × storeys, which includes the walls."))
            .byDefault(0.85)
            .advanced();
        t.add(&Geometry::pvRoofShare, "pv_roof_share", Text::tr("Roof share for PV"), "", share,
              Text::tr("The share of a flat roof, or of the sunnier side of a pitched one, that modules can cover."))
            .byDefault(0.7)
            .ifEmpty(Text::tr("0.7 if pitched, 0.5 if flat"))
            .advanced();
        t.add(&Geometry::pvKwPerM2, "pv_kw_per_m2", Text::tr("Module rating"), "kWp/m²", {0, 1},
              Text::tr("Peak power per module area."))
            .byDefault(0.2)
            .advanced();
        t.add(&Geometry::outline, "outline", Text::tr("Outline"),
              Text::tr("Corners as [longitude, latitude]: a ring, a list of a ring and its courtyards, or a list of "
                       "those, as in GeoJSON."))
            .ifEmpty(Text::tr("required"))
            .hidden();
        return t;
    }();
    return table;
}

const FieldTable<Fabric>& fabricTable() {
    static const auto table = [] {
        FieldTable<Fabric> t;
        t.add(&Fabric::use, "use", Text::tr("Use"),
              Text::tr("Sets the hours and loads. An unheated building only casts shade, and may carry PV."))
            .oneOf({{std::string("residential"), Text::tr("Residential")},
                    {std::string("office"), Text::tr("Office")},
                    {std::string("school"), Text::tr("School")},
                    {std::string("shop"), Text::tr("Shop")},
                    {std::string("sports_hall"), Text::tr("Sports hall")},
                    {std::string("unheated"), Text::tr("Unheated")}});
        t.add(&Fabric::yearBuilt, "year_built", Text::tr("Year built"), "", {0, 2200},
              Text::tr("Chooses the archetype's age class."))
            .ifEmpty(Text::tr("unknown"))
            .kind = FieldKind::Integer;
        t.add(&Fabric::archetype, "archetype", Text::tr("Archetype"),
              Text::tr("The code of a built-in archetype, or the name of one of the study's own."))
            .ifEmpty(Text::tr("suggested from outline, storeys and year"));
        t.add(&Fabric::retrofit, "retrofit", Text::tr("Retrofit"), Text::tr("The state of a built-in archetype."))
            .oneOf({{std::string("as_built"), Text::tr("As built")},
                    {std::string("usual"), Text::tr("Usual")},
                    {std::string("advanced"), Text::tr("Advanced")}});
        t.add(&Fabric::dwellings, "dwellings", Text::tr("Dwellings"), "", {0, 4000},
              Text::tr("Sets the number of persons. All dwellings share one zone, one plant and one meter."))
            .ifEmpty(Text::tr("from the floor area"));
        addConstructionFields(t, Text::tr("the archetype's"));
        return t;
    }();
    return table;
}

const FieldTable<OwnArchetype>& ownArchetypeTable() {
    static const auto table = [] {
        FieldTable<OwnArchetype> t;
        t.add(&OwnArchetype::name, "name", Text::tr("Name"), Text::tr("What buildings give as their archetype."))
            .ifEmpty(Text::tr("required"));
        addConstructionFields(t, {});
        return t;
    }();
    return table;
}

const FieldTable<SitePlan>& sitePlanTable() {
    static const auto table = [] {
        FieldTable<SitePlan> t;
        const Text centre = Text::tr("Of the picture's centre.");
        t.add(&SitePlan::widthM, "width_m", Text::tr("Width"), "m", {0.1, 1'000'000},
              Text::tr("What the picture's width is on the ground."))
            .byDefault(100);
        t.add(&SitePlan::rotationDeg, "rotation_deg", Text::tr("Rotation"), "°", {-360, 360}, Text::tr("Clockwise."))
            .byDefault(0.0);
        t.add(&SitePlan::latitudeDeg, "latitude", Text::tr("Latitude"), "° N", {-90, 90}, centre)
            .byDefault(0.0)
            .advanced();
        t.add(&SitePlan::longitudeDeg, "longitude", Text::tr("Longitude"), "° E", {-180, 180}, centre)
            .byDefault(0.0)
            .advanced();
        t.add(&SitePlan::imageBase64, "image", Text::tr("Picture"), Text::tr("A PNG or JPEG file in Base64."))
            .ifEmpty(Text::tr("none"))
            .hidden();
        return t;
    }();
    return table;
}

} // namespace hearthplan
