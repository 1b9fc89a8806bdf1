#include "climate/pv.h"
#include "climate/weather_generator.h"
#include "household/profiles/profiles.h"
#include "model/catalogue.h"

#include "support/checks.h"
#include "support/reference_weather.h"
#include "support/statistics.h"

#include <QDateTime>

#include <map>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// A table of reference figures, with the text that it points into.
struct Figures {
    explicit Figures(const QString& name) : text(read(name)), table(name.toStdString(), text) {}

    static std::string read(const QString& name) {
        QFile file(referencePath("data/figures/" + name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
    }

    const std::string text;
    const Catalogue table;
};

double percentOff(double value, double reference) {
    return 100 * (value / reference - 1);
}

/// The figures by which a generated year is held against a real one.
std::map<std::string, double> yearFigures(const WeatherYear& weather) {
    const Sky sky(weather);
    const auto yield = [&](double tiltDeg, double azimuthDeg) {
        return sumOf(pvYieldKwhPerKwp(weather, sky.onPlane({tiltDeg, azimuthDeg})));
    };
    std::map<std::string, double> figures{{"degree hours", degreeHoursKh(weather.temperatureC)},
                                          {"PV 30 south", yield(30, 180)},
                                          {"PV 45 south", yield(45, 180)},
                                          {"PV 30 east", yield(30, 90)},
                                          {"PV 30 west", yield(30, 270)}};
    for (const auto& [side, azimuthDeg] :
         std::map<std::string, double>{{"north", 0}, {"east", 90}, {"south", 180}, {"west", 270}}) {
        const Profile wallWm2 = sky.onPlane({90, azimuthDeg}).totalWm2();
        figures["PV wall " + side] = yield(90, azimuthDeg);
        figures["October to April, wall " + side] =
            sumOf(std::span(wallWm2).first(120 * 24)) + sumOf(std::span(wallWm2).last(92 * 24));
    }
    return figures;
}

/// Dynamised H0 for 2019 with a sum of 1, and the season and day type of each day.
std::pair<Profile, std::vector<std::string>> standardLoad() {
    const Figures shapes("profiles_electricity.csv");
    const Figures polynomial("profiles_h0_dynamisation.csv");
    Profile load(8760);
    std::vector<std::string> kinds;
    for (QDate date(2019, 1, 1); date.year() == 2019; date = date.addDays(1)) {
        const int monthDay = 100 * date.month() + date.day();
        const std::string season = monthDay <= 320 || monthDay >= 1101  ? "winter"
                                   : monthDay >= 515 && monthDay <= 914 ? "summer"
                                                                        : "transition";
        const std::string type = date.dayOfWeek() == 7 ? "sunday" : date.dayOfWeek() == 6 ? "saturday" : "workday";
        kinds.push_back(season + type);
        double factor = 0;
        for (int row = 0; row < polynomial.table.rowCount(); ++row)
            factor += polynomial.table.number(row, "coefficient") *
                      std::pow(date.dayOfYear(), polynomial.table.number(row, "power"));
        for (int row = 0; row < shapes.table.rowCount(); ++row) {
            if (shapes.table.text(row, "season") == season && shapes.table.text(row, "day_type") == type)
                load[24 * (date.dayOfYear() - 1) + static_cast<int>(shapes.table.number(row, "hour"))] =
                    factor * shapes.table.number(row, "h0");
        }
    }
    const double total = sumOf(load);
    for (double& share : load)
        share /= total;
    return {load, kinds};
}

} // namespace

class ClimateReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void sunMatchesSpa() {
        const Figures figures("solar_position.csv");
        const Catalogue& table = figures.table;
        QCOMPARE(table.rowCount(), 24);
        double zenithDeg = 0;
        double azimuthDeg = 0;
        for (int row = 0; row < table.rowCount(); ++row) {
            const QString stamp = QString::fromStdString(std::string(table.text(row, "local_standard_time")));
            const QDate date = QDate::fromString(stamp.left(10), Qt::ISODate);
            const double hour = QTime::fromString(stamp.mid(11), Qt::ISODate).msecsSinceStartOfDay() / 3.6e6;
            const Site site{table.number(row, "lat"), table.number(row, "lon"), 0, table.number(row, "utc_offset_h")};
            const SunPosition sun = sunPosition(site, date.year(), 24 * (date.dayOfYear() - 1) + hour);
            trackWorst(zenithDeg, sun.zenithDeg() - table.number(row, "apparent_zenith_deg"));
            trackWorst(azimuthDeg, sun.azimuthDeg() - table.number(row, "azimuth_deg"));
        }
        qInfo("worst: zenith %.4f deg, azimuth %.4f deg", zenithDeg, azimuthDeg);
        QVERIFY(zenithDeg <= 0.05 && azimuthDeg <= 0.05);
    }

