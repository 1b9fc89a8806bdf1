#pragma once

#include "ui/pages/page.h"

class QVBoxLayout;

namespace hearthplan::ui {

class Importer;
class ProjectFiles;

/// Lessons, examples and recent projects.
class StartPage : public Page {
    Q_OBJECT

public:
    StartPage(ProjectFiles& files, Importer& importer, QWidget* parent = nullptr);

private:
    void refresh() override;
    QLayout* makeMasthead(Importer& importer);
    QLayout* makeLessons();
    QLayout* makeExamples();

    ProjectFiles& files_;
    QVBoxLayout* column_;
    QWidget* recent_ = nullptr;
};

} // namespace hearthplan::ui
