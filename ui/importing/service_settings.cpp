#include "ui/importing/service_settings.h"

#include "study/wording.h"
#include "ui/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace hearthplan::ui {
namespace {

QString saved(const char* key, const QString& usual) {
    const QString address = QSettings().value(key).toString();
    return address.isEmpty() ? usual : address;
}

} // namespace

ServiceAddresses savedAddresses() {
    const ServiceAddresses usual;
    return {QUrl(saved("online/pvgis", usual.pvgis.toString())),
            QUrl(saved("online/overpass", usual.overpass.toString())), saved("online/tiles", usual.tiles)};
}

void editAddresses(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(translated(Text::tr("Online services")));
    dialog.setMinimumWidth(620);
    auto* form = new QFormLayout(&dialog);
    QLabel* note = makeLabel(
        translated(Text::tr("Nothing is sent to these until you ask for a download or for the map. For commercial "
                            "work, use Overpass and tile servers of your own.")),
        TextRole::Muted);
    note->setWordWrap(true);
    form->addRow(note);
    const auto add = [&](const Text& label, const char* key, const QString& usual) {
        auto* line = new QLineEdit(QSettings().value(key).toString());
        line->setPlaceholderText(usual);
        form->addRow(translated(label), line);
        QObject::connect(&dialog, &QDialog::accepted, line,
                         [key, line] { QSettings().setValue(key, line->text().trimmed()); });
    };
    const ServiceAddresses usual;
    add(Text::tr("Weather (PVGIS)"), "online/pvgis", usual.pvgis.toString());
    add(Text::tr("Buildings (Overpass)"), "online/overpass", usual.overpass.toString());
    add(Text::tr("Map tiles"), "online/tiles", usual.tiles);
    auto* buttons = makeOkAndCancel(&dialog);
    form->addRow(buttons);
    dialog.exec();
}

} // namespace hearthplan::ui
