#include "study/municipal/municipal_views.h"

#include "model/arithmetic.h"
#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using A = stock::YearAccount;
using municipal::Supply;

/// A trace for each item, with a figure for each period. `figureOf` takes the period and the item.
template <class Figure>
std::vector<Trace> tracesByPeriod(const municipal::Plan& plan, Figure figureOf) {
    std::vector<Trace> traces;
    for (std::size_t period = 0; period < plan.supplies.size(); ++period) {
        const std::vector<hub::Item>& items = plan.supplies[period].items;
        for (int item = 0; item < std::ssize(items); ++item) {
            const double value = figureOf(period, item);
            Trace part{translated(items[item].label), hueOf(items[item]), value >= 0 ? Mark::StackUp : Mark::StackDown,
                       std::vector<double>(plan.supplies.size())};
            part.values[period] = std::abs(value);
            addToTrace(traces, part);
        }
    }
    return withoutTraces(std::move(traces));
}

std::vector<int> busesOf(const Supply& supply, Carrier carrier) {
    return carrier == Carrier::DistrictHeat ? supply.heatBuses : std::vector{supply.buses[static_cast<int>(carrier)]};
}

/// The year's flow of an item into the buses; that of a store only as it discharges.
double yearlyMwh(const municipal::Plan& plan, std::size_t period, int item, const std::vector<int>& buses) {
    return plan.supplies[period].items[item].store
               ? 0
               : plan.problem.timeline.yearOf(
                     plan.supplies[period].flowMw(item, buses, plan.outcome.periods[period], plan.problem.timeline));
}

Chart energyChart(const MunicipalResults& results, std::vector<Trace> traces) {
    return scaledChart(yearNames(results.frame.settings.periods()), std::move(traces), Magnitude::ofEnergy);
}

Table capacityTable(const MunicipalResults& results) {
    const municipal::Plan& plan = results.hourly;
    Table table{translated(Text::tr("Plant in service")),
                QStringList{translated(Text::tr("Technology")), translated(Text::tr("Unit"))} +
                    yearNames(results.frame.settings.periods()),
                {},
                translated(Text::tr("The size of CHP and electrolysers is their electric power."))};
    for (const hub::Item& item : plan.supplies.front().items) {
        std::vector<double> sizes;
        for (const hub::Operation& period : plan.outcome.periods)
            sizes.push_back(item.plant ? period.sizes[*item.plant] * item.ownUnitsPerSize : 0);
        if (std::ranges::max(sizes) < 1)
            continue;
        std::vector<Cell>& row =
            table.rows.emplace_back(std::vector<Cell>{translated(item.label), QString::fromUtf8(item.type->unit())});
        for (const double size : sizes)
            row.emplace_back(Number{size});
    }
    return table;
}

Table outlookTableOf(const MunicipalResults& results, const std::string& currency) {
    const std::vector<int> years = results.frame.settings.periods();
    Table table{translated(Text::tr("The prices and CO₂ that are assumed")),
                QStringList{QString(), translated(Text::tr("Unit"))} + yearNames(years)};
    using O = Outlook;
    for (const auto& [key, member] : {std::pair("electricity", &O::electricity),
                                      {"electricity_fee", &O::electricityFee},
                                      {"gas", &O::gas},
                                      {"hydrogen", &O::hydrogen},
                                      {"synthetic_gas", &O::syntheticGas},
                                      {"gas_fee", &O::gasFee},
                                      {"oil", &O::oil},
                                      {"synthetic_fuel", &O::syntheticFuel},
                                      {"biomass", &O::biomass},
                                      {"co2", &O::co2},
                                      {"electricity_co2", &O::electricityCo2},
                                      {"gas_co2", &O::gasCo2},
                                      {"oil_co2", &O::oilCo2}}) {
        const Part& part = *municipalTable().part("prices")->component->part(key);
        QString unit = QString::fromStdString(part.component->fields.front().unit);
        const double factor = unit.contains(u'€') ? results.frame.perEuro : 1;
        std::vector<Cell>& row = table.rows.emplace_back(
            std::vector<Cell>{translated(part.label), unit.replace(u'€', QString::fromStdString(currency))});
        for (const int year : years)
            row.emplace_back(Number{factor * (results.frame.settings.outlook.*member).in(year)});
    }
    return table;
}

} // namespace

