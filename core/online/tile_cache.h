#pragma once

#include <QDateTime>
#include <QNetworkDiskCache>

class QNetworkReply;

// Private to online/.
namespace hearthplan {

struct CachedTile {
    QByteArray image; ///< empty if there is none
    QDateTime freshUntil;
    QByteArray entityTag;
    QByteArray lastModified;
};

/// Tiles on disk. Qt keeps the files and their total size in bounds. Their freshness is judged here, because Qt has no
/// lifetime for an answer without cache headers and would not show a stale tile.
class TileCache {
public:
    /// With an empty `folder`, nothing is kept.
    explicit TileCache(const QString& folder);

    [[nodiscard]] CachedTile find(const QUrl& url);
    /// Keeps `image` as the headers of `reply`, a 200 or a 304, allow. Returns the end of its freshness.
    QDateTime keep(const QUrl& url, const QByteArray& image, const QNetworkReply& reply);

private:
    QNetworkDiskCache disk_;
};

} // namespace hearthplan
