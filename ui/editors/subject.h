#pragma once

#include "model/field.h"

#include <QString>

namespace hearthplan::ui {

class Document;

/// The component that a form edits: a part of the study, or of whichever household is current.
class Subject {
public:
    enum class Root { Study, CurrentHousehold };

    Subject(Document& document, Root root, Path below = {});
    [[nodiscard]] Subject part(const std::string& key, int index = 0) const;

    [[nodiscard]] Document& document() const { return *document_; }
    [[nodiscard]] const Component& component() const;
    /// Its keys, joined by dots, such as "battery"; it names widgets for tests and assistive tools.
    [[nodiscard]] QString nameOf(const std::string& key) const;

    [[nodiscard]] bool exists() const;
    [[nodiscard]] Record entered() const;
    /// With what it inherits.
    [[nodiscard]] Record effective() const;

    /// These return why the change was refused, or nothing.
    [[nodiscard]] QString set(const Field& field, const std::optional<Value>& value, const QString& gesture = {}) const;
    void addPart(const Part& part) const;
    /// All of them, without an index.
    void removePart(const Part& part, std::optional<int> index = {}) const;

private:
    [[nodiscard]] Path path() const;
    QString replace(const Record& record, const QString& description, const std::string& key = {},
                    const QString& gesture = {}) const;

    Document* document_;
    Root root_;
    Path below_;
};

} // namespace hearthplan::ui
