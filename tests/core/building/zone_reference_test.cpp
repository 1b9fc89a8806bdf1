#include "household/simulation.h"
#include "io/study_json.h"
#include "io/weather/weather_file.h"

#include "support/random_study.h"
#include "support/reference_table.h"
#include "support/schedule_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// The test box of ASHRAE 140 as a study, from the parameters of the IBPSA library's ISO 13790 model.
Record bestestStudy(const QString& name) {
    QHash<QString, double> p;
    for (const NamedCells& row : referenceRows("data/figures/bestest_cases.csv")) {
        if (row["cases"] == "all" || row["cases"].split(' ').contains(name))
            p[row["parameter"]] = row["value"].toDouble();
    }
    Record solar;
    Record opaque{{"horizontal", p["opaque_absorptance"] * p["r_se"] * p["u_roof"] * p["roof_area"]}};
    double wallsWK = 0;
    double windowsWK = 0;
    for (const QString face : {"north", "east", "south", "west"}) {
        solar.set(face.toStdString(), p["window_" + face] * p["g_value"] * (1 - p["frame_fraction"]));
        opaque.set(face.toStdString(), p["opaque_absorptance"] * p["r_se"] * p["u_wall"] * p["wall_area_" + face]);
        wallsWK += p["u_wall"] * p["wall_area_" + face];
        windowsWK += p["u_window"] * p["window_" + face];
    }
    const double roofWK = p["u_roof"] * p["roof_area"];
    const double skyViewWK = p["sky_view_factor_vertical"] * (wallsWK + windowsWK) + p["sky_view_factor_roof"] * roofWK;
    Record building{{"floor_area_m2", p["floor_area"]},
                    {"h_opaque_w_k", wallsWK + roofWK + p["u_floor"] * p["floor_area"]},
                    {"h_window_w_k", windowsWK},
                    {"h_ventilation_w_k", p["air_change_rate"] * p["volume"] * p["air_heat_capacity"] / 3600},
                    {"capacity_j_m2k", p["heat_capacity_per_floor_area"]},
                    {"mass_area_factor", p["mass_area_factor"]},
                    {"inner_area_factor", p["total_inner_area"] / p["floor_area"]},
                    {"h_air_surface_w_m2k", p["h_is"]},
                    {"internal_gains_w_m2", Series(p["internal_gain_constant"] / p["floor_area"])},
                    {"shaded_share", 0.0},
                    {"sky_loss_w", skyViewWK * p["r_se"] * p["h_r"] * p["sky_temperature_difference"]},
                    {"glazing_angle_c1", p["beam_angle_coefficient_1"]},
                    {"glazing_angle_c2", p["beam_angle_coefficient_2"]},
                    {"glazing_angle_c3", p["beam_angle_coefficient_3"]},
                    {"initial_mass_c", p["initial_mass_temperature"]}};
    building.addPart("solar_aperture_m2", solar);
    building.addPart("opaque_aperture_m2", opaque);

    WeeklySchedule setPointC;
    for (int hour = 0; hour < 24; ++hour)
        setPointC.weekday[hour] = setPointC.weekend[hour] = name.endsWith("40") && (hour < 7 || hour == 23) ? 10 : 20;
    Record household;
    household.addPart("building", building);
    household.addPart("occupants", {{"min_c", Series(setPointC)}});
    if (!name.endsWith("FF")) {
        household.addPart("heating", {{"capacity_kw", 1000.0}});
        household.addPart("cooling", {{"capacity_kw", 1000.0}});
    }
    Record study;
    study.addPart("weather", readWeatherFile(referencePath("data/figures/USA_CO_Denver.Intl.AP.725650_TMY3.epw")));
    study.addPart("households", household);
    return study;
}

