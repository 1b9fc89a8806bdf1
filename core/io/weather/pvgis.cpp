#include "io/weather/pvgis.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::weather_io {
namespace {

using Row = TextTable::Row;

/// What both forms hold, as text. What the file does not state is empty.
struct Content {
    QString latitude;
    QString longitude;
    QString elevation;
    QString timeOffset;
    QString slope;
    QString azimuth;
    QString peakPower;
    QStringList names; ///< in lower case; the first column is the time
    std::span<const Row> rows;
    QChar separator = u',';
};

QRegularExpressionMatch find(const QString& text, const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption)
        .match(text);
}

QRegularExpressionMatch findNames(const QString& text) {
    return find(text, R"(^.*\b(T2m|WS10m|H_sun|G[bd]?\W[hin]\W).*$)");
}

bool isTime(const QString& name) {
    return name.startsWith(u"time");
}

qint64 minuteOfStamp(const Row& row, const WeatherRows& result) {
    static const QRegularExpression form(R"(^(\d{4})(\d\d)(\d\d):([01]\d|2[0-3])([0-5]\d)$)");
    const QRegularExpressionMatch match = form.match(row.cell(0));
    const auto part = [&](int group) { return match.capturedView(group).toInt(); };
    const QDate date(part(1), part(2), part(3));
    if (!date.isValid()) {
        throw InputError({}, result.placeOf(row.line),
                         Text::tr("the time is \"%1\", but must be written like 20230131:1400")
                             .arg(row.cell(0).left(40).toStdString()));
    }
    return minuteOf(date, 60 * part(4) + part(5));
}

void readArray(const Content& content, const ColumnReader& columns, WeatherFile& file) {
    const auto read = [&](const char* name, const WeatherMeasure& measure, Conversion conversion = {}) {
        return columns.read(static_cast<int>(content.names.indexOf(name)), measure, conversion);
    };
    WeatherSeries& series = file.asRead;
    series.planeBeamWm2 = read("gb(i)", planeMeasure());
    series.planeGroundWm2 = read("gr(i)", planeMeasure());
    const Profile skyWm2 = read("gd(i)", planeMeasure());
    series.planeWm2 = content.names.contains("g(i)")
                          ? read("g(i)", planeMeasure())
                          : sumOfProfiles(sumOfProfiles(series.planeBeamWm2, skyWm2), series.planeGroundWm2);
    series.pvKw = read("p", pvMeasure(), {0.001});
    if (!content.peakPower.isEmpty())
        file.pvPeakKw = readHeaderNumber(content.peakPower, {Text::tr("the peak power"), 0.001, 1e9}, {});

    if (content.slope.isEmpty() || content.azimuth.isEmpty())
        return;
    // PVGIS counts from the south.
    file.plane = Orientation{readHeaderNumber(content.slope, {Text::tr("the slope"), 0, 90}, {}),
                             180 + readHeaderNumber(content.azimuth, {Text::tr("the azimuth"), -180, 180}, {})};
    if (file.plane->tiltDeg == 0) {
        series.ghiWm2 = series.planeWm2;
        series.dhiWm2 = skyWm2;
    }
}

WeatherRows readContent(const Content& content, bool isJson) {
    WeatherRows result;
    result.countsRecords = isJson;
    WeatherFile& file = result.file;
    const bool isTypical = content.names.contains("g(h)") || content.names.contains("gd(h)");
    file.format = (isTypical ? Text::tr("PVGIS typical year (%1)") : Text::tr("PVGIS hourly series (%1)"))
                      .arg(isJson ? "JSON" : "CSV");
    if (!content.latitude.isEmpty() || !content.longitude.isEmpty()) {
        file.position = GeoPoint{readHeaderNumber(content.longitude, longitudeMeasure(), {}),
                                 readHeaderNumber(content.latitude, latitudeMeasure(), {})};
    }
    if (!content.elevation.isEmpty())
        file.elevationM = readHeaderNumber(content.elevation, elevationMeasure(), {});

    // The irradiance is that of an instant: the stamp, plus the offset that a typical year states.
    result.isInUtc = true;
    result.hasYears = !isTypical;
    result.sunOffsetH = -0.5;
    if (!content.timeOffset.isEmpty())
        result.sunOffsetH += readHeaderNumber(content.timeOffset, {Text::tr("the irradiance time offset"), -1, 1}, {});
    else if (isTypical)
        result.sunTime = SunTime::Fitted;

    const ColumnReader columns(content.rows, content.separator, result);
    for (const Row& row : content.rows)
        result.startMinutes.push_back(minuteOfStamp(row, result));
    const auto read = [&](const char* name, const WeatherMeasure& measure) {
        return columns.read(static_cast<int>(content.names.indexOf(name)), measure);
    };
    file.asRead = {read("t2m", temperatureMeasure()), read("g(h)", ghiMeasure()), read("gb(n)", dniMeasure()),
                   read("gd(h)", dhiMeasure()), read("ws10m", windMeasure())};
    if (!isTypical)
        readArray(content, columns, file);
    return result;
}

