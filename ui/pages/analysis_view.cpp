#include "ui/pages/analysis_view.h"

#include "model/study.h"
#include "study/analysis.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

constexpr int pauseMs = 40;
/// Work that ends sooner shows no progress, so that the page does not jump while a slider moves.
constexpr int patienceMs = 500;

} // namespace

AnalysisView::AnalysisView(Document& document, const Analysis& analysis, const Invitation& invitation, QWidget* parent)
    : Page(parent), document_(document), analysis_(analysis), message_(makeLabel({}, TextRole::Body)),
      progress_(new QProgressBar), button_(new QPushButton), status_(makeStatus()),
      invitation_(makeInvitation(invitation)), view_(new PresentationView) {
    setObjectName(QString::fromStdString("analysis." + analysis.key));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(status_);
    layout->addWidget(invitation_, 1);
    layout->addWidget(view_, 1);
    layout->addStretch();
    setState(State::NotAsked);

    // Work that has been cancelled may take a moment to end, and must not hold up what follows it.
    pool_.setMaxThreadCount(3);
    pause_.setSingleShot(true);
    patience_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &AnalysisView::start);
    connect(&patience_, &QTimer::timeout, status_, &QWidget::show);
    connect(&document, &Document::loaded, this, [this] { hasPicture_ = false; });
    connect(&document, &Document::studyChanged, this, [this] {
        cancellation_.request();
        pause_.stop();
        invalidate();
    });
}

AnalysisView::~AnalysisView() {
    cancellation_.request();
    pool_.waitForDone();
}

QWidget* AnalysisView::makeInvitation(const Invitation& invitation) {
    QLabel* text = makeLabel(invitation.text, TextRole::Muted);
    text->setWordWrap(true);
    auto* accept = new QPushButton(invitation.button);
    accept->setObjectName(QString::fromStdString("start." + analysis_.key));
    connect(accept, &QPushButton::clicked, this, &AnalysisView::invitationAccepted);

    QLabel* lack = makeLabel(tr("First draw or import a building, on the page Buildings."), TextRole::Notice);
    lack->hide();
    if (invitation.needsBuilding) {
        connect(this, &AnalysisView::stateChanged, accept, [this, accept, lack] {
            accept->setEnabled(householdCount(document_.study()) > 0);
            lack->setVisible(!accept->isEnabled());
        });
    }
    QLabel* title = makeLabel(invitation.title, TextRole::Title);
    title->setWordWrap(true);

    QWidget* card = makeCard();
    card->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 62);
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(24, 20, 24, 20);
    inside->setSpacing(10);
    inside->addWidget(title);
    inside->addWidget(text);
    inside->addWidget(lack);
    inside->addWidget(accept, 0, Qt::AlignLeft);

    auto* middle = new QHBoxLayout;
    middle->addStretch();
    middle->addWidget(card);
    middle->addStretch();
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addStretch(1);
    layout->addLayout(middle);
    layout->addStretch(2);
    return page;
}

QWidget* AnalysisView::makeStatus() {
    message_->setObjectName("analysis.message");
    message_->setWordWrap(true);
    progress_->setTextVisible(false);
    progress_->setFixedSize(220, 8);
    button_->setObjectName("analysis.stop");
    connect(button_, &QPushButton::clicked, this, [this] {
        if (state_ != State::Working)
            return refresh();
        cancellation_.request();
        pause_.stop();
        setState(State::Stopped, tr("Stopped. What has been computed is kept."));
    });

    QWidget* card = makeCard();
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(12, 5, 6, 5);
    row->addWidget(message_, 1);
    row->addWidget(progress_);
    row->addWidget(button_);
    return card;
}

void AnalysisView::refresh() {
    if (!analysis_.isAskedIn(document_.study())) {
        hasPicture_ = false;
        return setState(State::NotAsked);
    }
    view_->markStale();
    progress_->setMaximum(0);
    setState(State::Working, tr("Computing…"));
    pause_.start(pauseMs);
}

void AnalysisView::start() {
    cancellation_ = Cancellation();
    pool_.start([this, study = document_.study(), cache = document_.cache(), cancellation = cancellation_] {
        const auto post = [&](std::function<void()> action) {
            QMetaObject::invokeMethod(
                this,
                [cancellation, action = std::move(action)] {
                    if (!cancellation.requested())
                        action();
                },
                Qt::QueuedConnection);
        };
        try {
            const RunOptions options{.cancellation = cancellation, .onProgress = [&](int done, int total) {
                                         post([=, this] { showProgress(done, total); });
                                     }};
            post([this, result = analysis_.run(study, *cache, options)] { showResult(result.presentation); });
        } catch (const std::exception& error) {
            // This includes Cancelled, for which post() does nothing.
            post([this, reasons = explain(error)] { setState(State::Failed, reasons.join(u'\n')); });
        }
    });
}

void AnalysisView::showProgress(int done, int total) {
    progress_->setMaximum(total);
    progress_->setValue(done);
    message_->setText(hasPicture_ ? tr("Computing: %1 of %2. The results below are out of date.").arg(done).arg(total)
                                  : tr("Computing: %1 of %2").arg(done).arg(total));
}

void AnalysisView::showResult(const Presentation& presentation) {
    view_->setPresentation(presentation, timeOf(document_.study()), false);
    hasPicture_ = true;
    setState(State::UpToDate);
}

void AnalysisView::setState(State state, const QString& message) {
    state_ = state;
    hasPicture_ = hasPicture_ && state != State::Failed;
    const bool isWorking = state == State::Working;
    message_->setText(message);
    progress_->setVisible(isWorking);
    button_->setVisible(state != State::Failed);
    button_->setText(isWorking ? tr("Stop") : tr("Resume"));
    if (isWorking && hasPicture_) {
        patience_.start(patienceMs);
    } else {
        patience_.stop();
        status_->setVisible(!message.isEmpty());
    }
    invitation_->setVisible(state == State::NotAsked);
    view_->setVisible(hasPicture_);
    emit stateChanged();
}

} // namespace hearthplan::ui
