#include "report/chapters.h"

#include "model/fields/planning_tables.h"
#include "report/sheets.h"
#include "study/value_text.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

/// Folded away in the forms, but a reader cannot judge the results without them.
bool matters(const Field& field) {
    constexpr std::array<std::string_view, 16> keys{
        "grid_co2_kg_per_kwh",      "fuel_co2_kg_per_kwh", "usual_fuel_per_kwh", "appliances_kwh_per_person",
        "hot_water_kwh_per_person", "u_wall_w_m2k",        "u_roof_w_m2k",       "u_floor_w_m2k",
        "u_window_w_m2k",           "air_changes_per_h",   "carnot_factor",      "charge_efficiency",
        "discharge_efficiency",     "system_loss",         "life_left",          "residual_value"};
    return std::ranges::count(keys, field.key) > 0;
}

/// Whether the user's own entry has taken the field's place.
bool isSuperseded(const Field& field, const Record& effective) {
    constexpr std::string_view perPerson = "_per_person";
    return field.key.ends_with(perPerson) && effective.find(field.key.substr(0, field.key.size() - perPerson.size()));
}

Number withDigits(double value, int significantDigits) {
    const QString digits = QString::number(QString::number(value, 'g', significantDigits).toDouble(), 'f', 10);
    const QString fraction = digits.section(u'.', 1);
    const auto lastDigit = std::find_if(fraction.rbegin(), fraction.rend(), [](QChar digit) { return digit != u'0'; });
    return {value, static_cast<int>(fraction.rend() - lastDigit)};
}

Cell cellOf(const Field& field, const Value& value, bool isEntered) {
    const auto* series = std::get_if<Series>(&value);
    std::optional<double> number = series ? series->plainNumber() : std::nullopt;
    if (const auto* plain = std::get_if<double>(&value); plain && field.choices.empty())
        number = shownScale(field) * *plain;
    if (!number)
        return valueText(field, value);
    // What is derived from an outline may miss zero by a trace.
    Number shown = !isEntered && std::abs(*number) < 0.001 ? Number{*number} : withDigits(*number, isEntered ? 6 : 3);
    shown.isGrouped =
        !field.unit.empty() || (field.kind != FieldKind::Integer && field.key.find("year") == std::string::npos);
    return shown;
}

QString originOf(bool isEntered) {
    return translated(isEntered ? Text::tr("entered") : Text::tr("assumed"));
}

/// Collects the inputs of components as the rows of one table.
class InputList {
public:
    /// Fields with the `idleKey` have no effect, and are left out.
    explicit InputList(const Study& study, std::string idleKey = {}) : study_(study), idleKey_(std::move(idleKey)) {}

    /// A component, as entered and as it takes effect.
    struct Item {
        const Component& component;
        Record entered;
        Record effective;
        QString group;
        bool showsAssumed = true;
        QString prefix; ///< the parts between the group and a field
    };

    void addFields(const Item& item) {
        for (const Field& field : item.component.fields) {
            const bool isEntered = item.entered.find(field.key) != nullptr;
            if (field.isHidden || field.key == "name" || field.key == idleKey_ ||
                !item.component.applies(field, item.effective))
                continue;
            if (isEntered || (item.showsAssumed && isWorthShowing(field, item)))
                addRow(item, field, isEntered);
        }
    }

    void addAll(const Item& item, bool namesGroup) {
        addFields(item);
        for (const Part& part : item.component.parts)
            addPart(item, part, namesGroup);
    }