    void irradiationAndYieldMatchPvlib() {
        const Figures figures("pv_reference.csv");
        const Catalogue& table = figures.table;
        const WeatherYear aachen = readEpwForTest(referencePath("data/figures/DEU_NW_Aachen.105010_TMYx.epw"));
        const WeatherYear denver = readEpwForTest(referencePath("data/figures/USA_CO_Denver.Intl.AP.725650_TMY3.epw"));
        double irradiation = 0;
        double yield = 0;
        int planes = 0;
        for (int row = 0; row < table.rowCount(); ++row) {
            if (table.number(row, "month") != 0)
                continue;
            const WeatherYear& weather = table.text(row, "site") == "Aachen" ? aachen : denver;
            const PlaneIrradiance plane =
                Sky(weather).onPlane({table.number(row, "tilt_deg"), table.number(row, "azimuth_deg")});
            trackWorst(irradiation, percentOff(sumOf(plane.totalWm2()) / 1000, table.number(row, "poa_kwh_m2")));
            trackWorst(yield, percentOff(sumOf(pvYieldKwhPerKwp(weather, plane)), table.number(row, "ac_kwh_kwp")));
            ++planes;
        }
        qInfo("worst of %d planes: irradiation %.3f %%, yield %.3f %%", planes, irradiation, yield);
        QCOMPARE(planes, 16);
        QVERIFY(irradiation <= 1 && yield <= 1);
    }

    void pvgisRowsAreMovedFromUtc() {
        const WeatherYear weather = readEpwForTest(referencePath("data/weather/tmy_45.000_8.000_2005_2023.epw"));
        COMPARE_NEAR(meanOf(weather.temperatureC), 13.56, 0.005);
        COMPARE_NEAR(sumOf(weather.ghiWm2) / 1000, 1435.9, 0.05);
        const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
        Profile closureWm2;
        for (int hour = 0; hour < 8760; ++hour)
            closureWm2.push_back(weather.ghiWm2[hour] - weather.dniWm2[hour] * sun[hour].up - weather.dhiWm2[hour]);
        qInfo("the components close to %.2f W/m2", spreadOf(closureWm2));
        QVERIFY(spreadOf(closureWm2) < 2);
    }

    void readsAnEpwWithUnusedFieldsMissing() {
        const WeatherYear weather = readEpwForTest(referencePath("data/weather/ITA_Venezia-Tessera.161050_IGDG.epw"));
        COMPARE_NEAR(meanOf(weather.temperatureC), 13.14, 0.005);
        COMPARE_NEAR(sumOf(weather.dniWm2) / 1000, 802.6, 0.05);
    }

    void generatedYearsMatchRealOnes_data() {
        QTest::addColumn<QString>("file");
        QTest::newRow("Helsinki") << "FIN_Helsinki.029740_IWEC.epw";
        QTest::newRow("Amsterdam") << "NLD_Amsterdam062400_IWEC.epw";
    }

    void generatedYearsMatchRealOnes() {
        QFETCH(QString, file);
        const auto real = yearFigures(readEpwForTest(referencePath("data/weather/" + file)));
        std::map<std::string, std::vector<double>> deviations;
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            for (const auto& [name, value] :
                 yearFigures(generateWeather(*findClimate(QTest::currentDataTag()), 2019, seed)))
                deviations[name].push_back(percentOff(value, real.at(name)));
        }
        for (const auto& [name, percents] : deviations) {
            const auto [lowest, highest] = std::minmax_element(percents.begin(), percents.end());
            qInfo("%-28s mean %+.1f %%, from %+.1f to %+.1f", name.c_str(), meanOf(percents), *lowest, *highest);
            QVERIFY2(*lowest >= -5 && *highest <= 5, name.c_str());
        }
    }

    void manyHouseholdsApproachH0() {
        const auto [h0, kinds] = standardLoad();
        Profile mixed(8760);
        for (const OccupancyShare& part : ordinaryMix) {
            const int households = static_cast<int>(std::lround(2000 * part.share));
            std::map<std::string, std::pair<double, double>> totals;
            for (int household = 0; household < households; ++household) {
                const auto seed =
                    static_cast<std::uint64_t>(household) + 10000 * static_cast<std::uint64_t>(part.occupancy);
                const Profile shape = applianceShape({1 + household % 4, part.occupancy, seed}, {});
                for (int day = 0; day < 365; ++day) {
                    auto& [generated, standard] = totals[kinds[day]];
                    for (int hour = 24 * day; hour < 24 * (day + 1); ++hour) {
                        mixed[hour] += shape[hour] / 2000;
                        generated += shape[hour];
                        standard += h0[hour];
                    }
                }
            }
            double worst = 0;
            for (const auto& [kind, total] : totals)
                trackWorst(worst, percentOff(total.first, total.second));
            qInfo("pattern %d: worst total of a season and day type %.2f %%", static_cast<int>(part.occupancy), worst);
            QVERIFY(worst < 2);
        }
        Profile deviations;
        for (int hour = 0; hour < 8760; ++hour)
            deviations.push_back(std::abs(percentOff(mixed[hour], h0[hour])));
        const double worstHour = *std::max_element(deviations.begin(), deviations.end());
        qInfo("ordinary mix: hours are %.2f %% off on average, %.1f %% at worst", meanOf(deviations), worstHour);
        QVERIFY(meanOf(deviations) < 2 && worstHour < 10);
    }
};

QTEST_APPLESS_MAIN(ClimateReferenceTest)
#include "climate_reference_test.moc"
