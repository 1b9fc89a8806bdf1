#include "report/chapters.h"

#include "model/fields/tables.h"
#include "study/site_view.h"
#include "study/value_text.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

MapColours siteMapOf(const Study& study) {
    const Field& use = *fabricTable().field("use");
    MapColours map{translated(use.label)};
    for (const Record& household : study.record().parts("households"))
        map.cells.emplace_back(valueText(use, *use.valueIn(household.part("construction"))));
    return map;
}

bool isFlat(const Trace& trace) {
    return !trace.values.empty() && std::ranges::min(trace.values) == std::ranges::max(trace.values);
}

/// A chart of flat prices says less than a sentence.
void sayWhatIsFlat(Section& section) {
    if (section.charts.size() != 1 || section.charts.front().charts.size() != 1)
        return;
    const Chart& chart = section.charts.front().charts.front();
    if (!std::ranges::all_of(chart.traces, isFlat))
        return;
    QStringList sentences;
    for (const Trace& trace : chart.traces) {
        sentences += translated(Text::tr("%1: %2 %3 all year.")
                                    .arg(trace.name.toStdString())
                                    .arg(editableNumber(trace.values.front(), 4).toStdString())
                                    .arg(chart.unit.toStdString()));
    }
    section.text = sentences.join(u' ');
    section.charts.clear();
}

} // namespace

Chapter siteChapter(const Study& study, const Conditions& conditions, bool withTariff) {
    Presentation content = presentSite(study, conditions);
    if (!withTariff)
        content.sections.pop_back();
    std::ranges::for_each(content.sections, sayWhatIsFlat);
    if (study.hasMap())
        content.sections.insert(content.sections.begin(),
                                {.title = translated(Text::tr("Site map")), .map = siteMapOf(study)});
    return {translated(Text::tr("Site")), std::move(content)};
}

} // namespace hearthplan
