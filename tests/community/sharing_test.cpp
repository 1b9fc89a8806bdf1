#include "community/settlement.h"
#include "community/shapley.h"
#include "lp/solve.h"
#include "model/arithmetic.h"
#include "model/random.h"

#include "support/checks.h"

#include <numeric>

using namespace hearthplan;

namespace {

constexpr std::array rules{SharingRule::Aggregator, SharingRule::Static, SharingRule::Proportional,
                           SharingRule::MidMarket, SharingRule::Shapley};

struct Street {
    std::shared_ptr<const GridPrices> site;
    std::vector<Member> members;
    Profile plantKwh;
    SharedStore store;
    Terms terms;

    [[nodiscard]] Pool pool() const { return {members, plantKwh, *site}; }
    [[nodiscard]] Terms termsUnder(SharingRule rule) const {
        return rule == SharingRule::Aggregator ? terms : Terms{.feePerKwh = terms.feePerKwh};
    }
    [[nodiscard]] StoreOperation storeUnder(SharingRule rule) const {
        return operateStore(pool(), marginsOf(pool(), termsUnder(rule)), store);
    }
    [[nodiscard]] Settlement settled(SharingRule rule, double plantCost = 0) const {
        const std::vector<double> shapley = shapleyValues(members, pool(), marginsOf(pool(), termsUnder(rule))).values;
        return settle(members, pool(), storeUnder(rule),
                      {rule, termsUnder(rule), Profile(plantKwh.size(), 0.12), plantCost, shapley}, {});
    }
};

/// A row of net imports for each member, at 0.30 and 0.10.
Street streetOf(const std::vector<Profile>& netKwh) {
    const std::size_t steps = netKwh.front().size();
    Street street{
        std::make_shared<GridPrices>(GridPrices{Profile(steps, 0.3), Profile(steps, 0.1)}), {}, Profile(steps)};
    for (const Profile& net : netKwh) {
        Member& member = street.members.emplace_back(Member{.prices = street.site});
        for (const double kwh : net) {
            member.importKwh.push_back(std::max(0.0, kwh));
            member.exportKwh.push_back(std::max(0.0, -kwh));
        }
    }
    return street;
}

/// With tariffs of their own, prices below zero, and meters that run both ways within a step.
Street randomStreet(std::uint64_t seed, int memberCount, bool sharesOneTariff = false) {
    constexpr int steps = 96;
    Random random(seed);
    const auto profile = [&](double chance, double low, double high) {
        Profile values(steps);
        std::ranges::generate(values, [&] { return random.chance(chance) ? random.uniform(low, high) : 0; });
        return values;
    };
    const auto tariff = [&] {
        return std::make_shared<GridPrices>(GridPrices{profile(1, -0.05, 0.5), profile(1, -0.02, 0.12)});
    };
    Street street{tariff(),
                  {},
                  profile(random.chance(0.5) ? 0.4 : 0, 0, 8),
                  {random.uniform(0, 20), random.chance(0.5) ? profile(0.8, 0, 5) : Profile(), random.uniform(0.8, 1),
                   random.uniform(0.8, 1), random.uniform(1, 20)},
                  {random.uniform(1, 1.5), random.uniform(0.7, 1), random.uniform(0, 0.1)}};
    for (int index = 0; index < memberCount; ++index) {
        street.members.push_back({"", profile(0.6, 0, 3), profile(random.chance(0.6) ? 0.4 : 0, 0, 6),
                                  !sharesOneTariff && random.chance(0.3) ? tariff() : street.site,
                                  random.uniform(0, 2)});
    }
    return street;
}

/// The aggregator's battery as the paper states it, a linear programme.
double profitByGlpk(const Street& street) {
    const Pool pool = street.pool();
    const Margins margins = marginsOf(pool, street.terms);
    const SharedStore& store = street.store;
    const lp::PerStep surplusKwh = lp::PerStep(pool.surplusKwh) + pool.plantKwh - pool.demandKwh;
    lp::Programme programme(pool.stepCount());
    const lp::Variable charge = programme.add(
        {.name = "charge", .upper = min(max(surplusKwh, 0.0), store.mostKwhPerStep), .cost = margins.buyPerKwh});
    const lp::Variable discharge = programme.add({.name = "discharge",
                                                  .upper = min(max(0.0 - surplusKwh, 0.0), store.mostKwhPerStep),
                                                  .cost = 0.0 - lp::PerStep(margins.sellPerKwh)});
    const lp::Variable level = programme.add(
        {.name = "level", .upper = (store.spareKwh.empty() ? lp::PerStep(0.0) : store.spareKwh) + store.capacityKwh});
    programme.require("store", level == previous(level) + store.chargeEfficiency * charge -
                                            discharge / store.dischargeEfficiency);
    return -lp::solve(programme, lp::Method::Glpk).objective;
}

/// The same street with every step but one at rest, so that a member's totals are those of that step.
Street onlyStep(Street street, int step) {
    const auto keep = [step](Profile& values) {
        for (int other = 0; other < std::ssize(values); ++other)
            values[other] = other == step ? values[other] : 0;
    };
    for (Member& member : street.members) {
        keep(member.importKwh);
        keep(member.exportKwh);
    }
    return street;
}

} // namespace

