#include "io/buildings/attribute_values.h"

#include "io/buildings/column_names.h"
#include "io/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace hearthplan::geodata {
namespace {

QRegularExpression pattern(const char* source) {
    return QRegularExpression(QString::fromUtf8(source), QRegularExpression::CaseInsensitiveOption);
}

std::optional<double> numberIn(QStringView text) {
    // Alone, "12,5" and "1,250" are both read with the mark that makes sense of them, the point first.
    const std::optional<double> number = parseNumber(text, DecimalMark::Point);
    return number ? number : parseNumber(text, DecimalMark::Comma);
}

struct CodeRange {
    int first;
    int last;
    Use use;
};

std::optional<Use> useOfCode(int code, std::initializer_list<CodeRange> ranges) {
    const auto* found =
        std::ranges::find_if(ranges, [&](const CodeRange& r) { return code >= r.first && code <= r.last; });
    return found == ranges.end() ? std::nullopt : std::optional(found->use);
}

/// "Gebäudefunktion" of the German cadastre (AdV, ALKIS object catalogue).
std::optional<Use> useOfAlkisCode(int code) {
    using enum Use;
    return useOfCode(code, {{1000, 1223, Residential},
                            {1310, 1312, Residential},
                            {1313, 1313, Unheated},
                            {2020, 2040, Office},
                            {2050, 2056, Shop},
                            {2143, 2143, Unheated},
                            {2460, 2465, Unheated},
                            {2523, 2523, Unheated},
                            {2720, 2742, Unheated},
                            {3010, 3019, Office},
                            {3020, 3024, School},
                            {3065, 3065, School},
                            {3210, 3211, SportsHall}});
}

/// Eurostat's Classification of Types of Construction (1997), which the Swiss register calls GKLAS.
std::optional<Use> useOfEurostatCode(int code) {
    using enum Use;
    return useOfCode(code, {{1110, 1130, Residential},
                            {1220, 1220, Office},
                            {1230, 1230, Shop},
                            {1242, 1242, Unheated},
                            {1263, 1263, School},
                            {1265, 1265, SportsHall},
                            {1271, 1271, Unheated}});
}

struct UseWords {
    std::optional<Use> use;
    const char* words; ///< "*" stands for any beginning or end
};

/// The first that fits counts.
constexpr std::array<UseWords, 7> useWords{{
    {std::nullopt, "non_resid* nichtwohn* *warehouse* workshop"},
    {Use::Residential,
     "*residen* house houses housing detached* semidetached* semi terrace* apartment* flats bungalow dormitory farm "
     "dwelling* *family* single_res multi_res sfh mfh th ab efh zfh rh dhh gmh wohn* *wohnhaus *wohngebäude "
     "*familienhaus reihen* doppelhaus* maison* logement* habitat* woon* *woning* abitazion* vivienda* *bostad* "
     "småhus villa radhus bolig* *bolig asuin* omakotitalo kerrostalo rivitalo *mieszkal* rodinný* bytový*"},
    {Use::Unheated,
     "unheated *garage* carport* shed* roof canopy hut barn stable cowshed sty greenhouse glasshouse parking* shelter "
     "outbuilding hangar silo storage_tank transformer_tower service ruins bunker container tent unbeheizt* *schuppen "
     "scheune stall gartenhaus gewächshaus überdachung parkhaus nebengebäude annexe abri grange schuur berging "
     "tettoia autorimessa garaje cobertizo komplement* förråd udhus uthus autotalli talousrakennus garaż"},
    {Use::SportsHall, "sport* gym fitness* *turnhalle *sporthalle gymnase palestra polideportivo idrott* idræt* "
                      "idrett* liikunta* urheilu* train_station transportation cathedral chapel church mosque "
                      "synagogue temple theatre cinema *kirche"},
    {Use::School, "*school* kindergarten college university educat* *schule schul* gymnasium kita kindertages* "
                  "universität* école* enseignement lycée onderwijs* scuola escuela colegio *skola *skole *koulu "
                  "päiväkoti szkoła"},
    {Use::Shop, "shop* retail supermarket kiosk mall store foodstore laden* *handel* geschäft* *markt kaufhaus "
                "einkauf* commerce* magasin winkel* negozio tienda comercio butik* kauppa myymälä* liike* sklep"},
    {Use::Office,
     "office* commercial* government* civic public townhall administrat* büro* verwaltung* rathaus bureau* "
     "kantoor* uffici* oficina* kontor* toimisto* biuro* kancelář* museum library bibliothek"},
}};

QRegularExpression anyOf(const char* list) {
    QStringList alternatives;
    for (const QString& word : QString::fromUtf8(list).split(u' '))
        alternatives << (word.startsWith(u'*') ? "" : "^") + folded(word) + (word.endsWith(u'*') ? "" : "$");
    return QRegularExpression(alternatives.join(u'|'));
}

} // namespace

