#pragma once

#include "model/text.h"

#include <QHash>
#include <QStringList>

#include <optional>
#include <vector>

namespace hearthplan::geodata {

/// In a file's own coordinates, or longitude and latitude once it is placed.
struct Vertex {
    double x = 0;
    double y = 0;
    double z = 0;
};

using Ring = std::vector<Vertex>;
using Face = std::vector<Ring>; ///< the outer ring, then its holes
using Shape = std::vector<Face>;

/// How a feature's faces make up its outline.
enum class Assembly {
    Parts,       ///< they should lie apart
    Surfaces,    ///< of a 3D model, so they may touch and overlap
    NestedRings, ///< one ring each; a ring inside another is a hole in it
};

/// What a reader found, before anything is checked or understood.
struct RawFeature {
    Text place; ///< where it stands in the file
    Shape shape;
    Assembly assembly = Assembly::Parts;
    std::optional<Vertex> position; ///< of a feature that is a point
    Text fault;                     ///< why it cannot be a building
    std::vector<std::pair<int, QString>> values;
    std::vector<Ring> lines;

    /// Empty where it has none.
    [[nodiscard]] QString value(int column) const {
        for (const auto& [index, text] : values) {
            if (index == column)
                return text;
        }
        return {};
    }
};

class RawLayer {
public:
    std::vector<RawFeature> features;
    QString crs;                  ///< as the file states it
    bool isLatitudeFirst = false; ///< if the coordinates are degrees
    std::vector<Text> notes;
    std::vector<std::pair<QString, Ring>> highways; ///< of OpenStreetMap, each with its kind

    [[nodiscard]] const QStringList& columns() const { return columns_; }
    /// -1 if there is none of that name.
    [[nodiscard]] int find(const QString& name) const { return indices_.value(name, -1); }

    /// Adds the column if it is new.
    int column(const QString& name) {
        if (const int known = find(name); known >= 0)
            return known;
        columns_.append(name);
        return indices_[name] = static_cast<int>(columns_.size()) - 1;
    }

    void set(RawFeature& feature, const QString& name, const QString& value) {
        const int index = column(name);
        if (QString trimmed = value.trimmed(); !trimmed.isEmpty())
            feature.values.emplace_back(index, std::move(trimmed));
    }

private:
    QStringList columns_;
    QHash<QString, int> indices_;
};

} // namespace hearthplan::geodata
