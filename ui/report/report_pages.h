#pragma once

#include "report/report.h"
#include "ui/report/logo.h"
#include "ui/report/pagination.h"

namespace hearthplan::ui {

/// A report, laid out. Any thread may make one, given a QGuiApplication.
class ReportPages {
public:
    /// Throws InputError if the logo is no picture.
    explicit ReportPages(const Report& report);
    // The pages point into the blocks.
    ReportPages(const ReportPages&) = delete;
    ReportPages& operator=(const ReportPages&) = delete;

    [[nodiscard]] int count() const;
    [[nodiscard]] Paper paper() const { return paper_; }
    [[nodiscard]] const QString& title() const { return title_; }

    /// On white of the paper's size, in print::unitsPerInch. Its charts need a QApplication and that one's thread.
    void paint(QPainter& painter, int page) const;

private:
    void paintFoot(QPainter& painter, int page) const;

    QString title_;
    Paper paper_;
    std::optional<Cover> cover_;
    Logo logo_;
    print::Blocks blocks_;
    std::vector<print::PlacedPage> pages_;
    std::vector<int> bookmarkedPages_; ///< as printed
};

} // namespace hearthplan::ui
