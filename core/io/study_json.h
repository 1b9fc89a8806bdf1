#pragma once

#include "household/study.h"

#include <QString>

#include <map>
#include <optional>

namespace hearthplan {

inline constexpr int studyVersion = 1;

/// The series of a study, by the names under which its JSON refers to them.
using SeriesShelf = std::map<std::string, SharedSeriesData>;

struct StudySources {
    std::optional<QString> folder; ///< where the study's files are; without one it may refer to none
    SeriesShelf series;
};

/// Reads and validates a study. Throws InputError with all that is wrong; the caller names the file.
Study parseStudy(const QString& json, StudySources sources = {});

/// One self-contained text: each series stands once, under "series".
QByteArray studyToJson(const Record& study);

/// The same, but with the series handed over in `series` rather than written.
QByteArray studyToJson(const Record& study, SeriesShelf& series);

} // namespace hearthplan
