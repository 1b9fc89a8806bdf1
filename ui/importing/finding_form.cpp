#include "ui/importing/finding_form.h"

#include "study/wording.h"
#include "ui/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QStyle>
#include <QTimeZone>

namespace hearthplan::ui {
namespace {

void setRole(QWidget* widget, const char* role) {
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

void addOtherZones(QComboBox& box) {
    box.insertSeparator(box.count());
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (const QString name = QString::fromLatin1(id); name.contains(u'/') && !name.startsWith(u"Etc"))
            box.addItem(name, name);
    }
}

} // namespace

FindingForm::FindingForm(SeriesKind kind, std::initializer_list<Topic> topics, QWidget* parent)
    : QWidget(parent), kind_(kind) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(translated(labelOf(Topic::DecimalMark))));
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    for (const Topic topic : topics) {
        const Row row{topic, makeLabel(translated(labelOf(topic)), TextRole::Body), new QComboBox,
                      makeLabel({}, TextRole::Muted), makeLabel({}, TextRole::Notice)};
        const QString key = QString::fromStdString(keyOf(topic));
        row.name->setBuddy(row.box);
        row.box->setObjectName(key);
        row.box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        row.box->setStyleSheet(QStringLiteral("combobox-popup: 0")); // a list that scrolls, for the many zones
        row.box->setMaxVisibleItems(18);
        row.reason->setObjectName(key + QLatin1String("-reason"));
        row.question->setObjectName(key + QLatin1String("-question"));
        row.reason->setWordWrap(true);
        row.reason->setFont(small);
        row.reason->setContentsMargins(0, 0, 0, 5);
        const int line = grid->rowCount();
        grid->addWidget(row.name, line, 0);
        grid->addWidget(row.box, line, 1);
        grid->addWidget(row.reason, line + 1, 1);
        grid->addWidget(row.question, line + 2, 1);
        connect(row.box, &QComboBox::activated, this,
                [this, topic, box = row.box] { choose(topic, box->currentData().toString()); });
        rows_.push_back(row);
    }
}

void FindingForm::choose(Topic topic, const QString& value) {
    const auto before = words_;
    if (value.isEmpty())
        words_.erase(keyOf(topic));
    else
        words_[keyOf(topic)] = value;
    if (words_ == before)
        return;
    // A column's number means nothing on another sheet.
    if (topic == Topic::Sheet)
        words_.erase(keyOf(Topic::Column));
    emit edited();
}

void FindingForm::showFindings(const std::vector<Finding>& findings, const std::optional<SeriesQuestion>& question) {
    for (Row& row : rows_) {
        const auto found = std::ranges::find(findings, row.topic, &Finding::topic);
        showRow(row, found == findings.end() ? nullptr : &*found,
                question && question->topic() == row.topic ? &*question : nullptr);
    }
}

void FindingForm::showRow(Row& row, const Finding* finding, const SeriesQuestion* question) {
    const auto word = words_.find(keyOf(row.topic));
    const bool isChosen = word != words_.end();
    row.name->setVisible(finding || question || isChosen);
    row.box->setVisible(finding || question || isChosen);
    row.reason->setVisible(!question && (finding || isChosen));
    row.question->setVisible(question != nullptr);
    if (const std::vector<OptionChoice> usual = choicesOf(row.topic, kind_); !usual.empty())
        row.choices = usual;
    else if (finding || question)
        row.choices = question ? question->choices() : finding->choices;
    if (row.topic == Topic::Gaps)
        row.choices.erase(row.choices.begin()); // not to fill is what no choice means

    row.box->clear();
    if (isChosen)
        row.box->addItem(row.topic == Topic::Gaps ? tr("Do not fill") : tr("Work it out from the file"));
    else
        row.box->addItem(finding && !question ? translated(finding->value) : tr("Choose…"));
    row.box->insertSeparator(1);
    for (const OptionChoice& choice : row.choices)
        row.box->addItem(translated(choice.label), choice.value);
    if (row.topic == Topic::TimeZone)
        addOtherZones(*row.box);
    row.box->setCurrentIndex(isChosen ? std::max(0, row.box->findData(word->second)) : 0);
    row.box->setToolTip(row.box->currentText().toHtmlEscaped());

    if (question) {
        const QString why = translated(question->why());
        row.question->setText(why.left(1).toUpper() + why.mid(1) + u'.');
        return;
    }
    const Origin origin = isChosen || !finding ? Origin::Chosen : finding->origin;
    const QString how = origin == Origin::Read      ? tr("Read")
                        : origin == Origin::Assumed ? tr("Assumed")
                                                    : tr("Your choice");
    row.reason->setText(!finding || finding->reason.empty() ? how : tr("%1: %2").arg(how, translated(finding->reason)));
    setRole(row.reason, origin == Origin::Assumed ? "accent" : "muted");
}

} // namespace hearthplan::ui
