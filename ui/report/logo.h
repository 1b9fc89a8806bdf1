#pragma once

#include <QByteArray>
#include <QImage>

class QPainter;

namespace hearthplan::ui {

/// The picture on a report's cover.
class Logo {
public:
    /// An empty file is no logo. Throws InputError, which names the study's key, for anything but a PNG, JPEG or SVG.
    explicit Logo(const QByteArray& file);

    /// The file's bytes, if it makes a logo. Throws InputError.
    static QByteArray read(const QString& path);

    /// As large as fits, against the box's top right corner.
    void paint(QPainter& painter, const QRectF& box) const;

private:
    QImage image_;
    QByteArray svg_;
};

} // namespace hearthplan::ui
