#include "ui/importing/building_import_dialog.h"

#include "study/wording.h"
#include "ui/importing/outline_plan.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTreeWidget>

#include <array>
#include <utility>

namespace hearthplan::ui {
namespace {

constexpr int samplesWidthInDigits = 28;

QComboBox* makeChoice(const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(13);
    box->setMaxVisibleItems(20);
    return box;
}

QStringList commonSystems() {
    return {"EPSG:4326 (WGS 84)",
            "EPSG:3857 (Web Mercator)",
            "EPSG:3035 (LAEA Europe)",
            "EPSG:25830 (UTM 30N)",
            "EPSG:25831 (UTM 31N)",
            "EPSG:25832 (UTM 32N)",
            "EPSG:25833 (UTM 33N)",
            "EPSG:25834 (UTM 34N)",
            "EPSG:31287 (Austria Lambert)",
            "EPSG:31370 (Belgian Lambert 72)",
            "EPSG:27700 (British National Grid)",
            "EPSG:2056 (CH1903+ / LV95)",
            "EPSG:2154 (Lambert-93)",
            "EPSG:28992 (RD New)",
            "EPSG:3006 (SWEREF99 TM)",
            "EPSG:3067 (TM35FIN)"};
}

QTreeWidget* makeRemarkList() {
    auto* list = new QTreeWidget;
    list->setHeaderLabels({BuildingImportDialog::tr("Feature"), BuildingImportDialog::tr("Why")});
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setFrameShape(QFrame::NoFrame);
    list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    return list;
}

void fill(QTreeWidget* list, const std::vector<FeatureRemark>& remarks) {
    QList<QTreeWidgetItem*> items;
    for (const FeatureRemark& remark : remarks)
        items.append(new QTreeWidgetItem({translated(remark.feature), translated(remark.reason)}));
    list->clear();
    list->addTopLevelItems(items);
}

} // namespace

BuildingImportDialog::BuildingImportDialog(const QString& path, GeoPoint origin, QWidget* parent)
    : QDialog(parent), path_(path), options_{.origin = origin}, headline_(makeLabel({}, TextRole::Heading)),
      source_(makeLabel({}, TextRole::Muted)), obstacle_(makeLabel({}, TextRole::Error)), plan_(new OutlinePlan) {
    setWindowTitle(tr("Import buildings"));
    source_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    source_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    obstacle_->setWordWrap(true);
    obstacle_->setAlignment(Qt::AlignCenter);
    plan_->setAccessibleName(tr("Plan of the buildings"));
    QWidget* card = makeCard();
    auto* inCard = new QVBoxLayout(card);
    inCard->addWidget(plan_);
    inCard->addWidget(obstacle_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &BuildingImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &BuildingImportDialog::reject);

    auto* heading = new QHBoxLayout;
    heading->addWidget(headline_);
    heading->addWidget(source_, 1);
    auto* left = new QVBoxLayout;
    left->addLayout(makeChoices());
    left->addSpacing(14);
    left->addWidget(makeRemarks(), 1);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 12, 16, 12);
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(10);
    grid->addLayout(heading, 0, 0, 1, 2);
    grid->addLayout(left, 1, 0);
    grid->addWidget(card, 1, 1);
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);
    grid->setRowStretch(1, 1);
    resize(1000, 600);

    read();
    import_->setDefault(true);
    import_->setFocus();
}

QLayout* BuildingImportDialog::makeChoices() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    int line = 0;
    const auto add = [&](const QString& text, QComboBox* box, int span) {
        QLabel* label = makeLabel(text, TextRole::Body);
        label->setBuddy(box);
        grid->addWidget(label, ++line, 0);
        grid->addWidget(box, line, 1, 1, span);
        return label;
    };

    layer_ = makeChoice("layer");
    layerLabel_ = add(tr("Layer"), layer_, 3);
    connect(layer_, &QComboBox::activated, this, &BuildingImportDialog::chooseLayer);
    crs_ = makeChoice("crs");
    crs_->setEditable(true);
    crs_->setInsertPolicy(QComboBox::NoInsert);
    crs_->addItems(QStringList{QString()} + commonSystems());
    crs_->setToolTip(tr("Choose a system, or type any EPSG code and press Enter."));
    add(tr("Coordinates"), crs_, 3);
    connect(crs_, &QComboBox::activated, this, &BuildingImportDialog::chooseCrs);
    connect(crs_->lineEdit(), &QLineEdit::editingFinished, this, &BuildingImportDialog::chooseCrs);

    grid->setRowMinimumHeight(++line, fontMetrics().height() + 8);
    grid->addWidget(makeLabel(tr("From the column"), TextRole::Muted), line, 1, Qt::AlignBottom);
    grid->addWidget(makeLabel(tr("Buildings"), TextRole::Muted), line, 2, Qt::AlignBottom | Qt::AlignRight);
    grid->addWidget(makeLabel(tr("Such as"), TextRole::Muted), line, 3, Qt::AlignBottom);
    for (const BuildingAttributeSpec& spec : buildingAttributes()) {
        QComboBox* box = makeChoice(QString::fromStdString(spec.option));
        const AttributeRow& row = rows_[spec.attribute] = {
            add(translated(spec.label), box, 1), box, makeLabel({}, TextRole::Body), makeLabel({}, TextRole::Muted)};
        row.samples->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * samplesWidthInDigits);
        grid->addWidget(row.count, line, 2, Qt::AlignRight);
        grid->addWidget(row.samples, line, 3);
        connect(box, &QComboBox::activated, this, [this, box, attribute = spec.attribute](int index) {
            options_.columns[attribute] = index == 0 ? QString() : box->currentText();
            read();
        });
    }
    return grid;
}

