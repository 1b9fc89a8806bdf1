#include "store/database.h"

#include <sqlite3.h>

namespace hearthplan {
namespace {

void check(int status) {
    if (status != SQLITE_OK && status != SQLITE_ROW && status != SQLITE_DONE)
        throw DatabaseError(sqlite3_errstr(status));
}

} // namespace

Statement::Statement(sqlite3* database, const char* sql) : handle_(nullptr, sqlite3_finalize) {
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(database, sql, -1, &statement, nullptr) != SQLITE_OK)
        throw DatabaseError(sqlite3_errmsg(database));
    handle_.reset(statement);
}

bool Statement::next() {
    const int status = sqlite3_step(handle_.get());
    check(status);
    if (status == SQLITE_DONE)
        sqlite3_reset(handle_.get());
    return status == SQLITE_ROW;
}

bool Statement::isNull(int column) const {
    return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}

qint64 Statement::integer(int column) const {
    return sqlite3_column_int64(handle_.get(), column);
}

double Statement::number(int column) const {
    return sqlite3_column_double(handle_.get(), column);
}

QByteArray Statement::bytes(int column) const {
    const auto* data = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
    return {data, sqlite3_column_bytes(handle_.get(), column)};
}

void Statement::bind(int position, qint64 value) {
    check(sqlite3_bind_int64(handle_.get(), position, value));
}

void Statement::bind(int position, double value) {
    check(sqlite3_bind_double(handle_.get(), position, value));
}

// No copy is made: run() steps the statement while its arguments are alive.
void Statement::bind(int position, std::string_view text) {
    check(sqlite3_bind_text64(handle_.get(), position, text.data(), text.size(), nullptr, SQLITE_UTF8));
}

void Statement::bind(int position, const QByteArray& blob) {
    check(sqlite3_bind_blob64(handle_.get(), position, blob.isEmpty() ? nullptr : blob.constData(), blob.size(),
                              nullptr));
}

Database::Database() : handle_(nullptr, sqlite3_close_v2) {
    sqlite3* database = nullptr;
    const int status = sqlite3_open(":memory:", &database);
    handle_.reset(database);
    check(status);
}

Database::Database(const QByteArray& file) : Database() {
    for (const int feature :
         {SQLITE_DBCONFIG_ENABLE_VIEW, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_TRUSTED_SCHEMA})
        check(sqlite3_db_config(handle_.get(), feature, 0, nullptr));
    auto* copy = static_cast<unsigned char*>(sqlite3_malloc64(file.size() + 1));
    check(copy ? SQLITE_OK : SQLITE_NOMEM);
    std::copy(file.begin(), file.end(), copy);
    check(sqlite3_deserialize(handle_.get(), "main", copy, file.size(), file.size(),
                              SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_RESIZEABLE));
}

void Database::upgrade(std::span<const char* const> steps) {
    qint64 version = 0;
    if (Statement row = prepare("PRAGMA user_version"); row.next())
        version = row.integer(0);
    if (version < 1)
        throw DatabaseError("it states no format");
    for (; version <= std::ssize(steps); ++version) {
        execute(steps[version - 1]);
        execute(("PRAGMA user_version = " + std::to_string(version + 1)).c_str());
    }
}

void Database::execute(const char* sql) {
    check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr));
}

QByteArray Database::toFile() const {
    sqlite3_int64 size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> bytes(sqlite3_serialize(handle_.get(), "main", &size, 0),
                                                                sqlite3_free);
    check(bytes ? SQLITE_OK : SQLITE_NOMEM);
    return {reinterpret_cast<const char*>(bytes.get()), static_cast<qsizetype>(size)};
}

} // namespace hearthplan
