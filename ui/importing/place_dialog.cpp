#include "ui/importing/place_dialog.h"

#include "study/wording.h"
#include "ui/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace hearthplan::ui {

std::optional<GeoPoint> askForPlace(QWidget* parent, const QString& title, const QString& note, GeoPoint suggested) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout(&dialog);
    const auto add = [&](const Text& label, double limitDeg, double valueDeg) {
        auto* box = new QDoubleSpinBox;
        box->setRange(-limitDeg, limitDeg);
        box->setDecimals(5);
        box->setValue(valueDeg);
        form->addRow(translated(label), box);
        return box;
    };
    const QDoubleSpinBox* latitude = add(Text::tr("Latitude (° N)"), 85, suggested.latitudeDeg);
    const QDoubleSpinBox* longitude = add(Text::tr("Longitude (° E)"), 180, suggested.longitudeDeg);
    form->addRow(makeLabel(note, TextRole::Muted));
    form->addRow(makeOkAndCancel(&dialog));
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return GeoPoint{longitude->value(), latitude->value()};
}

} // namespace hearthplan::ui
