#include "study/field_reference.h"

#include "model/study.h"
#include "model/validation.h"
#include "study/wording.h"

#include <map>

namespace hearthplan {
namespace {

Text defaultOf(const Field& field) {
    if (!field.assumption.empty() || !field.assume)
        return field.assumption;
    const Value value = field.assume({});
    if (const auto* flag = std::get_if<bool>(&value))
        return Text::verbatim(*flag ? "true" : "false");
    if (const auto* words = std::get_if<std::string>(&value))
        return Text::verbatim(*words);
    if (const auto* names = std::get_if<Names>(&value)) {
        QStringList items(std::ssize(*names));
        std::ranges::transform(*names, items.begin(), QString::fromStdString);
        return Text::verbatim(items.join(u", ").toStdString());
    }
    const auto* series = std::get_if<Series>(&value);
    return Text::verbatim(plainNumber(series ? series->plainNumber().value_or(0) : std::get<double>(value)));
}

Text presenceOf(const Part& part) {
    switch (part.presence) {
    case Presence::Optional:
        return Text::tr("Absent if left out.");
    case Presence::OneOrMore:
        return Text::tr("One object or a list; absent if left out.");
    case Presence::List:
        return Text::tr("A list.");
    case Presence::Always:
        break;
    }
    return {};
}

void describeFields(const Component& component, QString& page) {
    page += translated(Text::tr("| Key | Unit | Allowed | Default | Meaning |")) +
            QLatin1String("\n|---|---|---|---|---|\n");
    for (const Field& field : component.fields) {
        QString meaning = translated(Text::tr("%1. %2").arg(field.label).arg(field.help));
        std::string types;
        for (const std::string& type : field.types)
            types += (types.empty() ? "" : ", ") + type;
        if (!types.empty())
            meaning += u' ' + translated(Text::tr("For %1.").arg(types));
        page += QStringLiteral("| `%1` | %2 | %3 | %4 | %5 |\n")
                    .arg(QString::fromStdString(field.key), QString::fromStdString(field.unit),
                         translated(field.allowed()), translated(defaultOf(field)), meaning);
    }
}

void describeParts(const Component& component, const std::string& place,
                   std::map<const Component*, std::string>& described, QString& page) {
    for (const Part& part : component.parts) {
        const std::string path = keyPath(place, part.presence == Presence::List ? part.key + "[]" : part.key);
        const auto [earlier, isNew] = described.try_emplace(part.component, path);
        const QStringList sentences{
            translated(Text::tr("%1.").arg(part.label)), translated(presenceOf(part)), translated(part.help),
            isNew ? QString() : translated(Text::tr("The keys are those of `%1`.").arg(earlier->second))};
        page +=
            QStringLiteral("\n## `%1`\n\n%2\n").arg(QString::fromStdString(path), sentences.join(u' ').simplified());
        if (isNew) {
            describeFields(*part.component, page += u'\n');
            describeParts(*part.component, path, described, page);
        }
    }
}

} // namespace

QString fieldReference() {
    QString page =
        translated(Text::tr("# Study keys\n\nPrinted by `hearthplan-cli keys`. ¤ is the study's currency.\n\n"));
    describeFields(studyComponent(), page);
    std::map<const Component*, std::string> described;
    describeParts(studyComponent(), "", described, page);
    return page;
}

} // namespace hearthplan
