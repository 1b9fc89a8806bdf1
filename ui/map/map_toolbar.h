#pragma once

#include <QToolBar>

class QActionGroup;

namespace hearthplan::ui {

class Importer;
class MapView;

/// The map's tools, its background, and what can be done with the selection.
class MapToolbar : public QToolBar {
    Q_OBJECT

public:
    MapToolbar(MapView& map, Importer& importer, QWidget* parent = nullptr);

    /// A button that opens `menu`.
    QAction* addMenu(const char* icon, const QString& text, QMenu* menu);
    /// An action whose key works while the map has the focus.
    QAction* addMapAction(const char* name, const QString& text, const QKeySequence& key);

private:
    template <class Tool>
    QAction* addTool(const char* name, const QString& text, const QKeySequence& key);
    void addBackgroundMenu();
    void turnPlan();
    void duplicate();
    void remove();

    MapView& map_;
    Importer& importer_;
    QActionGroup* tools_;
};

} // namespace hearthplan::ui
