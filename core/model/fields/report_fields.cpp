#include "model/fields/planning_tables.h"
#include "model/report_settings.h"

namespace hearthplan {

const FieldTable<ReportSettings>& reportTable() {
    static const auto table = [] {
        FieldTable<ReportSettings> t;
        t.add(&ReportSettings::title, "title", Text::tr("Title"),
              Text::tr("On the cover and at the foot of each page."))
            .ifEmpty(Text::tr("the project's name"));
        t.add(&ReportSettings::client, "client", Text::tr("Client"), Text::tr("On the cover."))
            .ifEmpty(Text::tr("none"));
        t.add(&ReportSettings::author, "author", Text::tr("Author"), Text::tr("On the cover."))
            .ifEmpty(Text::tr("none"));
        t.add(&ReportSettings::date, "date", Text::tr("Date"), Text::tr("On the cover, as it is written here."))
            .ifEmpty(Text::tr("today"));
        t.add(&ReportSettings::paper, "paper", Text::tr("Paper"), Text::tr("The size of the pages."))
            .oneOf({{std::string("a4"), Text::tr("A4")}, {std::string("letter"), Text::tr("Letter")}});
        t.add(&ReportSettings::households, "households", Text::tr("In detail"),
              Text::tr("The buildings that get a chapter of their own."))
            .ofHouseholds()
            .ifEmpty(Text::tr("the first few"));
        t.add(&ReportSettings::without, "without", Text::tr("Leave out"), Text::tr("The chapters that are not wanted."))
            .someOf({{std::string("summary"), Text::tr("Summary")},
                     {std::string("site"), Text::tr("Site")},
                     {std::string("households"), Text::tr("Buildings")},
                     {std::string("scenarios"), Text::tr("Scenarios")},
                     {std::string("matrix"), Text::tr("Scenario matrix")},
                     {std::string("sizing"), Text::tr("Sizes")},
                     {std::string("rolling"), Text::tr("Control")},
                     {std::string("community"), Text::tr("Community")},
                     {std::string("coordination"), Text::tr("Coordination")},
                     {std::string("calibration"), Text::tr("Calibration")},
                     {std::string("peak_shaving"), Text::tr("Peak shaving")},
                     {std::string("district"), Text::tr("District")},
                     {std::string("pathway"), Text::tr("Pathway")},
                     {std::string("region"), Text::tr("Region")},
                     {std::string("assumptions"), Text::tr("Assumptions")},
                     {std::string("method"), Text::tr("Method and data")}})
            .ifEmpty(Text::tr("none"));
        t.add(&ReportSettings::logoBase64, "logo", Text::tr("Logo"), Text::tr("A PNG, JPEG or SVG file in Base64."))
            .ifEmpty(Text::tr("none"))
            .hidden();
        return t;
    }();
    return table;
}

} // namespace hearthplan
