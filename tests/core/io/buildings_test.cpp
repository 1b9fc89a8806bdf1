#include "geo/local_frame.h"
#include "io/buildings/attribute_values.h"
#include "io/buildings/building_export.h"
#include "io/buildings/building_file.h"
#include "io/json_writer.h"

#include "support/building_fixtures.h"
#include "support/checks.h"
#include "support/scratch.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <quazip/JlCompress.h>

using namespace hearthplan;
using namespace hearthplan::test;

// Declared first, because moc loses its way in raw strings.
class BuildingsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void readsValuesAsPeopleWriteThem();
    void keepsPartsRepairsAndRejects();
    void guessesColumnsAndTakesCorrections();
    void findsOrAsksForTheCoordinateSystem();
    void neverReadsAFileThatAnotherNames();
    void assemblesOpenStreetMapRelations();
    void takesTheGroundOfCityModels();
    void readsTables();
    void joinsATableToAShapefile();
    void readsArchivesAndWorkbooks();
    void readsBackWhatItWrites();
    void saysWhatIsWrong();
    void tellsBuildingsFromOtherFiles();
};

void BuildingsTest::initTestCase() {
    QLocale::setDefault(QLocale::German);
}

void BuildingsTest::readsValuesAsPeopleWriteThem() {
    const QList<std::pair<QString, double>> years{
        {"2017-11", 2017},     {"1890s", 1895},      {"before 1939", 1938}, {"nach 1945", 1946}, {"1865;1890", 1865},
        {"1958 - 1968", 1963}, {"03.05.1987", 1987}, {"19870503", 1987},    {"C19", 1850},       {"~1900", 1900},
        {"1.984", 1984},       {"unknown", -1},      {"123456", -1}};
    for (const auto& [text, year] : years)
        QCOMPARE(geodata::yearIn(text).value_or(-1), year);
    const QList<std::pair<QString, double>> quantities{{"3;4", 4},      {"2.5", 2.5},      {"12.13 m", 12.13},
                                                       {"12,5m", 12.5}, {"40 ft", 12.192}, {"1.234,5 m²", 1234.5},
                                                       {"2-3", 3},      {"950 cm", -1},    {"n/a", -1}};
    for (const auto& [text, number] : quantities)
        QCOMPARE(geodata::quantityIn(text).value_or(-1), number);
    const QList<std::pair<QString, std::optional<Use>>> uses{{"garages", Use::Unheated},
                                                             {"semidetached_house", Use::Residential},
                                                             {"Bürogebäude", Use::Office},
                                                             {"31001_2463", Use::Unheated},
                                                             {"Gymnasium", Use::School},
                                                             {"Mehrfamilienhaus", Use::Residential},
                                                             {"Nichtwohngebäude", std::nullopt},
                                                             {"church", Use::SportsHall},
                                                             {"ship", std::nullopt},
                                                             {"greenhouse", Use::Unheated},
                                                             {"Transport", std::nullopt}};
    for (const auto& [text, use] : uses)
        QVERIFY2(geodata::useIn(text, "use") == use, qPrintable(text));
}

void BuildingsTest::keepsPartsRepairsAndRejects() {
    const BuildingFile file = readText(collection({
        feature(square(0, 0, 30) + ',' + square(10, 10, 10) + "],[" + square(40, 0, 10)),
        feature(ring({{0, 0}, {10, 10}, {10, 0}, {0, 10}})),
        feature(square(0, 0, 10) + "],[" + square(5, 0, 10)),
        feature(ring({{0, 0}, {0, 0}, {10, 0}, {10, 0}, {10, 10}})),
        feature(ring({{0, 0}, {5, 0}})),
        feature(ring({{0, 0}, {1, 0}, {1, 1}})),
        feature("[[500000,5400000],[500000,5400005],[500000,5400009]]"),
        feature(R"([[1,"x"],[2,2],[3,1]])"),
        R"({"type":"Feature","geometry":null})",
    }));
    QCOMPARE(file.buildings.size(), 5);
    const std::array<double, 5> areas{900, 50, 150, 50, 1};
    for (std::size_t i = 0; i < areas.size(); ++i)
        COMPARE_NEAR(areaM2(file.buildings[i].outline), areas[i] * trueM2, 0.05);
    QCOMPARE(file.buildings[0].outline.size(), 2);
    QCOMPARE(file.buildings[0].outline[0].courtyards.size(), 1);
    QCOMPARE(file.buildings[3].outline[0].outer.size(), 3);
    QCOMPARE(file.buildings[4].use, Use::Unheated);
    QCOMPARE(file.repaired.size(), 3);
    QCOMPARE(file.rejected.size(), 4);
    QCOMPARE(file.rejected[1].feature.english(), "feature 7");
    QCOMPARE(file.rejected[1].reason.english(), "it has no area");

    JsonWriter json;
    writeInspection(json.beginObject(), file);
    const QJsonObject inspection = QJsonDocument::fromJson(json.endObject().finish()).object();
    QCOMPARE(inspection["count"].toInt(), 5);
    COMPARE_NEAR(inspection["footprint_m2"].toDouble(), 1151 * trueM2, 0.1);
    COMPARE_NEAR(inspection["longitude"].toDouble(), 9, 0.001);
}

