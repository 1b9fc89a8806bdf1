#include "report/exports.h"

#include "io/files.h"
#include "io/zip.h"
#include "report/worksheet.h"
#include "study/wording.h"

// Not through libxlsxwriter: on Linux its calls of minizip end up in QuaZip's altered copy of that library, and crash.
namespace hearthplan {
namespace {

QByteArray relationship(int id, const QByteArray& type, const QByteArray& target) {
    return "<Relationship Id=\"rId" + QByteArray::number(id) +
           R"(" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/)" + type + "\" Target=\"" +
           target + "\"/>";
}

QByteArray relationshipsPart(const QByteArray& relationships) {
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" + relationships +
           "</Relationships>";
}

QByteArray contentType(const QByteArray& part, const QByteArray& type) {
    return "<Override PartName=\"/xl/" + part +
           R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type + "+xml\"/>";
}

QByteArray partNameOf(int sheet) {
    return "worksheets/sheet" + QByteArray::number(sheet) + ".xml";
}

/// The parts that say what else the package holds, by their names.
std::vector<std::pair<QByteArray, QByteArray>> indexPartsOf(const std::vector<Sheet>& sheets) {
    QByteArray types = contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
    QByteArray entries;
    QByteArray relationships;
    int id = 1;
    for (const Sheet& sheet : sheets) {
        types += contentType(partNameOf(id), "worksheet");
        entries += "<sheet name=\"" + xlsx::escaped(sheet.name) + "\" sheetId=\"" + QByteArray::number(id) +
                   "\" r:id=\"rId" + QByteArray::number(id) + "\"/>";
        relationships += relationship(id, "worksheet", partNameOf(id));
        ++id;
    }
    return {
        {"[Content_Types].xml",
         R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
         R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
         R"(<Default Extension="xml" ContentType="application/xml"/>)" +
             types + "</Types>"},
        {"_rels/.rels", relationshipsPart(relationship(1, "officeDocument", "xl/workbook.xml"))},
        {"xl/workbook.xml",
         xlsx::partOf("workbook", "<bookViews><workbookView/></bookViews><sheets>" + entries + "</sheets>")},
        {"xl/_rels/workbook.xml.rels", relationshipsPart(relationships + relationship(id, "styles", "styles.xml"))},
    };
}

Sheet contentsOf(const QString& title, const std::vector<Sheet>& sheets) {
    Sheet contents{
        .name = translated(Text::tr("Contents")),
        .table = {title,
                  {translated(Text::tr("Sheet")), translated(Text::tr("Chapter")), translated(Text::tr("Table"))}}};
    for (const Sheet& sheet : sheets)
        contents.table.rows.push_back({sheet.name, sheet.chapter, sheet.table.title});
    return contents;
}

} // namespace

void writeXlsx(const QString& path, const Report& report) {
    const auto require = [&](bool holds, const Text& cause = Text::tr("the workbook cannot be packed")) {
        if (!holds)
            throw OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(cause));
    };
    std::vector<Sheet> sheets = sheetsOf(report);
    sheets.insert(sheets.begin(), contentsOf(report.title, sheets));

    ZipEntries parts;
    const auto add = [&](const QByteArray& name, const QByteArray& xml) {
        parts.emplace_back(QString::fromLatin1(name),
                           R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml);
    };
    for (const auto& [name, xml] : indexPartsOf(sheets))
        add(name, xml);
    add("xl/styles.xml", xlsx::stylesPart());
    for (int id = 1; const Sheet& sheet : sheets) {
        require(xlsx::fitsWorksheet(sheet),
                Text::tr("\"%1\" is too large for a worksheet").arg(sheet.title().toStdString()));
        add("xl/" + partNameOf(id), xlsx::worksheetPart(sheet, id == 1));
        ++id;
    }
    const std::optional<QByteArray> workbook = zipped(parts);
    require(workbook.has_value());
    writeFile(path, *workbook);
}

} // namespace hearthplan
