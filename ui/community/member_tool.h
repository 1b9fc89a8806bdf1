#pragma once

#include "ui/map/tools/map_tool.h"

namespace hearthplan::ui {

/// A click lets a building join the community or leave it, and a box does so for all that it touches.
class MemberTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(MemberTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override { pressed_ = pointed_ = pointer; }
    void move(const Pointer& pointer) override { pointed_ = pointer; }
    void release(const Pointer& pointer) override;
    [[nodiscard]] bool isBusy() const override { return pressed_.has_value(); }
    void abandon() override { pressed_.reset(); }
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

private:
    [[nodiscard]] QRectF box() const { return QRectF(pressed_->metres, pointed_->metres).normalized(); }

    std::optional<Pointer> pressed_;
    std::optional<Pointer> pointed_;
};

} // namespace hearthplan::ui
