#include "report/chapters.h"

#include "model/climate_catalogue.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

Section sectionOf(const Text& title, const std::vector<Text>& paragraphs) {
    QStringList lines;
    std::ranges::transform(paragraphs, std::back_inserter(lines), translated);
    return {.title = translated(title), .text = lines.join(u'\n')};
}

std::vector<Text> modelOf(const Study& study) {
    std::vector paragraphs{
        Text::tr("Each building is followed through one year in steps of %1 minutes. It is one thermal zone of five "
                 "resistances and one mass (ISO 13790, annex C), warmed by its heating, the sun and its occupants. A "
                 "heat pump's efficiency follows the temperatures of its source and supply. Tanks lose heat, and "
                 "batteries lose a share of what goes in and out.")
            .arg(timeOf(study).stepMinutes),
        Text::tr("The simulation works by plain rules that ignore prices. It heats and cools to the set points. PV "
                 "serves the house first, and a surplus goes to the battery, the vehicle, the hot water tank and the "
                 "grid, in that order."),
        Text::tr("Smart control (SEMS, a smart energy management system) runs the same devices at the least cost for "
                 "the year, found by linear programming. It may store heat in the rooms within a band of comfort, and "
                 "must deliver as much hot water and leave the stores as full as the simulation does."),
        Text::tr("The energy cost is that of electricity, fuel, driving, wear and any peak charge, less what exports "
                 "earn. It holds no investment. CO₂ is counted on imports, fuel and driving; exports earn no credit.")};
    if (study.hasMap()) {
        paragraphs.insert(paragraphs.begin() + 1,
                          Text::tr("A building on the map takes its areas from its outline and storeys. Neighbours "
                                   "shade it and may share its walls. What is not known of its construction is that of "
                                   "a typical building of its kind and age."));
    }
    return paragraphs;
}

std::vector<Text> limitsOf(const Study& study) {
    std::vector paragraphs{
        Text::tr("The results are estimates for comparing options. They are neither a forecast of a bill nor an energy "
                 "certificate: real consumption depends on the occupants and on the weather of the year."),
        Text::tr("Unless it is called realistic, SEMS knows the whole year's weather, prices and demand in advance. No "
                 "real controller does, so its saving is an upper bound."),
        Text::tr("All rooms have one temperature, and no windows are opened, which overstates overheating in summer. "
                 "Peaks that are shorter than a step are not seen.")};
    if (householdCount(study) == 0)
        paragraphs.resize(1);
    if (!weatherOf(study).temperatureC)
        paragraphs.push_back(Text::tr("The weather is generated from monthly figures, and is not a measured year."));
    return paragraphs;
}

Text ownerOf(std::string_view dataSet) {
    if (dataSet.starts_with("IWEC"))
        return Text::verbatim("IWEC, © 2001 ASHRAE");
    if (dataSet.starts_with("TMYx"))
        return Text::verbatim(std::string(dataSet) + ", Climate.OneBuilding.org");
    if (dataSet.starts_with("DWD"))
        return Text::verbatim("TRY 2015, Deutscher Wetterdienst");
    return Text::verbatim(std::string(dataSet) + (dataSet.starts_with("NSRDB") ? ", NREL" : ""));
}

bool usesBuiltInProfiles(const Record& household) {
    const Record occupants = household.part("occupants");
    return !occupants.find("appliances_kwh") || !occupants.find("hot_water_kwh");
}

std::vector<Text> creditsOf(const Study& study, std::span<const Analysis> asked) {
    std::vector credits{Text::tr("Computed with Hearthplan. The household model follows Yu, Mascherbauer and Kranzl "
                                 "(2022), newTRENDS deliverable 5.2.")};
    const Weather weather = weatherOf(study);
    if (!weather.temperatureC || !weather.ghiWm2) {
        credits.push_back(Text::tr("Climate of %1: statistics derived from %2.")
                              .arg(weather.climate)
                              .arg(ownerOf(findClimate(weather.climate)->source)));
    }
    if (const SeriesData* own = weather.temperatureC ? weather.temperatureC->data() : nullptr) {
        const QString file = QString::fromStdString(own->name()).section(QLatin1String(": "), 0, 0);
        credits.push_back(file.contains(u"PVGIS", Qt::CaseInsensitive)
                              ? Text::tr("Weather: PVGIS, © European Union.")
                              : Text::tr("Weather: %1.").arg(file.toStdString()));
    }
    if (std::ranges::any_of(study.record().parts("households"), usesBuiltInProfiles))
        credits.push_back(Text::tr("Load shapes follow BDEW, VDI 4655 and DHWcalc."));
    const auto isUsed = [&](const char* key) {
        return std::ranges::any_of(asked, [&](const Analysis& kind) { return std::ranges::count(kind.uses, key) > 0; });
    };
    if (study.hasMap() || isUsed("technologies"))
        credits.push_back(Text::tr("Archetypes: Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu), CC BY 4.0."));
    // A study does not record where its outlines came from.
    if (study.hasMap())
        credits.push_back(
            Text::tr("Any outlines or streets from OpenStreetMap are © OpenStreetMap contributors, under the ODbL."));
    if (isUsed("costs") || isUsed("technologies")) {
        credits.push_back(
            Text::tr("Default prices of technologies draw on the Danish Energy Agency and technology-data "
                     "(doi:10.5281/zenodo.3994163), and on Kleinebrahm et al. (2023)."));
    }
    return credits;
}

} // namespace

Chapter methodChapter(const Study& study, std::span<const Analysis> asked) {
    std::vector<Section> sections;
    if (householdCount(study) > 0)
        sections.push_back(sectionOf(Text::tr("The model"), modelOf(study)));
    // Analyses share paragraphs, such as that on money.
    std::set<std::string> said;
    for (const Analysis& kind : asked) {
        std::vector<Text> fresh;
        std::ranges::copy_if(kind.method, std::back_inserter(fresh),
                             [&](const Text& paragraph) { return said.insert(paragraph.english()).second; });
        sections.push_back(sectionOf(kind.title, fresh));
    }
    sections.push_back(sectionOf(Text::tr("Limits"), limitsOf(study)));
    sections.push_back(sectionOf(Text::tr("Data and credits"), creditsOf(study, asked)));
    return {translated(Text::tr("Method and data")), {.sections = std::move(sections)}};
}

} // namespace hearthplan
