#pragma once

#include "household/study.h"

namespace hearthplan::ui {

/// The study, with these buildings joining its community or leaving it.
Record withMembers(const Study& study, const std::set<int>& households, bool areMembers);

/// Sets one key of what holds for a single member. `member` has its "household" or its "row".
Record withMemberSetting(Record study, const Record& member, const std::string& key, const std::optional<Value>& value);

} // namespace hearthplan::ui
