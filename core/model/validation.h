#pragma once

#include "model/field.h"
#include "model/input_error.h"

namespace hearthplan {

/// What is wrong with `value` in this field; empty if nothing is.
Text faultOf(const Field& field, const Value& value, const TimeAxis& axis);

/// Everything that is wrong with a study, each at its key, such as `households[0].battery.capacity_kwh`.
/// Households that are unchanged from the valid study `checked` are not looked at again.
std::vector<Problem> problemsOf(const Record& study, const Record& checked = {});

/// `parent.key`
std::string keyPath(const std::string& parent, const std::string& key);
/// `parent.key[index]`, or without the index where the part stands alone.
std::string keyPath(const std::string& parent, const Part& part, int index, std::size_t count);

} // namespace hearthplan
