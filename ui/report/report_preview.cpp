#include "ui/report/report_preview.h"

#include "ui/report/page_style.h"
#include "ui/report/report_pages.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int gap = 14;
constexpr double zoomStep = 1.25;
constexpr double leastScale = 0.3;
constexpr double mostScale = 3;
constexpr double mostFittedScale = 1.25;

} // namespace

ReportPreview::ReportPreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    // A bar that came and went would change the width that the pages are fitted to.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(40);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &ReportPreview::moved);
}

void ReportPreview::setPages(std::shared_ptr<const ReportPages> pages) {
    pages_ = std::move(pages);
    pictures_.clear();
    isStale_ = false;
    setScale(scale_);
}

void ReportPreview::markStale() {
    isStale_ = true;
    viewport()->update();
}

int ReportPreview::currentPage() const {
    const int middle = verticalScrollBar()->value() + std::min(viewport()->height(), pitch()) / 2;
    return pages_ ? std::min(middle / pitch(), pages_->count() - 1) : 0;
}

void ReportPreview::zoomIn() {
    zoomBy(zoomStep);
}

void ReportPreview::zoomOut() {
    zoomBy(1 / zoomStep);
}

void ReportPreview::fitWidth() {
    fitsWidth_ = true;
    setScale(scale_);
}

void ReportPreview::zoomBy(double factor) {
    fitsWidth_ = false;
    setScale(scale_ * factor);
}

QSize ReportPreview::pageSize() const {
    return (print::sizeOf(pages_ ? pages_->paper() : Paper::A4) * scale_).toSize();
}

int ReportPreview::pitch() const {
    return pageSize().height() + gap;
}

void ReportPreview::setScale(double scale) {
    const QSize view = viewport()->size();
    const double pagesAbove = 1.0 * verticalScrollBar()->value() / pitch();
    if (fitsWidth_ && pages_)
        scale = std::min(mostFittedScale, (view.width() - 2 * gap) / print::sizeOf(pages_->paper()).width());
    scale = std::clamp(scale, leastScale, mostScale);
    const bool isResized = std::exchange(scale_, scale) != scale;

    verticalScrollBar()->setRange(0, std::max(0, (pages_ ? pages_->count() : 0) * pitch() + gap - view.height()));
    verticalScrollBar()->setPageStep(view.height());
    verticalScrollBar()->setValue(qRound(pagesAbove * pitch()));
    horizontalScrollBar()->setRange(0, pages_ ? std::max(0, pageSize().width() + 2 * gap - view.width()) : 0);
    horizontalScrollBar()->setPageStep(view.width());
    if (isResized) {
        pictures_.clear();
        horizontalScrollBar()->setValue(horizontalScrollBar()->maximum() / 2);
    }
    viewport()->update();
    emit moved();
}

QPixmap ReportPreview::pictureOf(int page) const {
    QPixmap picture(pageSize() * devicePixelRatio());
    picture.setDevicePixelRatio(devicePixelRatio());
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.scale(scale_, scale_);
    pages_->paint(painter, page);
    return picture;
}

void ReportPreview::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().window());
    if (!pages_)
        return;
    const int scrolled = verticalScrollBar()->value();
    const int first = scrolled / pitch();
    const int last = std::min(pages_->count() - 1, (scrolled + viewport()->height()) / pitch());
    std::erase_if(pictures_, [&](const auto& entry) { return entry.first < first - 1 || entry.first > last + 1; });

    const int left = std::max(gap, (viewport()->width() - pageSize().width()) / 2) - horizontalScrollBar()->value();
    painter.setOpacity(isStale_ ? 0.45 : 1);
    for (int page = first; page <= last; ++page) {
        QPixmap& picture = pictures_[page];
        if (picture.isNull())
            picture = pictureOf(page);
        const QRect sheet(QPoint(left, gap + page * pitch() - scrolled), pageSize());
        painter.fillRect(sheet.adjusted(-1, -1, 1, 2), QColor(0, 0, 0, 40));
        painter.drawPixmap(sheet.topLeft(), picture);
    }
}

void ReportPreview::resizeEvent(QResizeEvent*) {
    setScale(scale_);
}

void ReportPreview::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void ReportPreview::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal)
        zoomIn();
    else if (event->key() == Qt::Key_Minus)
        zoomOut();
    else if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace hearthplan::ui
