#pragma once

#include "ui/pages/page.h"

class QVBoxLayout;

namespace hearthplan::ui {

class ProjectFiles;

/// Examples and recent projects.
class StartPage : public Page {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files, QWidget* parent = nullptr);

private:
    void refresh() override;
    QLayout* makeMasthead();
    QLayout* makeExamples();

    ProjectFiles& files_;
    QVBoxLayout* column_;
    QWidget* recent_ = nullptr;
};

} // namespace hearthplan::ui
