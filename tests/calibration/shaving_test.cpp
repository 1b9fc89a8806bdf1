#include "model/arithmetic.h"
#include "model/random.h"
#include "shaving/limits.h"
#include "shaving/optimal.h"
#include "shaving/supply.h"

#include "support/checks.h"

using namespace hearthplan;

namespace {

constexpr int dayStepCount = 96;

int stepAt(double hour) {
    return static_cast<int>(4 * hour);
}

double peakOf(const Profile& kw, double fromH, double toH) {
    return std::ranges::max(std::span(kw).subspan(stepAt(fromH), stepAt(toH) - stepAt(fromH)));
}

/// The electric case of Korpela et al. Its load without the stove is read from the text: under 60 kW near 0 °C, and at
/// the limit near -10 °C.
Connection hallOnDaysOf(const Profile& meansC, double initialShare) {
    Profile loadKw = scheduledKw({"Sauna", 26, 17, 22, LoadDays::All, 15, 15}, {2019, 15});
    loadKw.resize(meansC.size() * dayStepCount);
    for (std::size_t step = 0; step < loadKw.size(); ++step)
        loadKw[step] += 56 - 0.85 * meansC[step / dayStepCount];
    return {loadKw, {.capacityKwh = 92, .powerKw = 184, .initialShare = initialShare}};
}

/// Its thermal case: nights of 84 and 86.5 kW, and days of 46 and 58 kW.
Cascade hallInAutumn() {
    const std::array<std::pair<double, double>, 9> kwByHour{
        {{0, 84}, {7, 84}, {13, 46}, {15, 46}, {22, 86.5}, {32, 86.5}, {37, 58}, {39, 58}, {48, 80}}};
    Cascade cascade{{}, Profile(stepAt(48)), Profile(stepAt(48), 6), {{9, {}, 45, 0.4, 10}, {64, {}, 45, 0.4, 10}}};
    for (std::size_t next = 1; next < kwByHour.size(); ++next) {
        const auto [fromH, fromKw] = kwByHour[next - 1];
        const auto [toH, toKw] = kwByHour[next];
        for (int step = stepAt(fromH); step < stepAt(toH); ++step)
            cascade.demandKw.push_back(std::lerp(fromKw, toKw, (step / 4.0 - fromH) / (toH - fromH)));
    }
    return cascade;
}

Connection randomFortnight(Random& random) {
    Connection connection{{},
                          {random.uniform(1, 60), random.uniform(2, 30), random.uniform(0.8, 1), random.uniform(0.8, 1),
                           random.uniform(0.998, 1), random.uniform()},
                          random.chance(0.5)};
    double driftKw = 0;
    for (int step = 0; step < 14 * dayStepCount; ++step) {
        driftKw = 0.95 * driftKw + 2 * random.normal();
        connection.loadKw.push_back(5 + driftKw - 12 * std::cos(2 * std::acos(-1.0) * step / dayStepCount));
    }
    return connection;
}

double billOf(const Shaving& shaving, const PeakTariff& tariff) {
    double bill = tariff.chargePerKw * sumOf(tariff.peaksKw(shaving.netKw));
    for (std::size_t step = 0; step < shaving.netKw.size(); ++step)
        bill += shaving.netKw[step] / 4 *
                (shaving.netKw[step] > 0 ? tariff.pricePerKwh[step] : tariff.spareWorthPerKwh[step]);
    return bill;
}

} // namespace

class ShavingTest : public QObject {
    Q_OBJECT

private slots:
    void theStoveRunsEveryOtherQuarterHour() {
        const Profile kw = scheduledKw({"", 26, 23, 1, LoadDays::Weekends, 15, 15}, {2019, 15});
        const int saturday = 4 * dayStepCount;
        COMPARE_NEAR(kw[saturday + stepAt(23)], 26, 1e-9);
        QCOMPARE(kw[saturday + stepAt(23.25)], 0);
        COMPARE_NEAR(kw[saturday + stepAt(24.5)], 26, 1e-9);
        COMPARE_NEAR(sumOf(kw) / 4, 104 * 26, 1e-6);
    }

    void figure4TheBatteryFillsAtTheLimitAndShavesTheStove() {
        const Connection hall = hallOnDaysOf({-1}, 0.5);
        const Shaving day = shaveByRule(hall, 65);
        COMPARE_NEAR(day.netKw[0], 65, 1e-9);
        QCOMPARE(day.levelKwh[stepAt(12)], 92);
        QVERIFY(day.netKw[stepAt(12)] < 60 && hall.peakKw() > 80);
        COMPARE_NEAR(peakOf(day.netKw, 0, 24), 65, 1e-9);
        QVERIFY(failuresOf(hall, day, 65).empty());
    }

    void figure5AColdSpellEmptiesTheBattery() {
        const Connection hall = hallOnDaysOf({-8, -10, -12}, 0.75);
        const Shaving days = shaveByRule(hall, 65);
        COMPARE_NEAR(peakOf(days.netKw, 0, 41), 65, 1e-9);
        QVERIFY(days.levelKwh[stepAt(41)] < days.levelKwh[stepAt(17)]);
        QCOMPARE(days.levelKwh[stepAt(64)], 0);
        QVERIFY(peakOf(days.netKw, 65, 72) > 90);
        const std::vector<Failure> failures = failuresOf(hall, days, 65);
        QVERIFY(failures.back().wasEmpty && !failures.back().wasTooWeak);
    }

