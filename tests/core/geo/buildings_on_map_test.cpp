#include "building/archetypes.h"
#include "geo/shapes.h"
#include "household/assumptions.h"
#include "io/study_json.h"
#include "model/angles.h"
#include "study/notices.h"
#include "study/runner.h"

#include "support/checks.h"
#include "support/outlines.h"
#include "support/scratch.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Totals yearOf(const Study& study, int index = 0) {
    ResultCache cache;
    return runHousehold(study, {index, false}, cache)->simulation.summary.year;
}

Measurements measured(const Study& study, int index = 0) {
    return assumeHousehold(study, index).measurements.value_or(Measurements());
}

Study changed(const Study& study, int index, const Path& part, const char* key, const Value& value) {
    Record household = study.record().part("households", index);
    household.replace(part, Record{{key, value}}.over(household.at(part)));
    Record record = study;
    record.replace(householdPath(index), household);
    return Study(record, study);
}

} // namespace

class BuildingsOnMapTest : public QObject {
    Q_OBJECT

private slots:
    void metresAreTrueAtEveryLatitude() {
        // A thousandth of a degree each way, from the lengths of a degree on the WGS 84 ellipsoid.
        const auto cellM2 = [](double longitude, double latitude) {
            return areaM2({{{{longitude, latitude},
                             {longitude + 0.001, latitude},
                             {longitude + 0.001, latitude + 0.001},
                             {longitude, latitude + 0.001}}}});
        };
        COMPARE_NEAR(cellM2(10, 0), 111.320 * 110.574, 0.2);
        COMPARE_NEAR(cellM2(25, 60), 55.800 * 111.412, 0.2);
        COMPARE_NEAR(cellM2(179.9995, -60), 55.800 * 111.412, 0.2);
    }

    void aBoxIsMeasured() {
        const Study study = studyOf({building(box(0, 0, 20, 10), 2)});
        const Measurements size = measured(study);
        COMPARE_NEAR(size.footprintM2, 200, 0.01);
        COMPARE_NEAR(study.household(0).building.floorAreaM2, 340, 0.02);
        COMPARE_NEAR(size.walls.outdoorM2.south, 120, 0.01);
        COMPARE_NEAR(size.walls.outdoorM2.west, 60, 0.01);
        COMPARE_NEAR(size.pvPotentialKw, 200 * 0.5 * 0.2, 0.01);

        const Household house = study.household(0);
        const Fabric& f = house.fabric;
        COMPARE_NEAR(house.building.hWindowWK, 360 * f.windowShare * f.uWindowWM2K, 0.01);
        COMPARE_NEAR(house.building.hOpaqueWK,
                     360 * (1 - f.windowShare) * f.uWallWM2K * f.bWall +
                         200 * (f.uRoofWM2K * f.bRoof + f.uFloorWM2K * f.bFloor) + 760 * f.thermalBridgeWM2K,
                     0.05);
    }

    void aWallIsSharedAsFarAsTheNeighbourReaches() {
        const auto sharedM2 = [](const Record& neighbour) {
            return measured(studyOf({building(box(0, 0, 10, 10), 3), neighbour})).walls.sharedM2;
        };
        COMPARE_NEAR(sharedM2(building(box(10, 0, 10, 10), 5)), 90, 0.01);
        COMPARE_NEAR(sharedM2(building(box(10.2, 6, 10, 10), 2)), 4 * 6, 0.01);
        QCOMPARE(sharedM2(building(box(11, 0, 10, 10), 3)), 0.0);
        QCOMPARE(sharedM2(building(box(10, 0, 10, 10), 3, {{"use", std::string("unheated")}})), 0.0);
    }

    void aTerraceNeedsLessHeatInTheMiddle() {
        const Record same{{"archetype", std::string("DE.TH.05")}};
        const Study row = studyOf({building(box(0, 0, 6, 10), 2, same), building(box(6, 0, 6, 10), 2, same),
                                   building(box(12, 0, 6, 10), 2, same)});
        QVERIFY(yearOf(row, 1).spaceHeatingKwh < 0.85 * yearOf(row, 0).spaceHeatingKwh);
        COMPARE_NEAR(std::remainder(measured(row, 1).walls.crossAzimuthDeg, 180), 0, 0.1);
    }

