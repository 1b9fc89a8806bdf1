#include "ui/importing/series_import_panel.h"

#include "study/wording.h"
#include "ui/importing/finding_form.h"
#include "ui/importing/series_preview.h"
#include "ui/project_files.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QClipboard>
#include <QDropEvent>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

/// As far as a file could be read and laid on the year.
struct Outcome {
    std::vector<Finding> findings;
    std::optional<SeriesQuestion> question;
    QStringList complaints;
    std::optional<TimeSeries> series;
    std::optional<LaidSeries> laid;
    GapRule rule = GapRule::Refuse; ///< stays so while gaps are open
};

void lay(Outcome& outcome, TimeAxis axis, double utcOffsetH, const LayOptions& options, bool asReadings) {
    const TimeSeries& series = *outcome.series;
    if (series.intervals.back().endS - series.intervals.front().startS > 367 * series::secondsPerDay ||
        options.sourceYear) {
        Finding years{Topic::Year, Origin::Assumed, Text::tr("the study's, or the last complete one")};
        for (const int year : yearsOf(series, utcOffsetH))
            years.choices.push_back({QString::number(year), Text::verbatim(std::to_string(year))});
        outcome.findings.push_back(std::move(years));
    }
    if (asReadings) {
        outcome.laid = layAsReadings(series, axis, utcOffsetH, options.sourceYear);
        outcome.rule = GapRule::Zero;
        return;
    }
    try {
        outcome.laid = layOnYear(series, axis, utcOffsetH, options);
        outcome.rule = options.gaps;
    } catch (const SeriesQuestion& question) {
        if (question.topic() != Topic::Gaps)
            throw;
        outcome.question = question;
        outcome.laid = layOnYear(series, axis, utcOffsetH, {GapRule::Zero, options.sourceYear});
        outcome.laid->notes.clear();
    }
}

QString notesOf(const Outcome& outcome) {
    QStringList lines;
    for (const Text& note : outcome.laid ? outcome.laid->notes : std::vector<Text>())
        lines.append(translated(note));
    if (!lines.isEmpty())
        lines.append(QString());
    for (const Finding& finding : outcome.findings) {
        const bool isAssumed = finding.origin == Origin::Assumed;
        const Text plain = Text::tr("%1: %2").arg(labelOf(finding.topic)).arg(finding.value);
        if (finding.topic == Topic::Step || finding.topic == Topic::LeftOut ||
            (finding.topic == Topic::Layout && isAssumed)) {
            const Text pattern = isAssumed ? Text::tr("%1 (assumed: %2)") : Text::tr("%1 (%2)");
            lines.append(translated(finding.reason.empty() ? plain : pattern.arg(plain).arg(finding.reason)));
        } else if (finding.topic == Topic::Format || finding.topic == Topic::Layout) {
            lines.append(translated(plain));
        }
    }
    return lines.join(u'\n');
}

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

SeriesImportPanel::SeriesImportPanel(SeriesKind kind, TimeAxis axis, double utcOffsetH, QWidget* parent)
    : QWidget(parent), kind_(kind), axis_(axis), utcOffsetH_(utcOffsetH), name_(makeLabel({}, TextRole::Heading)),
      complaint_(makeLabel({}, TextRole::Error)), hint_(makeLabel({}, TextRole::Muted)),
      notes_(makeLabel({}, TextRole::Muted)),
      form_(new FindingForm(kind, {Topic::Sheet, Topic::Column, Topic::Unit, Topic::Year, Topic::Gaps, Topic::Values,
                                   Topic::Stamps, Topic::TimeZone, Topic::DateOrder, Topic::DecimalMark})),
      preview_(new SeriesPreview) {
    hint_->setText((kind == SeriesKind::Meter
                        ? tr("Drop a meter's export here, as your utility gave it to you.")
                        : tr("Drop a list of prices here, as the exchange or your supplier gave it to you.")) +
                   u'\n' + tr("It may be CSV, XLSX or JSON, or cells copied from a spreadsheet."));
    hint_->setAlignment(Qt::AlignCenter);
    complaint_->setObjectName("complaint");
    complaint_->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makeTopRow());
    layout->addWidget(complaint_);
    layout->addWidget(hint_, 1);
    layout->addWidget(makeBody(), 1);
    body_->hide();
    setAcceptDrops(true);
    connect(form_, &FindingForm::edited, this, &SeriesImportPanel::refresh);
}

