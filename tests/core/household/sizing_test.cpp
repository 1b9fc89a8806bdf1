#include "household/sems/sems.h"
#include "household/simulation.h"
#include "household/sizing/resizing.h"
#include "household/sizing/sizing.h"
#include "io/study_json.h"

#include "support/checks.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr std::size_t battery = indexOf(Sized::Battery);
constexpr std::size_t generator = indexOf(Sized::Generator);
constexpr int days = 10;

struct Case {
    Plant plant;
    SizeOffers offers;

    [[nodiscard]] SizingResult sized(lp::Method method = lp::Method::Staged) const {
        return optimiseSizes(plant, offers, method);
    }

    [[nodiscard]] Case with(std::size_t device, const SizeOffer& offer) const {
        Case changed = *this;
        changed.offers[device] = offer;
        return changed;
    }

    [[nodiscard]] Case fixedAt(std::size_t device, double size) const {
        return with(device, {size, size, offers[device].costPerUnit, offers[device].fixedCost});
    }
};

double totalOf(const SizingResult& result) {
    return result.deviceCost + result.runningCost + result.penalty;
}

double toleranceOf(const SizingResult& result) {
    return 1e-5 * (100 + result.deviceCost + std::abs(result.runningCost) + result.penalty);
}

void addSeeds(int count) {
    QTest::addColumn<int>("seed");
    for (int seed = 0; seed < count; ++seed)
        QTest::addRow("%d", seed) << seed;
}

Case randomCase() {
    QFETCH(int, seed);
    const Record study = randomStudy(seed, seed % 4 == 3 ? PriceRange::Wild : PriceRange::Ordinary);
    Case made{excerpt(plantOf(study), seed * 37 % 350, days)};
    constexpr Sizes perUnitYear{80, 30, 0.05, 0.05, 50};
    const Sizes given = sizesOf(made.plant.household);
    for (std::size_t device = 0; device < sizedCount; ++device) {
        const double perUnit = perUnitYear[device] * days / 365;
        made.offers[device] = {0, 2 * given[device], perUnit, seed % 2 * 0.4 * perUnit * given[device]};
    }
    return made;
}

/// A house without sun or gains that draws 1 kW, at 0.1 a kWh until noon and 0.3 after it.
Case plainHouse(double outdoorC) {
    const QString prices = QStringLiteral("0.1,").repeated(12) + QStringLiteral("0.3,").repeated(12).chopped(1);
    const Record study = parseStudy(QStringLiteral(R"({"weather": {"temperature_c": %1},
        "tariff": {"electricity_per_kwh": {"weekday": [%2]}, "fuel_per_kwh": 0.1}, "households": [{
        "building": {"floor_area_m2": 100, "h_opaque_w_k": 100, "h_window_w_k": 0, "h_ventilation_w_k": 0,
                     "internal_gains_w_m2": 0, "solar_aperture_m2": {"south": 0}},
        "occupants": {"appliances_kwh": 1, "hot_water_kwh": 0, "min_c": 20},
        "heating": {"type": "gas_boiler", "capacity_kw": 10, "efficiency": 1},
        "battery": {"capacity_kwh": 4, "charge_kw": 2, "discharge_kw": 2, "charge_efficiency": 1,
                    "discharge_efficiency": 1}}]})")
                                        .arg(outdoorC)
                                        .arg(prices));
    return {excerpt(plantOf(study), 0, days)};
}

/// The opaque envelope in series with the air-to-surface transfer, at 20 K.
constexpr double heatLoadKw = 20 / (1 / 100.0 + 1 / (3.45 * 450)) / 1000;

} // namespace

class SizingTest : public QObject {
    Q_OBJECT

private slots:
    /// Each of the first 12 kWh saves 0.2 a day, so 2 in all; the bill without them is 48.
    void aBatteryByHand() {
        const Case house = plainHouse(22);
        const SizingResult paying = house.with(battery, {0, 30, 1.5, 5.9}).sized();
        QVERIFY(paying.isProven && paying.keepsComfort && !paying.isOnlyBound);
        COMPARE_NEAR(paying.sizes[battery], 12, 1e-4);
        COMPARE_NEAR(paying.deviceCost, 23.9, 1e-3);
        COMPARE_NEAR(paying.runningCost, 24, 1e-3);
        COMPARE_NEAR(paying.gridImportKwh, 240, 1e-3);
        for (const SizeOffer& tooDear : {SizeOffer{0, 30, 1.5, 6.1}, SizeOffer{0, 30, 2.1, 0}}) {
            const SizingResult result = house.with(battery, tooDear).sized();
            QVERIFY(result.sizes[battery] == 0 && result.deviceCost == 0);
            COMPARE_NEAR(result.runningCost, 48, 1e-3);
        }
        QCOMPARE(house.with(battery, {3, 30, 2.1, 0}).sized().sizes[battery], 3.0);
    }

