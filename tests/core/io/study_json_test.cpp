#include "io/series_file.h"
#include "io/study_json.h"
#include "model/study.h"
#include "model/validation.h"
#include "study/examples.h"
#include "study/field_reference.h"

#include "support/checks.h"
#include "support/random_study.h"
#include "support/scratch.h"

#include <QStringEncoder>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

QString household(const QString& entries) {
    return QStringLiteral(R"({"households": [{"name": "a"}, {%1}]})").arg(entries);
}

QString defaultsFault(const Component& component) {
    for (const Field& field : component.fields) {
        const std::optional<Value> value = field.valueIn({});
        if (field.help.empty() || (value ? !faultOf(field, *value, {}).empty() : field.assumption.empty()))
            return QString::fromStdString(field.key);
    }
    for (const Part& part : component.parts) {
        if (QString fault = defaultsFault(*part.component); !fault.isEmpty())
            return fault;
    }
    return {};
}

} // namespace

class StudyJsonTest : public QObject {
    Q_OBJECT

private slots:
    void savingKeepsAStepThatIsCoarserThanASeries() {
        Record study;
        study.addPart("tariff", {{"electricity_per_kwh",
                                  Series(std::make_shared<const SeriesData>("prices", Profile(17520, 0.3)))}});
        QCOMPARE(timeOf(parseStudy(QString::fromUtf8(studyToJson(study)))).stepMinutes, 60);
    }

    void everyFieldHasHelpAndAnAllowedDefault() { VERIFY_NO_FAULT(defaultsFault(studyComponent())); }

    void theReferencePageIsCurrent() {
        QFile page("docs/study-keys.md");
        QVERIFY(page.open(QIODevice::ReadOnly | QIODevice::Text));
        QVERIFY2(QString::fromUtf8(page.readAll()) == fieldReference(),
                 "run: hearthplan-cli keys > docs/study-keys.md");
    }

    void writingAndReadingLosesNothing() {
        for (const Example& example : examples())
            QVERIFY(parseStudy(studyToJson(example.study())).record() == example.study().record());
        for (int seed = 0; seed < 20; ++seed) {
            const Record study = randomStudy(seed, PriceRange::Wild);
            QCOMPARE(parseStudy(studyToJson(study)).record().digest(), study.digest());
        }
    }

