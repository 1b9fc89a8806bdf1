#pragma once

#include "study/community/community_year.h"

#include <QStringList>

namespace hearthplan {

/// What the reader should know before trusting a community's figures.
QStringList noticesOf(const Study& study, const CommunityYear& year);

} // namespace hearthplan