    void addPart(const Item& owner, const Part& part, bool namesOwner) {
        const int count = part.presence == Presence::Always ? 1 : int(owner.entered.parts(part.key).size());
        for (int index = 0; index < count; ++index) {
            const Record entered = owner.entered.part(part.key, index);
            if (const auto* isTicked = std::get_if<bool>(entered.find("ticked")); isTicked && !*isTicked)
                continue;
            const Text label = count > 1 ? Text::tr("%1 %2").arg(part.label).arg(index + 1) : part.label;
            const bool isNamed = part.presence == Presence::List || entered.find("name");
            const QString name = QString::fromStdString(wordsIn(entered, "name", translated(label).toStdString()));
            Item item{*part.component,
                      entered,
                      owner.effective.part(part.key, index),
                      owner.group,
                      owner.showsAssumed && !part.isChange && !part.isAdvanced,
                      owner.prefix};
            QString& place = isNamed || !namesOwner ? item.group : item.prefix;
            place = namesOwner ? joined(place, name) : name;

            const std::size_t rowsBefore = rows_.size();
            addAll(item, isNamed || &owner.component != &studyComponent());
            if (part.isChange && rows_.size() == rowsBefore)
                rows_.push_back(
                    {item.group, item.prefix, translated(Text::tr("as usual")), QString(), originOf(false)});
        }
    }

    /// The chapters list the technologies that they build with all their figures, so here only the changes stand.
    void addSection(const std::string& key) {
        const Part* part = studyComponent().part(key);
        if (part)
            addPart({studyComponent(), study_.record(), study_.effectiveAt({}), {}, key != "technologies"}, *part,
                    false);
    }

    void addField(const Part& section, const std::string& key) {
        const Record entered = study_.record().part(section.key);
        addRow({*section.component, entered, entered, translated(section.label)}, *section.component->field(key),
               entered.find(key) != nullptr);
    }

    [[nodiscard]] Table table() const {
        return {{},
                {translated(Text::tr("Part")), translated(Text::tr("Input")), translated(Text::tr("Value")),
                 translated(Text::tr("Unit")), translated(Text::tr("Origin"))},
                rows_};
    }

private:
    static bool isWorthShowing(const Field& field, const Item& item) {
        if (item.component.isEnteredAsWhole && !item.effective.values().empty() && !item.effective.find(field.key))
            return false;
        const bool isSwitchedOff = field.valueIn(item.effective) == std::optional<Value>(false);
        if (isSwitchedOff || (field.kind == FieldKind::NameList && !field.namesHouseholds))
            return false;
        return (!field.isAdvanced || matters(field)) && !isSuperseded(field, item.effective);
    }

    void addRow(const Item& item, const Field& field, bool isEntered) {
        const std::optional<Value> value = field.valueIn(isEntered ? item.entered : item.effective);
        rows_.push_back({item.group, joined(item.prefix, translated(field.label)),
                         value ? cellOf(field, *value, isEntered) : translated(field.assumption),
                         value ? shownUnit(field, currencyOf(study_)) : QString(), originOf(isEntered)});
    }

    const Study& study_;
    std::string idleKey_;
    std::vector<std::vector<Cell>> rows_;
};

Section householdSection(const Study& study, int index) {
    const Part& households = *studyComponent().part("households");
    InputList::Item household{*households.component, study.record().at(householdPath(index)),
                              study.effectiveAt(householdPath(index)), translated(Text::tr("Building"))};
    InputList list(study, household.effective.part("tariff").find("fuel_per_kwh") ? "usual_fuel_per_kwh" : "");
    list.addFields(household);
    for (const Part& part : household.component.parts) {
        // The site's tariff has been listed, and a building without an outline has no shape.
        const bool needsOutline = part.key == "geometry" || part.key == "construction";
        household.showsAssumed = part.key != "tariff" && (!needsOutline || study.isOnMap(index));
        list.addPart(household, part, false);
    }
    return {.title = QString::fromStdString(householdName(study, index)), .tables = {list.table()}};
}

