#include "ui/charts/export_actions.h"

#include "io/files.h"
#include "study/wording.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>

namespace hearthplan::ui {

void ExportActions::addTo(QMenu& menu, QWidget* view, const Source& source) {
    using Format = ChartExport::Format;
    menu.addAction(tr("Copy &Image"), view, [source] { QGuiApplication::clipboard()->setImage(source().image()); });
    menu.addAction(tr("Copy &Data"), view,
                   [source] { QGuiApplication::clipboard()->setText(source().tabSeparated()); });
    menu.addSeparator();
    menu.addAction(tr("Save Image as &PNG…"), view,
                   [=] { askAndSave(view, source, Format::Png, "png", tr("PNG image (*.png)")); });
    menu.addAction(tr("Save Image as S&VG…"), view,
                   [=] { askAndSave(view, source, Format::Svg, "svg", tr("SVG drawing (*.svg)")); });
    menu.addAction(tr("Save Data as &CSV…"), view,
                   [=] { askAndSave(view, source, Format::Csv, "csv", tr("CSV table (*.csv)")); });
}

void ExportActions::askAndSave(QWidget* view, const Source& source, ChartExport::Format format, const QString& suffix,
                               const QString& filter) {
    const QString name = view->accessibleName().replace(QRegularExpression(R"([\\/:*?"<>|.])"), " ").simplified();
    auto* dialog = new QFileDialog(view, tr("Save Chart"), {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile((name.isEmpty() ? tr("Chart") : name) + '.' + suffix);
    // Taken now: a result that arrives while the dialog is open is not what the user asked to save.
    QObject::connect(dialog, &QFileDialog::fileSelected, view, [view, format, chart = source()](const QString& path) {
        try {
            chart.save(path, format);
        } catch (const OutputError& error) {
            auto* box = new QMessageBox(QMessageBox::Warning, tr("Save Chart"),
                                        tr("The file could not be written.\n\n%1").arg(translated(error.message())),
                                        QMessageBox::Ok, view);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        }
    });
    dialog->open();
}

} // namespace hearthplan::ui
