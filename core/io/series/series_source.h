#pragma once

#include "io/series/time_series.h"

#include <memory>

namespace hearthplan {

/// A file of prices or meter values (delimited text, XLSX or JSON), parsed once and read under any options.
/// Copies share the parsed file, and any thread may read it.
class SeriesSource {
public:
    /// Both throw InputError.
    static SeriesSource fromFile(const QString& path);
    static SeriesSource fromText(const QString& text, const QString& name);

    /// Throws SeriesQuestion where an option has to settle a doubt, and InputError where none can.
    [[nodiscard]] TimeSeries read(SeriesKind kind, const SeriesOptions& options = {}) const;

    /// Without its folder.
    [[nodiscard]] QString name() const;
    /// The first rows as they stand in the file, titles and all.
    [[nodiscard]] std::vector<TextTable::Row> firstRows(const SeriesOptions& options = {}) const;

private:
    struct Content;
    friend std::optional<SeriesKind> likelyKind(const SeriesSource& source);

    explicit SeriesSource(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

    std::shared_ptr<const Content> content_;
};

/// By the units in the file, or else by its words. None if it holds no series, or speaks for neither kind.
std::optional<SeriesKind> likelyKind(const SeriesSource& source);

} // namespace hearthplan
