#include "io/files.h"
#include "io/text_table.h"
#include "io/zip.h"
#include "model/random.h"
#include "store/database.h"
#include "store/project.h"
#include "store/project_lock.h"
#include "study/examples.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <QProcess>
#include <QScopeGuard>
#include <QThread>

#include <cstdio>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// Two that differ in their study and in every one of many pages.
Project projectOf(int which) {
    Record study;
    study.replace(Path{{"weather"}}, {{"seed", 1.0 * which}});
    Project project{Study(study)};
    Random random(which);
    std::ranges::generate(project.figures[1] = Figures(10'000), [&] { return random.uniform(); });
    return project;
}

/// The other process of these tests. It says when it has begun, and never ends.
[[noreturn]] void keepBusy(const QString& job, const QString& path) {
    const std::array projects{projectOf(0), projectOf(1)};
    std::optional<ProjectLock> lock;
    if (job == u"hold")
        lock.emplace(path);
    std::puts("begun");
    std::fflush(stdout);
    for (std::size_t turn = 0;; ++turn) {
        if (lock)
            QThread::msleep(50);
        else
            saveProject(path, projects[turn % 2]);
    }
}

bool begin(QProcess& other, const char* job, const QString& path) {
    other.start(QCoreApplication::applicationFilePath(), {"--other", job, path});
    return other.waitForReadyRead();
}

} // namespace

class NothingLostTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString path_ = scratch_.path("a.hearth");

    [[nodiscard]] QString refusalToSave() const {
        const QByteArray before = scratch_.read("a.hearth");
        const QString message = messageOf([&] { saveProject(path_, projectOf(1)); });
        return scratch_.read("a.hearth") == before ? message : QString();
    }

private slots:
    void init() { saveProject(path_, projectOf(0)); }

    void aKillAtAnyMomentOfASaveLeavesTheOldOrTheNew() {
        const std::array projects{projectOf(0), projectOf(1)};
        std::array<int, 2> counts{};
        Random random(3);
        for (int kill = 0; kill < 200; ++kill) {
            QProcess saver;
            QVERIFY(begin(saver, "save", path_));
            QThread::usleep(random.integer(0, 30'000));
            saver.kill();
            QVERIFY(saver.waitForFinished());
            const Project left = openProject(path_);
            const int which = left.study.record() == projects[0].study.record() ? 0 : 1;
            QVERIFY(left.study.record() == projects[which].study.record() && left.figures == projects[which].figures);
            ++counts[which];
        }
        QVERIFY(counts[0] > 0 && counts[1] > 0);
    }

    void aFileThatIsOpenElsewhereIsLeftAloneUntilThatProgramEnds() {
        QProcess holder;
        QVERIFY(begin(holder, "hold", path_));
        QVERIFY2(refusalToSave().contains("a.hearth: cannot be written: it is open in Hearthplan on"),
                 qPrintable(refusalToSave()));
        holder.kill();
        QVERIFY(holder.waitForFinished());
        const ProjectLock own(path_);
        saveProject(path_, projectOf(1));
        QVERIFY(openProject(path_).figures == projectOf(1).figures);
    }

    void aFullDiskAndAReadOnlyFolderLeaveTheOldFile() {
#ifdef Q_OS_UNIX
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, SIG_IGN);
        const rlimit tight{10, usual.rlim_max};
        scratch_.write("small.json", "old");
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString large = refusalToSave();
        const QString small = messageOf([&] { saveProject(scratch_.path("small.json"), projectOf(1)); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(large.contains("a.hearth: cannot be written") && small.contains("small.json: cannot be written"),
                 qPrintable(large + small));
        QCOMPARE(scratch_.read("small.json"), "old");

        const uid_t user = geteuid();
        QFile::setPermissions(scratch_.folder(),
                              QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        const auto restore = qScopeGuard([&] {
            QVERIFY(seteuid(user) == 0);
            QFile::setPermissions(scratch_.folder(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        });
        // Root may write anywhere.
        QVERIFY(user != 0 || seteuid(65534) == 0);
        QVERIFY(refusalToSave().contains("a.hearth: cannot be written"));
#else
        QSKIP("This needs the limits and permissions of Unix.");
#endif
    }

    void eachFormatHasASavedProjectThatOpens() {
        for (int format = 1; format <= projectFormat; ++format)
            QVERIFY(!openProject(QStringLiteral("tests/core/store/released/format-%1.hearth").arg(format))
                         .study.record()
                         .parts("households")
                         .empty());
    }

    void anUpgradeRunsTheStepsThatAFileLacks() {
        Database old;
        old.execute("PRAGMA user_version = 2; CREATE TABLE t (a); INSERT INTO t VALUES (1)");
        Database opened(old.toFile());
        opened.upgrade(std::array{"UPDATE t SET a = 100", "UPDATE t SET a = a + 1", "UPDATE t SET a = 3 * a"});
        Statement row = opened.prepare("SELECT a, user_version FROM t, pragma_user_version");
        QVERIFY(row.next());
        QCOMPARE(std::pair(row.integer(0), row.integer(1)), std::pair(6LL, 4LL));
    }

    void aStrangersProjectRunsNothingAndReadsNoOtherFile() {
        const auto messageAfter = [&](const char* sql) {
            Database database(scratch_.read("a.hearth"));
            database.execute(sql);
            return messageOf([&] { openProject(scratch_.write("b.hearth", database.toFile())); });
        };
        QVERIFY(messageAfter("DROP TABLE study; CREATE VIEW study AS WITH RECURSIVE r(json) AS (SELECT 1 UNION ALL "
                             "SELECT json FROM r) "
                             "SELECT max(json) AS json FROM r")
                    .contains("is damaged"));
        QVERIFY(messageAfter(R"(UPDATE study SET json = '{"weather": {"file": "a.epw"}}')")
                    .contains("cannot refer to a file"));
    }

    void aBundleOpensAndNoOtherZipDoes() {
        saveBundle(scratch_.path("Übung.zip"), projectOf(1), "%PDF");
        QVERIFY(openProject(scratch_.path("Übung.zip")).figures == projectOf(1).figures);
        QCOMPARE(unzipped(scratch_.read("Übung.zip"), "Übung.pdf", 1), "%PDF");
        const auto messageFor = [&](const ZipEntries& entries) {
            return messageOf([&] { openProject(scratch_.write("c.zip", *zipped(entries))); });
        };
        QVERIFY(messageFor({{"a.txt", "a"}}).contains("c.zip: is damaged, or holds no project"));
        QVERIFY(messageFor({{"a.hearth", "{}"}}).contains("is not a Hearthplan project"));
        QVERIFY(messageOf([] {
                    unzipped(*zipped({{"a", QByteArray(2 << 20, ' ')}}), "a", 1);
                }).contains("more than 1 MB"));
    }

    void aTableOfTooManyCellsIsRefused() {
        QVERIFY(messageOf([] {
                    splitTable((QString(999, u';') + u'\n').repeated(20'001), u';');
                }).contains("line 20001: the table has more than 20 million cells"));
    }
};

int main(int argc, char* argv[]) {
    const QCoreApplication application(argc, argv);
    if (const QStringList words = QCoreApplication::arguments(); words.value(1) == u"--other")
        keepBusy(words.value(2), words.value(3));
    NothingLostTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "nothing_lost_test.moc"
