#include "ui/charts/diagrams/diagram_view.h"

#include "study/diagram_data.h"
#include "ui/charts/diagrams/row_drawing.h"
#include "ui/charts/export_actions.h"
#include "ui/charts/flat_button.h"
#include "ui/charts/hues.h"
#include "ui/charts/row_layout.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace hearthplan::ui {
namespace {

constexpr int leastWidth = 310;

} // namespace

DiagramView::DiagramView(QWidget* parent)
    : QWidget(parent), menu_(new QMenu(this)),
      menuButton_(new FlatButton(QString(u'…'), tr("Copy or save this chart"), this)) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMouseTracking(true);
    ExportActions::addTo(*menu_, this, [this] { return exported(); });
    connect(menuButton_, &QToolButton::clicked, this, [this] {
        menu_->popup(mapToGlobal(menuButton_->geometry().bottomRight()) - QPoint(menu_->sizeHint().width(), 0));
    });
}

void DiagramView::setRow(DiagramRow row) {
    row_ = std::move(row);
    setAccessibleName(row_.title);
    setAccessibleDescription(row_.note);
    for (QAction* action : menu_->actions())
        action->setEnabled(!std::ranges::all_of(row_.diagrams, isPending));
    invalidate();
}

const Drawing& DiagramView::drawing() const {
    if (!drawing_)
        drawing_ = drawingOf(row_, size(), font(), palette());
    return *drawing_;
}

ChartExport DiagramView::exported() const {
    return {row_, width(), font()};
}

QSize DiagramView::sizeHint() const {
    return {2 * leastWidth, preferredHeight_};
}

QSize DiagramView::minimumSizeHint() const {
    return {leastWidth, preferredHeight_};
}

bool DiagramView::event(QEvent* event) {
    constexpr std::array changes{QEvent::FontChange, QEvent::PaletteChange, QEvent::EnabledChange, QEvent::LocaleChange,
                                 QEvent::LanguageChange};
    if (std::ranges::count(changes, event->type()) > 0) {
        invalidate();
    } else if (event->type() == QEvent::Leave || event->type() == QEvent::Wheel) {
        pointer_.reset();
        update();
    }
    return QWidget::event(event);
}

void DiagramView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    // A list of hundreds of bars is too tall to keep as a picture, and quick to draw where it shows.
    constexpr int tallestKept = 2000;
    if (height() > tallestKept) {
        painter.setClipRect(event->rect());
        drawing().paint(painter);
    } else {
        if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio()) {
            picture_ = QPixmap(size() * devicePixelRatio());
            picture_.setDevicePixelRatio(devicePixelRatio());
            picture_.fill(Qt::transparent);
            QPainter onPicture(&picture_);
            drawing().paint(onPicture);
        }
        painter.drawPixmap(0, 0, picture_);
    }
    if (!pointer_)
        return;
    if (std::optional<Reading> reading = drawing().readAt(*pointer_))
        paintReading(painter, std::move(*reading), *pointer_);
}

void DiagramView::paintReading(QPainter& painter, Reading reading, QPointF pointer) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(reading.outline, QPen(ink(0.8, palette()), 1));
    painter.setFont(RowFonts(font()).label);
    const auto shorten = [&](QString& text, double share) {
        text = painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(share * width()));
    };
    shorten(reading.readout.heading, 0.8);
    for (Readout::Line& line : reading.readout.lines)
        shorten(line.key.first, 0.5);
    paintReadout(painter, reading.readout, pointer, visibleRegion().boundingRect(), palette());
}

void DiagramView::resizeEvent(QResizeEvent* /*event*/) {
    menuButton_->setGeometry({QPoint(width() - menuButton_->sizeHint().width(), 0), menuButton_->sizeHint()});
    invalidate();
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const std::optional<Reading> reading = drawing().readAt(event->position());
    setAccessibleDescription(reading ? reading->readout.text() : row_.note);
    update();
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return QWidget::mousePressEvent(event);
    pressedAt_ = event->position();
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPointF> start = std::exchange(pressedAt_, std::nullopt);
    if (!start || (event->position() - *start).manhattanLength() >= QApplication::startDragDistance())
        return;
    if (const std::optional<Reading> reading = drawing().readAt(*start); reading && reading->step)
        emit stepClicked(*reading->step, reading->diagram);
}

void DiagramView::contextMenuEvent(QContextMenuEvent* event) {
    menu_->popup(event->globalPos());
}

void DiagramView::invalidate() {
    drawing_.reset();
    picture_ = {};
    const int height = qRound(heightsOf(row_, std::max(width(), leastWidth), font()).preferred);
    if (std::exchange(preferredHeight_, height) != height)
        updateGeometry();
    update();
}

} // namespace hearthplan::ui
