#include "io/series/json_table.h"

#include "io/json.h"
#include "io/series/stamp.h"

#include <algorithm>

namespace hearthplan::series {
namespace {

struct Frame {
    QStringList names;
    std::vector<QStringList> rows;

    /// Below the rows so far, matching columns by name.
    void append(const Frame& other) {
        QList<qsizetype> columns;
        for (const QString& name : other.names) {
            if (!names.contains(name))
                names.append(name);
            columns.append(names.indexOf(name));
        }
        for (const QStringList& row : other.rows) {
            QStringList& cells = rows.emplace_back(names.size());
            for (qsizetype column = 0; column < row.size(); ++column)
                cells[columns[column]] = row[column];
        }
    }

    /// Beside the columns so far. A single row stands beside every row.
    void join(const Frame& other, const QString& key) {
        rows.resize(std::max(rows.size(), other.rows.size()));
        for (std::size_t row = 0; row < rows.size(); ++row) {
            rows[row].resize(names.size());
            rows[row].append(other.rows[other.rows.size() == 1 ? 0 : row]);
        }
        for (const QString& name : other.names)
            names.append(name.isEmpty() ? key : key.isEmpty() || other.rows.size() > 1 ? name : key + u' ' + name);
    }
};

QString cellOf(const Json& value) {
    if (value.is_string())
        return QString::fromStdString(value.get<std::string>()).trimmed();
    return value.is_number() ? unmistakableNumber(value.get<double>()) : QString();
}

bool isDated(const std::string& key) {
    return parseStamp(QString::fromStdString(key)) || parseStamp(QString::fromStdString(key), Notation::Epoch);
}

class Flattener {
public:
    std::vector<TextTable::Row> titles;

    /// `isRepeated` inside a list, where single values belong to their rows and not to the whole.
    Frame flatten(const Json& value, bool isRepeated) {
        if (value.is_array())
            return flattenList(value);
        if (!value.is_object())
            return {{QString()}, {{cellOf(value)}}};
        if (value.empty() || !isDated(value.begin().key()))
            return flattenObject(value, isRepeated);
        Frame all;
        for (const auto& [key, item] : value.items())
            all.append(labelled(flatten(item, true), isRepeated ? "time" : "date", QString::fromStdString(key)));
        return all;
    }

private:
    static Frame labelled(const Frame& frame, const QString& name, const QString& label) {
        Frame result{{name}, std::vector<QStringList>(frame.rows.size(), {label})};
        result.join(frame, {});
        return result;
    }

    Frame flattenList(const Json& list) {
        Frame all;
        for (const Json& item : list) {
            if (!item.is_array() || !std::ranges::all_of(item, &Json::is_primitive)) {
                all.append(flatten(item, true));
                continue;
            }
            Frame tuple{{}, {QStringList()}};
            for (const Json& cell : item) {
                tuple.names.append(QStringLiteral("[%1]").arg(tuple.names.size()));
                tuple.rows[0].append(cellOf(cell));
            }
            all.append(tuple);
        }
        return all;
    }

    Frame flattenObject(const Json& object, bool isRepeated) {
        std::vector<std::pair<QString, Frame>> members;
        const auto addMember = [&](const QString& key, Frame frame) {
            // Lists of like objects, such as "today" and "tomorrow", are parts of one table.
            const auto twin = std::ranges::find_if(members, [&](const auto& member) {
                return frame.names.size() > 1 && frame.rows.size() > 1 &&
                       member.second.names.mid(member.first.isNull() ? 1 : 0) == frame.names;
            });
            if (twin == members.end()) {
                members.emplace_back(key, std::move(frame));
                return;
            }
            if (!twin->first.isNull())
                *twin = {QString(), labelled(twin->second, "series", twin->first)};
            twin->second.append(labelled(frame, "series", key));
        };
        for (const auto& [key, item] : object.items()) {
            const QString name = QString::fromStdString(key);
            // A day's values beside its date: a column for each.
            if (isRepeated && object.size() > 1 && item.is_array() && item.size() <= 100 && !item.empty() &&
                std::ranges::all_of(item, &Json::is_primitive) && std::ranges::count_if(object, &Json::is_array) == 1)
                addMember(name, flattenList(Json::array({item})));
            else
                addMember(name, flatten(item, isRepeated));
        }
        std::size_t longest = 0;
        for (const auto& [key, frame] : members)
            longest = std::max(longest, frame.rows.size());
        Frame all{{}, std::vector<QStringList>(longest)};
        for (const auto& [key, frame] : members) {
            if (frame.rows.size() == 1 && longest > 1 && !isRepeated) {
                for (qsizetype column = 0; column < frame.rows[0].size(); ++column)
                    titles.push_back(
                        {0, {key + u' ' + frame.names[column] + QLatin1String(": ") + frame.rows[0][column]}});
            } else if (!frame.rows.empty() && (frame.rows.size() == longest || frame.rows.size() == 1)) {
                all.join(frame, key);
            }
        }
        return all;
    }
};

} // namespace

TextTable tableOfJson(const QString& text) {
    Flattener flattener;
    const Frame frame = flattener.flatten(parseJson(text), false);
    TextTable table{std::move(flattener.titles), u'\t'};
    table.rows.push_back({0, frame.names});
    int place = 0;
    for (const QStringList& cells : frame.rows)
        table.rows.push_back({++place, cells});
    return table;
}

} // namespace hearthplan::series
