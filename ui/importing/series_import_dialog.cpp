#include "ui/importing/series_import_dialog.h"

#include "study/imports.h"
#include "study/wording.h"
#include "ui/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

SharedSeriesData askForSeries(QWidget* parent, SeriesKind kind, const Study& study, const QString& path,
                              const QString& purpose) {
    QDialog dialog(parent);
    dialog.setWindowTitle(
        translated(kind == SeriesKind::Prices ? Text::tr("Import prices") : Text::tr("Import a meter")));
    auto* panel = new SeriesImportPanel(kind, timeOf(study), weatherOf(study).utcOffsetH, &dialog);
    auto* buttons = makeOkAndCancel(&dialog);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(panel, 1);
    QLabel* notice = makeLabel({}, TextRole::Notice);
    layout->addWidget(notice);
    layout->addWidget(buttons);
    QPushButton* ok = buttons->button(QDialogButtonBox::Ok);

    ok->setDefault(true);
    const auto follow = [&] {
        ok->setEnabled(panel->result() != nullptr);
        notice->setText(purpose.isEmpty() ? translated(currencyNotice(study, panel->currency())) : purpose);
        notice->setVisible(!notice->text().isEmpty());
    };
    QObject::connect(panel, &SeriesImportPanel::changed, ok, follow);
    follow();
    if (!path.isEmpty())
        panel->loadFile(path);
    dialog.resize(1060, 640);
    return dialog.exec() == QDialog::Accepted ? panel->result() : nullptr;
}

} // namespace hearthplan::ui
