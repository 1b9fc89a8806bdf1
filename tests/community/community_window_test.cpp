#include "store/project.h"
#include "study/community/roster.h"
#include "ui/map/map_view.h"

#include "support/window_driver.h"

#include <QTreeWidget>

using namespace hearthplan;
using namespace hearthplan::test;

class CommunityWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void membersArePickedOnTheMapAndInTheTable() {
        WindowDriver window;
        Record street = exampleNamed("community").study();
        street.setParts("community", {});
        street.setParts("coordination", {});
        window.document().load({Study(street)}, {}, "Street");
        window.document().select({0, 1, 2});
        window.click("rail.community");
        window.click("start.community");
        QVERIFY(window.settledHeadline("community").startsWith("3 members share"));

        auto* map = window.shown<ui::MapView>("memberMap");
        const auto roleOf = [map](int index) { return std::get<QString>(map->colouring().cells[index]); };
        QCOMPARE(roleOf(1), "Giver");
        QCOMPARE(roleOf(9), "No member");
        QTest::mouseClick(map, Qt::LeftButton, {},
                          map->viewport().screenOf(map->scene().shapes()[9].bounds.center()).toPoint());
        QVERIFY(window.settledHeadline("community").startsWith("4 members share"));
        QCOMPARE(roleOf(9), "Giver");

        auto* table = window.shown<QTreeWidget>("memberTable");
        table->topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        table->topLevelItem(9)->setCheckState(1, Qt::Checked);
        table->topLevelItem(2)->setText(2, "40");
        table->topLevelItem(1)->setText(2, "400");
        QVERIFY(window.settledHeadline("community").startsWith("3 members share"));
        QVERIFY(window.files().saveAs(scratch_.path("street.hearth")));
        const std::vector<Candidate> saved = candidatesOf(openProject(scratch_.path("street.hearth")).study);
        QVERIFY(!saved[0].isMember && saved[9].variant.control == Control::Sems && saved[2].share == 0.4 &&
                !saved[1].share);

        QVERIFY(window.files().exportStatements(scratch_.folder(), true));
        QVERIFY(scratch_.read("House 2.pdf").startsWith("%PDF"));

        window.document().undoStack()->setIndex(2);
        QVERIFY(window.settledHeadline("community").startsWith("4 members share"));
        window.click("removeCommunity");
        QVERIFY(window.shown<QWidget>("start.community"));
    }
};

QTEST_MAIN(CommunityWindowTest)
#include "community_window_test.moc"
