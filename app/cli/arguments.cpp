#include "arguments.h"

#include "study/wording.h"

#include <algorithm>

namespace hearthplan::cli {

QString Command::usage(bool withOptions) const {
    const auto entry = [](const QString& syntax, const Text& meaning) {
        return syntax.leftJustified(27) + u' ' + translated(meaning) + u'\n';
    };
    QString text = entry(QStringLiteral("  %1 %2").arg(QLatin1String(name), QLatin1String(operands)), help);
    for (const Option& option : withOptions ? options : std::vector<Option>())
        text += entry(QStringLiteral("      --%1 %2")
                          .arg(QString::fromStdString(option.name), QString::fromStdString(option.valueName)),
                      option.help);
    return text;
}

Arguments::Arguments(const Command& command, const QStringList& words) {
    for (const Option& option : command.options)
        parser_.addOption({QString::fromStdString(option.name), QString(), QString::fromStdString(option.valueName)});
    const auto misuse = [&](const Text& cause) {
        return InputError("", {}, Text::tr("%1\nUsage:\n%2").arg(cause).arg(command.usage().chopped(1).toStdString()));
    };
    if (!parser_.parse(QStringList(QLatin1String(command.name)) + words))
        throw misuse(Text::verbatim(parser_.errorText().toStdString()));
    if (std::ranges::count(command.operandCounts, operands().size()) == 0)
        throw misuse(Text::tr("Wrong number of arguments."));
    for (const Option& option : command.options) {
        if (!option.valueName.empty() && has(option.name) && value(option.name).isEmpty())
            throw refusal(option.name, Text::verbatim(option.valueName));
    }
}

int Arguments::threads() const {
    constexpr int most = 1024;
    const int count = value("threads").toInt();
    if (has("threads") && (count < 1 || count > most))
        throw refusal("threads", Text::tr("a whole number from %1 to %2").arg(1).arg(most));
    return count;
}

InputError Arguments::refusal(const std::string& option, const Text& allowed) const {
    return {"", Text::verbatim("--" + option),
            Text::tr("must be %1, not \"%2\"").arg(allowed).arg(value(option).toStdString())};
}

} // namespace hearthplan::cli
