#pragma once

#include "online/services.h"

class QWidget;

namespace hearthplan::ui {

/// They are the user's, not the project's, so that a file from someone else cannot point them anywhere.
ServiceAddresses savedAddresses();
void editAddresses(QWidget* parent);

} // namespace hearthplan::ui
