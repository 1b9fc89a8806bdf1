#include "model/changes.h"

#include "model/fields/tables.h"
#include "model/study.h"
#include "model/validation.h"

#include <unordered_map>
#include <unordered_set>

namespace hearthplan {
namespace {

using Reference =
    std::function<void(const Path& path, const std::string& place, const Field& field, const Value& value)>;

void forEachReference(const Component& component, const Record& record, const Path& path, const std::string& place,
                      const Reference& visit) {
    for (const Field& field : component.fields) {
        if (const Value* value = record.find(field.key); value && field.namesHouseholds)
            visit(path, keyPath(place, field.key), field, *value);
    }
    for (const Part& part : component.parts) {
        if (part.component == &householdTable())
            continue;
        const std::span<const Record> list = record.parts(part.key);
        for (int index = 0; index < std::ssize(list); ++index)
            forEachReference(*part.component, list[index], path / PathStep{part.key, index},
                             keyPath(place, part, index, list.size()), visit);
    }
}

Names namesIn(const Value& value) {
    const auto* one = std::get_if<std::string>(&value);
    return one ? Names{*one} : std::get<Names>(value);
}

std::unordered_set<std::string> householdNames(const Record& study) {
    std::unordered_set<std::string> names;
    for (int index = 0; index < householdCount(study); ++index)
        names.insert(householdName(study, index));
    return names;
}

/// The tariff's one fuel price is that of the fuel burnt so far.
Record withOwnFuelPrice(Record household, const Record& before) {
    const Heating old = heatingTable().read(before.part("heating"));
    const Heating now = heatingTable().read(household.part("heating"));
    if (!old.isElectric() && !now.isElectric() && old.type != now.type)
        household.setParts("tariff",
                           {Record{{"fuel_per_kwh", Series(now.usualFuelPerKwh)}}.over(household.part("tariff"))});
    return household;
}

} // namespace

Record withChange(Record household, const Record& change) {
    const Record unchanged = household;
    if (const auto* without = std::get_if<Names>(change.find("without"))) {
        for (const std::string& key : *without)
            household.setParts(key, {});
    }
    for (const auto& [key, parts] : change.allParts()) {
        const Component& component = *householdTable().part(key)->component;
        const Field* type = component.field("type");
        for (int index = 0; index < std::ssize(parts); ++index) {
            Record before = household.part(key, index);
            if (type && parts[index].find("type") && type->valueIn(parts[index]) != type->valueIn(before))
                before = {};
            household.replace(Path{{key, index}}, parts[index].over(before));
        }
    }
    const bool mayChangeFuel = !change.parts("heating").empty() && !change.part("tariff").find("fuel_per_kwh");
    return mayChangeFuel ? withOwnFuelPrice(std::move(household), unchanged) : household;
}

std::vector<int> householdsNamed(const Record& study, const std::optional<Names>& names) {
    const auto wanted = names ? std::unordered_set(names->begin(), names->end()) : std::unordered_set<std::string>();
    std::vector<int> indices;
    for (int index = 0; index < householdCount(study); ++index) {
        if (!names || wanted.contains(householdName(study, index)))
            indices.push_back(index);
    }
    return indices;
}

int householdNamedOrFirst(const Record& study, const std::string& name) {
    return name.empty() ? 0 : householdsNamed(study, Names{name}).front();
}

std::vector<Problem> referenceProblems(const Record& study) {
    std::vector<Problem> problems;
    std::optional<std::unordered_set<std::string>> known;
    forEachReference(
        studyComponent(), study, {}, "", [&](const Path&, const std::string& place, const Field&, const Value& value) {
            if (!known)
                known = householdNames(study);
            for (const std::string& name : namesIn(value)) {
                if (!known->contains(name))
                    problems.push_back({"", Text::verbatim(place),
                                        Text::tr("must name households, but none is called \"%1\"").arg(name)});
            }
        });
    return problems;
}

Record withReferencesKept(const Record& before, Record edited) {
    if (referenceProblems(edited).empty())
        return edited;
    const std::unordered_set<std::string> known = householdNames(edited);
    std::unordered_map<std::string, std::string> renamed;
    for (int index = 0; householdCount(before) == householdCount(edited) && index < householdCount(before); ++index)
        renamed[householdName(before, index)] = householdName(edited, index);

    Record kept = edited;
    forEachReference(studyComponent(), edited, {}, "",
                     [&](const Path& path, const std::string&, const Field& field, const Value& value) {
                         Names names;
                         for (const std::string& name : namesIn(value)) {
                             if (known.contains(name))
                                 names.push_back(name);
                             else if (const auto entry = renamed.find(name); entry != renamed.end())
                                 names.push_back(entry->second);
                         }
                         Record owner = kept.at(path);
                         if (field.kind == FieldKind::NameList)
                             owner.set(field.key, names);
                         else
                             owner.set(field.key, names.empty() ? std::nullopt : std::optional<Value>(names.front()));
                         kept.replace(path, owner);
                     });
    return kept;
}

} // namespace hearthplan
