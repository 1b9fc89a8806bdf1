#include "commands.h"
#include "console.h"

#include "io/files.h"
#include "store/project.h"
#include "study/examples.h"
#include "study/field_reference.h"
#include "study/lessons.h"
#include "study/wording.h"

namespace hearthplan::cli {
namespace {

void example(const Arguments& arguments) {
    const QStringList operands = arguments.operands();
    if (operands.isEmpty()) {
        for (const Example& entry : examples())
            printLine(QString::fromStdString(entry.name).leftJustified(20) + translated(entry.description));
        for (const Lesson& lesson : lessons())
            printLine(QString::fromStdString(lesson.project.name + ' ').leftJustified(20) +
                      translated(lesson.project.description));
        return;
    }
    const Example& entry = exampleNamed(operands[0].toStdString());
    saveProject(checkedTarget(operands[1]), {entry.study()});
}

void convert(const Arguments& arguments) {
    const QString target = checkedTarget(arguments.operands()[1]);
    saveProject(target, openProject(arguments.operands()[0]));
}

} // namespace

QString checkedTarget(const QString& path) {
    if (!isProjectPath(path) && !path.endsWith(QLatin1String(".json"), Qt::CaseInsensitive))
        throw InputError(shownPath(path), {}, Text::tr("the name must end in .json or .hearth"));
    return path;
}

Command exampleCommand() {
    return {"example", "[NAME OUT]", {0, 2}, Text::tr("List the built-in examples, or write one as .json or .hearth"),
            {},        example};
}

Command convertCommand() {
    return {"convert", "IN OUT", {2}, Text::tr("Turn a .json study into a .hearth project, or back"), {}, convert};
}

Command keysCommand() {
    return {"keys", "",
            {0},    Text::tr("List every key of a study, with its unit, range and default"),
            {},     [](const Arguments&) { print(fieldReference().toUtf8()); }};
}

} // namespace hearthplan::cli
