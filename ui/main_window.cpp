#include "ui/main_window.h"

#include "model/study.h"
#include "study/examples.h"
#include "study/language.h"
#include "study/lessons.h"
#include "study/wording.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/community/community_inspector.h"
#include "ui/community/community_page.h"
#include "ui/compare/compare_inspector.h"
#include "ui/compare/compare_page.h"
#include "ui/district/district_page.h"
#include "ui/editors/analysis_inspector.h"
#include "ui/editors/household_inspector.h"
#include "ui/editors/part_section.h"
#include "ui/help/lesson_bar.h"
#include "ui/help/manual.h"
#include "ui/importing/service_settings.h"
#include "ui/keyboard.h"
#include "ui/map/map_view.h"
#include "ui/pages/buildings_page.h"
#include "ui/pages/pathway_page.h"
#include "ui/pages/region_page.h"
#include "ui/pages/report_page.h"
#include "ui/pages/results_page.h"
#include "ui/pages/site_page.h"
#include "ui/pages/start_page.h"
#include "ui/rail.h"
#include "ui/theme.h"
#include "ui/waiting.h"
#include "ui/work_status.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QDir>
#include <QHBoxLayout>
#include <QImageReader>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace hearthplan::ui {
namespace {

QString droppedFile(const QMimeData* data) {
    return data->urls().size() == 1 ? data->urls().first().toLocalFile() : QString();
}

} // namespace

QString savedLanguageCode() {
    const QString code = QSettings().value("language").toString();
    return languageCodes().contains(code) ? code : systemLanguageCode();
}

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), computation_(document_), files_(document_, this), importer_(document_, files_, this),
      autosave_(document_, this), lessonBar_(new LessonBar), pages_(new QStackedWidget),
      inspectors_(new QStackedWidget), pageActions_(new QActionGroup(this)) {
    addPages();
    auto* centre = new QWidget;
    auto* layout = new QHBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    auto* rail = new Rail(pageActions_->actions());
    layout->addWidget(rail);
    auto* middle = new QVBoxLayout;
    middle->addWidget(lessonBar_);
    middle->addWidget(pages_, 1);
    layout->addLayout(middle, 1);
    layout->addWidget(inspectors_);
    setCentralWidget(centre);

    addFileMenu();
    addEditMenu();
    addViewMenu();
    addHelpMenu();
    auto* status = new WorkStatus(document_, computation_);
    statusBar()->addPermanentWidget(status);
    status->hide();
    keyboard_ = new Keyboard(*this, {rail, lessonBar_, pages_, inspectors_, status});
    connect(&document_, &Document::loaded, status, &QWidget::show);
    connect(&files_, &ProjectFiles::reported, this,
            [this](const QString& message) { statusBar()->showMessage(message, 6000); });
    connect(&importer_, &Importer::reported, this,
            [this](const QString& message) { statusBar()->showMessage(message, 30'000); });
    connect(&computation_, &Computation::failed, this,
            [this](const QStringList& reasons) { showFailure(this, tr("The results cannot be computed."), reasons); });
    connect(&autosave_, &Autosave::failed, this, [this](const QString& message) { statusBar()->showMessage(message); });
    connect(&document_, &Document::loaded, this, [this] { lessonBar_->start(lessonOf(document_.study())); });
    connect(&document_, &Document::fileChanged, this, &MainWindow::showTitle);

    setWindowIcon(lineIcon(QStringLiteral("hearthplan")));
    setAcceptDrops(true);
#ifdef Q_OS_MACOS
    qApp->installEventFilter(this);
#endif
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 30)));
    pageActions_->actions().first()->trigger();
    showTitle();
}

MainWindow::~MainWindow() {
    // The widgets look at the members, which would otherwise go first.
    delete std::exchange(keyboard_, nullptr);
    delete takeCentralWidget();
    delete statusBar();
}

