#include "io/files.h"
#include "io/series/lay_on_year.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/series_text.h"
#include "support/statistics.h"

#include <QStringEncoder>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// From data/inputs.md. Empty stamps and negative counts are not listed there.
struct Answer {
    const char* file;
    const char* column;
    double stepMinutes;
    double figure; ///< kWh, or the mean in EUR/MWh
    int values = -1;
    int empty = -1;
    int absent = -1;
    QString first;
    QString last;
    double highest = 0; ///< kW, or EUR/MWh
    QString peakAt;
};

const std::vector<Answer>& answers() {
    static const std::vector<Answer> all{
        {"prices/entsoe_BE_2025_GUI_ENERGY_PRICES.csv", "", 15, 82.5716, 35040, 0, 0, "2024-12-31T23:00Z",
         "2025-12-31T22:45Z", 517.57},
        {"prices/entsoe_IE_2021_Day-ahead_Prices.csv", "", 60, 117.6053, 7199, 1561, 0, "2020-12-31T23:00Z",
         "2021-12-31T22:00Z", 500},
        {"prices/smard_en_2018-2019_hour.csv", "Germany/Luxembourg", 60, 40.6732, 10969, 6551, 0, "2017-12-31T23:00Z",
         "2019-12-31T22:00Z", 128.26},
        {"prices/smard_en_2018-2019_hour.csv", "France", 60, 44.8240, 17520},
        {"prices/smard_en_2018-2019_hour.csv", "Germany/Austria", 60, 41.7284, 6551},
        {"prices/smard_de_2019-2024_day.csv", "Deutschland", 1440, 95.6503, 2192, 0, 0, {}, {}, 699.44},
        {"prices/awattar_AT_2023-10-29.json", "", 60, 33.0846, 24, 0, 0, "2023-10-28T22:00Z", "2023-10-29T21:00Z",
         90.82},
        {"prices/energy-charts_DE-LU_2024-12.json", "", 60, 208.2365, 48, 0, 0, "2024-12-09T23:00Z",
         "2024-12-11T22:00Z", 445.08},
        {"meters/at_netznoe_15min.csv", "", 15, 1727.462, 9404, 0, 0, "2022-12-31T23:00Z", "2023-04-08T21:45Z", 9.92,
         "2023-01-11T00:15Z"},
        {"meters/at_netznoe_energy_community.csv", "", 15, 524.138, 960, 0, 0, "2023-12-31T23:00Z", "2024-01-10T22:45Z",
         7.616, "2024-01-10T18:45Z"},
        {"meters/at_netznoe_energy_community.csv", "Restnetzbezug", 15, 174.876},
        {"meters/at_netznoe_energy_community.csv", "Eigendeckung", 15, 6.848},
        {"meters/at_wienernetze_15min.csv", "", 15, 764.055, 5380, 21212, 0, "2023-02-28T23:00Z", "2023-12-02T22:45Z",
         4.44, "2023-10-22T07:45Z"},
        {"meters/at_eww_wels_year.xlsx", "", 15, 12631.448, 35037, 0, 99, "2023-05-31T22:00Z", "2024-05-31T21:45Z",
         20.06, "2023-11-19T16:15Z"},
        {"meters/at_eww_wels_year.xlsx", "Restnetzlieferung", 15, 1073.185, 7964},
        {"meters/fr_enedis_30min_year.csv", "", 30, 7302.599, 17520, 0, 0, "2022-07-28T22:00Z", "2023-07-28T21:30Z",
         5.272, "2022-11-05T10:00Z"},
        {"meters/fi_fingrid_datahub_15min.csv", "", 15, 9057.93, 26204, 0, 0, "2024-12-31T22:00Z", "2025-09-30T20:45Z",
         15.88, "2025-03-27T00:00Z"},
        {"meters/be_fluvius_kwartiertotalen.csv", "", 15, 18.192, 818, 1106, 0, "2021-10-11T22:00Z",
         "2021-10-31T22:45Z", 1.012, "2021-10-22T11:15Z"},
        {"meters/be_fluvius_kwartiertotalen.csv", "Injectie", 15, 0},
        {"meters/uk_cambridge_b25_gas_2019.csv", "", 60, 40421.6, 8760, 0, 0, "2019-01-01T00:00Z", "2019-12-31T23:00Z",
         14.5, "2019-01-04T09:00Z"},
        {"meters/uk_cambridge_b40_gas_2019.csv", "", 60, 304236, 8760, 0, 0, "2019-01-01T00:00Z", "2019-12-31T23:00Z",
         90, "2019-01-20T08:00Z"},
    };
    return all;
}

