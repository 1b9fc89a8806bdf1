#include "timing.h"

#include "report/composition.h"
#include "report/exports.h"
#include "study/examples.h"
#include "ui/report/pdf_writer.h"

#include "support/scratch.h"

#include <QApplication>
#include <QFileInfo>

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr double mostSeconds = 3;

template <class Work>
double medianSecondsFor(Work work) {
    return medianOf({secondsFor(work), secondsFor(work), secondsFor(work)});
}

} // namespace

/// Times each example's report from a cache that holds its results. Fails if a PDF takes too long.
int main(int argc, char* argv[]) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const Scratch scratch;
    const QString pdf = scratch.path("report.pdf");
    bool isFastEnough = true;
    std::printf("%-18s %9s %6s %8s %7s %8s\n", "example", "first (s)", "pages", "PDF (s)", "kB", "XLSX (s)");
    for (const Example& example : examples()) {
        const Study study = example.study();
        ResultCache cache;
        const auto compose = [&] { return composeReport(study, QString::fromStdString(example.name), cache); };
        const double firstS = secondsFor(compose);
        const double pdfS = medianSecondsFor([&] { ui::writePdf(pdf, ui::ReportPages(compose())); });
        const double xlsxS = medianSecondsFor([&] { writeXlsx(scratch.path("report.xlsx"), compose()); });
        std::printf("%-18s %9.2f %6d %8.2f %7lld %8.2f\n", example.name.c_str(), firstS,
                    ui::ReportPages(compose()).count(), pdfS, QFileInfo(pdf).size() / 1000, xlsxS);
        isFastEnough = isFastEnough && pdfS < mostSeconds;
    }
    return isFastEnough ? EXIT_SUCCESS : EXIT_FAILURE;
}
