#include "support/random_study.h"

#include "household/assembly.h"
#include "model/climate_catalogue.h"
#include "model/random.h"
#include "model/study.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::test {
namespace {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : random_(seed), scale_(random_.chance(0.15) ? random_.uniform(5, 100) : 1) {}

    Record study(PriceRange prices) {
        Record study;
        study.addPart("weather",
                      {{"climate", climates()[random_.integer(0, static_cast<int>(climates().size()) - 1)].name},
                       {"seed", whole(0, 1000)}});
        study.addPart("time",
                      {{"year", whole(2019, 2024)}, {"step_minutes", random_.chance(0.75) ? 60 : 15 * whole(1, 2)}});
        study.addPart("tariff", tariff(prices));
        study.addPart("households", household());
        return study;
    }

private:
    double whole(int low, int high) { return random_.integer(low, high); }
    double real(double low, double high) { return random_.uniform(low, high); }

    /// Now and then nil or tiny.
    double size(double usual) {
        const double kind = random_.uniform();
        return scale_ * usual * (kind < 0.04 ? 0 : kind < 0.15 ? real(0.01, 0.3) : real(0.5, 2));
    }

    Value oneOf(const Path& path, const char* key) {
        const std::vector<Choice>& choices = studyComponent().at(path).field(key)->choices;
        return choices[random_.integer(0, static_cast<int>(choices.size()) - 1)].value;
    }

    Series varying(double low, double high) {
        const double kind = random_.uniform();
        if (kind < 0.3)
            return Series(real(low, high));
        if (kind < 0.6) {
            WeeklySchedule schedule;
            for (int hour = 0; hour < 24; ++hour) {
                schedule.weekday[hour] = hour % 4 == 0 ? real(low, high) : schedule.weekday[hour - 1];
                schedule.weekend[hour] = schedule.weekday[0];
            }
            return Series(schedule);
        }
        Profile values(8760);
        double share = 0.5;
        for (double& value : values) {
            share = std::clamp(share + real(-0.2, 0.2), 0.0, 1.0);
            value = low + share * (high - low);
        }
        return Series(std::make_shared<const SeriesData>("walk", std::move(values)));
    }

    Record tariff(PriceRange prices) {
        const bool isWild = prices == PriceRange::Wild;
        Record tariff{
            {"electricity_per_kwh", varying(isWild ? -0.2 : 0.12, 0.5)},
            {"feed_in_per_kwh", random_.chance(0.2) ? Series(0.0) : varying(isWild ? -0.1 : 0, isWild ? 0.3 : 0.11)}};
        if (random_.chance(0.3))
            tariff.set("peak_per_kw_year", real(1, 150));
        if (random_.chance(0.25))
            tariff.set("import_limit_kw", size(6));
        if (random_.chance(0.25))
            tariff.set("export_limit_kw", size(2));
        return tariff;
    }

    Record tank(double maxC) {
        return {
            {"volume_l", size(500)}, {"loss_w_m2k", real(0, 2)}, {"max_c", real(35, maxC)}, {"ambient_c", real(5, 30)}};
    }

    Record store(double capacityKwh, double powerKw) {
        return {{"capacity_kwh", size(capacityKwh)},
                {"charge_kw", size(powerKw)},
                {"discharge_kw", size(powerKw)},
                {"charge_efficiency", std::min(1.0, real(0.8, 1.05))},
                {"discharge_efficiency", std::min(1.0, real(0.8, 1.05))},
                {"wear_per_kwh", random_.chance(0.3) ? real(0, 0.1) : 0}};
    }

    Record household() {
        const double areaM2 = scale_ * real(60, 250);
        Record household;
        household.addPart("building", {{"floor_area_m2", areaM2},
                                       {"h_opaque_w_k", areaM2 * real(0.2, 2.5)},
                                       {"h_window_w_k", areaM2 * real(0.1, 0.8)},
                                       {"h_ventilation_w_k", areaM2 * real(0.05, 0.6)},
                                       {"capacity_j_m2k", real(40'000, 400'000)}});
        household.replace(Path{{"building"}, {"solar_aperture_m2"}}, {{"south", size(6)}, {"west", size(4)}});
        household.addPart("occupants", {{"persons", std::ceil(scale_ * real(0.5, 5))},
                                        {"occupancy", oneOf({{"households"}, {"occupants"}}, "occupancy")},
                                        {"seed", whole(0, 1000)},
                                        {"min_c", varying(16, 22)},
                                        {"max_c", Series(real(22, 28))}});
        const auto maybe = [&](double probability, const char* key, const Record& device) {
            if (random_.chance(probability))
                household.addPart(key, device);
        };
        const Value type =
            random_.chance(0.4) ? std::string("air_heat_pump") : oneOf({{"households"}, {"heating"}}, "type");
        maybe(0.95, "heating", {{"type", type}, {"capacity_kw", size(12)}, {"space_supply_c", real(30, 65)}});
        maybe(0.6, "heating_element", {{"capacity_kw", size(5)}});
        maybe(0.5, "space_heating_tank", tank(70));
        maybe(0.6, "hot_water_tank", tank(80));
        maybe(0.5, "cooling", {{"capacity_kw", size(5)}, {"cop", real(2, 5)}});
        for (const double probability : {0.7, 0.2})
            maybe(probability, "pv", {{"peak_kw", size(7)}, {"tilt_deg", real(0, 90)}, {"azimuth_deg", real(0, 360)}});
        maybe(0.6, "battery", store(8, 4));
        Record vehicle = store(50, 7);
        vehicle.set("type", std::string(random_.chance(0.9) ? "electric" : "petrol"));
        vehicle.set("bidirectional", random_.chance(0.5));
        vehicle.set("grid_charge_to", std::min(1.0, real(0, 1.3)));
        vehicle.set("annual_km", real(0, 40'000));
        maybe(0.5, "vehicle", vehicle);
        return household;
    }

    Random random_;
    double scale_; ///< a house, or now and then a large block
};

} // namespace

Record randomStudy(std::uint64_t seed, PriceRange prices) {
    return Dice(seed).study(prices);
}

Plant plantOf(const Record& study) {
    return assemblePlant(Study(study), 0, Conditions(weatherOf(study), timeOf(study)));
}

Plant excerpt(const Plant& plant, int firstDay, int dayCount) {
    const auto stepsPerDay = static_cast<int>(24 / plant.stepHours);
    return stepsOf(plant, firstDay * stepsPerDay, dayCount * stepsPerDay);
}

} // namespace hearthplan::test
