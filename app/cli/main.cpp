#include "commands.h"
#include "console.h"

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
    return text + translated(Text::tr("\nExit status: 0 on success, 2 for bad input, 1 otherwise."));
}

void dispatch(const QStringList& words) {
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
void dispatchWithoutDisplay(char* program, const QStringList& words) {
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    // On those two the native platform needs no display, and only it finds the system's fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // The desktop's theme may want its display all the same.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt warns where no login session has provided one.
    const QTemporaryDir runtimeFolder;
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtimeFolder.path()));
#endif
    QApplication::setDesktopSettingsAware(false);
    int count = 1;
    std::array<char*, 2> arguments{program, nullptr};
    const QApplication application(count, arguments.data());
    dispatch(words);
}

} // namespace
} // namespace hearthplan::cli

int main(int argc, char* argv[]) {
    using namespace hearthplan;
    keepFreedMemory();
    std::optional<QCoreApplication> application(std::in_place, argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    try {
        if (words.value(0) == u"report" || words.value(0) == u"statements") {
            application.reset();
            cli::dispatchWithoutDisplay(argv[0], words);
        } else {
            cli::dispatch(words);
        }
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        for (const QString& line : explain(error))
            cli::tell(translated(Text::tr("error: %1").arg(line.toStdString())));
        return dynamic_cast<const InputError*>(&error) ? cli::exitBadInput : EXIT_FAILURE;
    }
}
