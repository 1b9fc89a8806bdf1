#include "study/compare/sensitivity.h"

#include "household/assumptions.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

constexpr double ratePoints = 0.02;
constexpr double co2EurosPerT = 100;
constexpr double setPointK = 1;

/// All that a net present value follows from.
struct Basis {
    std::array<Inventory, 2> courses; ///< chosen, and otherwise
    Economics economics;
    Costs costs;

    [[nodiscard]] double netPresentValue() const {
        return returnsOf(courses[0].cashFlows(economics, costs), courses[1].cashFlows(economics, costs))
            .netPresentValue;
    }
    void scaleBill(double Outcome::*part, double factor) {
        for (Inventory& course : courses) {
            course.year.cost += (part == &Outcome::feedInRevenue ? -1 : 1) * (factor - 1) * course.year.*part;
            course.year.*part *= factor;
        }
    }
    void scalePurchases(double priceFactor, double lifeFactor) {
        const auto scaled = [lifeFactor](int years) {
            return std::max(1, static_cast<int>(std::lround(years * lifeFactor)));
        };
        for (TechnologyCost& cost : costs.all) {
            for (double* price : {&cost.perUnit, &cost.perStep, &cost.fixed})
                *price *= priceFactor;
            cost.lifetimeYears = scaled(cost.lifetimeYears);
        }
        for (Inventory::Building& building : courses[0].buildings) {
            for (Purchase& lump : building.lumps) {
                lump.price *= priceFactor;
                lump.lifetimeYears = scaled(lump.lifetimeYears);
            }
        }
    }
};

/// Changes what is entered for a household, given all that holds for it.
using Tweak = std::function<void(Record& entered, const Record& effective)>;

/// The same purchases, with another year of operation.
void rerun(Basis& basis, FigureWork& work, std::vector<Course> courses, const Tweak& tweak) {
    for (Course& course : courses) {
        for (Measures& measures : course) {
            Record& entered = measures.variant.entered;
            const Record effective = assumeHousehold(work.study(), measures.variant.household, entered).effective;
            // The generator keeps its size.
            if (!entered.parts("heating").empty())
                entered.setParts("heating", {effective.part("heating")});
            tweak(entered, effective);
        }
    }
    const std::vector<Inventory> rerunCourses = inventoriesOf(work, courses);
    for (std::size_t index = 0; index < basis.courses.size(); ++index)
        basis.courses[index].year = rerunCourses[index].year;
}

void moveSetPoints(Record& entered, const Record& effective, double byK) {
    Record occupants = entered.part("occupants");
    for (const char* key : {"min_c", "max_c"}) {
        Series setPoint = std::get<Series>(*occupantsTable().field(key)->valueIn(effective.part("occupants")));
        setPoint.offset += byK;
        occupants.set(key, setPoint);
    }
    entered.setParts("occupants", {occupants});
}

void scaleAppliances(Record& entered, const Record& effective, double factor) {
    const Occupants before = occupantsTable().read(effective.part("occupants"));
    Record occupants = entered.part("occupants");
    occupants.set("appliances_kwh_per_person", factor * before.appliancesKwhPerPerson);
    if (std::optional<Series> own = before.appliancesKwh) {
        own->scale *= factor;
        own->offset *= factor;
        occupants.set("appliances_kwh", *own);
    }
    entered.setParts("occupants", {occupants});
}

void scalePvYield(Record& entered, const Record& effective, double factor) {
    for (int index = 0; index < std::ssize(entered.parts("pv")); ++index) {
        const Record scaled{{"peak_kw", factor * pvTable().read(effective.part("pv", index)).peakKw}};
        entered.replace(Path{{"pv", index}}, scaled.over(entered.part("pv", index)));
    }
}

} // namespace

