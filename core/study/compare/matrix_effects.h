#pragma once

#include "study/compare/matrix.h"

// What the combinations of a matrix say of each technology (Yu et al. 2022, 3.2.2 and 3.2.3).
namespace hearthplan {

struct Spread {
    double lowest = 0;
    double mean = 0;
    double highest = 0;
};

/// A figure over all combinations that have an option, under one control (figures 6 to 12).
Spread spreadOf(const MatrixResults& results, int component, int option, bool withSems, double Outcome::*figure);

struct HeldSaving {
    int combination = 0; ///< before the move
    double saving = 0;
};

/// The fall in the bills for every state of the other components, the lowest first (table 5, figure 13).
std::vector<HeldSaving> rankedSavings(const MatrixResults& results, const Matrix::Move& move);

double meanSaving(const std::vector<HeldSaving>& savings);

/// How much more `move` saves, on average, once `other` is made (figure 14).
double interactionOf(const MatrixResults& results, const Matrix::Move& move, const Matrix::Move& other);

} // namespace hearthplan
