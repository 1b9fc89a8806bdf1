#include "climate/decomposition.h"
#include "climate/pv.h"
#include "climate/weather_generator.h"

#include "support/checks.h"
#include "support/statistics.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

std::span<const double> monthOf(const Profile& hours, const TimeAxis& axis, int month) {
    return {hours.begin() + 24 * axis.firstDayOfMonth(month), hours.begin() + 24 * axis.firstDayOfMonth(month + 1)};
}

double worstClosureWm2(const WeatherYear& weather) {
    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    double worst = 0;
    for (std::size_t i = 0; i < sun.size(); ++i)
        worst = std::max(worst, std::abs(weather.ghiWm2[i] - weather.dniWm2[i] * sun[i].up - weather.dhiWm2[i]));
    return worst;
}

double annualYield(const WeatherYear& weather, Orientation orientation, const PvSystem& system = {}) {
    return sumOf(pvYieldKwhPerKwp(weather, Sky(weather).onPlane(orientation), system));
}

WeatherYear vienna(std::uint64_t seed = 1) {
    return generateWeather(*findClimate("Vienna"), 2019, seed);
}

} // namespace

class ClimateTest : public QObject {
    Q_OBJECT

private slots:
    void sunMatchesTheExampleOfRedaAndAndreas() {
        // 17 October 2003 at 12:30:30 in Golden, Colorado.
        const SunPosition sun = sunPosition({39.742476, -105.1786, 1830, -7}, 2003, 289 * 24 + 12 + 30.5 / 60);
        COMPARE_NEAR(sun.zenithDeg(), 50.11162, 0.02);
        COMPARE_NEAR(sun.azimuthDeg(), 194.34024, 0.02);
    }

    void sunPathAgreesWithSinglePositions() {
        const Site sydney{-33.87, 151.21, 0, 10};
        const std::vector<SunPosition> path = sunPath(sydney, {2024, 15}, -0.3);
        QCOMPARE(std::ssize(path), 35136);
        for (int step = 0; step < 35136; step += 37) {
            const SunPosition sun = sunPosition(sydney, 2024, (step + 0.5) / 4 - 0.3);
            COMPARE_NEAR(std::hypot(path[step].east - sun.east, path[step].north - sun.north, path[step].up - sun.up),
                         0, 1e-4);
        }
        QVERIFY(sunPosition(sydney, 2019, 171 * 24 + 12).north > 0.8);
    }

    void polarNightAndMidnightSun() {
        const std::vector<SunPosition> path = sunPath({78.2, 15.6, 0, 1}, {});
        for (int hour = 0; hour < 24; ++hour) {
            QVERIFY(!path[354 * 24 + hour].isUp());
            QVERIFY(path[171 * 24 + hour].isUp());
        }
    }

    void flatPlaneReceivesTheGlobalIrradiance() {
        const WeatherYear weather = vienna();
        const PlaneIrradiance flat = Sky(weather).onPlane({0, 0});
        COMPARE_NEAR(sumOf(flat.totalWm2()) / sumOf(weather.ghiWm2), 1, 1e-3);
        QCOMPARE(sumOf(flat.groundWm2), 0.0);
        COMPARE_NEAR(sumOf(Sky(weather).onPlane({90, 0}, 0.6).groundWm2) / sumOf(weather.ghiWm2), 0.3, 1e-9);
    }

    void eastIsLitInTheMorning() {
        const Profile beamWm2 = Sky(vienna()).onPlane({90, 90}).beamWm2;
        QVERIFY(sumOf(beamWm2) > 1e5);
        for (int day = 0; day < 365; ++day)
            QCOMPARE(sumOf(std::span(beamWm2).subspan(24 * day + 13, 11)), 0.0);
    }

    void yieldIsTheSameAtFinerSteps() {
        const WeatherYear hourly = vienna();
        WeatherYear fine = hourly;
        fine.axis.stepMinutes = 15;
        for (Profile* values : {&fine.temperatureC, &fine.ghiWm2, &fine.dniWm2, &fine.dhiWm2, &fine.windMs})
            *values = resample(*values, Quantity::Level, fine.axis);
        COMPARE_NEAR(annualYield(fine, {35, 180}) / annualYield(hourly, {35, 180}), 1, 0.01);
    }

