#include "io/xlsx.h"

#include "io/numbers.h"
#include "model/input_error.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

constexpr qint64 largestPartMb = 512;
constexpr int mostColumns = 16'384;

InputError damaged(const QString& part) {
    return {"", {}, Text::tr("is a damaged workbook: %1 cannot be read").arg(part.toStdString())};
}

/// What a cell's number format makes of its number.
enum class Shown { Number, Date, Time, DateAndTime };

Shown shownByBuiltIn(int id) {
    if (id == 22)
        return Shown::DateAndTime;
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return Shown::Time;
    return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown::Date : Shown::Number;
}

Shown shownByCode(QString code) {
    static const QRegularExpression literal(QStringLiteral(R"("[^"]*"|[\\_*].|\[(?![hH]+\])[^\]]*\]|(?i:general))"));
    code = code.remove(literal).toLower();
    const bool hasTime = code.contains(u'h') || code.contains(u's');
    if (code.contains(u'd') || code.contains(u'y'))
        return hasTime ? Shown::DateAndTime : Shown::Date;
    return hasTime ? Shown::Time : Shown::Number;
}

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

/// The text inside the current element, without its formula and phonetic hints.
QString textWithin(QXmlStreamReader& xml) {
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t" || xml.name() == u"v")
            text += xml.readElementText();
        else if (xml.name() == u"r" || xml.name() == u"is")
            text += textWithin(xml);
        else
            xml.skipCurrentElement();
    }
    return text;
}

/// From zero; -1 where the reference has no letters.
int columnOf(QStringView reference) {
    int column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * 26 + letter.unicode() - u'A' + 1;
    }
    return column - 1;
}

class Workbook {
public:
    explicit Workbook(const QByteArray& bytes) : zip_(&buffer_) {
        buffer_.setData(bytes);
        if (!zip_.open(QuaZip::mdUnzip))
            throw InputError("", {}, Text::tr("is not a workbook, or is cut short"));
        if (!has(QStringLiteral("xl/workbook.xml")))
            throw InputError("", {}, Text::tr("is an archive but no XLSX workbook; unpack it, or save it as XLSX"));
        QHash<QString, QString> parts;
        forEachElement(QStringLiteral("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            parts[attribute(xml, u"Id")] =
                QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : QLatin1String("xl/") + target);
        });
        forEachElement(QStringLiteral("xl/workbook.xml"), [&](QXmlStreamReader& xml) {
            const QString from1904 = attribute(xml, u"date1904");
            if (from1904 == u"1" || from1904 == u"true")
                dayZero_ = QDate(1904, 1, 1);
            if (xml.name() == u"sheet" && !attribute(xml, u"state").endsWith(u"idden")) {
                sheetNames_.append(attribute(xml, u"name"));
                sheetParts_.append(parts.value(attribute(xml, u"id")));
            }
        });
        if (sheetNames_.isEmpty())
            throw InputError("", {}, Text::tr("is a workbook without a visible sheet"));
    }

    [[nodiscard]] const QStringList& sheetNames() const { return sheetNames_; }

    TextTable sheet(qsizetype index) {
        readStrings();
        readStyles();
        TextTable table{{}, u'\t'};
        int line = 0;
        forEachElement(sheetParts_[index], [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row")
                return;
            const int stated = attribute(xml, u"r").toInt();
            line = stated > 0 ? stated : line + 1;
            if (QStringList cells = readRow(xml); !cells.isEmpty())
                table.rows.push_back({line, std::move(cells)});
        });
        return table;
    }

private:
    bool has(const QString& part) { return zip_.setCurrentFile(part, QuaZip::csInsensitive); }

    template <class Visit>
    void forEachElement(const QString& part, Visit visit) {
        QuaZipFile file(&zip_);
        if (!has(part) || !file.open(QIODevice::ReadOnly))
            throw damaged(part);
        if (file.usize() > largestPartMb * 1024 * 1024)
            throw InputError("", {}, Text::tr("unpacks to more than %1 MB").arg(largestPartMb));
        QXmlStreamReader xml(&file);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                visit(xml);
        }
        file.close(); // compares the checksum
        if (xml.hasError() || file.getZipError() != UNZ_OK)
            throw damaged(part);
    }

    void readStrings() {
        const QString part = QStringLiteral("xl/sharedStrings.xml");
        if (!has(part))
            return;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_.append(textWithin(xml).trimmed());
        });
    }

    void readStyles() {
        const QString part = QStringLiteral("xl/styles.xml");
        if (!has(part))
            return;
        QHash<int, Shown> custom;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt")
                custom[attribute(xml, u"numFmtId").toInt()] = shownByCode(attribute(xml, u"formatCode"));
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = attribute(xml, u"numFmtId").toInt();
                styles_.append(custom.value(id, shownByBuiltIn(id)));
            }
        });
    }

    QStringList readRow(QXmlStreamReader& xml) const {
        QStringList cells;
        for (int column = 0; xml.readNextStartElement(); ++column) {
            const QXmlStreamAttributes attributes = xml.attributes();
            column = std::max(column, columnOf(attributes.value(QLatin1String("r"))));
            const QStringView type = attributes.value(QLatin1String("t"));
            QString text = textWithin(xml).trimmed();
            if (type == u"s" && !text.isEmpty())
                text = strings_.value(text.toInt());
            else if (type.isEmpty() || type == u"n")
                text = spelt(text, styles_.value(attributes.value(QLatin1String("s")).toInt(), Shown::Number));
            if (!text.isEmpty() && column < mostColumns) {
                cells.resize(column);
                cells.append(text);
            }
        }
        return cells;
    }

    [[nodiscard]] QString spelt(const QString& stored, Shown shown) const {
        constexpr qint64 secondsPerDay = 86'400;
        constexpr double lastDay = 2'958'465; // 31 December 9999
        const std::optional<double> number = parseNumber(stored, DecimalMark::Point);
        if (!number)
            return stored;
        if (shown == Shown::Number || *number < 0 || *number > lastDay)
            return unmistakableNumber(*number);
        const qint64 seconds = std::llround(*number * secondsPerDay);
        const QString time = QTime(0, 0).addSecs(static_cast<int>(seconds % secondsPerDay)).toString(Qt::ISODate);
        if (shown != Shown::Date && seconds <= secondsPerDay)
            return seconds == secondsPerDay ? QStringLiteral("24:00:00") : time;
        const QString date = dayZero_.addDays(seconds / secondsPerDay).toString(Qt::ISODate);
        return shown == Shown::Date && seconds % secondsPerDay == 0 ? date : date + u' ' + time;
    }

    QBuffer buffer_;
    QuaZip zip_;
    QDate dayZero_{1899, 12, 30};
    QStringList sheetNames_;
    QStringList sheetParts_;
    QStringList strings_;
    QList<Shown> styles_;
};

} // namespace

bool mayBeXlsx(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

QStringList xlsxSheetNames(const QByteArray& bytes) {
    return Workbook(bytes).sheetNames();
}

TextTable readXlsx(const QByteArray& bytes, const QString& sheet) {
    Workbook workbook(bytes);
    const qsizetype index = sheet.isEmpty() ? 0 : workbook.sheetNames().indexOf(sheet);
    if (index < 0) {
        throw InputError("", {},
                         Text::tr("has no sheet \"%1\"; its sheets are %2")
                             .arg(sheet.toStdString())
                             .arg(workbook.sheetNames().join(QLatin1String(", ")).toStdString()));
    }
    return workbook.sheet(index);
}

} // namespace hearthplan
