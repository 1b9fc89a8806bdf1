#pragma once

#include "ui/charts/shapes.h"

#include <memory>

namespace hearthplan::ui {

/// Draws one chart's shapes with Qt Charts, which no other file includes. Its series are kept and refilled.
class SeriesCanvas {
public:
    SeriesCanvas();
    SeriesCanvas(SeriesCanvas&&) noexcept;
    SeriesCanvas& operator=(SeriesCanvas&&) noexcept;
    ~SeriesCanvas();

    void paint(QPainter& painter, const QRectF& plot, const Shapes& shapes, const ValueScale& scale,
               const QPalette& palette);

private:
    struct Layers;
    std::unique_ptr<Layers> layers_;
};

} // namespace hearthplan::ui
