#pragma once

#include <QToolButton>

namespace hearthplan::ui {

/// A text button without a frame, tinted with the accent when checked. It looks the same in every widget style.
class FlatButton : public QToolButton {
public:
    FlatButton(const QString& text, const QString& description, QWidget* parent);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace hearthplan::ui
