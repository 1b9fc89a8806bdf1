#pragma once

#include "household/assumptions.h"
#include "household/result.h"
#include "study/presentation.h"

#include <functional>

// Whatever can be said of a building in one cell: for the table, the map's colours, filters and exports.
namespace hearthplan {

/// One building's inputs and results. Its assumptions are worked out only if a column asks for them.
class BuildingRow {
public:
    BuildingRow(Study study, int index, SharedResult result);

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] int index() const { return index_; }
    [[nodiscard]] const Record& entered() const { return study_.record().parts("households")[index_]; }
    [[nodiscard]] const AssumedHousehold& assumed() const;
    [[nodiscard]] const HouseholdResult* result() const { return result_.get(); }

private:
    Study study_;
    int index_;
    SharedResult result_;
    mutable std::shared_ptr<const AssumedHousehold> assumed_;
};

struct BuildingColumn {
    std::string key; ///< a study key such as "construction.year_built", or one such as "simulation.cost"
    QString group;
    QString label;
    QString unit;
    std::function<Cell(const BuildingRow&)> cellOf;
    bool isResult = false;

    Path part;                    ///< below the household
    const Field* field = nullptr; ///< null unless it is an input

    [[nodiscard]] QString heading() const;
    [[nodiscard]] bool isAssumedIn(const BuildingRow& row) const;
    /// Enters what a user typed or pasted. Nothing goes back to the assumption, or removes a device where this is
    /// its first field. Throws InputError if the text is no value of this field.
    void enter(Record& household, const QString& text) const;
};

/// The name, every input, the measurements, and the annual results of both modes.
std::vector<BuildingColumn> buildingColumns(const std::string& currency);

/// Throws std::out_of_range.
const BuildingColumn& columnNamed(const std::vector<BuildingColumn>& columns, std::string_view key);

/// A building's measurements and its design heat load.
Table buildingTableOf(const Study& study, int index);

} // namespace hearthplan