Section overviewSection(const MunicipalResults& results, const std::string& currency) {
    const municipal::Plan& plan = results.hourly;
    const std::vector<int> years = results.frame.settings.periods();
    std::vector<Trace> co2{{translated(Text::tr("CO₂")), Hue::Neutral, Mark::Bar}};
    std::vector<Trace> costs{{translated(Text::tr("Energy bought, less sold")), Hue::Grid, Mark::StackUp},
                             {translated(Text::tr("CO₂ price")), Hue::Neutral, Mark::StackUp},
                             {translated(Text::tr("The town's plant")), Hue::Battery, Mark::StackUp},
                             {translated(Text::tr("Homes: heating and networks")), Hue::Generator, Mark::StackUp},
                             {translated(Text::tr("Homes: retrofits")), Hue::Pv, Mark::StackUp}};
    for (std::size_t period = 0; period < years.size(); ++period) {
        const hub::Operation& operation = plan.outcome.periods[period];
        const double plantCost = plan.problem.periods[period].fixedCost + operation.capitalCost;
        const double co2Cost = std::max(0.0, plan.problem.periods[period].co2PricePerT * operation.co2);
        const int index = years[period] - years.front();
        const double retrofits = results.chosen().course.years[index][A::RetrofitAnnuity];
        co2.front().values.push_back(operation.co2);
        for (std::size_t part = 0;
             const double value : {operation.cost - plantCost - co2Cost, co2Cost, plantCost,
                                   results.chosen().verdicts.front().ownCosts[index] - retrofits, retrofits})
            costs[part++].values.push_back(value);
    }
    std::vector<Trace> demands;
    for (int carrier = 0; carrier < carrierCount; ++carrier) {
        constexpr std::array hues{Hue::Grid, Hue::Fuel, Hue::Hydrogen, Hue::Element, Hue::Biomass, Hue::Wind};
        Trace& trace = demands.emplace_back(
            Trace{translated(labelOf(static_cast<Carrier>(carrier))), hues[carrier], Mark::StackUp});
        for (const municipal::ByCarrier& period : results.demands)
            trace.values.push_back(sumOf(period[carrier]));
    }

    const Magnitude money = Magnitude::ofMoney(plan.outcome.periods.front().cost, currency);
    const Magnitude mass = Magnitude::ofCo2(plan.outcome.periods.front().co2);
    Table table{translated(Text::tr("The pathway")),
                {translated(Text::tr("Year")), mass.heading(Text::tr("CO₂")), money.heading(Text::tr("Cost")),
                 translated(Text::tr("Homes with a heat pump (%)")), translated(Text::tr("Homes on district heat (%)")),
                 translated(Text::tr("Homes newly retrofitted (%)"))},
                {},
                translated(Text::tr(
                    "CO₂ and cost are of one year, and of all sectors. Investments count by their annuities."))};
    for (std::size_t period = 0; period < years.size(); ++period) {
        const int index = years[period] - years.front();
        const A& homes = results.chosen().course.years[index];
        table.rows.push_back(
            {QString::number(years[period]), mass.of(plan.outcome.periods[period].co2),
             money.of(plan.outcome.periods[period].cost + results.chosen().verdicts.front().ownCosts[index]),
             Number{100 * homes.heatPumpShare()}, Number{100 * homes.shareOf(Heater::District)},
             Number{100 * homes[A::Retrofitted] / homes[A::Homes]}});
    }
    return {.title = translated(Text::tr("Overview")),
            .charts = {{translated(Text::tr("The town's CO₂, a year")),
                        {scaledChart(yearNames(years), co2, Magnitude::ofCo2)}},
                       {translated(Text::tr("What it costs, a year")),
                        {scaledChart(yearNames(years), costs,
                                     [&](double largest) { return Magnitude::ofMoney(largest, currency); })}},
                       {translated(Text::tr("The energy that homes, industry, trade and transport use")),
                        {energyChart(results, withoutTraces(demands))}}},
            .tables = {table, outlookTableOf(results, currency)},
            .text = translated(
                Text::tr("This is the town as a whole, without taxes and subsidies. Much of the fall in CO₂ "
                         "comes from outside, as the electricity and fuels that it buys are assumed to become clean: "
                         "see the prices below. It is negative where CO₂ is captured from wood, waste or the air."))};
}