    void figures6And7TheLatentStoreLastsOneNightOfTwo() {
        const Cascade cascade = hallInAutumn();
        const Connection heat{cascade.residualKw(), {.capacityKwh = 15, .powerKw = 4, .initialShare = 0.5}, false};
        const Shaving days = shaveByRule(heat, 10);
        const Cascade::Output output = cascade.dispatch(days.storeKw);
        QCOMPARE(std::ranges::min(output.pumpKw[0]), 9);
        QCOMPARE(output.pumpKw[1][0], 64);
        COMPARE_NEAR(std::ranges::min(output.pumpKw[1]), 37, 1e-9);
        COMPARE_NEAR(output.electricityKw[0], 73 / (0.4 * 318.15 / 35), 1e-9);

        COMPARE_NEAR(peakOf(days.netKw, 0, 26), 10, 1e-9);
        QCOMPARE(days.levelKwh[stepAt(14)], 15);
        const std::vector<Failure> failures = failuresOf(heat, days, 10);
        QCOMPARE(failures.size(), 1U);
        QVERIFY(failures[0].wasEmpty && failures[0].firstStep >= stepAt(26) && failures[0].firstStep <= stepAt(29));
        QVERIFY(days.storeKw[stepAt(36)] > 0);
        // "The limit should be increased by a few kilowatts."
        COMPARE_NEAR(lowestLimitKw(heat), 12, 0.2);
        for (int step = 0; step < heat.stepCount(); ++step) {
            COMPARE_NEAR(output.pumpKw[0][step] + output.pumpKw[1][step] + std::max(0.0, days.netKw[step]),
                         cascade.demandKw[step] + days.storeKw[step], 1e-9);
            QVERIFY(days.storeKw[step] <= 0 || days.netKw[step] <= 1e-9);
        }
    }

    void aStoreCanBeTooWeak() {
        const Connection connection{{0, 30, 0}, {100, 5}};
        COMPARE_NEAR(lowestLimitKw(connection), 25, 1e-4);
        const Failure failure = failuresOf(connection, shaveByRule(connection, 10), 10).at(0);
        QVERIFY(failure.wasTooWeak && !failure.wasEmpty);
        QCOMPARE(failure.overKwh, 3.75);
        QCOMPARE(storeNeededFor(connection, 10).powerKw, 20);
        COMPARE_NEAR(storeNeededFor(connection, 10).capacityKwh, 5, 1e-4);
    }

    void solarHeatComesFirst() {
        const Profile solarKw = collectedKw({10, 45, 180, 0.75, 4, 50}, {800, 100}, {10, 10});
        QCOMPARE(solarKw, (Profile{4.4, 0}));
        const Cascade::Output output = Cascade{{3, 3}, solarKw, {10, 10}, {{9, {}, 45, 0.4, 10}}}.dispatch({1, 1});
        QCOMPARE(output.solarKw, (Profile{4, 0}));
        QCOMPARE(output.pumpKw[0], (Profile{0, 4}));
    }

    void rulesAndOptimumBoundEachOther() {
        for (int seed = 1; seed <= 12; ++seed) {
            Random random(seed);
            const Connection connection = randomFortnight(random);
            const int count = connection.stepCount();
            const double lowestKw = lowestLimitKw(connection);
            const Shaving byRule = shaveByRule(connection, lowestKw);
            QVERIFY(failuresOf(connection, byRule, lowestKw).empty());
            QVERIFY(!failuresOf(connection, shaveByRule(connection, lowestKw - 0.01), lowestKw - 0.01).empty());
            QVERIFY(storeNeededFor(connection, lowestKw).capacityKwh <= connection.store.capacityKwh * 1.001);

            const auto optimal = [&](const PeakTariff& tariff, lp::Method method) {
                return shaveByPlan(connection, optimalStoreKw(connection, tariff, byRule.levelKwh.back(), method));
            };
            PeakTariff tariff{Profile(count, 0.2), Profile(count, 0.05), 0, {count}};
            COMPARE_NEAR(std::ranges::max(optimal(tariff, lp::Method::Staged).netKw), lowestKw, 1e-3);

            tariff.chargePerKw = 3;
            tariff.periodEnds = {count / 2, count};
            std::ranges::for_each(tariff.pricePerKwh, [&](double& price) { price += random.uniform(-0.1, 0.1); });
            const double bill = billOf(optimal(tariff, lp::Method::Staged), tariff);
            QVERIFY(bill <= billOf(byRule, tariff));
            if (seed <= 3)
                COMPARE_NEAR(bill, billOf(optimal(tariff, lp::Method::Glpk), tariff), 0.01);
        }
    }
};

QTEST_GUILESS_MAIN(ShavingTest)
#include "shaving_test.moc"
