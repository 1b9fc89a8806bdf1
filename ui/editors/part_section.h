#pragma once

#include "ui/editors/subject.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QToolButton;
class QVBoxLayout;

namespace hearthplan::ui {

class ComponentForm;

/// A folding section of the inspector for one part, with a switch if the part is a device that may be absent.
class PartSection : public QWidget {
    Q_OBJECT

public:
    PartSection(Subject owner, const Part& part, QWidget* parent = nullptr);

    void refresh();
    void unfold();
    void addAtBottom(QWidget* widget);

private:
    void setPresent(bool present);
    void scrollIntoView();
    void matchForms(int count);
    [[nodiscard]] QWidget* makeItem(int index);
    [[nodiscard]] QString summary(int count) const;

    Subject owner_;
    const Part& part_;
    QToolButton* fold_;
    QLabel* summary_;
    QCheckBox* switch_ = nullptr;
    QWidget* add_ = nullptr;
    QWidget* body_;
    QVBoxLayout* items_;
    std::vector<std::pair<QWidget*, ComponentForm*>> forms_;
};

} // namespace hearthplan::ui
