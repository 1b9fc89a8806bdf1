#pragma once

#include "io/json_writer.h"
#include "study/compare/appraisal.h"
#include "study/presentation.h"

// Appraisals for people and for programs, the same in every analysis.
namespace hearthplan {

void writeOutcome(JsonWriter& json, const Outcome& year);
void writeAppraisal(JsonWriter& json, const Appraisal& appraisal);
/// Closes the object of an analysis with its warnings.
QByteArray finished(JsonWriter& json, const QStringList& warnings);

/// The difference of the two bills as they are shown, in whole units, so that a reader can check it.
double shownSaving(double costBefore, double costAfter);

/// Investment, saving, present value, payback and CO2.
std::vector<KeyFigure> keyFiguresOf(const Appraisal& appraisal, const std::string& currency);

/// "3 buildings, which stand for 120"; empty for one that stands for itself.
QString scopeOf(const Study& study, const std::vector<int>& households);

/// What the reader should know of a course: a cold house, or an optimum not proven.
QStringList noticesOf(const Text& name, const Appraisal& appraisal, const std::string& currency);
/// Where a change has no effect on some of these households, does not fit them, or costs nothing though it should.
QStringList noticesOf(const Text& name, const Record& change, const Study& study, const std::vector<int>& households);

} // namespace hearthplan
