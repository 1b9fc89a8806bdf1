#include "study/edits.h"

#include "geo/local_frame.h"
#include "household/assumptions.h"
#include "io/weather/weather_file.h"

namespace hearthplan {

HouseholdAdder::HouseholdAdder(Record study) : study_(std::move(study)) {
    for (int index = 0; index < householdCount(study_); ++index) {
        names_.insert(householdName(study_, index));
        highestSeed_ = std::max(highestSeed_, 1.0 * habitsSeed(study_, index));
    }
}

void HouseholdAdder::addNew(const std::string& name, Record entries) {
    entries.setParts("occupants", {entries.part("occupants").over({{"seed", ++highestSeed_}})});
    entries.setParts("heating", {entries.part("heating").over({{"type", std::string("gas_boiler")}})});
    addCopy(name, std::move(entries));
}

void HouseholdAdder::addCopy(const std::string& name, Record household) {
    std::string unique = name;
    for (int& number = lastNumbers_.try_emplace(name, 1).first->second; !names_.insert(unique).second;) {
        // After a name that ends in a number, such as an address, a second bare number would mislead.
        const bool endsInNumber = name.back() >= '0' && name.back() <= '9';
        unique.assign(name)
            .append(endsInNumber ? " (" : " ")
            .append(std::to_string(++number))
            .append(endsInNumber ? ")" : "");
    }
    household.set("name", unique);
    study_.addPart("households", std::move(household));
}

Record withOutline(Record study, int index, Outline outline) {
    const Path path = householdPath(index) / PathStep{"geometry"};
    Record geometry = study.at(path);
    geometry.set("outline", Footprint(std::move(outline)));
    study.replace(path, geometry);
    return study;
}

Record withOwnArchetype(const Study& study, int index, const std::string& name) {
    Record archetype = recordOf(study.household(index).fabric);
    const Path path = householdPath(index) / PathStep{"construction"};
    Record construction = study.record().at(path);
    for (const auto& [key, value] : archetype.values())
        construction.set(key, std::nullopt);
    construction.set("archetype", name);
    archetype.set("name", name);

    Record changed = study.record();
    const std::span<const Record> own = study.record().parts("archetypes");
    const auto same = std::ranges::find(own, name, [](const Record& other) { return wordsIn(other, "name", ""); });
    changed.replace(Path{{"archetypes", static_cast<int>(same - own.begin())}}, archetype);
    changed.replace(path, construction);
    return changed;
}

Record withMeter(Record study, int index, const SharedSeriesData& meter) {
    const Path path = householdPath(index) / PathStep{"occupants"};
    study.replace(path, Record{{"appliances_kwh", Series(meter)}}.over(study.at(path)));
    return study;
}

Record withReadings(Record study, const SharedSeriesData& meter, int year, bool hasGaps) {
    Record section = study.part("calibration");
    section.set("readings_kwh", Series(meter));
    if (hasGaps)
        section.set("zero_is_missing", true);
    study.setParts("calibration", {section});
    if (year != timeOf(study).year)
        study.setParts("time", {Record{{"year", 1.0 * year}}.over(study.part("time"))});
    return study;
}

Record withMeasuredLoad(Record study, const std::string& connection, const SharedSeriesData& meter) {
    const Path path{{"peak_shaving"}, {connection}};
    study.replace(path, Record{{"measured_kwh", Series(meter)}}.over(study.at(path)));
    return study;
}

Record withMeasuredMember(Record study, const std::string& name, const SharedSeriesData& meter, bool isExport) {
    const Record community = study.part("community");
    const std::span<const Record> meters = community.parts("meters");
    const auto same = std::ranges::find(meters, name, [](const Record& other) { return wordsIn(other, "name", ""); });
    const Path path{{"community"}, {"meters", static_cast<int>(same - meters.begin())}};
    study.replace(path,
                  Record{{"name", name}, {isExport ? "export_kwh" : "import_kwh", Series(meter)}}.over(study.at(path)));
    return study;
}

Record withBuiltInClimate(Record study) {
    Record kept;
    for (const char* key : {"climate", "seed", "albedo", "design_outdoor_c"}) {
        if (const Value* value = study.part("weather").find(key))
            kept.set(key, *value);
    }
    study.setParts("weather", {kept});
    return study;
}

Record withWeather(Record study, const Record& weather) {
    study.setParts("weather", {withImportedWeather(study.part("weather"), weather)});
    return study;
}

GeoPoint placeOf(const Study& study) {
    for (int index = 0; index < householdCount(study); ++index) {
        if (study.isOnMap(index))
            return centreOf(study.footprint(index).outline());
    }
    const Weather weather = weatherOf(study);
    return {weather.longitudeDeg, weather.latitudeDeg};
}

Site siteOf(const Study& study) {
    const GeoPoint place = placeOf(study);
    const Weather weather = weatherOf(study);
    return {place.latitudeDeg, place.longitudeDeg, weather.elevationM, weather.utcOffsetH};
}

} // namespace hearthplan
