#include "model/validation.h"

#include "model/study.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace hearthplan {
namespace {

Text notAllowed(const Field& field, const std::string& given) {
    return Text::tr("must be %1, not %2").arg(field.allowed()).arg(given);
}

Text faultOfSeries(const Field& field, const Series& series, const TimeAxis& axis) {
    if (const auto number = series.plainNumber())
        return field.range.contains(*number) ? Text() : notAllowed(field, plainNumber(*number));

    // At its own step, so that averaging hides no wild value and the position is the one in the user's file.
    TimeAxis own{axis.year};
    if (const SeriesData* data = series.data()) {
        const std::optional<TimeAxis> native = axisWithStepCount(data->values().size());
        if (!native) {
            return Text::
                tr("\"%1\" has %2 values, but a year has 8760, 17520 or 35040 (8784, 17568 or 35136 in a leap year)")
                    .arg(data->name())
                    .arg(static_cast<double>(data->values().size()));
        }
        own = *native;
    }
    const Profile values = series.on(own, field.quantity());
    const auto wild = std::ranges::find_if_not(values, [&](double value) { return field.range.contains(value); });
    if (wild == values.end())
        return {};
    if (series.annualTotal && !std::isfinite(*wild))
        return Text::tr("cannot be scaled to an annual total, because its values add up to zero");
    return Text::tr("must be from %1 to %2, but is %3 in step %4 of the year")
        .arg(field.range.min)
        .arg(field.range.max)
        .arg(*wild)
        .arg(static_cast<double>(wild - values.begin() + 1));
}

class Checker {
public:
    explicit Checker(const TimeAxis& axis) : axis_(axis) {}

    void check(const Component& component, const Record& record, const Record& checked, const std::string& place) {
        const std::size_t problemsBefore = problems.size();
        for (const Field& field : component.fields) {
            if (const Value* value = record.find(field.key))
                report(keyPath(place, field.key), faultOf(field, *value, axis_));
        }
        for (const Part& part : component.parts) {
            const std::span<const Record> list = record.parts(part.key);
            const std::span<const Record> checkedList = checked.parts(part.key);
            for (int index = 0; index < std::ssize(list); ++index) {
                if (index >= std::ssize(checkedList) || !list[index].sharesDataWith(checkedList[index]))
                    check(*part.component, list[index], checked.part(part.key, index),
                          keyPath(place, part, index, list.size()));
            }
        }
        // Rules read typed values, which needs every field to be sound.
        if (problems.size() > problemsBefore)
            return;
        for (const Rule& rule : component.rules)
            report(keyPath(place, rule.key), rule.breach(component, record));
    }

    void checkNames(const Record& study) {
        std::set<std::string> names;
        for (int index = 0; index < householdCount(study); ++index) {
            const std::string name = householdName(study, index);
            const std::string place = "households[" + std::to_string(index) + "].name";
            if (name.find_first_not_of(" \t") == std::string::npos)
                report(place, Text::tr("must not be empty"));
            else if (!names.insert(name).second)
                report(place, Text::tr("must be unique, but another household is called \"%1\"").arg(name));
        }
    }

    std::vector<Problem> problems;

private:
    void report(const std::string& place, Text cause) {
        if (!cause.empty())
            problems.push_back({"", Text::verbatim(place), std::move(cause)});
    }

    TimeAxis axis_;
};

} // namespace

Text faultOf(const Field& field, const Value& value, const TimeAxis& axis) {
    const auto* number = std::get_if<double>(&value);
    const auto* words = std::get_if<std::string>(&value);
    const auto* series = std::get_if<Series>(&value);
    bool isAllowed = false;
    switch (field.kind) {
    case FieldKind::Number:
    case FieldKind::Integer:
        isAllowed = number && field.range.contains(*number) &&
                    (field.kind == FieldKind::Number || *number == std::round(*number));
        break;
    case FieldKind::Flag:
        isAllowed = std::holds_alternative<bool>(value);
        break;
    case FieldKind::Choice:
        isAllowed = field.choiceIndex(value) >= 0;
        break;
    case FieldKind::Words:
        isAllowed = words != nullptr;
        break;
    case FieldKind::Level:
    case FieldKind::Amount:
        if (series)
            return faultOfSeries(field, *series, axis);
        break;
    }
    if (isAllowed)
        return {};
    if (number || words)
        return notAllowed(field, number ? plainNumber(*number) : '"' + *words + '"');
    return Text::tr("must be %1").arg(field.allowed());
}

std::vector<Problem> problemsOf(const Record& study, const Record& checked) {
    const double year = numberIn(study.part("time"), "year", TimeAxis().year);
    Checker checker({std::abs(year) < 10'000 ? static_cast<int>(year) : TimeAxis().year});
    checker.check(studyComponent(), study, checked, "");
    checker.checkNames(study);
    return std::move(checker.problems);
}

std::string keyPath(const std::string& parent, const std::string& key) {
    return parent.empty() ? key : parent + '.' + key;
}

std::string keyPath(const std::string& parent, const Part& part, int index, std::size_t count) {
    const bool isListed = part.presence == Presence::List || count > 1;
    return keyPath(parent, isListed ? part.key + '[' + std::to_string(index) + ']' : part.key);
}

} // namespace hearthplan
