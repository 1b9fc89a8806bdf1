#pragma once

#include "ui/map/tools/snapping.h"

namespace hearthplan::ui {

/// Selects by click or box, and moves and turns the selection.
class SelectTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::SelectTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    [[nodiscard]] bool isBusy() const override { return gesture_ != Gesture::None; }
    void abandon() override { gesture_ = Gesture::None; }
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }

    /// Where the selection is taken hold of to turn it.
    [[nodiscard]] std::optional<QPointF> turningHandle() const;

private:
    enum class Gesture { None, Click, Box, Move, Turn };

    void followMove(const Pointer& pointer);
    void followTurn(const Pointer& pointer);
    void pick(const Selection& found, bool adds);

    Gesture gesture_ = Gesture::None;
    Pointer pressed_;
    QPointF pointed_;
    int hit_ = -1;
    QTransform transform_;
    double angleDeg_ = 0;
};

/// The study with the selected outlines moved by `transform`, in the viewport's metres.
Record withMovedOutlines(const Study& study, const Selection& selection, const Viewport& viewport,
                         const QTransform& transform);

} // namespace hearthplan::ui
