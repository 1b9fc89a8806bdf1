#include "study/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace hearthplan {
namespace {

/// lupdate loses the namespace of a few `Text::tr`, and files them under "Text".
class Translator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        const QString text = QTranslator::translate(context, source, comment, count);
        return text.isEmpty() ? QTranslator::translate("Text", source, comment, count) : text;
    }
};

} // namespace

QStringList languageCodes() {
    return {QStringLiteral("en"), QStringLiteral("de"), QStringLiteral("fr")};
}

QString systemLanguageCode() {
    for (const QString& language : QLocale::system().uiLanguages()) {
        if (languageCodes().contains(language.section(u'-', 0, 0)))
            return language.section(u'-', 0, 0);
    }
    return QStringLiteral("en");
}

void useLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    const bool keepsLocale = code == u"en" || QLocale::system().language() == QLocale(code).language();
    QLocale::setDefault(keepsLocale ? QLocale::system() : QLocale(code));
    for (const QString& stem : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QLatin1String("/qtbase_"),
                                QStringLiteral(":/translations/hearthplan_")}) {
        if (auto* translator = new Translator(application); code != u"en" && translator->load(stem + code))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace hearthplan
