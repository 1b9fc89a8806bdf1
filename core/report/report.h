#pragma once

#include "household/flows.h"
#include "household/study.h"
#include "model/report_settings.h"
#include "study/presentation.h"

#include <QByteArray>

namespace hearthplan {

struct Cover {
    QString subtitle;
    QString client;
    QString author;
    QString date;
    QByteArray logo; ///< a PNG, JPEG or SVG file, or nothing
};

/// What one part of the study comes to.
struct Conclusion {
    QString title;
    QString headline;
    std::vector<KeyFigure> keyFigures;
};

/// Each list starts with what matters most. The page shows as much as it has room for.
struct SummaryPage {
    std::vector<Conclusion> conclusions;
    std::vector<Section> pictures; ///< each has one map, row of diagrams or row of charts
    QStringList notices;
};

/// Every step of a year.
struct Steps {
    QString title;
    TimeAxis axis;
    std::shared_ptr<const Schedule> schedule;
};

struct Chapter {
    QString title;
    Presentation content;
    /// For XLSX and CSV, in place of the data of the chapter's time charts.
    std::vector<Steps> steps;
    bool startsPage = false; ///< even where the page before has room
};

/// A document, described for whatever writes it. All its text is plain.
struct Report {
    QString title;
    std::vector<Chapter> chapters;
    Paper paper = Paper::A4;
    std::optional<Cover> cover;
    bool hasContents = false;
    bool numbersChapters = false;
    std::optional<SummaryPage> summary;
    Study study; ///< whose outlines the maps show
};

} // namespace hearthplan
