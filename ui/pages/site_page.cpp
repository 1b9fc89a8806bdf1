#include "ui/pages/site_page.h"

#include "model/study.h"
#include "study/site_view.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/project_files.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

Record withoutOwnWeather(const Record& weather) {
    Record kept;
    for (const char* key : {"climate", "seed", "albedo"}) {
        if (const Value* value = weather.find(key))
            kept.set(key, *value);
    }
    return kept;
}

} // namespace

SitePage::SitePage(Document& document, Computation& computation, ProjectFiles& files, QWidget* parent)
    : Page(parent), document_(document), computation_(computation), view_(new PresentationView) {
    auto* builtIn = new QPushButton(tr("Use the built-in climate"));
    auto* load = new QPushButton(tr("Load a weather file…"));
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Site"), TextRole::Title), 1);
    header->addWidget(builtIn_ = builtIn);
    header->addWidget(load);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins);
    layout->addLayout(header);
    layout->addWidget(view_, 1);

    connect(builtIn, &QPushButton::clicked, this, &SitePage::returnToClimate);
    connect(load, &QPushButton::clicked, &files, &ProjectFiles::chooseAndLoadWeather);
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&computation, &Computation::conditionsChanged, this, &Page::invalidate);
}

void SitePage::refresh() {
    const Record& study = document_.study();
    builtIn_->setVisible(study.part("weather") != withoutOwnWeather(study.part("weather")));
    if (computation_.conditions())
        view_->setPresentation(presentSite(study, *computation_.conditions()), timeOf(study), false);
    else
        view_->markStale();
}

void SitePage::returnToClimate() {
    Record study = document_.study();
    study.setParts("weather", {withoutOwnWeather(study.part("weather"))});
    document_.apply({study, tr("Use the built-in climate")});
}

} // namespace hearthplan::ui
