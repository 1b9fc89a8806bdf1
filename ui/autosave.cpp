#include "ui/autosave.h"

#include "io/files.h"
#include "store/project_lock.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/waiting.h"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace hearthplan::ui {
namespace {

constexpr int delayMs = 5000;

QString copyOf(const QString& stem) {
    return stem + QLatin1String(".hearth");
}

QString originOf(const QString& stem) {
    return stem + QLatin1String(".ini");
}

std::unique_ptr<QLockFile> lockOn(const QString& stem) {
    auto lock = std::make_unique<QLockFile>(stem + QLatin1String(".lock"));
    lock->setStaleLockTime(0);
    return lock->tryLock(0) ? std::move(lock) : nullptr;
}

void removeCopy(const QString& stem) {
    QFile::remove(copyOf(stem));
    QFile::remove(originOf(stem));
}

} // namespace

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + QLatin1String("/recovery");
}

Autosave::Autosave(Document& document, QWidget* window)
    : document_(document), window_(window), stem_(folder() + u'/' + QUuid::createUuid().toString(QUuid::Id128)) {
    writer_.setMaxThreadCount(1);
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Autosave::startWriting);
    // Queued, since the undo stack knows that it is no longer clean only after the change.
    connect(&document, &Document::studyChanged, this, &Autosave::follow, Qt::QueuedConnection);
    connect(&document, &Document::fileChanged, this, &Autosave::follow, Qt::QueuedConnection);
}

Autosave::~Autosave() {
    writer_.waitForDone();
    removeCopy(stem_);
}

void Autosave::follow() {
    if (!document_.isModified()) {
        delay_.stop();
        writer_.start([stem = stem_] { removeCopy(stem); });
    } else if (!delay_.isActive()) {
        delay_.start(delayMs);
    }
}

void Autosave::startWriting() {
    if (!lock_ && QDir().mkpath(folder()))
        lock_ = lockOn(stem_);
    writer_.start([this, study = document_.study(), title = document_.title(), path = document_.path()] {
        try {
            QSettings origin(originOf(stem_), QSettings::IniFormat);
            origin.setValue("title", title);
            origin.setValue("path", path.isEmpty() ? path : QFileInfo(path).absoluteFilePath());
            origin.sync();
            saveProject(copyOf(stem_), {study});
        } catch (const std::exception& error) {
            emit failed(tr("No copy for recovery can be kept. %1").arg(explain(error).join(u' ')));
        }
    });
}

void Autosave::writeNow() {
    startWriting();
    writer_.waitForDone();
}

bool Autosave::offerRecovery() {
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({QStringLiteral("*.hearth")}, QDir::Files, QDir::Time)) {
        const QString stem = copy.dir().filePath(copy.completeBaseName());
        const std::unique_ptr<QLockFile> lock = lockOn(stem);
        if (!lock)
            continue;
        QMessageBox box(QMessageBox::Question, QStringLiteral("Hearthplan"),
                        tr("Hearthplan was not closed properly. It has kept unsaved changes to “%1” from %2.")
                            .arg(QSettings(originOf(stem), QSettings::IniFormat).value("title").toString(),
                                 QLocale().toString(copy.lastModified(), QLocale::ShortFormat)),
                        QMessageBox::Discard, window_);
        box.setTextFormat(Qt::PlainText);
        QPushButton* wanted = box.addButton(tr("Recover"), QMessageBox::AcceptRole);
        box.setDefaultButton(wanted);
        box.setEscapeButton(box.addButton(tr("Ask next time"), QMessageBox::RejectRole));
        box.exec();
        if (box.clickedButton() == wanted && recover(stem))
            return true;
        if (box.clickedButton() == box.button(QMessageBox::Discard))
            removeCopy(stem);
    }
    return false;
}

bool Autosave::recover(const QString& stem) {
    Project project;
    if (!waitFor(window_, tr("Opening…"), tr("The changes cannot be recovered."),
                 [&] { project = openProject(copyOf(stem)); }))
        return false;
    const QSettings origin(originOf(stem), QSettings::IniFormat);
    const QString path = origin.value("path").toString();
    // A file that has been saved since, or is open elsewhere, must not be replaced by a plain Save.
    const bool isStillOurs = !path.isEmpty() &&
                             QFileInfo(path).lastModified() <= QFileInfo(copyOf(stem)).lastModified() &&
                             ProjectLock::rivalFor(path).empty();
    document_.load(project, isStillOurs ? path : QString(), origin.value("title").toString());
    document_.undoStack()->resetClean();
    writeNow();
    if (QFileInfo::exists(copyOf(stem_)))
        removeCopy(stem);
    return true;
}

} // namespace hearthplan::ui
