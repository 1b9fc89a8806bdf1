#pragma once

#include "study/presentation.h"
#include "study/regional/regional_results.h"

namespace hearthplan {

Section costSection(const RegionResults& results, const std::string& currency);
Section envelopesSection(const RegionResults& results, const std::string& currency);
Section weatherSection(const RegionResults& results, const std::string& currency);
Section sensitivitySection(const RegionResults& results, const std::string& currency);

Section supplySection(const RegionResults& results, const std::string& currency);
Section storageSection(const RegionResults& results);

/// The three renovations, as the categories of a chart.
QStringList renovationNames();

QByteArray regionToJson(const RegionResults& results, const QStringList& notices);

} // namespace hearthplan
