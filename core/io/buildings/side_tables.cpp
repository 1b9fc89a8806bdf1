#include "io/buildings/column_names.h"
#include "io/buildings/source.h"

#include <algorithm>

namespace hearthplan::geodata {
namespace {

using RowsByKey = QHash<QString, std::size_t>;

/// Empty if a value stands twice.
RowsByKey indexBy(const RawLayer& layer, int column) {
    RowsByKey rows;
    for (std::size_t row = 0; row < layer.features.size(); ++row) {
        const QString key = layer.features[row].value(column);
        if (rows.contains(key))
            return {};
        if (!key.isEmpty())
            rows.insert(key, row);
    }
    return rows;
}

/// Nearly all keys of one side are on the other. Numbers meet by chance, so of them it is asked of both sides.
bool fit(const RowsByKey& features, const RowsByKey& rows) {
    qsizetype shared = 0;
    bool areNumbers = true;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        shared += features.contains(row.key()) ? 1 : 0;
        areNumbers = areNumbers && row.key().size() < 6 && row.key().toInt() != 0;
    }
    const qsizetype wanted =
        areNumbers ? std::max(features.size(), rows.size()) : std::min(features.size(), rows.size());
    return shared > 0 && 10 * shared >= 9 * wanted;
}

/// The name of the key, if the table was joined.
QString join(RawLayer& layer, const QStringList& ownColumns, const RawLayer& table, const QString& tableName) {
    for (const QString& keyName : ownColumns) {
        const auto key =
            std::ranges::find(table.columns(), folded(keyName), [](const QString& name) { return folded(name); });
        // These only count the rows.
        if (key == table.columns().end() || QStringList{"fid", "objectid", "ogcfid"}.contains(folded(keyName)))
            continue;
        const RowsByKey rows = indexBy(table, table.find(*key));
        const RowsByKey features = indexBy(layer, layer.find(keyName));
        if (!fit(features, rows))
            continue;
        for (RawFeature& feature : layer.features) {
            const auto row = rows.find(feature.value(layer.find(keyName)));
            if (row == rows.end())
                continue;
            for (const auto& [column, value] : table.features[*row].values) {
                if (table.columns()[column] != *key)
                    layer.set(feature, QStringLiteral("%1 (%2)").arg(table.columns()[column], tableName), value);
            }
        }
        return keyName;
    }
    return {};
}

} // namespace

void joinSideTables(RawLayer& layer, const Source& source) {
    const QStringList ownColumns = layer.columns();
    std::map<QString, QStringList> joinedByKey;
    for (const SourceLayer& table : source.layers) {
        if (table.entry.kind != LayerKind::Table)
            continue;
        try {
            if (const QString key = join(layer, ownColumns, table.read(), table.entry.name); !key.isEmpty())
                joinedByKey[key].append(table.entry.name);
        } catch (const std::runtime_error&) {
            layer.notes.push_back(Text::tr("The table \"%1\" cannot be read.").arg(table.entry.name.toStdString()));
        }
    }
    for (const auto& [key, tables] : joinedByKey) {
        layer.notes.push_back(
            Text::tr("Tables joined on \"%1\": %2.").arg(key.toStdString()).arg(tables.join(u", ").toStdString()));
    }
}

} // namespace hearthplan::geodata