void BuildingsTest::guessesColumnsAndTakesCorrections() {
    const QString text = collection({
        feature(square(0, 0, 10), R"("GEBAEUDEHOEHE":"9,5","bouwjaar":1965,"type":"x","n":4,"Etagen":2,"a":NaN,)"),
        feature(square(20, 0, 10), R"("GEBAEUDEHOEHE":-9999,"bouwjaar":9999,"type":"y","n":5)"),
    });
    const BuildingFile file = readText(text);
    QCOMPARE(file.buildings[0].heightM, 9.5);
    QCOMPARE(file.buildings[0].yearBuilt, 1965);
    QCOMPARE(file.buildings[0].storeys, 2);
    QVERIFY(!file.buildings[1].heightM && !file.buildings[1].yearBuilt);
    QVERIFY(notes(file, "Height: dropped"));
    QCOMPARE(file.mapping.at(BuildingAttribute::Use).column, "");

    const BuildingFile corrected = readText(text, buildingOptionsFrom({{"storeys", "N"}, {"height", "none"}}));
    QCOMPARE(corrected.buildings[1].storeys, 5);
    QVERIFY(!corrected.buildings[0].heightM);
    QVERIFY(refusalOf(text, buildingOptionsFrom({{"year", "age"}})).startsWith("year: there is no column \"age\""));
}

void BuildingsTest::findsOrAsksForTheCoordinateSystem() {
    const QString unnamed = collection({feature(square(0, 0, 10))}, "");
    const BuildingFile adrift = readText(unnamed, {.origin = {16, 48}});
    QVERIFY(!adrift.hasPositions && notes(adrift, "not known"));
    COMPARE_NEAR(adrift.footprintM2(), 100, 0.01);
    for (const BuildingOptions& options : {BuildingOptions{.crs = "25832"}, BuildingOptions{.origin = {9.1, 48.8}}})
        COMPARE_NEAR(centreOf(readText(unnamed, options).buildings[0].outline).longitudeDeg, 9, 0.001);
    QVERIFY(refusalOf(unnamed, {.crs = "EPSG:99999"}).contains("not a known coordinate system"));
    QVERIFY(refusalOf(unnamed, {.crs = "EPSG:4326"}).contains("cannot be in"));

    // At 60° north Web Mercator doubles lengths; the ellipsoid adds 0.34 % to the area.
    const QString mercator = collection({feature(square(2'000'000, 2'999'738, 20))}, "");
    QVERIFY(refusalOf(mercator).contains("option crs"));
    COMPARE_NEAR(readText(mercator, {.crs = "EPSG:3857"}).footprintM2(), 100.34, 0.02);

    const BuildingFile swapped =
        readText(collection({feature("[[5400000,500000],[5400010,500000],[5400010,500010]]")}));
    COMPARE_NEAR(centreOf(swapped.buildings[0].outline).longitudeDeg, 9, 0.001);
}

void BuildingsTest::neverReadsAFileThatAnotherNames() {
    const Scratch scratch;
    const QString system = scratch.write("system.prj", "+proj=utm +zone=32 +datum=WGS84");
    QVERIFY(!readText(collection({feature(square(0, 0, 10))}, system)).hasPositions);
    const QString real = scratch.write("real.geojson", collection({feature(square(0, 0, 10))}).toUtf8());
    const QString vrt = "<OGRVRTDataSource><OGRVRTLayer name='real'><SrcDataSource>" + real +
                        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
    QCOMPARE(refusalOf(vrt), "is XML, but neither CityGML nor OpenStreetMap data");
}

