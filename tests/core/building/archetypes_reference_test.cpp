#include "building/archetypes.h"
#include "building/heat_load.h"
#include "household/assembly.h"
#include "household/simulation.h"
#include "io/weather/weather_file.h"

#include "support/archetype_building.h"
#include "support/reference_table.h"
#include "support/schedule_faults.h"
#include "support/statistics.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr std::array<const char*, 5> faceNames{"north", "east", "south", "west", "horizontal"};

/// One of TABULA's example buildings in one state.
struct Example {
    NamedCells cells;

    double operator[](const QString& column) const { return cells[column].toDouble(); }
    [[nodiscard]] QString code() const {
        return cells["country"] + '.' + cells["size_class"] + '.' + cells["age_class"];
    }
    [[nodiscard]] int state() const { return cells["variant"].toInt() - 1; }
    [[nodiscard]] const Construction& construction() const {
        return findArchetype(code().toStdString())->states.at(state());
    }
    [[nodiscard]] double windowM2(std::size_t face) const {
        return (*this)[QStringLiteral("a_win_%1_m2").arg(faceNames[face])];
    }

    /// TABULA gives only the windows' orientation, so the walls are turned as they are.
    [[nodiscard]] EnvelopeAreas areas() const {
        const Example& self = *this;
        EnvelopeAreas areas{self["a_ref_m2"], self["volume_m3"], self["a_roof_m2"], self["a_floor_m2"], {}};
        const double wallsM2 = self["a_wall_m2"] + self["a_window_m2"] + self["a_door_m2"];
        const double windowsM2 = windowM2(0) + windowM2(1) + windowM2(2) + windowM2(3);
        for (std::size_t face = 0; face < 4; ++face)
            areas.outdoorWallM2.*Faces<double>::all()[face] =
                wallsM2 * (windowsM2 > 0 ? windowM2(face) / windowsM2 : 0.25);
        return areas;
    }
};

std::vector<Example> examples() {
    std::vector<Example> all;
    for (const NamedCells& row : referenceRows("data/figures/archetypes.csv")) {
        if (row["default_region"] == "1")
            all.push_back({row});
    }
    return all;
}

struct Season {
    double days = 0;
    double meanC = 0;
    std::array<double, 5> sunKwhM2{};
    std::vector<int> hours;
};

/// The days whose mean is below TABULA's base temperature.
Season heatingSeasonOf(const Conditions& conditions) {
    Season season;
    for (int day = 0; day < 365; ++day) {
        const double meanC = meanOf(std::span(conditions.outdoorC()).subspan(24 * day, 24));
        if (meanC >= 12)
            continue;
        season.days += 1;
        season.meanC += meanC;
        for (int hour = 24 * day; hour < 24 * day + 24; ++hour) {
            season.hours.push_back(hour);
            for (std::size_t face = 0; face < faceNames.size(); ++face)
                season.sunKwhM2[face] +=
                    (conditions.irradiance().*Faces<FaceIrradiance>::all()[face]).totalWm2[hour] / 1000;
        }
    }
    season.meanC /= season.days;
    return season;
}

/// TABULA's seasonal method, from its own figures rather than the catalogue's.
double seasonalKwhM2(const Example& e, const Season& season, double lossWK, double reduction) {
    const double areaM2 = e["a_ref_m2"];
    const double losses = 0.024 * lossWK / areaM2 * reduction * (e["theta_i_c"] - season.meanC) * season.days;
    double gains = 0.024 * e["phi_int_w_m2"] * season.days;
    for (std::size_t face = 0; face < faceNames.size(); ++face) {
        gains += e[face < 4 ? "f_sh_vert" : "f_sh_hor"] * e.windowM2(face) * season.sunKwhM2[face] *
                 (1 - e["f_frame"]) * e["f_w"] * e["g_value"] / areaM2;
    }
    const double a = 0.8 + e["c_m_wh_m2k"] * areaM2 / lossWK / 30;
    return losses - gains * (1 - std::pow(gains / losses, a)) / (1 - std::pow(gains / losses, a + 1));
}

/// The heat that keeps the air of an hourly zone 1 K warmer for good.
double steadyLossWK(const Zone& zone) {
    const double massKPerKw = zone.mass.kelvinPerKwh / (1 - zone.mass.perPreviousMass);
    return 1000 / (zone.air.perPreviousMass * massKPerKw + zone.air.kelvinPerKwh);
}

using ByState = std::array<Profile, 3>;

void printDeviations(const char* name, const ByState& ratios) {
    QString line = QStringLiteral("| %1 |").arg(name);
    for (const Profile& values : ratios) {
        line += QString::asprintf(" %+.1f (%+.1f to %+.1f) |", 100 * meanOf(values) - 100,
                                  100 * std::ranges::min(values) - 100, 100 * std::ranges::max(values) - 100);
    }
    qInfo().noquote() << line;
}

/// Whether TABULA makes any part of the building worse than our state before it.
bool worsensAPart(const Example& e) {
    if (e.state() == 0)
        return false;
    const Construction& before = findArchetype(e.code().toStdString())->states.at(e.state() - 1);
    constexpr double rounding = 1.001;
    return e["b_wall"] * e["u_wall"] > rounding * before.bWall * before.uWallWM2K ||
           e["b_roof"] * e["u_roof"] > rounding * before.bRoof * before.uRoofWM2K ||
           e["b_floor"] * e["u_floor"] > rounding * before.bFloor * before.uFloorWM2K ||
           e["u_window"] > rounding * before.uWindowWM2K || e["delta_u_tb"] > before.thermalBridgeWM2K ||
           e["n_air_use"] + e["n_air_infiltration"] > rounding * before.airChangesPerH;
}

} // namespace

class ArchetypesReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        SKIP_WITHOUT_REFERENCE_DATA();
        examples_ = examples();
    }

    void catalogueReproducesHeatTransfer() {
        int same = 0;
        int mended = 0;
        for (const Example& e : examples_) {
            QVERIFY2(findArchetype(e.code().toStdString()), qPrintable(e.code()));
            if (!e.cells["flags"].isEmpty())
                continue;
            const ZoneFigures zone = zoneFiguresOf(e.areas(), e.construction());
            const double transmission = (zone.hOpaqueWK + zone.hWindowWK) / e["h_tr_w_k"] - 1;
            const double ventilation = zone.hVentilationWK / e["h_ve_w_k"] - 1;
            const bool isSame = std::abs(transmission) < 0.001 && std::abs(ventilation) < 0.001;
            QVERIFY2(isSame || (worsensAPart(e) && transmission < 0.001 && ventilation < 0.001),
                     qPrintable(e.cells["code"]));
            ++(isSame ? same : mended);
        }
        qInfo("%d rows within 0.1 %%, %d mended", same, mended);
        QVERIFY(mended < same / 30);
    }

    void seasonalMethodGivesThePublishedNeed() {
        int count = 0;
        for (const Example& e : examples_) {
            if (e.cells["country"] != "DE")
                continue;
            const Season season{e["heating_days"],
                                e["theta_e_c"],
                                {e["i_sol_north"], e["i_sol_east"], e["i_sol_south"], e["i_sol_west"], e["i_sol_hor"]},
                                {}};
            COMPARE_NEAR(seasonalKwhM2(e, season, e["h_tr_w_k"] + e["h_ve_w_k"], e["f_red"]), e["q_h_nd_tabula"], 0.1);
            ++count;
        }
        QCOMPARE(count, 120);
    }

    void hourlyNeedAgainstTheSeasonalMethod() {
        const Conditions conditions(generatedWeather("Potsdam", 1), {});
        const Season season = heatingSeasonOf(conditions);
        qInfo("%.0f heating days at %.1f C", season.days, season.meanC);
        ByState total, reduction, mending, offSeason, surfaces, rest, unreduced;
        std::map<QString, QString> lines;
        for (const Example& e : examples_) {
            if (e.cells["country"] != "DE")
                continue;
            const Plant plant = assemblePlant(householdIn(e.areas(), e.construction()), conditions);
            const Schedule year = simulate(plant);
            const double hourly = sumOf(year, &Flows::spaceHeatingKwh) / e["a_ref_m2"];
            double inSeason = 0;
            for (const int hour : season.hours)
                inSeason += year[hour].spaceHeatingKwh / e["a_ref_m2"];

            const double lossWK = e["h_tr_w_k"] + e["h_ve_w_k"];
            const double tabula = seasonalKwhM2(e, season, lossWK, e["f_red"]);
            const double uniform = seasonalKwhM2(e, season, lossWK, 1);
            const Building& building = plant.household.building;
            const double mended =
                seasonalKwhM2(e, season, building.hOpaqueWK + building.hWindowWK + building.hVentilationWK, 1);
            const double likeForLike = seasonalKwhM2(e, season, steadyLossWK(plant.zone), 1);
            total[e.state()].push_back(hourly / tabula);
            unreduced[e.state()].push_back(hourly / uniform);
            reduction[e.state()].push_back(uniform / tabula);
            mending[e.state()].push_back(mended / uniform);
            surfaces[e.state()].push_back(likeForLike / mended);
            offSeason[e.state()].push_back(hourly / inSeason);
            rest[e.state()].push_back(inSeason / likeForLike);
            lines[e.code()] += QString::asprintf(" %.0f / %.0f / %.0f |", hourly, tabula, uniform);
            // What is left once the known differences of the methods are taken out.
            COMPARE_NEAR(inSeason / likeForLike, 1, 0.03);
            COMPARE_NEAR(hourly / tabula, 1, 0.25);
        }
        for (const auto& [code, line] : lines)
            qInfo().noquote() << "|" << code << "|" + line;
        printDeviations("Hourly against TABULA", total);
        printDeviations("Hourly against TABULA without f_red", unreduced);
        printDeviations("No f_red", reduction);
        printDeviations("Mended rows", mending);
        printDeviations("Inner surfaces", surfaces);
        printDeviations("Outside the season", offSeason);
        printDeviations("Remainder", rest);
    }

    void designTemperaturesAgainstAshrae() {
        for (const char* file :
             {"weather/FIN_Helsinki.029740_IWEC.epw", "weather/NLD_Amsterdam062400_IWEC.epw",
              "figures/DEU_NW_Aachen.105010_TMYx.epw", "figures/USA_CO_Denver.Intl.AP.725650_TMY3.epw"}) {
            const QString path = referencePath("data/") + file;
            const QStringList header = decodeText(readFile(path)).section('\n', 1, 1).split(',');
            const double ashraeC = header.at(header.indexOf("Heating") + 2).toDouble();
            Record study;
            study.addPart("weather", readWeatherFile(path));
            const double oursC = designOutdoorC(Conditions(weatherOf(study), {}).outdoorC(), {});
            qInfo("| %s | %.1f | %.1f |", file, oursC, ashraeC);
            COMPARE_NEAR(oursC, ashraeC, 5);
        }
        qInfo("Berlin: %.1f", designOutdoorC(*findClimate("Berlin")));
    }

private:
    std::vector<Example> examples_;
};

QTEST_GUILESS_MAIN(ArchetypesReferenceTest)
#include "archetypes_reference_test.moc"
