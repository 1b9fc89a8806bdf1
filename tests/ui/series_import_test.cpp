#include "ui/charts/chart_row_view.h"
#include "ui/importing/series_import_panel.h"
#include "ui/theme.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/series_text.h"
#include "support/statistics.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSignalSpy>
#include <QTableWidget>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

class Panel : public ui::SeriesImportPanel {
public:
    Panel() : SeriesImportPanel(SeriesKind::Meter, {2019, 60}, 1) {
        resize(1000, 560);
        show();
    }

    void choose(const QString& topic, const QString& value) {
        auto* box = findChild<QComboBox*>(topic);
        QVERIFY(box->isVisible());
        box->setCurrentIndex(value.isEmpty() ? 0 : box->findData(value));
        emit box->activated(box->currentIndex());
    }

    [[nodiscard]] QString text(const QString& name) const {
        const auto* label = findChild<QLabel*>(name);
        return label->isVisible() ? label->text() : QString();
    }
};

QString twoHouses(int hourCount) {
    return "Time;House A;House B\n" +
           linesFrom("2018-12-31T23:00Z", hourCount, 60, "UTC",
                     [](const QDateTime& time, int) { return time.toString(Qt::ISODate) + ";1;2"; });
}

} // namespace

class SeriesImportTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { ui::applyTheme(ui::Theme::Light); }

    void questionsAreAnsweredInPlace() {
        Panel panel;
        const QSignalSpy changes(&panel, &Panel::changed);
        QGuiApplication::clipboard()->setText(twoHouses(24 * 14));
        QTest::mouseClick(panel.findChild<QPushButton*>("paste"), Qt::LeftButton);
        QVERIFY(panel.text("column-question").contains("none stands out"));
        QCOMPARE(panel.findChild<QTableWidget*>()->item(0, 2)->text(), "House B");
        panel.choose("column", "3");
        QVERIFY(panel.text("unit-question").contains("does not name the unit"));
        panel.choose("unit", "kW");
        QVERIFY(panel.text("gaps-question").contains("351 days"));
        QVERIFY(panel.text("stamps-reason").startsWith("Assumed"));
        QCOMPARE(panel.findChild<ui::ChartRowView*>()->row().charts[0].traces.size(), 2U);
        QVERIFY(!panel.result());

        panel.choose("gaps", "nearest-week");
        QCOMPARE(sumOf(panel.result()->values()), 2.0 * 8760);
        QCOMPARE(panel.result()->name(), "Pasted text: House B");
        QVERIFY(panel.text("notes").contains("Filled: 351 days"));
        QVERIFY(panel.minimumSizeHint().width() <= 1000 && panel.minimumSizeHint().height() <= 560);
        panel.choose("gaps", "");
        QVERIFY(!panel.result());
        QCOMPARE(changes.size(), 5);
    }

    void anotherFileStartsAfresh() {
        const Scratch scratch;
        Panel panel;
        panel.loadFile(scratch.write("a.csv", twoHouses(8760).replace("House A", "Import (kWh)").toUtf8()));
        QCOMPARE(sumOf(panel.result()->values()), 8760.0);
        panel.choose("unit", "MWh");
        QCOMPARE(sumOf(panel.result()->values()), 8'760'000.0);
        panel.loadFile(scratch.path("missing.csv"));
        QVERIFY(panel.text("complaint").contains("no such file"));
        QVERIFY(!panel.result());
        panel.loadFile(scratch.path("a.csv"));
        QCOMPARE(sumOf(panel.result()->values()), 8760.0);
        QVERIFY(panel.text("complaint").isEmpty());
    }
};

QTEST_MAIN(SeriesImportTest)
#include "series_import_test.moc"
