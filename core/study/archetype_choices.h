#pragma once

#include "household/study.h"

#include <QString>

namespace hearthplan {

/// The archetypes that suit a building of this use in the study's country, after the study's own.
std::vector<Choice> archetypeChoices(const Study& study, Use use);

/// A built-in archetype's description, or else the name itself.
Text archetypeLabel(const std::string& code);

/// The code of the archetype that `text` describes for this building, or else `text` itself.
QString archetypeCode(const Study& study, int index, const QString& text);

} // namespace hearthplan
