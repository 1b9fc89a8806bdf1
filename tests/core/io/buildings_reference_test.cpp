#include "geo/local_frame.h"
#include "io/buildings/building_export.h"
#include "io/buildings/building_file.h"
#include "io/files.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <QStringEncoder>

using namespace hearthplan;

namespace {

QString pathOf(const QString& name) {
    return test::referencePath("data/buildings/" + name);
}

using Value = std::optional<double> ImportedBuilding::*;

QList<double> sortedValues(const BuildingFile& file, Value member) {
    QList<double> values;
    for (const ImportedBuilding& building : file.buildings) {
        if (building.*member)
            values.append(*(building.*member));
    }
    std::ranges::sort(values);
    return values;
}

/// "count: least to most"
QString rangeOf(const BuildingFile& file, Value member) {
    const QList<double> values = sortedValues(file, member);
    return values.isEmpty() ? "0" : QString("%1: %2 to %3").arg(values.size()).arg(values.first()).arg(values.last());
}

} // namespace

/// The answers of data/inputs.md.
class BuildingsReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        SKIP_WITHOUT_REFERENCE_DATA();
        QLocale::setDefault(QLocale::German);
    }

    void countsAndAreas_data() {
        QTest::addColumn<int>("count");
        QTest::addColumn<double>("areaM2");
        QTest::addColumn<bool>("isText");
        QTest::newRow("osm_village_de.osm") << 32 << 2732.0 << true;
        QTest::newRow("Helsinki.osm.pbf") << 446 << 514'188.0 << false;
        QTest::newRow("overpass_louvain-la-neuve.geojson") << 2 << 450.4 << true;
        QTest::newRow("Minneberg_Buildings.geojson") << 34 << 21'171.2 << true;
        QTest::newRow("cea_reference-case-open.zip") << 9 << 5624.8 << false;
        QTest::newRow("bubenec.gpkg") << 144 << 43'184.1 << false;
        QTest::newRow("EssenExample.gml") << 117 << 18'249.6 << true;
        QTest::newRow("zurich_subset_lod2.json") << 49 << 9119.8 << true;
        QTest::newRow("3dbag_multi_lod.json") << 10 << 530.1 << true;
    }

    void countsAndAreas() {
        QFETCH(int, count);
        QFETCH(double, areaM2);
        QFETCH(bool, isText);
        const test::Scratch scratch;
        QByteArray bytes = readFile(pathOf(QTest::currentDataTag()));
        if (isText) {
            QStringEncoder utf16(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom);
            bytes = utf16.encode(decodeText(bytes).replace("\n", "\r\n"));
        }
        BuildingFile file;
        for (const QString& path : {pathOf(QTest::currentDataTag()), scratch.write("Gebäude", bytes)}) {
            QVERIFY(looksLikeBuildings(path));
            file = readBuildings(path);
            QCOMPARE(std::ssize(file.buildings), count);
            COMPARE_NEAR(file.footprintM2(), areaM2, 0.005 * areaM2);
        }

        // What was imported is valid: a second import has nothing to repair.
        std::vector<ExportedBuilding> exported;
        for (const ImportedBuilding& building : file.buildings)
            exported.push_back({building.outline});
        writeBuildings(scratch.path("again.gpkg"), {}, exported);
        const BuildingFile again = readBuildings(scratch.path("again.gpkg"));
        QCOMPARE(again.repaired.size() + again.rejected.size(), 0);
        COMPARE_NEAR(again.footprintM2(), file.footprintM2(), 1e-6);
    }

    void openStreetMap() {
        const BuildingFile village = readBuildings(pathOf("osm_village_de.osm"));
        QCOMPARE(village.rejected.size(), 1);
        QCOMPARE(village.rejected[0].feature.english(), "way 275490779");
        QCOMPARE(village.repaired.size(), 2);
        QCOMPARE(village.repaired[0].feature.english(), "way 275490781");
        QCOMPARE(village.repaired[1].feature.english(), "way 514007867"); // 0.014 m²

        const BuildingFile helsinki = readBuildings(pathOf("Helsinki.osm.pbf"));
        QCOMPARE(helsinki.rejected.size(), 48 + 6);
        QCOMPARE(sortedValues(helsinki, &ImportedBuilding::storeys).size(), 149);
        QCOMPARE(sortedValues(helsinki, &ImportedBuilding::heightM).size(), 16);
        QCOMPARE(sortedValues(helsinki, &ImportedBuilding::yearBuilt).size(), 81);
        const auto hasIslands = [](const ImportedBuilding& each) {
            return std::abs(areaM2(each.outline) - 2076.8) < 1;
        };
        QVERIFY(std::ranges::any_of(helsinki.buildings, hasIslands));
    }

    void layersAndSideTables() {
        const BuildingFile zone = readBuildings(pathOf("cea_reference-case-open.zip"));
        COMPARE_NEAR(zone.centre().latitudeDeg, 47.17826, 5e-5);
        COMPARE_NEAR(zone.centre().longitudeDeg, 8.51381, 5e-5);
        QCOMPARE(rangeOf(zone, &ImportedBuilding::heightM), "9: 25 to 25");
        QCOMPARE(rangeOf(zone, &ImportedBuilding::storeys), "9: 7 to 7");
        QCOMPARE(rangeOf(zone, &ImportedBuilding::yearBuilt), "9: 2016 to 2016");

        const BuildingFile district = readBuildings(pathOf("cea_reference-case-open.zip"), {.layer = "district.shp"});
        QCOMPARE(district.buildings.size(), 16);
        COMPARE_NEAR(district.footprintM2(), 10'000, 50);

        const BuildingFile prague = readBuildings(pathOf("bubenec.gpkg"));
        COMPARE_NEAR(prague.centre().latitudeDeg, 50.10294, 5e-5);
        COMPARE_NEAR(prague.centre().longitudeDeg, 14.40286, 5e-5);
    }

    void attributes() {
        const BuildingFile minneberg = readBuildings(pathOf("Minneberg_Buildings.geojson"));
        QCOMPARE(minneberg.mapping.at(BuildingAttribute::Height).column, "height");
        QCOMPARE(minneberg.mapping.at(BuildingAttribute::Storeys).column, "EgenAntalPlan");
        QCOMPARE(minneberg.mapping.at(BuildingAttribute::YearBuilt).column, "EgenNybyggAr");
        QCOMPARE(minneberg.mapping.at(BuildingAttribute::HeatedArea).column, "EgenAtemp");

        const BuildingFile essen = readBuildings(pathOf("EssenExample.gml"));
        QVERIFY(essen.crs.startsWith("EPSG:25832"));
        QCOMPARE(rangeOf(essen, &ImportedBuilding::heightM), "117: 10.279 to 16.925");
        QCOMPARE(rangeOf(essen, &ImportedBuilding::storeys), "117: 2 to 4");
        QCOMPARE(rangeOf(essen, &ImportedBuilding::yearBuilt), "117: 1950 to 1961");

        QCOMPARE(rangeOf(readBuildings(pathOf("zurich_subset_lod2.json")), &ImportedBuilding::heightM),
                 "49: 4 to 31.36");

        const BuildingFile dutch = readBuildings(pathOf("3dbag_multi_lod.json"));
        QVERIFY(dutch.crs.startsWith("EPSG:28992"));
        QCOMPARE(rangeOf(dutch, &ImportedBuilding::yearBuilt), "10: 1948 to 2017");
        QCOMPARE(rangeOf(dutch, &ImportedBuilding::storeys), "0");
    }

    void otherFilesAreNotTakenForBuildings() {
        for (const QString folder : {"weather", "prices", "meters"}) {
            const QFileInfoList files = QDir(test::referencePath("data/" + folder)).entryInfoList(QDir::Files);
            QVERIFY(!files.isEmpty());
            for (const QFileInfo& file : files)
                QVERIFY2(!looksLikeBuildings(file.filePath()), qPrintable(file.fileName()));
        }
    }
};

QTEST_GUILESS_MAIN(BuildingsReferenceTest)
#include "buildings_reference_test.moc"