QString pathOf(const QString& file) {
    return referencePath("data/" + file);
}

void compare(const QString& path, const Answer& answer) {
    const bool isMeter = QString(answer.file).startsWith("meters");
    const SeriesKind kind = isMeter ? SeriesKind::Meter : SeriesKind::Prices;
    const SeriesSource source = SeriesSource::fromFile(path);
    QCOMPARE(likelyKind(source), kind);
    const TimeSeries series = source.read(kind, seriesOptionsFrom({{"column", answer.column}}));
    QCOMPARE(series.stepMinutes, answer.stepMinutes);
    COMPARE_NEAR(isMeter ? series.totalKwh() : 1000 * series.meanPerKwh(), answer.figure, answer.figure * 1e-3);
    if (answer.values >= 0)
        QCOMPARE(std::ssize(series.intervals), answer.values);
    if (answer.empty >= 0) {
        QCOMPARE(series.emptyCount, answer.empty);
        QCOMPARE(series.absentCount, answer.absent);
        COMPARE_NEAR(isMeter ? series.peakKw() : 1000 * std::ranges::max(series.intervals, {}, &Interval::value).value,
                     answer.highest, answer.highest * 1e-3);
    }
    if (!answer.first.isEmpty()) {
        QCOMPARE(series.firstS, secondsAt(answer.first));
        QCOMPARE(series.lastS, secondsAt(answer.last));
    }
    if (!answer.peakAt.isEmpty())
        QCOMPARE(series.peak().startS, secondsAt(answer.peakAt));
}

/// With quotes only where they are needed.
QString withSeparator(const QString& text, QChar separator) {
    QString result;
    for (TextTable::Row& row : splitTable(text).rows) {
        for (QString& cell : row.cells)
            cell = cell.contains(separator) ? '"' + cell + '"' : cell;
        result += row.cells.join(separator) + '\n';
    }
    return result;
}

QByteArray inWindows1252(QString text) {
    return text.replace(u'€', QChar(0x80)).toLatin1();
}

} // namespace

class SeriesReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void files_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; index < std::ssize(answers()); ++index)
            QTest::addRow("%s %s", answers()[index].file, answers()[index].column) << index;
    }

    void files() {
        QFETCH(int, index);
        const Answer& answer = answers()[index];
        compare(pathOf(answer.file), answer);
        if (QString(answer.file).endsWith("xlsx") || answer.empty < 0)
            return;
        const Scratch scratch;
        const QString text = decodeText(readFile(pathOf(answer.file)));
        const auto split = [&](QChar separator) {
            return QString(answer.file).endsWith("json") ? text : withSeparator(text, separator);
        };
        const QString upper =
            QString(answer.file).endsWith("json") ? text.toUpper().replace("FALSE", "false") : split('\t').toUpper();
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        compare(scratch.write("groß.txt", utf16.encode(QString(upper).replace("\n", "\r\n"))), answer);
        compare(scratch.write("klein.csv", inWindows1252(split(',').toLower().replace('\n', '\r'))), answer);
        compare(scratch.write("semicolons", split(';').toUtf8()), answer);
    }

    void manyEqualColumnsAreAQuestion() {
        const SeriesSource source = SeriesSource::fromFile(pathOf("prices/smard_en_2018-2019_hour.csv"));
        QVERIFY(messageOf([&] { return source.read(SeriesKind::Prices); }).contains("--column"));
        const TimeSeries germany = source.read(SeriesKind::Prices, {.column = "3"});
        COMPARE_NEAR(1000 * meanOf(layOnYear(germany, {2019, 60}, 1).values), 37.6666, 1e-4);
    }

    void yearlyMeans() {
        const TimeSeries days = SeriesSource::fromFile(pathOf("prices/smard_de_2019-2024_day.csv"))
                                    .read(SeriesKind::Prices, {.column = "Deutschland"});
        int year = 2019;
        for (const double mean : {37.67, 30.47, 96.85, 235.46, 95.18, 78.51})
            COMPARE_NEAR(1000 * meanOf(layOnYear(days, {year++, 60}, 1).values), mean, mean * 1e-3);
    }
};

QTEST_GUILESS_MAIN(SeriesReferenceTest)
#include "series_reference_test.moc"
