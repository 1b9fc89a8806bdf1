#include "study/imports.h"

#include "building/suggestion.h"
#include "geo/local_frame.h"
#include "io/buildings/building_export.h"
#include "io/files.h"
#include "io/series/series_source.h"
#include "io/weather/weather_file.h"
#include "model/arithmetic.h"
#include "model/climate_catalogue.h"
#include "model/countries.h"
#include "model/fields/tables.h"
#include "store/project.h"
#include "study/building_columns.h"
#include "study/edits.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

/// A figure outside what its field allows is left to the assumptions.
template <class T>
void enter(Record& record, const FieldTable<T>& table, const char* key, const std::optional<double>& number) {
    const Field& field = *table.field(key);
    if (number && field.range.contains(*number))
        record.set(key, field.kind == FieldKind::Integer ? std::round(*number) : *number);
}

constexpr double largestShedM2 = 25;

bool isShed(const ImportedBuilding& building) {
    return !building.use && !building.heatedAreaM2 && areaM2(building.outline) < largestShedM2;
}

void noteAssumptions(ImportedStudy& imported, const BuildingFile& file) {
    const auto count = [&](auto isMeant) {
        return static_cast<double>(std::ranges::count_if(file.buildings, isMeant));
    };
    const Country& country =
        *findCountry(wordsIn(imported.study, "country", findClimate(weatherOf(imported.study).climate)->country));
    if (country.typology != country.code)
        imported.notices.push_back(
            Text::tr("The archetypes are those of %1.").arg(findCountry(country.typology)->name));
    if (const double undated = count([](const ImportedBuilding& building) { return !building.yearBuilt; }); undated > 0)
        imported.notices.push_back(
            Text::tr("Without a year, and taken to be of %1: %2.").arg(typicalYearBuilt).arg(undated));
    if (const double sheds = count(isShed); sheds > 0)
        imported.notices.push_back(Text::tr("Under %1 m² and taken to be unheated: %2.").arg(largestShedM2).arg(sheds));
}

Record entriesOf(const ImportedBuilding& building) {
    Record geometry{{"outline", Footprint(building.outline)}};
    enter(geometry, geometryTable(), "storeys", building.storeys);
    enter(geometry, geometryTable(), "height_m", building.heightM);
    if (building.hasFlatRoof)
        geometry.set("roof", std::string(*building.hasFlatRoof ? "flat" : "pitched"));
    Record construction;
    enter(construction, fabricTable(), "year_built", building.yearBuilt);
    enter(construction, fabricTable(), "dwellings", building.dwellings);
    if (const std::optional<Use> use = isShed(building) ? Use::Unheated : building.use)
        construction.set("use", fabricTable().field("use")->choices[static_cast<std::size_t>(*use)].value);
    Record zone;
    enter(zone, buildingTable(), "floor_area_m2", building.heatedAreaM2);

    Record household;
    for (const auto& [key, part] :
         {std::pair("geometry", geometry), {"construction", construction}, {"building", zone}}) {
        if (!part.values().empty())
            household.addPart(key, part);
    }
    return household;
}

void moveToNearestClimate(ImportedStudy& imported, GeoPoint place) {
    const Climate& nearest = nearestClimate(place.latitudeDeg, place.longitudeDeg);
    Record weather = imported.study.part("weather");
    weather.set("climate", nearest.name);
    imported.study.setParts("weather", {weather});
    imported.notices.push_back(
        Text::tr("The nearest built-in climate is that of %1, and the country is taken to be %2.")
            .arg(nearest.name)

            .arg(findCountry(wordsIn(imported.study, "country", nearest.country))->name));
}

} // namespace

Text currencyNotice(const Study& study, const QString& fileCurrency) {
    const std::map<std::string, std::string> codes{{"€", "EUR"}, {"£", "GBP"}, {"$", "USD"}};
    const std::string own = currencyOf(study);
    const std::string code = fileCurrency.toStdString();
    if (code.empty() || code == own || (codes.contains(own) && codes.at(own) == code))
        return {};
    return Text::tr("The prices are in %1 and the study is in %2. Nothing is converted: scale them, or change the "
                    "study's currency.")
        .arg(code)
        .arg(own);
}

