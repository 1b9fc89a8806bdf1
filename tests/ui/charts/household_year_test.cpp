#include "household/simulation.h"
#include "model/arithmetic.h"
#include "model/study.h"
#include "study/diagram_data.h"
#include "study/examples.h"
#include "study/household_view.h"
#include "study/runner.h"
#include "study/wording.h"
#include "ui/charts/diagrams/flow_graph.h"

#include "support/checks.h"
#include "support/random_study.h"

#include <set>

using namespace hearthplan;

namespace {

SharedResult resultOf(const Study& study, const Task& task) {
    ResultCache cache;
    return runHousehold(study, task, cache);
}

std::vector<DiagramRow> yearOf(const Study& study, const HouseholdResult& result) {
    return presentHousehold(study, 0, result).sections.at(3).diagrams;
}

double kwhAt(const Sankey& sankey, const QString& name, int Sankey::Link::*end) {
    double kwh = 0;
    for (const Sankey::Link& link : sankey.links)
        kwh += sankey.nodes[link.*end].name == name ? link.value : 0;
    return kwh;
}

QString balanceFault(const Sankey& sankey, const Totals& year) {
    std::map<QString, double> givenKwh{{"Grid", year.gridImportKwh},
                                       {"PV", year.pvKwh - year.pvCurtailedKwh},
                                       {"Fuel", year.fuelKwh},
                                       {"Public charging", year.publicChargeKwh},
                                       {"Export", -year.gridExportKwh},
                                       {"Appliances", -year.appliancesKwh},
                                       {"Cooling", -year.coolingElectricityKwh},
                                       {"Driving", -year.drivingKwh},
                                       {"Space heating", -year.spaceHeatingKwh},
                                       {"Hot water", -year.hotWaterKwh}};
    const QStringList residuals{"Ambient heat", "Stored before", "Losses"};
    for (const Sankey::Node& node : sankey.nodes) {
        const double netKwh =
            kwhAt(sankey, node.name, &Sankey::Link::from) - kwhAt(sankey, node.name, &Sankey::Link::to);
        if (!residuals.contains(node.name) && !(std::abs(netKwh - givenKwh[node.name]) < 0.05))
            return QString("%1 gives %2 kWh, not %3").arg(node.name).arg(netKwh).arg(givenKwh[node.name]);
    }
    std::set<int> drawn;
    for (const ui::FlowGraph::Hop& hop : ui::FlowGraph(sankey).hops)
        drawn.insert(hop.link);
    return drawn.size() == sankey.links.size() ? QString() : "The links form a circle";
}

} // namespace

class HouseholdYearTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale("en_GB")); }

    void flowsBalanceAtEveryNode() {
        for (int seed = 1; seed <= 30; ++seed) {
            const Study study(test::randomStudy(seed, test::PriceRange::Ordinary));
            const SharedResult result = resultOf(study, {0, seed <= 4});
            const std::vector<Diagram> diagrams = yearOf(study, *result)[0].diagrams;
            VERIFY_NO_FAULT(balanceFault(std::get<Sankey>(diagrams[0]), result->simulation.summary.year));
            if (result->sems)
                VERIFY_NO_FAULT(balanceFault(std::get<Sankey>(diagrams[1]), result->sems->summary.year));
        }
    }

    void durationCurvesFallAndKeepTheEnergy() {
        Record record = exampleNamed("house").study().record();
        Record time;
        time.set("step_minutes", 15.0);
        record.setParts("time", {time});
        const Study study(record);
        const SharedResult result = resultOf(study, {0, false, true});
        const Totals& year = result->simulation.summary.year;
        const std::array kwh{year.gridImportKwh - year.gridExportKwh, year.generatorHeatKwh};
        const DiagramRow row = yearOf(study, *result)[1];
        for (std::size_t index = 0; index < kwh.size(); ++index) {
            const PointSet& curve = std::get<XyPlot>(row.diagrams.at(index)).sets.at(0);
            QVERIFY(std::ranges::is_sorted(curve.y, std::greater()));
            QCOMPARE(curve.x.back(), 8760.0);
            COMPARE_NEAR(sumOf(curve.y) / 4, kwh[index], 1e-6);
        }
    }

    void whatIsNotComputedIsPending() {
        const Study study = exampleNamed("house").study();
        const SharedResult result = resultOf(study, {0, false, true});
        QCOMPARE(presentHousehold(study, 0, *result).sections[3].title, "Year");
        const std::vector<DiagramRow> rows = yearOf(study, *result);
        for (const int row : {0, 2, 3})
            QVERIFY(!isPending(rows[row].diagrams[0]) && isPending(rows[row].diagrams[1]));
        QCOMPARE(std::get<HeatMap>(rows[3].diagrams[0]).values[100], result->simulation.schedule->at(100).indoorC);
        const std::vector<DiagramRow> lean = yearOf(study, result->withoutSchedules());
        QVERIFY(!isPending(lean[0].diagrams[0]) && isPending(lean[1].diagrams[0]) && isPending(lean[2].diagrams[0]));
    }

    void figuresShownTogetherAddUp() {
        const Study study = exampleNamed("house").study();
        const auto shown = [&](double cost, double withSems) {
            HouseholdResult result{{}, Operation()};
            result.simulation.summary.year.cost = cost;
            result.sems->summary.year.cost = withSems;
            const Presentation view = presentHousehold(study, 0, result);
            return formatted(view.keyFigures[0].value) + ' ' + formatted(*view.keyFigures[0].withSems) +
                   view.headline.section("(SEMS)", 1);
        };
        QCOMPARE(shown(1549.6, 1327.4), "1,550 1,327 saves 223 €, or 14.4 %.");
        QCOMPARE(shown(1000.4, 996.6), "1,000 997 saves 3 €, or 0.3 %.");
        QCOMPARE(shown(1000.4, 999.6), "1,000 1,000 saves less than 1 €.");
        QCOMPARE(shown(8.126, 6.004), "8.13 6.00 saves 2.13 €, or 26.2 %.");
        QCOMPARE(shown(1000.2, 1000.201), "1,000 1,000 has nothing to gain here.");
    }
};

QTEST_GUILESS_MAIN(HouseholdYearTest)
#include "household_year_test.moc"
