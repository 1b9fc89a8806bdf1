#include "model/validation.h"

#include "model/study.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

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

Text faultOfPoints(const std::vector<GeoPoint>& points) {
    for (const GeoPoint point : points) {
        if (!(std::abs(point.longitudeDeg) <= 180 && std::abs(point.latitudeDeg) <= 89)) {
            return Text::tr("must have longitudes within ±180 and latitudes within ±89, not [%1, %2]")
                .arg(point.longitudeDeg)
                .arg(point.latitudeDeg);
        }
    }
    return {};
}

Text faultOfCorners(const Outline& outline) {
    constexpr std::size_t mostCorners = 100'000;
    Text fault = outline.empty() ? Text::tr("must have at least three corners") : Text();
    forEachRing(outline, [&](const GeoRing& ring) {
        if (ring.size() < 3 || ring.size() > mostCorners)
            fault = Text::tr("must have from 3 to %1 corners in each ring").arg(mostCorners);
        if (fault.empty())
            fault = faultOfPoints(ring);
    });
    return fault;
}

Text faultOfLines(const Lines& lines) {
    for (const GeoLine& line : lines.all()) {
        if (Text fault = line.size() < 2 ? Text::tr("must have at least two points in each line") : faultOfPoints(line);
            !fault.empty())
            return fault;
    }
    return {};
}

struct Place {
    const Component& component;
    const Record& record;
    Path path;
    std::string key;
};

template <class Visit>
void visitChanged(const Place& place, const Record& checked, const Visit& visit) {
    visit(place);
    for (const Part& part : place.component.parts) {
        const std::span<const Record> list = place.record.parts(part.key);
        const std::span<const Record> checkedList = checked.parts(part.key);
        for (int index = 0; index < std::ssize(list); ++index) {
            if (index >= std::ssize(checkedList) || !list[index].sharesDataWith(checkedList[index])) {
                // Within a changed household all is looked at, as one part's rules may depend on another's values.
                visitChanged({*part.component, list[index], place.path / PathStep{part.key, index},
                              keyPath(place.key, part, index, list.size())},
                             Record(), visit);
            }
        }
    }
}

void report(std::vector<Problem>& problems, const std::string& key, Text cause) {
    if (!cause.empty())
        problems.push_back({"", Text::verbatim(key), std::move(cause)});
}

void checkNames(const Record& study, std::vector<Problem>& problems) {
    std::unordered_set<std::string> names;
    for (int index = 0; index < householdCount(study); ++index) {
        const std::string name = householdName(study, index);
        const bool isBlank = name.find_first_not_of(" \t") == std::string::npos;
        if (isBlank || !names.insert(name).second) {
            report(problems, "households[" + std::to_string(index) + "].name",
                   isBlank ? Text::tr("must not be empty")
                           : Text::tr("must be unique, but another household is called \"%1\"").arg(name));
        }
    }
}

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
    case FieldKind::NameList:
        if (const auto* names = std::get_if<Names>(&value)) {
            const auto stranger =
                std::ranges::find_if(*names, [&](const std::string& name) { return field.choiceIndex(name) < 0; });
            return field.namesHouseholds || stranger == names->end() ? Text()
                                                                     : notAllowed(field, '"' + *stranger + '"');
        }
        break;
    case FieldKind::Corners:
        if (const auto* footprint = std::get_if<Footprint>(&value))
            return faultOfCorners(footprint->outline());
        break;
    case FieldKind::Streets:
        if (const auto* lines = std::get_if<Lines>(&value))
            return faultOfLines(*lines);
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

std::vector<Problem> fieldProblems(const Record& study, const Record& checked) {
    const double year = numberIn(study.part("time"), "year", TimeAxis().year);
    const TimeAxis axis{std::abs(year) < 10'000 ? static_cast<int>(year) : TimeAxis().year};
    std::vector<Problem> problems;
    visitChanged({studyComponent(), study}, checked, [&](const Place& place) {
        for (const auto& [key, value] : place.record.values()) {
            if (const Field* field = place.component.field(key))
                report(problems, keyPath(place.key, key), faultOf(*field, value, axis));
        }
    });
    checkNames(study, problems);
    return problems;
}

std::vector<Problem> ruleProblems(const Record& study, const Record& checked,
                                  const std::function<Record(const Path&)>& effectiveAt) {
    std::vector<Problem> problems;
    visitChanged({studyComponent(), study}, checked, [&](const Place& place) {
        for (const Rule& rule : place.component.rules) {
            if (std::ranges::any_of(rule.keys, [&](const std::string& key) { return place.record.find(key); }))
                report(problems, keyPath(place.key, rule.keys.front()),
                       rule.breach(place.component, effectiveAt(place.path)));
        }
    });
    return problems;
}

std::string keyPath(const std::string& parent, const std::string& key) {
    return parent.empty() ? key : parent + '.' + key;
}

std::string keyPath(const std::string& parent, const Part& part, int index, std::size_t count) {
    const bool isListed = part.presence == Presence::List || count > 1;
    return keyPath(parent, isListed ? part.key + '[' + std::to_string(index) + ']' : part.key);
}

} // namespace hearthplan
