#include "ui/hour/hour_panel.h"

#include "model/study.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/hour/house_view.h"
#include "ui/hour/year_source.h"
#include "ui/theme.h"
#include "ui/views/table_view.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDateTimeEdit>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QShortcut>

namespace hearthplan::ui {
namespace {

/// The evening of 15 January, in the week on which the charts open.
constexpr int firstHourShown = 14 * 24 + 18;
constexpr QSize usualSize{1320, 700};

QString bulleted(const std::vector<Reason>& reasons) {
    QString html = QStringLiteral("<table cellspacing='0' cellpadding='2'>");
    for (const Reason& reason : reasons)
        html += QStringLiteral("<tr><td>•&nbsp;</td><td>%1</td></tr>").arg(reason.text.toHtmlEscaped());
    return html + QLatin1String("</table>");
}

} // namespace

HourPanel::HourPanel(Document& document, Computation& computation, QWidget* parent)
    : Page(parent, Qt::Window), document_(document), computation_(computation), source_(new YearSource(document, this)),
      step_(firstHourShown), title_(makeLabel({}, TextRole::Heading)), time_(new QDateTimeEdit), houses_(new HouseView),
      notices_(makeLabel({}, TextRole::Notice)), reasons_(makeLabel({}, TextRole::Body)),
      rules_(makeLabel({}, TextRole::Muted)), prices_(new TableView) {
    setWindowTitle(tr("Explain an Hour"));
    setAttribute(Qt::WA_QuitOnClose, false);
    QWidget* card = makeCard();
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(10, 4, 10, 8);
    inside->addWidget(houses_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 10);
    layout->setSpacing(8);
    layout->addLayout(makeHeader());
    layout->addWidget(card, 59);
    layout->addLayout(makeFooter(), 41);
    resize(usualSize.boundedTo(screen()->availableSize() - QSize(16, 40)));
    addShortcuts();
    houses_->setFocus();

    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&document, &Document::currentHouseholdChanged, this, &Page::invalidate);
    connect(&computation, &Computation::resultsChanged, this, &Page::invalidate);
    connect(&computation, &Computation::stateChanged, this, &Page::invalidate);
    connect(source_, &YearSource::progressed, this, &Page::invalidate);
}

QLayout* HourPanel::makeHeader() {
    auto* header = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, const QString& help, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(help);
        connect(button, &QPushButton::clicked, this, action);
        header->addWidget(button);
        return button;
    };
    title_->setObjectName("hour.title");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    time_->setObjectName("hour.time");
    time_->setAccessibleName(tr("Start of the step"));
    time_->setTimeSpec(Qt::UTC);
    time_->setDisplayFormat(QStringLiteral("yyyy-MM-dd HH:mm"));
    time_->setCalendarPopup(true);
    time_->setKeyboardTracking(false);
    connect(time_, &QDateTimeEdit::dateTimeChanged, this,
            [this](const QDateTime& time) { moveTo(stepAt(axis_, time.date(), time.time()).value_or(step_)); });

    header->addWidget(title_, 1);
    previous_ = addButton("hour.previous", tr("‹ Earlier"), tr("The step before (left arrow; Page Up for a day)"),
                          [this] { moveTo(step_ - 1); });
    header->addWidget(time_);
    next_ = addButton("hour.next", tr("Later ›"), tr("The step after (right arrow; Page Down for a day)"),
                      [this] { moveTo(step_ + 1); });
    header->addSpacing(12);
    addButton("hour.copy", tr("Copy Image"), tr("Copy the houses and their explanation"), [this] { copyImage(); });
    return header;
}

QLayout* HourPanel::makeFooter() {
    notices_->setObjectName("hour.notices");
    notices_->hide();
    reasons_->setObjectName("hour.reasons");
    reasons_->setTextFormat(Qt::RichText);
    rules_->setObjectName("hour.rules");
    auto* text = new QWidget;
    auto* lines = new QVBoxLayout(text);
    lines->setContentsMargins(0, 0, 0, 0);
    lines->setSpacing(4);
    lines->addWidget(makeLabel(tr("Why SEMS acts so"), TextRole::Heading));
    for (QLabel* label : {notices_, reasons_, rules_}) {
        // They are read from the back of a classroom.
        QFont larger = label->font();
        larger.setPointSizeF(1.08 * QFontInfo(larger).pointSizeF());
        label->setFont(larger);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        lines->addWidget(label);
    }
    lines->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(text);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->viewport()->setAutoFillBackground(false);
    text->setAutoFillBackground(false);

    prices_->setAccessibleName(tr("Prices and limits"));
    prices_->setToolTip(tr("Below the tariff stand the shadow prices: what one more kWh of demand would add to the "
                           "year's cost, and what one more kWh in each store would save."));
    prices_->verticalHeader()->setMinimumSectionSize(1);
    prices_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);

    auto* footer = new QHBoxLayout;
    for (const auto& [content, stretch] : {std::pair<QWidget*, int>{scroll, 7}, {prices_, 3}}) {
        content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        QWidget* card = makeCard();
        auto* inside = new QVBoxLayout(card);
        inside->setContentsMargins(12, 8, 12, 6);
        inside->addWidget(content);
        footer->addWidget(card, stretch);
    }
    return footer;
}

