#include "ui/importing/building_import_dialog.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTreeWidget>

using namespace hearthplan;

class BuildingImportTest : public QObject {
    Q_OBJECT

private slots:
    void enterAcceptsTheSuggestions() {
        const test::Scratch scratch;
        ui::BuildingImportDialog dialog(scratch.write("a.csv", "name,footprint,floors\nA,100,2\nB,,3\n"), {16, 48});
        dialog.show();
        QVERIFY(dialog.width() <= 1000 && dialog.height() <= 600);
        QCOMPARE(dialog.findChild<QComboBox*>("storeys")->currentText(), "floors");
        QStringList listed;
        for (const QTreeWidget* list : dialog.findChildren<QTreeWidget*>()) {
            for (int row = 0; row < list->topLevelItemCount(); ++row)
                listed << list->topLevelItem(row)->text(0);
        }
        QCOMPARE(listed, QStringList{"line 3"});
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(dialog.file().buildings.at(0).storeys, 2);
    }

    void theUserSettlesWhatTheFileLeavesOpen() {
        const test::Scratch scratch;
        ui::BuildingImportDialog dialog(scratch.write("a.csv", "x,y,size\n1603000,6464000,120\n"), {});
        dialog.show();
        QVERIFY(QTest::qWaitForWindowActive(&dialog));
        dialog.accept();
        QVERIFY(dialog.isVisible());

        auto* crs = dialog.findChild<QComboBox*>("crs");
        crs->setFocus();
        crs->lineEdit()->selectAll();
        QTest::keyClicks(crs, "3857");
        QTest::keyClick(crs, Qt::Key_Return);
        QVERIFY(dialog.file().crs.startsWith("EPSG:3857"));

        auto* footprint = dialog.findChild<QComboBox*>("footprint");
        QVERIFY(footprint->isVisible());
        QTest::keyClick(footprint, Qt::Key_Down);
        COMPARE_NEAR(dialog.file().footprintM2(), 120, 0.01);
        QTest::keyClick(crs, Qt::Key_Return);
        QVERIFY(dialog.isVisible());
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);
    }
};

QTEST_MAIN(BuildingImportTest)
#include "building_import_test.moc"
