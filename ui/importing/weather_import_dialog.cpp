#include "ui/importing/weather_import_dialog.h"

#include "io/weather/inspection.h"
#include "study/wording.h"
#include "ui/theme.h"
#include "ui/views/table_view.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace hearthplan::ui {

WeatherImportDialog::WeatherImportDialog(QByteArray bytes, QString fileName, const Site& studySite, QWidget* parent)
    : QDialog(parent), bytes_(std::move(bytes)), fileName_(std::move(fileName)), studySite_(studySite),
      facts_(new TableView), notes_(makeLabel({}, TextRole::Notice)), complaint_(makeLabel({}, TextRole::Error)) {
    setWindowTitle(tr("Import weather"));
    auto* buttons = makeOkAndCancel(this);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    ok_->setText(tr("Use this weather"));

    auto* grid = new QGridLayout(this);
    grid->addWidget(facts_, 0, 0);
    grid->addWidget(makeOptions(), 0, 1);
    grid->addWidget(notes_, 1, 0, 1, 2);
    grid->addWidget(complaint_, 2, 0, 1, 2);
    grid->addWidget(buttons, 3, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    resize(900, 520);
    read();
}

QWidget* WeatherImportDialog::makeOptions() {
    auto* box = new QGroupBox(tr("If something was misread"));
    auto* form = new QFormLayout(box);
    for (const OptionSpec& spec : weatherOptionSpecs()) {
        QLineEdit* line = options_[spec.name] = new QLineEdit;
        line->setPlaceholderText(QString::fromStdString(spec.placeholder).toLower());
        line->setToolTip(translated(spec.help));
        // The names are those that the messages tell the user to set.
        QString label = QString::fromStdString(spec.name).replace(u'-', u' ');
        form->addRow(label.replace(0, 1, label[0].toUpper()), line);
        line->setMinimumWidth(fontMetrics().horizontalAdvance(line->placeholderText()) + 16);
        connect(line, &QLineEdit::editingFinished, this, &WeatherImportDialog::read);
    }
    return box;
}

void WeatherImportDialog::read() {
    Table facts{{}, {tr("Understood"), QString()}};
    QStringList notes;
    complaint_->clear();
    try {
        std::map<std::string, QString> entries;
        for (const auto& [name, line] : options_) {
            if (!line->text().trimmed().isEmpty())
                entries[name] = line->text().trimmed();
        }
        WeatherOptions options = weatherOptionsFrom(entries);
        options.studySite = studySite_;
        const WeatherFile file = readWeather(bytes_, fileName_, options);
        for (const auto& [label, value] : describe(file))
            facts.rows.push_back({translated(label), translated(value)});
        for (const Text& note : file.notes)
            notes += translated(note);
        weather_ = weatherRecordOf(file);
    } catch (const InputError& error) {
        complaint_->setText(explain(error).join(u'\n'));
    }
    facts_->setTable(facts);
    notes_->setText(notes.join(u'\n'));
    notes_->setVisible(!notes.isEmpty());
    ok_->setEnabled(complaint_->text().isEmpty());
}

void WeatherImportDialog::keyPressEvent(QKeyEvent* event) {
    // Enter in an option's line shows its effect, and does not accept it unseen.
    if (!qobject_cast<QLineEdit*>(focusWidget()) || event->key() == Qt::Key_Escape)
        QDialog::keyPressEvent(event);
}

} // namespace hearthplan::ui
