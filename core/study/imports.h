#pragma once

#include "household/result.h"
#include "household/study.h"
#include "io/buildings/building_file.h"

// The user's files on their way into a study, and buildings on their way out.
namespace hearthplan {

enum class FileKind { Study, Buildings, Weather, Prices, Meter, Streets };

/// By the content; none where that does not tell. Throws InputError if the file cannot be read.
std::optional<FileKind> kindOfFile(const QString& path);

/// Empty unless a price file's currency is known, and is not the study's.
Text currencyNotice(const Study& study, const QString& fileCurrency);

struct ImportedStudy {
    Record study;
    std::vector<Text> notices;
};

/// So far from the buildings that the study has, that one weather cannot serve both.
bool liesElsewhere(const Study& study, const BuildingFile& file);

/// Appends the buildings. The first that a study gets also give it the nearest built-in climate, unless it has weather
/// of its own.
ImportedStudy withBuildings(const Study& study, const BuildingFile& file);

/// The buildings on the map with their main inputs and annual results, as GeoJSON or GeoPackage by the suffix.
/// `results` has an entry for each household, which may be null. Throws InputError and OutputError.
void exportBuildings(const QString& path, const Study& study, std::span<const SharedResult> results);

} // namespace hearthplan
