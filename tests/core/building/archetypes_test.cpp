#include "building/device_catalogue.h"
#include "building/heat_load.h"
#include "building/suggestion.h"
#include "building/uses.h"
#include "household/assembly.h"
#include "household/simulation.h"
#include "model/validation.h"

#include "support/archetype_building.h"
#include "support/checks.h"
#include "support/schedule_faults.h"
#include "support/statistics.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr std::array heatedUses{Use::Residential, Use::Office, Use::School, Use::Shop, Use::SportsHall};

EnvelopeAreas squareBlock(double footprintM2, double storeys, double sharedWallShare = 0, double storeyM = 3) {
    const double wallM2 = std::sqrt(footprintM2) * storeyM * storeys * (1 - sharedWallShare);
    const double floorM2 = 0.85 * footprintM2 * storeys;
    return {floorM2, storeyM * floorM2, footprintM2, footprintM2, {wallM2, wallM2, wallM2, wallM2}};
}

double lossWK(const EnvelopeAreas& areas, const Construction& construction) {
    const ZoneFigures zone = zoneFiguresOf(areas, construction);
    return zone.hOpaqueWK + zone.hWindowWK + zone.hVentilationWK;
}

QString implausibleIn(const Construction& c) {
    const std::vector<std::tuple<const char*, double, Range>> figures{
        {"wall", c.uWallWM2K, {0.05, 6}},         {"roof", c.uRoofWM2K, {0.04, 6}},
        {"floor", c.uFloorWM2K, {0.04, 7}},       {"window", c.uWindowWM2K, {0.5, 6.5}},
        {"b of wall", c.bWall, {0.3, 1}},         {"b of roof", c.bRoof, {0.3, 1}},
        {"b of floor", c.bFloor, {0.3, 1}},       {"g", c.gValue, {0.2, 0.9}},
        {"windows", c.windowShare, {0.02, 0.75}}, {"air", c.airChangesPerH, {0.4, 1.4}}};
    for (const auto& [name, value, range] : figures) {
        if (!range.contains(value))
            return QStringLiteral("%1 is %2").arg(name).arg(value);
    }
    return {};
}

/// The highest output of the year, as a share of the generator that is suggested.
double peakShareOfSize(const Household& household, Use use, const Conditions& conditions) {
    const Plant plant = assemblePlant(household, conditions);
    const Schedule year = simulate(plant);
    const double loadKw = designHeatLoadKw(household.building, std::ranges::max(plant.minC),
                                           designOutdoorC(conditions.outdoorC(), conditions.axis())) +
                          reheatingKw(household.building, profileOf(use).minC);
    return std::ranges::max(columnOf(year, &Flows::generatorHeatKwh)) / plant.stepHours /
           generatorSizeKw(loadKw, sumOf(year, &Flows::hotWaterKwh));
}

Household inUse(Use use, Household household) {
    const UseProfile& profile = profileOf(use);
    household.building.internalGainsWM2 = Series(profile.internalGainsWM2);
    household.occupants.minC = Series(profile.minC);
    household.occupants.hotWaterKwh = Series(profile.hotWaterWM2);
    household.occupants.hotWaterKwh->scale = household.building.floorAreaM2 / 1000;
    return household;
}

} // namespace

class ArchetypesTest : public QObject {
    Q_OBJECT

private slots:
    void archetypesAreFoundAndPlausible() {
        std::set<std::string> typologies;
        for (const Archetype& archetype : archetypes()) {
            typologies.insert(archetype.country);
            QCOMPARE(findArchetype(archetype.code), &archetype);
            QCOMPARE(archetype.areaPerDwellingM2 >= 35, archetype.use == Use::Residential);
            for (const Construction& state : archetype.states)
                QVERIFY2(implausibleIn(state).isEmpty(), qPrintable(archetype.code.c_str() + implausibleIn(state)));
        }
        QCOMPARE(typologies.size(), 20U);
        for (const char* code : {"", "DE", "DE.SFH.99", "FI.SFH.01", "ZZ.SFH.01"})
            QVERIFY(findArchetype(code) == nullptr);
        QCOMPARE(findArchetype("DE.SFH.05")->label.english(), "Single-family house, 1958–1968");
        QCOMPARE(findArchetype("DE.MFH.01")->label.english(), "Multi-family house, until 1859");
        QCOMPARE(findArchetype("DE.OFFICE.12")->label.english(), "Office, from 2016");
    }

