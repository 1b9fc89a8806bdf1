#pragma once

#include "model/footprint.h"
#include "model/lines.h"
#include "model/series.h"

#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace hearthplan {

using Names = std::vector<std::string>;
using Value = std::variant<bool, double, std::string, Series, Footprint, Lines, Names>;

struct PathStep {
    std::string key;
    int index = 0;

    bool operator==(const PathStep&) const = default;
};

/// The way from a record down to one of its parts.
using Path = std::vector<PathStep>;

Path operator/(Path path, PathStep step);

/// What the user entered for one component, and for its parts. A study is the record at the top.
/// Whatever is not entered is assumed, by the field tables. Copies share their data until one is changed, so that a
/// snapshot for undo or for another thread costs nothing.
class Record {
public:
    using Values = std::map<std::string, Value, std::less<>>;
    using Parts = std::map<std::string, std::vector<Record>, std::less<>>;

    Record();
    Record(std::initializer_list<Values::value_type> values);

    [[nodiscard]] const Values& values() const;
    [[nodiscard]] const Value* find(std::string_view key) const;
    /// No value takes the entry away.
    void set(const std::string& key, std::optional<Value> value);

    [[nodiscard]] const Parts& allParts() const;
    [[nodiscard]] std::span<const Record> parts(std::string_view key) const;
    void setParts(const std::string& key, std::vector<Record> parts);
    void addPart(const std::string& key, Record part);
    void removePart(const std::string& key, int index);

    /// An empty record where the path leads nowhere.
    [[nodiscard]] Record at(std::span<const PathStep> path) const;
    [[nodiscard]] Record part(const std::string& key, int index = 0) const;
    /// Creates the parts on the way that are missing.
    void replace(std::span<const PathStep> path, Record record);

    /// This record, with `assumed` filling in key by key wherever nothing is entered.
    [[nodiscard]] Record over(const Record& assumed) const;

    /// The same on every machine for equal records.
    [[nodiscard]] std::uint64_t digest() const { return digestWithout({}); }
    [[nodiscard]] std::uint64_t digestWithout(std::string_view ignoredKey) const;
    /// True if neither has changed since one was copied from the other.
    [[nodiscard]] bool sharesDataWith(const Record& other) const { return data_ == other.data_; }
    bool operator==(const Record& other) const;

private:
    struct Data;
    Data& own();

    std::shared_ptr<Data> data_;
};

/// The number entered under `key`, or `fallback`.
inline double numberIn(const Record& record, std::string_view key, double fallback) {
    const double* number = std::get_if<double>(record.find(key));
    return number ? *number : fallback;
}

inline std::string wordsIn(const Record& record, std::string_view key, std::string_view fallback) {
    const std::string* words = std::get_if<std::string>(record.find(key));
    return words ? *words : std::string(fallback);
}

} // namespace hearthplan
