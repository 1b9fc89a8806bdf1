#pragma once

#include "household/result.h"
#include "household/study.h"

#include <QString>

namespace hearthplan {

struct Project {
    Study study;
    ResultSet results;
    FigureSet figures;
};

/// Whether the name ends in .hearth.
bool isProjectPath(const QString& path);

/// Opens a .hearth project or a JSON study. Throws InputError.
Project openProject(const QString& path);

/// Writes a .hearth project, or under any other name the study alone, as JSON. Atomic. Throws OutputError.
void saveProject(const QString& path, const Project& project);

} // namespace hearthplan