QHash<QString, double> bestestFigures(const QString& name) {
    const Schedule year = simulate(plantOf(bestestStudy(name)));
    const auto largest = [&](double Flows::*member) { return std::ranges::max(columnOf(year, member)); };
    return {{"annual_heating", sumOf(year, &Flows::spaceHeatingKwh) / 1000},
            {"annual_cooling", sumOf(year, &Flows::coolingKwh) / 1000},
            {"peak_heating", largest(&Flows::spaceHeatingKwh)},
            {"peak_cooling", largest(&Flows::coolingKwh)},
            {"t_max", largest(&Flows::indoorC)},
            {"t_min", std::ranges::min(columnOf(year, &Flows::indoorC))},
            {"t_mean", sumOf(year, &Flows::indoorC) / 8760}};
}

} // namespace

class ZoneReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void bestest() {
        QHash<QString, QHash<QString, double>> cases;
        for (const NamedCells& row : referenceRows("data/figures/bestest.csv")) {
            if (row["hourly_5r1c"].isEmpty())
                continue;
            if (!cases.contains(row["case"]))
                cases[row["case"]] = bestestFigures(row["case"]);
            const double ours = cases[row["case"]].value(row["quantity"]);
            const double expected = row["hourly_5r1c"].toDouble();
            const auto placeIn = [&](const char* low, const char* high) {
                const char* verdict = ours < row[low].toDouble()    ? " **below**"
                                      : ours > row[high].toDouble() ? " **above**"
                                                                    : "";
                return row[low].isEmpty() ? QString() : row[low] + " to " + row[high] + verdict;
            };
            qInfo().noquote() << "|"
                              << QStringList{row["case"],
                                             row["quantity"] + " (" + row["unit"] + ')',
                                             QString::number(ours, 'f', row["unit"] == "degC" ? 1 : 3),
                                             row["hourly_5r1c"],
                                             placeIn("ref_min", "ref_max"),
                                             placeIn("accept_min", "accept_max")}
                                     .join(" | ")
                              << "|";
            COMPARE_NEAR(ours, expected, row["unit"] == "degC" ? 0.5 : 0.05 * expected);
        }
        QCOMPARE(cases.size(), 8);
    }

    void generatedYearsNeedTheHeatOfRealOnes() {
        for (const auto& [climate, file] :
             {std::pair("Helsinki", "FIN_Helsinki.029740_IWEC.epw"), {"Amsterdam", "NLD_Amsterdam062400_IWEC.epw"}}) {
            const Record real = readWeatherFile(referencePath("data/weather/") + file);
            for (const double opaqueWK : {40.0, 120.0, 300.0}) {
                Record study = parseStudy(QStringLiteral(R"({"households": [{"building": {"h_opaque_w_k": %1},
                                                             "heating": {"capacity_kw": 100}, "pv": {}}]})")
                                              .arg(opaqueWK));
                const auto yearUnder = [&](const Record& weather) {
                    study.setParts("weather", {weather});
                    const Schedule year = simulate(plantOf(study));
                    return std::pair(sumOf(year, &Flows::spaceHeatingKwh), sumOf(year, &Flows::pvKwh));
                };
                const auto [realHeatKwh, realPvKwh] = yearUnder(real);
                Profile heatRatios;
                for (int seed = 1; seed <= 20; ++seed) {
                    const auto [heatKwh, pvKwh] = yearUnder({{"climate", std::string(climate)}, {"seed", 1.0 * seed}});
                    heatRatios.push_back(heatKwh / realHeatKwh);
                    COMPARE_NEAR(heatRatios.back(), 1, 0.05);
                    COMPARE_NEAR(pvKwh / realPvKwh, 1, 0.05);
                }
                qInfo("| %s | %.0f | %.0f | %+.1f to %+.1f %% |", climate, opaqueWK, realHeatKwh,
                      100 * std::ranges::min(heatRatios) - 100, 100 * std::ranges::max(heatRatios) - 100);
            }
        }
    }
};

QTEST_GUILESS_MAIN(ZoneReferenceTest)
#include "zone_reference_test.moc"
