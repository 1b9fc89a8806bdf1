#include "support/checks.h"
#include "support/cli.h"
#include "support/mock_server.h"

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
            const bool hasHouseholds = !line.split(' ').first().contains("district") &&
                                       !line.startsWith("municipality") && !line.startsWith("region");
            QCOMPARE(run.out.contains("Cost (€)"), hasHouseholds);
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

    void sectionsAreComputedFromTheSameYear() {
        const QJsonValue output = house_.json();
        const double cost = house_.household()["simulation"]["cost"].toDouble();
        COMPARE_NEAR(output["totals"]["simulation"]["cost"].toDouble(), cost, 1e-6);
        COMPARE_NEAR(output["scenarios"]["baseline"]["cost"].toDouble(), cost, 1e-6);
        COMPARE_NEAR(output["rolling"]["sems"]["cost"].toDouble(), house_.household()["sems"]["cost"].toDouble(), 1e-6);
        QVERIFY(cli(scratch_, {"run", "saved.hearth"}).out.contains("Net present value (€)"));
    }

    void aMeterJoinsACommunityAndGetsItsStatement() {
        QByteArray csv = "time,kwh\n";
        for (int hour = 0; hour < 8760; ++hour)
            csv += QDateTime({2019, 1, 1}, {0, 0}, Qt::UTC).addSecs(3600LL * hour).toString(Qt::ISODate).toLatin1() +
                   ",0.5\n";
        scratch_.write("shop.csv", csv);
        scratch_.write("sunny.json", R"({"households": [{"name": "Sunny", "pv": {}}]})");
        QCOMPARE(cli(scratch_, {"statements", "sunny.json", "none.pdf"}).status, 2);
        QCOMPARE(
            cli(scratch_, {"import", "meter", "shop.csv", "street.hearth", "--into", "sunny.json", "--member", "A/B"})
                .status,
            0);
        const QJsonValue output = cli(scratch_, {"run", "street.hearth", "--json"}).json();
        COMPARE_NEAR(output["community"]["members"][1]["import_kwh"].toDouble(), 4380, 0.01);
        QVERIFY(output["community"]["p2p_kwh"].toDouble() > 500);
        QCOMPARE(cli(scratch_, {"statements", "street.hearth", "pages"}).status, 0);
        QVERIFY(scratch_.read("pages/A_B.pdf").startsWith("%PDF"));
    }

    void aDailyMeterCalibratesABuilding() {
        QByteArray readings = "date,gas (kWh)\n";
        for (int day = 0; day < 365; ++day)
            readings += QDate(2019, 1, 1).addDays(day).toString(Qt::ISODate).toUtf8() + ',' +
                        QByteArray::number(10 + std::abs(day - 190)) + '\n';
        scratch_.write("gas.csv", readings);
        QCOMPARE(cli(scratch_, {"import", "meter", "gas.csv", "gas.json", "--for", "heating"}).status, 2);
        QCOMPARE(cli(scratch_, {"import", "meter", "gas.csv", "gas.json", "--for", "calibration"}).status, 0);
        QCOMPARE(cli(scratch_, {"calibrate", "gas.json", "fitted.hearth"}).status, 0);
        const double fuelKwh = cli(scratch_, {"run", "fitted.hearth", "--json", "--no-sems"})
                                   .household()["simulation"]["fuel_kwh"]
                                   .toDouble();
        COMPARE_NEAR(fuelKwh, 3650 + 190 * 191 / 2.0 + 174 * 175 / 2.0, 300);
    }

    void anHourIsExplained() {
        const CliRun run = cli(scratch_, {"explain", "saved.hearth", "--at", "2019-01-15 18:00"});
        QCOMPARE(run.status, 0);
        QVERIFY2(run.out.contains("0.44"), run.out);
        QCOMPARE(cli(scratch_, {"explain", "saved.hearth", "--at", "2019-02-30 18:00"}).status, 2);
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
        QVERIFY(run.err.contains("warning: hut: The heating is too small"));
        QVERIFY(run.household()["simulation"]["unmet_comfort_hours"].toDouble() > 1000);
    }

    void likelySlipsAreWarnedOf() {
        scratch_.write("slips.json", R"({"tariff": {"electricity_per_kwh": 33},
            "households": [{"occupants": {"appliances_kwh": 3500}, "heating": {"efficiency": 0.5}}]})");
        const QString warnings = cli(scratch_, {"run", "slips.json", "--no-sems"}).err;
        for (const char* words : {"per hour, not per year", "a price in cents", "heating.efficiency has no effect"})
            QVERIFY2(warnings.contains(words), words);
    }

    void buildingsGoOutWithResultsAndComeBack() {
        cli(scratch_, {"example", "neighbourhood", "town.json"});
        const CliRun town = cli(scratch_, {"run", "town.json", "--no-sems", "--json", "--map", "town.geojson"});
        const QJsonValue first = QJsonDocument::fromJson(scratch_.read("town.geojson"))["features"][0]["properties"];
        COMPARE_NEAR(first["cost"].toDouble(), town.household()["simulation"]["cost"].toDouble(), 0.005);
        QCOMPARE(cli(scratch_, {"run", "town.json", "--no-sems", "--map", "town.gpkg"}).status, 0);
        for (const char* file : {"town.geojson", "town.gpkg"}) {
            QCOMPARE(cli(scratch_, {"inspect", "buildings", file, "--json"}).json().value("count").toInt(), 21);
            QCOMPARE(cli(scratch_, {"import", "buildings", file, "again.hearth"}).status, 0);
            const double heatKwh = town.household()["simulation"]["space_heating_kwh"].toDouble();
            const CliRun again = cli(scratch_, {"run", "again.hearth", "--no-sems", "--json"});
            COMPARE_NEAR(again.household()["simulation"]["space_heating_kwh"].toDouble(), heatKwh, 0.05 * heatKwh);
        }
        QCOMPARE(cli(scratch_, {"inspect", "buildings", "town.gpkg", "--unit", "kWh"}).status, 2);
    }

    void buildingsAreDownloadedFromTheServerGiven() {
        MockServer server({.body = R"(<?xml version="1.0"?><osm version="0.6"><node id="1" lat="50" lon="8"/>
            <node id="2" lat="50" lon="8.0002"/><node id="3" lat="50.0001" lon="8.0002"/><way id="9"><nd ref="1"/><nd ref="2"/>
            <nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way></osm>)"});
        const QStringList words{"download",          "buildings", "box.osm",       "--box",
                                "50,8,50.001,8.001", "--address", server.address()};
        QCOMPARE(cli(scratch_, words).status, 0);
        server.answerWith({.status = 504});
        QCOMPARE(cli(scratch_, words).status, 1);
        QCOMPARE(cli(scratch_, {"inspect", "buildings", "box.osm", "--json"}).json().value("count").toInt(), 1);
    }

    void placeholdersAndForeignMoneyAreNotTakenAtFaceValue() {
        scratch_.write(
            "holes.csv",
            "time,kWh\n2019-01-01T00:00Z,1\n2019-01-01T01:00Z,-9999\n2019-01-01T02:00Z,2\n2019-01-01T03:00Z,1\n");
        QCOMPARE(cli(scratch_, {"inspect", "meter", "holes.csv", "--json"}).json().value("total_kwh").toDouble(), 4.0);
        scratch_.write("kroner.csv",
                       "time,price (NOK/MWh)\n2019-01-01T00:00Z,900\n2019-01-01T01:00Z,800\n2019-01-01T02:00Z,850\n");
        QVERIFY(cli(scratch_, {"import", "prices", "kroner.csv", "kroner.json", "--gaps", "zero"})
                    .err.contains("are in NOK and the study is in €"));
    }

    void aMeterNumberInEveryRowIsNoReading() {
        scratch_.write("numbered.csv",
                       "MPRN,Read Value,Read Type,Time\n1000,0.5,Import (kW),2019-01-01T00:00Z\n"
                       "1000,0.1,Export (kW),2019-01-01T00:00Z\n1000,1.5,Import (kW),2019-01-01T01:00Z\n"
                       "1000,0.2,Export (kW),2019-01-01T01:00Z\n");
        QCOMPARE(cli(scratch_, {"inspect", "meter", "numbered.csv", "--json"}).json().value("total_kwh").toDouble(),
                 2.0);
    }

    void aMeterIsImportedOnlyWithARuleForItsGaps() {
        QByteArray meter = "time;consumption (kWh)\n";
        for (int hour = 0; hour < 24 * 28; ++hour)
            meter +=
                QDateTime::fromSecsSinceEpoch(1'546'297'200 + 3600 * hour, Qt::UTC).toString(Qt::ISODate).toLatin1() +
                ";0,5\n";
        scratch_.write("meter.csv", meter);
        QCOMPARE(cli(scratch_, {"inspect", "meter", "meter.csv", "--json"}).json().value("total_kwh").toDouble(),
                 336.0);
        const QStringList words{"import", "meter", "meter.csv", "metered.json", "--into", "house.json"};
        QCOMPARE(cli(scratch_, words).status, 2);
        QCOMPARE(cli(scratch_, words + QStringList{"--gaps", "zero"}).status, 0);
        QCOMPARE(cli(scratch_, {"run", "metered.json", "--no-sems", "--json"})
                     .household()["simulation"]["appliances_kwh"]
                     .toDouble(),
                 336.0);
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
