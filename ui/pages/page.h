#pragma once

#include <QWidget>

namespace hearthplan::ui {

/// The middle of the window. It redraws once however many changes arrive together, and not at all while hidden.
class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    void invalidate();

    static constexpr QMargins pageMargins{16, 10, 16, 0};

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    void refreshIfDue();

    bool isDue_ = true;
};

} // namespace hearthplan::ui
