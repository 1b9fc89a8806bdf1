#pragma once

#include "ui/editors/subject.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace hearthplan::ui {

class ComponentForm;

/// A folding section for the study's costs, one technology at a time.
class CostsSection : public QWidget {
public:
    explicit CostsSection(Document& document, QWidget* parent = nullptr);

    void refresh();

private:
    Subject costs_;
    QToolButton* fold_;
    QWidget* body_;
    ComponentForm* general_;
    QComboBox* technologies_;
    QLabel* help_;
    ComponentForm* form_ = nullptr;
    int shown_ = -1;
};

} // namespace hearthplan::ui
