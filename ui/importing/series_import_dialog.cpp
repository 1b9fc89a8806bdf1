#include "ui/importing/series_import_dialog.h"

#include "study/edits.h"
#include "study/imports.h"
#include "study/wording.h"
#include "ui/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

namespace {

bool ask(QDialog& dialog, SeriesImportPanel* panel, SeriesKind kind, const Study& study, const QString& path,
         const QString& purpose) {
    dialog.setWindowTitle(
        translated(kind == SeriesKind::Prices ? Text::tr("Import prices") : Text::tr("Import a meter")));
    auto* buttons = makeOkAndCancel(&dialog);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(panel, 1);
    QLabel* notice = makeLabel({}, TextRole::Notice);
    layout->addWidget(notice);
    layout->addWidget(buttons);
    QPushButton* ok = buttons->button(QDialogButtonBox::Ok);

    ok->setDefault(true);
    const auto follow = [=, &study] {
        ok->setEnabled(panel->result() != nullptr);
        notice->setText(purpose.isEmpty() ? translated(currencyNotice(study, panel->currency())) : purpose);
        notice->setVisible(!notice->text().isEmpty());
    };
    QObject::connect(panel, &SeriesImportPanel::changed, ok, follow);
    follow();
    if (!path.isEmpty())
        panel->loadFile(path);
    dialog.resize(1060, 640);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace

SharedSeriesData askForSeries(QWidget* parent, SeriesKind kind, const Study& study, const QString& path,
                              const QString& purpose) {
    QDialog dialog(parent);
    auto* panel = new SeriesImportPanel(kind, timeOf(study), weatherOf(study).utcOffsetH, &dialog);
    return ask(dialog, panel, kind, study, path, purpose) ? panel->result() : nullptr;
}

std::optional<Record> askForReadings(QWidget* parent, const Study& study) {
    QDialog dialog(parent);
    auto* panel = new SeriesImportPanel(SeriesKind::Meter, timeOf(study), weatherOf(study).utcOffsetH, &dialog);
    panel->takeAsReadings();
    if (!ask(dialog, panel, SeriesKind::Meter, study, {},
             translated(Text::tr("The building is fitted to these readings."))))
        return std::nullopt;
    return withReadings(study, panel->result(), panel->resultYear(), panel->resultHasGaps());
}

} // namespace hearthplan::ui
