#pragma once

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace hearthplan::ui {

/// The column on the right that scrolls, whatever it holds.
class Panel : public QScrollArea {
public:
    explicit Panel(QWidget* parent = nullptr);

    /// A hidden panel catches up when it is shown.
    void refreshIfSeen();

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QVBoxLayout& column() const { return *column_; }

private:
    QVBoxLayout* column_;
    QLabel* hint_;
};

/// A line across a panel, between its sections.
QWidget* makeRule(QWidget* parent = nullptr);

} // namespace hearthplan::ui
