#pragma once

#include "support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace hearthplan::test {

struct CliRun {
    int status = -1;
    QByteArray out;
    QString err;

    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(out).object(); }
    [[nodiscard]] QJsonValue household(int index = 0) const { return json()["households"].toArray().at(index); }
};

/// Runs hearthplan-cli in the scratch folder. JSON is asked for under a locale with a decimal comma.
inline CliRun cli(const Scratch& scratch, const QStringList& arguments) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C.UTF-8");
    if (arguments.contains("--json")) {
        environment.remove("LC_ALL");
        environment.insert("LC_CTYPE", "C.UTF-8");
        environment.insert("LC_NUMERIC", "de_DE.UTF-8");
    }
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(scratch.folder());
    process.start(HEARTHPLAN_CLI, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace hearthplan::test
