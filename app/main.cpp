#include "study/examples.h"
#include "study/language.h"
#include "study/memory.h"
#include "study/wording.h"
#include "ui/main_window.h"
#include "ui/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDebug>

int main(int argc, char* argv[]) {
    using namespace hearthplan;
    keepFreedMemory();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("Hearthplan"));
    QApplication::setApplicationName(QStringLiteral("Hearthplan"));
    QApplication::setApplicationVersion(QStringLiteral(HEARTHPLAN_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("org.hearthplan.Hearthplan"));
    useLanguage(ui::savedLanguageCode());

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption exampleOption(QStringLiteral("example"), translated(Text::tr("Open a built-in example.")),
                                           QStringLiteral("NAME"));
    parser.addOption(exampleOption);
    parser.addPositionalArgument(QStringLiteral("FILE"), translated(Text::tr("A .hearth project or a .json study.")));
    parser.process(application);

    ui::applyTheme(ui::savedTheme());
    ui::MainWindow window;
    try {
        if (parser.isSet(exampleOption))
            window.files().openExample(exampleNamed(parser.value(exampleOption).toStdString()));
    } catch (const InputError& error) {
        qCritical().noquote() << explain(error).join(u'\n');
        return 2;
    }
    window.show();
    if (!window.autosave().offerRecovery() && !parser.positionalArguments().isEmpty())
        window.files().open(parser.positionalArguments().first());
    return QApplication::exec();
}