void BuildingsTest::assemblesOpenStreetMapRelations() {
    const BuildingFile file = readText(R"(<osm>
            <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon=".0003"/><node id="3" lat=".0003" lon=".0003"/>
            <node id="4" lat=".0003" lon="0"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
            <way id="2"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
            <way id="3"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="9"/><nd ref="1"/><tag k="building" v="yes"/></way>
            <way id="4"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building:part" v="yes"/></way>
            <relation id="5"><member type="way" ref="1"/><member type="way" ref="2"/>
              <member type="way" ref="7"><nd lat=".0001" lon=".0001"/><nd lat=".0001" lon=".0002"/>
                <nd lat=".0002" lon=".0002"/><nd lat=".0002" lon=".0001"/><nd lat=".0001" lon=".0001"/></member>
              <tag k="type" v="multipolygon"/><tag k="building" v="yes"/><tag k="amenity" v="school"/>
              <tag k="addr:street" v="Ring"/><tag k="addr:housenumber" v="4"/><tag k="roof:shape" v="flat"/></relation>
            </osm>)");
    QCOMPARE(file.buildings.size(), 1);
    COMPARE_NEAR(file.footprintM2(), 8 * 11.1319 * 11.0574, 0.05);
    QCOMPARE(file.buildings[0].name, "Ring 4");
    QCOMPARE(file.buildings[0].use, Use::School);
    QCOMPARE(file.buildings[0].hasFlatRoof, true);
    QCOMPARE(file.rejected.size(), 1);
    QCOMPARE(file.rejected[0].feature.english(), "way 3");

    const BuildingFile answer = readText(R"({"remark":"timed out","elements":[{"type":"way","id":1,"tags":{"building":
            "shed"},"geometry":[{"lat":0,"lon":0},{"lat":0,"lon":1e-4},{"lat":1e-4,"lon":0},{"lat":0,"lon":0}]}]})");
    COMPARE_NEAR(answer.footprintM2(), 11.1319 * 11.0574 / 2, 0.01);
    QVERIFY(notes(answer, "incomplete"));
}

void BuildingsTest::takesTheGroundOfCityModels() {
    const BuildingFile gml = readText(R"(<CityModel xmlns:g="g" xmlns:x="x"><cityObjectMember><Building g:id="a">
            <genericAttribute><IntAttribute><name>Wohnungen</name><value>6</value></IntAttribute></genericAttribute>
            <buildingPart><BuildingPart><storeysAboveGround>3</storeysAboveGround>
              <lod2Solid><g:Solid srsName="urn:ogc:def:crs,crs:EPSG:6.12:25832,crs:EPSG:6.12:5783"><g:Polygon g:id="floor">
                <g:LinearRing><g:posList>500000 5400000 90 500010 5400000 90 500010 5400010 90 500000 5400010 90</g:posList>
              </g:LinearRing></g:Polygon></g:Solid></lod2Solid>
              <boundary><GroundSurface><lod2MultiSurface><g:surfaceMember x:href="#floor"/></lod2MultiSurface>
              </GroundSurface></boundary>
              <boundary><RoofSurface><lod2MultiSurface><g:Polygon><g:LinearRing><g:pos>499999 5399999 96</g:pos>
                <g:pos>500011 5399999 96</g:pos><g:pos>500011 5400011 101</g:pos><g:pos>499999 5400011 101</g:pos>
              </g:LinearRing></g:Polygon></lod2MultiSurface></RoofSurface></boundary>
            </BuildingPart></buildingPart></Building></cityObjectMember></CityModel>)");
    QCOMPARE(gml.buildings.size(), 1);
    COMPARE_NEAR(gml.footprintM2(), 100 * trueM2, 0.05);
    QCOMPARE(gml.buildings[0].storeys, 3);
    QCOMPARE(gml.buildings[0].dwellings, 6);
    QCOMPARE(gml.buildings[0].heightM, 11);
    QCOMPARE(gml.buildings[0].hasFlatRoof, false);

    const BuildingFile json =
        readText(R"({"type":"CityJSON","transform":{"scale":[0.5,0.5,1],"translate":[2600000,1200000,0]},
            "vertices":[[0,0,0],[20,0,0],[20,20,0],[0,20,0],[0,0,7],[20,0,7],[20,20,7],[0,20,7]],"CityObjects":{
            "a":{"type":"Building","children":["b"]},"b":{"type":"BuildingPart","parents":["a"],"children":["b"],
            "geometry":[{"type":"Solid","lod":"1","boundaries":[[[[0,1,2]],[[0,2,3]],[[0,1,5,4]],[[4,5,6,7]]]]}]}}})");
    COMPARE_NEAR(json.footprintM2(), 100, 0.05);
    QCOMPARE(json.buildings[0].outline[0].outer.size(), 4);
    QCOMPARE(json.buildings[0].heightM, 7);
    QVERIFY(json.crs.startsWith("EPSG:2056"));
}

