#include "online/tile_source.h"

#include "model/input_error.h"
#include "online/http.h"
#include "online/tile_cache.h"

#include <QCoreApplication>
#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <algorithm>

namespace hearthplan {
namespace {

using namespace std::chrono_literals;

constexpr HttpLimits limits{20s, 60s, 4};
constexpr int mostAtOnce = 2;
constexpr int deepestZoom = 24;
constexpr qsizetype memoryBytes = 64 * 1024 * 1024;
constexpr std::chrono::seconds firstPause = 30s;
constexpr int mostDoublings = 5;

/// The map asks on every repaint, so even an answer that may not be cached has to last a while.
constexpr int shortestLifeSeconds = 600;

Text serviceName() {
    return Text::tr("Map tiles");
}

bool isImage(const QByteArray& bytes) {
    return bytes.startsWith("\x89PNG") || bytes.startsWith("\xff\xd8\xff") || bytes.mid(8, 4) == "WEBP";
}

bool exists(TileId tile) {
    return tile.zoom >= 0 && tile.zoom <= deepestZoom && std::min(tile.x, tile.y) >= 0 &&
           std::max(tile.x, tile.y) < (1 << tile.zoom);
}

} // namespace

TileSource::TileSource(QString urlTemplate, QString cacheFolder, QObject* parent)
    : QObject(parent), urlTemplate_(std::move(urlTemplate)), cacheFolder_(std::move(cacheFolder)),
      memory_(memoryBytes) {}

TileSource::~TileSource() {
    // Replies that are aborted with the network must not call back into what is left of this object.
    if (network_) {
        for (QNetworkReply* reply : network_->findChildren<QNetworkReply*>())
            reply->disconnect(this);
    }
}

QString TileSource::attribution() {
    return tr("© OpenStreetMap contributors");
}

QByteArray TileSource::tile(int zoom, int x, int y) {
    const TileId id{zoom, x, y};
    if (!exists(id))
        return {};
    if (!disk_)
        disk_ = std::make_unique<TileCache>(cacheFolder_);
    if (!memory_.contains(id)) {
        const CachedTile cached = disk_->find(urlOf(id));
        hold(id, cached.image, cached.freshUntil);
    }
    const Held& held = *memory_.object(id);
    const bool isFresh = held.askAgainAt.isValid() && QDateTime::currentDateTimeUtc() < held.askAgainAt;
    if (!isFresh && pause_.hasExpired() && !waiting_.contains(id) && !running_.contains(id)) {
        waiting_.append(id);
        QMetaObject::invokeMethod(this, &TileSource::startRequests, Qt::QueuedConnection);
    }
    return held.image;
}

void TileSource::keepOnly(const QList<TileId>& visible) {
    waiting_.removeIf([&](TileId tile) { return !visible.contains(tile); });
}

QUrl TileSource::urlOf(TileId tile) const {
    return {urlTemplate_.trimmed()
                .replace("{z}", QString::number(tile.zoom))
                .replace("{x}", QString::number(tile.x))
                .replace("{y}", QString::number(tile.y))};
}

void TileSource::hold(TileId tile, const QByteArray& image, const QDateTime& askAgainAt) {
    constexpr qsizetype overheadBytes = 1024;
    memory_.insert(tile, new Held{image, askAgainAt}, std::min(image.size() + overheadBytes, memoryBytes));
}

void TileSource::startRequests() {
    try {
        while (!waiting_.isEmpty() && running_.size() < mostAtOnce)
            start(waiting_.takeFirst());
    } catch (const InputError& error) {
        waiting_.clear();
        pause_ = QDeadlineTimer::Forever;
        report(error.problems().front().text());
    }
}

void TileSource::start(TileId tile) {
    if (!urlTemplate_.contains("{z}") || !urlTemplate_.contains("{x}") || !urlTemplate_.contains("{y}"))
        throw InputError({}, serviceName(), Text::tr("the address must have {z}, {x} and {y} in it"));
    QNetworkRequest request = requestFor(urlOf(tile), serviceName());
    const CachedTile stale = disk_->find(request.url());
    if (!stale.entityTag.isEmpty())
        request.setRawHeader("If-None-Match", stale.entityTag);
    if (!stale.lastModified.isEmpty())
        request.setRawHeader("If-Modified-Since", stale.lastModified);

    if (!network_)
        network_ = std::make_unique<QNetworkAccessManager>();
    QNetworkReply* reply = network_->get(request);
    enforce(limits, *reply);
    running_.append(tile);
    connect(reply, &QNetworkReply::finished, this,
            [this, tile, reply, image = stale.image] { finish(tile, image, *reply); });
}

void TileSource::finish(TileId tile, const QByteArray& staleImage, QNetworkReply& reply) {
    reply.deleteLater();
    running_.removeOne(tile);
    QMetaObject::invokeMethod(this, &TileSource::startRequests, Qt::QueuedConnection);
    const HttpAnswer answer = answerOf(reply);
    const QByteArray& image = answer.status == 304 ? staleImage : answer.body;
    const bool isSuccess = answer.status == 200 || answer.status == 304;
    const QDateTime soonest = QDateTime::currentDateTimeUtc().addSecs(shortestLifeSeconds);

    if (answer.failure.empty() && isSuccess && isImage(image)) {
        hold(tile, image, std::max(disk_->keep(urlOf(tile), image, reply), soonest));
        pausesInARow_ = 0;
        hasReported_ = hasReported_ && !pause_.hasExpired();
        emit arrived();
        return;
    }
    // One tile may be absent from a server that is well.
    if (answer.status == 404)
        hold(tile, staleImage, soonest);
    else
        pauseAfter(answer);
    const Text cause = !answer.failure.empty() ? answer.failure
                       : isSuccess             ? Text::tr("the answer is no image; check the service's address")
                       : answer.status == 404  ? Text::tr("the server has no tile for this place and zoom")
                                               : causeOfStatus(answer.status);
    report(serviceMessage(serviceName(), reply.url(), cause));
}

void TileSource::pauseAfter(const HttpAnswer& answer) {
    waiting_.clear();
    const std::chrono::seconds own =
        pause_.hasExpired() ? firstPause * (1 << std::min(pausesInARow_++, mostDoublings)) : 0s;
    pause_ = std::max(pause_, QDeadlineTimer(std::max(own, answer.retryAfter)));
}

void TileSource::report(const Text& message) {
    if (std::exchange(hasReported_, true))
        return;
    emit failed(QString::fromStdString(message.render(
        [](const char* source) { return QCoreApplication::translate("hearthplan::Text", source).toStdString(); })));
}

} // namespace hearthplan
