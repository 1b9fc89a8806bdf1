#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class CompareInspector;

/// Scenarios, the matrix, sizes and control.
class ComparePage : public AnalysisPage {
    Q_OBJECT

public:
    ComparePage(Document& document, CompareInspector& inspector, QWidget* parent = nullptr);

private:
    void ask(const std::string& key);
    void adoptOptimum();

    CompareInspector& inspector_;
};

} // namespace hearthplan::ui