    void aCutLeavesACourtyardANotchOrTwoParts() {
        const Outline court = without(box(0, 0, 30, 30), box(10, 10, 10, 10));
        QCOMPARE(court[0].courtyards.size(), 1U);
        COMPARE_NEAR(measured(studyOf({building(court, 1)})).walls.outdoorM2.north, 40 * 3, 0.01);
        COMPARE_NEAR(areaM2(without(box(0, 0, 30, 30), box(20, 20, 20, 20))), 800, 0.02);
        QCOMPARE(without(box(0, 0, 30, 30), box(10, -5, 10, 40)).size(), 2U);
    }

    void theShadowOfALongWallFallsWhereGeometrySays() {
        // A wall 6 m high, 10 m north of one of 16 m: sunlit above 58°, in full shade below 45°.
        const Exposure exposure = studyOf({building(box(0, 0, 4, 4), 2), building(box(-70, -20, 140, 10), 16.0 / 3)})
                                      .neighbourhood()
                                      .exposureOf(0);
        const Facade& south = *std::ranges::min_element(exposure.facades, {},
                                                        [](const Facade& f) { return std::abs(f.azimuthDeg - 180); });
        QCOMPARE(south.mask.open[SkyMask::patchAt(182, 42)], 0.0F);
        QCOMPARE(south.mask.open[SkyMask::patchAt(182, 62)], 1.0F);
        COMPARE_NEAR(south.mask.open[SkyMask::patchAt(182, 52)],
                     1 - (16 - 10 * std::tan(radians(52.5)) / std::cos(radians(5))) / 6, 0.01);
        QCOMPARE(exposure.roof.open[SkyMask::patchAt(2, 2)], 1.0F);
    }

    void onlyANeighbourOnTheSunnySideCostsMuch() {
        Record house = building(box(0, 0, 12, 10), 2);
        house.addPart("pv", {});
        const Totals alone = yearOf(studyOf({house}));
        const Totals shaded = yearOf(studyOf({house, building(box(-20, -18, 52, 10), 8)}));
        const Totals backed = yearOf(studyOf({house, building(box(-20, 18, 52, 10), 8)}));
        // Half the yield is diffuse light, most of which still arrives.
        QVERIFY(shaded.pvKwh < 0.7 * alone.pvKwh && backed.pvKwh > 0.9 * alone.pvKwh);
        QVERIFY(shaded.spaceHeatingKwh > backed.spaceHeatingKwh && backed.spaceHeatingKwh > alone.spaceHeatingKwh);
    }

    void anOpenSiteGetsTheSunOfAHouseholdWithoutOutline() {
        Record house = building(box(0, 0, 12, 10), 2);
        house.addPart("pv", {});
        const Study onMap = studyOf({house});
        Record flattened = onMap.effectiveAt(householdPath(0));
        flattened.setParts("geometry", {});
        flattened.setParts("construction", {});
        const Totals expected = yearOf(studyOf({flattened}));
        COMPARE_NEAR(yearOf(onMap).spaceHeatingKwh, expected.spaceHeatingKwh, 1);
        COMPARE_NEAR(yearOf(onMap).pvKwh, expected.pvKwh, 1);
    }

    void resultsGoStaleOnlyWithinReach() {
        const Study before = studyOf(
            {building(box(0, 0, 10, 10), 2), building(box(20, 0, 10, 10), 2), building(box(500, 0, 10, 10), 2)});
        const Study after = changed(before, 1, {{"geometry"}}, "storeys", 9.0);
        QVERIFY(after.digest(0) != before.digest(0) && after.digest(1) != before.digest(1));
        QCOMPARE(after.digest(2), before.digest(2));
        QCOMPARE(changed(before, 1, {{"construction"}}, "year_built", 1900.0).digest(0), before.digest(0));
        QCOMPARE(Study(after.record()).digest(0), after.digest(0));
    }