    void aHouseholdsTariffOverridesKeyByKey() {
        const Study study = parseStudy(R"({"tariff": {"electricity_per_kwh": 0.5, "feed_in_per_kwh": 0.2},
                                            "households": [{"tariff": {"feed_in_per_kwh": 0}}]})");
        QVERIFY(study.household(0).tariff.electricityPerKwh == Series(0.5));
        QVERIFY(study.household(0).tariff.feedInPerKwh == Series(0.0));
    }

    void aSeriesIsScaledToItsTotalThenMultipliedThenMoved() {
        const Study study = parseStudy(household(
            R"("occupants": {"appliances_kwh": {"value": 7, "annual_total": 876, "scale": 2, "offset": 0.05}, "min_c": {"weekday": 18, "weekend": 21}})"));
        const Occupants occupants = study.household(1).occupants;
        COMPARE_NEAR(occupants.appliancesKwh->on({2019, 30}, Quantity::Amount)[5], 0.125, 1e-12);
        const Profile minC = occupants.minC.on({}, Quantity::Level);
        QCOMPARE(minC[4 * 24 - 1], 18.0);
        QCOMPARE(minC[4 * 24], 21.0); // 5 January 2019 was a Saturday
    }

    void seriesSetTheAxisWhereTheStudyDoesNot() {
        const QString series =
            QStringLiteral(R"("weather": {"temperature_c": [%1 1]})").arg(QString("1,").repeated(35135));
        QVERIFY(timeOf(parseStudy('{' + series + '}')) == (TimeAxis{2020, 15}));
        QVERIFY(timeOf(parseStudy(R"({"time": {"step_minutes": 60}, )" + series + '}')) == (TimeAxis{2020, 60}));
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& json, const char* message) { QTest::newRow(message) << json << message; };
        row(household(R"("battery": {"capacity_kwh": -1})"),
            "households[1].battery.capacity_kwh: must be a number from 0 to 1000000, not -1");
        row(household(R"("battery": {"capacity_kwh": "7"})"),
            R"(capacity_kwh: must be a number from 0 to 1000000, not "7")");
        row(household(R"("battery": {"capacity_kw": 7})"),
            R"(battery.capacity_kw: is not a known key; did you mean "capacity_kwh"?)");
        row(household(R"("battery": 7)"), "households[1].battery: must be an object, not 7");
        row(household(R"("heating": {"type": "fusion"})"),
            "heating.type: must be one of air_heat_pump, ground_heat_pump");
        row(household(R"("pv": [{}, {"tilt_deg": 91}])"),
            "households[1].pv[1].tilt_deg: must be a number from 0 to 90");
        row(household(R"("occupants": {"persons": 2.5})"), "persons: must be a whole number");
        row(household(R"("occupants": {"min_c": 28})"), "occupants.max_c: must be at least the heating set point");
        row(household(R"("occupants": {"min_c": [1, 2]})"), "has 2 values, but a year has 8760");
        row(household(R"("occupants": {"min_c": {"weekday": [1, 2]}})"),
            "min_c.weekday: must be a number or a list of 24 numbers");
        row(household(R"("occupants": {"hot_water_kwh": {"value": 0, "annual_total": 5}})"),
            "its values add up to zero");
        row(household(R"("occupants": {"hot_water_kwh": {"value": 1, "offset": -2}})"),
            "but is -1 in step 1 of the year");
        row(household(R"("hot_water_tank": {"max_c": 20})"), "max_c: must be above the lowest temperature, 28");
        row(household(R"("building": {"h_opaque_w_k": 9000})"), "h_opaque_w_k: must be below 3412.5 W/K");
        row(household(R"("name": "a")"), "households[1].name: must be unique");
        row(household(R"("name": "b", "name": "c")"), "name: stands twice");
        row(R"({"weather": {"climate": "Atlantis"}})", "weather.climate: must be one of Aberdeen, Amsterdam");
        row(R"({"time": {"step_minutes": 20}})", "time.step_minutes: must be one of 60, 30, 15, not 20");
        row(R"({"version": 2})", "version: is 2, but this Hearthplan reads version 1");
        row(R"({"tariff": {"feed_in_per_kwh": {"file": "a.csv"}}})", "cannot refer to a file");
        row("{\n\"tariff\": {,}}", "line 2, column 12: is not valid JSON");
        row(R"({"tariff": {"feed_in_per_kwh": 1e999}})", "is not valid JSON: number overflow");
        row(QString("[").repeated(5000), "nested more than 64");
        row("[]", "must be a study");
    }
    void faultsAreNamed() {
        QFETCH(QString, json);
        QFETCH(QString, message);
        const QString actual = messageOf([&] { parseStudy(json); });
        QVERIFY2(actual.contains(message), qPrintable(actual));
    }

    void tablesAreReadAsPeopleSaveThem_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString plain = QStringLiteral("hour,Wärme\n1,0.5\n2,1234.25\n3,-2\n");
        QTest::newRow("plain") << plain.toUtf8();
        QTest::newRow("byte-order mark") << "\xef\xbb\xbf" + plain.toUtf8();
        QTest::newRow("stray byte") << "Größe \xeb\n" + plain.toUtf8();
        QTest::newRow("latin-1") << plain.toLatin1();
        QTest::newRow("utf-16") << QByteArray(QStringEncoder(QStringConverter::Utf16LE)(plain));
        QTest::newRow("old line ends") << plain.toUtf8().replace('\n', '\r');
        QTest::newRow("german") << QByteArray(
            "Zähler 7\r\n\r\nhour;WÄRME;\r\n1;0,5;\r\n2;1.234,25;\r\n3;−2;\r\n;;\r\n");
        QTest::newRow("quoted") << QByteArray("\"hour\",\"Wärme\"\n1,\"0.5\"\n2,\"1,234.25\"\n3, -2 \nend of file\n");
        QTest::newRow("one column") << QByteArray("Wärme\n0,5\n1234,25\n-2\n");
        QTest::newRow("units") << QByteArray("sep=|\nhour|Wärme\nh|kWh\n1|5e-1\n2|1 234.25\n3|-2");
    }
    void tablesAreReadAsPeopleSaveThem() {
        QFETCH(QByteArray, bytes);
        const Scratch scratch;
        QCOMPARE(SeriesFile(scratch.write("a.csv", bytes)).column("Wärme")->values(), (Profile{0.5, 1234.25, -2}));
    }

    void faultsInTablesAreNamed() {
        const Scratch scratch;
        const auto faultIn = [&](const QByteArray& bytes) {
            scratch.write("a.csv", bytes);
            return messageOf([&] {
                parseStudy(R"({"weather": {"wind_m_s": {"file": "a.csv", "column": "v"}}})", {scratch.folder()});
            });
        };
        QVERIFY(faultIn("h,v\n1,2\n2,n/a\n3,4\n").endsWith(R"(a.csv: line 3, column 2: "n/a" is not a number)"));
        QVERIFY(faultIn("h,v\n1,2\n2,\n3,4\n").startsWith("weather.wind_m_s: "));
        QVERIFY(faultIn("h,w\n1,2\n").contains(R"(has no column "v"; its columns are h, w)"));
        QVERIFY(faultIn("h;v\n1;1.500\n2;2.250\n").contains("could be a decimal mark or group thousands"));
        QVERIFY(faultIn("h,v\n1,2,5\n2,3,5\n").contains("the row has 3 cells under 2 names"));
        QVERIFY(faultIn("day;v\n31.12.2018;1\n01.01.2019;2\n").contains("dated both 2018 and 2019"));
        QVERIFY(faultIn("").contains("holds no rows of numbers"));
    }
};

QTEST_GUILESS_MAIN(StudyJsonTest)
#include "study_json_test.moc"
