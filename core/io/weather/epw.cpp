#include "io/weather/epw.h"

#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::weather_io {
namespace {

using Row = TextTable::Row;

WeatherMeasure withCode(WeatherMeasure measure, double missingFrom) {
    measure.missingFrom = missingFrom;
    return measure;
}

void readLocation(const Row& row, WeatherRows& result) {
    QStringList cells = row.cells;
    while (cells.last().isEmpty())
        cells.removeLast();
    // Counted from the end, because a place's name may hold a comma.
    const qsizetype first = std::max<qsizetype>(cells.size() - 4, 6);
    const auto number = [&](int index, const WeatherMeasure& measure) {
        return readHeaderNumber(cells.value(first + index), measure, result.placeOf(row.line));
    };
    WeatherFile& file = result.file;
    const double latitudeDeg = number(0, latitudeMeasure());
    file.position = GeoPoint{number(1, longitudeMeasure()), latitudeDeg};
    file.utcOffsetH = number(2, {Text::tr("the time zone"), -12, 14});
    file.elevationM = number(3, elevationMeasure());
    const QString place = cells.mid(1, first - 5).join(", ");
    if (place.compare("unknown", Qt::CaseInsensitive) != 0)
        file.place = place.toStdString();
}

/// PVGIS states how long after the end of a row's hour its irradiance was sampled, and leaves its rows in UTC
/// whatever zone the header names.
void readPvgisOffset(std::span<const Row> header, WeatherRows& result) {
    static const QRegularExpression label(R"(Irradiance Time Offset \(h\):[\s,]*([^\s,]*(,\d+)?))",
                                          QRegularExpression::CaseInsensitiveOption);
    for (const Row& row : header) {
        const QRegularExpressionMatch match = label.match(row.cells.join(u','));
        if (match.hasMatch()) {
            const WeatherMeasure offset{Text::tr("the irradiance time offset"), -1.5, 0.5};
            result.isInUtc = true;
            result.sunOffsetH = 0.5 + readHeaderNumber(match.captured(1), offset, result.placeOf(row.line));
        }
    }
}

} // namespace

bool isEpw(const QString& head) {
    static const QRegularExpression location(R"(^[ "]*LOCATION[ "]*[,;\t|]([^,;\t|\n]*[,;\t|]){5,}[ "]*[-+−]?\d)",
                                             QRegularExpression::CaseInsensitiveOption |
                                                 QRegularExpression::MultilineOption);
    return location.match(head.left(1000)).hasMatch();
}

WeatherRows readEpw(const QString& text) {
    const TextTable table = splitTable(text);
    const auto location = std::ranges::find_if(
        table.rows, [](const Row& row) { return row.cell(0).compare("LOCATION", Qt::CaseInsensitive) == 0; });
    if (location == table.rows.end())
        throw InputError({}, {}, Text::tr("the header and the rows of this EPW file differ in their separator"));

    WeatherRows result;
    result.file.format = Text::tr("EnergyPlus weather (EPW)");
    result.hasYears = false;
    readLocation(*location, result);
    const std::span<const Row> rows = rowsWithNumbers({location, table.rows.end()});
    const ColumnReader columns(rows, table.separator, result);
    readPvgisOffset({&*location, rows.data()}, result);

    // Positions and codes as in the EnergyPlus data dictionary.
    result.startMinutes = columns.readHoursOfYear(1, 2, 3);
    WeatherSeries& series = result.file.asRead;
    series.temperatureC = columns.read(6, withCode(temperatureMeasure(), 99.9));
    series.ghiWm2 = columns.read(13, withCode(ghiMeasure(), 9999));
    series.dniWm2 = columns.read(14, withCode(dniMeasure(), 9999));
    series.dhiWm2 = columns.read(15, withCode(dhiMeasure(), 9999));
    series.windMs = columns.read(21, withCode(windMeasure(), 999));
    return result;
}

} // namespace hearthplan::weather_io
