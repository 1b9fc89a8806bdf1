#pragma once

#include "ui/editors/field_editor.h"

class QMenu;
class QPushButton;

namespace hearthplan::ui {

/// Picks from the field's choices or from the study's households: any number for a list, or else one.
class NamesEditor : public FieldEditor {
public:
    NamesEditor(const Subject& subject, const Field& field, QWidget* parent);

private:
    void present(const std::optional<Value>& value, bool isEntered) override;
    void presentDiffering() override;
    void fillMenu();
    void addSelectionEntry();
    void toggle(const std::string& name);

    QPushButton* button_;
    QMenu* menu_;
    Names names_;
};

} // namespace hearthplan::ui
