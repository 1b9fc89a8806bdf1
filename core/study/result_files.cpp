#include "study/result_files.h"

#include "io/files.h"
#include "io/json_writer.h"
#include "model/arithmetic.h"
#include "model/study.h"
#include "study/notices.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace hearthplan {
namespace {

void writeTotals(JsonWriter& json, const Summary& summary) {
    for (const TotalsColumn& column : totalsColumns())
        json.key(column.key).figure(summary.year.*column.member);
    json.key("months").beginObject();
    for (const TotalsColumn& column : totalsColumns()) {
        Profile months;
        for (const Totals& month : summary.months)
            months.push_back(month.*column.member);
        json.key(column.key).figures(months);
    }
    json.endObject();
}

/// The amounts of all households, each counted by its weight.
void writeStock(JsonWriter& json, const Study& study, std::span<const SharedResult> results) {
    json.key("totals").beginObject();
    for (const bool withSems : {false, true}) {
        if (const std::optional<Totals> totals = stockTotals(study, results, withSems)) {
            json.key(withSems ? "sems" : "simulation").beginObject();
            for (const FlowColumn& column : flowColumns()) {
                if (column.quantity == Quantity::Amount)
                    json.key(column.key).figure(*totals.*column.member);
            }
            json.endObject();
        }
    }
    json.endObject();
}

void writeWarnings(JsonWriter& json, const QStringList& warnings) {
    json.key("warnings").beginList();
    for (const QString& warning : warnings)
        json.text(warning.toStdString());
    json.endList();
}

} // namespace

std::optional<Totals> stockTotals(const Study& study, std::span<const SharedResult> results, bool withSems) {
    Totals sum;
    for (int index = 0; index < std::ssize(results); ++index) {
        const SharedResult& result = results[index];
        if (!result || (withSems && !result->sems))
            return std::nullopt;
        const double weight = householdWeight(study, index);
        for (const FlowColumn& column : flowColumns())
            sum.*column.member += weight * (withSems ? *result->sems : result->simulation).summary.year.*column.member;
    }
    return sum;
}

QByteArray resultsToJson(const Study& study, std::span<const SharedResult> results,
                         std::span<const QStringList> notices, const SectionResults& sections) {
    const TimeAxis axis = timeOf(study);
    JsonWriter json;
    json.beginObject().key("currency").text(currencyOf(study));
    json.key("time")
        .beginObject()
        .key("year")
        .number(axis.year)
        .key("step_minutes")
        .number(axis.stepMinutes)
        .endObject();
    writeWarnings(json, studyNotices(study));
    json.key("households").beginList();
    for (int index = 0; index < std::ssize(results); ++index) {
        const HouseholdResult& result = *results[index];
        json.beginObject().key("name").text(householdName(study, index));
        writeWarnings(json, notices.empty() ? householdNotices(study, index, result) : notices[index]);
        writeTotals(json.key("simulation").beginObject(), result.simulation.summary);
        json.endObject();
        if (result.sems) {
            json.key("sems").beginObject();
            json.key("saving").figure(result.simulation.summary.year.cost - result.sems->summary.year.cost);
            json.key("solver").text(lp::nameOf(result.optimality.method));
            json.key("proven_optimal").flag(result.optimality.proven);
            json.key("optimality_gap").figure(result.optimality.gap.value_or(std::nan("")));
            writeTotals(json, result.sems->summary);
            json.endObject();
        }
        json.endObject();
    }
    json.endList();
    if (!results.empty())
        writeStock(json, study, results);
    for (auto [key, object] : sections)
        json.key(key).verbatim(object.replace("\n", "\n  "));
    return json.endObject().finish();
}

QByteArray scheduleToCsv(const Schedule& schedule, const TimeAxis& axis) {
    QByteArray csv = "time";
    for (const FlowColumn& column : flowColumns())
        csv.append(',').append(column.key.data(), std::ssize(column.key));
    for (int step = 0; step < std::ssize(schedule); ++step) {
        const QDate date = QDate(axis.year, 1, 1).addDays(step / axis.stepsPerDay());
        const QTime time = QTime(0, 0).addSecs(step % axis.stepsPerDay() * axis.stepMinutes * 60);
        csv += '\n' + date.toString(Qt::ISODate).toLatin1() + 'T' + time.toString(Qt::ISODate).toLatin1().left(5);
        for (const FlowColumn& column : flowColumns())
            csv.append(',').append(exactDigits(rounded(schedule[step].*column.member, figureDecimals)));
    }
    return csv + '\n';
}

void writeSchedules(const QString& folder, const QString& stem, const HouseholdResult& result, const TimeAxis& axis) {
    const auto write = [&](const char* suffix, const Operation& operation) {
        if (operation.schedule)
            writeFile(QDir(folder).filePath(stem + QLatin1String(suffix)), scheduleToCsv(*operation.schedule, axis));
    };
    write(".simulation.csv", result.simulation);
    if (result.sems)
        write(".sems.csv", *result.sems);
}

QStringList fileStemsOf(const Study& study) {
    QStringList names;
    for (int index = 0; index < householdCount(study); ++index)
        names += QString::fromStdString(householdName(study, index));
    return fileStemsOf(names);
}

QStringList fileStemsOf(const QStringList& names) {
    static const QRegularExpression unsafe(QStringLiteral(R"([\x00-\x1f<>:"/\\|?*]|^\.)"));
    static const QRegularExpression device(QStringLiteral(R"(^(con|prn|aux|nul|com\d|lpt\d)(\.|$))"),
                                           QRegularExpression::CaseInsensitiveOption);
    QStringList stems;
    QSet<QString> taken;
    for (QString safe : names) {
        safe.replace(unsafe, QStringLiteral("_"));
        while (safe.toUtf8().size() > 200)
            safe.chop(1);
        if (device.match(safe).hasMatch())
            safe.prepend(u'_');
        QString stem = safe;
        for (int number = 2; taken.contains(stem.toCaseFolded()); ++number)
            stem = safe + u'-' + QString::number(number);
        taken += stem.toCaseFolded();
        stems += stem;
    }
    return stems;
}

} // namespace hearthplan
