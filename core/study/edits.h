#pragma once

#include "household/study.h"
#include "model/site.h"

#include <unordered_set>

// Changes to a study that take more than setting a field. Each returns the new record, not yet validated.
namespace hearthplan {

/// Adds households to a study, each with a name and habits of its own.
class HouseholdAdder {
public:
    explicit HouseholdAdder(Record study);

    /// An ordinary building with a gas boiler, and whatever `entries` say. A name that is taken gets a number.
    void addNew(const std::string& name, Record entries = {});
    /// The same building again, habits included.
    void addCopy(const std::string& name, Record household);

    [[nodiscard]] const Record& study() const { return study_; }

private:
    Record study_;
    std::unordered_set<std::string> names_;
    std::map<std::string, int> lastNumbers_;
    double highestSeed_ = 0;
};

Record withOutline(Record study, int index, Outline outline);

/// Saves a building's construction as the study's archetype `name`, and bases the building on it.
Record withOwnArchetype(const Study& study, int index, const std::string& name);

/// The meter becomes the electricity of the household's appliances.
Record withMeter(Record study, int index, const SharedSeriesData& meter);

/// The meter becomes the readings of the calibration, and their year the study's.
Record withReadings(Record study, const SharedSeriesData& meter, int year, bool hasGaps);
/// The meter becomes the measured load of the peak shaving's "electricity" or "heat".
Record withMeasuredLoad(Record study, const std::string& connection, const SharedSeriesData& meter);
/// The meter becomes the import or the export of the community's measured member of that name, which is added if need
/// be.
Record withMeasuredMember(Record study, const std::string& name, const SharedSeriesData& meter, bool isExport);

/// `weather` comes from a file. It replaces all series of the user's own.
Record withWeather(Record study, const Record& weather);
Record withBuiltInClimate(Record study);

/// Where a study's buildings are, or else its weather.
GeoPoint placeOf(const Study& study);
/// The same, with the weather's elevation and time zone.
Site siteOf(const Study& study);

} // namespace hearthplan
