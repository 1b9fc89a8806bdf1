#pragma once

#include "household/flows.h"
#include "household/plant.h"

#include <QString>

// An audit of schedules that shares no code with the engine. Each returns the first fault, or nothing.
namespace hearthplan::test {

/// Balances, stores, limits, opposite flows and the bill.
QString physicalFault(const Plant& plant, const Schedule& schedule);

/// What SEMS owes the simulation: its comfort, its hot water, and as much in every store at the end.
QString comfortFault(const Plant& plant, const Schedule& simulation, const Schedule& sems);

double sumOf(const Schedule& schedule, double Flows::*member);

} // namespace hearthplan::test
