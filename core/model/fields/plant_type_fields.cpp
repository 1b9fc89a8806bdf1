#include "model/plant_type.h"

#include "model/arithmetic.h"
#include "model/catalogue.h"
#include "model/fields/planning_tables.h"
#include "model/study.h"
#include "plant_types.csv.h"

#include <algorithm>
#include <array>

namespace hearthplan {
namespace {

constexpr std::array kindNames{"boiler",
                               "water_heater",
                               "chp",
                               "air_heat_pump",
                               "water_heat_pump",
                               "absorption_heat_pump",
                               "chiller",
                               "absorption_chiller",
                               "exchanger",
                               "collector",
                               "dry_cooler",
                               "tank",
                               "pit",
                               "fuel_cell",
                               "rooftop_pv",
                               "field_pv",
                               "wind",
                               "offshore_wind",
                               "battery",
                               "inverter",
                               "electrolyser",
                               "hydrogen_tank",
                               "cavern",
                               "methanation",
                               "carbon_capture",
                               "air_capture",
                               "biogas",
                               "geothermal",
                               "orc",
                               "turbine",
                               "nuclear",
                               "hydro",
                               "pumped_hydro",
                               "line"};
constexpr std::array scaleNames{"house", "block", "central"};
constexpr std::array fuelNames{"electricity", "gas", "biomass", "oil", "hydrogen", "waste", "heat", "none"};

const Catalogue& catalogue() {
    static const Catalogue table("plant_types.csv", embedded::plantTypesCsv());
    return table;
}

template <class Enum, std::size_t Count>
Enum named(const std::array<const char*, Count>& names, int row, std::string_view column) {
    return static_cast<Enum>(std::find(names.begin(), names.end(), catalogue().text(row, column)) - names.begin());
}

/// By the key without its scale.
Text labelOf(std::string_view key) {
    static const std::map<std::string, Text, std::less<>> labels{
        {"gas_boiler", Text::tr("Gas boiler")},
        {"biomass_boiler", Text::tr("Biomass boiler")},
        {"electric_boiler", Text::tr("Electric boiler")},
        {"heater", Text::tr("Electric heater")},
        {"water_heater", Text::tr("Flow heater")},
        {"gas_chp", Text::tr("Gas CHP")},
        {"biomass_chp", Text::tr("Biomass CHP")},
        {"air_heat_pump", Text::tr("Air heat pump")},
        {"water_heat_pump", Text::tr("Water heat pump")},
        {"absorption_heat_pump", Text::tr("Absorption heat pump")},
        {"chiller", Text::tr("Chiller")},
        {"absorption_chiller", Text::tr("Absorption chiller")},
        {"exchanger", Text::tr("Heat exchanger")},
        {"collector", Text::tr("Solar thermal")},
        {"dry_cooler", Text::tr("Dry cooler")},
        {"tank", Text::tr("Tank")},
        {"pit", Text::tr("Pit store")},
        {"chp", Text::tr("Gas CHP")},
        {"waste_chp", Text::tr("Waste CHP")},
        {"hydrogen_fuel_cell", Text::tr("Hydrogen fuel cell")},
        {"gas_fuel_cell", Text::tr("Gas fuel cell")},
        {"rooftop_pv", Text::tr("Rooftop PV")},
        {"field_pv", Text::tr("Open-field PV")},
        {"wind", Text::tr("Wind")},
        {"offshore_wind", Text::tr("Offshore wind")},
        {"battery", Text::tr("Battery")},
        {"inverter", Text::tr("Battery inverter")},
        {"electrolyser", Text::tr("Electrolyser")},
        {"hydrogen_tank", Text::tr("Hydrogen tank")},
        {"hydrogen_cavern", Text::tr("Hydrogen cavern")},
        {"gas_cavern", Text::tr("Methane cavern")},
        {"methanation", Text::tr("Methanation")},
        {"carbon_capture", Text::tr("Carbon capture")},
        {"air_capture", Text::tr("Direct air capture")},
        {"biogas", Text::tr("Biogas plant")},
        {"geothermal", Text::tr("Deep geothermal")},
        {"orc", Text::tr("ORC turbine")},
        {"gas_turbine", Text::tr("Gas turbine")},
        {"hydrogen_turbine", Text::tr("Hydrogen turbine")},
        {"nuclear", Text::tr("Nuclear")},
        {"hydro", Text::tr("Hydro")},
        {"pumped_hydro", Text::tr("Pumped storage")},
        {"line", Text::tr("Power line")},
    };
    const bool hasScale = key.starts_with("house_") || key.starts_with("block_");
    return labels.at(std::string(hasScale ? key.substr(key.find('_') + 1) : key));
}

PlantType usualType(int row, double year, double perEuro) {
    const auto figure = [&](std::string_view column) { return catalogue().numberIn(year, row, column); };
    const std::string key(catalogue().text(row, "key"));
    return {.key = key,
            .isAvailable = true,
            .fuel = named<Fuel>(fuelNames, row, "fuel"),
            .investment = rounded(figure("investment"), 2) * perEuro,
            .upkeepShare = rounded(figure("upkeep_percent") / 100, 4),
            .variablePerMwh = rounded(figure("variable"), 2) * perEuro,
            .lifetimeYears = figure("lifetime"),
            .efficiency = rounded(figure("efficiency"), 4),
            .heatEfficiency = rounded(figure("heat_efficiency"), 4),
            .lossPerHour = figure("loss_per_hour"),
            .hours = figure("hours"),
            .most = figure("most") > 0 ? std::optional(figure("most")) : std::nullopt,
            .offeredFromKw = figure("offered_from_kw"),
            .kind = named<PlantKind>(kindNames, row, "kind"),
            .scale = named<PlantScale>(scaleNames, row, "scale"),
            .label = labelOf(key)};
}

bool burnsAnyFuel(const PlantType& type) {
    return type.kind <= PlantKind::Chp || type.kind == PlantKind::FuelCell || type.kind == PlantKind::Turbine;
}

std::vector<std::string> keysWhere(const std::function<bool(const PlantType&)>& holds) {
    std::vector<std::string> keys;
    for (int row = 0; row < catalogue().rowCount(); ++row) {
        if (const PlantType type = usualType(row, 2020, 1); holds(type))
            keys.push_back(type.key);
    }
    return keys;
}

std::vector<Choice> typeChoices() {
    std::vector<Choice> choices;
    for (int row = 0; row < catalogue().rowCount(); ++row) {
        const PlantType type = usualType(row, 2020, 1);
        const Text form = type.scale == PlantScale::House   ? Text::tr("%1, house (%2)")
                          : type.scale == PlantScale::Block ? Text::tr("%1, block (%2)")
                                                            : Text::tr("%1 (%2)");
        choices.push_back({type.key, form.arg(type.label).arg(type.unit())});
    }
    return choices;
}

int rowOf(const Record& entry) {
    return plantTypeTable().field("type")->choiceIndex(*plantTypeTable().field("type")->valueIn(entry));
}

double costsFigure(const Record& study, const char* key) {
    return std::get<double>(*costsTable().field(key)->valueIn(study.part("costs")));
}

Record withConvertedDefaults(const Component& component, Record record, double perEuro) {
    for (const Field& field : component.fields) {
        if (!field.unit.starts_with("¤") || !field.assume || record.find(field.key))
            continue;
        const Value usual = field.assume(record);
        record.set(field.key, field.isSeries() ? Value(Series(perEuro * *std::get<Series>(usual).plainNumber()))
                                               : Value(perEuro * std::get<double>(usual)));
    }
    for (const Part& part : component.parts) {
        for (int index = 0; index < (part.presence == Presence::Always ? 1 : std::ssize(record.parts(part.key)));
             ++index)
            record.replace(Path{{part.key, index}},
                           withConvertedDefaults(*part.component, record.part(part.key, index), perEuro));
    }
    return record;
}

/// Some figures would mean a machine that makes energy, and are most likely a COP.
Text faultOfEfficiency(const PlantType& entered) {
    const PlantKind kind = usualType(catalogue().rowWhere("key", entered.key), 2020, 1).kind;
    if (kind == PlantKind::AirHeatPump || kind == PlantKind::WaterHeatPump || kind == PlantKind::Chiller)
        return entered.efficiency <= 1
                   ? Text()
                   : Text::tr("must be at most 1, since it is the share of the ideal COP and not the COP");
    const bool movesHeat = kind == PlantKind::AbsorptionChiller || kind == PlantKind::AbsorptionHeatPump;
    return movesHeat || entered.efficiency + entered.heatEfficiency <= 1.2
               ? Text()
               : Text::tr("must be at most 1.2, together with any heat efficiency");
}

Record entriesOf(const PlantType& type) {
    Record entries = plantTypeTable().numbersOf(type);
    if (type.fuel < Fuel::Heat)
        entries.set("fuel", std::string(fuelNames[static_cast<int>(type.fuel)]));
    if (type.most)
        entries.set("most", *type.most);
    return entries;
}

/// `usual` is of the year of purchase, and `usualWhenEntered` of the year of the study's prices.
PlantType withEntries(const PlantType& usual, const PlantType& usualWhenEntered, const Record& entry) {
    PlantType type = plantTypeTable().read(entry.over(entriesOf(usual)));
    if (entry.find("investment") && usualWhenEntered.investment > 0)
        type.investment *= usual.investment / usualWhenEntered.investment;
    type.key = usual.key;
    type.kind = usual.kind;
    type.scale = usual.scale;
    type.fuel = burnsAnyFuel(usual) ? type.fuel : usual.fuel;
    type.label = type.name.empty() ? usual.label : Text::verbatim(type.name);
    return type;
}

} // namespace

double perEuroOf(const Record& study) {
    return costsFigure(study, "per_euro");
}

Record sectionInCurrency(const Record& study, const std::string& key) {
    return perEuroOf(study) == 1
               ? study.part(key)
               : withConvertedDefaults(*studyComponent().part(key)->component, study.part(key), perEuroOf(study));
}

bool servesTown(PlantKind kind) {
    using enum PlantKind;
    return kind == Boiler || kind == Chp || kind == AirHeatPump || kind == Collector ||
           (kind >= Tank && kind <= Orc && kind != OffshoreWind && kind != Cavern);
}

const char* PlantType::unit() const {
    using enum PlantKind;
    const auto isAnyOf = [this](std::initializer_list<PlantKind> kinds) { return std::ranges::count(kinds, kind) > 0; };
    return kind == Collector                                 ? "m²"
           : isAnyOf({Tank, Pit})                            ? "m³"
           : isAnyOf({Battery, HydrogenTank, Cavern, Walls}) ? "kWh"
           : isAnyOf({CarbonCapture, AirCapture})            ? "kg/h"
           : kind == Line                                    ? "kW km"
                                                             : "kW";
}

const FieldTable<PlantType>& plantTypeTable() {
    static const auto table = [] {
        const Text usual = Text::tr("the catalogue's");
        const auto isStore = [](const PlantType& type) { return type.hours > 0; };
        FieldTable<PlantType> t;
        t.add(&PlantType::key, "type", Text::tr("Technology"),
              Text::tr("From the catalogue. Its size is in the unit in brackets."))
            .oneOf(typeChoices());
        t.add(
             &PlantType::name, "name", Text::tr("Name"),
             Text::tr("With a name, this is one more technology of the same kind, and the catalogue's stays as it is."))
            .ifEmpty(Text::tr("changes the catalogue's"));
        t.add(&PlantType::isAvailable, "available", Text::tr("Available"), Text::tr("Whether it may be built."))
            .byDefault(1);
        t.add(&PlantType::fuel, "fuel", Text::tr("Fuel"),
              Text::tr("What it runs on. A study offers it only if it has that fuel."))
            .oneOf({{std::string("electricity"), Text::tr("Electricity")},
                    {std::string("gas"), Text::tr("Gas")},
                    {std::string("biomass"), Text::tr("Biomass")},
                    {std::string("oil"), Text::tr("Oil")},
                    {std::string("hydrogen"), Text::tr("Hydrogen")},
                    {std::string("waste"), Text::tr("Waste")}})
            .ifEmpty(usual)
            .onlyFor(keysWhere(burnsAnyFuel));
        t.add(&PlantType::investment, "investment", Text::tr("Investment"), "¤", {0, 1e10},
              Text::tr("Per unit of size: kW of output (of electricity for CHP and electrolysers), kWh of a store, m² "
                       "or m³. In a "
                       "pathway it changes over the years as the catalogue's does."))
            .ifEmpty(usual);
        t.add(&PlantType::upkeepShare, "upkeep_share", Text::tr("Upkeep"), "1/a", {0, 1},
              Text::tr("A share of the investment, each year."))
            .ifEmpty(usual);
        t.add(&PlantType::variablePerMwh, "variable_per_mwh", Text::tr("Running cost"), "¤/MWh", {0, 1e7},
              Text::tr("Per MWh of output, besides the fuel."))
            .ifEmpty(usual);
        t.add(&PlantType::lifetimeYears, "lifetime_years", Text::tr("Lifetime"), "a", {1, 200},
              Text::tr("It is then bought again."))
            .ifEmpty(usual);
        t.add(&PlantType::efficiency, "efficiency", Text::tr("Efficiency"), "", {0.01, 3},
              Text::tr("Output per input. For CHP that of electricity, for a compression machine its share of the "
                       "ideal COP, for a collector the optical one, and for a dry cooler 1 less its fans' share."))
            .ifEmpty(usual);
        t.add(&PlantType::heatEfficiency, "heat_efficiency", Text::tr("Heat efficiency"), "", {0.01, 1.2},
              Text::tr("Heat per input, beside the main output."))
            .ifEmpty(usual)
            .onlyFor(keysWhere([](const PlantType& type) { return type.heatEfficiency > 0; }));
        t.add(&PlantType::lossPerHour, "loss_per_hour", Text::tr("Loss an hour"), "", {0, 0.5},
              Text::tr("A share of the content."))
            .ifEmpty(usual)
            .onlyFor(keysWhere(isStore));
        t.add(&PlantType::hours, "hours", Text::tr("Time to fill"), "h", {0.01, 10'000},
              Text::tr("At its highest power, and likewise to empty."))
            .ifEmpty(usual)
            .onlyFor(keysWhere(isStore));
        t.add(&PlantType::most, "most", Text::tr("At most"), "", {0, 1e12},
              Text::tr("The largest size in any one place, in its unit."))
            .ifEmpty(Text::tr("the catalogue's, if it has one"));
        t.add(&PlantType::offeredFromKw, "offered_from_kw", Text::tr("For districts from"), "kW", {0, 1e9},
              Text::tr("A district with a lower peak of heat or cold is too small for it at this price."))
            .ifEmpty(usual)
            .advanced();
        t.addRule({"efficiency", "heat_efficiency"}, faultOfEfficiency);
        return t;
    }();
    return table;
}

std::vector<Record> effectivePlantTypes(const Record& study) {
    std::vector<Record> entries;
    for (const Record& entry : study.parts("technologies"))
        entries.push_back(
            entry.over(entriesOf(usualType(rowOf(entry), costsFigure(study, "year"), costsFigure(study, "per_euro")))));
    return entries;
}

std::vector<PlantType> plantTypesOf(const Record& study, std::optional<double> year) {
    const double enteredYear = costsFigure(study, "year");
    const double perEuro = costsFigure(study, "per_euro");
    std::vector<PlantType> types;
    for (int row = 0; row < catalogue().rowCount(); ++row) {
        const PlantType usual = usualType(row, year.value_or(enteredYear), perEuro);
        std::map<std::string, Record> byName{{"", {}}};
        for (const Record& entry : study.parts("technologies")) {
            if (rowOf(entry) == row) {
                Record& own = byName[wordsIn(entry, "name", "")];
                own = entry.over(own);
            }
        }
        for (const auto& [name, entry] : byName) {
            if (PlantType type = withEntries(usual, usualType(row, enteredYear, perEuro), entry); type.isAvailable)
                types.push_back(std::move(type));
        }
    }
    return types;
}

} // namespace hearthplan