class SharingTest : public QObject {
    Q_OBJECT

private slots:
    void oneHourByHand() {
        // 6 kWh are on offer; one neighbour needs 1 and the other 8.
        Street street = streetOf({{-6}, {1}, {8}});
        street.terms = {1.2, 0.9, 0.04};
        const auto gains = [&](SharingRule rule) {
            QList<double> all;
            for (const Account& account : street.settled(rule).accounts)
                all += rounded(account.gain(), 6);
            return all;
        };
        QCOMPARE(gains(SharingRule::Aggregator), QList({0.12, 0.02, 0.16}));
        COMPARE_NEAR(street.settled(SharingRule::Aggregator).aggregatorProfit, 6 * (0.27 - 0.04 - 0.12), 1e-12);
        // A third each: 1 and 2 kWh arrive, at 0.12 and the fee.
        QCOMPARE(gains(SharingRule::Static), QList({0.06, 0.14, 0.28}));
        QCOMPARE(gains(SharingRule::Proportional), QList({0.12, 0.093333, 0.746667}));
        QCOMPARE(gains(SharingRule::MidMarket), QList({0.48, 0.053333, 0.426667}));
        // At a margin of 0.16 the pairs trade 1 and 6 kWh, and all three 6.
        QCOMPARE(gains(SharingRule::Shapley),
                 QList({rounded(0.16 * 19 / 6, 6), rounded(0.16 / 6, 6), rounded(0.16 * 16 / 6, 6)}));
    }

    void aBatteryByHand() {
        Street street = streetOf({{-10, -10, 4, 20}});
        street.store = {5, {3, 3, 3, 0}, 0.8, 0.9};
        const StoreOperation store = street.storeUnder(SharingRule::Aggregator);
        COMPARE_NEAR(sumOf(store.chargeKwh), 10, 1e-5);
        COMPARE_NEAR(store.profit, 8 * 0.9 * 0.3 - 10 * 0.1, 1e-5);
        // Each kWh of capacity earns 0.27 − 0.125, until all 16 kWh fit.
        const Margins margins = marginsOf(street.pool(), {});
        QCOMPARE(bestCapacityKwh(street.pool(), margins, street.store, 0.14), 13.0);
        QCOMPARE(bestCapacityKwh(street.pool(), margins, street.store, 0.15), 0.0);
    }

