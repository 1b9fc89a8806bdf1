#pragma once

#include "model/geometry.h"
#include "model/record.h"
#include "ui/map/viewport.h"

#include <QCache>
#include <QImage>
#include <QObject>

class QPainter;
class QPalette;

namespace hearthplan {
class TileSource;
}

namespace hearthplan::ui {

class Document;

/// What lies under the buildings: a grid or map tiles, and the study's site plan.
class Backdrop : public QObject {
    Q_OBJECT

public:
    Backdrop(Document& document, QObject* parent);

    /// Tiles come from the network, so they are off until the user asks, whatever project is opened.
    void showTiles(bool shown);

    void paint(QPainter& painter, const Viewport& viewport, const QPalette& palette);
    void paintCredit(QPainter& painter, const Viewport& viewport, const QPalette& palette) const;
    /// Null without a plan.
    [[nodiscard]] QRectF planBounds(const Viewport& viewport);

signals:
    void changed();
    void failed(const QString& message);

private:
    void paintTiles(QPainter& painter, const Viewport& viewport);
    /// From the plan's pixels to metres; none without a plan.
    std::optional<QTransform> placePlan(const Viewport& viewport);

    Document& document_;
    Record planRecord_;
    SitePlan plan_;
    QImage planImage_;
    TileSource* tiles_ = nullptr;
    QCache<QString, QImage> decodedTiles_{200};
};

} // namespace hearthplan::ui
