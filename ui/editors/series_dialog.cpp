#include "ui/editors/series_dialog.h"

#include "model/study.h"
#include "model/validation.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/charts/chart_row_view.h"
#include "ui/charts/time_navigator.h"
#include "ui/document.h"
#include "ui/editors/schedule_table.h"
#include "ui/importing/series_import_dialog.h"
#include "ui/project_files.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

#include <numeric>

namespace hearthplan::ui {
namespace {

std::optional<double> numberIn(const QLineEdit* line) {
    if (line->text().trimmed().isEmpty())
        return std::nullopt;
    if (const std::optional<double> number = typedNumber(line->text()))
        return number;
    throw InputError("", {}, Text::tr("\"%1\" is not a number").arg(line->text().toStdString()));
}

/// The fields that a utility's export, with its time stamps, can fill.
std::optional<SeriesKind> exportKindOf(const Field& field) {
    if (field.unit == "¤/kWh")
        return SeriesKind::Prices;
    return field.unit == "kWh" ? std::optional(SeriesKind::Meter) : std::nullopt;
}

} // namespace

SeriesDialog::SeriesDialog(Subject subject, const Field& field, QWidget* parent)
    : QDialog(parent), subject_(std::move(subject)), field_(field), sources_(new QTabWidget),
      schedule_(new ScheduleTable), summary_(makeLabel({}, TextRole::Muted)),
      complaint_(makeLabel({}, TextRole::Error)) {
    setWindowTitle(translated(field.label));
    // In the order of the alternatives of Series::source.
    sources_->addTab(makeConstantPage(), tr("Constant"));
    sources_->addTab(schedule_, tr("By the hour"));
    sources_->addTab(makeFilePage(), tr("From a file"));
    sources_->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 44);
    schedule_->setToolTip(tr("Select several hours and type once to fill them all."));

    auto* left = new QVBoxLayout;
    left->addWidget(sources_, 1);
    left->addLayout(makeAdjustments());

    window_ = new TimeWindow(this);
    window_->setAxis(timeOf(subject_.document().study()));
    chart_ = new ChartRowView(window_);
    QWidget* card = makeCard();
    auto* right = new QVBoxLayout(card);
    right->addWidget(new TimeNavigator(window_));
    right->addWidget(chart_);
    right->addWidget(summary_);
    right->addWidget(complaint_);
    right->addStretch();

    auto* buttons = makeOkAndCancel(this);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    auto* grid = new QGridLayout(this);
    grid->addWidget(makeLabel(translated(field.help), TextRole::Body), 0, 0, 1, 2);
    grid->addLayout(left, 1, 0);
    grid->addWidget(card, 1, 1);
    grid->addWidget(buttons, 2, 0, 1, 2);
    resize(1000, 600);

    const std::optional<Value> value = field.valueIn(subject_.effective());
    showSeries(value ? std::get<Series>(*value) : Series());
    connect(sources_, &QTabWidget::currentChanged, this, &SeriesDialog::preview);
    connect(schedule_, &ScheduleTable::edited, this, &SeriesDialog::preview);
    for (QLineEdit* line : {constant_, annualTotal_, scale_, offset_})
        connect(line, &QLineEdit::textEdited, this, &SeriesDialog::preview);
    for (QComboBox* box : {column_, decimalMark_})
        connect(box, &QComboBox::activated, this, &SeriesDialog::preview);
}

QWidget* SeriesDialog::makeConstantPage() {
    auto* page = new QWidget;
    constant_ = new QLineEdit;
    (new QFormLayout(page))->addRow(field_.kind == FieldKind::Amount ? tr("In every hour") : tr("All year"), constant_);
    return page;
}

QWidget* SeriesDialog::makeFilePage() {
    auto* page = new QWidget;
    auto* choose = new QPushButton(tr("Choose a plain column…"));
    choose->setAutoDefault(false);
    fileName_ = makeLabel({}, TextRole::Body);
    fileName_->setWordWrap(true);
    column_ = new QComboBox;
    column_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    decimalMark_ = new QComboBox;
    decimalMark_->addItems({tr("As the file shows"), tr("Point"), tr("Comma")});
    QLabel* hint = makeLabel(tr("A plain CSV file has one row for each hour, half hour or quarter hour of a year, from "
                                "1 January. The values are copied into the project."),
                             TextRole::Muted);
    hint->setWordWrap(true);

    auto* form = new QFormLayout(page);
    if (const std::optional<SeriesKind> kind = exportKindOf(field_)) {
        auto* import =
            new QPushButton(kind == SeriesKind::Prices ? tr("Import a price export…") : tr("Import a meter export…"));
        import->setAutoDefault(false);
        form->addRow(import);
        connect(import, &QPushButton::clicked, this, [this, kind] {
            if (const SharedSeriesData values = askForSeries(this, *kind, subject_.document().study()))
                showSeries(Series(values));
        });
    }
    form->addRow(hint);
    form->addRow(choose);
    form->addRow(fileName_);
    form->addRow(tr("Column"), column_);
    form->addRow(tr("Decimal mark"), decimalMark_);
    connect(choose, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, windowTitle(), lastFolder(),
                                                          tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
        if (!path.isEmpty())
            loadFile(path);
    });
    return page;
}