    void aRetrofitNeverLosesMoreHeat() {
        for (const EnvelopeAreas& areas : {squareBlock(50, 2, 0.6), squareBlock(120, 1), squareBlock(400, 20),
                                           squareBlock(300, 5, 0.5), squareBlock(5000, 1)}) {
            for (const Archetype& one : archetypes()) {
                const double usualWK = lossWK(areas, one.in(Retrofit::Usual));
                QVERIFY2(usualWK <= lossWK(areas, one.in(Retrofit::AsBuilt)), one.code.c_str());
                QVERIFY2(lossWK(areas, one.in(Retrofit::Advanced)) <= usualWK, one.code.c_str());
            }
        }
    }

    void envelopeByHand() {
        const Construction construction{1, 0.5, 0.8, 3, 0.9, 1, 0.5, 0.1, 0.2, 0.6, 0.5, 0.6, 0.25, 0};
        const ZoneFigures zone = zoneFiguresOf({200, 600, 120, 100, {50, 0, 100, 50, 999}}, construction);
        COMPARE_NEAR(zone.hOpaqueWK, 144 + 60 + 40 + 42, 1e-9);
        COMPARE_NEAR(zone.hWindowWK, 120, 1e-9);
        COMPARE_NEAR(zone.hVentilationWK, 76.5, 1e-9);
        COMPARE_NEAR(zone.solarApertureM2.south, 6, 1e-9);
        COMPARE_NEAR(zone.solarApertureM2.north, 3, 1e-9);
        QCOMPARE(zone.solarApertureM2.east + zone.solarApertureM2.horizontal, 0);
    }

    void suggestions() {
        constexpr Use home = Use::Residential;
        const std::vector<std::tuple<BuildingTraits, std::string, std::size_t>> cases{
            {{"DE", home, 1958, 90, 2, 0}, "DE.SFH.05", 0},
            {{"DE", home, 1968, 60, 2, 0.5}, "DE.TH.05", 0},
            {{"DE", home, 1969, 250, 3, 0}, "DE.MFH.06", 0},
            {{"DE", home, 1969, 70, 4, 0.5}, "DE.MFH.06", 0},
            {{"DE", home, 1969, 300, 8, 0}, "DE.AB.06", 0},
            {{"DE", home, 2020, 300, 8, 0}, "DE.MFH.12", 1},
            {{"DE", home, 1700, 60, 2, 0.5}, "DE.SFH.01", 1},
            {{"DE", home, {}, 90, 2, 0}, "DE.SFH.06", 1},
            {{"DE", home, std::numeric_limits<int>::min(), 90, 2, 0}, "DE.SFH.01", 0},
            {{"DE", Use::School, 1960, 90, 1, 0}, "DE.SCHOOL.05", 0},
            {{"DK", home, 1955, 250, 3, 0}, "DK.AB.04", 1},
            {{"CH", home, 1950, 90, 2, 0}, "AT.SFH.03", 1},
            {{"FI", home, 2017, 800, 7, 0}, "SE.MFH.05", 3},
            {{"FI", Use::Office, 1900, 800, 7, 0}, "SE.OFFICE.01", 1},
            {{"US", home, 1958, 90, 2, 0}, "DE.SFH.05", 1},
            {{"", Use::Unheated, 1958, 20, 1, 0}, "DE.SFH.05", 1}};
        for (const auto& [traits, code, noticeCount] : cases) {
            const Suggestion suggestion = suggestArchetype(traits);
            QCOMPARE(suggestion.archetype->code, code);
            QVERIFY2(suggestion.notices.size() == noticeCount, code.c_str());
        }
        QCOMPARE(suggestArchetype({"FI", home, 1950, 90, 2, 0}).notices.at(0).english(),
                 "Finland has no building typology, so that of Sweden is used.");
    }

    void everyCountryAndUseHasItsAgeClasses() {
        for (const Country& country : countries()) {
            for (const Use use : heatedUses) {
                for (int year = 1840; year <= 2005; ++year) {
                    const Archetype& found = *suggestArchetype({country.code, use, year, 300, 7, 0}).archetype;
                    QCOMPARE(found.country, country.typology);
                    QCOMPARE(found.use, use);
                    QVERIFY2(found.yearFrom <= year && year <= found.yearTo, found.code.c_str());
                }
            }
        }
    }

    void usesFollowTheirOpeningHours() {
        const UseProfile& office = profileOf(Use::Office);
        const Series appliances(office.appliancesWM2);
        const Profile hourlyWM2 = appliances.on({}, Quantity::Amount);
        COMPARE_NEAR(sumOf(hourlyWM2) / 1000, 35, 0.1);
        QCOMPARE(office.minC.weekday[6], 20);
        QCOMPARE(office.minC.weekday[7], 21);
        QCOMPARE(office.minC.weekday[18], 18);
        QCOMPARE(office.minC.weekend[10], 18);
        for (const Use use : std::span(heatedUses).subspan(1)) {
            const UseProfile& profile = profileOf(use);
            QVERIFY(profile.internalGainsWM2.weekday[10] > 2 * profile.internalGainsWM2.weekday[2]);
            QVERIFY(profile.hotWaterWM2.weekday[10] > 0 && profile.hotWaterWM2.weekday[2] == 0);
        }
        QCOMPARE(annualKwhM2(profileOf(Use::Unheated).internalGainsWM2), 0);
    }