Table technologyTable(const Study& study) {
    const std::string currency = currencyOf(study);
    Table table{translated(Text::tr("Prices of technologies")),
                {translated(Text::tr("Technology")), translated(Text::tr("Price (%1)").arg(currency)),
                 translated(Text::tr("Per")), translated(Text::tr("Per step (%1)").arg(currency)),
                 translated(Text::tr("Fixed (%1)").arg(currency)), translated(Text::tr("Subsidy (%)")),
                 translated(Text::tr("Upkeep (% a year)")), translated(Text::tr("Lifetime (a)")),
                 translated(Text::tr("Origin"))},
                {},
                translated(Text::tr("A step is a centimetre of insulation, or 0.2 W/(m² K) less for windows."))};
    const Costs costs = costsOf(study);
    const auto unlessNil = [](double value, int decimals) {
        return Number{value > 0 ? value : std::nan(""), decimals};
    };
    for (std::size_t index = 0; index < technologyCount; ++index) {
        const auto technology = static_cast<Technology>(index);
        const Part& part = partOf(technology);
        const TechnologyCost& cost = costs.all[index];
        QStringList entered;
        for (const Field& field : part.component->fields) {
            if (study.record().part("costs").part(part.key).find(field.key))
                entered += translated(field.label);
        }
        table.rows.push_back(
            {translated(part.label), unlessNil(cost.perUnit, 2), QString::fromStdString(sizeUnitOf(technology)),
             unlessNil(cost.perStep, 2), unlessNil(cost.fixed, 0), unlessNil(100 * cost.subsidyShare, 0),
             Number{100 * cost.upkeepShare, 1}, Number{1.0 * cost.lifetimeYears},
             entered.isEmpty() ? originOf(false)
                               : translated(Text::tr("entered: %1").arg(entered.join(u", ").toStdString()))});
    }
    return table;
}

Section sectionOf(const Study& study, const Part& part) {
    InputList list(study);
    if (part.key != "costs") {
        list.addSection(part.key);
        return {.title = translated(part.label), .tables = {list.table()}};
    }
    const Record costs = study.record().part(part.key);
    list.addFields({*part.component, costs, costs, translated(part.label)});
    return {.title = translated(part.label), .tables = {list.table(), technologyTable(study)}};
}

} // namespace

Chapter assumptionsChapter(const Study& study, const std::vector<int>& detailed, std::span<const Analysis> asked) {
    Names listed{"weather"};
    if (usesTariff(study, asked))
        listed.insert(listed.end(), {"tariff", "time"});
    InputList site(study);
    for (const std::string& key : listed)
        site.addSection(key);
    std::vector<Section> sections{
        {.title = listed.size() > 1 ? translated(Text::tr("Site and tariff")) : translated(Text::tr("Site")),
         .tables = {site.table()}}};
    for (const int index : detailed)
        sections.push_back(householdSection(study, index));

    listed.emplace_back("households");
    const auto addOnce = [&](const std::string& key) {
        const Part* part = studyComponent().part(key);
        if (!part || std::ranges::count(listed, key) > 0 ||
            (part->presence == Presence::List && study.record().parts(key).empty()))
            return;
        listed.push_back(key);
        sections.push_back(sectionOf(study, *part));
    };
    for (const Analysis& kind : asked)
        addOnce(kind.key);
    for (const Analysis& kind : asked)
        std::ranges::for_each(kind.uses, addOnce);
    InputList singles(study);
    for (const Analysis& kind : asked) {
        for (const std::string& use : kind.uses) {
            const std::string key = use.substr(0, use.find('.'));
            if (std::ranges::count(listed, key) + std::ranges::count(listed, use) == 0 && key != use)
                singles.addField(*studyComponent().part(key), listed.emplace_back(use).substr(key.size() + 1));
        }
    }
    const Table more = singles.table();
    std::ranges::copy(more.rows, std::back_inserter(sections.front().tables.front().rows));
    return {translated(Text::tr("Assumptions")),
            {.headline = translated(
                 Text::tr("What was not entered is assumed: it is a default, or follows from other inputs.")),
             .sections = std::move(sections)}};
}

} // namespace hearthplan
