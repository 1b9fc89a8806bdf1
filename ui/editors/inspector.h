#pragma once

#include "ui/editors/panel.h"
#include "ui/editors/subject.h"

namespace hearthplan::ui {

class ComponentForm;
class PartSection;

/// The panel on the right: a component's own fields, and a section for each of the named parts.
class Inspector : public Panel {
    Q_OBJECT

public:
    Inspector(const Subject& subject, const std::vector<std::string>& partKeys, QWidget* parent = nullptr);

    /// Throws std::out_of_range.
    [[nodiscard]] PartSection& section(const std::string& key) const { return *sections_.at(key); }

protected:
    void refresh() override;
    void addAtTop(QWidget* widget);
    [[nodiscard]] ComponentForm& ownForm() const { return *own_; }

private:
    Subject subject_;
    ComponentForm* own_;
    std::map<std::string, PartSection*> sections_;
};

} // namespace hearthplan::ui
