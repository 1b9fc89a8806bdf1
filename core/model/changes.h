#pragma once

#include "model/field.h"
#include "model/input_error.h"

// Scenarios and options as changes to a household, and the names by which a study refers to its households.
namespace hearthplan {

/// Takes out the devices under "without", then lays the change's parts over the household's key by key. A device of
/// another type starts afresh, and another fuel costs its usual price unless the change names one.
Record withChange(Record household, const Record& change);

/// The positions of the households of these names, in the study's order; all without names.
std::vector<int> householdsNamed(const Record& study, const std::optional<Names>& names);

/// The household that a section names, or else the first.
int householdNamedOrFirst(const Record& study, const std::string& name);

/// Names that belong to no household.
std::vector<Problem> referenceProblems(const Record& study);

/// `edited`, with its references following the households that have been renamed or removed since `before`.
Record withReferencesKept(const Record& before, Record edited);

} // namespace hearthplan
