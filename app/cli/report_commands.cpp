#include "commands.h"
#include "console.h"

#include "io/files.h"
#include "model/changes.h"
#include "model/fields/planning_tables.h"
#include "report/composition.h"
#include "report/exports.h"
#include "report/statements.h"
#include "store/project.h"
#include "study/wording.h"
#include "ui/report/pdf_writer.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>

namespace hearthplan::cli {
namespace {

bool endsIn(const QString& path, const char* suffix) {
    return path.endsWith(QLatin1String(suffix), Qt::CaseInsensitive);
}

void checkPlaceOf(const QString& target) {
    const QFileInfo file(target);
    if (file.isDir())
        throw InputError(shownPath(target), {}, Text::tr("is a folder, not a file"));
    if (!QFileInfo(file.path()).isDir())
        throw InputError(shownPath(target), {}, Text::tr("there is no such folder"));
}

Value valueOf(const Field& field, const Arguments& arguments, const Study& study) {
    const QString text = arguments.value(field.key);
    if (field.key == "logo")
        return ui::Logo::read(text).toBase64().toStdString();
    if (field.kind == FieldKind::Words)
        return text.toStdString();
    if (field.kind == FieldKind::Choice) {
        if (field.choiceIndex(text.toLower().toStdString()) < 0)
            throw arguments.refusal(field.key, field.allowed());
        return text.toLower().toStdString();
    }
    Names names;
    for (const QString& word : text.split(u',', Qt::SkipEmptyParts)) {
        const std::string& name = names.emplace_back(word.trimmed().toStdString());
        if (field.namesHouseholds ? householdsNamed(study, Names{name}).empty() : field.choiceIndex(name) < 0)
            throw arguments.refusal(field.key, field.allowed());
    }
    return names;
}

/// The study, with the options laid over its "report" section.
Study withOptions(const Study& study, const Arguments& arguments, const std::vector<Option>& options) {
    Record section = study.record().part("report");
    for (const Option& option : options) {
        if (const Field* field = reportTable().field(option.name); field && arguments.has(option.name))
            section.set(field->key, valueOf(*field, arguments, study));
    }
    Record record = study;
    record.replace(Path{{"report"}}, section);
    return Study(record, study);
}

enum class Purpose { Pages, Tables, Statements };

Report composed(const Arguments& arguments, const Command& command, Purpose purpose, Project* computed = nullptr) {
    Progress progress(Text::tr("%1 of %2 computed"));
    const RunOptions options{.threads = arguments.threads(), .onProgress = std::ref(progress)};
    const QString path = arguments.operands()[0];
    const Project project = openProject(path);
    const Study study = withOptions(project.study, arguments, command.options);
    try {
        [[maybe_unused]] const ui::Logo checked(purpose == Purpose::Pages ? logoOf(study) : QByteArray());
        ResultCache cache(project.results, project.figures);
        Report report = purpose == Purpose::Statements
                            ? composeStatements(study, cache, options)
                            : composeReport(study, QFileInfo(path).completeBaseName(), cache, options);
        if (computed)
            *computed = {study, cache.resultsOf(study), cache.figures()};
        return report;
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    }
}

/// The C locale of a script or server would leave a client's figures without their thousands marks.
void useReadableNumbers() {
    if (QLocale().language() == QLocale::C)
        QLocale::setDefault({QLocale::English, QLocale::UnitedKingdom});
}

void report(const Arguments& arguments) {
    const QString target = arguments.operands()[1];
    if (!endsIn(target, ".pdf") && !endsIn(target, ".zip"))
        throw InputError(shownPath(target), {}, Text::tr("the name must end in .pdf or .zip"));
    checkPlaceOf(target);
    useReadableNumbers();
    const bool isZip = endsIn(target, ".zip");
    Project project;
    const ui::ReportPages pages(composed(arguments, reportCommand(), Purpose::Pages, isZip ? &project : nullptr));
    if (isZip)
        ui::writeBundle(target, pages, project);
    else
        ui::writePdf(target, pages);
}

/// Whether the target is a file with one of these endings, and not a folder. Throws InputError if it is neither.
bool namesFile(const QString& target, std::initializer_list<const char*> suffixes, const Text& refusal) {
    if (std::ranges::any_of(suffixes, [&](const char* suffix) { return endsIn(target, suffix); })) {
        checkPlaceOf(target);
        return true;
    }
    const QFileInfo place(QDir::cleanPath(target));
    const bool namesFolder = target.endsWith(u'/') || (!target.isEmpty() && place.suffix().isEmpty());
    if (place.exists() ? !place.isDir() : !namesFolder)
        throw InputError(shownPath(target), {}, refusal);
    return false;
}

void exportTables(const Arguments& arguments) {
    const QString target = arguments.operands()[1];
    const bool isFile =
        namesFile(target, {".xlsx", ".csv"}, Text::tr("the name must end in .xlsx or .csv, or be that of a folder"));
    const auto write = !isFile ? writeCsvFolder : endsIn(target, ".csv") ? writeCsv : writeXlsx;
    write(target, composed(arguments, exportCommand(), Purpose::Tables));
}

void statements(const Arguments& arguments) {
    const QString target = arguments.operands()[1];
    const bool isFile = namesFile(target, {".pdf"}, Text::tr("the name must end in .pdf, or be that of a folder"));
    useReadableNumbers();
    const Report all = composed(arguments, statementsCommand(), Purpose::Statements);
    if (isFile)
        return ui::writePdf(target, ui::ReportPages(all));
    makeFolder(target);
    for (const auto& [name, own] : separated(all))
        ui::writePdf(QDir(target).filePath(name), ui::ReportPages(own));
}

std::vector<Option> withSharedOptions(std::vector<Option> own) {
    own.insert(own.begin(),
               {
                   {"title", "TEXT", Text::tr("The title (default: the study's, or the file's name)")},
                   {"client", "TEXT", Text::tr("Whom it is for")},
                   {"author", "TEXT", Text::tr("Whom it is by")},
                   {"date", "TEXT", Text::tr("The date, as it is to be written (default: today)")},
                   {"households", "A,B", Text::tr("The buildings to show in detail (default: the first three)")},
                   {"without", "A,B", Text::tr("The chapters to leave out, such as site,method")},
                   {"threads", "N", Text::tr("Run this many households at once (default: one per core)")},
               });
    return own;
}

} // namespace

Command reportCommand() {
    return {"report",
            "STUDY OUT.pdf",
            {2},
            Text::tr("Write a report, computing what the project does not hold; a .zip takes the project too"),
            withSharedOptions({{"paper", "a4|letter", Text::tr("The size of the pages")},
                               {"logo", "FILE", Text::tr("A PNG, JPEG or SVG picture for the cover")}}),
            report};
}

Command statementsCommand() {
    return {"statements",
            "STUDY OUT",
            {2},
            Text::tr("Write a page for each member of the community, to one .pdf or to a folder"),
            {{"title", "TEXT", Text::tr("The community's name (default: the report's title)")},
             {"paper", "a4|letter", Text::tr("The size of the pages")},
             {"threads", "N", Text::tr("Run this many households at once (default: one per core)")}},
            statements};
}

Command exportCommand() {
    return {"export",
            "STUDY OUT",
            {2},
            Text::tr("Write the report's numbers to .xlsx, to .csv, or to a folder of CSV files"),
            withSharedOptions({}),
            exportTables};
}

} // namespace hearthplan::cli
