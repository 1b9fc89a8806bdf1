#include "study/calibration/calibration_views.h"

#include "model/arithmetic.h"
#include "study/diagram_data.h"
#include "study/household_charts.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

Hue hueOf(ThermalModel model) {
    return model == ThermalModel::Zone ? Hue::Generator : Hue::Battery;
}

/// The mean of each period in all its hours, so that it looks like the readings. Zero where there are none.
Profile asRead(const Profile& hourlyKwh, const Readings& readings) {
    Profile kw(hourlyKwh.size());
    for (const Period& period : readings.periods) {
        for (int hour = period.firstHour; hour < period.firstHour + period.hourCount; ++hour)
            kw[hour] = readings.resolution == Resolution::Hourly ? hourlyKwh[hour]
                                                                 : period.totalOf(hourlyKwh) / period.hourCount;
    }
    return kw;
}

void addAgreementRows(Table& table, const Text& model, const Text& data, std::span<const Agreement> agreements) {
    for (const Agreement& agreement : agreements) {
        const std::optional<bool> meets = agreement.meetsGuideline();
        table.rows.push_back({translated(model), translated(data.arg(labelOf(agreement.resolution))),
                              Number{1.0 * agreement.count}, Number{100 * agreement.nmbe, 1},
                              Number{100 * agreement.cvRmse, 1},
                              !meets   ? QString()
                              : *meets ? translated(Text::tr("met"))
                                       : translated(Text::tr("missed"))});
    }
}

Table agreementTable(const Calibration& calibration) {
    const MeterModel& building = calibration.building;
    Table table{translated(Text::tr("Agreement with the meter")),
                {translated(Text::tr("Model")), translated(Text::tr("Readings")), translated(Text::tr("Number")),
                 translated(Text::tr("NMBE (%)")), translated(Text::tr("CV(RMSE) (%)")),
                 translated(Text::tr("Guideline 14"))}};
    for (const Fit* fit : {&calibration.zone, &calibration.twoNode}) {
        addAgreementRows(table, labelOf(fit->model), Text::tr("all, %1"), fit->agreements);
        addAgreementRows(table, labelOf(fit->model), Text::tr("held out, %1"), fit->heldOut);
    }
    if (const auto degreeDays = degreeDayAgreement(calibration.readings, building.plant().outdoorC))
        addAgreementRows(table, Text::tr("Degree days"), Text::tr("all, %1"), std::array{*degreeDays});
    if (!calibration.isAreaEstimated) {
        addAgreementRows(table, Text::tr("Before the fit"), Text::tr("all, %1"),
                         agreementsOf(calibration.readings, building.meterKwh(ThermalModel::Zone, building.described()),
                                      building.axis(), false));
    }
    table.note = translated(Text::tr(
        "NMBE is the bias, positive where the model uses too little, and CV(RMSE) the scatter. ASHRAE Guideline 14 "
        "allows ±10 and 30 % by the hour, "
        "and ±5 and 15 % by the month. Held out is every fourth week or bill, against a fit that has not seen it."));
    return table;
}

Table estimateTable(const Calibration& calibration, const Fit& fit) {
    const std::array verdicts{Text::tr("well"), Text::tr("hardly"), Text::tr("not fitted")};
    Table table{translated(labelOf(fit.model)),
                {QString(), translated(Text::tr("Before")), translated(Text::tr("Fitted")),
                 translated(Text::tr("From")), translated(Text::tr("Until")),
                 translated(Text::tr("The readings show it"))}};
    for (const Estimate& estimate : estimatesOf(calibration.building, fit).all) {
        const auto bound = [&](double value) {
            return Number{estimate.evidence == Evidence::Assumed ? std::nan("") : value, estimate.decimals};
        };
        table.rows.push_back(
            {headingOf(translated(estimate.label), QString::fromStdString(estimate.unit)),
             Number{calibration.isAreaEstimated ? std::nan("") : estimate.described, estimate.decimals},
             Number{estimate.value, estimate.decimals}, bound(estimate.low), bound(estimate.high),
             translated(verdicts[static_cast<std::size_t>(estimate.evidence)])});
    }
    return table;
}

} // namespace

Text labelOf(ThermalModel model) {
    return model == ThermalModel::Zone ? Text::tr("Building (5R1C)") : Text::tr("Two nodes");
}

Text labelOf(Resolution resolution) {
    const std::array labels{Text(), Text::tr("by the hour"), Text::tr("by the day"), Text::tr("by the month"),
                            Text::tr("by the year")};
    return labels[static_cast<std::size_t>(resolution)];
}

std::string dateOf(const MeterModel& building, int hour) {
    return timeStampOf(building.axis(), hour).section(u' ', 0, 0).toStdString();
}

