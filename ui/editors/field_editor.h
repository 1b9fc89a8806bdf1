#pragma once

#include "ui/editors/subject.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace hearthplan::ui {

/// One row of a form: label, control and unit, and beneath them why a value was refused.
/// An assumed value is in grey italics; an entered one is upright.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// The editor that suits the kind of field.
    static FieldEditor* create(const Subject& subject, const Field& field, QWidget* parent);

    void refresh(const Record& entered, const Record& effective);

protected:
    FieldEditor(Subject subject, const Field& field, QWidget* parent);

    virtual void present(const std::optional<Value>& value, bool isEntered) = 0;

    /// For a selection of households that do not agree.
    virtual void presentDiffering() = 0;
    static QString differingText() { return tr("varies"); }

    /// `wide` lets it take the place of the unit too.
    void setControl(QWidget* control, bool wide);
    void addBeside(QWidget* widget);
    void addBeneath(QWidget* widget);

    /// No value goes back to the assumption.
    bool commit(const std::optional<Value>& value, const QString& gesture = {});
    void complain(const QString& message);
    void revert();

    void contextMenuEvent(QContextMenuEvent* event) override;

    [[nodiscard]] const Subject& subject() const { return subject_; }
    [[nodiscard]] const Field& field() const { return field_; }

private:
    Subject subject_;
    const Field& field_;
    QGridLayout* grid_;
    QLabel* label_;
    QLabel* unit_;
    QLabel* complaint_;
    QWidget* control_ = nullptr;
};

} // namespace hearthplan::ui