    void aColdHouseCannotWin() {
        const Case house = plainHouse(0).with(generator, {0, 10, 5000, 1000});
        const SizingResult result = house.sized();
        QVERIFY(result.keepsComfort);
        COMPARE_NEAR(result.sizes[generator], heatLoadKw, 1e-4);
        COMPARE_NEAR(result.spaceHeatingKwh, heatLoadKw * 24 * days, 0.01);

        for (const double share : {0.0, 0.99}) {
            const SizingResult tooSmall = house.fixedAt(generator, share * heatLoadKw).sized();
            QVERIFY(tooSmall.isProven && !tooSmall.keepsComfort);
            COMPARE_NEAR(tooSmall.lackingHeatKwh, (1 - share) * heatLoadKw * 24 * days, 0.01);
        }
    }

    void fixedSizesCostWhatSemsDoes() {
        const Case house = plainHouse(0).fixedAt(generator, 10).fixedAt(battery, 4);
        const Schedule sems = optimise(house.plant, simulate(house.plant), lp::Method::Staged).schedule;
        COMPARE_NEAR(house.sized().runningCost, sumOf(sems, &Flows::cost), 1e-3);
        COMPARE_NEAR(house.sized().co2Kg, sumOf(sems, &Flows::co2Kg), 1e-2);
    }

    void negativePricesGiveOnlyABound() {
        Case house = plainHouse(22).with(battery, {0, 30, 0.1, 0});
        house.plant.household.battery.chargeEfficiency = 0.8;
        QVERIFY(!house.sized().isOnlyBound);
        std::ranges::replace(house.plant.prices.electricityPerKwh, 0.1, -0.1);
        QVERIFY(house.sized().isOnlyBound);
    }

    void badOffersAreRefused() {
        const Case house = plainHouse(22);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, (void)house.with(battery, {2, 1}).sized());
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, (void)house.fixedAt(indexOf(Sized::Pv), 1).sized());
    }

    void noPointOfASweepIsBetter_data() { addSeeds(16); }
    void noPointOfASweepIsBetter() {
        const Case house = randomCase();
        const SizingResult joint = house.sized();
        QVERIFY(joint.isProven);
        Case chosen = house;
        for (std::size_t device = 0; device < sizedCount; ++device)
            chosen = chosen.fixedAt(device, joint.sizes[device]);
        // Rounding a size can leave a trace of heat lacking, so the penalty is left out.
        const SizingResult again = chosen.sized();
        COMPARE_NEAR(again.deviceCost + again.runningCost, joint.deviceCost + joint.runningCost,
                     10 * toleranceOf(joint));

        for (std::size_t device = 0; device < sizedCount; ++device) {
            const SizeOffer& offer = house.offers[device];
            if (offer.most == 0)
                continue;
            QVERIFY(totalOf(joint) <= totalOf(house.fixedAt(device, 0).sized()) + toleranceOf(joint));
            for (const double size : {0.9 * joint.sizes[device], offer.most / 3, offer.most})
                QVERIFY(totalOf(joint) <= totalOf(chosen.fixedAt(device, size).sized()) + toleranceOf(joint));
        }
    }

    void glpkAgrees_data() { addSeeds(12); }
    void glpkAgrees() {
        Case house = randomCase();
        house.plant = excerpt(house.plant, 0, 4);
        const SizingResult staged = house.sized();
        const SizingResult glpk = house.sized(lp::Method::Glpk);
        COMPARE_NEAR(totalOf(glpk), totalOf(staged), toleranceOf(staged));
        QCOMPARE(glpk.keepsComfort, staged.keepsComfort);
    }

    void aDearerDeviceNeverGrows_data() { addSeeds(10); }
    void aDearerDeviceNeverGrows() {
        const Case house = randomCase();
        const SizingResult before = house.sized();
        for (std::size_t device = 0; device < sizedCount; ++device) {
            SizeOffer dearer = house.offers[device];
            dearer.costPerUnit *= 2;
            QVERIFY(house.with(device, dearer).sized().sizes[device] <= before.sizes[device] + 1e-3 * dearer.most);
        }
    }
};

QTEST_APPLESS_MAIN(SizingTest)
#include "sizing_test.moc"