std::vector<Sensitivity> sensitivitiesOf(FigureWork& work, const Course& chosen, const Course& otherwise) {
    const Record& study = work.study();
    const Economics economics = economicsTable().read(study.part("economics"));
    const double swing = economics.sensitivity;
    if (swing == 0)
        return {};
    const std::vector<Course> courses{chosen, otherwise};
    const std::vector<Inventory> inventories = inventoriesOf(work, courses);
    const Basis basis{{inventories[0], inventories[1]}, economics, costsOf(study)};

    std::vector<Sensitivity> all;
    const auto vary = [&](const char* key, const Text& label, const std::function<void(Basis&, double sign)>& move) {
        std::array moved{basis, basis};
        move(moved[0], -1);
        move(moved[1], 1);
        all.push_back({key, label, moved[0].netPresentValue(), moved[1].netPresentValue()});
    };
    const auto byShare = [](const Text& what, double part) {
        return Text::tr("%1 ±%2 %").arg(what).arg(figureText(100 * part));
    };
    const auto byPoints = [](const Text& what) { return Text::tr("%1 ±%2 points").arg(what).arg(100 * ratePoints); };
    const auto varyBill = [&](const char* key, const Text& label, double Outcome::*part) {
        vary(key, byShare(label, swing), [&](Basis& moved, double sign) { moved.scaleBill(part, 1 + sign * swing); });
    };
    const auto varyYear = [&](const char* key, const Text& label, void (*tweak)(Record&, const Record&, double),
                              double middle, double reach) {
        vary(key, label, [&](Basis& moved, double sign) {
            rerun(moved, work, courses,
                  [&](Record& entered, const Record& effective) { tweak(entered, effective, middle + sign * reach); });
        });
    };

    varyBill("electricity_price", Text::tr("Electricity price"), &Outcome::electricityCost);
    varyBill("feed_in", Text::tr("Feed-in tariff"), &Outcome::feedInRevenue);
    varyBill("fuel_price", Text::tr("Fuel price"), &Outcome::fuelCost);
    vary("investment", byShare(Text::tr("Investment"), swing),
         [&](Basis& moved, double sign) { moved.scalePurchases(1 + sign * swing, 1); });
    vary("lifetime", byShare(Text::tr("Lifetimes"), swing),
         [&](Basis& moved, double sign) { moved.scalePurchases(1, 1 + sign * swing); });
    vary("discount_rate", byPoints(Text::tr("Discount rate")),
         [](Basis& moved, double sign) { moved.economics.discountRate += sign * ratePoints; });
    vary("price_growth", byPoints(Text::tr("Growth of energy prices")), [](Basis& moved, double sign) {
        moved.economics.electricityGrowth += sign * ratePoints;
        moved.economics.fuelGrowth += sign * ratePoints;
    });
    const double co2Step = co2EurosPerT * numberIn(study.part("costs"), "per_euro", 1);
    vary("co2_price",
         Text::tr("CO₂ price from %1 to %2/t")
             .arg(figureText(std::max(0.0, economics.co2PricePerT - co2Step)))
             .arg(moneyText(economics.co2PricePerT + co2Step, currencyOf(study))),
         [&](Basis& moved, double sign) {
             moved.economics.co2PricePerT = std::max(0.0, economics.co2PricePerT + sign * co2Step);
         });
    varyYear("set_point", Text::tr("Room temperature ±%1 K").arg(setPointK), moveSetPoints, 0, setPointK);
    varyYear("appliances", byShare(Text::tr("Electricity for appliances"), swing), scaleAppliances, 1, swing);
    varyYear("pv_yield", byShare(Text::tr("PV yield"), swing / 2), scalePvYield, 1, swing / 2);

    const auto width = [](const Sensitivity& one) { return std::abs(one.whenHigher - one.whenLower); };
    std::erase_if(all, [&](const Sensitivity& one) { return width(one) < 0.5; });
    std::ranges::stable_sort(all, std::greater<>(), width);
    return all;
}

Section tornadoSection(const std::vector<Sensitivity>& sensitivities, const Text& subject, double netPresentValue,
                       const std::string& currency) {
    BarList bars{.unit = QString::fromStdString(currency),
                 .sets = {{translated(Text::tr("When lower")), Hue::Grid},
                          {translated(Text::tr("When higher")), Hue::Generator}},
                 .layout = BarList::Layout::Tornado,
                 .base = netPresentValue};
    QStringList decisive;
    for (const Sensitivity& one : sensitivities) {
        bars.names += translated(one.label);
        bars.sets[0].values.push_back(one.whenLower);
        bars.sets[1].values.push_back(one.whenHigher);
        if (one.whenLower * netPresentValue < 0 || one.whenHigher * netPresentValue < 0)
            decisive += bars.names.back();
    }
    const Text verdict =
        decisive.isEmpty()
            ? Text::tr("None of these alone changes whether it pays.")
            : Text::tr("Whether it pays turns on: %1.").arg(decisive.join(QLatin1String("; ")).toStdString());
    return {.title = translated(Text::tr("Sensitivity")),
            .diagrams = {{translated(Text::tr("Net present value of %1").arg(subject)),
                          {bars},
                          translated(Text::tr("Each bar moves one assumption and holds the others."))}},
            .text = translated(verdict)};
}

void writeSensitivities(JsonWriter& json, const std::vector<Sensitivity>& sensitivities) {
    json.key("sensitivities").beginList();
    for (const Sensitivity& one : sensitivities)
        json.beginObject()
            .key("name")
            .text(one.key)
            .key("when_lower")
            .figure(one.whenLower)
            .key("when_higher")
            .figure(one.whenHigher)
            .endObject();
    json.endList();
}

} // namespace hearthplan