    void whatIsEnteredHoldsAndCountsInWhatFollows() {
        const Study study = studyOf({building(box(0, 0, 10, 10), 2, {{"year_built", 1962.0}})});
        QCOMPARE(study.household(0).fabric.archetype, "DE.SFH.05");
        const Study insulated = changed(study, 0, {{"construction"}}, "u_wall_w_m2k", 0.1);
        QVERIFY(insulated.household(0).heating.capacityKw < study.household(0).heating.capacityKw);
        QCOMPARE(insulated.household(0).fabric.uRoofWM2K, findArchetype("DE.SFH.05")->in(Retrofit::AsBuilt).uRoofWM2K);
        QCOMPARE(changed(insulated, 0, {{"building"}}, "h_opaque_w_k", 77.0).household(0).building.hOpaqueWK, 77.0);
    }

    void aLargeBlockMayHaveALargeLoss() {
        const Study block = studyOf({building(box(0, 0, 60, 15), 8)});
        QVERIFY(block.household(0).fabric.dwellings > 60 && block.household(0).occupants.persons > 120);
        QCOMPARE(changed(block, 0, {{"building"}}, "h_opaque_w_k", 9000.0).household(0).building.hOpaqueWK, 9000.0);
    }

    void everyUseIsKeptWarmByItsSuggestedGenerator() {
        for (const char* use : {"residential", "office", "school", "shop", "sports_hall", "unheated"}) {
            const Totals year = yearOf(studyOf({building(box(0, 0, 30, 15), 2, {{"use", std::string(use)}})}));
            QCOMPARE(year.hoursTooCold, 0.0);
            QCOMPARE(year.cost > 1000, use != std::string_view("unheated"));
        }
    }

    void anOwnArchetypeServesOtherBuildings() {
        const Study two =
            studyOf({building(box(0, 0, 10, 10), 2, {{"u_wall_w_m2k", 0.11}}), building(box(200, 0, 10, 10), 2)});
        const Study saved(withOwnArchetype(two, 0, "Straw"));
        QCOMPARE(saved.household(0).building.hOpaqueWK, two.household(0).building.hOpaqueWK);
        const Study used = changed(saved, 1, {{"construction"}}, "archetype", std::string("Straw"));
        QCOMPARE(used.household(1).fabric.uWallWM2K, 0.11);
        QVERIFY(parseStudy(studyToJson(used)).record() == used.record());
    }

    void aBorrowedTypologyIsNoticed() {
        Record site;
        site.addPart("weather", {{"climate", std::string("Helsinki")}});
        const Study study = studyOf({building(box(0, 0, 10, 10), 2, {{"year_built", 1980.0}})}, site);
        QVERIFY(study.household(0).fabric.archetype.starts_with("SE."));
        QVERIFY(householdNotices(study, 0, {}).join(' ').contains("Sweden"));
    }

    void totalsAreTheSameWithAndWithoutSteps() {
        Record site;
        site.addPart("tariff", {{"peak_per_kw_year", 50.0}});
        const Study study = studyOf({building(box(0, 0, 10, 10), 2)}, site);
        ResultCache cache;
        const Summary kept = runHousehold(study, {0, false, true}, cache)->simulation.summary;
        COMPARE_NEAR(yearOf(study).cost, kept.year.cost, 1e-7);
    }

    void faultsAreNamed() {
        const auto faultIn = [](const QString& entries) {
            return messageOf([&] { parseStudy(R"({"households": [{)" + entries + "}]}"); });
        };
        QCOMPARE(faultIn(R"("geometry": {"outline": [[13, 52], [13.001, 52.001], [13.001, 52], [13, 52.002]]})"),
                 "households[0].geometry.outline: crosses or touches itself");
        QVERIFY(faultIn(R"("geometry": {"outline": [[0, 0], [10, 0], [10, 10]]})").contains("in degrees, not metres"));
        QVERIFY(faultIn(R"("geometry": {"outline": [[400000, 5000000], [400010, 5000000], [400010, 5000010]]})")
                    .contains("longitudes within"));
        QVERIFY(faultIn(R"("geometry": {"outline": [[13, 52], [13, "x"], 4]})").contains("must be a list of corners"));
        QVERIFY(faultIn(R"("construction": {"year_built": 1960})").contains("geometry.outline: is needed"));
        QVERIFY(
            faultIn(R"("construction": {"archetype": "igloo"})").contains("construction.archetype: must be a code"));
    }
};

QTEST_GUILESS_MAIN(BuildingsOnMapTest)
#include "buildings_on_map_test.moc"
