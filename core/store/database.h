#pragma once

#include <QByteArray>

#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace hearthplan {

class DatabaseError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class Statement {
public:
    /// Binds the values to the statement's question marks and runs it. An empty QByteArray is NULL.
    template <class... Values>
    void run(const Values&... values) {
        int position = 0;
        (bind(++position, values), ...);
        next();
    }

    /// Moves to the next row. After the last, the statement can be run again.
    bool next();
    [[nodiscard]] bool isNull(int column) const;
    [[nodiscard]] qint64 integer(int column) const;
    [[nodiscard]] double number(int column) const;
    [[nodiscard]] QByteArray bytes(int column) const;

private:
    friend class Database;
    Statement(sqlite3* database, const char* sql);

    void bind(int position, qint64 value);
    void bind(int position, double value);
    void bind(int position, std::string_view text);
    void bind(int position, const QByteArray& blob);

    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

/// An SQLite database in memory. Files are read and written whole, so none is ever locked or left half changed.
/// Everything throws DatabaseError.
class Database {
public:
    Database();
    /// Wary of a file from someone else: its views and triggers do not run.
    explicit Database(const QByteArray& file);

    void execute(const char* sql);
    /// Runs those of the `steps` that a file of its `user_version` lacks. The first leads from version 1 to 2.
    void upgrade(std::span<const char* const> steps);
    [[nodiscard]] Statement prepare(const char* sql) const { return {handle_.get(), sql}; }
    [[nodiscard]] QByteArray toFile() const;

private:
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

} // namespace hearthplan
