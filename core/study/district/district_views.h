#pragma once

#include "study/district/district_cases.h"
#include "study/presentation.h"

namespace hearthplan {

Section comparisonSection(const DistrictComparison& comparison, const std::string& currency);
Section frontSection(const DistrictResults& results, const std::string& currency);
Section allCasesSection(const DistrictResults& results, const std::string& currency);

Section plantSection(const district::Design& design, const std::string& currency);
Section operationSection(const district::Design& design);
/// Of the design that is shown; if that has no network, of the best that has one.
std::optional<Section> networkSection(const Study& study, const DistrictResults& results);
Section demandSection(const district::Site& site);

Text hubLabel(const district::Site& site, int hub);
/// The plant and the pipes, less the subsidy.
double investmentOf(const district::Design& design);

QByteArray districtToJson(const DistrictResults& results, const Study& study, const QStringList& notices);

} // namespace hearthplan
