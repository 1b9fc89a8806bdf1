#pragma once

#include "study/hour/schematic.h"

#include <QWidget>

namespace hearthplan::ui {

/// The house under the rules beside the house under SEMS, with arrows on one scale.
class HouseView : public QWidget {
    Q_OBJECT

public:
    explicit HouseView(QWidget* parent = nullptr);

    /// Either may still be missing.
    void setSchematics(std::optional<Schematic> simulation, std::optional<Schematic> sems);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::array<std::optional<Schematic>, 2> schematics_;
};

} // namespace hearthplan::ui
