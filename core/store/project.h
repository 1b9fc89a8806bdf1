#pragma once

#include "household/result.h"
#include "household/study.h"

#include <QString>

namespace hearthplan {

/// The format in which projects are saved.
inline constexpr int projectFormat = 1;

struct Project {
    Study study;
    ResultSet results;
    FigureSet figures;
};

/// Whether the name ends in .hearth.
bool isProjectPath(const QString& path);

/// Opens a .hearth project, a zip that holds one, or a JSON study. Throws InputError.
Project openProject(const QString& path);

/// Writes a .hearth project, or under any other name the study alone, as JSON. Atomic. Throws OutputError, also
/// if the file is open in another window.
void saveProject(const QString& path, const Project& project);

/// One zip with the project and its report, both under the zip's own name. Atomic. Throws OutputError.
void saveBundle(const QString& path, const Project& project, const QByteArray& pdf);
/// Whether the bytes are a zip that holds a project.
bool isBundle(const QByteArray& bytes);

} // namespace hearthplan
