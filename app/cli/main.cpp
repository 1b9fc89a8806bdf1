#include "commands.h"
#include "console.h"

#include "study/language.h"
#include "study/memory.h"
#include "study/wording.h"

#include <QApplication>
#include <QTemporaryDir>

#include <algorithm>

namespace hearthplan::cli {
namespace {

constexpr int exitBadInput = 2;

QString usageOf(const std::vector<Command>& commands) {
    QString text = translated(Text::tr("Usage: hearthplan-cli COMMAND …; COMMAND --help lists its options\n\n"));
    for (const Command& command : commands)
        text += command.usage(commands.size() == 1);
    return text + translated(Text::tr("\n--language de|fr translates the messages and reports of any command.\nExit "
                                      "status: 0 on success, 2 for bad input, 1 otherwise."));
}

/// Any command takes it. Without it the output is English whatever the system's language, since scripts read it.
void takeLanguage(QStringList& words) {
    const qsizetype at = words.indexOf(u"--language");
    if (at < 0)
        return;
    const QString code = words.value(at + 1);
    if (!languageCodes().contains(code))
        throw InputError("", Text::verbatim("--language"),
                         Text::tr("must be %1, not %2")
                             .arg(languageCodes().join(u", ").toStdString())
                             .arg('"' + code.toStdString() + '"'));
    useLanguage(code);
    words.remove(at, 2);
}

void dispatch(QStringList words) {
    takeLanguage(words);
    const std::vector<Command> commands{runCommand(),       reportCommand(),  exportCommand(),   statementsCommand(),
                                        calibrateCommand(), explainCommand(), exampleCommand(),  convertCommand(),
                                        inspectCommand(),   importCommand(),  downloadCommand(), keysCommand()};
    const QString first = words.value(0);
    const auto command =
        std::ranges::find_if(commands, [&](const Command& entry) { return first == QLatin1String(entry.name); });
    if (first == u"--version")
        printLine(QStringLiteral("hearthplan-cli " HEARTHPLAN_VERSION));
    else if (first == u"help" || words.contains(u"--help") || words.contains(u"-h"))
        printLine(usageOf(command == commands.end() ? commands : std::vector{*command}));
    else if (command != commands.end())
        command->run(Arguments(*command, words.mid(1)));
    else
        throw InputError(
            "", {},
            (words.isEmpty() ? Text::tr("A command is missing.\n%1") : Text::tr("There is no command \"%2\".\n%1"))
                .arg(usageOf(commands).toStdString())
                .arg(first.toStdString()));
}

/// Only the PDFs are drawn, and so pay for the start of a QApplication. That is shown none of the user's arguments,
/// since it would take some, such as --title, for its own.
std::unique_ptr<QApplication> applicationWithoutDisplay(int& count, char** arguments,
                                                        [[maybe_unused]] const QTemporaryDir& runtimeFolder) {
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    // On those two the native platform needs no display, and only it finds the system's fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // The desktop's theme may want its display all the same.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt warns where no login session has provided one.
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtimeFolder.path()));
#endif
    QApplication::setDesktopSettingsAware(false);
    return std::make_unique<QApplication>(count, arguments);
}

} // namespace
} // namespace hearthplan::cli

int main(int argc, char* argv[]) {
    using namespace hearthplan;
    keepFreedMemory();
    int count = 1;
    std::optional<QTemporaryDir> runtimeFolder;
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    try {
        if (const QString command = words.value(words.value(0) == u"--language" ? 2 : 0);
            command == u"report" || command == u"statements") {
            application.reset();
            application = cli::applicationWithoutDisplay(count, argv, runtimeFolder.emplace());
        }
        cli::dispatch(words);
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        for (const QString& line : explain(error))
            cli::tell(translated(Text::tr("error: %1").arg(line.toStdString())));
        return dynamic_cast<const InputError*>(&error) ? cli::exitBadInput : EXIT_FAILURE;
    }
}
