#pragma once

#include "ui/map/map_view.h"

#include <QCoreApplication>

class QKeyEvent;
class QPainter;

namespace hearthplan::ui {

struct Pointer {
    QPointF metres;
    QPointF screen;
    Qt::KeyboardModifiers modifiers;

    /// Farther from where it was pressed than a hand shakes.
    [[nodiscard]] bool hasLeft(const Pointer& pressed) const { return (screen - pressed.screen).manhattanLength() > 5; }
};

/// What the left button and the keys do on the map.
class MapTool {
public:
    explicit MapTool(MapView& view) : view_(view) {}
    virtual ~MapTool() = default;
    MapTool(const MapTool&) = delete;
    MapTool& operator=(const MapTool&) = delete;

    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// These return whether the tool has used it.
    virtual bool doubleClick(const Pointer& /*pointer*/) { return false; }
    virtual bool key(const QKeyEvent& /*event*/) { return false; }

    /// In the middle of a gesture, which abandon() drops.
    [[nodiscard]] virtual bool isBusy() const = 0;
    virtual void abandon() = 0;

    virtual void paint(QPainter& painter) const = 0;
    [[nodiscard]] virtual QString hint() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }

protected:
    [[nodiscard]] MapView& view() const { return view_; }
    [[nodiscard]] const Viewport& viewport() const { return view_.viewport(); }
    [[nodiscard]] Document& document() const { return view_.document(); }

    /// A dashed, lightly filled outline of what a gesture would leave.
    void paintGhost(QPainter& painter, const QPainterPath& metres) const;
    void paintHandle(QPainter& painter, QPointF metres, bool isActive) const;
    /// At the middle of the line; `typed` takes the place of the number.
    void paintLength(QPainter& painter, QPointF from, QPointF to, const QString& typed = {}) const;

private:
    MapView& view_;
};

} // namespace hearthplan::ui
