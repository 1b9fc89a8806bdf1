#include "study/hub/hub_work.h"

#include "household/conditions.h"
#include "hub/formulation.h"
#include "model/digest.h"
#include "study/wording.h"

#include <QDate>
#include <QLocale>

namespace hearthplan {
namespace {

/// "14 Jan at 6:00 (3 h), …"
std::string spellsOf(const std::vector<int>& hours, const TimeAxis& axis) {
    constexpr int mostListed = 4;
    QStringList spells;
    for (std::size_t first = 0, last = 0; first < hours.size() && spells.size() <= mostListed; first = ++last) {
        while (last + 1 < hours.size() && hours[last + 1] == hours[last] + 1)
            ++last;
        spells += spells.size() == mostListed
                      ? QStringLiteral("…")
                      : translated(Text::tr("%1 at %2:00 (%3 h)")
                                       .arg(QLocale()
                                                .toString(QDate(axis.year, 1, 1).addDays(hours[first] / 24), u"d MMM")
                                                .toStdString())
                                       .arg(hours[first] % 24)
                                       .arg(static_cast<double>(last - first + 1)));
    }
    return spells.join(u", ").toStdString();
}

} // namespace

std::vector<hub::Outcome> solveAll(FigureWork& work, const std::vector<hub::Problem>& problems) {
    const RunOptions& options = work.options();
    std::vector<FigureWork::Job> jobs;
    for (std::size_t index = problems.size(); index-- > 0;) {
        const hub::Problem* problem = &problems[index];
        jobs.push_back(
            {Digest().addBits(problem->digest()).add(lp::nameOf(options.method)).value(),
             [&options, problem] { return hub::packed(hub::solve(*problem, options.method, options.cancellation)); }});
    }
    const std::vector<Figures> figures = work.run(jobs);
    std::vector<hub::Outcome> outcomes(figures.size());
    std::transform(figures.rbegin(), figures.rend(), outcomes.begin(), hub::unpacked);
    return outcomes;
}

hub::Solver solverOf(FigureWork& work) {
    return [&work](const std::vector<hub::Problem>& problems) { return solveAll(work, problems); };
}

std::shared_ptr<const Conditions> hourlyConditionsOf(const Study& study, ResultCache& cache) {
    const TimeAxis axis = timeOf(study);
    return axis.stepsPerHour() == 1 ? cache.conditionsOf(study)
                                    : std::make_shared<const Conditions>(weatherOf(study), TimeAxis{axis.year});
}

QStringList noticesOf(const Text& name, const hub::Problem& problem, const hub::Outcome& outcome,
                      const TimeAxis& hours) {
    if (!outcome.isFeasible)
        return {
            translated(Text::tr("%1: the solver has found no solution, so its figures mean nothing. Look for inputs of "
                                "extreme size, or take the programme to another solver with --export-mps.")
                           .arg(name))};
    QStringList notices;
    if (!outcome.isOptimal)
        notices += translated(Text::tr("%1: the solution holds, but is not proven to be the best.").arg(name));
    for (const hub::Shortfall& shortfall : hub::shortfallsOf(problem, outcome)) {
        const Text whose =
            problem.periods.size() > 1 || shortfall.year > 0 ? Text::tr("%1, %2").arg(name).arg(shortfall.year) : name;
        const Text notice = shortfall.hours.empty()
                                ? Text::tr("%1 cannot meet %2, and misses it by %3.")
                                : Text::tr("%1 cannot meet %2. It is %3 MWh short, in %4 hours: %5.");
        notices += translated(notice.arg(whose)
                                  .arg(shortfall.what)
                                  .arg(figureText(shortfall.amount, shortfall.amount < 10 ? 3 : 0))
                                  .arg(figureText(static_cast<double>(shortfall.hours.size())))
                                  .arg(spellsOf(shortfall.hours, hours)));
    }
    return notices;
}

void writeItems(JsonWriter& json, const hub::Assembly& assembly, const hub::Operation& operation,
                const hub::Timeline& timeline) {
    constexpr double trace = 0.01;
    json.key("items").beginList();
    for (int index = 0; index < std::ssize(assembly.items); ++index) {
        const hub::Item& item = assembly.items[index];
        std::vector<std::pair<std::string, double>> flows;
        for (int bus = 0; bus < std::ssize(assembly.system.buses); ++bus) {
            if (const double mwh = timeline.yearOf(assembly.flowMw(index, std::array{bus}, operation, timeline));
                std::abs(mwh) > trace)
                flows.emplace_back(assembly.system.buses[bus].name, mwh);
        }
        const double size = item.plant ? operation.sizes[*item.plant] * item.ownUnitsPerSize : 0;
        if (flows.empty() && size < trace)
            continue;
        json.beginObject().key("label").text(item.label.english()).key("node").number(item.node + 1);
        if (item.type)
            json.key("technology").text(item.type->id()).key("size").figure(size).key("unit").text(item.type->unit());
        json.key("mwh").beginObject();
        for (const auto& [bus, mwh] : flows)
            json.key(bus).figure(mwh);
        json.endObject().endObject();
    }
    json.endList();
}

void writeShortfalls(JsonWriter& json, const std::vector<hub::Shortfall>& shortfalls) {
    json.key("shortfalls").beginList();
    for (const hub::Shortfall& shortfall : shortfalls) {
        json.beginObject().key("demand").text(shortfall.what.english()).key("amount").figure(shortfall.amount);
        if (shortfall.year > 0)
            json.key("year").number(shortfall.year);
        json.key("hours").numbers(std::vector<double>(shortfall.hours.begin(), shortfall.hours.end())).endObject();
    }
    json.endList();
}

} // namespace hearthplan
