#include "ui/report/pdf_writer.h"

#include "io/files.h"
#include "ui/report/page_style.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>

namespace hearthplan::ui {
namespace {

/// `path` is for the messages.
QByteArray pdfOf(const QString& path, const ReportPages& pages, const std::function<void(int page)>& beforePage) {
    const auto failure = [&](const Text& cause) {
        return OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(cause));
    };
    if (QFontDatabase::families().isEmpty())
        throw failure(Text::tr("no font is installed"));

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(pages.title());
    writer.setCreator(QStringLiteral("Hearthplan"));
    writer.setResolution(print::unitsPerInch);
    writer.setPageLayout({print::pageSizeOf(pages.paper()), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    for (int page = 0; page < pages.count() && painter.isActive(); ++page) {
        if (beforePage)
            beforePage(page);
        if (page > 0)
            writer.newPage();
        pages.paint(painter, page);
    }
    if (!painter.end())
        throw failure(Text::tr("its pages cannot be drawn"));
    return buffer.data();
}

} // namespace

void writePdf(const QString& path, const ReportPages& pages, const std::function<void(int page)>& beforePage) {
    writeFile(path, pdfOf(path, pages, beforePage));
}

void writeBundle(const QString& path, const ReportPages& pages, const Project& project,
                 const std::function<void(int page)>& beforePage) {
    saveBundle(path, project, pdfOf(path, pages, beforePage));
}

} // namespace hearthplan::ui
