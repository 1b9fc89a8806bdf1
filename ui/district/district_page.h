#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class AnalysisInspector;
class Importer;

/// Networks against plant in each building, and the map on which the pipes are laid.
class DistrictPage : public AnalysisPage {
    Q_OBJECT

public:
    DistrictPage(Document& document, Importer& importer, AnalysisInspector& inspector, QWidget* parent = nullptr);

private:
    void ask();
};

} // namespace hearthplan::ui
