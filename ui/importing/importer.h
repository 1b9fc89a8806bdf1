#pragma once

#include "io/series/options.h"
#include "model/outline.h"
#include "ui/document.h"

class QWidget;

namespace hearthplan::ui {

class ProjectFiles;

/// Brings the user's files and downloads into the project, each as one undo step. Without a path, each asks for one.
class Importer : public QObject {
    Q_OBJECT

public:
    Importer(Document& document, ProjectFiles& files, QWidget* window);

    /// By what the file holds. False if it is none of these, and so perhaps a project.
    bool importAny(const QString& path);

    void importBuildings(QString path = {});
    void importStreets(QString path = {});
    void importWeather(QString path = {});
    void importSeries(SeriesKind kind, const QString& path = {});
    void importSitePlan(GeoPoint centre, double widthM, QString path = {});

    void downloadWeather();
    void downloadBuildings(GeoPoint southWest, GeoPoint northEast);

signals:
    void buildingsImported(const QString& whatWasAssumed);
    void siteImported();
    void streetsImported();
    void sitePlanImported();
    void reported(const QString& message);

private:
    bool choose(QString& path, const QString& caption, const QString& filter);
    void offerWeather(const QByteArray& bytes, const QString& name);
    /// False if the user would rather not import at all.
    bool offerNewProject();
    bool apply(const Document::Edit& edit);

    Document& document_;
    ProjectFiles& files_;
    QWidget* window_;
};

} // namespace hearthplan::ui
