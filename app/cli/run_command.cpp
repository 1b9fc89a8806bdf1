#include "commands.h"
#include "console.h"

#include "io/files.h"
#include "model/study.h"
#include "store/project.h"
#include "study/analysis.h"
#include "study/household_view.h"
#include "study/imports.h"
#include "study/notices.h"
#include "study/result_files.h"
#include "study/runner.h"
#include "study/wording.h"

#include <QDir>

namespace hearthplan::cli {
namespace {

/// Up to this many households, a saved project holds every step as well as the totals.
constexpr int mostSavedSchedules = 12;

RunOptions optionsOf(const Arguments& arguments) {
    RunOptions options{.threads = arguments.threads()};
    if (arguments.has("solver")) {
        const auto method = lp::methodNamed(arguments.value("solver").toStdString());
        if (!method)
            throw arguments.refusal("solver", Text::tr("staged or glpk"));
        options.method = *method;
    }
    if (arguments.has("save") && !isProjectPath(arguments.value("save")))
        throw arguments.refusal("save", Text::tr("a name that ends in .hearth"));
    const QString map = arguments.value("map").toLower();
    if (arguments.has("map") && !map.endsWith(u".geojson") && !map.endsWith(u".gpkg"))
        throw arguments.refusal("map", Text::tr("a name that ends in .geojson or .gpkg"));
    return options;
}

struct HouseholdRuns {
    std::vector<SharedResult> results;
    std::vector<QStringList> notices;
};

HouseholdRuns runAll(const Arguments& arguments, const RunOptions& options, const Study& study, ResultCache& cache) {
    for (const char* folder : {"hourly", "export-mps"}) {
        if (arguments.has(folder))
            makeFolder(arguments.value(folder));
    }
    const int count = householdCount(study);
    if (arguments.has("hourly") && count == 0)
        warn(Text::tr("--hourly writes the steps of households, and there are none. The command \"export\" has the "
                      "other results."));
    const bool withSchedules = arguments.has("hourly") || (arguments.has("save") && count <= mostSavedSchedules);
    std::vector<Task> tasks(count);
    for (int index = 0; index < count; ++index)
        tasks[index] = {index, !arguments.has("no-sems"), withSchedules};

    const QStringList stems = fileStemsOf(study);
    HouseholdRuns runs{std::vector<SharedResult>(count), std::vector<QStringList>(count)};
    Progress progress(Text::tr("%1 of %2 households"));
    std::atomic<int> done = 0;
    runHouseholds(study, tasks, cache, options, [&](const Task& task, const SharedResult& result) {
        const QString& stem = stems[task.household];
        if (arguments.has("hourly"))
            writeSchedules(arguments.value("hourly"), stem, *result, timeOf(study));
        if (arguments.has("export-mps")) {
            writeFile(QDir(arguments.value("export-mps")).filePath(stem + QLatin1String(".mps")),
                      QByteArray::fromStdString(householdAsMps(study, task.household, cache)));
        }
        runs.notices[task.household] = householdNotices(study, task.household, *result);
        runs.results[task.household] =
            task.withSchedules ? std::make_shared<HouseholdResult>(result->withoutSchedules()) : result;
        progress(++done, count);
    });
    return runs;
}

/// Once for all the households that it concerns.
void warnOf(const Study& study, const std::vector<QStringList>& notices) {
    std::map<QString, std::vector<int>> concerned;
    for (int index = 0; index < std::ssize(notices); ++index) {
        for (const QString& notice : notices[index])
            concerned[notice].push_back(index);
    }
    for (const auto& [notice, households] : concerned) {
        const Text first = Text::verbatim(householdName(study, households.front()));
        const Text who = households.size() == 1
                             ? first
                             : Text::tr("%1 and %2 more").arg(first).arg(static_cast<double>(households.size() - 1));
        warn(Text::tr("%1: %2").arg(who).arg(notice.toStdString()));
    }
}

void printSummary(const Study& study, const std::vector<SharedResult>& results) {
    if (results.size() == 1) {
        printLine(QString::fromStdString(householdName(study, 0)) + u'\n' + headlineOf(study, *results[0]) + u'\n');
        printTable(annualTable(study, *results[0]));
    } else if (!results.empty()) {
        printTable(overviewTable(study, results));
        printLine(u'\n' + totalsLineOf(study, results));
    }
}

/// The sentence and the first table; the report and the workbook have the rest.
void printPresentation(const Analysis& analysis, const Presentation& view) {
    printLine(QStringLiteral("\n== %1 ==\n%2").arg(translated(analysis.title), view.headline));
    for (const Section& section : view.sections) {
        if (!section.tables.empty()) {
            printLine(u'\n' + section.tables.front().title);
            return printTable(section.tables.front());
        }
    }
}

SectionResults runAnalyses(const Arguments& arguments, RunOptions options, const Study& study, ResultCache& cache) {
    SectionResults sections;
    for (const Analysis& analysis : analyses()) {
        if (!analysis.isAskedIn(study))
            continue;
        Progress progress(Text::tr("%1: %2 of %3 computed").arg(analysis.title));
        options.onProgress = std::ref(progress);
        try {
            if (arguments.has("export-mps") && analysis.exportMps) {
                analysis.exportMps(study, cache, options, [&](const std::string& name, const std::string& mps) {
                    const QString file = QString::fromStdString(analysis.key + '.' + name + ".mps");
                    writeFile(QDir(arguments.value("export-mps")).filePath(file), QByteArray::fromStdString(mps));
                });
            }
            if (arguments.has("no-sems"))
                continue;
            const AnalysisResult result = analysis.run(study, cache, options);
            for (const QString& notice : result.presentation.notices)
                warn(Text::tr("%1: %2").arg(analysis.key).arg(notice.toStdString()));
            if (!arguments.has("json"))
                printPresentation(analysis, result.presentation);
            sections.emplace_back(analysis.key, result.json);
        } catch (const InputError& error) {
            throw error.inFile(shownPath(arguments.operands()[0]));
        }
    }
    return sections;
}

Study withAllCases(const Arguments& arguments, const Study& study) {
    Record changed = study;
    if (changed.parts("district").empty() && changed.parts("region").empty())
        throw InputError(shownPath(arguments.operands()[0]), {},
                         Text::tr("has no district or region, which --all-cases needs"));
    for (const auto& [key, all] : {std::pair("district", Record{{"all_cases", true}}),
                                   {"region", Record{{"weather_matrix", true}, {"cost_sensitivity", true}}}}) {
        if (!changed.parts(key).empty())
            changed.setParts(key, {all.over(changed.part(key))});
    }
    return Study(changed, study);
}

void run(const Arguments& arguments) {
    const RunOptions options = optionsOf(arguments);
    const Project project = openProject(arguments.operands()[0]);
    const Study study = arguments.has("all-cases") ? withAllCases(arguments, project.study) : project.study;

    for (const QString& notice : studyNotices(study))
        warn(Text::verbatim(notice.toStdString()));

    const bool isFresh = arguments.has("fresh") || arguments.has("solver");
    ResultCache cache(isFresh ? ResultSet() : project.results, isFresh ? FigureSet() : project.figures);
    const auto [results, notices] = runAll(arguments, options, study, cache);
    warnOf(study, notices);
    if (arguments.has("map"))
        exportBuildings(arguments.value("map"), study, results);
    if (!arguments.has("json"))
        printSummary(study, results);
    const SectionResults sections = runAnalyses(arguments, options, study, cache);
    if (arguments.has("json"))
        print(resultsToJson(study, results, notices, sections));
    if (arguments.has("save"))
        saveProject(arguments.value("save"), {study, cache.resultsOf(study), cache.figures()});
}

} // namespace

Command runCommand() {
    return {"run",
            "STUDY",
            {1},
            Text::tr("Simulate and optimise a .json study or .hearth project"),
            {
                {"json", "", Text::tr("Print all results as JSON")},
                {"hourly", "DIR", Text::tr("Write every step to NAME.simulation.csv and NAME.sems.csv")},
                {"save", "OUT.hearth", Text::tr("Save the study with its results")},
                {"map", "OUT", Text::tr("Write the buildings with their results as .geojson or .gpkg")},
                {"solver", "staged|glpk", Text::tr("Choose the solver, and compute afresh")},
                {"threads", "N", Text::tr("Run this many households at once (default: one per core)")},
                {"export-mps", "DIR", Text::tr("Write each linear programme to NAME.mps")},
                {"all-cases", "", Text::tr("Run every case of the district and of the region")},
                {"no-sems", "", Text::tr("Only simulate the households")},
                {"fresh", "", Text::tr("Ignore the results that a project holds")},
            },
            run};
}

} // namespace hearthplan::cli
