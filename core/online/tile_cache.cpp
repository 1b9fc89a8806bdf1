#include "online/tile_cache.h"

#include "online/http.h"

#include <QNetworkReply>

#include <algorithm>
#include <memory>

namespace hearthplan {
namespace {

constexpr qint64 largestCacheBytes = 200 * 1024 * 1024;
constexpr qint64 secondsPerDay = 24 * 3600;

/// RFC 9111, section 4.2, with a week where the server names no lifetime.
qint64 lifetimeSeconds(const QNetworkReply& reply) {
    const QByteArray control = reply.rawHeader("Cache-Control").toLower();
    if (control.contains("no-cache") || control.contains("no-store"))
        return 0;
    const qint64 ageSeconds = std::max(reply.rawHeader("Age").toInt(), 0);
    for (const QByteArray& directive : control.split(',')) {
        if (directive.trimmed().startsWith("max-age="))
            return std::clamp<qint64>(directive.trimmed().mid(8).toLongLong(), 0, 366 * secondsPerDay) - ageSeconds;
    }
    if (!reply.hasRawHeader("Expires"))
        return 7 * secondsPerDay;
    const QDateTime sent = dateOfHeader(reply.rawHeader("Date"));
    return (sent.isValid() ? sent : QDateTime::currentDateTimeUtc()).secsTo(dateOfHeader(reply.rawHeader("Expires"))) -
           ageSeconds;
}

} // namespace

TileCache::TileCache(const QString& folder) {
    if (folder.isEmpty())
        return;
    disk_.setCacheDirectory(folder);
    disk_.setMaximumCacheSize(largestCacheBytes);
}

CachedTile TileCache::find(const QUrl& url) {
    if (disk_.cacheDirectory().isEmpty())
        return {};
    const QNetworkCacheMetaData about = disk_.metaData(url);
    const std::unique_ptr<QIODevice> file(about.isValid() ? disk_.data(url) : nullptr);
    if (!file)
        return {};
    CachedTile tile{file->readAll(), about.expirationDate()};
    for (const auto& [name, value] : about.rawHeaders())
        (name == "ETag" ? tile.entityTag : tile.lastModified) = value;
    return tile;
}

QDateTime TileCache::keep(const QUrl& url, const QByteArray& image, const QNetworkReply& reply) {
    QDateTime freshUntil = QDateTime::currentDateTimeUtc().addSecs(lifetimeSeconds(reply));
    if (disk_.cacheDirectory().isEmpty())
        return freshUntil;
    // A 304 need not repeat the validators.
    const bool isConfirmed = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt() == 304;
    const CachedTile before = isConfirmed ? find(url) : CachedTile();
    const auto header = [&](const QByteArray& name, const QByteArray& fallback) {
        return std::pair(name, reply.hasRawHeader(name) ? reply.rawHeader(name) : fallback);
    };
    QNetworkCacheMetaData about;
    about.setUrl(url);
    about.setExpirationDate(freshUntil);
    about.setRawHeaders({header("ETag", before.entityTag), header("Last-Modified", before.lastModified)});
    if (reply.rawHeader("Cache-Control").toLower().contains("no-store")) {
        disk_.remove(url);
    } else if (QIODevice* file = disk_.prepare(about)) {
        if (file->write(image) == image.size())
            disk_.insert(file);
        else
            disk_.remove(url);
    }
    return freshUntil;
}

} // namespace hearthplan
