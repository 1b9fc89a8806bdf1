#include "community/transformer.h"

namespace hearthplan {

Transformer::Transformer(const GridPrices& prices, double feePerKwh, double limitKwh) : limitKwh_(limitKwh) {
    constexpr double penaltyFactor = 50;
    for (std::size_t step = 0; step < prices.electricityPerKwh.size(); ++step) {
        importPerKwh_.push_back(prices.electricityPerKwh[step] - feePerKwh);
        exportPerKwh_.push_back(std::max(0.0, prices.feedInPerKwh[step]));
        penaltyPerKwh_ = std::max({penaltyPerKwh_, 1e-3, penaltyFactor * std::abs(prices.electricityPerKwh[step])});
    }
}

double Transformer::curtailedKwh(int step, double netKwh) const {
    return std::max(0.0, -netKwh - (exportPerKwh_[step] > 0 ? limitKwh_ : 0));
}

double Transformer::billAt(int step, double netKwh) const {
    return netKwh > 0 ? importPerKwh_[step] * netKwh : exportPerKwh_[step] * std::max(netKwh, -limitKwh_);
}

double Transformer::bill(const Profile& netKwh) const {
    double sum = 0;
    for (int step = 0; step < stepCount(); ++step)
        sum += billAt(step, netKwh[step]);
    return sum;
}

double Transformer::objective(const Profile& netKwh) const {
    double sum = bill(netKwh);
    for (const double kwh : netKwh)
        sum += penaltyPerKwh_ * overLimitKwh(kwh);
    return sum;
}

double Transformer::spreadPerKwh() const {
    double sum = 0;
    for (int step = 0; step < stepCount(); ++step)
        sum += importPerKwh_[step] - convexExportPerKwh(step);
    return std::max(sum / stepCount(), 1e-3 * penaltyPerKwh_);
}

Profile Transformer::middlePrices() const {
    Profile prices(stepCount());
    for (int step = 0; step < stepCount(); ++step)
        prices[step] = (importPerKwh_[step] + convexExportPerKwh(step)) / 2;
    return prices;
}

Profile Transformer::allowed(Profile pricePerKwh) const {
    for (int step = 0; step < stepCount(); ++step)
        pricePerKwh[step] =
            std::clamp(pricePerKwh[step], std::min(0.0, convexExportPerKwh(step)), overLimitPerKwh(step));
    return pricePerKwh;
}

void Transformer::addTo(lp::Programme& programme, const lp::Expression& netKwh) const {
    const lp::PerStep importPerKwh = importPerKwh_;
    const lp::PerStep exportPerKwh = min(importPerKwh, exportPerKwh_);
    // Without a limit, importing and exporting at one price would be a direction without end.
    constexpr double frictionPerKwh = 1e-6;
    lp::Expression flow =
        programme.add({.name = "community_import", .upper = limitKwh_, .cost = importPerKwh + frictionPerKwh}) -
        programme.add({.name = "community_export", .upper = limitKwh_, .cost = 0.0 - exportPerKwh});
    if (std::isfinite(limitKwh_)) {
        flow = flow + programme.add({.name = "community_over_limit", .cost = importPerKwh + penaltyPerKwh_}) -
               programme.add({.name = "community_curtailed", .cost = 0.0 - min(exportPerKwh, 0.0)});
    }
    programme.require("transformer", flow == netKwh);
}

double Transformer::smoothPrice(int step, double netKwh, double centre, double steepness) const {
    const auto atKink = [&](double kinkKwh, double slopeAbove) {
        return std::min(centre + steepness * (netKwh - kinkKwh), slopeAbove);
    };
    const double exportPerKwh = convexExportPerKwh(step);
    return std::max({std::min(0.0, exportPerKwh), atKink(-limitKwh_, exportPerKwh), atKink(0, importPerKwh_[step]),
                     atKink(limitKwh_, overLimitPerKwh(step))});
}

double Transformer::leastBeyond(const Profile& pricePerKwh, const Profile& mostExportKwh) const {
    // Between its kinks the function is linear, and beyond the last it rises.
    double sum = 0;
    for (int step = 0; step < stepCount(); ++step) {
        double least = 0;
        for (const double netKwh : {-mostExportKwh[step], std::max(-limitKwh_, -mostExportKwh[step]),
                                    std::isfinite(limitKwh_) ? limitKwh_ : 0})
            least = std::min(least, billAt(step, netKwh) - pricePerKwh[step] * netKwh);
        sum += least;
    }
    return sum;
}

} // namespace hearthplan
