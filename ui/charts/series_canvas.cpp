#include "ui/charts/series_canvas.h"

#include "ui/charts/hues.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace hearthplan::ui {
namespace {

/// A bare chart. Its axes stay at 0 to 1, since every change of range would lay out each series once more.
class Layer {
public:
    Layer() : chart_(new QChart), x_(new QValueAxis(chart_)), y_(new QValueAxis(chart_)) {
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->setBackgroundVisible(false);
        chart_->legend()->hide();
        for (QValueAxis* axis : {x_, y_}) {
            axis->setRange(0, 1);
            axis->hide();
            chart_->addAxis(axis, axis == x_ ? Qt::AlignBottom : Qt::AlignLeft);
        }
    }

    void adopt(QAbstractSeries* series) {
        chart_->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(y_);
    }

    void resize(QSizeF size) { chart_->setPlotArea({QPointF(), size}); }

    void paint(QPainter& painter, const QRectF& plot, bool smooth) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, smooth);
        scene_.render(&painter, plot, {QPointF(), plot.size()}, Qt::IgnoreAspectRatio);
        painter.restore();
    }

private:
    QGraphicsScene scene_;
    QChart* chart_;
    QValueAxis* x_;
    QValueAxis* y_;
};

QList<QPointF> onScale(QList<QPointF> points, const ValueScale& scale) {
    for (QPointF& point : points)
        point.setY((point.y() - scale.low) / (scale.high - scale.low));
    return points;
}

/// Qt Charts strokes a series anew even if its points are the same.
void refill(QLineSeries& series, const QList<QPointF>& points) {
    if (series.points() != points)
        series.replace(points);
}

QPen penOf(const Shape& line, const QPalette& palette) {
    QPen pen(colourOf(line.hue, palette), 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (line.mark == Mark::DashedLine) {
        pen.setWidthF(1);
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern({5, 4});
    }
    return pen;
}

template <typename Series>
void showFirst(const std::vector<Series*>& pool, std::size_t count) {
    for (std::size_t i = 0; i < pool.size(); ++i)
        pool[i]->setVisible(i < count);
}

} // namespace

/// Two charts, because steps are crisp without antialiasing and lines need it.
struct SeriesCanvas::Layers {
    Layer below;
    Layer above;
    std::vector<QAreaSeries*> areas;
    std::vector<QLineSeries*> lines;

    QAreaSeries& area(std::size_t index) {
        if (index == areas.size()) {
            auto* series = areas.emplace_back(new QAreaSeries);
            series->setUpperSeries(new QLineSeries(series));
            series->setLowerSeries(new QLineSeries(series));
            below.adopt(series);
            series->setPen(Qt::NoPen);
        }
        return *areas[index];
    }

    QLineSeries& line(std::size_t index) {
        if (index == lines.size())
            above.adopt(lines.emplace_back(new QLineSeries));
        return *lines[index];
    }
};

SeriesCanvas::SeriesCanvas() : layers_(std::make_unique<Layers>()) {}
SeriesCanvas::SeriesCanvas(SeriesCanvas&&) noexcept = default;
SeriesCanvas& SeriesCanvas::operator=(SeriesCanvas&&) noexcept = default;
SeriesCanvas::~SeriesCanvas() = default;

void SeriesCanvas::paint(QPainter& painter, const QRectF& plot, const Shapes& shapes, const ValueScale& scale,
                         const QPalette& palette) {
    layers_->below.resize(plot.size());
    std::size_t used = 0;
    for (const Shape& shape : shapes.areas) {
        if (shape.points.empty())
            continue;
        QAreaSeries& series = layers_->area(used++);
        series.setBrush(colourOf(shape.hue, palette));
        refill(*series.lowerSeries(), onScale({{shape.points.front().x(), 0}, {shape.points.back().x(), 0}}, scale));
        refill(*series.upperSeries(), onScale(shape.points, scale));
    }
    showFirst(layers_->areas, used);
    layers_->below.paint(painter, plot, false);

    layers_->above.resize(plot.size());
    used = 0;
    for (const Shape& shape : shapes.lines) {
        QLineSeries& series = layers_->line(used++);
        series.setPen(penOf(shape, palette));
        refill(series, onScale(shape.points, scale));
    }
    showFirst(layers_->lines, used);
    layers_->above.paint(painter, plot, true);
}

} // namespace hearthplan::ui
