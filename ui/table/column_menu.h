#pragma once

#include "study/building_columns.h"

class QMenu;

namespace hearthplan::ui {

/// Fills `menu` anew with a submenu for each group of columns.
void fillColumnMenu(QMenu& menu, const std::vector<BuildingColumn>& columns,
                    const std::function<bool(const std::string&)>& isChecked,
                    const std::function<void(const std::string&)>& choose);

} // namespace hearthplan::ui