QLayout* SeriesDialog::makeAdjustments() {
    auto* form = new QFormLayout;
    const auto add = [&](const QString& label, const QString& ifEmpty, bool isShown) {
        auto* line = new QLineEdit(this);
        line->setPlaceholderText(ifEmpty);
        if (isShown)
            form->addRow(label, line);
        else
            line->hide();
        return line;
    };
    annualTotal_ = add(tr("Scale to a year’s total of"), tr("as it is"), field_.kind == FieldKind::Amount);
    scale_ = add(tr("Multiply by"), editableNumber(1), true);
    offset_ = add(exportKindOf(field_) == SeriesKind::Prices ? tr("Then add fees and taxes") : tr("Then add"),
                  editableNumber(0), true);
    return form;
}

void SeriesDialog::showSeries(const Series& series) {
    const double* number = std::get_if<double>(&series.source);
    constant_->setText(editableNumber(number ? *number : 0, 15));
    WeeklySchedule flat;
    flat.weekday.fill(number ? *number : 0);
    flat.weekend = flat.weekday;
    const auto* schedule = std::get_if<WeeklySchedule>(&series.source);
    schedule_->setSchedule(schedule ? *schedule : flat);
    if (series.data()) {
        file_.reset();
        held_ = std::get<SharedSeriesData>(series.source);
        fileName_->setText(QString::fromStdString(held_->name()));
    }
    sources_->setCurrentIndex(static_cast<int>(series.source.index()));
    annualTotal_->setText(series.annualTotal ? editableNumber(*series.annualTotal, 15) : QString());
    scale_->setText(series.scale == 1 ? QString() : editableNumber(series.scale, 15));
    offset_->setText(series.offset == 0 ? QString() : editableNumber(series.offset, 15));
    preview();
}

void SeriesDialog::loadFile(const QString& path) {
    if (!waitFor(this, tr("Reading…"), tr("The file cannot be read."), [&] { file_ = SeriesFile(path); }))
        return;
    fileName_->setText(QFileInfo(path).fileName());
    column_->clear();
    column_->addItems(file_->columnNames());
    column_->setCurrentIndex(column_->count() == 2 ? 1 : 0);
    sources_->setCurrentIndex(2);
    preview();
}

Series SeriesDialog::series() {
    Series series;
    if (sources_->currentIndex() == 0) {
        series.source = numberIn(constant_).value_or(0);
    } else if (sources_->currentWidget() == schedule_) {
        series.source = schedule_->schedule();
    } else if (file_) {
        const std::array<std::optional<DecimalMark>, 3> marks{std::nullopt, DecimalMark::Point, DecimalMark::Comma};
        series.source = file_->column(column_->currentText(), marks[decimalMark_->currentIndex()]);
    } else if (held_) {
        series.source = held_;
    } else {
        throw InputError("", {}, Text::tr("No file is chosen yet."));
    }
    series.annualTotal = numberIn(annualTotal_);
    series.scale = numberIn(scale_).value_or(1);
    series.offset = numberIn(offset_).value_or(0);
    if (const Text fault = faultOf(field_, series, window_->axis()); !fault.empty())
        throw InputError("", field_.label, fault);
    return series;
}

void SeriesDialog::preview() {
    column_->setEnabled(file_.has_value());
    decimalMark_->setEnabled(file_.has_value());
    QString complaint;
    try {
        const TimeAxis axis = window_->axis();
        Profile values = series().on(axis, field_.quantity());
        const QString unit = unitWith(field_.unit, currencyOf(subject_.document().study()));
        const double sum = std::reduce(values.begin(), values.end());
        summary_->setText(field_.kind == FieldKind::Amount
                              ? tr("%1 %2 a year").arg(editableNumber(sum, 6), unit)
                              : tr("Mean %1 %2").arg(editableNumber(sum / axis.stepCount(), 4), unit));
        const Trace trace{translated(field_.label), Hue::Sems, Mark::Steps, std::move(values)};
        chart_->setRow({{}, {{{}, unit, axis, {trace}}}});
    } catch (const InputError& error) {
        complaint = explain(error).join(u'\n');
    }
    complaint_->setText(complaint);
    for (QWidget* shown : std::initializer_list<QWidget*>{chart_, summary_})
        shown->setEnabled(complaint.isEmpty());
    ok_->setEnabled(complaint.isEmpty());
}

void SeriesDialog::accept() {
    preview();
    if (!ok_->isEnabled())
        return;
    complaint_->setText(subject_.set(field_, series()));
    if (complaint_->text().isEmpty())
        QDialog::accept();
}

} // namespace hearthplan::ui
