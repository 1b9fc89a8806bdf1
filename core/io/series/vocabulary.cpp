#include "io/series/vocabulary.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <QSet>

#include <map>

namespace hearthplan::series {
namespace {

/// Stems, as `folded` spells them.
const std::map<Word, QRegularExpression>& patterns() {
    const auto any = [](const char* stems) { return QRegularExpression(QString::fromUtf8(stems)); };
    static const std::map<Word, QRegularExpression> all{
        {Word::Time, any(R"(time|date|datum|zeit|stunde|hour|heure|tijd|aika|fecha|\bhora|period|dato|godzin|)"
                         R"(\b(data|ora|uur|tid|cas|tunti|timme|mtu|klo)\b)")},
        {Word::Start, any(R"(start|begin|debut|alku|inizio|inicio|\b(from|von|ab|van|vanaf|fra|fran|desde|od)\b)")},
        {Word::End, any(R"(\bend(e|ing|time|date|zeit\w*|datum)?\b|\beind|loppu|\bslut|)"
                        R"(\b(to|until|bis|tot|fin|fine|hasta|till?|do)\b)")},
        {Word::Year, any("^(year|jahr|annee|an|jaar|anno|ano|vuosi|ar|rok|yyyy)$")},
        {Word::Month, any("^(month|monat|mois|maand|mese|mes|kuukausi|manad|maned|miesiac|mesic)$")},
        {Word::Day, any("^(day|tag|jour|dag|giorno|dia|paiva|dzien|den)$")},
        {Word::Hour, any("^(hour|stunde|heure|uur|ora|hora|tunti|timme|time|godzina|hodina)$")},
        {Word::Minute, any("^(min|minut.?|minuut|minuutti)$")},
        {Word::Total, any(R"(total|summ[ae]|gesamt|totaal|yhteensa|razem|celkem|average|mittel|durchschnitt|moyenne|)"
                          R"(\b(sum|suma|somme|mean|min|max|minimum|maximum)\b)")},
        {Word::Consumption, any(R"(verbrauch|consum|consom|verbruik|forbruk|forbrug|kulutus|usage|zuzycie|spotreb|)"
                                R"(fogyaszt|poraba|tarbimine|demand|\b(load|last|lastgang)\b)")},
        {Word::Offtake, any(R"(bezug|afname|offtake|import|soutir|prelev|preliev|pobor|pobran|odber|uttag|entnahme|)"
                            R"(\blevering|from grid|\b1\.(8|9|29)\.\d|\ba\+|\+a\b)")},
        {Word::Injection,
         any(R"(einspeis|lieferung|erzeug|inject|export|feed ?in|generat|produ[ck]t(ion|ie)|produz|teruglever|immess|)"
             R"(vertid|excedent|tuotanto|oddan|dodavk|inmatning|uberschuss|surplus|to grid|eigendeckung|)"
             R"(gemeinschaft|community|anteil|eigenverbrauch|(self|auto).?conso?u?m|)"
             R"(\b(pv|solar)\b|\b2\.(8|9|29)\.\d|\ba-( |$)|(^| )-a\b)")},
        {Word::Reading, any(R"(zahlerstand|zaehlerstand|meterstand|cumul|kumul|meter reading|counter|matarstall|)"
                            R"(malerstand|lettura|lectura|\b(stand|index|reading|[12]\.8\.\d)\b)")},
        {Word::Price, any("price|preis|prix|prijs|prezzo|precio|preco|pris|hinta|cena|spot|tarif")},
        {Word::Label,
         any(R"(status|qualit|kwalit|laatu|flag|zahlpunkt|nummer|number|tunnus|version|sequence|)"
             R"(resol|duration|dauer|\b(id|nr|no|ean|prm|pdl|pod|cups|mpan|mprn|code|pas|week|offset)\b)")},
        {Word::OtherQuantity, any(R"(\b[km]?va(rh?|h)?\b|blind|reactiv|reaktiv|temperat|lampotila|°|%|voltage|)"
                                  R"(spannung|co2|[\[(][va][\])])")},
    };
    return all;
}

struct CalendarNames {
    QHash<QString, int> months{{"sept", 9}, {"mrz", 3}, {"maerz", 3}, {"jan", 1}, {"janner", 1}};
    QSet<QString> weekdays;

    CalendarNames() {
        using enum QLocale::Language;
        for (const QLocale::Language language :
             {English, German, French, Dutch, Italian, Spanish, Portuguese, Swedish, Danish, NorwegianBokmal, Finnish,
              Polish, Czech, Slovak, Slovenian, Hungarian, Romanian, Estonian}) {
            for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat})
                add(QLocale(language), length);
        }
    }

    void add(const QLocale& locale, QLocale::FormatType length) {
        for (int month = 1; month <= 12; ++month) {
            for (const QString& name : {locale.monthName(month, length), locale.standaloneMonthName(month, length)}) {
                const QString key = folded(name).remove(u'.');
                months.insert(key, months.value(key, month));
            }
        }
        for (int day = 1; day <= 7; ++day)
            weekdays.insert(folded(locale.dayName(day, length)).remove(u'.'));
    }
};

const CalendarNames& calendarNames() {
    static const CalendarNames names;
    return names;
}

} // namespace

QString folded(const QString& text) {
    QString plain;
    const QString split = text.normalized(QString::NormalizationForm_KD);
    for (qsizetype at = 0; at < split.size(); ++at) {
        // After two small letters only, so that "kWh" stays whole.
        if (at > 1 && split[at].isUpper() && split[at - 1].isLower() && split[at - 2].isLower())
            plain += u' ';
        if (!split[at].isMark())
            plain += split[at] == u'_' ? QChar(u' ') : split[at].toLower();
    }
    return plain.simplified();
}

bool mentions(const QString& text, Word word) {
    return patterns().at(word).match(folded(text)).hasMatch();
}

QString withoutTariff(const QString& name) {
    static const QRegularExpression tariff(
        QStringLiteral(R"((?<![\p{L}\d])(dag|nacht|tag|day|night|jour|nuit|ht|nt|hp|hc|dal|piek|normaal|)"
                       R"((off.?)?peak|(hoch|nieder)tarif|heures (pleines|creuses)|(t|f|tarie?ff? ?)[1-4]))"
                       R"((?![\p{L}\d])|(?<=[12]\.[89]\.)[1-4])"),
        QRegularExpression::CaseInsensitiveOption);
    return QString(name).remove(tariff).simplified();
}

int monthNamed(const QString& word) {
    return calendarNames().months.value(folded(word));
}

bool isWeekdayName(const QString& word) {
    return calendarNames().weekdays.contains(folded(word));
}

} // namespace hearthplan::series