void BuildingsTest::readsTables() {
    const BuildingFile wkt =
        readText("Name,shape\nA,\"SRID=25832;POLYGON((500000 5400000,500010 5400000,500000 5400010))\"\n"
                 "B,POLYGON((1 2\n");
    COMPARE_NEAR(wkt.footprintM2(), 50 * trueM2, 0.01);
    QCOMPARE(wkt.rejected.at(0).feature.english(), "line 3");

    const BuildingFile points =
        readText("Liste 2024\n\nAdresse;Lat;Lon;Grundfläche [m²]\nWeg 1;48,5;9,25;1.200,5\nWeg 2;;;80\n");
    COMPARE_NEAR(points.footprintM2(), 1200.5, 0.01);
    COMPARE_NEAR(centreOf(points.buildings[0].outline).longitudeDeg, 9.25, 1e-9);
    QCOMPARE(points.rejected.size(), 1);

    const BuildingFile areas =
        readText("name;Wohnfläche;Geschosse\n1.10;1.200;4\nb;150;\nSumme;1.350;\n", {.origin = {16, 48}});
    COMPARE_NEAR(areas.footprintM2(), 450, 0.01);
    QCOMPARE(areas.buildings[0].name, "1.10");
    QVERIFY(!areas.hasPositions && notes(areas, "grid") && notes(areas, "read as 1200"));
    const LocalFrame site({16, 48});
    QVERIFY(site.toMetres(centreOf(areas.buildings[0].outline)).x < -15);
    QVERIFY(site.toMetres(centreOf(areas.buildings[1].outline)).x > 15);
}

void BuildingsTest::joinsATableToAShapefile() {
    const Scratch scratch;
    writeShapefile(scratch);
    const BuildingFile file = readBuildings(scratch.path("Häuser.DBF"), {.crs = "EPSG:25832"});
    COMPARE_NEAR(file.footprintM2(), 100 * trueM2, 0.01);
    QCOMPARE(file.buildings[0].name, "Mühle");
    QCOMPARE(file.buildings[0].yearBuilt, 1972);
    QVERIFY(!file.buildings[0].storeys);
    QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files).size(), 5);
    QFile::remove(scratch.path("Häuser.shx"));
    QVERIFY(messageOf([&] { readBuildings(scratch.path("Häuser.SHP")); }).endsWith("lacks its file Häuser.shx"));
}

void BuildingsTest::readsArchivesAndWorkbooks() {
    const Scratch content;
    writeShapefile(content);
    QVERIFY(QDir(content.folder()).mkpath("old/2019"));
    content.write("old/2019/a_plot.geojson", collection({feature(square(0, 0, 50))}).toUtf8());
    const Scratch scratch;
    QVERIFY(JlCompress::compressDir(scratch.path("all.zip"), content.folder()));
    QVERIFY(looksLikeBuildings(scratch.path("all.zip")));
    const BuildingFile file = readBuildings(scratch.path("all.zip"));
    QCOMPARE(file.layers.size(), 2);
    QCOMPARE(file.buildings.at(0).yearBuilt, 1972);
    COMPARE_NEAR(readBuildings(scratch.path("all.zip"), {.layer = "A_PLOT.geojson"}).footprintM2(), 2500 * trueM2, 0.1);

    const Scratch book;
    QVERIFY(QDir(book.folder()).mkpath("xl/_rels"));
    book.write("xl/workbook.xml",
               "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
               "<sheets><sheet name='List' r:id='a'/></sheets></workbook>");
    book.write("xl/_rels/workbook.xml.rels",
               "<Relationships><Relationship Id='a' Target='sheet.xml' Type='"
               "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'/></Relationships>");
    book.write("xl/sheet.xml", "<worksheet><sheetData><row><c t='inlineStr'><is><t>Footprint</t></is></c></row>"
                               "<row><c><v>12.125</v></c></row></sheetData></worksheet>");
    QVERIFY(JlCompress::compressDir(scratch.path("list.xlsx"), book.folder()));
    QVERIFY(looksLikeBuildings(scratch.path("list.xlsx")));
    COMPARE_NEAR(readBuildings(scratch.path("list.xlsx")).footprintM2(), 12.125, 0.001);
}

