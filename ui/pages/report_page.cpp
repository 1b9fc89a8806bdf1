#include "ui/pages/report_page.h"

#include "report/composition.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/project_files.h"
#include "ui/report/report_pages.h"
#include "ui/report/report_preview.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QFileDialog>
#include <QHideEvent>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

/// So that a slider's drag does not start a report at every notch.
constexpr int pauseMs = 150;

} // namespace

ReportPage::ReportPage(Document& document, ProjectFiles& files, QWidget* parent)
    : Page(parent), document_(document), files_(files), preview_(new ReportPreview),
      message_(makeLabel({}, TextRole::Muted)), progress_(new QProgressBar), stop_(new QPushButton) {
    preview_->setObjectName("report.preview");
    preview_->setAccessibleName(tr("Preview"));
    setFocusProxy(preview_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins);
    layout->addLayout(makeHeader());
    layout->addLayout(makeStatus());
    layout->addWidget(preview_, 1);

    // Work that has been cancelled may take a moment to end, and must not hold up what follows it.
    pool_.setMaxThreadCount(4);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &ReportPage::start);
    connect(preview_, &ReportPreview::moved, this, &ReportPage::showPosition);
    connect(&document, &Document::loaded, this, [this] { preview_->setPages(nullptr); });
    connect(&document, &Document::studyChanged, this, &ReportPage::abandon);
    connect(&document, &Document::fileChanged, this, [this, title = document.title()]() mutable {
        if (std::exchange(title, document_.title()) != document_.title())
            abandon();
    });
}

ReportPage::~ReportPage() {
    cancellation_.request();
    pool_.waitForDone();
}

QLayout* ReportPage::makeHeader() {
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Report"), TextRole::Title), 1);
    const auto addButton = [header](const char* name, const QString& text) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        header->addWidget(button);
        return button;
    };
    const auto addMenu = [&](const char* name, const QString& text) {
        QPushButton* button = addButton(name, text);
        button->setMenu(new QMenu(button));
        return button->menu();
    };
    QMenu* logo = addMenu("report.logo", tr("Logo"));
    logo->addAction(tr("Choose…"), this, &ReportPage::chooseLogo);
    removeLogo_ = logo->addAction(tr("Remove"), this, &ReportPage::removeLogo);
    header->addSpacing(12);
    QMenu* csv = addMenu("report.csv", tr("Save CSV"));
    csv->addAction(tr("The tables, in one file…"), this, &ReportPage::saveCsv);
    csv->addAction(tr("The tables and every step, in a folder…"), this, &ReportPage::saveCsvFolder);
    connect(addButton("report.xlsx", tr("Save XLSX…")), &QPushButton::clicked, this, &ReportPage::saveXlsx);
    connect(addButton("report.pdf", tr("Save PDF…")), &QPushButton::clicked, this, &ReportPage::savePdf);
    return header;
}

QLayout* ReportPage::makeStatus() {
    message_->setObjectName("report.message");
    message_->setWordWrap(true);
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 8);
    stop_->setObjectName("report.stop");
    // The row keeps its height as the button comes and goes, or the pages would jump on every edit.
    QSizePolicy policy = stop_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    stop_->setSizePolicy(policy);
    connect(stop_, &QPushButton::clicked, this, [this] {
        if (state_ != State::Working) {
            refresh();
            return;
        }
        cancellation_.request();
        pause_.stop();
        setState(State::Stopped, tr("Stopped; the preview is out of date."));
    });

    auto* status = new QHBoxLayout;
    status->addWidget(message_, 1);
    status->addWidget(progress_);
    status->addWidget(stop_);
    const auto addZoom = [&](const char* name, const QString& text, const QString& help, void (ReportPreview::*act)()) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(help);
        button->setAccessibleName(help);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, preview_, act);
        status->addWidget(button);
    };
    addZoom("report.zoomOut", QStringLiteral("−"), tr("Zoom out"), &ReportPreview::zoomOut);
    addZoom("report.zoomIn", QStringLiteral("+"), tr("Zoom in"), &ReportPreview::zoomIn);
    addZoom("report.fit", tr("Fit"), tr("Fit the width"), &ReportPreview::fitWidth);
    return status;
}

void ReportPage::abandon() {
    cancellation_.request();
    pause_.stop();
    preview_->markStale();
    setState(State::Working, tr("Composing the report…"));
    invalidate();
}

void ReportPage::hideEvent(QHideEvent* event) {
    // The page that is seen instead needs the processors. What has been computed stays in the cache.
    if (state_ == State::Working && !event->spontaneous())
        abandon();
    Page::hideEvent(event);
}

void ReportPage::refresh() {
    removeLogo_->setEnabled(!logoOf(document_.study()).isEmpty());
    setState(State::Working, tr("Composing the report…"));
    pause_.start(preview_->pages() ? pauseMs : 0);
}

void ReportPage::start() {
    std::exchange(cancellation_, Cancellation()).request();
    pool_.start([this, study = document_.study(), title = document_.title(), cache = document_.cache(),
                 cancellation = cancellation_] {
        const auto post = [&](std::function<void()> action) {
            const auto unlessCancelled = [cancellation, action = std::move(action)] {
                if (!cancellation.requested())
                    action();
            };
            QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
        };
        const auto onProgress = [&](int done, int total) {
            post([this, done, total] {
                progress_->setRange(0, done < total ? total : 0);
                progress_->setValue(done);
            });
        };
        try {
            const auto pages = std::make_shared<const ReportPages>(
                composeReport(study, title, *cache, {.cancellation = cancellation, .onProgress = onProgress}));
            post([this, pages] {
                setState(State::UpToDate);
                preview_->setPages(pages);
            });
        } catch (const std::exception& error) {
            // This includes Cancelled, for which post() does nothing.
            post([this, reasons = explain(error)] { setState(State::Failed, reasons.join(u'\n')); });
        }
    });
}

void ReportPage::setState(State state, const QString& message) {
    state_ = state;
    message_->setText(message);
    progress_->setRange(0, 0);
    progress_->setVisible(state == State::Working);
    stop_->setVisible(state == State::Working || state == State::Stopped);
    stop_->setText(state == State::Working ? tr("Stop") : tr("Resume"));
}

void ReportPage::showPosition() {
    if (state_ == State::UpToDate && preview_->pages())
        message_->setText(tr("Page %1 of %2").arg(preview_->currentPage() + 1).arg(preview_->pages()->count()));
}

void ReportPage::savePdf() {
    files_.chooseAndExportReport(ReportFormat::Pdf);
}

void ReportPage::saveXlsx() {
    files_.chooseAndExportReport(ReportFormat::Xlsx);
}

void ReportPage::saveCsv() {
    files_.chooseAndExportReport(ReportFormat::Csv);
}

void ReportPage::saveCsvFolder() {
    files_.chooseAndExportReport(ReportFormat::CsvFolder);
}

void ReportPage::chooseLogo() {
    const QString path = QFileDialog::getOpenFileName(window(), tr("Choose a logo"), lastFolder(),
                                                      tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
    if (!path.isEmpty())
        setLogo(path);
}

bool ReportPage::setLogo(const QString& path) {
    QByteArray file;
    return waitFor(window(), tr("Opening…"), tr("The logo cannot be used."), [&] { file = Logo::read(path); }) &&
           document_.apply({withLogo(document_.study(), file), tr("Choose the logo")}).empty();
}

void ReportPage::removeLogo() {
    document_.apply({withLogo(document_.study(), {}), tr("Remove the logo")});
}

} // namespace hearthplan::ui
