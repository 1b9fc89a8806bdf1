#include "model/study.h"

#include "model/digest.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

Record effectiveHousehold(const Record& study, int index) {
    Record inherited;
    inherited.addPart("tariff", study.part("tariff"));
    return study.part("households", index).over(inherited);
}

} // namespace

const Component& studyComponent() {
    static const Component component = [] {
        Component study;
        Field currency{"currency",
                       Text::tr("Currency"),
                       "",
                       {},
                       Text::tr("The symbol shown with money. Nothing is converted, and default prices are in euros."),
                       FieldKind::Words};
        study.fields = {currency.byDefault("€")};
        study.parts = {
            {"weather", Text::tr("Weather"), Presence::Always, &weatherTable()},
            {"tariff", Text::tr("Tariff"), Presence::Always, &tariffTable()},
            {"time", Text::tr("Time"), Presence::Always, &timeTable()},
            {"households", Text::tr("Households"), Presence::List, &householdTable()},
            {"community", Text::tr("Community"), Presence::Optional, &communityTable(),
             Text::tr("Read, checked and kept, but not computed by this version.")},
        };
        return study;
    }();
    return component;
}

TimeAxis timeOf(const Record& study) {
    return timeTable().read(study.part("time"));
}

Weather weatherOf(const Record& study) {
    return weatherTable().read(study.part("weather"));
}

std::string currencyOf(const Record& study) {
    return std::get<std::string>(*studyComponent().field("currency")->valueIn(study));
}

int householdCount(const Record& study) {
    return static_cast<int>(study.parts("households").size());
}

Path householdPath(int index) {
    return {{"households", index}};
}

std::string householdName(const Record& study, int index) {
    return wordsIn(study.part("households", index), "name", "household-" + std::to_string(index + 1));
}

Household householdOf(const Record& study, int index) {
    Household household = householdTable().read(effectiveHousehold(study, index));
    household.name = householdName(study, index);
    return household;
}

Record withoutHouseholds(Record study, const std::set<int>& indices) {
    std::vector<Record> kept;
    for (int index = 0; index < householdCount(study); ++index) {
        if (!indices.contains(index))
            kept.push_back(study.part("households", index).over({{"name", householdName(study, index)}}));
    }
    study.setParts("households", std::move(kept));
    return study;
}

Record effectiveAt(const Record& study, const Path& path) {
    if (path.empty() || path[0].key != "households")
        return study.at(path);
    return effectiveHousehold(study, path[0].index).at(std::span(path).subspan(1));
}

std::uint64_t siteDigest(const Record& study) {
    return Digest().addBits(study.part("time").digest()).addBits(study.part("weather").digest()).value();
}

std::uint64_t householdDigest(const Record& study, int index) {
    Record household = effectiveHousehold(study, index);
    household.set("name", std::nullopt);
    return Digest().addBits(siteDigest(study)).addBits(household.digest()).value();
}

} // namespace hearthplan
