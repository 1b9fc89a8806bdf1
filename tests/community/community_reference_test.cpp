#include "store/project.h"
#include "study/community/battery_curve.h"

#include "model/arithmetic.h"
#include "support/checks.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonValue>

using namespace hearthplan;
using namespace hearthplan::test;

class CommunityReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void thePapersCommunityAgreesWithTheSeparateImplementation() {
        const Study study = openProject(referencePath("household/paper-192.json")).study;
        QFile file(referencePath("household/paper-192.expected.json"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonValue expected = QJsonDocument::fromJson(file.readAll())["community"];

        ResultCache cache;
        const RunOptions options;
        FigureWork work(study, cache, options);
        const Roster roster = rosterOf(work);
        const Pool pool(roster.members, roster.plantKwh, *roster.site);
        const Margins margins = marginsOf(pool, {});
        COMPARE_NEAR(sumOf(pool.tradedKwh()), expected["p2p_kwh"].toDouble(), 0.05);
        COMPARE_NEAR(tradingProfit(pool, margins), expected["p2p_profit"].toDouble(), 0.05);
        COMPARE_NEAR(operateStore(pool, margins, roster.store).profit, expected["battery_profit"].toDouble(), 0.05);
    }
};

QTEST_GUILESS_MAIN(CommunityReferenceTest)
#include "community_reference_test.moc"
