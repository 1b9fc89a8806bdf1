#pragma once

#include "model/field.h"

#include <QString>

namespace hearthplan::ui {

class Document;

/// The component that a form edits: a part of the study, or of all selected households at once. It reads as the
/// current household does.
class Subject {
public:
    enum class Root { Study, Households };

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

    /// Whether the selected households differ in this field, or in having this part.
    [[nodiscard]] bool differsIn(const Field& field) const;
    [[nodiscard]] bool differsIn(const Part& part) const;
    [[nodiscard]] bool isMany() const;

    /// These return why the change was refused, or nothing.
    [[nodiscard]] QString set(const Field& field, const std::optional<Value>& value, const QString& gesture = {}) const;
    /// To those that have no more than `held` of it.
    void addPart(const Part& part, int held = 0) const;
    /// Lays entries from a catalogue over a fresh component.
    void enter(const Record& entries, const QString& description) const;
    /// All of them, without an index.
    void removePart(const Part& part, std::optional<int> index = {}) const;

private:
    [[nodiscard]] Path pathIn(int household) const;
    [[nodiscard]] Path path() const;
    /// Leaves out households that lack the device.
    [[nodiscard]] std::vector<Path> paths() const;
    QString change(const std::function<void(Record&, const Path&)>& edit, const QString& description,
                   const std::string& key = {}, const QString& gesture = {}) const;

    Document* document_;
    Root root_;
    Path below_;
};

} // namespace hearthplan::ui