void BuildingsTest::readsBackWhatItWrites() {
    const Outline outline =
        readText(collection({feature(square(0, 0, 30) + ',' + square(10, 10, 10))})).buildings[0].outline;
    const std::vector<std::string> keys{"name",       "use",       "storeys",       "height_m",
                                        "year_built", "dwellings", "floor_area_m2", "heat_kwh"};
    const QList<std::pair<std::string, Use>> uses{{"residential", Use::Residential}, {"office", Use::Office},
                                                  {"school", Use::School},           {"shop", Use::Shop},
                                                  {"sports_hall", Use::SportsHall},  {"unheated", Use::Unheated}};
    std::vector<ExportedBuilding> buildings;
    for (const auto& [word, use] : uses)
        buildings.push_back({outline, {"\"Höf\"", word, 2.5, 9.125, 1984.0, 3.0, 1.234, std::nan("")}});
    buildings.back().values[2] = {};
    const Scratch scratch;
    for (const QString name : {"out.geojson", "out.GPKG"}) {
        writeBuildings(scratch.path(name), keys, buildings);
        QVERIFY(looksLikeBuildings(scratch.path(name)));
        const BuildingFile file = readBuildings(scratch.path(name));
        QCOMPARE(std::ssize(file.buildings), uses.size());
        for (int i = 0; i < uses.size(); ++i)
            QCOMPARE(file.buildings[i].use, uses[i].second);
        const ImportedBuilding& first = file.buildings[0];
        COMPARE_NEAR(areaM2(first.outline), areaM2(outline), 1e-6);
        QCOMPARE(first.name, "\"Höf\"");
        QCOMPARE((QList{first.storeys, first.heightM, first.yearBuilt, first.dwellings, first.heatedAreaM2}),
                 (QList<std::optional<double>>{2.5, 9.125, 1984, 3, 1.234}));
        QVERIFY(!file.buildings.back().storeys && file.notes.empty());
    }
    QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files).size(), 2);
    QVERIFY(messageOf([&] { writeBuildings(scratch.path("out.shp"), keys, buildings); }).contains(".gpkg"));
    const QString cut = scratch.write("cut.gpkg", scratch.read("out.GPKG").left(5000));
    QVERIFY(messageOf([&] { readBuildings(cut); }).contains("damaged"));
}

void BuildingsTest::saysWhatIsWrong() {
    QCOMPARE(refusalOf(" \n"), "is empty");
    QVERIFY(refusalOf("{\"features\":[\n{]}").startsWith("line 2: is not valid JSON"));
    QVERIFY(refusalOf("<osm>\n<way>").startsWith("line 2: is not valid XML"));
    QCOMPARE(refusalOf(collection({})), "holds no buildings");
    QVERIFY(refusalOf("time,kwh\n1,2\n").startsWith("line 2: it has neither an outline nor a footprint area"));
    QVERIFY(refusalOf(collection({}), {.layer = "roofs"}).contains("no layer \"roofs\""));

    const Scratch scratch;
    const Cancellation stop;
    stop.request();
    const QString path = scratch.write("a.json", collection({feature(square(0, 0, 10))}).toUtf8());
    QVERIFY_THROWS_EXCEPTION(Cancelled, readBuildings(path, {}, stop));
}

void BuildingsTest::tellsBuildingsFromOtherFiles() {
    const Scratch scratch;
    QVERIFY(looksLikeBuildings(scratch.write("a", "Name;Grundfläche\nA;100\n")));
    QVERIFY(!looksLikeBuildings(scratch.write("b", "time,Area,price\n2024-01-01,DE,80\n")));
    QVERIFY(!looksLikeBuildings("resources/examples/house.json"));
    QVERIFY(!looksLikeBuildings(scratch.path("absent")));
}

QTEST_GUILESS_MAIN(BuildingsTest)
#include "buildings_test.moc"
