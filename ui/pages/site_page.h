#pragma once

#include "ui/pages/page.h"

namespace hearthplan::ui {

class Computation;
class Document;
class PresentationView;
class ProjectFiles;

/// The weather and the tariff.
class SitePage : public Page {
    Q_OBJECT

public:
    SitePage(Document& document, Computation& computation, ProjectFiles& files, QWidget* parent = nullptr);

private:
    void refresh() override;
    void returnToClimate();

    Document& document_;
    Computation& computation_;
    PresentationView* view_;
    QWidget* builtIn_ = nullptr;
};

} // namespace hearthplan::ui
