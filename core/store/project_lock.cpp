#include "store/project_lock.h"

#include "io/files.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLockFile>
#include <QSysInfo>

namespace hearthplan {
namespace {

QString lockPathOf(const QString& projectPath) {
    const QFileInfo file(projectPath);
    return (file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + QLatin1String(".lock");
}

} // namespace

ProjectLock::ProjectLock(const QString& projectPath) : file_(std::make_unique<QLockFile>(lockPathOf(projectPath))) {
    file_->setStaleLockTime(0);
    file_->tryLock(0);
}

ProjectLock::~ProjectLock() = default;

Text ProjectLock::rivalFor(const QString& projectPath) {
    QLockFile file(lockPathOf(projectPath));
    file.setStaleLockTime(0);
    qint64 process = 0;
    QString computer;
    if (!file.getLockInfo(&process, &computer, nullptr) ||
        (process == QCoreApplication::applicationPid() && computer == QSysInfo::machineHostName()) || file.tryLock(0) ||
        file.error() != QLockFile::LockFailedError)
        return {};
    return Text::tr("it is open in Hearthplan on %1. Close it there; or if it is not, delete %2")
        .arg(computer.toStdString())
        .arg(shownPath(lockPathOf(projectPath)));
}

} // namespace hearthplan
