#pragma once

#include "ui/pages/analysis_page.h"

namespace hearthplan::ui {

class CommunityInspector;
class ProjectFiles;

/// Sharing among members that are picked on the map, and their coordinated operation.
class CommunityPage : public AnalysisPage {
    Q_OBJECT

public:
    CommunityPage(Document& document, ProjectFiles& files, CommunityInspector& inspector, QWidget* parent = nullptr);

private:
    void addMap(PresentationView& view);
    void ask(const std::string& key);
};

} // namespace hearthplan::ui
