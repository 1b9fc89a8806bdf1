#include "ui/charts/chart_row_view.h"

#include "ui/charts/export_actions.h"
#include "ui/charts/flat_button.h"
#include "ui/charts/hues.h"
#include "ui/charts/readout.h"
#include "ui/charts/time_window.h"

#include <QGuiApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QStyleHints>

#include <algorithm>
#include <cmath>
#include <utility>

namespace hearthplan::ui {
namespace {

constexpr double zoomPerNotch = 1.3;
constexpr int usualWidth = 620;
/// A hand that clicks moves no farther than this.
constexpr double clickTolerancePx = 3;

} // namespace

ChartRowView::ChartRowView(TimeWindow* window, QWidget* parent) : QWidget(parent), window_(window) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);

    menu_ = new QMenu(this);
    connect(menu_, &QMenu::aboutToShow, this, &ChartRowView::fillMenu);
    menuButton_ = new FlatButton(QString(u'…'), tr("Copy or save this chart"), this);
    connect(menuButton_, &QToolButton::clicked, this, [this] {
        fillMenu(); // for its width
        menu_->popup(mapToGlobal(menuButton_->geometry().bottomRight()) - QPoint(menu_->sizeHint().width(), 0));
    });
    connect(window, &TimeWindow::changed, this, [this] {
        if (isOverTime())
            invalidate();
    });
    click_.setSingleShot(true);
    connect(&click_, &QTimer::timeout, this, [this] { emit stepClicked(clickedStep_, clickedChart_); });
    fitHeight();
}

void ChartRowView::setRow(const ChartRow& row) {
    row_ = row;
    setAccessibleName(row.title);
    fitHeight();
    invalidate();
}

const RowLayout& ChartRowView::rowLayout() const {
    if (!layout_)
        layout_ = layOutRow(row_, window_->days(), hidden_, size(), RowFonts(font()));
    return *layout_;
}

QString ChartRowView::readoutAt(QPointF position) const {
    const std::optional<double> share = shareAt(position);
    return share ? readOut(row_, rowLayout().samples, hidden_, *share).text() : QString();
}

ChartExport ChartRowView::exported() const {
    ChartRow shown = row_;
    for (Chart& chart : shown.charts)
        std::erase_if(chart.traces, [this](const Trace& trace) { return hidden_.contains(keyOf(trace)); });
    // Without its traces a chart would claim to be calculating.
    for (std::size_t i = shown.charts.size(); i-- > 0;) {
        if (shown.charts[i].traces.empty() && !row_.charts[i].traces.empty())
            shown.charts.erase(shown.charts.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return {std::move(shown), window_->days(), size(), font(), palette()};
}

QSize ChartRowView::sizeHint() const {
    return {usualWidth, preferredHeight_};
}

QSize ChartRowView::minimumSizeHint() const {
    return {usualWidth / 2, preferredHeight_};
}

bool ChartRowView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::FontChange:
        fitHeight();
        [[fallthrough]];
    case QEvent::PaletteChange:
    case QEvent::EnabledChange:
    case QEvent::LocaleChange:
    case QEvent::LanguageChange:
        invalidate();
        break;
    case QEvent::Leave:
        pointer_.reset();
        update();
        break;
    case QEvent::NativeGesture:
        if (const auto* gesture = static_cast<QNativeGestureEvent*>(event);
            gesture->gestureType() == Qt::ZoomNativeGesture && isOverTime()) {
            zoomAt(gesture->position(), 1 + gesture->value());
            return true;
        }
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void ChartRowView::paintEvent(QPaintEvent* /*event*/) {
    if (size().isEmpty())
        return;
    const RowFonts fonts(font());
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio()) {
        picture_ = QPixmap(size() * devicePixelRatio());
        picture_.setDevicePixelRatio(devicePixelRatio());
        picture_.fill(Qt::transparent);
        QPainter painter(&picture_);
        renderer_.paint(painter, row_, rowLayout(), hidden_, fonts, palette());
    }
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.drawPixmap(0, 0, picture_);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(colourOf(Hue::Sems, palette()));
        for (const QRectF& plot : rowLayout().plots)
            painter.drawRect(plot.adjusted(0, 0, -1, 0));
    }
    painter.setFont(fonts.label);
    if (pointer_ && !dragX_)
        paintHover(painter, *pointer_);
}

void ChartRowView::resizeEvent(QResizeEvent* /*event*/) {
    menuButton_->resize(menuButton_->sizeHint());
    menuButton_->move(width() - menuButton_->width(), 0);
    fitHeight();
    invalidate();
}

void ChartRowView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return QWidget::mousePressEvent(event);
    if (const std::optional<TraceKey> key = legendKeyAt(event->position())) {
        toggle(*key);
    } else if (isOverTime() && shareAt(event->position())) {
        click_.stop();
        press_ = event->position();
        dragX_ = event->position().x();
    }
}

void ChartRowView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    pointer_ = position;
    if (dragX_ && event->buttons().testFlag(Qt::LeftButton) && isOverTime()) {
        if (press_ && (position - *press_).manhattanLength() <= clickTolerancePx)
            return;
        press_.reset();
        setCursor(Qt::ClosedHandCursor);
        window_->pan((*dragX_ - position.x()) / rowLayout().plots.front().width() * window_->dayCount());
        dragX_ = position.x();
    } else {
        dragX_.reset();
        setCursor(legendKeyAt(position) ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setAccessibleDescription(readoutAt(position));
    }
    update();
}

void ChartRowView::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<QPointF> press = std::exchange(press_, {}); press && event->button() == Qt::LeftButton)
        announceStepAt(*press, QGuiApplication::styleHints()->mouseDoubleClickInterval());
    if (dragX_)
        unsetCursor();
    dragX_.reset();
    update();
}

