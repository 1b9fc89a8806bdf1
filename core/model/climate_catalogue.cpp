#include "model/climate_catalogue.h"

#include "climates.csv.h"
#include "model/catalogue.h"
#include <algorithm>
#include <cmath>
#include <numbers>

namespace hearthplan {
namespace {

Climate readClimate(const Catalogue& table, int row) {
    Climate climate;
    climate.name = table.text(row, "name");
    climate.country = table.text(row, "country");
    climate.site = {table.number(row, "latitude"), table.number(row, "longitude"), table.number(row, "elevation_m"),
                    table.number(row, "utc_offset_h")};
    climate.typicalYear = table.text(row, "typical") == "1";
    climate.source = table.text(row, "source");
    climate.lowestC = table.number(row, "lowest_c");
    climate.highestC = table.number(row, "highest_c");
    climate.degreeHoursKh = table.number(row, "degree_hours_kh");

    const auto readMonths = [&](std::string_view column, double ClimateMonth::*figure) {
        const std::vector<double> values = table.numbers(row, column, 12);
        for (int month = 0; month < 12; ++month)
            climate.months[month].*figure = values[month];
    };
    readMonths("mean_c", &ClimateMonth::meanC);
    readMonths("range_k", &ClimateMonth::dailyRangeK);
    readMonths("spread_k", &ClimateMonth::dailySpreadK);
    readMonths("persistence", &ClimateMonth::persistence);
    readMonths("ghi_kwh_m2", &ClimateMonth::ghiKwhM2);
    readMonths("dhi_kwh_m2", &ClimateMonth::dhiKwhM2);
    readMonths("wind_m_s", &ClimateMonth::windMs);
    return climate;
}

std::vector<Climate> readClimates() {
    const Catalogue table("climates.csv", embedded::climatesCsv());
    std::vector<Climate> all;
    all.reserve(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row)
        all.push_back(readClimate(table, row));
    return all;
}

} // namespace

const std::vector<Climate>& climates() {
    static const std::vector<Climate> all = readClimates();
    return all;
}

double distanceKm(const Site& one, const Site& other) {
    constexpr double earthKm = 6371;
    constexpr double radian = std::numbers::pi / 180;
    const double cosine = std::sin(radian * one.latitudeDeg) * std::sin(radian * other.latitudeDeg) +
                          std::cos(radian * one.latitudeDeg) * std::cos(radian * other.latitudeDeg) *
                              std::cos(radian * (one.longitudeDeg - other.longitudeDeg));
    return earthKm * std::acos(std::clamp(cosine, -1.0, 1.0));
}

const Climate& nearestClimate(double latitudeDeg, double longitudeDeg) {
    return *std::ranges::min_element(climates(), {}, [&](const Climate& climate) {
        const double parallel = std::cos((latitudeDeg + climate.site.latitudeDeg) / 2 * std::numbers::pi / 180);
        return std::hypot(parallel * std::remainder(longitudeDeg - climate.site.longitudeDeg, 360),
                          2 * (latitudeDeg - climate.site.latitudeDeg));
    });
}

const Climate* findClimate(std::string_view name) {
    for (const Climate& climate : climates()) {
        if (climate.name == name)
            return &climate;
    }
    return nullptr;
}

} // namespace hearthplan
