#include "io/series/finding.h"

#include "io/series/vocabulary.h"

#include <algorithm>
#include <array>

namespace hearthplan {
namespace {

Text withChoices(Topic topic, const Text& why, const std::vector<OptionChoice>& choices) {
    // A list of its own for every line would nest too deeply for a table with thousands of columns.
    constexpr std::size_t mostListed = 100;
    Text message = Text::tr("%1. Settle it with --%2 and one of:").arg(why).arg(keyOf(topic));
    for (const OptionChoice& choice : std::span(choices).first(std::min(choices.size(), mostListed))) {
        const std::string value = choice.value.toStdString();
        message = value == choice.label.english()
                      ? Text::tr("%1\n  %2").arg(message).arg(value)
                      : Text::tr("%1\n  %2  (%3)").arg(message).arg(value).arg(choice.label);
    }
    return message;
}

QString comparable(const QString& name) {
    return series::folded(name).removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

QString beforeBrackets(const QString& name) {
    return name.section(u'[', 0, 0).section(u'(', 0, 0);
}

} // namespace

Text labelOf(Origin origin) {
    if (origin == Origin::Read)
        return Text::tr("read");
    return origin == Origin::Assumed ? Text::tr("assumed") : Text::tr("chosen");
}

SeriesQuestion::SeriesQuestion(std::string file, Topic topic, Text why, std::vector<OptionChoice> choices,
                               std::vector<Finding> findings)
    : SeriesRefusal(InputError(std::move(file), {}, withChoices(topic, why, choices)), std::move(findings)),
      topic_(topic), why_(std::move(why)), choices_(std::move(choices)) {}

namespace series {

void Inquiry::note(Topic topic, Origin origin, Text value, Text reason, std::vector<OptionChoice> choices) {
    findings.push_back({topic, origin, std::move(value), std::move(reason), std::move(choices)});
}

void Inquiry::ask(Topic topic, Text why, std::vector<OptionChoice> choices) const {
    if (choices.empty())
        choices = choicesOf(topic, kind);
    throw SeriesQuestion(file, topic, std::move(why), std::move(choices), findings);
}

void Inquiry::refuse(int line, Text cause) const {
    throw SeriesRefusal(InputError(file, line > 0 ? Text::tr("line %1").arg(line) : Text(), std::move(cause)),
                        findings);
}

std::size_t Inquiry::pick(Topic topic, const QString& wanted, const std::vector<OptionChoice>& choices) const {
    const QString part = comparable(wanted);
    const bool isNumber = wanted.toInt() > 0 && wanted.size() < 3;
    std::array<std::vector<std::size_t>, 5> matches; // the closest kind first
    for (std::size_t index = 0; index < choices.size(); ++index) {
        const QString name = QString::fromStdString(choices[index].label.english());
        const std::array<bool, 5> fits{choices[index].value == wanted, name == wanted, comparable(name) == part,
                                       comparable(beforeBrackets(name)) == part,
                                       !isNumber && comparable(name).contains(part)};
        for (std::size_t closeness = 0; closeness < (part.isEmpty() ? 2 : fits.size()); ++closeness) {
            if (fits[closeness])
                matches[closeness].push_back(index);
        }
    }
    for (const std::vector<std::size_t>& found : matches) {
        if (found.size() == 1)
            return found.front();
        if (!found.empty())
            ask(topic, Text::tr("\"%1\" fits several names").arg(verbatim(wanted)), choices);
    }
    ask(topic, Text::tr("nothing with values is called \"%1\"").arg(verbatim(wanted)), choices);
}

} // namespace series
} // namespace hearthplan