void MainWindow::addPages() {
    auto* siteInspector = new Inspector({document_, Subject::Root::Study}, {"weather", "tariff", "time"});
    for (const char* key : {"weather", "tariff", "time"})
        siteInspector->section(key).unfold();
    auto* householdInspector = new HouseholdInspector(document_);

    buildings_ = new BuildingsPage(document_, computation_, importer_);
    addPage("start", tr("Start"), new StartPage(files_, importer_), nullptr);
    QAction* site =
        needingProject(addPage("site", tr("Site"), new SitePage(document_, computation_, importer_), siteInspector));
    QAction* map = needingProject(addPage("buildings", tr("Buildings"), buildings_, householdInspector));
    QAction* results =
        needingProject(addPage("results", tr("Results"), new ResultsPage(document_, computation_), householdInspector));
    auto* compareInspector = new CompareInspector(document_);
    QAction* compare = needingProject(
        addPage("compare", tr("Compare"), new ComparePage(document_, *compareInspector), compareInspector));
    auto* communityInspector = new CommunityInspector(document_);
    QAction* community = needingProject(addPage(
        "community", tr("Community"), new CommunityPage(document_, files_, *communityInspector), communityInspector));
    auto* calibrateInspector = new AnalysisInspector(document_);
    auto* calibratePage = new CalibratePage(document_, *calibrateInspector);
    QAction* calibrate = needingProject(addPage("calibrate", tr("Calibrate"), calibratePage, calibrateInspector));
    connect(calibratePage, &CalibratePage::reported, &files_, &ProjectFiles::reported);
    auto* districtInspector = new AnalysisInspector(document_);
    QAction* district = needingProject(addPage(
        "district", tr("District"), new DistrictPage(document_, importer_, *districtInspector), districtInspector));
    auto* pathwayInspector = new AnalysisInspector(document_);
    QAction* pathway = needingProject(
        addPage("pathway", tr("Pathway"), new PathwayPage(document_, *pathwayInspector), pathwayInspector));
    auto* regionInspector = new AnalysisInspector(document_);
    QAction* region =
        needingProject(addPage("region", tr("Region"), new RegionPage(document_, *regionInspector), regionInspector));
    report_ = new ReportPage(document_, files_);
    needingProject(
        addPage("report", tr("Report"), report_, new Inspector({document_, Subject::Root::Study, {{"report"}}}, {})))
        ->setShortcut(QKeySequence(tr("Ctrl+R")));

    connect(buildings_, &BuildingsPage::resultsWanted, results, &QAction::trigger);
    connect(&importer_, &Importer::siteImported, site, &QAction::trigger);
    connect(&importer_, &Importer::buildingsImported, map, &QAction::trigger);
    connect(&importer_, &Importer::streetsImported, district, &QAction::trigger);
    connect(&importer_, &Importer::sitePlanImported, map, &QAction::trigger);
    connect(&document_, &Document::loaded, this, [=, this] {
        const Study& study = document_.study();
        for (const auto& [key, page] : {std::pair("community", community),
                                        {"calibration", calibrate},
                                        {"peak_shaving", calibrate},
                                        {"district", district},
                                        {"pathway", pathway},
                                        {"region", region},
                                        {"matrix", compare}}) {
            if (!study.record().parts(key).empty())
                return page->trigger();
        }
        (study.hasMap() || householdCount(study) == 0 ? map : results)->trigger();
    });
}

QAction* MainWindow::addPage(const char* name, const QString& title, QWidget* page, QWidget* inspector) {
    pages_->addWidget(page);
    if (inspector && inspectors_->indexOf(inspector) < 0)
        inspectors_->addWidget(inspector);
    QAction* action = pageActions_->addAction(lineIcon(QLatin1String(name)), title);
    action->setObjectName(QLatin1String(name));
    action->setCheckable(true);
    if (pages_->count() <= 10)
        action->setShortcut(QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + pages_->count() % 10)));
    connect(action, &QAction::triggered, this, [this, page, inspector] {
        pages_->setCurrentWidget(page);
        page->setFocus();
        inspectors_->setVisible(inspector != nullptr);
        if (inspector)
            inspectors_->setCurrentWidget(inspector);
    });
    return action;
}

