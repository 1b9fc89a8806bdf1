#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class AnalysisInspector;

class RegionPage : public AnalysisPage {
    Q_OBJECT

public:
    RegionPage(Document& document, AnalysisInspector& inspector, QWidget* parent = nullptr);
};

} // namespace hearthplan::ui