Section agreementSection(const Calibration& calibration) {
    const Readings& readings = calibration.readings;
    const TimeAxis& axis = calibration.building.axis();
    Section section{.title = translated(Text::tr("Agreement")), .opensOnWholeYear = true};
    if (readings.periods.size() == 1) {
        section.charts.push_back({translated(Text::tr("The fitted building's use by month")),
                                  {{{},
                                    QStringLiteral("kWh"),
                                    monthNames(),
                                    {{translated(labelOf(ThermalModel::Zone)), Hue::Generator, Mark::Bar,
                                      monthlySums(calibration.zone.meterKwh, axis)}}}}});
        return section;
    }
    Chart power{
        {},
        QStringLiteral("kW"),
        axis,
        {{translated(Text::tr("Measured")), Hue::Appliances, Mark::StackUp, asRead(readings.hourlyKwh, readings)}}};
    for (const Fit* fit : {&calibration.twoNode, &calibration.zone})
        power.traces.push_back(
            {translated(labelOf(fit->model)), hueOf(fit->model), Mark::Steps, asRead(fit->meterKwh, readings)});
    Profile residualKw = power.traces.front().values;
    addInto(residualKw, power.traces.back().values, -1);
    section.charts = {{translated(Text::tr("Measured and modelled")), {power}},
                      {translated(Text::tr("Residual: measured less the building's model")),
                       {{{},
                         QStringLiteral("kW"),
                         axis,
                         {{translated(Text::tr("Residual")), Hue::Generator, Mark::Steps, residualKw}}}}}};
    section.tables = {agreementTable(calibration)};
    return section;
}

Section signatureSection(const Calibration& calibration) {
    const Readings& readings = calibration.readings;
    const auto dots = [&](const QString& name, Hue hue, const std::function<double(const Period&)>& kwhOf) {
        PointSet set{name, hue, PointSet::Style::Dots};
        for (const Period& period : readings.periods) {
            set.x.push_back(period.totalOf(calibration.building.plant().outdoorC) / period.hourCount);
            set.y.push_back(kwhOf(period) / period.dayCount());
        }
        return set;
    };
    const auto modelledKwh = [&](const Period& period) { return period.totalOf(calibration.zone.meterKwh); };
    const QString outdoors = translated(Text::tr("Mean outdoor temperature (°C)"));
    const XyPlot signature{{},
                           outdoors,
                           translated(Text::tr("kWh/d")),
                           {dots(translated(Text::tr("Measured")), Hue::Grid, &Period::kwh),
                            dots(translated(labelOf(ThermalModel::Zone)), Hue::Generator, modelledKwh)}};
    const XyPlot residuals{{},
                           outdoors,
                           translated(Text::tr("kWh/d")),
                           {dots(translated(Text::tr("Residual")), Hue::Generator,
                                 [&](const Period& period) { return period.kwh - modelledKwh(period); })}};
    Section section{.title = translated(Text::tr("Signature")),
                    .diagrams = {{translated(Text::tr("Energy signature")),
                                  {signature},
                                  translated(Text::tr("Each dot is a day or a bill. The slope is the heat loss, and "
                                                      "the level on the right the base load."))},
                                 {translated(Text::tr("Residuals against temperature")),
                                  {residuals},
                                  translated(Text::tr("A slope or a bend shows something that the model lacks."))}}};
    if (readings.resolution == Resolution::Hourly) {
        Profile residualKw = asRead(readings.hourlyKwh, readings);
        addInto(residualKw, asRead(calibration.zone.meterKwh, readings), -1);
        section.diagrams.push_back(
            {translated(Text::tr("Residuals by hour and day")),
             {HeatMap{{}, QStringLiteral("kW"), calibration.building.axis(), residualKw, Hue::Generator, Hue::Grid}},
             translated(Text::tr("Bands along the year are habits, and stripes across it holidays or faults."))});
    }
    return section;
}

Section parameterSection(const Calibration& calibration) {
    Section section{
        .title = translated(Text::tr("Parameters")),
        .tables = {estimateTable(calibration, calibration.zone), estimateTable(calibration, calibration.twoNode)}};
    section.tables.front().note =
        translated(Text::tr("From and To enclose 95 %, if the model's form is right. The set point also takes "
                            "up any error in the internal gains, "
                            "and the heat loss any in the heating's efficiency."));
    const TwoNode box = calibration.building.boxAt(calibration.twoNode.tuning);
    section.tables.back().note =
        translated(Text::tr("The box has %1 m² inside, %2 m² outside, %3 m³ of air, and walls that store %4 kWh/K.")
                       .arg(figureText(box.innerAreaM2))
                       .arg(figureText(box.outerAreaM2))
                       .arg(figureText(box.airVolumeM3))
                       .arg(figureText(box.wallCapacityJK / 3.6e6, 1)));
    return section;
}

} // namespace hearthplan
