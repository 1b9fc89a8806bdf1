#pragma once

#include "model/record.h"
#include "model/text.h"

#include <functional>

namespace hearthplan {

enum class FieldKind {
    Number,
    Integer,
    Flag,
    Choice,
    Words,
    NameList, ///< some of the choices, or of the households
    Corners,  ///< a Footprint
    Streets,  ///< Lines
    Level,    ///< a Series of levels
    Amount,   ///< a Series of amounts
};

struct Range {
    double min = 0;
    double max = 0;

    [[nodiscard]] bool contains(double value) const { return value >= min && value <= max; }
};

struct Choice {
    Value value; ///< as it stands in a study
    Text label;
};

/// One input. Validation, JSON, forms, tooltips and the reference page are all made from this.
struct Field {
    std::string key;
    Text label;
    std::string unit; ///< "¤" stands for the study's currency
    Range range;
    Text help;
    FieldKind kind = FieldKind::Number;
    std::vector<Choice> choices;

    /// The assumed value, from what else is entered for the component. An optional field has none.
    std::function<Value(const Record&)> assume;
    /// In words, what is assumed: where that depends on other fields, or the field is optional.
    Text assumption;

    bool isAdvanced = false;
    bool isHidden = false; ///< from forms, since it is edited on the map
    bool namesHouseholds = false;
    std::optional<Range> sliderRange;
    /// The field applies only while the component's "type" is one of these; always, if there are none.
    std::vector<std::string> types;

    [[nodiscard]] bool isSeries() const { return kind == FieldKind::Level || kind == FieldKind::Amount; }
    [[nodiscard]] Quantity quantity() const { return kind == FieldKind::Amount ? Quantity::Amount : Quantity::Level; }
    /// What is entered, or else what is assumed.
    [[nodiscard]] std::optional<Value> valueIn(const Record& record) const;
    /// -1 if `value` is none of the choices.
    [[nodiscard]] int choiceIndex(const Value& value) const;
    /// "a number from 0 to 1", "one of a, b, c"
    [[nodiscard]] Text allowed() const;

    Field& byDefault(double number);
    Field& byDefault(const char* words);
    Field& derived(Text description, std::function<double(const Record&)> derive);
    Field& ifEmpty(Text meaning);
    Field& oneOf(std::vector<Choice> list);
    Field& someOf(std::vector<Choice> list);
    Field& ofHouseholds();
    Field& amount();
    Field& advanced();
    Field& hidden();
    Field& slider(double min, double max);
    Field& onlyFor(std::vector<std::string> applicableTypes);

private:
    [[nodiscard]] Value fromNumber(double number) const;
};

enum class Presence {
    Always,    ///< leaving it out assumes everything
    Optional,  ///< a device: leaving it out means there is none
    OneOrMore, ///< optional, and written as one object or a list
    List,
};

struct Component;

struct Part {
    std::string key;
    Text label;
    Presence presence = Presence::Always;
    const Component* component = nullptr;
    Text help;
    bool isAdvanced = false;
    bool isChange = false; ///< leaving it out keeps what the household has
};

/// A condition across fields. It is checked if any of `keys` is entered, and a breach is reported at the first.
struct Rule {
    std::vector<std::string> keys;
    std::function<Text(const Component&, const Record&)> breach;
};

struct Component {
    std::vector<Field> fields;
    std::vector<Part> parts;
    std::vector<Rule> rules;
    /// Once one field is entered, the others are zero rather than assumed.
    bool isEnteredAsWhole = false;

    [[nodiscard]] const Field* field(std::string_view key) const;
    [[nodiscard]] const Part* part(std::string_view key) const;
    /// Throws std::out_of_range where the path names no part.
    [[nodiscard]] const Component& at(std::span<const PathStep> path) const;
    [[nodiscard]] bool applies(const Field& field, const Record& record) const;
};

} // namespace hearthplan
