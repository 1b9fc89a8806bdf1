#pragma once

#include "hub/assembly.h"
#include "io/json_writer.h"
#include "study/figure_work.h"

#include <QStringList>

// What the studies on the hub engine have in common.
namespace hearthplan {

/// From the cache, or else solved on all threads, the last first: callers list the largest problems last.
std::vector<hub::Outcome> solveAll(FigureWork& work, const std::vector<hub::Problem>& problems);
hub::Solver solverOf(FigureWork& work);

/// The hub engine works by the hour, whatever the study's step.
std::shared_ptr<const Conditions> hourlyConditionsOf(const Study& study, ResultCache& cache);

/// A line for each demand that falls short, with its hours; and one if the optimum is not proven.
QStringList noticesOf(const Text& name, const hub::Problem& problem, const hub::Outcome& outcome,
                      const TimeAxis& hours);
void writeShortfalls(JsonWriter& json, const std::vector<hub::Shortfall>& shortfalls);
/// Under "items", those that are built or used, each with what it gives to each bus in a year.
void writeItems(JsonWriter& json, const hub::Assembly& assembly, const hub::Operation& operation,
                const hub::Timeline& timeline);

} // namespace hearthplan
