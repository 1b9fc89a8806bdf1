#include "household/study.h"

#include "building/archetypes.h"
#include "building/heat_load.h"
#include "geo/neighbourhood.h"
#include "geo/shapes.h"
#include "household/assumptions.h"
#include "model/changes.h"
#include "model/climate_catalogue.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/plant_type.h"
#include "model/validation.h"

#include <set>

namespace hearthplan {

struct Study::Data {
    Record record;
    std::string country;
    double designOutdoorC = 0;
    std::shared_ptr<const Neighbourhood> neighbourhood = std::make_shared<Neighbourhood>(std::vector<Solid>());
    std::uint64_t sharedDigest = 0;
    std::vector<std::uint64_t> ownDigests;
    std::vector<std::uint64_t> digestsAround;
};

namespace {

Text householdKey(int index, const std::string& rest) {
    return Text::verbatim("households[" + std::to_string(index) + "]." + rest);
}

void throwIfAny(std::vector<Problem> problems) {
    if (!problems.empty())
        throw InputError(std::move(problems));
}

bool isUnchanged(const Record& study, const Record& previous, int index) {
    return index < householdCount(previous) &&
           study.parts("households")[index].sharesDataWith(previous.parts("households")[index]);
}

std::vector<Problem> archetypeProblems(const Record& study) {
    std::vector<Problem> problems;
    std::set<std::string> own;
    for (const Record& archetype : study.parts("archetypes")) {
        const std::string name = wordsIn(archetype, "name", "");
        const Text place = Text::verbatim("archetypes[" + std::to_string(own.size()) + "].name");
        if (!own.insert(name).second || name.empty() || findArchetype(name))
            problems.push_back({"", place, Text::tr("must be given, and differ from that of every other archetype")});
    }
    const auto check = [&](const Record& owner, const std::string& list) {
        const std::span<const Record> entries = owner.parts(list.substr(list.rfind('.') + 1));
        for (std::size_t index = 0; index < entries.size(); ++index) {
            const auto construction = entries[index].parts("construction");
            const auto* code =
                construction.empty() ? nullptr : std::get_if<std::string>(construction[0].find("archetype"));
            if (code && !own.contains(*code) && !findArchetype(*code)) {
                problems.push_back(
                    {"", Text::verbatim(list + '[' + std::to_string(index) + "].construction.archetype"),
                     Text::tr("must be a code such as %1, or the name of one of the study's archetypes, not \"%2\"")
                         .arg(archetypes().front().code)
                         .arg(*code)});
            }
        }
    };
    check(study, "households");
    check(study, "scenarios");
    const Record matrix = study.part("matrix");
    for (int index = 0; index < std::ssize(matrix.parts("components")); ++index)
        check(matrix.part("components", index), "matrix.components[" + std::to_string(index) + "].options");
    return problems;
}

/// `known` has been checked before.
Problem outlineProblem(const Record& household, int index, const Footprint* known) {
    const auto* footprint = std::get_if<Footprint>(household.part("geometry").find("outline"));
    if (footprint)
        return {"", householdKey(index, "geometry.outline"),
                known && *known == *footprint ? Text() : faultOfOutline(footprint->outline())};
    const bool needsOne =
        !household.part("geometry").values().empty() || !household.part("construction").values().empty();
    return {"", householdKey(index, "geometry.outline"),
            needsOne ? Text::tr("is needed wherever there is a geometry or a construction") : Text()};
}

/// Neither the name nor the weight changes a result.
std::uint64_t ownDigest(const Record& study, int index, const Record& entered) {
    Record household = entered.over(pinnedByPosition(study, index));
    household.set("weight", std::nullopt);
    return household.digestWithout("name");
}

/// What a scenario or an option gives for the first household that it applies to, below `depth` steps of `path`.
Record effectiveChange(const Study& study, const Path& path, std::size_t depth) {
    const std::span<const PathStep> steps(path);
    const Record change = study.record().at(steps.first(depth));
    const auto* names = std::get_if<Names>(study.record().at(steps.first(1)).find("households"));
    const std::vector<int> targets = householdsNamed(study, names ? std::optional(*names) : std::nullopt);
    if (path.size() == depth || targets.empty())
        return study.record().at(path);
    const Record entered = withChange(study.record().part("households", targets.front()), change);
    return assumeHousehold(study, targets.front(), entered).effective.at(steps.subspan(depth));
}

std::string countryOf(const Record& study) {
    return wordsIn(study, "country", findClimate(weatherOf(study).climate)->country);
}

double designOutdoorCOf(const Record& study) {
    const Weather weather = weatherOf(study);
    if (weather.designOutdoorC)
        return *weather.designOutdoorC;
    if (!weather.temperatureC)
        return designOutdoorC(*findClimate(weather.climate));
    const TimeAxis hours{timeOf(study).year};
    return designOutdoorC(weather.temperatureC->on(hours, Quantity::Level), hours);
}

} // namespace

Study::Study() {
    static const auto empty = std::make_shared<const Data>(Data{{}, countryOf({}), designOutdoorCOf({})});
    data_ = empty;
}

Study::Study(const Record& record, const Study& previous) {
    const Data& before = *previous.data_;
    throwIfAny(fieldProblems(record, before.record));
    std::vector<Problem> problems = archetypeProblems(record);
    std::ranges::move(referenceProblems(record), std::back_inserter(problems));

    const auto data = std::make_shared<Data>(Data{record});
    data_ = data;
    const std::vector<Solid>& solidsBefore = before.neighbourhood->solids();
    std::vector<Solid> solids;
    for (int index = 0; index < householdCount(record); ++index) {
        if (isUnchanged(record, before.record, index)) {
            solids.push_back(solidsBefore[index]);
            data->ownDigests.push_back(before.ownDigests[index]);
            continue;
        }
        const Record& household = record.parts("households")[index];
        const Footprint* known = index < std::ssize(solidsBefore) ? &solidsBefore[index].footprint : nullptr;
        if (Problem problem = outlineProblem(household, index, known); !problem.cause.empty())
            problems.push_back(std::move(problem));
        solids.push_back(solidOf(household));
        data->ownDigests.push_back(ownDigest(record, index, household));
    }
    throwIfAny(std::move(problems));

    if (solids == solidsBefore) {
        data->neighbourhood = before.neighbourhood;
        data->digestsAround = before.digestsAround;
    } else {
        data->neighbourhood = std::make_shared<Neighbourhood>(std::move(solids));
        for (int index = 0; index < householdCount(record); ++index)
            data->digestsAround.push_back(data->neighbourhood->digestAround(index));
    }

    data->country = countryOf(record);
    data->designOutdoorC = designOutdoorCOf(record);
    Digest shared;
    shared.addBits(siteDigest(record)).addBits(record.part("tariff").digest()).add(data->country);
    for (const Record& archetype : record.parts("archetypes"))
        shared.addBits(archetype.digest());
    data->sharedDigest = shared.value();

    throwIfAny(ruleProblems(record, before.record, [this](const Path& path) { return effectiveAt(path); }));
}

const Record& Study::record() const {
    return data_->record;
}

Record Study::effectiveAt(const Path& path) const {
    if (!path.empty() && path[0].key == "households") {
        const bool exists = path[0].index >= 0 && path[0].index < householdCount(record());
        return exists ? assumeHousehold(*this, path[0].index).effective.at(std::span(path).subspan(1)) : Record();
    }
    if (!path.empty() && path[0].key == "scenarios")
        return effectiveChange(*this, path, 1);
    if (path.size() >= 3 && path[0].key == "matrix")
        return effectiveChange(*this, path, 3);
    if (!path.empty() && path[0].key == "costs")
        return effectiveCosts(record().part("costs")).at(std::span(path).subspan(1));
    Record assumed{{"country", country()}};
    assumed.setParts("technologies", effectivePlantTypes(record()));
    for (const char* key : {"district", "pathway", "region"}) {
        if (!record().parts(key).empty())
            assumed.addPart(key, sectionInCurrency(record(), key));
    }
    assumed.addPart("weather", {{"design_outdoor_c", designOutdoorC()}});
    return record().over(assumed).at(path);
}

Household Study::household(int index) const {
    Household household = householdTable().read(effectiveAt(householdPath(index)));
    household.name = householdName(record(), index);
    return household;
}

std::uint64_t Study::digest(int index) const {
    return Digest()
        .addBits(data_->sharedDigest)
        .addBits(data_->ownDigests[index])
        .addBits(data_->digestsAround[index])
        .value();
}

std::uint64_t Study::digest(int index, const Record& entered) const {
    return Digest()
        .addBits(data_->sharedDigest)
        .addBits(ownDigest(record(), index, entered))
        .addBits(data_->digestsAround[index])
        .value();
}

const Footprint& Study::footprint(int index) const {
    return data_->neighbourhood->solids()[index].footprint;
}

bool Study::hasMap() const {
    return std::ranges::any_of(neighbourhood().solids(),
                               [](const Solid& solid) { return !solid.footprint.outline().empty(); });
}

const Neighbourhood& Study::neighbourhood() const {
    return *data_->neighbourhood;
}

const std::string& Study::country() const {
    return data_->country;
}

double Study::designOutdoorC() const {
    return data_->designOutdoorC;
}

} // namespace hearthplan