    void inverterClipsAndCreatesNothing() {
        // The air is cold enough to hold the cells at 25 °C under 1000 W/m².
        WeatherYear weather;
        weather.temperatureC = {25 - 3 - 1000 * std::exp(-3.56), 25, 25};
        weather.windMs = {0, 0, 0};
        const PlaneIrradiance plane{{1000, 0, 0}, {0, 1, 0}, {0, 0, 0}, {1, 0, 0}};
        const Profile yieldKwh = pvYieldKwhPerKwp(weather, plane, {0.04, -0.0037, 0.96, 1});
        COMPARE_NEAR(yieldKwh[0], 0.96 * 0.96, 0.002);
        QCOMPARE(yieldKwh[1] + yieldKwh[2], 0.0);
        QCOMPARE(pvYieldKwhPerKwp(weather, plane, {0, -0.0037, 0.96, 2})[0], 0.5);
        QVERIFY(pvYieldKwhPerKwp(weather, plane, {0.4, -0.0037, 1, 1})[0] <= 0.6 + 1e-12);
    }

    void splittingRecoversTheBeam() {
        const WeatherYear original = vienna();
        WeatherYear weather = original;
        weather.dniWm2.clear();
        splitGlobalIrradiance(weather);
        COMPARE_NEAR(sumOf(weather.dniWm2) / sumOf(original.dniWm2), 1, 0.01);
        weather.dhiWm2.clear();
        splitGlobalIrradiance(weather);
        COMPARE_NEAR(sumOf(weather.dhiWm2) / sumOf(original.dhiWm2), 1, 0.1);
        COMPARE_NEAR(worstClosureWm2(weather), 0, 1e-9);
    }

