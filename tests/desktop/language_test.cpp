#include "io/study_json.h"
#include "report/composition.h"
#include "study/examples.h"
#include "study/language.h"
#include "study/result_files.h"
#include "study/value_text.h"
#include "study/wording.h"

#include "support/checks.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace hearthplan;

namespace {

QSet<QString> placeholdersOf(const QString& text) {
    QSet<QString> found;
    for (const auto& match : QRegularExpression(R"(%L?(\d+|n)|\[\*\]|\*\.\w+|--[a-z-]+)").globalMatch(text))
        found += match.captured();
    return found;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { useLanguage("en"); }

    void everyTextIsTranslatedWithItsPlaceholders() {
        for (const QString& code : languageCodes().mid(1)) {
            QFile file("translations/hearthplan_" + code + ".ts");
            QVERIFY(file.open(QIODevice::ReadOnly));
            QString source;
            int count = 0;
            for (QXmlStreamReader xml(&file); !xml.atEnd(); xml.readNext()) {
                if (xml.isStartElement() && xml.name() == u"source") {
                    source = xml.readElementText();
                } else if (xml.isStartElement() && xml.name() == u"translation") {
                    QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable(source));
                    const QString text = xml.readElementText(QXmlStreamReader::IncludeChildElements);
                    QVERIFY2(!text.isEmpty() && placeholdersOf(text) == placeholdersOf(source), qPrintable(source));
                    ++count;
                }
            }
            QVERIFY(count > 2000);
        }
    }

    void reportsAreTranslatedAndFilesAreNot() {
        const Study study = exampleNamed("lesson-pv-battery").study();
        ResultCache cache;
        const SharedResult result = runHousehold(study, {0, true, true}, cache);
        const auto files = [&] {
            return studyToJson(study) + resultsToJson(study, {&result, 1}) + scheduleToCsv(*result->sems->schedule, {});
        };
        const QByteArray inEnglish = files();
        for (const auto& [code, title] : {std::pair("de", "Annahmen"), {"fr", "Hypothèses"}}) {
            useLanguage(code);
            const Report report = composeReport(study, "a", cache, {});
            QVERIFY(std::ranges::count(report.chapters, QString::fromUtf8(title), &Chapter::title) == 1);
            QVERIFY(formatted(Number{1234.5, 1}).endsWith("234,5"));
            QVERIFY(translated(Text::tr("must be %1").arg(0.5)).contains("0,5"));
            QVERIFY(files() == inEnglish);
        }
    }
};

QTEST_GUILESS_MAIN(LanguageTest)
#include "language_test.moc"
