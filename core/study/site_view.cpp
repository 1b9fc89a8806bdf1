#include "study/site_view.h"

#include "household/conditions.h"
#include "model/arithmetic.h"
#include "model/climate_catalogue.h"
#include "model/fields/tables.h"
#include "model/study.h"
#include "study/household_charts.h"
#include "study/wording.h"

#include <numeric>

namespace hearthplan {
namespace {

Profile monthlyKwhM2(const Profile& irradianceWm2, const TimeAxis& axis) {
    Profile months(12);
    for (int day = 0; day < axis.dayCount(); ++day) {
        const auto first = irradianceWm2.begin() + day * axis.stepsPerDay();
        months[axis.monthOfDay(day)] += std::reduce(first, first + axis.stepsPerDay()) * axis.stepHours() / 1000;
    }
    return months;
}

bool hasOwnFacades(const Weather& weather) {
    return std::ranges::any_of(Faces<std::optional<Series>>::all(),
                               [&](auto face) { return (weather.facadeWm2.*face).has_value(); });
}

Text originOf(const Weather& weather, const TimeAxis& axis) {
    if (weather.temperatureC && weather.temperatureC->data())
        return Text::tr("Your own weather, from %1.")
            .arg(std::string_view(weather.temperatureC->data()->name())
                     .substr(0, weather.temperatureC->data()->name().find(": ")));
    if (weather.temperatureC || weather.ghiWm2 || hasOwnFacades(weather))
        return Text::tr("Your own weather, completed from the climate of %1.").arg(weather.climate);
    return Text::tr("A year like those of %1, generated from its monthly figures and laid on the calendar of %2.")
        .arg(weather.climate)
        .arg(axis.year);
}

std::vector<KeyFigure> keyFiguresOf(const Conditions& conditions, bool knowsSky) {
    const Profile& outdoorC = conditions.outdoorC();
    const TimeAxis& axis = conditions.axis();
    double degreeDays = 0;
    for (const double temperatureC : outdoorC)
        degreeDays += temperatureC < 15 ? (20 - temperatureC) / axis.stepsPerDay() : 0;
    const auto figure = [](const Text& label, const char* unit, Number value, const Text& help) {
        return KeyFigure{translated(label), QString::fromUtf8(unit), value, std::nullopt, translated(help)};
    };
    std::vector figures{figure(Text::tr("Mean"), "°C", {sumOf(outdoorC) / axis.stepCount(), 1},
                               Text::tr("The mean outdoor temperature.")),
                        figure(Text::tr("Coldest"), "°C", {std::ranges::min(outdoorC), 1},
                               Text::tr("The coldest step of this year; not a design temperature.")),
                        figure(Text::tr("Degree days"), "K d", {degreeDays, 0},
                               Text::tr("20 °C less the outdoor temperature, summed while that is below 15 °C."))};
    if (knowsSky) {
        figures.push_back(figure(Text::tr("Sun"), "kWh/m²",
                                 {sumOf(conditions.irradiance().horizontal.totalWm2) * axis.stepHours() / 1000, 0},
                                 Text::tr("A year's irradiation on the horizontal.")));
        figures.push_back(figure(Text::tr("PV yield"), "kWh/kWp",
                                 {sumOf(conditions.pvKwh(pvTable().read({{"peak_kw", 1.0}}))), 0},
                                 Text::tr("Of an array that faces south at a tilt of 30°.")));
    }
    return figures;
}

} // namespace

Presentation presentSite(const Record& study, const Conditions& conditions) {
    const TimeAxis& axis = conditions.axis();
    const Weather& weather = conditions.settings();
    // With nothing but façade series of the user's own, the climate's sky says nothing about the site.
    const bool knowsSky = weather.ghiWm2 || !hasOwnFacades(weather);
    Presentation view{translated(originOf(weather, axis)), keyFiguresOf(conditions, knowsSky)};
    if (!weather.temperatureC && !findClimate(weather.climate)->typicalYear)
        view.notices += translated(
            Text::tr("This climate's figures come from one warm, modelled year, and its sun may be too low."));

    if (weather.temperatureC && weather.ghiWm2)
        view.notices +=
            translated(Text::tr("Your own weather is in use. The climate, %1, then only suggests the country.")
                           .arg(weather.climate));

    const auto overTime = [&](const Text& title, const QString& unit, std::vector<Trace> traces) {
        return ChartRow{translated(title), {{{}, unit, axis, std::move(traces)}}};
    };
    Chart sun{{}, QStringLiteral("kWh/m²"), monthNames()};
    const auto addFace = [&](const Text& name, Hue hue, const FaceIrradiance& face) {
        sun.traces.push_back({translated(name), hue, Mark::Bar, monthlyKwhM2(face.totalWm2, axis)});
    };
    if (knowsSky)
        addFace(Text::tr("Horizontal"), Hue::Pv, conditions.irradiance().horizontal);
    addFace(Text::tr("South façade"), Hue::Generator, conditions.irradiance().south);
    addFace(Text::tr("North façade"), Hue::Neutral, conditions.irradiance().north);
    view.sections.push_back(
        {translated(Text::tr("Weather")),
         {overTime(Text::tr("Outdoor temperature"), QStringLiteral("°C"),
                   {{translated(Text::tr("Outdoors")), Hue::Outdoor, Mark::Line, conditions.outdoorC()}}),
          {translated(Text::tr("Sun by month")), {std::move(sun)}}},
         {},
         true});

    const Tariff tariff = tariffTable().read(study.part("tariff"));
    view.sections.push_back({translated(Text::tr("Prices")),
                             {overTime(Text::tr("Electricity prices"), unitWith("¤/kWh", currencyOf(study)),
                                       {{translated(Text::tr("Import")), Hue::Grid, Mark::Steps,
                                         tariff.electricityPerKwh.on(axis, Quantity::Level)},
                                        {translated(Text::tr("Feed-in")), Hue::Export, Mark::Steps,
                                         tariff.feedInPerKwh.on(axis, Quantity::Level)}})}});
    return view;
}

} // namespace hearthplan