    void splittingTamesALowSun() {
        WeatherYear weather{{}, {2020, 30}};
        weather.ghiWm2.assign(weather.axis.stepCount(), 200);
        splitGlobalIrradiance(weather);
        COMPARE_NEAR(worstClosureWm2(weather), 0, 1e-9);
        const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis);
        for (std::size_t step = 0; step < sun.size(); ++step)
            QVERIFY(weather.dniWm2[step] <= (sun[step].zenithDeg() > 87.01 ? 0 : 900));
    }

    void seedDecidesTheYear() {
        QVERIFY(vienna(1).temperatureC == vienna(1).temperatureC);
        QVERIFY(vienna(1).temperatureC != vienna(2).temperatureC);
        QVERIFY(vienna(1).ghiWm2 != vienna(2).ghiWm2);
    }

    void generatedYearsKeepTheirClimate() {
        double meanK = 0, rangeK = 0, spreadK = 0, persistence = 0, ghi = 0, dhi = 0, windMs = 0, degreeHours = 0;
        double mildDegreeHours = 0, hourStepK = 0, midnightKinkK = 0, beyondExtremesK = 0;
        std::uint64_t seed = 0;
        for (const Climate& climate : climates()) {
            for (const int year : {2019, 2020, 2021, 2022, 2023}) {
                const WeatherYear weather = generateWeather(climate, year, ++seed);
                const Profile& temperatureC = weather.temperatureC;
                QCOMPARE(std::ssize(temperatureC), (TimeAxis{year, 60}.stepCount()));
                COMPARE_NEAR(worstClosureWm2(weather), 0, 1e-9);
                for (int month = 0; month < 12; ++month) {
                    const ClimateMonth& wanted = climate.months[month];
                    const auto hoursC = monthOf(temperatureC, weather.axis, month);
                    const double toKwh = year == 2020 && month == 1 ? 28.0 / 29000 : 1e-3;
                    trackWorst(meanK, meanOf(hoursC) - wanted.meanC);
                    trackWorst(rangeK, meanOf(byDay(hoursC, rangeOf)) - wanted.dailyRangeK);
                    trackWorst(spreadK, spreadOf(byDay(hoursC, meanOf)) - wanted.dailySpreadK);
                    trackWorst(persistence, persistenceOf(byDay(hoursC, meanOf)) - wanted.persistence);
                    trackWorst(ghi, toKwh * sumOf(monthOf(weather.ghiWm2, weather.axis, month)) / wanted.ghiKwhM2 - 1);
                    trackWorst(dhi, toKwh * sumOf(monthOf(weather.dhiWm2, weather.axis, month)) / wanted.dhiKwhM2 - 1);
                    trackWorst(windMs, meanOf(monthOf(weather.windMs, weather.axis, month)) - wanted.windMs);
                }
                for (std::size_t hour = 1; hour < temperatureC.size(); ++hour) {
                    trackWorst(hourStepK, temperatureC[hour] - temperatureC[hour - 1]);
                    if (hour % 24 == 0)
                        trackWorst(midnightKinkK,
                                   temperatureC[hour] - 2 * temperatureC[hour - 1] + temperatureC[hour - 2]);
                    trackWorst(beyondExtremesK,
                               temperatureC[hour] - std::clamp(temperatureC[hour], climate.lowestC, climate.highestC));
                    QVERIFY(weather.dniWm2[hour] >= 0 && weather.dniWm2[hour] < 1150);
                    QVERIFY(weather.dhiWm2[hour] >= 0 && weather.windMs[hour] >= 0);
                }
                // In the mildest climates the small sum hangs on the hours just below the limit of 15 °C.
                if (year != 2020)
                    trackWorst(climate.degreeHoursKh > 35000 ? degreeHours : mildDegreeHours,
                               degreeHoursKh(temperatureC) / climate.degreeHoursKh - 1);
            }
        }
        qInfo("worst month: mean %.4f K, range %.3f K, spread %.4f K, persistence %.3f, GHI %.3f %%, DHI %.3f %%, wind "
              "%.4f m/s",
              meanK, rangeK, spreadK, persistence, 100 * ghi, 100 * dhi, windMs);
        qInfo("worst year: degree hours %.1f %% (mild %.1f %%), beyond the extremes %.1f K, step %.1f K, kink at "
              "midnight %.1f K",
              100 * degreeHours, 100 * mildDegreeHours, beyondExtremesK, hourStepK, midnightKinkK);
        QVERIFY(meanK < 0.01 && spreadK < 0.01 && rangeK < 0.05 && persistence < 0.2);
        QVERIFY(ghi < 1e-9 && dhi < 0.01 && windMs < 1e-9);
        QVERIFY(degreeHours < 0.05 && mildDegreeHours < 0.07 && beyondExtremesK < 5);
        QVERIFY(hourStepK < 5 && midnightKinkK < 0.5);
    }

    void afternoonsAreWarmest() {
        const Profile temperatureC = vienna().temperatureC;
        std::array<double, 24> sums{};
        for (int hour = 151 * 24; hour < 243 * 24; ++hour)
            sums[hour % 24] += temperatureC[hour];
        COMPARE_NEAR(static_cast<double>(std::max_element(sums.begin(), sums.end()) - sums.begin()), 14.5, 1);
        COMPARE_NEAR(static_cast<double>(std::min_element(sums.begin(), sums.end()) - sums.begin()), 4, 1);
    }

    void dullDaysComeInRuns() {
        std::vector<double> persistence;
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            const std::vector<double> days = byDay(vienna(seed).ghiWm2, sumOf);
            persistence.push_back(persistenceOf(std::span(days).subspan(125, 90)));
        }
        COMPARE_NEAR(meanOf(persistence), 0.3, 0.1);
    }

    void generatesOtherLatitudes() {
        Climate south = *findClimate("Madrid");
        south.site.latitudeDeg *= -1;
        std::rotate(south.months.begin(), south.months.begin() + 6, south.months.end());
        const WeatherYear southern = generateWeather(south, 2019, 1);
        QVERIFY(annualYield(southern, {35, 0}) > 1.5 * annualYield(southern, {35, 180}));

        Climate arctic = *findClimate("Helsinki");
        arctic.site.latitudeDeg = 75;
        for (const int month : {0, 1, 9, 10, 11})
            arctic.months[month].ghiKwhM2 = arctic.months[month].dhiKwhM2 = 0;
        const WeatherYear polar = generateWeather(arctic, 2019, 1);
        COMPARE_NEAR(meanOf(monthOf(polar.temperatureC, polar.axis, 11)), arctic.months[11].meanC, 0.01);
        QVERIFY(annualYield(polar, {45, 180}) > 500);
    }
};

QTEST_APPLESS_MAIN(ClimateTest)
#include "climate_test.moc"
