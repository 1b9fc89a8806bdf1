#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class AnalysisInspector;

/// A building against its meter, and the shaving of its peaks.
class CalibratePage : public AnalysisPage {
    Q_OBJECT

public:
    CalibratePage(Document& document, AnalysisInspector& inspector, QWidget* parent = nullptr);

signals:
    void reported(const QString& message);

private:
    void ask(const std::string& key);
    void enterFit();
    void importReadings();
};

} // namespace hearthplan::ui