void HourPanel::addShortcuts() {
    const auto add = [this](const QKeySequence& keys, auto action) {
        connect(new QShortcut(keys, this), &QShortcut::activated, this, action);
    };
    add(Qt::Key_Left, [this] { moveTo(step_ - 1); });
    add(Qt::Key_Right, [this] { moveTo(step_ + 1); });
    add(Qt::Key_PageUp, [this] { moveTo(step_ - axis_.stepsPerDay()); });
    add(Qt::Key_PageDown, [this] { moveTo(step_ + axis_.stepsPerDay()); });
    add(Qt::Key_Escape, [this] { close(); });
}

void HourPanel::open(std::optional<int> step) {
    followAxis();
    moveTo(step.value_or(step_));
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

void HourPanel::moveTo(int step) {
    step_ = std::clamp(step, 0, axis_.stepCount() - 1);
    invalidate();
}

/// Keeps the time of year when the steps change.
void HourPanel::followAxis() {
    const TimeAxis axis = timeOf(document_.study());
    step_ = std::min(step_ * axis_.stepMinutes / axis.stepMinutes, axis.stepCount() - 1);
    axis_ = axis;
}

void HourPanel::refresh() {
    followAxis();
    previous_->setEnabled(step_ > 0);
    next_->setEnabled(step_ + 1 < axis_.stepCount());
    // Left alone where it is right, or a result that arrives would undo what is being typed.
    if (const QDateTime start = startOfStep(axis_, step_); time_->dateTime() != start) {
        const QSignalBlocker quiet(time_);
        time_->setDateTimeRange(startOfStep(axis_, 0), startOfStep(axis_, axis_.stepCount()).addSecs(-60));
        time_->setDateTime(start);
    }

    const std::optional<HouseholdYear> year = source_->request();
    const int household = document_.currentHousehold();
    houses_->setEnabled(year.has_value());
    HourDescription hour = year ? describeHour(*year, step_) : HourDescription();
    hour.notices += source_->failure();
    present(hour);
    if (year) {
        houses_->setSchematics(hour.simulation, hour.sems);
        title_->setText(
            tr("%1: %2").arg(QString::fromStdString(householdName(document_.study(), household)), hour.title));
    } else if (household < 0) {
        houses_->setSchematics({}, {});
        title_->clear();
    }
}

void HourPanel::present(const HourDescription& hour) {
    notices_->setText(hour.notices.join(u'\n'));
    notices_->setVisible(!hour.notices.isEmpty());
    reasons_->setText(hour.reasons.empty() ? waitingText(hour.sems.has_value()).toHtmlEscaped()
                                           : bulleted(hour.reasons));
    rules_->setText(hour.rules);
    prices_->setTable(hour.prices);
}

QString HourPanel::waitingText(bool hasSems) const {
    if (document_.currentHousehold() < 0)
        return tr("There is no household yet.");
    if (!source_->failure().isEmpty())
        return {};
    if (hasSems)
        return tr("Working out the shadow prices…");
    return computation_.state() == Computation::State::Stopped
               ? tr("The calculation was stopped before SEMS was ready.")
               : tr("Waiting for SEMS…");
}

void HourPanel::copyImage() {
    // Twice as fine as the panel, for slides; and without its controls.
    QImage image(size() * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    render(&image);
    QPainter painter(&image);
    painter.fillRect(QRect(QPoint(previous_->x(), 0), QPoint(width(), houses_->parentWidget()->y() - 1)),
                     palette().window());
    painter.end();
    QGuiApplication::clipboard()->setImage(image);
}

} // namespace hearthplan::ui
