#pragma once

#include "ui/map/tools/snapping.h"

namespace hearthplan::ui {

/// Moves, adds and deletes the corners of the current building.
class CornerTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::CornerTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    [[nodiscard]] bool isBusy() const override { return held_.has_value(); }
    void abandon() override { held_.reset(); }
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;

private:
    struct Corner {
        std::size_t ring;
        qsizetype index;
        bool isNew; ///< in the middle of the wall that ends at `index`
    };

    /// Null unless exactly one building is selected.
    [[nodiscard]] const MapScene::Shape* shape() const;
    [[nodiscard]] std::optional<Corner> cornerAt(QPointF point) const;
    /// Changes one ring, and drops a courtyard or a part that has too few corners left.
    void change(std::size_t ring, const std::function<void(GeoRing&)>& edit, const QString& description);

    std::optional<Corner> held_;
    Pointer pressed_;
    std::optional<Snap> snapped_; ///< once the corner has moved
};

} // namespace hearthplan::ui
