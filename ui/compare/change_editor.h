#pragma once

#include "ui/editors/subject.h"

#include <QWidget>

#include <optional>

class QMenu;

namespace hearthplan::ui {

class ComponentForm;
class PartSection;

/// The fields of one scenario, option or component, and a section for each part that it may change.
class ChangeEditor : public QWidget {
public:
    explicit ChangeEditor(Document& document, QWidget* parent = nullptr);

    /// Shows the part of the study at `path` as it is now, or nothing.
    void present(const std::optional<Path>& path);

private:
    void build(const Path& path);

    Document& document_;
    std::optional<Path> path_;
    QWidget* body_ = nullptr;
    ComponentForm* form_ = nullptr;
    std::vector<PartSection*> sections_;
};

/// Fills a menu with what is usually tried on the current household. `take` gets the group's name and the change.
void addTypicalMeasures(QMenu& menu, const Document& document,
                        const std::function<void(const QString&, const Record&)>& take);

} // namespace hearthplan::ui
