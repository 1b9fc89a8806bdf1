#include "io/weather/dwd_try.h"

#include "model/angles.h"

#include <QRegularExpression>

#include <cmath>

namespace hearthplan::weather_io {
namespace {

QRegularExpressionMatch find(const QString& text, const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption)
        .match(text);
}

/// The line of column names.
QRegularExpressionMatch findNames(const QString& text) {
    return find(text, R"(^[ \t"]*(RG|RW)\W+(IS|HW)\W+MM\W+DD\W+HH\b.*$)");
}

/// EPSG:3034, a Lambert conformal conic projection of the GRS 80 ellipsoid (Snyder 1987, eqs. 15-8 to 15-11 and 3-5).
GeoPoint fromEuropeanLambert(double eastingM, double northingM) {
    constexpr double axisM = 6'378'137;
    constexpr double flattening = 1 / 298.257222101;
    constexpr double e2 = flattening * (2 - flattening);
    const double e = std::sqrt(e2);
    const auto m = [](double latitudeDeg) {
        return std::cos(radians(latitudeDeg)) / std::sqrt(1 - e2 * std::pow(std::sin(radians(latitudeDeg)), 2));
    };
    const auto t = [e](double latitudeDeg) {
        const double eSin = e * std::sin(radians(latitudeDeg));
        return std::tan(radians(45 - latitudeDeg / 2)) * std::pow((1 + eSin) / (1 - eSin), e / 2);
    };
    const double cone = std::log(m(35) / m(65)) / std::log(t(35) / t(65));
    const double scaleM = axisM * m(35) / (cone * std::pow(t(35), cone));
    const double x = eastingM - 4'000'000;
    const double y = scaleM * std::pow(t(52), cone) - (northingM - 2'800'000);
    const double conformal = radians(90) - 2 * std::atan(std::pow(std::hypot(x, y) / scaleM, 1 / cone));
    const double latitude = conformal + (e2 / 2 + 5 * e2 * e2 / 24 + e2 * e2 * e2 / 12) * std::sin(2 * conformal) +
                            (7 * e2 * e2 / 48 + 29 * e2 * e2 * e2 / 240) * std::sin(4 * conformal);
    return {10 + degrees(std::atan2(x, y) / cone), degrees(latitude)};
}

void readHeader(const QString& header, WeatherFile& file) {
    // The degree sign and the umlauts come in any encoding.
    const auto site = find(header, R"(^\W*Lage\W+(\d\d?)\D+(\d\d?)\W*N\D+(\d\d?)\D+(\d\d?)\W*[OE])");
    if (site.hasMatch()) {
        const auto angleDeg = [&](int group) {
            return site.captured(group).toInt() + site.captured(group + 1).toInt() / 60.0;
        };
        file.position = GeoPoint{angleDeg(3), angleDeg(1)};
    }
    const auto elevation = find(header, R"((-?\d+([.,]\d+)?)\W+Meter\W+\S*ber\W+NN)");
    if (elevation.hasMatch())
        file.elevationM = readHeaderNumber(elevation.captured(1), elevationMeasure(), {});
    file.place = find(header, R"(^\W*Station\W+(.*?)[\s;,"]*WMO)").captured(1).toStdString();
    const QString kind = find(header, R"(^\W*Art\W+des\W+TRY\W+([\w ]*))").captured(1).trimmed();
    if (!kind.isEmpty() && !kind.startsWith("mittleres", Qt::CaseInsensitive))
        file.notes.push_back(Text::tr("This is no average year: the file calls it \"%1\".").arg(kind.toStdString()));
}

/// The columns stand apart by spaces, unless a spreadsheet has put its separator between them.
QStringList cellsOf(QString line, QChar separator) {
    if (separator == u' ')
        return line.remove(u'"').simplified().split(u' ', Qt::SkipEmptyParts);
    const TextTable table = splitTable(line, separator);
    return table.rows.empty() ? QStringList() : table.rows.front().cells;
}

} // namespace

bool isDwdTry(const QString& head) {
    return findNames(head).hasMatch();
}

WeatherRows readDwdTry(const QString& text) {
    const QRegularExpressionMatch namesLine = findNames(text);
    const QString marked = find(namesLine.captured(), R"(MM[ "]*([,;|\t]))").captured(1);
    const QChar separator = marked.isEmpty() ? QChar(u' ') : marked[0];
    const QStringList names = cellsOf(namesLine.captured().toUpper(), separator);
    const int namesLineNumber = static_cast<int>(QStringView(text).left(namesLine.capturedEnd()).count(u'\n')) + 1;

    WeatherRows result;
    const auto columnOf = [&](const char* name) {
        if (!names.contains(name))
            throw InputError({}, result.placeOf(namesLineNumber), Text::tr("there is no column \"%1\"").arg(name));
        return static_cast<int>(names.indexOf(name));
    };
    std::vector<TextTable::Row> rows;
    int number = namesLineNumber;
    for (const QString& line : text.sliced(namesLine.capturedEnd()).split(u'\n')) {
        TextTable::Row row{number++, cellsOf(line, separator)};
        // Without a number between its spaces a column would be skipped, and its neighbour read in its place.
        if (separator == u' ' && row.cells.size() > 1 && row.cells.size() != names.size() && row.cell(0)[0].isDigit()) {
            throw InputError({}, result.placeOf(row.line),
                             Text::tr("the line has %1 values, but there are %2 columns")
                                 .arg(static_cast<double>(row.cells.size()))
                                 .arg(static_cast<double>(names.size())));
        }
        if (!row.cells.isEmpty())
            rows.push_back(std::move(row));
    }

    WeatherFile& file = result.file;
    const ColumnReader columns(rowsWithNumbers(rows), separator, result);
    const bool isGridded = names.contains("RW");
    file.format = isGridded ? Text::tr("DWD test reference year (2015)") : Text::tr("DWD test reference year (2010)");
    file.utcOffsetH = 1;
    readHeader(text.left(namesLine.capturedStart()), file);
    if (isGridded) {
        file.position = fromEuropeanLambert(columns.read(columnOf("RW"), {Text::tr("the easting"), 3e6, 5e6})[0],
                                            columns.read(columnOf("HW"), {Text::tr("the northing"), 2e6, 4e6})[0]);
    }
    result.hasYears = false;
    result.sunTime = SunTime::Fitted;
    result.startMinutes = columns.readHoursOfYear(columnOf("MM"), columnOf("DD"), columnOf("HH"));
    file.asRead.temperatureC = columns.read(columnOf("T"), temperatureMeasure());
    file.asRead.windMs = columns.read(columnOf("WG"), windMeasure());
    file.asRead.dhiWm2 = columns.read(columnOf("D"), dhiMeasure());
    file.asRead.ghiWm2 = sumOfProfiles(columns.read(columnOf("B"), beamMeasure()), file.asRead.dhiWm2);
    return result;
}

} // namespace hearthplan::weather_io
