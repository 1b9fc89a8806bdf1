#include "model/study.h"

#include "model/countries.h"
#include "model/digest.h"
#include "model/district.h"
#include "model/fields/calibration_fields.h"
#include "model/fields/community_fields.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/municipality.h"
#include "model/plant_type.h"
#include "model/region.h"
#include "model/report_settings.h"
#include "model/rolling_settings.h"

namespace hearthplan {

const Component& studyComponent() {
    static const Component component = [] {
        Component study;
        Field currency{"currency",
                       Text::tr("Currency"),
                       "",
                       {},
                       Text::tr("The symbol shown with money. Nothing is converted, and default prices are in euros."),
                       FieldKind::Words};
        Field country{"country",
                      Text::tr("Country"),
                      "",
                      {},
                      Text::tr("Whose archetypes are suggested for buildings on the map.")};
        Field lesson{"lesson",
                     Text::tr("Lesson"),
                     "",
                     {},
                     Text::tr("The built-in lesson whose questions the window shows with this study."),
                     FieldKind::Words};
        std::vector<Choice> choices;
        for (const Country& entry : countries())
            choices.push_back({entry.code, entry.name});
        study.fields = {country.oneOf(std::move(choices)).ifEmpty(Text::tr("the climate's")), currency.byDefault("€"),
                        lesson.ifEmpty(Text::tr("none")).hidden()};
        study.parts = {
            {"weather", Text::tr("Weather"), Presence::Always, &weatherTable()},
            {"tariff", Text::tr("Tariff"), Presence::Always, &tariffTable()},
            {"time", Text::tr("Time"), Presence::Always, &timeTable()},
            {"archetypes", Text::tr("Own archetypes"), Presence::List, &ownArchetypeTable()},
            {"site_plan", Text::tr("Site plan"), Presence::Optional, &sitePlanTable(),
             Text::tr("A picture under the map.")},
            {"households", Text::tr("Households"), Presence::List, &householdTable()},
            {"economics", Text::tr("Economics"), Presence::Always, &economicsTable()},
            {"costs", Text::tr("Costs"), Presence::Always, &costsTable(),
             Text::tr("The defaults shown are those of 2025, in euros.")},
            {"scenarios", Text::tr("Scenarios"), Presence::List, &scenarioTable(),
             Text::tr("Each is compared with the buildings as they are.")},
            {"matrix", Text::tr("Scenario matrix"), Presence::Optional, &matrixTable(),
             Text::tr("Runs every combination of the ticked options, with and without SEMS.")},
            {"sizing", Text::tr("Sizes"), Presence::Optional, &sizingTable(),
             Text::tr("Finds the cheapest sizes, and draws a cost curve for each.")},
            {"rolling", Text::tr("Realistic SEMS"), Presence::Optional, &rollingTable(),
             Text::tr("Sets a controller that plans on forecasts between the rules and the perfect SEMS.")},
            {"community", Text::tr("Community"), Presence::Optional, &communityTable(),
             Text::tr("Members share their electricity.")},
            {"coordination", Text::tr("Coordination"), Presence::Optional, &coordinationTable(),
             Text::tr("Optimises the devices of all the community's members together.")},
            {"calibration", Text::tr("Calibration"), Presence::Optional, &calibrationTable(),
             Text::tr("Fits a building to its meter or its bills.")},
            {"peak_shaving", Text::tr("Peak shaving"), Presence::Optional, &peakShavingTable(),
             Text::tr("Holds the power of grid and district heat under a limit, at steps of 15 minutes.")},
            {"district", Text::tr("District"), Presence::Optional, &districtTable(),
             Text::tr("Compares networks for heat and cold with plant in each building.")},
            {"pathway", Text::tr("Pathway"), Presence::Optional, &municipalTable(),
             Text::tr("Follows a municipality's homes and supply through the decades.")},
            {"region", Text::tr("Region"), Presence::Optional, &regionTable(),
             Text::tr("Chooses the homes' renovation together with the energy system.")},
            {"technologies", Text::tr("Technologies"), Presence::List, &plantTypeTable(),
             Text::tr("Changes and additions to the catalogue of plant for districts, pathways and regions.")},
            {"report", Text::tr("Report"), Presence::Always, &reportTable()},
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

int habitsSeed(const Record& study, int index) {
    return static_cast<int>(numberIn(study.part("households", index).part("occupants"), "seed", index + 1));
}

double householdWeight(const Record& study, int index) {
    return numberIn(study.part("households", index), "weight", 1);
}

Record pinnedByPosition(const Record& study, int index) {
    Record byPosition{{"name", householdName(study, index)}};
    if (!study.part("households", index).part("occupants").find("seed"))
        byPosition.addPart("occupants", {{"seed", index + 1.0}});
    return byPosition;
}

Record pinnedHousehold(const Record& study, int index) {
    return study.part("households", index).over(pinnedByPosition(study, index));
}

Record withoutHouseholds(Record study, const std::set<int>& indices) {
    std::vector<Record> kept;
    for (int index = 0; index < householdCount(study); ++index) {
        if (!indices.contains(index))
            kept.push_back(pinnedHousehold(study, index));
    }
    study.setParts("households", std::move(kept));
    return study;
}

std::uint64_t siteDigest(const Record& study) {
    return Digest().addBits(study.part("time").digest()).addBits(study.part("weather").digest()).value();
}

} // namespace hearthplan
