#include "model/field.h"

#include <algorithm>
#include <stdexcept>

namespace hearthplan {

std::optional<Value> Field::valueIn(const Record& record) const {
    if (const Value* entered = record.find(key))
        return *entered;
    return assume ? std::optional(assume(record)) : std::nullopt;
}

int Field::choiceIndex(const Value& value) const {
    const auto found = std::ranges::find(choices, value, &Choice::value);
    return found == choices.end() ? -1 : static_cast<int>(found - choices.begin());
}

Text Field::allowed() const {
    switch (kind) {
    case FieldKind::Number:
        return Text::tr("a number from %1 to %2").arg(range.min).arg(range.max);
    case FieldKind::Integer:
        return Text::tr("a whole number from %1 to %2").arg(range.min).arg(range.max);
    case FieldKind::Flag:
        return Text::tr("true or false");
    case FieldKind::Corners:
        return Text::tr("a list of corners");
    case FieldKind::Streets:
        return Text::tr("a list of lines, each a list of [longitude, latitude]");
    case FieldKind::Words:
        return Text::tr("text");
    case FieldKind::Level:
    case FieldKind::Amount:
        return Text::tr("a number or series from %1 to %2").arg(range.min).arg(range.max);
    case FieldKind::NameList:
        if (namesHouseholds)
            return Text::tr("a list of households' names");
        break;
    case FieldKind::Choice:
        break;
    }
    std::string list;
    for (const Choice& choice : choices) {
        const auto* words = std::get_if<std::string>(&choice.value);
        list += (list.empty() ? "" : ", ") + (words ? *words : plainNumber(std::get<double>(choice.value)));
    }
    return (kind == FieldKind::NameList ? Text::tr("a list of any of %1") : Text::tr("one of %1")).arg(list);
}

Value Field::fromNumber(double number) const {
    if (kind == FieldKind::Flag)
        return number != 0;
    return isSeries() ? Value(Series(number)) : Value(number);
}

Field& Field::byDefault(double number) {
    assume = [value = fromNumber(number)](const Record&) { return value; };
    return *this;
}

Field& Field::byDefault(const char* words) {
    assume = [value = Value(std::string(words))](const Record&) { return value; };
    return *this;
}

Field& Field::derived(Text description, std::function<double(const Record&)> derive) {
    assumption = std::move(description);
    assume = [asSeries = isSeries(), derive = std::move(derive)](const Record& record) {
        return asSeries ? Value(Series(derive(record))) : Value(derive(record));
    };
    return *this;
}

Field& Field::ifEmpty(Text meaning) {
    assumption = std::move(meaning);
    return *this;
}

Field& Field::oneOf(std::vector<Choice> list) {
    kind = FieldKind::Choice;
    choices = std::move(list);
    assume = [first = choices.front().value](const Record&) { return first; };
    return *this;
}

Field& Field::someOf(std::vector<Choice> list) {
    choices = std::move(list);
    return *this;
}

Field& Field::ofHouseholds() {
    namesHouseholds = true;
    return *this;
}

Field& Field::amount() {
    kind = FieldKind::Amount;
    return *this;
}

Field& Field::advanced() {
    isAdvanced = true;
    return *this;
}

Field& Field::hidden() {
    isHidden = true;
    return *this;
}

Field& Field::slider(double min, double max) {
    sliderRange = Range{min, max};
    return *this;
}

Field& Field::onlyFor(std::vector<std::string> applicableTypes) {
    types = std::move(applicableTypes);
    return *this;
}

const Field* Component::field(std::string_view key) const {
    const auto found = std::ranges::find(fields, key, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

const Part* Component::part(std::string_view key) const {
    const auto found = std::ranges::find(parts, key, &Part::key);
    return found == parts.end() ? nullptr : &*found;
}

const Component& Component::at(std::span<const PathStep> path) const {
    if (path.empty())
        return *this;
    const Part* next = part(path[0].key);
    if (!next)
        throw std::out_of_range("no part " + path[0].key);
    return next->component->at(path.subspan(1));
}

bool Component::applies(const Field& candidate, const Record& record) const {
    return candidate.types.empty() ||
           std::ranges::count(candidate.types, std::get<std::string>(*field("type")->valueIn(record))) > 0;
}

} // namespace hearthplan