void ChartRowView::mouseDoubleClickEvent(QMouseEvent* event) {
    click_.stop();
    press_.reset();
    if (event->button() == Qt::LeftButton && isOverTime() && shareAt(event->position()))
        window_->reset();
    else
        mousePressEvent(event);
}

void ChartRowView::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier) || !isOverTime()) {
        pointer_.reset();
        update();
        return event->ignore();
    }
    zoomAt(event->position(), std::pow(zoomPerNotch, event->angleDelta().y() / 120.0));
    event->accept();
}

void ChartRowView::keyPressEvent(QKeyEvent* event) {
    if (!isOverTime())
        return QWidget::keyPressEvent(event);
    const DayRange days = window_->days();
    const double stride = days.count >= 7 ? std::round(days.count / 7) : 0.25;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return window_->zoom(zoomPerNotch, days.middle());
    case Qt::Key_Minus:
        return window_->zoom(1 / zoomPerNotch, days.middle());
    case Qt::Key_Left:
        return window_->pan(-stride);
    case Qt::Key_Right:
        return window_->pan(stride);
    case Qt::Key_0:
        return window_->reset();
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return announceStepAt(pointer_ && shareAt(*pointer_) ? *pointer_ : rowLayout().plots.back().center(), 0);
    default:
        QWidget::keyPressEvent(event);
    }
}

void ChartRowView::contextMenuEvent(QContextMenuEvent* event) {
    menu_->popup(event->globalPos());
}

void ChartRowView::invalidate() {
    layout_.reset();
    picture_ = {};
    update();
}

void ChartRowView::fitHeight() {
    const int height = preferredRowHeight(row_, std::max(width(), usualWidth / 2), RowFonts(font()));
    if (std::exchange(preferredHeight_, height) != height)
        updateGeometry();
}

void ChartRowView::fillMenu() {
    menu_->clear();
    ExportActions::addTo(*menu_, this, [this] { return exported(); });
    for (QAction* action : menu_->actions())
        action->setEnabled(!rowLayout().legend.empty());

    // The legend again, for the keyboard.
    menu_->addSeparator();
    for (const LegendEntry& entry : rowLayout().legend) {
        QAction* action = menu_->addAction(entry.key.first.simplified().replace('&', "&&"), this,
                                           [this, key = entry.key] { toggle(key); });
        action->setCheckable(true);
        action->setChecked(!hidden_.contains(entry.key));
    }
}

void ChartRowView::toggle(const TraceKey& key) {
    if (hidden_.erase(key) == 0)
        hidden_.insert(key);
    invalidate();
}

void ChartRowView::zoomAt(QPointF position, double factor) {
    window_->zoom(factor, window_->firstDay() + shareAt(position).value_or(0.5) * window_->dayCount());
}

void ChartRowView::announceStepAt(QPointF position, int delayMs) {
    const std::vector<QRectF>& plots = rowLayout().plots;
    const auto plot = std::ranges::find_if(plots, [&](const QRectF& box) { return box.contains(position); });
    const std::optional<double> share = shareAt(position);
    const auto* axis = plot == plots.end() ? nullptr : std::get_if<TimeAxis>(&row_.charts[plot - plots.begin()].domain);
    if (!share || !axis)
        return;
    const double day = window_->firstDay() + *share * window_->dayCount();
    clickedStep_ = std::clamp(static_cast<int>(day * axis->stepsPerDay()), 0, axis->stepCount() - 1);
    clickedChart_ = static_cast<int>(plot - plots.begin());
    click_.start(delayMs);
}

void ChartRowView::paintHover(QPainter& painter, QPointF pointer) const {
    const std::optional<double> share = shareAt(pointer);
    if (!share)
        return;
    const RowLayout& layout = rowLayout();
    QColor shade = palette().color(QPalette::Text);
    shade.setAlpha(18);
    for (std::size_t i = 0; i < layout.plots.size(); ++i) {
        const Samples& samples = layout.samples[i];
        const QRectF& plot = layout.plots[i];
        const std::optional<int> bin = samples.binAt(std::lerp(samples.from, samples.to, *share));
        if (!bin)
            continue;
        const auto xOf = [&](double position) {
            return plot.left() +
                   std::clamp((position - samples.from) / (samples.to - samples.from), 0.0, 1.0) * plot.width();
        };
        const QRectF band(QPointF(xOf(samples.edges[*bin]), plot.top()),
                          QPointF(xOf(samples.edges[*bin + 1]), plot.bottom()));
        painter.fillRect(band, shade);
        if (isOverTime())
            painter.fillRect(QRectF(std::floor(band.center().x()), plot.top(), 1, plot.height()), ink(0.8, palette()));
    }
    if (const Readout readout = readOut(row_, layout.samples, hidden_, *share); !readout.columns.empty())
        paintReadout(painter, readout, pointer, rect(), palette());
}

bool ChartRowView::isOverTime() const {
    return std::any_of(row_.charts.begin(), row_.charts.end(), [](const Chart& chart) {
        return !chart.traces.empty() && std::holds_alternative<TimeAxis>(chart.domain);
    });
}

std::optional<double> ChartRowView::shareAt(QPointF position) const {
    for (const QRectF& plot : rowLayout().plots) {
        if (plot.contains(position) && position.x() < plot.right())
            return (position.x() - plot.left()) / plot.width();
    }
    return std::nullopt;
}

std::optional<TraceKey> ChartRowView::legendKeyAt(QPointF position) const {
    for (const LegendEntry& entry : rowLayout().legend) {
        if (entry.box.contains(position))
            return entry.key;
    }
    return std::nullopt;
}

} // namespace hearthplan::ui
