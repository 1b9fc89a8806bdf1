#include "study/compare/size_study.h"

#include "building/heat_load.h"
#include "building/retrofit.h"
#include "household/assembly.h"
#include "household/assumptions.h"
#include "household/money/cash_flows.h"
#include "household/money/finance.h"
#include "household/simulation.h"
#include "household/sizing/resizing.h"
#include "model/arithmetic.h"
#include "model/changes.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "study/compare/variant.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

constexpr std::array devices{Sized::Pv, Sized::Battery, Sized::SpaceTank, Sized::HotWaterTank, Sized::Generator};
constexpr int insulationSteps = 4;

/// `reference`, in the same proportions at other sizes.
Household resized(Household reference, const Sizes& sizes) {
    const Sizes before = sizesOf(reference);
    for (PvArray& array : reference.pv)
        array.peakKw *= sizes[indexOf(Sized::Pv)] / before[indexOf(Sized::Pv)];
    for (double* size : {&reference.battery.capacityKwh, &reference.battery.chargeKw, &reference.battery.dischargeKw})
        *size *= sizes[indexOf(Sized::Battery)] / before[indexOf(Sized::Battery)];
    reference.spaceHeatingTank.volumeL = sizes[indexOf(Sized::SpaceTank)];
    reference.hotWaterTank.volumeL = sizes[indexOf(Sized::HotWaterTank)];
    reference.heating.capacityKw = sizes[indexOf(Sized::Generator)];
    return reference;
}

/// Up to a figure that divides into plain steps.
double roundedUp(double size) {
    const double step = 3 * std::pow(10.0, std::floor(std::log10(std::max(size, 1.0) / 6)));
    return step * std::ceil(size / step - 1e-9);
}

Record withInsulation(Record household, std::optional<double> cm) {
    if (cm && (*cm > 0 || !household.parts("insulation").empty()))
        household.setParts("insulation", {Record{{"wall_cm", *cm}, {"roof_cm", *cm}, {"floor_cm", *cm}}.over(
                                             household.part("insulation"))});
    return household;
}

Figures figuresOf(const SizingResult& result) {
    Figures figures(result.sizes.begin(), result.sizes.end());
    figures.insert(figures.end(),
                   {result.runningCost, result.co2Kg, result.gridImportKwh, result.overImportLimitKwh,
                    result.keepsComfort ? 1.0 : 0.0, result.isProven ? 1.0 : 0.0, result.isOnlyBound ? 1.0 : 0.0});
    return figures;
}

SizingResult resultOf(const Figures& figures) {
    SizingResult result;
    std::size_t position = 0;
    for (double& size : result.sizes)
        size = figures.at(position++);
    for (double* figure : {&result.runningCost, &result.co2Kg, &result.gridImportKwh, &result.overImportLimitKwh})
        *figure = figures.at(position++);
    for (bool* flag : {&result.keepsComfort, &result.isProven, &result.isOnlyBound})
        *flag = figures.at(position++) != 0;
    return result;
}

/// Prices one household's sizes as an appraisal would, and runs the programmes.
class Sizer {
public:
    struct Trial {
        SizeOffers offers;
        std::optional<double> insulationCm;
    };

    Sizer(FigureWork& work, int index)
        : work_(work), study_(work.study()), index_(index),
          economics_(economicsTable().read(study_.record().part("economics"))), costs_(costsOf(study_)),
          entered_(sizesOf(study_.household(index))), reference_(study_.record().part("households", index)) {
        for (const Sized device : devices) {
            const auto [part, size] = keysOf(device);
            if (entered_[indexOf(device)] == 0 && (device != Sized::Generator || !reference_.parts(part).empty())) {
                // The default size gives the proportions, and is not zero even where a roof has no room.
                const Record usual{{size, householdTable().part(part)->component->field(size)->assume({})}};
                reference_.replace(Path{{part}}, usual.over(reference_.part(part)));
            }
        }
        // Every level of insulation is sized from the same generator.
        if (!reference_.parts("heating").empty())
            reference_.setParts("heating", {assumeHousehold(study_, index, reference_).effective.part("heating")});
    }

    [[nodiscard]] const Sizes& entered() const { return entered_; }

