#pragma once

#include "model/outline.h"

#include <QString>

#include <optional>

class QWidget;

namespace hearthplan::ui {

/// Asks for a latitude and a longitude. None if the user cancels.
std::optional<GeoPoint> askForPlace(QWidget* parent, const QString& title, const QString& note, GeoPoint suggested);

} // namespace hearthplan::ui
