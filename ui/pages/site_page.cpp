#include "ui/pages/site_page.h"

#include "study/edits.h"
#include "study/site_view.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/importing/importer.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {
SitePage::SitePage(Document& document, Computation& computation, Importer& importer, QWidget* parent)
    : Page(parent), document_(document), computation_(computation), view_(new PresentationView) {
    auto* builtIn = new QPushButton(tr("Use the built-in climate"));
    auto* load = new QPushButton(tr("Import"));
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Site"), TextRole::Title), 1);
    header->addWidget(builtIn_ = builtIn);
    header->addWidget(load);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins);
    layout->addLayout(header);
    layout->addWidget(view_, 1);

    connect(builtIn, &QPushButton::clicked, this, [this] {
        document_.apply({withBuiltInClimate(document_.study()), tr("Use the built-in climate")});
    });
    load->setMenu(new QMenu(load));
    load->menu()->addAction(tr("Weather…"), &importer, [&importer] { importer.importWeather(); });
    load->menu()->addAction(tr("Weather from PVGIS (online)…"), &importer, &Importer::downloadWeather);
    load->menu()->addAction(tr("Prices…"), &importer, [&importer] { importer.importSeries(SeriesKind::Prices); });
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&computation, &Computation::conditionsChanged, this, &Page::invalidate);
}

void SitePage::refresh() {
    const Record& study = document_.study();
    builtIn_->setVisible(study.part("weather") != withBuiltInClimate(study).part("weather"));
    if (computation_.conditions())
        view_->setPresentation(presentSite(study, *computation_.conditions()), timeOf(study), false);
    else
        view_->markStale();
}

} // namespace hearthplan::ui
