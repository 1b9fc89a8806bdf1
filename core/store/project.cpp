#include "store/project.h"

#include "io/files.h"
#include "io/study_json.h"
#include "io/zip.h"
#include "model/input_error.h"
#include "model/study.h"
#include "store/packing.h"
#include "store/project_lock.h"
#include "store/stored_results.h"

#include <QFileInfo>

namespace hearthplan {
namespace {

constexpr qint64 applicationId = 0x48525448; // "HRTH"
/// The SQL that leads from each format to the next, run on the copy in memory.
constexpr std::array<const char*, projectFormat - 1> upgrades{};
constexpr qint64 largestBundledMb = 1024;
constexpr std::size_t mostSeriesValues = 64U << 20U;

constexpr const char* tables = R"(
    CREATE TABLE study (json TEXT NOT NULL);
    CREATE TABLE series (name TEXT PRIMARY KEY, numbers BLOB NOT NULL);
)";

Statement firstRow(const Database& database, const char* sql) {
    Statement statement = database.prepare(sql);
    if (!statement.next())
        throw DatabaseError("a table is empty");
    return statement;
}

Project readDatabase(const QByteArray& file) {
    Database database(file);
    if (firstRow(database, "PRAGMA application_id").integer(0) != applicationId)
        throw InputError("", {}, Text::tr("is an SQLite database, but not a Hearthplan project"));
    if (const qint64 version = firstRow(database, "PRAGMA user_version").integer(0); version > projectFormat) {
        throw InputError("", {},
                         Text::tr("was saved by a newer Hearthplan, in format %1; this one reads up to format %2")
                             .arg(static_cast<double>(version))
                             .arg(projectFormat));
    }

    database.upgrade(upgrades);
    StudySources sources;
    std::size_t valueCount = 0;
    for (Statement row = database.prepare("SELECT name, numbers FROM series"); row.next();) {
        const std::string name = row.bytes(0).toStdString();
        sources.series[name] = std::make_shared<SeriesData>(name, unpack(row.bytes(1)));
        if ((valueCount += sources.series[name]->values().size()) > mostSeriesValues)
            throw InputError("", {}, Text::tr("unpacks to more than %1 MB").arg(8 * (mostSeriesValues >> 20U)));
    }
    Project project{
        parseStudy(QString::fromUtf8(firstRow(database, "SELECT json FROM study").bytes(0)), std::move(sources))};
    try {
        project.results = readResults(database, timeOf(project.study));
        project.figures = readFigures(database);
    } catch (const DatabaseError&) {
        // Damaged results are no reason to withhold sound inputs, from which they are computed again.
        project.results.clear();
    }
    return project;
}

QByteArray toDatabase(const Project& project) {
    Database database;
    database.execute(("PRAGMA application_id = " + std::to_string(applicationId) +
                      "; PRAGMA user_version = " + std::to_string(projectFormat))
                         .c_str());
    database.execute("BEGIN");
    database.execute(tables);
    SeriesShelf series;
    database.prepare("INSERT INTO study VALUES (?)")
        .run(std::string_view(studyToJson(project.study, series).toStdString()));
    Statement insert = database.prepare("INSERT INTO series VALUES (?, ?)");
    for (const auto& [name, data] : series)
        insert.run(std::string_view(name), pack(data->values()));
    writeResults(database, project.results);
    writeFigures(database, project.figures);
    database.execute("COMMIT");
    return database.toFile();
}

OutputError unwritable(const QString& path, const Text& cause) {
    return OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(cause));
}

QByteArray toFile(const QString& path, const Project& project) {
    try {
        return toDatabase(project);
    } catch (const DatabaseError& error) {
        throw unwritable(path, Text::verbatim(error.what()));
    }
}

} // namespace

bool isProjectPath(const QString& path) {
    return path.endsWith(QLatin1String(".hearth"), Qt::CaseInsensitive);
}

Project openProject(const QString& path) {
    try {
        QByteArray file = readFile(path);
        if (const QStringList names = zipEntriesEndingIn(file, QStringLiteral(".hearth")); names.size() == 1)
            file = unzipped(file, names.front(), largestBundledMb);
        else if (file.startsWith("PK"))
            throw InputError(
                "", {},
                names.isEmpty()
                    ? Text::tr("is damaged, or holds no project")
                    : Text::tr("must hold one project, but holds %1").arg(static_cast<double>(names.size())));
        if (file.isEmpty())
            throw InputError("", {}, Text::tr("is empty"));
        if (file.startsWith("SQLite format 3"))
            return readDatabase(file);
        if (isProjectPath(path) || path.endsWith(QLatin1String(".zip"), Qt::CaseInsensitive))
            throw InputError("", {}, Text::tr("is not a Hearthplan project"));
        return {parseStudy(decodeText(file), {QFileInfo(path).path()})};
    } catch (const DatabaseError& error) {
        throw InputError(shownPath(path), {}, Text::tr("is damaged (SQLite says: %1)").arg(error.what()));
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    }
}

void saveProject(const QString& path, const Project& project) {
    if (const Text rival = ProjectLock::rivalFor(path); !rival.empty())
        throw unwritable(path, rival);
    writeFile(path, isProjectPath(path) ? toFile(path, project) : studyToJson(project.study));
}

void saveBundle(const QString& path, const Project& project, const QByteArray& pdf) {
    const QString stem = QFileInfo(path).completeBaseName();
    const std::optional<QByteArray> zip =
        zipped({{stem + QLatin1String(".hearth"), toFile(path, project)}, {stem + QLatin1String(".pdf"), pdf}});
    if (!zip)
        throw unwritable(path, Text::tr("it cannot be packed"));
    writeFile(path, *zip);
}

bool isBundle(const QByteArray& bytes) {
    return !zipEntriesEndingIn(bytes, QStringLiteral(".hearth")).isEmpty();
}

} // namespace hearthplan
