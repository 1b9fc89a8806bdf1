#include "model/fields/tables.h"

namespace hearthplan {
namespace {

void addElementsBefore(FieldTable<Insulation>& t) {
    constexpr Range areaRangeM2{0, 10'000'000};
    const Text areaHelp = Text::tr("What is insulated or replaced, and paid for.");
    const std::size_t firstArea = t.fields.size();
    t.add(&Insulation::wallM2, "wall_m2", Text::tr("Wall area"), "m²", areaRangeM2,
          Text::tr("Outdoor walls, without their windows."));
    t.add(&Insulation::roofM2, "roof_m2", Text::tr("Roof area"), "m²", areaRangeM2, areaHelp);
    t.add(&Insulation::floorM2, "floor_m2", Text::tr("Ground floor area"), "m²", areaRangeM2, areaHelp);
    t.add(&Insulation::windowM2, "window_m2", Text::tr("Window area"), "m²", areaRangeM2,
          Text::tr("All windows, with their frames."));

    const std::size_t firstProperty = t.fields.size();
    const Text uHelp = Text::tr("The U-value without the added insulation.");
    t.add(&Insulation::wallWM2K, "wall_before_w_m2k", Text::tr("Walls before"), "W/(m² K)", {0, 1000}, uHelp);
    t.add(&Insulation::roofWM2K, "roof_before_w_m2k", Text::tr("Roof before"), "W/(m² K)", {0, 1000}, uHelp);
    t.add(&Insulation::floorWM2K, "floor_before_w_m2k", Text::tr("Floor before"), "W/(m² K)", {0, 1000}, uHelp);
    const Text bHelp = Text::tr("The share of the outdoor temperature difference that lies across it.");
    t.add(&Insulation::bWall, "b_wall", Text::tr("Wall factor"), "", share, bHelp);
    t.add(&Insulation::bRoof, "b_roof", Text::tr("Roof factor"), "", share, bHelp);
    t.add(&Insulation::bFloor, "b_floor", Text::tr("Floor factor"), "", share, bHelp);

    for (std::size_t index = firstArea; index < t.fields.size(); ++index) {
        t.fields[index].advanced().ifEmpty(index < firstProperty
                                               ? Text::tr("from the outline, or else from the floor area")
                                               : Text::tr("the construction's, or else from the thermal zone"));
    }
}

} // namespace

const FieldTable<Insulation>& insulationTable() {
    static const auto table = [] {
        FieldTable<Insulation> t;
        const Text help = Text::tr("The thickness that is added.");
        t.add(&Insulation::wallCm, "wall_cm", Text::tr("Walls"), "cm", {0, 100}, help).byDefault(0.0).slider(0, 40);
        t.add(&Insulation::roofCm, "roof_cm", Text::tr("Roof"), "cm", {0, 100}, help).byDefault(0.0).slider(0, 40);
        t.add(&Insulation::floorCm, "floor_cm", Text::tr("Floor"), "cm", {0, 100}, help).byDefault(0.0).slider(0, 40);
        t.add(&Insulation::newWindowWM2K, "window_u_w_m2k", Text::tr("New windows"), "W/(m² K)", {0.3, 6},
              Text::tr("Their U-value: about 1.3 for double and 0.8 for triple glazing."))
            .ifEmpty(Text::tr("kept"));
        t.add(&Insulation::conductivityWMK, "conductivity_w_mk", Text::tr("Conductivity"), "W/(m K)", {0.003, 1},
              Text::tr("Of the insulation."))
            .byDefault(0.035)
            .advanced();
        t.add(&Insulation::newWindowSunShare, "window_sun_share", Text::tr("Sun through new windows"), "", {0, 2},
              Text::tr("As a share of that through the old ones."))
            .byDefault(0.85)
            .advanced();
        addElementsBefore(t);
        return t;
    }();
    return table;
}

const FieldTable<Ventilation>& ventilationTable() {
    static const auto table = [] {
        FieldTable<Ventilation> t;
        t.add(&Ventilation::heatRecovery, "heat_recovery", Text::tr("Recovery"), "", share,
              Text::tr("The share of the heat in the outgoing air that is kept."))
            .byDefault(0.85);
        t.add(&Ventilation::ductedShare, "ducted_share", Text::tr("Air through the unit"), "", share,
              Text::tr("The rest still comes through leaks and windows."))
            .byDefault(0.8);
        t.add(&Ventilation::fanWPerLS, "fan_w_per_l_s", Text::tr("Fan power"), "W/(l/s)", {0, 20},
              Text::tr("The fans run all year, and count with the appliances."))
            .byDefault(1.5);
        return t;
    }();
    return table;
}

} // namespace hearthplan
