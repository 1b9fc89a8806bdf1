#include "store/stored_results.h"

#include "store/packing.h"

#include <QByteArrayList>

#include <algorithm>
#include <limits>

namespace hearthplan {
namespace {

constexpr const char* tables = R"(
    CREATE TABLE result_layout (revision INTEGER NOT NULL, totals_keys TEXT NOT NULL, flow_keys TEXT NOT NULL);
    CREATE TABLE result (
        inputs INTEGER PRIMARY KEY, solver TEXT NOT NULL, proven INTEGER NOT NULL, gap REAL,
        simulation_totals BLOB NOT NULL, simulation_flows BLOB, sems_totals BLOB, sems_flows BLOB);
)";
constexpr std::size_t periodCount = 13;

template <class Column>
std::string keysOf(std::span<const Column> columns) {
    std::string keys;
    for (const Column& column : columns)
        keys.append(keys.empty() ? "" : ",").append(column.key);
    return keys;
}

template <class Column, class Row>
QByteArray packColumns(std::span<const Column> columns, const std::vector<Row>& rows) {
    Profile values;
    values.reserve(columns.size() * rows.size());
    for (const Column& column : columns) {
        for (const Row& row : rows)
            values.push_back(row.*column.member);
    }
    return pack(values);
}

/// Columns are matched by key, so that those added later do not outdate a file.
template <class Row, class Column>
std::vector<Row> unpackColumns(std::span<const Column> columns, const QByteArrayList& keys, const QByteArray& packed,
                               std::size_t rowCount) {
    const Profile values = unpack(packed);
    if (values.size() != keys.size() * rowCount)
        throw DatabaseError("a result has the wrong length");
    std::vector<Row> rows(rowCount);
    for (const Column& column : columns) {
        const qsizetype position = keys.indexOf(QByteArrayView(column.key.data(), std::ssize(column.key)));
        for (std::size_t row = 0; position >= 0 && row < rowCount; ++row)
            rows[row].*column.member = values[position * rowCount + row];
    }
    return rows;
}

QByteArray packTotals(const Summary& summary) {
    std::vector<Totals> periods(summary.months.begin(), summary.months.end());
    periods.push_back(summary.year);
    return packColumns(totalsColumns(), periods);
}

QByteArray packFlows(const Operation& operation) {
    return operation.schedule ? packColumns(flowColumns(), *operation.schedule) : QByteArray();
}

} // namespace

void writeResults(Database& database, const ResultSet& results) {
    database.execute(tables);
    database.prepare("INSERT INTO result_layout VALUES (?, ?, ?)")
        .run(qint64(resultsRevision), std::string_view(keysOf(totalsColumns())),
             std::string_view(keysOf(flowColumns())));
    Statement insert = database.prepare("INSERT INTO result VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
    for (const auto& [inputs, result] : results) {
        const Optimality& optimality = result->optimality;
        // SQLite stores NaN as NULL.
        insert.run(static_cast<qint64>(inputs), lp::nameOf(optimality.method), qint64(optimality.proven ? 1 : 0),
                   optimality.gap.value_or(std::numeric_limits<double>::quiet_NaN()),
                   packTotals(result->simulation.summary), packFlows(result->simulation),
                   result->sems ? packTotals(result->sems->summary) : QByteArray(),
                   result->sems ? packFlows(*result->sems) : QByteArray());
    }
}

ResultSet readResults(const Database& database, const TimeAxis& axis) {
    Statement layout = database.prepare("SELECT revision, totals_keys, flow_keys FROM result_layout");
    if (!layout.next() || layout.integer(0) != resultsRevision)
        return {};
    const QByteArrayList totalsKeys = layout.bytes(1).split(',');
    const QByteArrayList flowKeys = layout.bytes(2).split(',');

    Statement row = database.prepare("SELECT inputs, solver, proven, gap, simulation_totals, simulation_flows, "
                                     "sems_totals, sems_flows FROM result");
    const auto operationAt = [&](int column) {
        Operation operation;
        const auto periods = unpackColumns<Totals>(totalsColumns(), totalsKeys, row.bytes(column), periodCount);
        std::copy_n(periods.begin(), 12, operation.summary.months.begin());
        operation.summary.year = periods.back();
        if (!row.isNull(column + 1)) {
            operation.schedule = std::make_shared<Schedule>(
                unpackColumns<Flows>(flowColumns(), flowKeys, row.bytes(column + 1), axis.stepCount()));
        }
        return operation;
    };

    ResultSet results;
    while (row.next()) {
        auto result = std::make_shared<HouseholdResult>();
        result->optimality = {lp::methodNamed(row.bytes(1).toStdString()).value_or(lp::Method::Staged),
                              row.integer(2) != 0, row.isNull(3) ? std::nullopt : std::optional(row.number(3))};
        result->simulation = operationAt(4);
        if (!row.isNull(6))
            result->sems = operationAt(6);
        results[static_cast<std::uint64_t>(row.integer(0))] = std::move(result);
    }
    return results;
}

void writeFigures(Database& database, const FigureSet& figures) {
    database.execute("CREATE TABLE figures (inputs INTEGER PRIMARY KEY, numbers BLOB NOT NULL)");
    Statement insert = database.prepare("INSERT INTO figures VALUES (?, ?)");
    for (const auto& [inputs, numbers] : figures)
        insert.run(static_cast<qint64>(inputs), pack(numbers));
}

FigureSet readFigures(const Database& database) {
    FigureSet figures;
    if (!database.prepare("SELECT 1 FROM sqlite_master WHERE name = 'figures'").next())
        return figures;
    constexpr std::size_t mostNumbers = 64U << 20U;
    std::size_t count = 0;
    for (Statement row = database.prepare("SELECT inputs, numbers FROM figures"); count < mostNumbers && row.next();)
        count += (figures[static_cast<std::uint64_t>(row.integer(0))] = unpack(row.bytes(1))).size();
    return figures;
}

} // namespace hearthplan
