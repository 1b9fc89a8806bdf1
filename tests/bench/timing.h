#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <vector>

namespace hearthplan::test {

template <class Work>
double secondsFor(Work work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

inline double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

} // namespace hearthplan::test
