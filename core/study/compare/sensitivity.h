#pragma once

#include "io/json_writer.h"
#include "study/compare/appraisal.h"
#include "study/presentation.h"

namespace hearthplan {

/// The net present value of a course with one assumption moved down and up, and the rest held.
struct Sensitivity {
    std::string key;
    Text label;
    double whenLower = 0;
    double whenHigher = 0;
};

/// The widest first, without those that change nothing. Prices are put to the same schedules; demand and PV yield
/// take new runs.
std::vector<Sensitivity> sensitivitiesOf(FigureWork& work, const Course& chosen, const Course& otherwise);

Section tornadoSection(const std::vector<Sensitivity>& sensitivities, const Text& subject, double netPresentValue,
                       const std::string& currency);
void writeSensitivities(JsonWriter& json, const std::vector<Sensitivity>& sensitivities);

} // namespace hearthplan
