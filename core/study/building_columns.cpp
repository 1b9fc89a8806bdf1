#include "study/building_columns.h"

#include "model/fields/tables.h"
#include "model/validation.h"
#include "study/archetype_choices.h"
#include "study/measures.h"
#include "study/value_text.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

bool isDevice(const Path& part) {
    return !part.empty() && householdTable().part(part[0].key)->presence != Presence::Always;
}

/// Enough for four significant digits, and none that are zeros.
Number withItsDecimals(double value) {
    int decimals = 0;
    for (double scaled = std::abs(value); decimals < 4 && scaled < 100 && std::abs(scaled - std::round(scaled)) > 1e-6;
         scaled *= 10)
        ++decimals;
    return {value, decimals};
}

Cell inputCell(const BuildingRow& row, const Path& part, const Field& field) {
    const bool isNumeric = field.range.max > field.range.min;
    const bool needsOutline = part[0].key == "geometry" || part[0].key == "construction";
    Cell nothing = isNumeric ? Cell(Number{std::nan("")}) : Cell(QStringLiteral("–"));
    if ((isDevice(part) && row.entered().parts(part[0].key).empty()) ||
        (needsOutline && !row.study().isOnMap(row.index())))
        return nothing;

    // A value that is entered or simply the default needs no look at the neighbours.
    const Record entered = row.entered().at(part);
    const bool isPlain = entered.find(field.key) || (field.kind == FieldKind::Choice && field.assumption.empty()) ||
                         field.key == "year_built";
    const std::optional<Value> value = field.valueIn(isPlain ? entered : row.assumed().effective.at(part));
    if (!value)
        return nothing;
    const auto* series = std::get_if<Series>(&*value);
    if (series && series->plainNumber())
        return withItsDecimals(*series->plainNumber());
    if (&field == fabricTable().field("archetype"))
        return translated(archetypeLabel(std::get<std::string>(*value)));
    if (!isNumeric || series)
        return valueText(field, *value, 4);
    Number number = withItsDecimals(std::get<double>(*value));
    number.isGrouped = field.kind != FieldKind::Integer;
    return number;
}

void addInputs(std::vector<BuildingColumn>& columns, const Component& component, const Path& path,
               const std::string& key, const QString& group, const std::string& currency) {
    for (const Field& field : component.fields) {
        if (field.isHidden || path.empty())
            continue;
        columns.push_back({keyPath(key, field.key), group, translated(field.label), unitWith(field.unit, currency),
                           [path, &field](const BuildingRow& row) { return inputCell(row, path, field); }, false, path,
                           &field});
        // "Capacity" or "Type" alone would not say of what.
        if (isDevice(path) || path.size() > 1)
            columns.back().label = translated(Text::tr("%1: %2").arg(group.toStdString()).arg(field.label));
    }
    for (const Part& part : component.parts)
        addInputs(columns, *part.component, path / PathStep{part.key}, keyPath(key, part.key), translated(part.label),
                  currency);
}

std::vector<BuildingColumn> measurementColumns() {
    std::vector<BuildingColumn> columns;
    const auto add = [&](const char* key, const Text& label, const char* unit, int decimals, auto valueOf) {
        columns.push_back({key, translated(Text::tr("Measurements")), translated(label), QString::fromUtf8(unit),
                           [=](const BuildingRow& row) {
                               return Number{valueOf(row.assumed()), decimals};
                           }});
    };
    const auto measured = [](auto valueOf) {
        return [=](const AssumedHousehold& building) {
            return building.measurements ? std::invoke(valueOf, *building.measurements) : std::nan("");
        };
    };
    add("footprint_m2", Text::tr("Footprint"), "m²", 0, measured(&Measurements::footprintM2));
    add("volume_m3", Text::tr("Heated volume"), "m³", 0, measured(&Measurements::volumeM3));
    add("wall_north_m2", Text::tr("Walls facing north"), "m²", 0,
        measured([](const Measurements& m) { return m.walls.outdoorM2.north; }));
    add("wall_east_m2", Text::tr("Walls facing east"), "m²", 0,
        measured([](const Measurements& m) { return m.walls.outdoorM2.east; }));
    add("wall_south_m2", Text::tr("Walls facing south"), "m²", 0,
        measured([](const Measurements& m) { return m.walls.outdoorM2.south; }));
    add("wall_west_m2", Text::tr("Walls facing west"), "m²", 0,
        measured([](const Measurements& m) { return m.walls.outdoorM2.west; }));
    add("shared_wall_m2", Text::tr("Shared walls"), "m²", 0,
        measured([](const Measurements& m) { return m.walls.sharedM2; }));
    add("roof_m2", Text::tr("Roof area"), "m²", 0, measured(&Measurements::roofM2));
    add("pv_potential_kw", Text::tr("PV potential"), "kWp", 1, measured(&Measurements::pvPotentialKw));
    add("design_heat_load_kw", Text::tr("Design heat load"), "kW", 1,
        [](const AssumedHousehold& building) { return building.designHeatLoadKw; });
    return columns;
}

