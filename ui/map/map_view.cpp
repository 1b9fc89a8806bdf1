#include "ui/map/map_view.h"

#include "study/edits.h"
#include "study/wording.h"
#include "ui/map/backdrop.h"
#include "ui/map/map_painting.h"
#include "ui/map/tools/map_tool.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double leastPixelsPerM = 0.0001;
constexpr double mostPixelsPerM = 300;
/// Farther than this from the frame's origin, a typed length would be off by more than a millimetre in five metres.
constexpr double farthestFromOriginM = 1000;

} // namespace

MapView::MapView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), backdrop_(new Backdrop(document, this)) {
    setObjectName("map");
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(300, 160);
    connect(&document, &Document::loaded, this, &MapView::showAll);
    connect(&document, &Document::studyChanged, this, &MapView::followStudy);
    connect(&document, &Document::selectionChanged, this, &MapView::invalidate);
    connect(backdrop_, &Backdrop::changed, this, &MapView::invalidate);
    connect(backdrop_, &Backdrop::failed, this, &MapView::complain);
}

MapView::~MapView() = default;

void MapView::setTool(std::unique_ptr<MapTool> tool) {
    tool_ = std::move(tool);
    complaint_.clear();
    setCursor(tool_->cursor());
    toolActed();
}

void MapView::setColouring(Colouring colouring) {
    const bool hasOtherGround = colouring.buildings != colouring_.buildings || !colouring.marks.empty();
    colouring_ = std::move(colouring);
    if (hasOtherGround) {
        scene_.update(document_.study(), viewport_, colouring_.buildings.get());
        if (keepsAllInView_)
            showAll();
    }
    invalidate();
}

void MapView::followStudy() {
    tool_->abandon();
    scene_.update(document_.study(), viewport_, colouring_.buildings.get());
    // An empty map follows the climate, so that the first building is drawn under its sun.
    if (keepsAllInView_ && scene_.bounds().isNull())
        showAll();
    invalidate();
}

void MapView::anchorAt(GeoPoint origin) {
    viewport_.frame = LocalFrame(origin);
    viewport_.centre = {};
    scene_.update(document_.study(), viewport_, colouring_.buildings.get());
    invalidate();
}

void MapView::showPlace(GeoPoint place, double widthM) {
    tool_->abandon();
    anchorAt(place);
    viewport_.pixelsPerM = std::clamp(width() / widthM, leastPixelsPerM, mostPixelsPerM);
    keepsAllInView_ = false;
}

void MapView::showAll() {
    showPlace(placeOf(document_.study()), 80);
    if (const QRectF all =
            scene_.bounds().isNull() ? backdrop_->planBounds(viewport_) : groundOf(scene_, colouring_, viewport_);
        !all.isNull()) {
        anchorAt(viewport_.placeOf(all.center()));
        // Left of the legend.
        const double legendWidth = std::min(0.25 * width(), 190.0);
        const double fitting = std::min((width() - legendWidth - 30) / all.width(), (height() - 40) / all.height());
        viewport_.pixelsPerM = std::clamp(fitting, leastPixelsPerM, 12.0);
        viewport_.centre.rx() += legendWidth / 2 / viewport_.pixelsPerM;
    }
    keepsAllInView_ = true;
}

void MapView::revealSelection() {
    const QRectF selected = scene_.boundsOf(document_.selection());
    if (!selected.isNull() && !viewport_.visible().intersects(selected))
        pan(QRectF(rect()).center() - viewport_.screenOf(selected.center()));
}

void MapView::zoom(double factor, QPointF aboutScreen) {
    const QPointF held = viewport_.metresOf(aboutScreen);
    viewport_.pixelsPerM = std::clamp(viewport_.pixelsPerM * factor, leastPixelsPerM, mostPixelsPerM);
    pan(aboutScreen - viewport_.screenOf(held));
}

void MapView::pan(QPointF byScreen) {
    const QPointF centre = viewport_.metresOf(QRectF(rect()).center() - byScreen);
    if (std::abs(viewport_.placeOf(centre).latitudeDeg) < 85)
        viewport_.centre = centre;
    if (!tool_->isBusy() &&
        viewport_.centre.manhattanLength() > std::max(farthestFromOriginM, viewport_.visible().width()))
        anchorAt(viewport_.placeOf(viewport_.centre));
    keepsAllInView_ = false;
    invalidate();
}

bool MapView::apply(const Document::Edit& edit) {
    keepsAllInView_ = false;
    const std::vector<Problem> problems = document_.apply(edit);
    if (!problems.empty())
        complain(problems[0].place.english().ends_with("outline")
                     ? tr("Not changed: the outline %1.").arg(translated(problems[0].cause))
                     : translated(problems[0].text()));
    return problems.empty();
}

