#pragma once

#include "ui/editors/field_editor.h"

class QLineEdit;
class QSlider;

namespace hearthplan::ui {

/// For words, numbers and series. Emptying it goes back to the assumption; the arrow keys step a number.
class TypedEditor : public FieldEditor {
    Q_OBJECT

public:
    TypedEditor(const Subject& subject, const Field& field, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void present(const std::optional<Value>& value, bool isEntered) override;
    void presentDiffering() override;
    void addSlider();
    void addSeriesButton();
    void commitText();
    void commitNumber(double number, const QString& gesture = {});
    void step(int direction);

    QLineEdit* line_;
    QSlider* slider_ = nullptr;
    double sliderStep_ = 1;
    std::optional<double> number_;
    QString gesture_;
};

} // namespace hearthplan::ui