QWidget* BuildingImportDialog::makeRemarks() {
    notes_ = makeLabel({}, TextRole::Body);
    notes_->setWordWrap(true);
    notes_->setAlignment(Qt::AlignTop);
    notes_->setMargin(6);
    notes_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* scrolled = new QScrollArea;
    scrolled->setFrameShape(QFrame::NoFrame);
    scrolled->setBackgroundRole(QPalette::Base);
    scrolled->setWidgetResizable(true);
    scrolled->setWidget(notes_);
    rejected_ = makeRemarkList();
    repaired_ = makeRemarkList();
    remarks_ = new QTabWidget;
    for (QWidget* page : std::initializer_list<QWidget*>{scrolled, rejected_, repaired_})
        remarks_->addTab(page, {});
    return remarks_;
}

void BuildingImportDialog::chooseLayer() {
    options_.layer = layer_->currentText();
    options_.columns.clear();
    read();
}

void BuildingImportDialog::chooseCrs() {
    const QString text = crs_->currentText().trimmed();
    const std::optional<QString> crs = text.isEmpty() || text == crs_->itemText(0) ? std::nullopt : std::optional(text);
    if (std::exchange(options_.crs, crs) != crs)
        read();
}

void BuildingImportDialog::read() {
    BuildingFile fresh;
    if (!waitFor(isVisible() ? this : parentWidget(), tr("Reading buildings…"), tr("The file cannot be read."),
                 [&] { fresh = previewBuildings(path_, options_); }))
        fresh.obstacle = Text::tr("The file cannot be read.");
    file_ = std::move(fresh);
    showSummary();
    showChoices();
    showRemarks();
}

void BuildingImportDialog::showSummary() {
    const auto count = static_cast<int>(file_.buildings.size());
    const QString area = locale().toString(file_.footprintM2(), 'f', 0);
    headline_->setText(count == 0   ? tr("No buildings")
                       : count == 1 ? tr("1 building on %1 m²").arg(area)
                                    : tr("%L1 buildings on %2 m²").arg(count).arg(area));
    const QString name = QFileInfo(path_).fileName();
    source_->setText(file_.format.empty() ? name : tr("%1 (%2)").arg(name, translated(file_.format)));
    obstacle_->setText(translated(file_.obstacle));
    obstacle_->setVisible(count == 0);
    plan_->setBuildings(file_.buildings);
    plan_->setVisible(count > 0);
    import_->setEnabled(count > 0);
}

void BuildingImportDialog::showChoices() {
    layer_->clear();
    layer_->addItems(file_.layers);
    layer_->setCurrentText(file_.layer);
    for (QWidget* widget : std::initializer_list<QWidget*>{layerLabel_, layer_})
        widget->setVisible(file_.layers.size() > 1);
    if (!options_.crs) {
        crs_->setItemText(0, file_.crs.isEmpty() ? tr("Not known") : tr("Found: %1").arg(file_.crs));
        crs_->setCurrentIndex(0);
        crs_->setEditText(crs_->itemText(0));
        crs_->lineEdit()->setCursorPosition(0);
        if (file_.crs.isEmpty())
            crs_->lineEdit()->selectAll();
    }

    QStringList columns = file_.attributes;
    columns.sort(Qt::CaseInsensitive);
    for (const auto& [attribute, row] : rows_) {
        const auto found = file_.mapping.find(attribute);
        const MappedAttribute mapped = found == file_.mapping.end() ? MappedAttribute() : found->second;
        row.column->clear();
        row.column->addItems(QStringList{tr("(none)")} + columns);
        row.column->setCurrentIndex(static_cast<int>(columns.indexOf(mapped.column)) + 1);
        row.column->setEnabled(!columns.isEmpty());
        row.count->setText(mapped.column.isEmpty() && mapped.count == 0 ? QString() : locale().toString(mapped.count));
        const QString samples = mapped.samples.join(u" · ").simplified();
        row.samples->setText(fontMetrics().elidedText(samples, Qt::ElideRight, row.samples->maximumWidth()));
        // The footprint area matters only where outlines are missing.
        const bool isShown = attribute != BuildingAttribute::Footprint || found != file_.mapping.end();
        for (QWidget* widget : std::initializer_list<QWidget*>{row.label, row.column, row.count, row.samples})
            widget->setVisible(isShown);
    }
}

void BuildingImportDialog::showRemarks() {
    QStringList notes;
    for (const Text& note : file_.notes)
        notes.append(QStringLiteral("• ") + translated(note));
    notes_->setText(notes.isEmpty() ? tr("Nothing to note.") : notes.join(u'\n'));
    fill(rejected_, file_.rejected);
    fill(repaired_, file_.repaired);
    const std::array<QString, 3> titles{tr("Notes (%L1)"), tr("Rejected (%L1)"), tr("Repaired (%L1)")};
    const std::array<std::size_t, 3> counts{file_.notes.size(), file_.rejected.size(), file_.repaired.size()};
    for (int tab = 2; tab >= 0; --tab) {
        remarks_->setTabText(tab, titles[tab].arg(counts[tab]));
        remarks_->setTabEnabled(tab, tab == 0 || counts[tab] > 0);
        if (counts[tab] > 0)
            remarks_->setCurrentIndex(tab);
    }
}

void BuildingImportDialog::keyPressEvent(QKeyEvent* event) {
    // Enter applies a typed code; the user should see what it does before importing.
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && focusWidget() == crs_)
        chooseCrs();
    else
        QDialog::keyPressEvent(event);
}

void BuildingImportDialog::accept() {
    chooseCrs();
    if (!file_.buildings.empty())
        QDialog::accept();
}

} // namespace hearthplan::ui
