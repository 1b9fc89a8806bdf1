#pragma once

#include <QByteArray>
#include <QCache>
#include <QDateTime>
#include <QDeadlineTimer>
#include <QList>
#include <QObject>
#include <QUrl>

#include <memory>

class QNetworkAccessManager;
class QNetworkReply;

namespace hearthplan {

class Text;
class TileCache;
struct HttpAnswer;

struct TileId {
    int zoom = 0;
    int x = 0;
    int y = 0;

    bool operator==(const TileId&) const = default;
};

inline size_t qHash(const TileId& tile, size_t seed = 0) {
    return qHashMulti(seed, tile.zoom, tile.x, tile.y);
}

/// Map tiles from memory, from disk or from a server. It requests only what `tile` is asked for, two at a time, and
/// never repeats a request by itself.
class TileSource : public QObject {
    Q_OBJECT

public:
    /// `urlTemplate` has {z}, {x} and {y} in it. With an empty `cacheFolder`, nothing is kept on disk.
    TileSource(QString urlTemplate, QString cacheFolder, QObject* parent = nullptr);
    ~TileSource() override;

    /// The image file; empty if it is not there yet, and then requested. A stale tile is given while it is renewed.
    /// Emits no signal itself, so it may be called while painting.
    QByteArray tile(int zoom, int x, int y);

    /// Drops the waiting requests for all other tiles. Call it whenever the view changes.
    void keepOnly(const QList<TileId>& visible);

    /// Requests that are waiting or under way.
    [[nodiscard]] int pendingCount() const { return static_cast<int>(waiting_.size() + running_.size()); }

    /// To be shown on the map with the tiles.
    static QString attribution();

signals:
    void arrived();
    /// Once for a run of failures, not for every tile.
    void failed(const QString& message);

private:
    struct Held {
        QByteArray image;
        QDateTime askAgainAt;
    };

    [[nodiscard]] QUrl urlOf(TileId tile) const;
    void hold(TileId tile, const QByteArray& image, const QDateTime& askAgainAt);
    void startRequests();
    void start(TileId tile);
    void finish(TileId tile, const QByteArray& staleImage, QNetworkReply& reply);
    void pauseAfter(const HttpAnswer& answer);
    void report(const Text& message);

    QString urlTemplate_;
    QString cacheFolder_;
    std::unique_ptr<TileCache> disk_;
    std::unique_ptr<QNetworkAccessManager> network_;
    QCache<TileId, Held> memory_;
    QList<TileId> waiting_;
    QList<TileId> running_;
    QDeadlineTimer pause_;
    int pausesInARow_ = 0;
    bool hasReported_ = false;
};

} // namespace hearthplan