    void moneyAndEnergyAddUpUnderEveryRule() {
        constexpr double plantCost = 7;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Street street = randomStreet(seed, 1 + static_cast<int>(seed % 17), seed % 2 == 0);
            const Pool pool = street.pool();
            for (const SharingRule rule : rules) {
                const Settlement year = street.settled(rule, plantCost);
                const StoreOperation store = street.storeUnder(rule);
                double receivedKwh = 0;
                double givenKwh = 0;
                double keptFromSuppliers = 0;
                for (const Account& account : year.accounts) {
                    receivedKwh += sumOf(account.receivedKwh);
                    givenKwh += sumOf(account.givenKwh);
                    keptFromSuppliers += account.supplierSaving - account.feedInLost;
                }
                COMPARE_NEAR(receivedKwh, sumOf(year.sharedKwh), 1e-9);
                COMPARE_NEAR(year.fees, street.terms.feePerKwh * receivedKwh, 1e-9);
                QVERIFY(givenKwh <= sumOf(pool.surplusKwh) + 1e-9);

                double billAlone = 0;
                double billTogether = year.fees + plantCost;
                for (int step = 0; step < pool.stepCount(); ++step) {
                    COMPARE_NEAR(year.gridImportKwh[step] + pool.supplyKwh(step) + store.dischargeKwh[step],
                                 pool.demandKwh[step] + store.chargeKwh[step] + year.gridExportKwh[step], 1e-9);
                    const double price = street.site->electricityPerKwh[step];
                    const double feedIn = street.site->feedInPerKwh[step];
                    billAlone += price * pool.demandKwh[step] - feedIn * pool.surplusKwh[step];
                    billTogether += price * year.gridImportKwh[step] - feedIn * year.gridExportKwh[step];
                }
                // On one tariff, all that is gained is what the world outside is paid less.
                if (seed % 2 == 0)
                    COMPARE_NEAR(year.membersGain() + year.aggregatorProfit, billAlone - billTogether, 1e-9);
                else if (sumOf(pool.plantKwh) == 0 && rule != SharingRule::Static)
                    COMPARE_NEAR(year.membersGain() + year.aggregatorProfit, keptFromSuppliers - year.fees - plantCost,
                                 1e-9);
                if (rule == SharingRule::Aggregator) {
                    const double plantAlone = std::inner_product(pool.plantKwh.begin(), pool.plantKwh.end(),
                                                                 street.site->feedInPerKwh.begin(), 0.0);
                    COMPARE_NEAR(year.aggregatorProfit,
                                 tradingProfit(pool, marginsOf(pool, street.terms)) + store.profit + plantAlone -
                                     plantCost,
                                 1e-9);
                }
            }
        }
    }

    void nobodyIsAllocatedMoreThanItUsesOrGivesMoreThanItHas() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            const int step = 20 + static_cast<int>(seed % 70);
            const Street street = onlyStep(randomStreet(seed, 5), step);
            for (const SharingRule rule : rules) {
                const Settlement year = street.settled(rule);
                for (std::size_t index = 0; index < street.members.size(); ++index) {
                    const Account& account = year.accounts[index];
                    QVERIFY(sumOf(account.receivedKwh) >= 0 &&
                            sumOf(account.receivedKwh) <= street.members[index].importKwh[step] + 1e-12);
                    QVERIFY(sumOf(account.givenKwh) >= 0 &&
                            sumOf(account.givenKwh) <= street.members[index].exportKwh[step] + 1e-12);
                }
            }
        }
    }

    void aLargerBatteryNeverLowersTheProfit() {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Street street = randomStreet(seed, 4);
            double last = 0;
            for (const double kwh : {0.0, 0.5, 3.0, 10.0, 40.0, 1e3}) {
                street.store.capacityKwh = kwh;
                const StoreOperation store = street.storeUnder(SharingRule::Aggregator);
                COMPARE_NEAR(store.profit, profitByGlpk(street), 1e-5);
                QVERIFY2(store.profit >= last - 1e-9, qPrintable(QString("seed %1 at %2 kWh").arg(seed).arg(kwh)));
                last = store.profit;
                for (std::size_t step = 0; step < store.levelKwh.size(); ++step)
                    QVERIFY(store.levelKwh[step] <=
                            kwh + (street.store.spareKwh.empty() ? 0 : street.store.spareKwh[step]) + 1e-9);
            }
        }
    }

    void sampledShapleyValuesLieWithinTheirErrors() {
        int outlierCount = 0;
        double squares = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Street street = randomStreet(seed, 10);
            std::ranges::fill(street.plantKwh, 0.0);
            const Margins margins = marginsOf(street.pool(), {});
            const ShapleyValues exact = shapleyValues(street.members, street.pool(), margins);
            const ShapleyValues sampled =
                shapleyValues(street.members, street.pool(), margins, {.mostExactPlayers = 0, .seed = seed});
            QVERIFY(exact.isExact && !sampled.isExact);
            COMPARE_NEAR(sumOf(exact.values), tradingProfit(street.pool(), margins), 1e-9);
            COMPARE_NEAR(sumOf(sampled.values), sumOf(exact.values), 1e-9);
            for (std::size_t index = 0; index < exact.values.size(); ++index) {
                const double errors = (sampled.values[index] - exact.values[index]) / sampled.standardErrors[index];
                outlierCount += std::abs(errors) > 3 ? 1 : 0;
                squares += errors * errors / 200;
            }
        }
        QVERIFY(outlierCount <= 3);
        COMPARE_NEAR(squares, 1, 0.35);
    }
};

QTEST_APPLESS_MAIN(SharingTest)
#include "sharing_test.moc"
