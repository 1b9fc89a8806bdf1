#pragma once

#include "store/project.h"
#include "ui/report/report_pages.h"

namespace hearthplan::ui {

/// Replaces the file as a whole or not at all. `beforePage` hears of each page, and may throw Cancelled. Needs a
/// QApplication and its thread. Throws OutputError.
void writePdf(const QString& path, const ReportPages& pages, const std::function<void(int page)>& beforePage = {});
/// The same, into one zip with the project.
void writeBundle(const QString& path, const ReportPages& pages, const Project& project,
                 const std::function<void(int page)>& beforePage = {});

} // namespace hearthplan::ui
