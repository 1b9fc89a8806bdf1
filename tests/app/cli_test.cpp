#include "support/checks.h"
#include "support/cli.h"

using namespace hearthplan::test;

class CliTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    CliRun house_;

private slots:
    void initTestCase() {
        QCOMPARE(cli(scratch_, {"example", "house", "house.json"}).status, 0);
        house_ = cli(scratch_, {"run", "house.json", "--json", "--hourly", "steps", "--export-mps", "mps", "--save",
                                "saved.hearth"});
        QCOMPARE(house_.status, 0);
    }

    void everyExampleRunsWithoutAWarning() {
        const QList<QByteArray> lines = cli(scratch_, {"example"}).out.trimmed().split('\n');
        QVERIFY(lines.size() >= 3);
        for (const QByteArray& line : lines) {
            QCOMPARE(cli(scratch_, {"example", line.split(' ').first(), "example.hearth"}).status, 0);
            const CliRun run = cli(scratch_, {"run", "example.hearth", "--no-sems"});
            QCOMPARE(run.err, "");
            QVERIFY(run.out.contains("Cost (€)"));
        }
    }

    void stepsAndMonthsAddUpToTheYear() {
        for (const QString mode : {"simulation", "sems"}) {
            const QJsonValue year = house_.household()[mode];
            const QList<QByteArray> lines = scratch_.read("steps/Family house." + mode + ".csv").trimmed().split('\n');
            QCOMPARE(lines.size(), 8761);
            QVERIFY(lines.last().startsWith("2019-12-31T23:00,"));
            const QList<QByteArray> keys = lines.first().split(',');
            QVERIFY(keys.contains("indoor_c"));
            for (const char* key :
                 {"grid_import_kwh", "grid_export_kwh", "battery_charge_kwh", "battery_discharge_kwh",
                  "vehicle_charge_kwh", "vehicle_discharge_kwh", "space_heating_kwh", "cooling_kwh", "cost"}) {
                double ofSteps = 0;
                for (const QByteArray& line : lines.mid(1))
                    ofSteps += line.split(',').at(keys.indexOf(key)).toDouble();
                double ofMonths = 0;
                for (const auto month : year["months"][key].toArray())
                    ofMonths += month.toDouble();
                COMPARE_NEAR(ofSteps, year[key].toDouble(-1), 1e-4);
                COMPARE_NEAR(ofMonths, year[key].toDouble(-1), 1e-6);
            }
        }
        QVERIFY(scratch_.read("mps/Family house.mps").endsWith("ENDATA\n"));
    }

    void conversionAndSavingKeepTheResults() {
        QCOMPARE(cli(scratch_, {"convert", "house.json", "house.hearth"}).status, 0);
        QCOMPARE(cli(scratch_, {"convert", "house.hearth", "back.json"}).status, 0);
        QCOMPARE(scratch_.read("back.json"), scratch_.read("house.json"));
        QCOMPARE(cli(scratch_, {"run", "saved.hearth", "--json"}).out, house_.out);
    }

    void glpkIsUsedWhenAskedFor() {
        const QJsonValue sems =
            cli(scratch_, {"run", "saved.hearth", "--json", "--solver", "glpk"}).household()["sems"];
        QCOMPARE(sems["solver"].toString(), "glpk");
        COMPARE_NEAR(sems["cost"].toDouble(), house_.household()["sems"]["cost"].toDouble(), 0.005);
    }

    void threadsDoNotChangeResults() {
        cli(scratch_, {"example", "heating-systems", "many.json"});
        const CliRun one = cli(scratch_, {"run", "many.json", "--json", "--threads", "1"});
        QCOMPARE(one.json()["households"].toArray().size(), 5);
        QCOMPARE(cli(scratch_, {"run", "many.json", "--json", "--threads", "3"}).out, one.out);
    }

    void warningsGoToStandardError() {
        scratch_.write("cold.json", R"({"households": [{"name": "hut", "heating": {"capacity_kw": 1}}]})");
        const CliRun run = cli(scratch_, {"run", "cold.json", "--json", "--no-sems"});
        QVERIFY(run.err.startsWith("warning: hut: The heating is too small"));
        QVERIFY(run.household()["simulation"]["unmet_comfort_hours"].toDouble() > 1000);
    }

    void badInputIsStatusTwoAndChangesNothing() {
        scratch_.write("bad.json", R"({"households": [{"battery": {"charge_efficiency": 95}}]})");
        scratch_.write("kept.hearth", "kept");
        const CliRun run = cli(scratch_, {"convert", "bad.json", "kept.hearth"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.err,
                 "error: bad.json: households[0].battery.charge_efficiency: must be a number from 0.1 to 1, not 95\n");
        QCOMPARE(scratch_.read("kept.hearth"), "kept");
        for (const QStringList& words : QList<QStringList>{{},
                                                           {"fly"},
                                                           {"run"},
                                                           {"run", "absent.json"},
                                                           {"run", "house.json", "--fast"},
                                                           {"run", "house.json", "--solver", "x"},
                                                           {"run", "house.json", "--threads", "0"},
                                                           {"example", "castle", "a.json"},
                                                           {"convert", "house.json", "a.txt"}}) {
            const CliRun misuse = cli(scratch_, words);
            QCOMPARE(misuse.status, 2);
            QVERIFY(misuse.out.isEmpty() && misuse.err.startsWith("error: "));
        }
    }

    void anUnwritableTargetIsStatusOne() {
        QCOMPARE(cli(scratch_, {"convert", "house.json", "absent/a.hearth"}).status, 1);
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
