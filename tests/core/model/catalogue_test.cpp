#include "model/catalogue.h"
#include "model/climate_catalogue.h"
#include "model/random.h"

#include "support/checks.h"
#include "support/statistics.h"

using namespace hearthplan;

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void readsCellsByColumnName() {
        const Catalogue table("t.csv", "# credit, with a comma\r\nname,size,steps\r\n\r\na,1.5,1 2\r\nb,-2e3,3 4");
        QCOMPARE(table.rowCount(), 2);
        QCOMPARE(table.number(table.rowWhere("name", "b"), "size"), -2000.0);
        QVERIFY(table.numbers(0, "steps", 2) == std::vector<double>({1, 2}));
    }

    void refusesFaultyTables() {
        const Catalogue table("t.csv", "a,b,c\n1x,,1 2\n");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)table.number(0, "a"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)table.number(0, "b"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)table.numbers(0, "c", 3));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)table.text(0, "d"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, (void)table.rowWhere("a", "2"));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, Catalogue("t.csv", "a,b\n1\n"));
    }

    void holdsTheClimates() {
        QCOMPARE(std::ssize(climates()), 46);
        QVERIFY(findClimate("Atlantis") == nullptr);
        QVERIFY(findClimate("Vienna")->site == Site{});
        QCOMPARE(findClimate("Helsinki")->months[1].meanC, -5.67);
        QVERIFY(!findClimate("Dublin")->typicalYear);
    }

    void randomNumbersAreTheSameEverywhere() {
        // SplitMix64's first outputs from a state of zero.
        Random random(0);
        QCOMPARE(random.bits(), std::uint64_t{0xe220a8397b1dcdafU});
        QCOMPARE(random.bits(), std::uint64_t{0x6e789e6aa1b965f4U});
        QVERIFY(Random(1, 2).bits() != Random(2, 1).bits());
    }

    void randomNumbersHaveTheirMoments() {
        Random random(7);
        std::vector<double> normals;
        std::vector<double> dice;
        for (int i = 0; i < 100000; ++i) {
            normals.push_back(random.normal());
            dice.push_back(random.integer(1, 6));
        }
        COMPARE_NEAR(test::meanOf(normals), 0, 0.01);
        COMPARE_NEAR(test::spreadOf(normals), 1, 0.01);
        COMPARE_NEAR(test::meanOf(dice), 3.5, 0.02);
        QCOMPARE(test::rangeOf(dice), 5.0);
    }
};

QTEST_APPLESS_MAIN(CatalogueTest)
#include "catalogue_test.moc"
