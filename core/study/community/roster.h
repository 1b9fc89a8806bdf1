#pragma once

#include "community/store.h"
#include "model/community.h"
#include "study/compare/variant.h"

namespace hearthplan {

/// A building or a row of the matrix that is, or could be, a member.
struct Candidate {
    std::string name;
    Variant variant; ///< its control says whether it has a SEMS
    std::optional<int> row;
    bool isMember = true;
    std::optional<double> share;
};

Community communityOf(const Record& study);

/// Throws InputError.
std::vector<Candidate> candidatesOf(const Study& study);

/// The members, with a year on their meters: the modelled ones first, then the measured ones.
struct Roster {
    Community settings;
    TimeAxis axis;
    std::vector<Candidate> modelled;
    std::vector<Member> members;
    std::vector<double> billsAlone; ///< for all energy, as far as it is known
    std::shared_ptr<const GridPrices> site;
    Profile plantKwh;
    SharedStore store;
};

/// Without the modelled members' years. Throws InputError.
Roster plainRosterOf(const Study& study, ResultCache& cache);
Roster rosterOf(FigureWork& work);

} // namespace hearthplan
