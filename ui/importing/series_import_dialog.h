#pragma once

#include "household/study.h"
#include "ui/importing/series_import_panel.h"

namespace hearthplan::ui {

/// Asks for an export of prices or of a meter, unless `path` names one, and lays it on the study's year.
/// `purpose` says what will become of it. Null if the user cancels.
SharedSeriesData askForSeries(QWidget* parent, SeriesKind kind, const Study& study, const QString& path = {},
                              const QString& purpose = {});

/// Asks for a meter to calibrate to, and returns the study with it.
std::optional<Record> askForReadings(QWidget* parent, const Study& study);

} // namespace hearthplan::ui
