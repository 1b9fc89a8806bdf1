#pragma once

#include "model/field.h"
#include "model/input_error.h"

// Problems are placed at their key, such as `households[0].battery.capacity_kwh`. Parts that are unchanged from the
// valid study `checked` are not looked at again.
namespace hearthplan {

/// What is wrong with `value` in this field; empty if nothing is.
Text faultOf(const Field& field, const Value& value, const TimeAxis& axis);

/// Values that their fields do not allow, and names that are not unique.
std::vector<Problem> fieldProblems(const Record& study, const Record& checked = {});

/// Breaches of the rules across fields, in a study without field problems. Rules see the assumed values too.
std::vector<Problem> ruleProblems(const Record& study, const Record& checked,
                                  const std::function<Record(const Path&)>& effectiveAt);

/// `parent.key`
std::string keyPath(const std::string& parent, const std::string& key);
/// `parent.key[index]`, or without the index where the part stands alone.
std::string keyPath(const std::string& parent, const Part& part, int index, std::size_t count);

} // namespace hearthplan
