#include "store/project.h"

#include "io/files.h"
#include "io/study_json.h"
#include "model/input_error.h"
#include "model/study.h"
#include "store/packing.h"
#include "store/stored_results.h"

#include <QFileInfo>

namespace hearthplan {
namespace {

constexpr qint64 applicationId = 0x48525448; // "HRTH"
constexpr qint64 schemaVersion = 1;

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

Project readDatabase(QByteArray file) {
    const Database database(std::move(file));
    if (firstRow(database, "PRAGMA application_id").integer(0) != applicationId)
        throw InputError("", {}, Text::tr("is an SQLite database, but not a Hearthplan project"));
    if (const qint64 version = firstRow(database, "PRAGMA user_version").integer(0); version > schemaVersion) {
        throw InputError("", {},
                         Text::tr("was saved by a newer Hearthplan, in format %1; this one reads up to format %2")
                             .arg(static_cast<double>(version))
                             .arg(schemaVersion));
    }

    StudySources sources;
    for (Statement row = database.prepare("SELECT name, numbers FROM series"); row.next();) {
        const std::string name = row.bytes(0).toStdString();
        sources.series[name] = std::make_shared<SeriesData>(name, unpack(row.bytes(1)));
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
                      "; PRAGMA user_version = " + std::to_string(schemaVersion))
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

} // namespace

bool isProjectPath(const QString& path) {
    return path.endsWith(QLatin1String(".hearth"), Qt::CaseInsensitive);
}

Project openProject(const QString& path) {
    try {
        QByteArray file = readFile(path);
        if (file.isEmpty())
            throw InputError("", {}, Text::tr("is empty"));
        if (file.startsWith("SQLite format 3"))
            return readDatabase(std::move(file));
        if (isProjectPath(path))
            throw InputError("", {}, Text::tr("is not a Hearthplan project"));
        return {parseStudy(decodeText(file), {QFileInfo(path).path()})};
    } catch (const DatabaseError& error) {
        throw InputError(shownPath(path), {}, Text::tr("is damaged: %1").arg(error.what()));
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    }
}

void saveProject(const QString& path, const Project& project) {
    try {
        writeFile(path, isProjectPath(path) ? toDatabase(project) : studyToJson(project.study));
    } catch (const DatabaseError& error) {
        throw OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(error.what()));
    }
}

} // namespace hearthplan
