#include "report/statements.h"

#include "model/fields/planning_tables.h"
#include "model/input_error.h"
#include "study/community/member_views.h"
#include "study/result_files.h"
#include "study/wording.h"

namespace hearthplan {

Report composeStatements(const Study& study, ResultCache& cache, const RunOptions& options) {
    if (study.record().parts("community").empty())
        throw InputError("", Text::verbatim("community"), Text::tr("is missing, so there are no members to write to"));
    FigureWork work(study, cache, options);
    const CommunityYear year = runCommunity(work);
    if (year.roster.members.empty())
        throw InputError("", Text::verbatim("community"), Text::tr("has no members"));

    const ReportSettings settings = reportTable().read(study.record().part("report"));
    Report report{.title =
                      translated(settings.title.empty() ? Text::tr("Energy community: a member's statement")
                                                        : Text::tr("%1: a member's statement").arg(settings.title)),
                  .paper = settings.paper};
    for (std::size_t index = 0; index < year.roster.members.size(); ++index)
        report.chapters.push_back({.title = QString::fromStdString(year.roster.members[index].name),
                                   .content = statementOf(year, index),
                                   .startsPage = true});
    return report;
}

std::vector<std::pair<QString, Report>> separated(const Report& statements) {
    QStringList names;
    for (const Chapter& page : statements.chapters)
        names += page.title;
    std::vector<std::pair<QString, Report>> files;
    for (const QString& stem : fileStemsOf(names))
        files.emplace_back(stem + QLatin1String(".pdf"),
                           Report{statements.title, {statements.chapters[files.size()]}, statements.paper});
    return files;
}

} // namespace hearthplan
