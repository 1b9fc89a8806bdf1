#pragma once

#include "study/municipal/municipal_results.h"
#include "study/presentation.h"

namespace hearthplan {

Section homesSection(const MunicipalResults& results);
Section mapSection(const Study& study, const MunicipalResults& results);
Section scenariosSection(const MunicipalResults& results, const std::string& currency);
Section districtsSection(const MunicipalResults& results);

Section overviewSection(const MunicipalResults& results, const std::string& currency);
Section supplySection(const MunicipalResults& results, const std::string& currency);
Section measuresSection(const MunicipalResults& results, const std::string& currency);
Section accuracySection(const MunicipalResults& results, const std::string& currency);

Hue hueOf(Heater heater);
/// As the categories of a chart.
QStringList yearNames(const std::vector<int>& years);

QByteArray municipalityToJson(const MunicipalResults& results, const QStringList& notices);

} // namespace hearthplan