    [[nodiscard]] SizeOffers offers(const SizingSettings& settings) const {
        const Household reference = householdWith({});
        const std::array wishes{settings.mostPvKw, settings.mostBatteryKwh, settings.mostSpaceTankL,
                                settings.mostHotWaterTankL, settings.mostGeneratorKw};
        const Sizes usual = usualLimits(reference);
        const auto costAt = [&](Sized device, double size) {
            Sizes sizes{};
            sizes[indexOf(device)] = size;
            return purchasesOf(resized(reference, sizes)).annualCost();
        };
        SizeOffers all;
        for (const Sized device : devices) {
            const double entered = entered_[indexOf(device)];
            const double most = sizesOf(reference)[indexOf(device)] == 0
                                    ? 0
                                    : wishes[indexOf(device)].value_or(std::max(entered, usual[indexOf(device)]));
            const double perUnit = costAt(device, 2) - costAt(device, 1);
            const double fixed = costAt(device, 1) - costAt(device, 0) - perUnit;
            all[indexOf(device)] = {most > 0 ? 0 : entered, most > 0 ? most : entered, perUnit,
                                    fixed > 1e-6 ? fixed : 0};
        }
        return all;
    }

    std::vector<SizedHouse> run(const std::vector<Trial>& trials) {
        std::vector<FigureWork::Job> jobs;
        for (const Trial& trial : trials) {
            Digest inputs;
            inputs.add("sizing").addBits(study_.digest(index_, withInsulation(reference_, trial.insulationCm)));
            inputs.add(levelisedFactors()).add(ageingOf(householdWith({}).battery, economics_, costs_).perKwhDrawn);
            // The price of a size that is fixed changes nothing about the year.
            for (const SizeOffer& offer : trial.offers)
                inputs.add(std::array{offer.least, offer.most, offer.least < offer.most ? offer.costPerUnit : 0,
                                      offer.least < offer.most ? offer.fixedCost : 0});
            jobs.push_back({inputs.value(), [&] {
                                return figuresOf(optimiseSizes(levelisedPlant(trial.insulationCm), trial.offers,
                                                               work_.options().method, work_.options().cancellation));
                            }});
        }
        std::vector<SizedHouse> houses;
        for (const Figures& figures : work_.run(jobs)) {
            SizedHouse house{resultOf(figures), trials[houses.size()].insulationCm};
            const CashFlows flows = purchasesOf(resized(householdWith(house.insulationCm), house.result.sizes));
            house.investment = flows.of(CashFlows::Kind::Investment)[0];
            house.annualCost = house.result.keepsComfort ? flows.annualCost() + house.result.runningCost : std::nan("");
            houses.push_back(house);
        }
        return houses;
    }

private:
    [[nodiscard]] Household householdWith(std::optional<double> insulationCm) const {
        return householdOf(study_,
                           {index_, withInsulation(reference_, insulationCm), Control::Sems, Text::verbatim("sizing")});
    }

    [[nodiscard]] Sizes usualLimits(const Household& reference) const {
        const AssumedHousehold assumed = assumeHousehold(study_, index_);
        const Plant plant = assemblePlant(study_, index_, reference, *work_.cache().conditionsOf(study_));
        constexpr double sunnySideKwPerM2 = 0.1;
        constexpr double bufferLPerM2 = 9;
        constexpr double litresPerDailyKwh = 150;
        const double hotWaterKwh = sumOf(plant.hotWaterKwh);
        return {assumed.measurements ? rounded(assumed.measurements->pvPotentialKw, 1)
                                     : roundedUp(sunnySideKwPerM2 * elementsOfPlainHouse(reference.building).roofM2),
                roundedUp(2 * sumOf(plant.appliancesKwh) / 365),
                roundedUp(bufferLPerM2 * reference.building.floorAreaM2),
                roundedUp(litresPerDailyKwh * hotWaterKwh / 365),
                roundedUp(1.25 * generatorSizeKw(assumed.designHeatLoadKw, hotWaterKwh))};
    }

    /// The vehicle is left out, as no size here changes what it costs.
    [[nodiscard]] CashFlows purchasesOf(const Household& household) const {
        CashFlows flows(economics_);
        for (const Asset& asset : assetsOf(household, true)) {
            if (asset.technology != Technology::ElectricVehicle)
                flows.add(purchaseOf(asset, costs_));
        }
        flows.addYearly(CashFlows::Kind::BatteryAgeing,
                        household.battery.capacityKwh *
                            ageingOf(household.battery, economics_, costs_).perKwhOfCapacity);
        return flows;
    }

    /// For electricity, feed-in and fuel; and the price of a kilogram of CO2.
    [[nodiscard]] std::array<double, 4> levelisedFactors() const {
        // Exactly 1 without growth, so that a change of rate or period finds its runs in the cache.
        const auto level = [this](double growth) {
            return growth == 0 ? 1 : levelisingFactor(growth, economics_.discountRate, economics_.years);
        };
        return {level(economics_.electricityGrowth), level(economics_.feedInGrowth), level(economics_.fuelGrowth),
                level(economics_.co2Growth) * economics_.co2PricePerT / 1000};
    }

