#pragma once

#include "ui/pages/page.h"

class QLabel;
class QSplitter;

namespace hearthplan::ui {

class BuildingModel;
class BuildingTable;
class Computation;
class Document;
class Importer;
class MapToolbar;
class MapView;

/// The map, and under it the table of the same buildings.
class BuildingsPage : public Page {
    Q_OBJECT

public:
    BuildingsPage(Document& document, Computation& computation, Importer& importer, QWidget* parent = nullptr);

    [[nodiscard]] MapView& map() const { return *map_; }
    void colourBy(const std::string& key);
    void selectAll();
    void selectByFilter();
    void downloadVisible();

signals:
    void resultsWanted();

private:
    void refresh() override;
    MapToolbar* makeToolbar();
    void addWithoutOutline();
    void shareHeight();

    Document& document_;
    Importer& importer_;
    BuildingModel* model_;
    MapView* map_;
    BuildingTable* table_;
    QSplitter* splitter_;
    QLabel* totals_;
    QLabel* cold_;
    std::string colourKey_ = "simulation.space_heating_kwh_m2";
};

} // namespace hearthplan::ui