std::optional<FileKind> kindOfFile(const QString& path) {
    if (isProjectPath(path) || (path.endsWith(QLatin1String(".zip"), Qt::CaseInsensitive) && isBundle(readFile(path))))
        return FileKind::Study;
    if (looksLikeBuildings(path))
        return FileKind::Buildings;
    const QByteArray bytes = readFile(path);
    if (std::ranges::any_of(std::array{"\"households\"", "\"pathway\":", "\"zones\":"},
                            [&](const char* key) { return bytes.contains(key); }))
        return FileKind::Study;
    if (looksLikeWeather(bytes))
        return FileKind::Weather;
    try {
        if (const std::optional<SeriesKind> kind = likelyKind(SeriesSource::fromFile(path)))
            return kind == SeriesKind::Prices ? FileKind::Prices : FileKind::Meter;
        return std::nullopt;
    } catch (const InputError&) {
        // Opening it as a study says best what is wrong with a JSON file.
        return path.endsWith(QLatin1String(".json"), Qt::CaseInsensitive) ? std::optional(FileKind::Study)
                                                                          : std::nullopt;
    }
}

bool liesElsewhere(const Study& study, const BuildingFile& file) {
    constexpr double farKm = 200;
    return study.hasMap() && file.hasPositions &&
           distanceKm({file.centre().latitudeDeg, file.centre().longitudeDeg}, siteOf(study)) > farKm;
}

ImportedStudy withBuildings(const Study& study, const BuildingFile& file) {
    HouseholdAdder adder(study);
    const std::string unnamed = translated(Text::tr("Building")).toStdString();
    for (const ImportedBuilding& building : file.buildings)
        adder.addNew(QString::fromStdString(building.name).trimmed().isEmpty() ? unnamed : building.name,
                     entriesOf(building));
    ImportedStudy imported{adder.study()};
    if (file.hasPositions && !file.buildings.empty() && !study.hasMap())
        moveToNearestClimate(imported, file.centre());
    noteAssumptions(imported, file);
    if (liesElsewhere(study, file))
        imported.notices.push_back(
            Text::tr("They lie far from the study's other buildings, but get the same weather and country."));
    return imported;
}

void exportBuildings(const QString& path, const Study& study, std::span<const SharedResult> results) {
    if (!study.hasMap())
        throw InputError(shownPath(path), {}, Text::tr("no building of the study is on the map"));
    const std::vector<BuildingColumn> all = buildingColumns(currencyOf(study));
    std::vector<const BuildingColumn*> columns;
    std::vector<std::string> keys{"name"};
    for (const std::string key : {"construction.use",
                                  "geometry.storeys",
                                  "geometry.height_m",
                                  "geometry.roof",
                                  "construction.year_built",
                                  "construction.archetype",
                                  "construction.retrofit",
                                  "construction.dwellings",
                                  "building.floor_area_m2",
                                  "footprint_m2",
                                  "pv_potential_kw",
                                  "design_heat_load_kw",
                                  "simulation.space_heating_kwh",
                                  "simulation.space_heating_kwh_m2",
                                  "simulation.hot_water_kwh",
                                  "simulation.cooling_kwh",
                                  "simulation.fuel_kwh",
                                  "simulation.grid_import_kwh",
                                  "simulation.grid_export_kwh",
                                  "simulation.pv_kwh",
                                  "simulation.peak_import_kw",
                                  "simulation.co2_kg",
                                  "simulation.cost",
                                  "sems.cost"}) {
        columns.push_back(&columnNamed(all, key));
        keys.push_back(key == "sems.cost" ? "sems_cost" : key.substr(key.find('.') + 1));
    }

    std::vector<ExportedBuilding> buildings;
    for (int index = 0; index < householdCount(study); ++index) {
        if (!study.isOnMap(index))
            continue;
        const BuildingRow row(study, index, results[index]);
        auto& values =
            buildings.emplace_back(ExportedBuilding{study.footprint(index).outline(), {householdName(study, index)}})
                .values;
        for (const BuildingColumn* column : columns) {
            // Choices go by their keys, which do not depend on the language.
            const Cell cell = column->cellOf(row);
            if (const auto* number = std::get_if<Number>(&cell); !number)
                values.emplace_back(
                    std::get<std::string>(*column->field->valueIn(row.assumed().effective.at(column->part))));
            else if (std::isfinite(number->value))
                values.emplace_back(rounded(number->value, 2));
            else
                values.emplace_back();
        }
    }
    writeBuildings(path, keys, buildings);
}

} // namespace hearthplan
