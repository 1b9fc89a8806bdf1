#pragma once

#include "ui/map/tools/map_tool.h"

namespace hearthplan::ui {

/// Draws a street, point by point.
class StreetTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(StreetTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override {}
    bool doubleClick(const Pointer& pointer) override;
    bool key(const QKeyEvent& event) override;
    [[nodiscard]] bool isBusy() const override { return !points_.isEmpty(); }
    void abandon() override { points_.clear(); }
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;

private:
    void finish();

    QPolygonF points_;
    std::optional<QPointF> next_;
};

/// A click takes away the street under it, and a box all that it touches.
class StreetEraser : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(StreetEraser)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override { pressed_ = pointed_ = pointer; }
    void move(const Pointer& pointer) override { pointed_ = pointer; }
    void release(const Pointer& pointer) override;
    [[nodiscard]] bool isBusy() const override { return pressed_.has_value(); }
    void abandon() override { pressed_.reset(); }
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;

private:
    std::optional<Pointer> pressed_;
    std::optional<Pointer> pointed_;
};

class PlantTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(PlantTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& /*pointer*/) override {}
    void release(const Pointer& /*pointer*/) override {}
    [[nodiscard]] bool isBusy() const override { return false; }
    void abandon() override {}
    void paint(QPainter& /*painter*/) const override {}
    [[nodiscard]] QString hint() const override;
};

} // namespace hearthplan::ui
