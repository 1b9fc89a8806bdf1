#include "ui/map/backdrop.h"

#include "model/angles.h"
#include "model/fields/tables.h"
#include "online/tile_source.h"
#include "ui/document.h"
#include "ui/importing/service_settings.h"
#include "ui/map/map_painting.h"

#include <QPainter>
#include <QPalette>
#include <QStandardPaths>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int deepestZoom = 19;
constexpr double equatorM = 40'075'016.7;

/// Web Mercator, in tiles from the north-west.
QPointF tileOf(GeoPoint place, int zoom) {
    const double y = std::asinh(std::tan(radians(std::clamp(place.latitudeDeg, -85.0, 85.0)))) / std::numbers::pi;
    return QPointF(place.longitudeDeg / 360 + 0.5, (1 - y) / 2) * std::exp2(zoom);
}

GeoPoint cornerOfTile(int x, int y, int zoom) {
    return {x / std::exp2(zoom) * 360 - 180,
            degrees(std::atan(std::sinh(std::numbers::pi * (1 - 2 * y / std::exp2(zoom)))))};
}

} // namespace

Backdrop::Backdrop(Document& document, QObject* parent) : QObject(parent), document_(document) {}

void Backdrop::showTiles(bool shown) {
    delete std::exchange(tiles_, nullptr);
    decodedTiles_.clear();
    if (shown) {
        tiles_ = new TileSource(
            savedAddresses().tiles,
            QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + QLatin1String("/tiles"), this);
        connect(tiles_, &TileSource::arrived, this, &Backdrop::changed);
        connect(tiles_, &TileSource::failed, this, &Backdrop::failed);
    }
    emit changed();
}

void Backdrop::paint(QPainter& painter, const Viewport& viewport, const QPalette& palette) {
    painter.save();
    paintGrid(painter, viewport, palette);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setOpacity(0.65);
    if (tiles_)
        paintTiles(painter, viewport);
    if (const std::optional<QTransform> toMetres = placePlan(viewport)) {
        painter.setTransform(*toMetres * viewport.toScreen(), true);
        painter.drawImage(0, 0, planImage_);
    }
    painter.restore();
}

void Backdrop::paintCredit(QPainter& painter, const Viewport& viewport, const QPalette& palette) const {
    if (tiles_)
        paintTag(painter, QPointF(viewport.size.width() - 4, viewport.size.height() - 4),
                 Qt::AlignRight | Qt::AlignBottom, TileSource::attribution(), palette);
}

void Backdrop::paintTiles(QPainter& painter, const Viewport& viewport) {
    const double worldPixels = equatorM * std::cos(radians(viewport.frame.origin().latitudeDeg)) * viewport.pixelsPerM;
    const int zoom = std::clamp(static_cast<int>(std::lround(std::log2(worldPixels / 256))), 0, deepestZoom);
    const QRectF ground = viewport.visible();
    const QPointF first = tileOf(viewport.placeOf(ground.bottomLeft()), zoom);
    const QPointF last = tileOf(viewport.placeOf(ground.topRight()), zoom);
    QList<TileId> visible;
    for (int y = static_cast<int>(first.y()); y <= last.y() && y < 1 << zoom; ++y) {
        for (int x = static_cast<int>(first.x()); x <= last.x() && x < 1 << zoom; ++x)
            visible.push_back({zoom, x, y});
    }
    tiles_->keepOnly(visible);
    for (const auto [z, x, y] : visible) {
        const QString key = QStringLiteral("%1/%2/%3").arg(z).arg(x).arg(y);
        if (!decodedTiles_.contains(key)) {
            const QImage image = QImage::fromData(tiles_->tile(z, x, y));
            if (image.isNull())
                continue;
            decodedTiles_.insert(key, new QImage(image.convertToFormat(QImage::Format_RGB32)));
        }
        const QPoint northWest = viewport.screenOf(viewport.metresOf(cornerOfTile(x, y, z))).toPoint();
        const QPoint southEast = viewport.screenOf(viewport.metresOf(cornerOfTile(x + 1, y + 1, z))).toPoint();
        painter.drawImage(QRectF(northWest, southEast), *decodedTiles_[key]);
    }
}

std::optional<QTransform> Backdrop::placePlan(const Viewport& viewport) {
    if (const Record record = document_.study().record().part("site_plan"); !record.sharesDataWith(planRecord_)) {
        planRecord_ = record;
        const SitePlan before = std::exchange(plan_, sitePlanTable().read(record));
        if (plan_.imageBase64 != before.imageBase64)
            planImage_ = QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(plan_.imageBase64)));
    }
    if (planImage_.isNull())
        return std::nullopt;
    const QPointF centre = viewport.metresOf(GeoPoint{plan_.longitudeDeg, plan_.latitudeDeg});
    const double metresPerPixel = plan_.widthM / planImage_.width();
    return QTransform::fromTranslate(centre.x(), centre.y())
        .rotate(-plan_.rotationDeg)
        .scale(metresPerPixel, -metresPerPixel)
        .translate(-planImage_.width() / 2.0, -planImage_.height() / 2.0);
}

QRectF Backdrop::planBounds(const Viewport& viewport) {
    const std::optional<QTransform> toMetres = placePlan(viewport);
    return toMetres ? toMetres->mapRect(QRectF(planImage_.rect())) : QRectF();
}

} // namespace hearthplan::ui