QAction* MainWindow::needingProject(QAction* action) {
    action->setEnabled(false);
    connect(&document_, &Document::loaded, action, [action] { action->setEnabled(true); });
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New"), QKeySequence::New, &files_, &ProjectFiles::createNew);
    menu->addAction(tr("&Open…"), QKeySequence::Open, &files_, &ProjectFiles::chooseAndOpen);
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    QMenu* exampleMenu = menu->addMenu(tr("Open an e&xample"));
    for (const Example& example : examples())
        exampleMenu->addAction(translated(example.title), this, [this, &example] { files_.openExample(example); });
    menu->addSeparator();
    needingProject(menu->addAction(tr("&Save"), QKeySequence::Save, &files_, &ProjectFiles::save));
    needingProject(
        menu->addAction(tr("Save &as…"), QKeySequence(tr("Ctrl+Shift+S")), &files_, &ProjectFiles::chooseAndSave));
    menu->addSeparator();
    addImportMenu(*menu);
    QMenu* exports = menu->addMenu(tr("&Export"));
    needingProject(exports->menuAction());
    exports->addAction(tr("The &report as PDF…"), QKeySequence::Print, report_, &ReportPage::savePdf);
    exports->addAction(tr("Its numbers as a &workbook…"), report_, &ReportPage::saveXlsx);
    exports->addAction(tr("Its numbers as &CSV…"), report_, &ReportPage::saveCsv);
    exports->addAction(tr("The project with its report as one &zip…"), this,
                       [this] { files_.chooseAndExportReport(ReportFormat::Bundle); });
    exports->addSeparator();
    exports->addAction(tr("The &study as JSON…"), &files_, &ProjectFiles::exportStudy);
    QAction* totals =
        exports->addAction(tr("Annual and monthly &totals as JSON…"), &files_, &ProjectFiles::exportTotals);
    QAction* steps =
        exports->addAction(tr("&Every step of this household as CSV…"), &files_, &ProjectFiles::exportSteps);
    QAction* geoJson = exports->addAction(tr("Buildings with results as &GeoJSON…"), this,
                                          [this] { files_.exportMap(QStringLiteral("geojson")); });
    QAction* geoPackage = exports->addAction(tr("Buildings with results as Geo&Package…"), this,
                                             [this] { files_.exportMap(QStringLiteral("gpkg")); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close)->setMenuRole(QAction::QuitRole);

    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        recent->clear();
        for (const QString& path : ProjectFiles::recentPaths())
            recent->addAction(QDir::toNativeSeparators(path).replace(u'&', QLatin1String("&&")), this,
                              [this, path] { files_.open(path); });
        recent->setEnabled(!recent->isEmpty());
        totals->setEnabled(computation_.state() == Computation::State::UpToDate);
        for (QAction* map : {geoJson, geoPackage})
            map->setEnabled(totals->isEnabled() && document_.study().hasMap());
        steps->setEnabled(document_.currentHousehold() >= 0);
    });
}

void MainWindow::addImportMenu(QMenu& file) {
    QMenu* menu = file.addMenu(tr("&Import"));
    menu->addAction(tr("&Buildings…"), QKeySequence(tr("Ctrl+I")), this, [this] { importer_.importBuildings(); });
    needingProject(menu->addAction(tr("S&treets, for a district…"), this, [this] { importer_.importStreets(); }));
    menu->addAction(tr("&Weather…"), this, [this] { importer_.importWeather(); });
    menu->addAction(tr("&Prices…"), this, [this] { importer_.importSeries(SeriesKind::Prices); });
    needingProject(menu->addAction(tr("A &meter, for the selected building…"), this,
                                   [this] { importer_.importSeries(SeriesKind::Meter); }));
    menu->addSeparator();
    menu->addAction(tr("Weather from P&VGIS (online)…"), &importer_, &Importer::downloadWeather);
    needingProject(
        menu->addAction(tr("Buildings from &OpenStreetMap (online)…"), buildings_, &BuildingsPage::downloadVisible));
    menu->addAction(tr("Online &services…"), this, [this] { editAddresses(this); });
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack()->createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.undoStack()->createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (const QKeySequence windowsKey(Qt::CTRL | Qt::Key_Y); !redoKeys.contains(windowsKey))
        redoKeys += windowsKey;
    redo->setShortcuts(redoKeys);
    menu->addActions({undo, redo});
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    menu->addActions(pageActions_->actions());
    menu->addSeparator();
    auto* themes = new QActionGroup(this);
    for (const auto& entry : {std::pair(Theme::System, tr("Follow the s&ystem")),
                              {Theme::Light, tr("&Light")},
                              {Theme::Dark, tr("&Dark")}}) {
        QAction* action = themes->addAction(entry.second);
        action->setCheckable(true);
        action->setChecked(entry.first == savedTheme());
        connect(action, &QAction::triggered, this, [theme = entry.first] {
            saveTheme(theme);
            applyTheme(theme);
        });
    }
    menu->addActions(themes->actions());
    addLanguageMenu(*menu);
}