void MapView::complain(const QString& message) {
    complaint_ = message;
    update();
}

void MapView::invalidate() {
    picture_ = {};
    update();
}

void MapView::toolActed() {
    emit hintChanged(tool_->hint());
    update();
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF()) {
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(palette().color(QPalette::Base));
        QPainter painter(&picture_);
        painter.setFont(font());
        backdrop_->paint(painter, viewport_, palette());
        paintBuildings(painter, viewport_, scene_, colouring_, palette());
        paintOverlay(painter, viewport_, colouring_, palette());
        if (!colouring_.buildings)
            paintSelection(painter, viewport_, scene_, document_.selection(), palette());
        backdrop_->paintCredit(painter, viewport_, palette());
        paintScaleBar(painter, viewport_, palette());
        if (!scene_.bounds().isNull())
            paintLegend(painter, viewport_, colouring_, palette());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    tool_->paint(painter);
    if (!complaint_.isEmpty())
        paintTag(painter, {10, 10}, Qt::AlignLeft, fontMetrics().elidedText(complaint_, Qt::ElideRight, width() - 40),
                 QPalette(Qt::white, QColor(0x8c1d18), {}, {}, {}, Qt::white, QColor(0x8c1d18)));
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.size = size();
    if (keepsAllInView_)
        showAll();
    invalidate();
}

Pointer MapView::pointerOf(const QMouseEvent& event) const {
    return {viewport_.metresOf(event.position()), event.position(), event.modifiers()};
}

void MapView::mousePressEvent(QMouseEvent* event) {
    complaint_.clear();
    if (event->button() == Qt::LeftButton)
        tool_->press(pointerOf(*event));
    else
        panScreen_ = event->position();
    toolActed();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (panScreen_) {
        pan(event->position() - *panScreen_);
        panScreen_ = event->position();
    } else {
        tool_->move(pointerOf(*event));
        update();
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        tool_->release(pointerOf(*event));
    else
        panScreen_.reset();
    toolActed();
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !tool_->doubleClick(pointerOf(*event)))
        mousePressEvent(event);
    toolActed();
}

void MapView::wheelEvent(QWheelEvent* event) {
    // Two fingers on a trackpad pan; a wheel zooms.
    if (event->phase() != Qt::NoScrollPhase && !event->modifiers().testFlag(Qt::ControlModifier))
        pan(event->pixelDelta());
    else
        zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {1, 0}}, {Qt::Key_Right, {-1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    complaint_.clear();
    if (tool_->key(*event)) {
        // The tool has taken it.
    } else if (event->key() == Qt::Key_Escape) {
        if (tool_->isBusy())
            tool_->abandon();
        else
            emit toolFinished();
    } else if (arrows.contains(event->key())) {
        pan(arrows.at(event->key()) * 60);
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus) {
        zoom(event->key() == Qt::Key_Minus ? 1 / 1.5 : 1.5, QRectF(rect()).center());
    } else {
        event->ignore();
    }
    toolActed();
}

bool MapView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        showToolTip(*static_cast<QHelpEvent*>(event));
    } else if (event->type() == QEvent::NativeGesture) {
        if (const auto* gesture = static_cast<QNativeGestureEvent*>(event);
            gesture->gestureType() == Qt::ZoomNativeGesture)
            zoom(1 + gesture->value(), gesture->position());
    } else if (event->type() == QEvent::ShortcutOverride) {
        // While a tool is at work, plain keys are its own.
        event->setAccepted(tool_->isBusy() &&
                           !static_cast<QKeyEvent*>(event)->modifiers().testFlag(Qt::ControlModifier));
    } else {
        if (event->type() == QEvent::PaletteChange)
            invalidate();
        return QWidget::event(event);
    }
    return true;
}

void MapView::showToolTip(const QHelpEvent& event) {
    const int index = tool_->isBusy() ? -1 : scene_.at(viewport_.metresOf(QPointF(event.pos())));
    if (index < 0 || index >= std::ssize(colouring_.cells)) {
        QToolTip::hideText();
        return;
    }
    const QString name = colouring_.buildings ? tr("Building %1").arg(index + 1)
                                              : QString::fromStdString(householdName(document_.study(), index));
    QToolTip::showText(event.globalPos(),
                       QStringLiteral("<nobr><b>%1</b></nobr><br><nobr>%2: %3</nobr>")
                           .arg(name.toHtmlEscaped(), colouring_.title.toHtmlEscaped(),
                                formatted(colouring_.cells[index]).toHtmlEscaped()),
                       this);
}

} // namespace hearthplan::ui
