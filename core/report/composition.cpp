#include "report/composition.h"

#include "model/changes.h"
#include "model/fields/planning_tables.h"
#include "report/chapters.h"
#include "study/notices.h"
#include "study/wording.h"

#include <QDate>
#include <QLocale>

namespace hearthplan {
namespace {

constexpr std::size_t mostDetailedUnasked = 3;

QString orElse(const std::string& entered, const QString& fallback) {
    const QString text = QString::fromStdString(entered).trimmed();
    return text.isEmpty() ? fallback : text;
}

Cover coverOf(const Study& study, const ReportSettings& settings) {
    const int count = householdCount(study);
    const Text subtitle =
        count > 1 ? Text::tr("Energy study of %1 buildings").arg(formatted(Number{1.0 * count}).toStdString())
                  : Text::tr("Energy study");
    return {translated(subtitle), orElse(settings.client, {}), orElse(settings.author, {}),
            orElse(settings.date, QLocale().toString(QDate::currentDate(), translated(Text::tr("d MMMM yyyy")))),
            logoOf(study)};
}

/// The pictures that can be read without the rest of their chapter, in its order.
std::vector<Section> picturesOf(const Presentation& content) {
    std::vector<Section> pictures;
    for (const Section& section : content.sections) {
        if (section.map)
            pictures.push_back({.map = section.map});
        for (DiagramRow row : section.diagrams) {
            // One diagram of flows is enough for a summary; several would stand one above the other.
            if (!row.diagrams.empty() && std::holds_alternative<Sankey>(row.diagrams.front()))
                row.diagrams.resize(1);
            pictures.push_back({.diagrams = {std::move(row)}});
        }
        for (const ChartRow& row : section.charts) {
            if (!row.charts.empty() && std::holds_alternative<QStringList>(row.charts.front().domain))
                pictures.push_back({.charts = {row}});
        }
    }
    return pictures;
}

/// The analyses are what a study is made for, so their pictures come before those of the buildings.
SummaryPage summaryOf(const Study& study, const std::vector<Chapter>& buildings, const std::vector<Chapter>& analysed) {
    constexpr std::size_t mostOfBuildings = 3;
    SummaryPage summary{.notices = studyNotices(study)};
    const auto add = [&](const Chapter& chapter) {
        summary.conclusions.push_back({chapter.title, chapter.content.headline, chapter.content.keyFigures});
        summary.notices += chapter.content.notices;
    };
    const auto illustrate = [&](const Chapter& chapter, std::size_t most) {
        std::vector<Section> pictures = picturesOf(chapter.content);
        pictures.resize(std::min(pictures.size(), most));
        std::ranges::move(pictures, std::back_inserter(summary.pictures));
    };
    if (!buildings.empty())
        add(buildings.front());
    for (const Chapter& chapter : analysed) {
        add(chapter);
        illustrate(chapter, 1);
    }
    if (!buildings.empty())
        illustrate(buildings.front(), mostOfBuildings);
    summary.notices.removeDuplicates();
    return summary;
}

} // namespace

Report composeReport(const Study& study, const QString& projectName, ResultCache& cache, const RunOptions& options,
                     std::span<const Analysis> kinds) {
    const ReportSettings settings = reportTable().read(study.record().part("report"));
    const auto wants = [&](std::string_view key) { return std::ranges::count(settings.without, key) == 0; };
    std::vector<Analysis> asked;
    std::ranges::copy_if(kinds, std::back_inserter(asked), [&](const Analysis& kind) { return kind.isAskedIn(study); });
    std::vector<int> detailed = householdsNamed(study, settings.households);
    if (!settings.households)
        detailed.resize(std::min(detailed.size(), mostDetailedUnasked));

    std::vector<Chapter> buildings;
    if (wants("households") || wants("summary")) {
        const bool needsDetail = wants("households") || householdCount(study) == 1;
        buildings = buildingChapters(study, needsDetail ? detailed : std::vector<int>(), cache, options);
    }
    std::vector<Chapter> analysed;
    for (const Analysis& kind : asked) {
        options.cancellation.throwIfRequested();
        analysed.push_back({translated(kind.title)});
        if (wants(kind.key) || wants("summary"))
            analysed.back().content = kind.run(study, cache, options).presentation;
    }

    Report report{.title = orElse(settings.title, projectName.left(1).toUpper() + projectName.mid(1)),
                  .paper = settings.paper,
                  .cover = coverOf(study, settings),
                  .hasContents = true,
                  .numbersChapters = true,
                  .study = study};
    if (wants("summary"))
        report.summary = summaryOf(study, buildings, analysed);
    if (wants("site"))
        report.chapters.push_back(siteChapter(study, *cache.conditionsOf(study), usesTariff(study, asked)));
    // The advice comes before the single buildings' years, and after the overview of several.
    const auto details = buildings.begin() + (householdCount(study) > 1 && !buildings.empty() ? 1 : 0);
    if (wants("households"))
        std::move(buildings.begin(), details, std::back_inserter(report.chapters));
    for (std::size_t index = 0; index < asked.size(); ++index) {
        if (wants(asked[index].key))
            report.chapters.push_back(std::move(analysed[index]));
    }
    if (wants("households"))
        std::move(details, buildings.end(), std::back_inserter(report.chapters));
    if (wants("assumptions"))
        report.chapters.push_back(assumptionsChapter(study, detailed, asked));
    if (wants("method"))
        report.chapters.push_back(methodChapter(study, asked));
    return report;
}

QByteArray logoOf(const Record& study) {
    return QByteArray::fromBase64(QByteArray::fromStdString(wordsIn(study.part("report"), "logo", "")));
}

Record withLogo(Record study, const QByteArray& file) {
    Record section = study.part("report");
    section.set("logo", file.isEmpty() ? std::nullopt : std::optional<Value>(file.toBase64().toStdString()));
    study.replace(Path{{"report"}}, section);
    return study;
}

} // namespace hearthplan