std::optional<double> quantityIn(const QString& text) {
    if (const std::optional<double> number = numberIn(text))
        return number;
    constexpr double metresPerFoot = 0.3048;
    static const QRegularExpression feet = pattern(R"re(^([\d.]+)\s*(?:'|ft|feet)\s*(?:([\d.]+)\s*")?$)re");
    if (const QRegularExpressionMatch match = feet.match(text); match.hasMatch())
        return (match.captured(1).toDouble() + match.captured(2).toDouble() / 12) * metresPerFoot;

    static const QRegularExpression between = pattern(R"([;/|]|(?<=\d)\s*[-–]\s*(?=\d)|, )");
    static const QRegularExpression item = pattern(
        R"(^\s*(?:~|ca\.?|approx\.?)?\s*(-?\d(?:[\d.,'’\s\x{a0}\x{202f}]*\d)?)[\s\x{a0}]*(\p{L}+\.?\^?[2²]?)?\s*$)");
    static const QRegularExpression foreignUnit = pattern("^(cm|mm|km|ha|sqft|sf|ft[2²])$");
    std::optional<double> largest;
    for (const QString& part : text.split(between, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = item.match(part);
        const std::optional<double> number = numberIn(match.capturedView(1));
        if (!number || foreignUnit.match(match.captured(2)).hasMatch())
            return std::nullopt;
        largest = std::max(largest.value_or(*number), *number);
    }
    return largest;
}

std::optional<double> yearIn(const QString& text) {
    static const QRegularExpression century = pattern(R"(\bC(\d\d)\b|\b(\d\d)(?:th|st|\.|e)\s*(?:c|jh|jahrh|si|eeuw))");
    static const QRegularExpression year = pattern(
        R"((?<!\d)(\d{4})(?:[01]\d[0-3]\d(?:\d{6})?)?(?!\d)('?s\b|er|-tal|-luku)?(?:\s*(?:[-–]|\.\.+|to|bis|à|tot)\s*(\d{4})(?!\d))?)");
    static const QRegularExpression before =
        pattern(R"(^(before|pre|vor\b|avant|voor|prima|antes|före|før|ennen|<(?!=)))");
    static const QRegularExpression after = pattern(R"(^(after|post|nach|après|na\b|dopo|después|efter|etter|>(?!=)))");
    static const QRegularExpression grouped = pattern(R"(^([12])[.,'\s\x{a0}](\d{3})$)");

    const QRegularExpressionMatch match = year.match(QString(text).replace(grouped, QStringLiteral("\\1\\2")));
    if (!match.hasMatch()) {
        const QRegularExpressionMatch named = century.match(text);
        return named.hasMatch() ? std::optional((named.captured(1) + named.captured(2)).toDouble() * 100 - 50)
                                : std::nullopt;
    }
    const int first = match.capturedView(1).toInt();
    if (const int last = match.capturedView(3).toInt(); last > first)
        return first + (last - first) / 2;
    if (before.match(text).hasMatch())
        return first - 1;
    if (after.match(text).hasMatch())
        return first + 1;
    return match.hasCaptured(2) && first % 10 == 0 ? first + 5 : first;
}

std::optional<Use> useIn(const QString& text, const QString& column) {
    if (text.startsWith(u"31001_"))
        return useOfAlkisCode(text.mid(6).toInt());
    // The cadastre's other structures: canopies, towers, tanks.
    if (static const QRegularExpression structure = pattern(R"(^5100\d_\d{4}$)"); structure.match(text).hasMatch())
        return Use::Unheated;
    if (const int code = text.toInt(); code != 0) {
        const QString list = folded(column);
        if (list == u"gfk" || list.contains(u"funk"))
            return useOfAlkisCode(code);
        if (list == u"gklas")
            return useOfEurostatCode(code);
        // CityGML's own list and the cadastre's agree on the first codes only.
        return list == u"function" || list == u"usage" ? useOfCode(code, {{1000, 1025, Use::Residential}})
                                                       : std::nullopt;
    }
    static const std::vector<QRegularExpression> patterns = [] {
        std::vector<QRegularExpression> made(useWords.size());
        std::ranges::transform(useWords, made.begin(), [](const UseWords& each) { return anyOf(each.words); });
        return made;
    }();
    const QString word = folded(text.section(u';', 0, 0));
    for (std::size_t i = 0; i < patterns.size(); ++i) {
        if (patterns[i].match(word).hasMatch())
            return useWords[i].use;
    }
    return std::nullopt;
}

std::optional<bool> isFlatRoof(const QString& text) {
    // In the lists of both CityGML and the German cadastre; 5000 is a mixture there, and 9999 is anything else.
    if (const int code = text.toInt(); code >= 1000 && code < 5000)
        return code == 1000;
    static const QRegularExpression flat = anyOf("flat* flach* plat* *horizontal piano plana plano tasa* *terrasse");
    static const QRegularExpression pitched =
        anyOf("*pitched* *gable* *hipped* hip skillion pyramid* mansard* gambrel saltbox dome round slanted sloped "
              "sattel* *walm* pult* zelt* steil* geneigt* *pente* zadel* schuin hellend sadel* harja* *falde inclin*");
    const QString word = folded(text);
    if (flat.match(word).hasMatch())
        return true;
    return pitched.match(word).hasMatch() ? std::optional(false) : std::nullopt;
}

} // namespace hearthplan::geodata
