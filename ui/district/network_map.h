#pragma once

#include "ui/pages/page.h"

#include <QCoreApplication>

class QLabel;
class QToolBar;

namespace hearthplan::ui {

class Document;
class Importer;
class MapView;

/// Where streets are drawn and the plant is placed. The pipes follow at once, without waiting for the optimisation.
class NetworkMap : public Page {
    Q_DECLARE_TR_FUNCTIONS(NetworkMap)

public:
    NetworkMap(Document& document, Importer& importer, QWidget* parent = nullptr);

private:
    void refresh() override;
    QToolBar* makeTools(Importer& importer);

    Document& document_;
    MapView* map_;
    QLabel* summary_;
};

} // namespace hearthplan::ui
