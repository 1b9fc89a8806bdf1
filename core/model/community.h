#pragma once

#include "model/devices.h"
#include "model/record.h"

// An energy community, as a study states it. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class SharingRule { Aggregator, Static, Proportional, MidMarket, Shapley };
enum class MemberSource { Households, MatrixRows };
enum class ShareBasis { Consumption, Equal };

/// What holds for one member, where it differs from the others.
struct MemberSettings {
    std::string household;
    std::optional<double> row;
    bool takesPart = true;
    std::optional<bool> hasSems;
    std::optional<double> share;
};

/// A member that is known by its meter alone.
struct MeasuredMember {
    std::string name;
    Series importKwh;
    Series exportKwh;
    std::optional<double> share;
};

struct CoordinationSettings {
    std::optional<double> transformerKw;
    double tolerance{};
};

struct Community {
    SharingRule rule{};
    MemberSource source{};
    std::optional<Names> households;
    bool haveSems{};
    double bidFactor{};
    double askFactor{};
    std::optional<Series> sharedPricePerKwh;
    ShareBasis shareBasis{};
    double gridFeePerKwh{};
    double gridFeeReduction{};
    double taxPerKwh{};
    double taxReduction{};

    double batteryKwh{};
    std::optional<double> batteryKw;
    double chargeEfficiency{};
    double dischargeEfficiency{};
    bool controlsMemberBatteries{};
    std::optional<double> curveMostKwh;
    int curvePoints{};
    std::optional<Series> otherPricePerKwh;
    int shapleyPairs{};

    std::vector<PvArray> pv;
    std::vector<MemberSettings> members;
    std::vector<MeasuredMember> meters;

    /// The grid fees and taxes that shared energy still bears.
    [[nodiscard]] double feePerKwh() const {
        return gridFeePerKwh * (1 - gridFeeReduction) + taxPerKwh * (1 - taxReduction);
    }
};

} // namespace hearthplan
