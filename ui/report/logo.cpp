#include "ui/report/logo.h"

#include "io/files.h"
#include "model/input_error.h"

#include <QPainter>
#include <QSvgRenderer>

namespace hearthplan::ui {
namespace {

constexpr qsizetype largestFileMb = 8;
/// Ample for print at the size of the cover's box.
constexpr int longestSidePx = 1200;

Text refusal() {
    return Text::tr("must be a PNG, JPEG or SVG picture of at most %1 MB").arg(largestFileMb);
}

bool isSvg(const QByteArray& file) {
    return file.contains("<svg") && !QSvgRenderer(file).viewBoxF().isEmpty();
}

} // namespace

Logo::Logo(const QByteArray& file) {
    if (file.isEmpty())
        return;
    if (file.size() <= largestFileMb * 1024 * 1024) {
        if (file.startsWith("\x89PNG") || file.startsWith("\xff\xd8"))
            image_ = QImage::fromData(file);
        else if (isSvg(file))
            svg_ = file;
    }
    if (image_.isNull() && svg_.isEmpty())
        throw InputError("", Text::verbatim("report.logo"), refusal());
    if (std::max(image_.width(), image_.height()) > longestSidePx)
        image_ = image_.scaled(longestSidePx, longestSidePx, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

QByteArray Logo::read(const QString& path) {
    QByteArray file = readFile(path);
    try {
        // To the constructor, an empty file would be no logo rather than a bad one.
        [[maybe_unused]] const Logo checked(file.isEmpty() ? QByteArray(" ") : file);
    } catch (const InputError&) {
        throw InputError(shownPath(path), {}, refusal());
    }
    return file;
}

void Logo::paint(QPainter& painter, const QRectF& box) const {
    const auto fitted = [&](QSizeF size) {
        size.scale(box.size(), Qt::KeepAspectRatio);
        return QRectF(box.topRight() - QPointF(size.width(), 0), size);
    };
    painter.save();
    if (!image_.isNull()) {
        painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
        painter.drawImage(fitted(image_.size()), image_);
    } else if (!svg_.isEmpty()) {
        QSvgRenderer renderer(svg_);
        const QRectF area = fitted(renderer.viewBoxF().size());
        painter.setClipRect(area);
        renderer.render(&painter, area);
    }
    painter.restore();
}

} // namespace hearthplan::ui