void addResults(std::vector<BuildingColumn>& columns, const std::string& currency) {
    const auto yearOf = [](const BuildingRow& row, bool withSems) -> const Totals* {
        const HouseholdResult* result = row.result();
        if (!result || (withSems && !result->sems))
            return nullptr;
        return &(withSems ? *result->sems : result->simulation).summary.year;
    };
    const QString semsGroup = translated(Text::tr("Results with SEMS"));
    for (const bool withSems : {false, true}) {
        for (const Measure& shown : measures()) {
            const std::string key(std::ranges::find(totalsColumns(), shown.member, &TotalsColumn::member)->key);
            columns.push_back({(withSems ? "sems." : "simulation.") + key,
                               withSems ? semsGroup : translated(Text::tr("Results")),
                               translated(withSems ? Text::tr("%1, SEMS").arg(shown.label) : shown.label),
                               unitWith(shown.unit, currency),
                               [=, &shown](const BuildingRow& row) { return shown.in(yearOf(row, withSems)); }, true});
        }
    }
    const auto saving = [=](const BuildingRow& row) {
        return Number{yearOf(row, true) ? yearOf(row, false)->cost - yearOf(row, true)->cost : std::nan(""), 2};
    };
    columns.push_back(
        {"sems.saving", semsGroup, translated(Text::tr("SEMS saving")), unitWith("¤", currency), saving, true});
}

std::optional<Value> typedValue(const Field& field, const QString& text) {
    if (field.kind == FieldKind::Words)
        return text.toStdString();
    std::vector<Choice> choices = field.choices;
    if (field.kind == FieldKind::Flag)
        choices = {{true, Text::tr("yes")}, {false, Text::tr("no")}};
    for (const Choice& choice : choices) {
        if (text.compare(translated(choice.label), Qt::CaseInsensitive) == 0 ||
            choice.value == Value(text.toLower().toStdString()))
            return choice.value;
    }
    const std::optional<double> number = choices.empty() ? typedNumber(text) : std::nullopt;
    if (!number)
        return std::nullopt;
    return field.isSeries() ? Value(Series(*number)) : Value(*number);
}

} // namespace

BuildingRow::BuildingRow(Study study, int index, SharedResult result)
    : study_(std::move(study)), index_(index), result_(std::move(result)) {}

const AssumedHousehold& BuildingRow::assumed() const {
    if (!assumed_)
        assumed_ = std::make_shared<AssumedHousehold>(assumeHousehold(study_, index_));
    return *assumed_;
}

QString BuildingColumn::heading() const {
    return headingOf(label, unit);
}

bool BuildingColumn::isAssumedIn(const BuildingRow& row) const {
    return field && !row.entered().at(part).find(field->key);
}

void BuildingColumn::enter(Record& household, const QString& text) const {
    const QString typed = text.trimmed();
    const bool isNothing = typed.isEmpty() || typed == u"–";
    if (isNothing && isDevice(part) &&
        (household.parts(part[0].key).empty() || field == householdTable().at(part).fields.data())) {
        household.setParts(part[0].key, {});
        return;
    }
    const std::optional<Value> value = isNothing ? std::nullopt : typedValue(*field, typed);
    if (!isNothing && !value)
        throw InputError("", {},
                         Text::tr("must be %1, not %2").arg(field->allowed()).arg('"' + typed.toStdString() + '"'));
    if (const Text fault = value ? faultOf(*field, *value, {}) : Text(); !fault.empty())
        throw InputError("", {}, fault);
    Record component = household.at(part);
    component.set(field->key, value);
    household.replace(part, component);
}

std::vector<BuildingColumn> buildingColumns(const std::string& currency) {
    std::vector<BuildingColumn> columns{
        {"name",
         {},
         translated(Text::tr("Name")),
         {},
         [](const BuildingRow& row) { return QString::fromStdString(householdName(row.study(), row.index())); },
         false,
         {},
         householdTable().field("name")}};
    addResults(columns, currency);
    std::ranges::move(measurementColumns(), std::back_inserter(columns));
    addInputs(columns, householdTable(), {}, "", {}, currency);
    return columns;
}

const BuildingColumn& columnNamed(const std::vector<BuildingColumn>& columns, std::string_view key) {
    return columns.at(std::ranges::find(columns, key, &BuildingColumn::key) - columns.begin());
}

Table buildingTableOf(const Study& study, int index) {
    const BuildingRow row(study, index, nullptr);
    Table table{translated(Text::tr("The building")), {QString(), QString()}};
    for (const BuildingColumn& column : measurementColumns()) {
        if (const Cell cell = column.cellOf(row); !std::isnan(std::get<Number>(cell).value))
            table.rows.push_back({column.heading(), cell});
    }
    table.rows.push_back({headingOf(translated(Text::tr("Design temperature")), QStringLiteral("°C")),
                          Number{study.designOutdoorC(), 1}});
    return table;
}

} // namespace hearthplan
