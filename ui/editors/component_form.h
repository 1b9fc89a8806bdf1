#pragma once

#include "ui/editors/subject.h"

#include <QWidget>

class QToolButton;
class QVBoxLayout;

namespace hearthplan::ui {

class FieldEditor;

/// The fields of one component, made from its table: the common ones first, the rest folded under "More".
class ComponentForm : public QWidget {
    Q_OBJECT

public:
    /// With `withParts` false, the component's parts are left to someone else.
    ComponentForm(Subject subject, bool withParts, QWidget* parent = nullptr);

    void refresh();

private:
    void addEntries(bool advanced);
    void showMore(bool more);

    Subject subject_;
    bool withParts_;
    QVBoxLayout* layout_;
    QToolButton* moreButton_ = nullptr;
    QWidget* more_ = nullptr;
    std::vector<std::pair<const Field*, FieldEditor*>> editors_;
    std::vector<ComponentForm*> parts_;
};

/// A flat button with an arrow that shows whether it is checked.
QToolButton* makeFoldButton(const QString& text, QWidget* parent);

} // namespace hearthplan::ui
