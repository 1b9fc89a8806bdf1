#pragma once

#include "ui/map/tools/snapping.h"

namespace hearthplan::ui {

/// Places corners one by one, by click or typed length. What kind of figure they make is up to the subclass.
class DrawTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::DrawTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override {}
    bool key(const QKeyEvent& event) override;
    [[nodiscard]] bool isBusy() const override { return !corners_.isEmpty(); }
    void abandon() override;
    void paint(QPainter& painter) const override;

protected:
    [[nodiscard]] const QPolygonF& corners() const { return corners_; }
    /// Where the next corner would go.
    [[nodiscard]] QPointF next() const;

    /// Where a corner may go that is wanted at `point`.
    [[nodiscard]] virtual QPointF constrained(QPointF point) const { return point; }
    /// The figure, if the next corner were its last.
    [[nodiscard]] virtual QPolygonF preview() const = 0;
    virtual void cornerAdded() = 0;
    virtual void enterPressed() {}

    [[nodiscard]] Outline outlineOf(const QPolygonF& ring) const;
    void addBuilding(const QPolygonF& ring);

private:
    void addCorner();

    QPolygonF corners_;
    std::optional<Snap> snapped_;
    QString typed_;
};

/// A side and then the depth, at any angle; or one drag, along the axes.
class RectangleTool : public DrawTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::RectangleTool)

public:
    using DrawTool::DrawTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    [[nodiscard]] QString hint() const override;

private:
    [[nodiscard]] QPointF constrained(QPointF point) const override;
    [[nodiscard]] QPolygonF preview() const override;
    void cornerAdded() override;

    std::optional<Pointer> pressed_;
    bool isDragging_ = false;
};

class PolygonTool : public DrawTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::PolygonTool)

public:
    using DrawTool::DrawTool;

    bool doubleClick(const Pointer& pointer) override;
    [[nodiscard]] QString hint() const override;

protected:
    virtual void use(const QPolygonF& ring) { addBuilding(ring); }

private:
    [[nodiscard]] QPolygonF preview() const override;
    void cornerAdded() override;
    void enterPressed() override;
};

/// Takes a polygon out of the buildings under it: a courtyard, or a notch.
class CutTool : public PolygonTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::CutTool)

public:
    using PolygonTool::PolygonTool;

    [[nodiscard]] QString hint() const override;

private:
    void use(const QPolygonF& ring) override;
};

} // namespace hearthplan::ui
