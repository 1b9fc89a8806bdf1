#pragma once

#include "ui/pages/page.h"

namespace hearthplan::ui {

class Computation;
class Document;
class Importer;
class PresentationView;

/// The weather and the tariff.
class SitePage : public Page {
    Q_OBJECT

public:
    SitePage(Document& document, Computation& computation, Importer& importer, QWidget* parent = nullptr);

private:
    void refresh() override;

    Document& document_;
    Computation& computation_;
    PresentationView* view_;
    QWidget* builtIn_ = nullptr;
};

} // namespace hearthplan::ui