    void heatLoadAndSizeByHand() {
        const Building building{.floorAreaM2 = 200, .hOpaqueWK = 150, .hWindowWK = 40, .hVentilationWK = 60};
        QCOMPARE(designHeatLoadKw(building, 20, -12), 8);
        QCOMPARE(designHeatLoadKw(building, 20, 25), 0);
        QCOMPARE(reheatingKw(building, profileOf(Use::Residential).minC), 0);
        QCOMPARE(reheatingKw(building, profileOf(Use::Office).minC), 2.4);
        QCOMPARE(generatorSizeKw(0, 0), 0);
        QCOMPARE(generatorSizeKw(8, 0), 9);
        QCOMPARE(generatorSizeKw(8, 8760), 15);
        QCOMPARE(generatorSizeKw(19, 0), 25);
        QCOMPARE(generatorSizeKw(101, 0), 120);
        QCOMPARE(generatorSizeKw(950, 0), 1100);
    }

    void designTemperatureOfAYearIsItsClimates() {
        for (const char* name : {"Helsinki", "Berlin", "Seville"}) {
            for (const TimeAxis axis : {TimeAxis{2019, 60}, TimeAxis{2020, 15}}) {
                const Conditions conditions(generatedWeather(name, 7), axis);
                COMPARE_NEAR(designOutdoorC(conditions.outdoorC(), axis), designOutdoorC(*findClimate(name)), 0.05);
            }
        }
        COMPARE_NEAR(designOutdoorC(Profile(8760, -5), {}), -5, 1e-9);
    }

    void suggestedGeneratorsMeetEveryHour() {
        std::map<std::string, Profile> shares;
        int seed = 0;
        for (const Climate& climate : climates()) {
            ++seed;
            const Conditions conditions(generatedWeather(climate.name, seed), {2019, seed % 5 == 0 ? 15 : 60});
            for (const auto& age : {std::pair(1930, Retrofit::AsBuilt), {2020, Retrofit::Advanced}}) {
                const auto built = [&](Use use, double footprintM2, double storeys) {
                    const Archetype& archetype =
                        *suggestArchetype({climate.country, use, age.first, footprintM2, storeys, 0}).archetype;
                    return householdIn(squareBlock(footprintM2, storeys, 0, profileOf(use).storeyHeightM),
                                       archetype.in(age.second));
                };
                for (const int persons : {1, 4, 30, 300}) {
                    Household household = built(Use::Residential, 40 + 4.0 * persons, persons > 4 ? 8 : 2);
                    household.occupants.persons = persons;
                    household.occupants.seed = seed;
                    household.occupants.occupancy = static_cast<Occupancy>(seed % 3);
                    shares[std::to_string(persons) + " persons"].push_back(
                        peakShareOfSize(household, Use::Residential, conditions));
                }
                const Use use = heatedUses[1 + seed % 4];
                shares["other uses"].push_back(peakShareOfSize(inUse(use, built(use, 600, 2)), use, conditions));
            }
        }
        for (auto& [name, values] : shares) {
            std::ranges::sort(values);
            qInfo("| %s | %.2f | %.2f |", name.c_str(), values[values.size() / 2], values.back());
        }
        for (const auto& [name, values] : shares) {
            QVERIFY2(values.back() <= 1, name.c_str());
            QVERIFY2(values[values.size() / 2] > 0.5, name.c_str());
        }
    }

    void devicesAreValid() {
        std::map<std::string, int> counts;
        std::set<std::string> labels;
        for (const CatalogueDevice& device : deviceCatalogue()) {
            ++counts[device.part];
            QVERIFY(labels.insert(device.label.english()).second);
            const Component& component = studyComponent().at(householdPath(0) / PathStep{device.part});
            for (const auto& [key, value] : device.entries.values())
                QVERIFY2(component.field(key) && component.applies(*component.field(key), device.entries), key.c_str());
            Record household;
            household.addPart(device.part, device.entries);
            Record study;
            study.addPart("households", household);
            QVERIFY2(fieldProblems(study).empty(), device.label.english().c_str());
            QVERIFY_THROWS_NO_EXCEPTION(Study{study});
        }
        QCOMPARE(counts.size(), 7U);
        for (const auto& [part, count] : counts)
            QVERIFY2(count >= 4 && count <= 8, part.c_str());
    }
};

QTEST_GUILESS_MAIN(ArchetypesTest)
#include "archetypes_test.moc"
