#include "io/weather/column_names.h"

#include <QRegularExpression>

namespace hearthplan::weather_io {
namespace {

using enum WeatherColumn;

struct Rule {
    ColumnGuess guess;
    QRegularExpression names;
    QRegularExpression unless;
};

/// The first that fits decides.
const std::vector<Rule>& rules() {
    static const std::vector<Rule> all = [] {
        const QString otherThanValue =
            R"(\b(min|max|std|qc|qn|flag|status|source|uncert\w*|qualit\w*)\b|m[ai][xn]imum)";
        const QString otherTemperature =
            otherThanValue + R"(|dew|taupunkt|rosee|rocio|rugiada|dauw|kaste|\bwet|feucht|soil|boden|ground temp|)"
                             R"(modul|\bcell|indoor|innen|inside|\binteri|binnen|raum|room|apparent|feel|gefuhl|chill|)"
                             R"(water|wasser|\bsky|himmel|vorlauf|rucklauf|supply|return|\bset|soll|skin|press|humid)";
        const QString otherLight =
            otherThanValue + R"(|cle?a?r ?sky|tilt|\bpoa\b|\bgti\b|\bg[bdr]? i\b|inclin|geneigt|terr|\btoa\b|\bext|)"
                             R"(long ?wave|langwell|gegenstr|infra|therm|\buv|refle|\bnet\b|illum|lux|dauer|duration|)"
                             R"(north|south|east|west|\b(nord|sud|ost)\b|zenit|azimut|angle|height|elevation|\btime|)"
                             R"(\bpv\b|wind|\bvent|vient|direction|direccion|richt)";
        const QString otherWind =
            otherThanValue + R"(|dir|richt|retning|riktning|suunta|kierunek|smer|gust|boe|rafale|raffic|racha|chill|)"
                             R"(\bdeg|power|\b[uv]\b)";
        const auto rule = [](WeatherColumn kind, int certainty, const char* names, const QString& unless) {
            return Rule{{kind, certainty}, QRegularExpression(names), QRegularExpression(unless)};
        };
        return std::vector{
            rule(Latitude, 3, R"(^(lat|latitud[a-z]*|breite|breitengrad|geogr\w* breite)\b)", "$^"),
            rule(Longitude, 3, R"(^(lon|lng|long$|longitud[a-z]*|lange|laenge|langengrad|geogr\w* lange)\b)", "$^"),
            rule(Elevation, 3, R"(^(elevation|altitud[a-z]*|hohe|hoehe|stationshoh\w*)\b)", "sun|solar|angle|deg"),
            rule(
                Temperature, 3,
                R"(dry ?bulb|air ?temp|temp\w* (de l |dell |del |do )?(air|aria|aire|ar|ext\w*|est\w*|out\w*|amb\w*)\b|)"
                R"((outdoor|outside|ambient|external|luft|aussen|aussenluft|buiten|lucht|ute|ude|utomhus) ?temp|)"
                R"((ulko|ilman) ?lampotila|temp\w* (2 ?m|zewn|powietrza)|\bt ?(2 ?m|air|amb|out|ext)\b|^tt (tu|10)\b)",
                otherTemperature),
            rule(Temperature, 2, R"(temperat|\btemp\b|lampotila|teplota|homerseklet|^t[aet]?\b( (deg ?)?[ckf])?$)",
                 otherTemperature),
            rule(Dni, 3, R"(\b(dni|bni)\b|\bgb n\b|(dir[a-z]*|beam).*norm|norm.*(dir|beam))", otherLight),
            rule(Dhi, 3, R"(\b(dhi|dif|diff)\b|\bgd h\b|diff?u[sz]|haja|rozprosz)", otherLight),
            rule(Beam, 2, R"(\bbhi\b|\bgb h\b|dire[ck]t|dirett|\bbeam|suora)", otherLight),
            rule(Ghi, 3, R"(\bghi\b|^g ?h\b|glob|glbl|allsky sfc sw dwn|kokonaissateily|\b(ssrd|rsds|swgdn)\b)",
                 otherLight),
            rule(Ghi, 2,
                 R"(irr?ad|irragg|radia[tcz]|short ?wave|strahlung|stra+ling|stralning|rayonnement|ensoleil|sateily|)"
                 R"(promieniow|naslonecz|zareni|insolat)",
                 otherLight),
            rule(Wind, 3,
                 R"(wind ?(speed|spd|vel|geschw|snelh)|vind ?(hast|styrk)|(vit|vel)\w*.* (vent|vient)|tuulen ?nopeus|)"
                 R"(predkosc wiatru|rychlost vetru|szelseb|^(ws|wspd|wg|ff) ?(\d+ ?m?)?\b)",
                 otherWind),
            rule(Wind, 2, R"(\b(wind|vind|vent|vento|viento|tuuli|wiatr)\b)", otherWind),
            rule(Temperature, 1, R"(\b(deg ?c|celsius)\b)", otherTemperature),
            rule(Ghi, 1, R"(\bw m ?2\b)", otherLight),
            rule(Wind, 1, R"(\bm s( 1)?$)", otherWind),
        };
    }();
    return all;
}

struct UnitRule {
    const char* symbol;
    const char* pattern;
    Conversion conversion;
};

std::vector<UnitRule> unitsFor(WeatherColumn kind, double stepH) {
    if (kind == Temperature) {
        return {{"°C", R"(\b(deg ?c|celsius|gradc)\b| c$)", {}},
                {"°F", R"(\b(deg ?f|fahrenheit)\b| f$)", {5.0 / 9, -160.0 / 9}},
                {"K", R"(\b(deg ?k|kelvin)\b| k$)", {1, -273.15}}};
    }
    if (kind == Wind) {
        return {{"km/h", R"(\b(km ?h|kph)\b)", {1 / 3.6}},
                {"mph", R"(\bmp ?h\b)", {0.44704}},
                {"kn", R"(\b(kn|kts?|knots?|knoten)\b)", {1852.0 / 3600}},
                {"m/s", R"(\bm ?s\b)", {}}};
    }
    const double stepS = 3600 * stepH;
    return {{"kWh/m²", R"(\bkw ?hr? ?m ?2\b)", {1000 / stepH}},
            {"Wh/m²", R"(\bw ?hr? ?m ?2\b)", {1 / stepH}},
            {"kW/m²", R"(\bkw ?m ?2\b)", {1000}},
            {"W/m²", R"(\bw ?(m ?2|qm)\b)", {}},
            {"J/cm²", R"(\bj ?cm ?2\b)", {1e4 / stepS}},
            {"MJ/m²", R"(\bmj ?m ?2\b)", {1e6 / stepS}},
            {"kJ/m²", R"(\bkj ?m ?2\b)", {1e3 / stepS}},
            {"J/m²", R"(\bj ?m ?2\b)", {1 / stepS}}};
}

} // namespace

QString plainWords(const QString& heading) {
    const QString lower = heading.toLower().replace(u'°', " deg").replace(u'º', " deg").replace(u'ß', "ss");
    QString words;
    for (const QChar letter : lower.normalized(QString::NormalizationForm_KD)) {
        if (!letter.isMark())
            words += letter == u'ł' ? QChar(u'l') : letter.isLetterOrNumber() ? letter : QChar(u' ');
    }
    return words.simplified();
}

std::optional<ColumnGuess> guessColumn(const QString& heading) {
    const QString words = plainWords(heading.left(200));
    for (const Rule& rule : rules()) {
        if (rule.names.match(words).hasMatch() && !rule.unless.match(words).hasMatch())
            return rule.guess;
    }
    return std::nullopt;
}

std::optional<WeatherUnit> weatherUnitIn(const QString& heading, WeatherColumn kind, int stepMinutes) {
    const QString words = u' ' + plainWords(heading);
    for (const UnitRule& unit : unitsFor(kind, stepMinutes / 60.0)) {
        if (QRegularExpression(unit.pattern).match(words).hasMatch())
            return WeatherUnit{unit.symbol, unit.conversion};
    }
    return std::nullopt;
}

} // namespace hearthplan::weather_io
