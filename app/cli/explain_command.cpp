#include "commands.h"

#include "console.h"

#include "household/assembly.h"
#include "io/json_writer.h"
#include "store/project.h"
#include "study/hour/hour.h"
#include "study/runner.h"
#include "study/wording.h"

namespace hearthplan::cli {
namespace {

int stepOf(const Arguments& arguments, const TimeAxis& axis) {
    const Text allowed = Text::tr("a time in the study's year, such as \"%1-01-15 18:00\"").arg(axis.year);
    if (!arguments.has("at"))
        throw InputError("", Text::verbatim("--at"), Text::tr("is needed, with %1").arg(allowed));
    // Date and time are read apart, as no hour of standard time is lost to a clock change.
    const QStringList words = arguments.value("at").replace(u'T', u' ').simplified().split(u' ');
    const std::optional<int> step =
        stepAt(axis, QDate::fromString(words[0], u"yyyy-MM-dd"), QTime::fromString(words.value(1), u"H:mm"));
    if (!step || words.size() != 2)
        throw arguments.refusal("at", allowed);
    return *step;
}

int householdOf(const Arguments& arguments, const Study& study) {
    const int count = householdCount(study);
    if (count == 0)
        throw InputError(arguments.operands()[0].toStdString(), {}, Text::tr("has no household to explain"));
    if (!arguments.has("household"))
        return 0;
    for (int index = 0; index < count; ++index) {
        if (householdName(study, index) == arguments.value("household").toStdString())
            return index;
    }
    throw arguments.refusal("household",
                            Text::tr("the name of a household, such as \"%1\"").arg(householdName(study, 0)));
}

HouseholdYear yearOf(const Project& project, int household) {
    const Study& study = project.study;
    ResultCache cache(project.results);
    const SharedResult result = runHousehold(study, {.household = household, .withSchedules = true}, cache);
    HouseholdYear year{timeOf(study), QString::fromStdString(currencyOf(study)),
                       std::make_shared<Plant>(assemblePlant(study, household, *cache.conditionsOf(study))),
                       result->simulation.schedule, result->sems ? result->sems->schedule : nullptr};
    year.prices =
        std::make_shared<ShadowPrices>(shadowPricesOf(*year.plant, *year.simulation, *year.sems, result->optimality));
    return year;
}

Table flowTable(const HouseholdYear& year, int step) {
    Table table{{},
                {translated(Text::tr("Flow (kW)")), translated(Text::tr("Simulation")), translated(Text::tr("SEMS"))}};
    const auto add = [&](const Text& name, double Flows::*member) {
        const double rulesKw = (*year.simulation)[step].*member / year.axis.stepHours();
        const double semsKw = (*year.sems)[step].*member / year.axis.stepHours();
        if (std::max(rulesKw, semsKw) >= 0.005)
            table.rows.push_back({translated(name), Number{rulesKw, 2}, Number{semsKw, 2}});
    };
    add(Text::tr("Import"), &Flows::gridImportKwh);
    add(Text::tr("Export"), &Flows::gridExportKwh);
    add(Text::tr("PV"), &Flows::pvKwh);
    add(Text::tr("PV curtailed"), &Flows::pvCurtailedKwh);
    add(Text::tr("Appliances"), &Flows::appliancesKwh);
    add(Text::tr("Into the battery"), &Flows::batteryChargeKwh);
    add(Text::tr("From the battery"), &Flows::batteryDischargeKwh);
    add(Text::tr("Into the vehicle"), &Flows::vehicleChargeKwh);
    add(Text::tr("From the vehicle"), &Flows::vehicleDischargeKwh);
    add(Text::tr("Electricity for the generator"), &Flows::generatorElectricityKwh);
    add(Text::tr("Electricity for cooling"), &Flows::coolingElectricityKwh);
    add(Text::tr("Fuel"), &Flows::fuelKwh);
    add(Text::tr("Heat from the generator"), &Flows::generatorHeatKwh);
    add(Text::tr("Heat from the element"), &Flows::elementHeatKwh);
    add(Text::tr("Into the buffer tank"), &Flows::spaceTankChargeKwh);
    add(Text::tr("From the buffer tank"), &Flows::spaceTankDischargeKwh);
    add(Text::tr("Into the hot water tank"), &Flows::hotWaterTankChargeKwh);
    add(Text::tr("From the hot water tank"), &Flows::hotWaterTankDischargeKwh);
    add(Text::tr("Space heating"), &Flows::spaceHeatingKwh);
    add(Text::tr("Hot water"), &Flows::hotWaterKwh);
    add(Text::tr("Cooling"), &Flows::coolingKwh);
    return table;
}

void writeArrows(JsonWriter& json, const char* key, const Schematic& schematic) {
    json.key(key).beginList();
    for (const Schematic::Arrow& arrow : schematic.arrows) {
        json.beginObject().key("from").text(keyOf(arrow.from)).key("to").text(keyOf(arrow.to));
        json.key("kw").number(arrow.kw).endObject();
    }
    json.endList();
}

QByteArray toJson(const HouseholdYear& year, int step, const HourDescription& hour) {
    JsonWriter json;
    json.beginObject().key("household").text(year.plant->household.name);
    json.key("start").text(startOfStep(year.axis, step).toString(u"yyyy-MM-dd HH:mm").toStdString());
    json.key("step_minutes").number(year.axis.stepMinutes).key("exact").flag(year.prices->isExact);
    json.key("reasons").beginList();
    for (const Reason& reason : hour.reasons)
        json.text(reason.text.toStdString());
    json.endList().key("rules").text(hour.rules.toStdString()).key("notices").beginList();
    for (const QString& notice : hour.notices)
        json.text(notice.toStdString());
    json.endList();
    writeArrows(json, "simulation", hour.simulation);
    if (hour.sems)
        writeArrows(json, "sems", *hour.sems);

    const ShadowPrices& prices = *year.prices;
    json.key("shadow_prices_per_kwh").beginObject();
    for (const auto& [key, profile] : {std::pair{"electricity", &prices.electricity},
                                       {"battery", &prices.battery},
                                       {"vehicle", &prices.vehicle},
                                       {"space_tank", &prices.spaceTank},
                                       {"hot_water_tank", &prices.hotWaterTank},
                                       {"mass", &prices.mass},
                                       {"room_heat", &prices.roomHeat},
                                       {"generator", &prices.generator},
                                       {"element", &prices.element},
                                       {"peak", &prices.peak}})
        json.key(key).number((*profile)[step]);
    return json.endObject().endObject().finish();
}

void explainStep(const Arguments& arguments) {
    const Project project = openProject(arguments.operands()[0]);
    const int step = stepOf(arguments, timeOf(project.study));
    const HouseholdYear year = yearOf(project, householdOf(arguments, project.study));
    const HourDescription hour = describeHour(year, step);
    for (const QString& notice : hour.notices)
        warn(Text::verbatim(notice.toStdString()));
    if (arguments.has("json")) {
        print(toJson(year, step, hour));
        return;
    }
    printLine(QString::fromStdString(year.plant->household.name) + u'\n' + hour.title + u'\n');
    for (const Reason& reason : hour.reasons)
        printLine(QLatin1String("- ") + reason.text);
    printLine(u'\n' + hour.rules + u'\n');
    printTable(flowTable(year, step));
    printLine({});
    printTable(hour.prices);
}

} // namespace

Command explainCommand() {
    return {"explain",
            "STUDY",
            {1},
            Text::tr("Show the flows of one step, and say why SEMS acted so"),
            {
                {"at", "\"YYYY-MM-DD HH:MM\"", Text::tr("A time within the step, in standard time")},
                {"household", "NAME", Text::tr("The household to explain (default: the first)")},
                {"json", "", Text::tr("Print sentences, flows and shadow prices as JSON")},
            },
            explainStep};
}

} // namespace hearthplan::cli
