#pragma once

#include "ui/editors/subject.h"

#include <QScrollArea>

class QVBoxLayout;

namespace hearthplan::ui {

class ComponentForm;
class PartSection;

/// The panel on the right: a component's own fields, and a section for each of the named parts.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    Inspector(const Subject& subject, const std::vector<std::string>& partKeys, QWidget* parent = nullptr);

    void addAtTop(QWidget* widget);
    void unfoldAll();

private:
    void refresh();

    Subject subject_;
    QVBoxLayout* layout_;
    ComponentForm* own_;
    std::vector<PartSection*> sections_;
};

} // namespace hearthplan::ui
