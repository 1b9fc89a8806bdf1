#include "calibration/estimates.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

constexpr const char* coefficientUnit = "W/(m² K)";

enum class Scale { Linear, FromZero, Logarithmic };

struct Figure {
    Estimate estimate;
    Scale scale{};
    std::function<double(const Tuning&)> of;
};

std::vector<Figure> figuresOf(const MeterModel& building, ThermalModel model) {
    using enum Scale;
    std::vector<Figure> figures{
        {{"heat_loss_w_k", Text::tr("Heat loss"), "W/K"}, Logarithmic, [&building, model](const Tuning& tuning) {
             return building.heatLossWK(model, tuning);
         }}};
    if (model == ThermalModel::TwoNode) {
        figures.push_back({{"h1_w_m2k", Text::tr("h1, air to walls"), coefficientUnit, 2},
                           Logarithmic,
                           [&](const Tuning& tuning) { return building.boxAt(tuning).h1WM2K; }});
        figures.push_back({{"h2_w_m2k", Text::tr("h2, walls to outdoors"), coefficientUnit, 2},
                           Logarithmic,
                           [&](const Tuning& tuning) { return building.boxAt(tuning).h2WM2K; }});
    } else {
        figures.push_back({{"capacity_j_m2k", Text::tr("Thermal mass"), "J/(m² K)"},
                           Logarithmic,
                           [&](const Tuning& tuning) { return building.buildingAt(tuning).capacityJM2K; }});
    }
    const double setPointC = std::ranges::max(building.plant().minC);
    figures.insert(figures.end(),
                   {{{"set_point_c", Text::tr("Set point"), "°C", 1},
                     Linear,
                     [setPointC](const Tuning& tuning) { return setPointC + tuning.warmerK; }},
                    {{"night_setback_k", Text::tr("Lower at night by"), "K", 1}, Linear, &Tuning::nightSetbackK},
                    {{"weekend_setback_k", Text::tr("Lower at weekends by"), "K", 1}, Linear, &Tuning::weekendSetbackK},
                    {{"sun_factor", Text::tr("Factor on the sun"), "", 2}, FromZero, &Tuning::sunFactor},
                    {{"weekday_base_kw", Text::tr("Base load, weekdays"), "kW", 2}, FromZero, &Tuning::weekdayBaseKw},
                    {{"weekend_base_kw", Text::tr("Base load, weekends"), "kW", 2}, FromZero, &Tuning::weekendBaseKw}});
    return figures;
}

/// By each unknown, and on the figure's own scale.
Numbers slopesOf(const Figure& figure, const Fit& fit) {
    const auto valueAt = [&](const Numbers& unknowns) {
        const double value = figure.of(fit.tuningAt(unknowns));
        return figure.scale == Scale::Logarithmic ? std::log(std::max(value, 1e-9)) : value;
    };
    constexpr double step = 1e-5;
    Numbers slopes;
    for (std::size_t index = 0; index < fit.priors.size(); ++index) {
        Numbers moved = fit.posterior.best;
        moved[index] += step;
        slopes.push_back((valueAt(moved) - valueAt(fit.posterior.best)) / step);
    }
    return slopes;
}

double covarianceOf(const Numbers& first, const Numbers& second, const Posterior& posterior) {
    double sum = 0;
    for (std::size_t row = 0; row < first.size(); ++row) {
        for (std::size_t column = 0; column < second.size(); ++column)
            sum += first[row] * posterior.covariance[row][column] * second[column];
    }
    return sum;
}

/// Determined only if every unknown behind the figure is.
Evidence evidenceOf(const Numbers& slopes, const Fit& fit) {
    Evidence evidence = Evidence::Assumed;
    for (std::size_t index = 0; index < slopes.size(); ++index) {
        const double before = fit.priors[index].deviation;
        if (before == 0 || std::abs(slopes[index]) < 1e-6)
            continue;
        if (std::sqrt(fit.posterior.covariance[index][index]) > 0.5 * before)
            return Evidence::Weak;
        evidence = Evidence::Determined;
    }
    return evidence;
}

} // namespace

const Estimate& Estimates::operator[](std::string_view key) const {
    return *std::ranges::find(all, key, &Estimate::key);
}

Estimates estimatesOf(const MeterModel& building, const Fit& fit) {
    constexpr double normal95 = 1.96;
    constexpr double closeCorrelation = 0.8;
    Estimates estimates;
    std::vector<Numbers> slopes;
    Numbers deviations;
    for (const Figure& figure : figuresOf(building, fit.model)) {
        slopes.push_back(slopesOf(figure, fit));
        deviations.push_back(std::sqrt(covarianceOf(slopes.back(), slopes.back(), fit.posterior)));
        const double reach = normal95 * deviations.back();
        Estimate& estimate = estimates.all.emplace_back(figure.estimate);
        // No description of a building holds h1 or h2.
        estimate.described = estimate.unit == coefficientUnit ? std::nan("") : figure.of(building.described());
        estimate.value = figure.of(fit.tuning);
        estimate.low = figure.scale == Scale::Logarithmic ? estimate.value * std::exp(-reach) : estimate.value - reach;
        estimate.high = figure.scale == Scale::Logarithmic ? estimate.value * std::exp(reach) : estimate.value + reach;
        if (figure.scale == Scale::FromZero)
            estimate.low = std::max(0.0, estimate.low);
        estimate.evidence = evidenceOf(slopes.back(), fit);
        // Its prior is too wide to be a yardstick.
        if (estimates.all.size() == 1 && estimate.high > 1.3 * estimate.value)
            estimate.evidence = Evidence::Weak;
    }
    const auto isCoefficient = [&](int index) { return estimates.all[index].unit == coefficientUnit; };
    for (int first = 0; first < std::ssize(slopes); ++first) {
        for (int second = first + 1; second < std::ssize(slopes); ++second) {
            const bool areInDoubt =
                estimates.all[first].evidence == Evidence::Weak && estimates.all[second].evidence == Evidence::Weak;
            const bool moveTogether = slopes[first] != slopes[second] &&
                                      std::abs(covarianceOf(slopes[first], slopes[second], fit.posterior)) >
                                          closeCorrelation * deviations[first] * deviations[second];
            // h1 and h2 make up the heat loss, which stands for them against all else.
            if (areInDoubt &&
                (isCoefficient(first) || isCoefficient(second) ? isCoefficient(first) && isCoefficient(second)
                                                               : moveTogether))
                estimates.confounded.emplace_back(first, second);
        }
    }
    return estimates;
}

} // namespace hearthplan