    /// With prices that make one year's bill the annual cost of the period.
    [[nodiscard]] Plant levelisedPlant(std::optional<double> insulationCm) const {
        Plant plant = assemblePlant(study_, index_, householdWith(insulationCm), *work_.cache().conditionsOf(study_));
        const auto [electricity, feedIn, fuel, perKgCo2] = levelisedFactors();
        Household& household = plant.household;
        Prices& prices = plant.prices;
        for (int step = 0; step < plant.stepCount(); ++step) {
            prices.electricityPerKwh[step] =
                electricity * prices.electricityPerKwh[step] + perKgCo2 * prices.gridCo2KgPerKwh[step];
            prices.feedInPerKwh[step] *= feedIn;
            prices.fuelPerKwh[step] = fuel * prices.fuelPerKwh[step] + perKgCo2 * household.heating.fuelCo2KgPerKwh;
        }
        household.tariff.peakPerKwYear *= electricity;
        household.vehicle.publicPricePerKwh =
            electricity * household.vehicle.publicPricePerKwh + perKgCo2 * meanOf(prices.gridCo2KgPerKwh);
        household.vehicle.petrolPerLitre =
            fuel * household.vehicle.petrolPerLitre + perKgCo2 * household.vehicle.petrolCo2KgPerLitre;
        household.battery.wearPerKwh +=
            ageingOf(household.battery, economics_, costs_).perKwhDrawn / household.battery.dischargeEfficiency;
        return plant;
    }

    FigureWork& work_;
    const Study& study_;
    int index_;
    Economics economics_;
    Costs costs_;
    Sizes entered_;
    Record reference_; ///< has every device that can be sized
};

SizeOffers fixedAt(SizeOffers offers, const Sizes& sizes) {
    for (std::size_t index = 0; index < sizedCount; ++index)
        offers[index].least = offers[index].most = sizes[index];
    return offers;
}

SizedHouse cheapestOf(std::span<const SizedHouse> houses) {
    return std::ranges::min(houses, {}, [](const SizedHouse& house) {
        return std::tuple(!house.result.keepsComfort, std::round(house.result.overImportLimitKwh), house.annualCost);
    });
}

std::vector<Sizer::Trial> insulationTrials(const SizeOffers& offers, double mostCm) {
    std::vector<Sizer::Trial> trials;
    for (int step = 0; mostCm > 0 && step <= insulationSteps; ++step)
        trials.push_back({offers, mostCm * step / insulationSteps});
    return trials;
}

void addDeviceCurves(SizeStudy& study, Sizer& sizer, const SizedHouse& held) {
    std::vector<Sizer::Trial> trials;
    for (const Sized device : devices) {
        const SizeOffer& offer = study.offers[indexOf(device)];
        if (offer.least == offer.most)
            continue;
        study.curves.push_back({device});
        Sizer::Trial trial{fixedAt(study.offers, held.result.sizes), held.insulationCm};
        trial.offers[indexOf(device)] = offer;
        trials.push_back(trial);
        for (int point = 0; point < study.settings.points; ++point) {
            trial.offers[indexOf(device)].least = trial.offers[indexOf(device)].most =
                offer.most * point / (study.settings.points - 1);
            trials.push_back(trial);
        }
    }
    const std::vector<SizedHouse> houses = sizer.run(trials);
    auto house = houses.begin();
    for (CostCurve& curve : study.curves) {
        curve.optimum = *house++;
        curve.points.assign(house, house + study.settings.points);
        house += study.settings.points;
        const auto sizeOf = [&curve](const SizedHouse& point) { return curve.sizeOf(point); };
        const double size = sizeOf(curve.optimum);
        if (std::ranges::none_of(curve.points,
                                 [&](const SizedHouse& point) { return std::abs(sizeOf(point) - size) < 1e-3; }))
            curve.points.insert(std::ranges::upper_bound(curve.points, size, {}, sizeOf), curve.optimum);
    }
}

/// The most heat that plain rules ever ask of the generator, beside the element.
double generatorNeedKw(FigureWork& work, int index, const Record& entered) {
    Household household = householdOf(work.study(), {index, entered});
    household.heating.capacityKw = powerRangeKw.max;
    const Plant plant = assemblePlant(work.study(), index, household, *work.cache().conditionsOf(work.study()));
    double mostKwh = 0;
    for (const Flows& flows : simulate(plant))
        mostKwh = std::max(mostKwh, flows.spaceHeatingKwh + flows.hotWaterKwh + flows.tankLossKwh);
    return mostKwh / plant.stepHours - household.heatingElement.capacityKw;
}

} // namespace

