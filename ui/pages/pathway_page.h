#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class AnalysisInspector;

/// A municipality's homes and supply over the decades.
class PathwayPage : public AnalysisPage {
    Q_OBJECT

public:
    PathwayPage(Document& document, AnalysisInspector& inspector, QWidget* parent = nullptr);
};

} // namespace hearthplan::ui