void MainWindow::addLanguageMenu(QMenu& view) {
    view.addSeparator();
    QMenu* menu = view.addMenu(tr("Lan&guage"));
    auto* group = new QActionGroup(this);
    for (const auto& [code, name] : {std::pair("en", "English"),
                                     {"de", "Deutsch (von einem Sprachmodell übersetzt)"},
                                     {"fr", "Français (traduit par un modèle de langage)"}}) {
        QAction* action = group->addAction(QString::fromUtf8(name));
        action->setCheckable(true);
        action->setChecked(savedLanguageCode() == QLatin1String(code));
        connect(action, &QAction::triggered, this, [this, chosen = QString::fromLatin1(code)] {
            QSettings().setValue("language", chosen);
            QMessageBox::information(this, QStringLiteral("Hearthplan"),
                                     tr("The language changes when Hearthplan is started again."));
        });
    }
    menu->addActions(group->actions());
}

void MainWindow::showManual(const QString& page) {
    if (!manual_)
        manual_ = new Manual(this);
    manual_->showPage(page);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("This &page"), QKeySequence::HelpContents, this,
                    [this] { showManual(manualPageOf(pageActions_->checkedAction()->objectName())); })
        ->setObjectName("help.page");
    menu->addAction(tr("This &field"), QKeySequence::WhatsThis, this, explainFocusedWidget);
    menu->addAction(tr("&Manual"), this, [this] { showManual(QStringLiteral("README.md#manual")); });
    QMenu* lessonMenu = menu->addMenu(tr("&Lessons"));
    for (const Lesson& lesson : lessons())
        lessonMenu->addAction(translated(lesson.project.title), this,
                              [this, &lesson] { files_.openExample(lesson.project); });
    menu->addSeparator();
    const auto about = [this] {
        QMessageBox::about(
            this, tr("About Hearthplan"),
            tr("<h3>Hearthplan %1</h3><p>Building and community energy planning. Free software under the GNU "
               "General Public License, version 3.</p><p>The household model follows Yu, Mascherbauer and Kranzl "
               "(2022) and ISO 13790. Climates are statistics of data by ASHRAE, Climate.OneBuilding.org, Deutscher "
               "Wetterdienst, NREL and INETI; load shapes follow BDEW, VDI 4655 and DHWcalc. Archetypes: Source: IEE "
               "Projects TABULA + EPISCOPE (www.episcope.eu).</p>")
                .arg(QCoreApplication::applicationVersion()));
    };
    menu->addAction(tr("&About Hearthplan"), this, about)->setMenuRole(QAction::AboutRole);
}

void MainWindow::showTitle() {
    setWindowTitle(document_.title().isEmpty() ? QStringLiteral("Hearthplan[*]")
                                               : tr("%1[*] – Hearthplan").arg(document_.title()));
    setWindowFilePath(document_.path());
    setWindowModified(document_.isModified());
}

/// The Finder hands a file over by an event, and not as an argument.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    return event->type() == QEvent::FileOpen ? files_.open(static_cast<QFileOpenEvent*>(event)->file())
                                             : QMainWindow::eventFilter(watched, event);
}

bool MainWindow::focusNextPrevChild(bool next) {
    // Hiding the focused widget asks for this too, even while the window is being built or destroyed.
    return keyboard_ && isVisible() ? keyboard_->moveFocus(next) : QMainWindow::focusNextPrevChild(next);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // After the drop has ended, so that a dialog does not hold up the program that the file came from.
    const auto open = [this, path = droppedFile(event->mimeData())] {
        const Viewport& view = buildings_->map().viewport();
        if (QByteArrayList{"png", "jpeg", "bmp", "gif"}.contains(QImageReader::imageFormat(path)))
            importer_.importSitePlan(view.placeOf(view.centre), 0.8 * view.visible().width(), path);
        else if (!importer_.importAny(path))
            files_.open(path);
    };
    QMetaObject::invokeMethod(this, open, Qt::QueuedConnection);
}

} // namespace hearthplan::ui
