#pragma once

#include "model/text.h"

#include <QString>

#include <memory>

class QLockFile;

namespace hearthplan {

/// Tells other programs that a project is open here, by a file beside it. That of a program which has crashed on
/// this computer counts for nothing. In a folder that cannot be written, nothing is told and nothing can be lost.
class ProjectLock {
public:
    explicit ProjectLock(const QString& projectPath);
    ~ProjectLock();

    /// Who else has it open, and what to do about that; empty if nobody has.
    static Text rivalFor(const QString& projectPath);

private:
    std::unique_ptr<QLockFile> file_;
};

} // namespace hearthplan