QString textOf(const QJsonValue& value) {
    if (value.isDouble())
        return QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    return value.isString() || value.isNull() || value.isUndefined() ? value.toString().trimmed() : QString("?");
}

/// Qt's parser, because the checks of `parseJson` take quadratic time on lists of a hundred thousand objects.
QJsonValue parseLongJson(const QString& text) {
    const QByteArray utf8 = text.toUtf8();
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError({}, Text::tr("line %1").arg(static_cast<double>(utf8.left(error.offset).count('\n') + 1)),
                         Text::tr("is not valid JSON: %1").arg(error.errorString().toStdString()));
    }
    return document.object();
}

} // namespace

bool isPvgisCsv(const QString& head) {
    const QRegularExpressionMatch names = findNames(head);
    return names.hasMatch() && (head.contains(u"Latitude (decimal degrees)", Qt::CaseInsensitive) ||
                                find(head.sliced(names.capturedEnd()).left(500), R"(\b\d{8}:\d{4}\b)").hasMatch());
}

WeatherRows readPvgisCsv(const QString& text) {
    const qsizetype namesAt = findNames(text).capturedStart();
    const QString header = text.left(namesAt);
    const auto stated = [&](const QString& label) {
        return find(header, "^\\W*" + label + R"([^:\n]*:[ \t;,|"]*([-+−]?\d+([.,]\d+)*))").captured(1);
    };
    // The header has separators of its own, so only its line ends are passed on.
    TextTable table = splitTable(QString(header.count(u'\n'), u'\n') + text.sliced(namesAt));
    Content content{stated("Latitude"), stated("Longitude"), stated("Elevation"),    stated("Irradiance Time Offset"),
                    stated("Slope"),    stated("Azimuth"),   stated("Nominal power")};
    for (const QString& name : table.rows.front().cells)
        content.names.append(name.normalized(QString::NormalizationForm_KC).toLower());
    const qsizetype timeColumn = std::ranges::find_if(content.names, isTime) - content.names.begin();
    if (timeColumn == content.names.size())
        throw InputError({}, Text::tr("line %1").arg(table.rows.front().line),
                         Text::tr("there is no column \"%1\"").arg("time"));
    content.names.swapItemsAt(0, timeColumn);
    for (Row& row : table.rows) {
        row.cells.resize(std::max(row.cells.size(), timeColumn + 1));
        row.cells.swapItemsAt(0, timeColumn);
    }
    content.rows = rowsWithNumbers(table.rows);
    content.separator = table.separator;
    return readContent(content, false);
}

bool isPvgisJson(const QString& head) {
    return find(head, R"(^\s*\{[\s\S]*"(meteo_data|tmy_hourly|months_selected|T2m|H_sun)\"\s*:)").hasMatch();
}

WeatherRows readPvgisJson(const QString& text) {
    const QJsonValue root = parseLongJson(text.toLower());
    const QJsonValue inputs = root["inputs"];
    const QJsonValue location = inputs["location"];
    const QJsonValue mounting = inputs["mounting_system"]["fixed"];
    Content content{textOf(location["latitude"]),
                    textOf(location["longitude"]),
                    textOf(location["elevation"]),
                    textOf(location["irradiance_time_offset"]),
                    textOf(mounting["slope"]["value"]),
                    textOf(mounting["azimuth"]["value"]),
                    textOf(inputs["pv_module"]["peak_power"])};

    const QJsonValue outputs = root["outputs"];
    const QJsonValue typical = outputs["tmy_hourly"];
    const QJsonArray records = (typical.isArray() ? typical : outputs["hourly"]).toArray();
    if (records.isEmpty())
        throw InputError({}, {}, Text::tr("holds neither a typical year nor hourly data of PVGIS"));
    content.names = records.first().toObject().keys();
    std::stable_partition(content.names.begin(), content.names.end(), isTime);

    std::vector<Row> rows;
    for (const auto& record : records) {
        const QJsonObject object = record.toObject();
        Row& row = rows.emplace_back(Row{static_cast<int>(rows.size()) + 1});
        for (const QString& key : content.names)
            row.cells.append(textOf(object.value(key)));
    }
    content.rows = rows;
    return readContent(content, true);
}

} // namespace hearthplan::weather_io