Section supplySection(const MunicipalResults& results, const std::string& currency) {
    const municipal::Plan& plan = results.hourly;
    const auto into = [&](Carrier carrier) {
        return tracesByPeriod(plan, [&](std::size_t period, int item) {
            return yearlyMwh(plan, period, item, busesOf(plan.supplies[period], carrier));
        });
    };
    const auto imports = tracesByPeriod(plan, [&](std::size_t period, int item) {
        const Supply& supply = plan.supplies[period];
        return supply.items[item].type || supply.items[item].isSpill || supply.items[item].fuel == Fuel::Heat
                   ? 0
                   : yearlyMwh(plan, period, item, {supply.buses.begin(), supply.buses.end()});
    });
    const auto capacities = tracesByPeriod(plan, [&](std::size_t period, int item) {
        const hub::Item& one = plan.supplies[period].items[item];
        return one.type && one.type->unit() == std::string_view("kW") ? plan.outcome.periods[period].sizes[*one.plant]
                                                                      : 0;
    });

    const Supply& last = plan.supplies.back();
    std::vector<Trace> hours;
    std::vector<PlantType> built;
    for (int item = 0; item < std::ssize(last.items); ++item) {
        Profile mw = last.flowMw(item, last.heatBuses, plan.outcome.periods.back(), plan.problem.timeline);
        std::ranges::replace_if(
            mw, [](double value) { return value < 0; }, 0.0);
        addToTrace(hours, {translated(last.items[item].label), hueOf(last.items[item]), Mark::StackUp, std::move(mw)});
        const std::optional<int> plant = last.items[item].plant;
        if (plant && std::ranges::any_of(plan.outcome.periods, [&](const hub::Operation& period) {
                return period.sizes[*plant] * last.items[item].ownUnitsPerSize >= 1;
            }))
            built.push_back(*last.items[item].type);
    }
    Section section{
        .title = translated(Text::tr("Supply")),
        .charts = {{translated(Text::tr("Energy from outside the town")), {energyChart(results, imports)}},
                   {translated(Text::tr("Electricity: made and bought above, used by plant, sold and curtailed below")),
                    {energyChart(results, into(Carrier::Electricity))}},
                   {translated(Text::tr("District heat")), {energyChart(results, into(Carrier::DistrictHeat))}},
                   {translated(Text::tr("Plant in service")),
                    {scaledChart(yearNames(results.frame.settings.periods()), capacities, Magnitude::ofPower)}},
                   {translated(Text::tr("District heat through the year %1").arg(results.frame.settings.lastYear)),
                    {scaledChart(results.town.stock.surroundings.weather.hours, withoutTraces(hours),
                                 Magnitude::ofPower)}}},
        .tables = {capacityTable(results),
                   technologyTable(translated(Text::tr("The technologies that are built, as bought in %1")
                                                  .arg(results.frame.settings.lastYear)),
                                   built, currency)},
        .opensOnWholeYear = true};
    std::erase_if(section.charts, [](const ChartRow& row) { return row.charts.front().traces.empty(); });
    return section;
}