double CostCurve::sizeOf(const SizedHouse& house) const {
    return device ? house.result.sizes[indexOf(*device)] : house.insulationCm.value_or(0);
}

std::pair<const char*, const char*> keysOf(Sized device) {
    constexpr std::array<std::pair<const char*, const char*>, sizedCount> keys{{{"pv", "peak_kw"},
                                                                                {"battery", "capacity_kwh"},
                                                                                {"space_heating_tank", "volume_l"},
                                                                                {"hot_water_tank", "volume_l"},
                                                                                {"heating", "capacity_kw"}}};
    return keys[indexOf(device)];
}

SizeStudy studySizes(FigureWork& work, bool withCurves) {
    SizeStudy study{.settings = sizingTable().read(work.study().record().part("sizing"))};
    const SizingSettings& settings = study.settings;
    study.household = householdNamedOrFirst(work.study(), settings.household);
    Sizer sizer(work, study.household);
    study.offers = sizer.offers(settings);

    std::vector<Sizer::Trial> trials = insulationTrials(study.offers, settings.mostInsulationCm);
    const std::ptrdiff_t levelCount = std::ssize(trials);
    trials.push_back({study.offers});
    trials.push_back({fixedAt(study.offers, sizer.entered())});
    const std::vector<SizedHouse> joint = sizer.run(trials);
    study.asEntered = joint.back();
    study.optimum = cheapestOf(std::span(joint).first(joint.size() - 1));
    if (!withCurves)
        return study;

    const bool atOptimum = settings.others == OtherSizes::Optimal;
    addDeviceCurves(study, sizer, atOptimum ? study.optimum : study.asEntered);
    if (levelCount > 0) {
        const std::vector<SizedHouse> levels =
            atOptimum ? std::vector(joint.begin(), joint.begin() + levelCount)
                      : sizer.run(insulationTrials(trials.back().offers, settings.mostInsulationCm));
        study.curves.push_back({{}, levels, cheapestOf(levels)});
    }
    // A point must not look cheap because it breaks the import limit.
    for (CostCurve& curve : study.curves) {
        for (SizedHouse& point : curve.points) {
            if (point.result.overImportLimitKwh > curve.optimum.result.overImportLimitKwh + 1)
                point.annualCost = std::nan("");
        }
    }
    return study;
}

Record scenarioOf(FigureWork& work, const SizeStudy& sizes) {
    const Study& study = work.study();
    const Household today = study.household(sizes.household);
    const Sizes before = sizesOf(today);
    Record scenario{{"name", translated(Text::tr("Optimal sizes")).toStdString()},
                    {"households", Names{today.name}},
                    {"control", std::string("sems")}};
    Names without;
    for (const Sized device : devices) {
        const auto [part, key] = keysOf(device);
        const double size = rounded(sizes.optimum.result.sizes[indexOf(device)],
                                    device == Sized::SpaceTank || device == Sized::HotWaterTank ? 0 : 1);
        if (size == 0 && before[indexOf(device)] > 0)
            without.emplace_back(part);
        if (size == 0)
            continue;
        Record entries{{key, size}};
        if (device == Sized::Battery) {
            const ElectricStore battery = before[indexOf(device)] > 0 ? today.battery : batteryTable().read({});
            entries.set("charge_kw", rounded(size * battery.chargeKw / battery.capacityKwh, 2));
            entries.set("discharge_kw", rounded(size * battery.dischargeKw / battery.capacityKwh, 2));
        }
        if (device == Sized::Pv && before[indexOf(device)] > 0) {
            for (const PvArray& array : today.pv)
                scenario.addPart(part, {{key, rounded(size * array.peakKw / before[indexOf(device)], 2)}});
        } else {
            scenario.addPart(part, entries);
        }
    }
    if (!without.empty())
        scenario.set("without", without);
    if (const std::optional<double> cm = sizes.optimum.insulationCm;
        cm && (*cm > 0 || !study.record().part("households", sizes.household).parts("insulation").empty()))
        scenario.addPart("insulation", {{"wall_cm", *cm}, {"roof_cm", *cm}, {"floor_cm", *cm}});
    if (!scenario.parts("heating").empty()) {
        const double neededKw = generatorNeedKw(
            work, sizes.household, withChange(study.record().part("households", sizes.household), scenario));
        scenario.setParts("heating", {{{"capacity_kw", std::max(numberIn(scenario.part("heating"), "capacity_kw", 0),
                                                                std::ceil(10 * neededKw) / 10)}}});
    }
    return scenario;
}

} // namespace hearthplan