QLayout* SeriesImportPanel::makeTopRow() {
    auto* row = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const char* name) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        row->addWidget(button);
        return button;
    };
    connect(addButton(tr("Choose a file…"), "choose"), &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, window()->windowTitle(), lastFolder(), tr("Series (*.csv *.tsv *.txt *.xlsx *.json);;All files (*)"));
        if (!path.isEmpty())
            loadFile(path);
    });
    QPushButton* pasteButton = addButton(tr("Paste"), "paste");
    pasteButton->setShortcut(QKeySequence::Paste);
    connect(pasteButton, &QPushButton::clicked, this, &SeriesImportPanel::paste);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addSpacing(6);
    row->addWidget(name_, 1);
    return row;
}

QWidget* SeriesImportPanel::makeBody() {
    notes_->setObjectName("notes");
    notes_->setWordWrap(true);
    auto* understood = new QWidget;
    auto* column = new QVBoxLayout(understood);
    column->setContentsMargins(0, 0, 6, 0);
    column->addWidget(form_);
    column->addWidget(notes_);
    column->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(understood);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    body_ = new QWidget;
    auto* sides = new QHBoxLayout(body_);
    sides->setContentsMargins({});
    sides->addWidget(scroll, 3);
    sides->addWidget(preview_, 4);
    return body_;
}

void SeriesImportPanel::paste() {
    const QMimeData* clipboard = QGuiApplication::clipboard()->mimeData();
    if (clipboard && !droppedFile(*clipboard).isEmpty())
        loadFile(droppedFile(*clipboard));
    else
        loadText(QGuiApplication::clipboard()->text());
}

void SeriesImportPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void SeriesImportPanel::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // Later, so that the program from which the file came does not wait for the reading.
    QMetaObject::invokeMethod(
        this, [this, path = droppedFile(*event->mimeData())] { loadFile(path); }, Qt::QueuedConnection);
}

void SeriesImportPanel::loadFile(const QString& path) {
    load(QFileInfo(path).fileName(), [&] { return SeriesSource::fromFile(path); });
}

void SeriesImportPanel::loadText(const QString& text) {
    const QString name = tr("Pasted text");
    load(name, [&] { return SeriesSource::fromText(text, name); });
}

void SeriesImportPanel::load(const QString& name, const std::function<SeriesSource()>& open) {
    std::optional<SeriesSource> opened;
    QStringList complaints;
    waitFor(this, tr("Reading…"), tr("The file cannot be read."), [&] {
        try {
            opened = open();
        } catch (const InputError& error) {
            complaints = explain(error);
        }
    });
    source_ = std::move(opened);
    name_->setText(name);
    form_->forgetChoices();
    preview_->hideYear();
    hint_->setVisible(!source_);
    body_->setVisible(source_.has_value());
    if (source_) {
        refresh();
        return;
    }
    complaint_->setText(complaints.join(u'\n'));
    complaint_->show();
    result_.reset();
    currency_.clear();
    emit changed();
}

void SeriesImportPanel::refresh() {
    const SeriesOptions options = seriesOptionsFrom(form_->words());
    const LayOptions layOptions = layOptionsFrom(form_->words());
    Outcome outcome;
    waitFor(this, tr("Reading…"), tr("The file cannot be read."), [&, source = *source_] {
        try {
            outcome.series = source.read(kind_, options);
            outcome.findings = outcome.series->findings;
            lay(outcome, axis_, utcOffsetH_, layOptions, takesReadings_);
        } catch (const SeriesQuestion& question) {
            outcome.question = question;
            if (!outcome.series)
                outcome.findings = question.findings();
        } catch (const SeriesRefusal& refusal) {
            outcome.complaints = explain(refusal);
            outcome.findings = refusal.findings();
        } catch (const InputError& error) {
            outcome.complaints = explain(error);
        }
    });

    complaint_->setText(outcome.complaints.join(u'\n'));
    complaint_->setVisible(!outcome.complaints.isEmpty());
    form_->showFindings(outcome.findings, outcome.question);
    notes_->setText(notesOf(outcome));
    preview_->showRows(source_->firstRows(options));
    if (outcome.laid)
        preview_->showYear(*outcome.series, *outcome.laid, outcome.rule);
    else
        preview_->hideYear();
    result_.reset();
    currency_ = outcome.series ? outcome.series->currency : QString();
    if (outcome.laid && !outcome.question) {
        const QString name = source_->name() + QLatin1String(": ") + outcome.series->column;
        resultYear_ = outcome.laid->axis.year;
        resultHasGaps_ = outcome.laid->hasFilling();
        result_ = std::make_shared<SeriesData>(name.toStdString(), std::move(outcome.laid->values));
    }
    emit changed();
}

} // namespace hearthplan::ui