Section measuresSection(const MunicipalResults& results, const std::string& currency) {
    const auto largest = [&](double MeasureResult::*figure) {
        return std::abs(
            std::ranges::max(results.measures, {}, [&](const MeasureResult& one) { return std::abs(one.*figure); }).*
            figure);
    };
    const Magnitude money = Magnitude::ofMoney(largest(&MeasureResult::extraCost), currency);
    const Magnitude mass = Magnitude::ofCo2(largest(&MeasureResult::extraCo2T));
    Table table{
        translated(Text::tr("What single measures change")),
        {translated(Text::tr("Measure")), money.heading(Text::tr("Cost")), mass.heading(Text::tr("CO₂")),
         translated(Text::tr("%1 for each tonne less").arg(currency))},
        {},
        translated(Text::tr(
            "Each is tried alone, on the typical days. The last column is for measures that save CO₂ at a cost."))};
    BarList costs{
        translated(Text::tr("Cost")), money.unit, {}, {{{}, Hue::Grid}}, BarList::Layout::Grouped, 0, money.decimals};
    BarList co2{translated(Text::tr("CO₂")), mass.unit, {},           {{{}, Hue::Neutral}},
                BarList::Layout::Grouped,    0,         mass.decimals};
    for (const MeasureResult& measure : results.measures) {
        const QString name =
            translated(measure.isMet ? measure.label : Text::tr("%1 (cannot be met)").arg(measure.label));
        const bool isTrade = measure.extraCost > 0 && measure.extraCo2T < 0 &&
                             std::abs(measure.extraCo2T) > 1e-5 * std::abs(results.choice.plan.co2T());
        table.rows.push_back({name, money.of(measure.extraCost), mass.of(measure.extraCo2T),
                              Number{isTrade ? -measure.extraCost / measure.extraCo2T : std::nan("")}});
        costs.names += name;
        costs.sets.front().values.push_back(money.factor * measure.extraCost);
        co2.sets.front().values.push_back(mass.factor * measure.extraCo2T);
    }
    co2.names = costs.names;
    return {.title = translated(Text::tr("Measures")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("More or less than on the chosen pathway, in all years together")),
                          {costs, co2}}}};
}

Section accuracySection(const MunicipalResults& results, const std::string& currency) {
    const municipal::Plan& typical = results.choice.plan;
    const Magnitude money = Magnitude::ofMoney(typical.outcome.periods.front().cost, currency);
    const Magnitude mass = Magnitude::ofCo2(typical.outcome.periods.front().co2);
    Table steps{translated(Text::tr("The supply on typical days and in all hours")),
                {translated(Text::tr("Year")), money.heading(Text::tr("Cost, typical days")),
                 money.heading(Text::tr("Cost, all hours")), translated(Text::tr("Difference (%)")),
                 mass.heading(Text::tr("CO₂, typical days")), mass.heading(Text::tr("CO₂, all hours"))},
                {},
                translated(Text::tr("The plant is chosen on %1 days, and then run through all hours. The results are "
                                    "those of all hours. These costs leave out the homes' own.")
                               .arg(typical.problem.timeline.stepCount() / 24.0))};
    for (std::size_t period = 0; period < typical.supplies.size(); ++period) {
        const hub::Operation& days = typical.outcome.periods[period];
        const hub::Operation& hours = results.hourly.outcome.periods[period];
        steps.rows.push_back({QString::number(typical.problem.periods[period].year), money.of(days.cost),
                              money.of(hours.cost), Number{100 * (hours.cost / days.cost - 1), 2}, mass.of(days.co2),
                              mass.of(hours.co2)});
    }
    Table heat{translated(Text::tr("Space heat by representatives, against each building simulated")),
               {translated(Text::tr("Year")), translated(Text::tr("Sample")), translated(Text::tr("Sum (%)")),
                translated(Text::tr("Peak (%)")), translated(Text::tr("Hours, RMS (%)")),
                translated(Text::tr("Buildings, RMS (%)"))},
               {},
               translated((results.frame.settings.simulatesEveryBuilding
                               ? Text::tr("%1 representatives rank the scenarios. The hours of the chosen one are "
                                          "simulated for every building.")
                               : Text::tr("%1 representatives stand for all buildings."))
                              .arg(static_cast<double>(results.town.stock.performances.size())))};
    for (std::size_t end = 0; const int year : {results.frame.settings.firstYear, results.frame.settings.lastYear}) {
        const stock::Accuracy& accuracy = results.accuracies[end++];
        heat.rows.push_back({QString::number(year), Number{1.0 * accuracy.sampleSize},
                             Number{100 * accuracy.yearError, 2}, Number{100 * accuracy.peakError, 2},
                             Number{100 * accuracy.hourError, 2}, Number{100 * accuracy.buildingError, 2}});
    }
    return {.title = translated(Text::tr("Accuracy")), .tables = {steps, heat}};
}

} // namespace hearthplan
