#include "ui/importing/importer.h"

#include "io/buildings/street_file.h"
#include "io/files.h"
#include "model/fields/tables.h"
#include "online/overpass.h"
#include "online/typical_year.h"
#include "study/district/street_edits.h"
#include "study/edits.h"
#include "study/imports.h"
#include "study/wording.h"
#include "ui/editors/series_dialog.h"
#include "ui/importing/building_import_dialog.h"
#include "ui/importing/place_dialog.h"
#include "ui/importing/series_import_dialog.h"
#include "ui/importing/service_settings.h"
#include "ui/importing/weather_import_dialog.h"
#include "ui/project_files.h"
#include "ui/waiting.h"

#include <QBuffer>
#include <QFileDialog>
#include <QImageReader>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

namespace hearthplan::ui {
namespace {

/// As PNG or JPEG, which every Qt reads, and no larger than the map can draw quickly.
QByteArray portablePicture(const QString& path) {
    constexpr int longestSide = 6000;
    QImageReader reader(path);
    reader.setAutoTransform(true);
    const bool isPhoto = reader.format() == "jpeg";
    QImage image = reader.read();
    if (image.isNull())
        throw InputError(shownPath(path), {},
                         Text::tr("cannot be read as a picture: %1").arg(reader.errorString().toStdString()));
    if (std::max(image.width(), image.height()) > longestSide)
        image = image.scaled(longestSide, longestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer bytes;
    image.save(&bytes, isPhoto ? "JPEG" : "PNG", isPhoto ? 90 : -1);
    return bytes.data();
}

} // namespace

Importer::Importer(Document& document, ProjectFiles& files, QWidget* window)
    : QObject(window), document_(document), files_(files), window_(window) {}

bool Importer::choose(QString& path, const QString& caption, const QString& filter) {
    if (path.isEmpty())
        path = QFileDialog::getOpenFileName(window_, caption, lastFolder(), filter + tr(";;All files (*)"));
    return !path.isEmpty();
}

bool Importer::apply(const Document::Edit& edit) {
    // From the start page there is no project yet.
    if (document_.title().isEmpty())
        document_.load({}, {}, tr("Untitled"));
    const std::vector<Problem> problems = document_.apply(edit);
    if (!problems.empty())
        showFailure(window_, tr("Nothing was imported."), explain(InputError(problems)));
    return problems.empty();
}

bool Importer::importAny(const QString& path) {
    std::optional<FileKind> kind;
    if (!waitFor(window_, tr("Reading…"), tr("The file cannot be read."), [&] { kind = kindOfFile(path); }))
        return true;
    if (kind == FileKind::Study)
        return false;
    if (!kind) {
        QMessageBox box(QMessageBox::Question, tr("Import"), tr("What does “%1” hold?").arg(QFileInfo(path).fileName()),
                        QMessageBox::Cancel, window_);
        box.setTextFormat(Qt::PlainText);
        std::map<const void*, FileKind> answers;
        for (const auto& [label, answer] : {std::pair(tr("Buildings"), FileKind::Buildings),
                                            {tr("Weather"), FileKind::Weather},
                                            {tr("Prices"), FileKind::Prices},
                                            {tr("A meter"), FileKind::Meter}})
            answers[box.addButton(label, QMessageBox::AcceptRole)] = answer;
        box.exec();
        if (!answers.contains(box.clickedButton()))
            return true;
        kind = answers[box.clickedButton()];
    }
    if (kind == FileKind::Buildings)
        importBuildings(path);
    else if (kind == FileKind::Weather)
        importWeather(path);
    else
        importSeries(kind == FileKind::Prices ? SeriesKind::Prices : SeriesKind::Meter, path);
    return true;
}

void Importer::importBuildings(QString path) {
    if (!choose(path, tr("Import buildings"),
                tr("Buildings (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.gml *.xml *.csv *.txt *.xlsx)")))
        return;
    BuildingImportDialog dialog(path, placeOf(document_.study()), window_);
    if (dialog.exec() != QDialog::Accepted || (liesElsewhere(document_.study(), dialog.file()) && !offerNewProject()))
        return;
    const ImportedStudy imported = withBuildings(document_.study(), dialog.file());
    if (!apply({imported.study, tr("Import buildings"), Selection{householdCount(document_.study())}}))
        return;
    QStringList lines{tr("Buildings imported: %1.").arg(dialog.file().buildings.size())};
    for (const Text& notice : imported.notices)
        lines += translated(notice);
    emit buildingsImported(lines.join(u' '));
}

void Importer::importStreets(QString path) {
    if (!choose(path, tr("Import streets"), tr("Streets (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.xml)")))
        return;
    const Cancellation stop;
    StreetFile file;
    ImportedStreets imported;
    const auto read = [&, study = document_.study()] {
        file = readStreets(path, {}, stop);
        try {
            imported = withImportedStreets(study, file.streets);
        } catch (const InputError& error) {
            throw error.inFile(shownPath(path));
        }
    };
    if (!waitFor(window_, tr("Reading…"), tr("Nothing was imported."), read, &stop) ||
        !apply({imported.study, tr("Import streets")}))
        return;
    emit streetsImported();
    emit reported(translated(file.notes.empty() ? imported.summary
                                                : Text::tr("%1 %2").arg(imported.summary).arg(file.notes.front())));
}

bool Importer::offerNewProject() {
    QMessageBox box(QMessageBox::Question, tr("Import buildings"),
                    tr("These buildings lie far from those of this project, and a project has one weather."),
                    QMessageBox::Cancel, window_);
    QPushButton* fresh = box.addButton(tr("Start a new project"), QMessageBox::AcceptRole);
    const QPushButton* anyway = box.addButton(tr("Add them anyway"), QMessageBox::AcceptRole);
    box.setDefaultButton(fresh);
    box.exec();
    if (box.clickedButton() != fresh)
        return box.clickedButton() == anyway;
    files_.createNew();
    return !document_.study().hasMap();
}

void Importer::importWeather(QString path) {
    QByteArray bytes;
    if (choose(path, tr("Import weather"), tr("Weather (*.epw *.dat *.csv *.json *.txt)")) &&
        waitFor(window_, tr("Reading…"), tr("The weather cannot be read."), [&] { bytes = readFile(path); }))
        offerWeather(bytes, QFileInfo(path).fileName());
}

void Importer::offerWeather(const QByteArray& bytes, const QString& name) {
    WeatherImportDialog dialog(bytes, name, siteOf(document_.study()), window_);
    if (dialog.exec() == QDialog::Accepted &&
        apply({withWeather(document_.study(), dialog.weather()), tr("Import weather")}))
        emit siteImported();
}

void Importer::importSeries(SeriesKind kind, const QString& path) {
    if (kind == SeriesKind::Meter && document_.selection().size() != 1) {
        showFailure(window_, tr("Nothing was imported."),
                    {tr("First select the one building that the meter belongs to.")});
        return;
    }
    const QString purpose =
        kind == SeriesKind::Prices
            ? QString()
            : tr("This becomes the electricity of the appliances of “%1”. A gas or heat meter belongs on the Calibrate "
                 "page.")
                  .arg(QString::fromStdString(householdName(document_.study(), document_.currentHousehold())));
    const SharedSeriesData data = askForSeries(window_, kind, document_.study(), path, purpose);
    if (!data)
        return;
    if (kind == SeriesKind::Meter) {
        const int index = document_.currentHousehold();
        if (apply({withMeter(document_.study(), index, data), tr("Import a meter")}))
            emit reported(tr("The meter is now the appliances’ electricity of “%1”.")
                              .arg(QString::fromStdString(householdName(document_.study(), index))));
        return;
    }
    // Market prices lack taxes and fees, which this dialog can add.
    apply({document_.study()});
    SeriesDialog dialog(Subject(document_, Subject::Root::Study, {{"tariff"}}),
                        *tariffTable().field("electricity_per_kwh"), window_);
    dialog.showSeries(Series(data));
    if (dialog.exec() == QDialog::Accepted)
        emit siteImported();
}

void Importer::importSitePlan(GeoPoint centre, double widthM, QString path) {
    QByteArray picture;
    if (!choose(path, tr("Load a site plan"), tr("Pictures (*.png *.jpg *.jpeg *.bmp *.gif)")) ||
        !waitFor(window_, tr("Reading…"), tr("The site plan cannot be read."),
                 [&] { picture = portablePicture(path); }))
        return;
    Record study = document_.study();
    study.setParts("site_plan", {{{"image", picture.toBase64().toStdString()},
                                  {"longitude", centre.longitudeDeg},
                                  {"latitude", centre.latitudeDeg},
                                  {"width_m", std::min(widthM, 10'000.0)}}});
    if (apply({study, tr("Load a site plan")}))
        emit sitePlanImported();
}

void Importer::downloadWeather() {
    const QUrl address = savedAddresses().pvgis;
    const std::optional<GeoPoint> place =
        askForPlace(window_, tr("Download weather"), tr("This position is sent to %1.").arg(address.host()),
                    placeOf(document_.study()));
    QByteArray bytes;
    const Cancellation cancellation;
    if (place && waitFor(
                     window_, tr("Downloading…"), tr("The weather cannot be downloaded."),
                     [&] { bytes = downloadTypicalYear(address, *place, cancellation); }, &cancellation))
        offerWeather(bytes, QStringLiteral("PVGIS"));
}

void Importer::downloadBuildings(GeoPoint southWest, GeoPoint northEast) {
    const QUrl address = savedAddresses().overpass;
    if (QMessageBox::question(
            window_, tr("Download buildings"),
            tr("Ask %1 for the OpenStreetMap buildings in the part of the map that is shown?").arg(address.host())) !=
        QMessageBox::Yes)
        return;
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("OpenStreetMap.osm"));
    const Cancellation cancellation;
    if (waitFor(
            window_, tr("Downloading…"), tr("The buildings cannot be downloaded."),
            [&] { writeFile(path, hearthplan::downloadBuildings(address, southWest, northEast, cancellation)); },
            &cancellation))
        importBuildings(path);
}

} // namespace hearthplan::ui
