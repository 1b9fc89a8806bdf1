#include "lp/staged/standard_form.h"

#include "lp/staged/vectorised.h"

#include <numeric>

namespace hearthplan::lp {

StandardForm::StandardForm(const Programme& programme)
    : source(programme), stepCount(programme.stepCount()), rowCount(static_cast<int>(programme.rows().size())),
      start(programme.columns().size()), rightSide(rowCount * stepCount) {
    const std::vector<Column>& columns = programme.columns();
    cost.reserve((columns.size() + rowCount) * stepCount);
    width.reserve(cost.capacity());
    const auto appendColumns = [&](bool spanningHorizon) {
        for (std::size_t index = 0; index < columns.size(); ++index) {
            if (columns[index].spansHorizon != spanningHorizon)
                continue;
            start[index] = static_cast<int>(cost.size());
            if (spanningHorizon)
                border.push_back({start[index], std::vector<double>(rightSide.size())});
            append(columns[index]);
        }
    };

    appendColumns(false);
    for (int index = 0; index < rowCount; ++index) {
        if (programme.rows()[index].sense == Sense::AtMost) {
            entries.push_back({index, static_cast<int>(cost.size()) / stepCount, 0, 1.0});
            append({});
        }
    }
    columnCount = static_cast<int>(cost.size()) / stepCount;
    appendColumns(true);

    for (int index = 0; index < rowCount; ++index)
        addRow(index, programme.rows()[index]);
    std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.row < b.row; });
}

void StandardForm::append(const Column& column) {
    for (int step = 0; step < source.lengthOf(column); ++step) {
        const bool isFixed = column.isFixedAt(step);
        costOfLowerBounds += column.cost[step] * column.lower[step];
        cost.push_back(isFixed ? 0 : column.cost[step]);
        width.push_back(isFixed ? 0 : column.upper[step] - column.lower[step]);
    }
}

void StandardForm::addRow(int index, const Row& row) {
    double* side = &rightSide[index * stepCount];
    for (int step = 0; step < stepCount; ++step)
        side[step] = row.rightSide[step];
    for (const Term& term : row.terms) {
        const Column& column = source.columns()[term.variable];
        for (int step = term.lag; step < stepCount; ++step)
            side[step] -= term.coefficient[step] * column.lower[step - term.lag];
        if (column.spansHorizon) {
            Border& dense = border[start[term.variable] - columnCount * stepCount];
            dense.rows.push_back(index);
            for (int step = 0; step < stepCount; ++step)
                dense.column[index * stepCount + step] = term.coefficient[step];
        } else {
            entries.push_back({index, start[term.variable] / stepCount, term.lag, term.coefficient});
        }
    }
}

HEARTHPLAN_VECTORISED void StandardForm::addTimes(std::span<const double> x, std::span<double> result) const {
    for (const Entry& entry : entries) {
        addProduct(result.data() + entry.row * stepCount + entry.lag, entry.value, entry.lag,
                   x.data() + entry.column * stepCount, stepCount - entry.lag);
    }
    for (const Border& dense : border) {
        for (const int row : dense.rows)
            addProduct(&result[row * stepCount], x[dense.position], 0, &dense.column[row * stepCount], stepCount);
    }
}

HEARTHPLAN_VECTORISED void StandardForm::transposeTimes(std::span<const double> y, std::span<double> result) const {
    std::fill(result.begin(), result.end(), 0.0);
    for (const Entry& entry : entries) {
        addProduct(result.data() + entry.column * stepCount, entry.value, entry.lag,
                   y.data() + entry.row * stepCount + entry.lag, stepCount - entry.lag);
    }
    for (const Border& dense : border) {
        for (const int row : dense.rows) {
            const double* first = &y[row * stepCount];
            result[dense.position] +=
                std::transform_reduce(first, first + stepCount, &dense.column[row * stepCount], 0.0);
        }
    }
}

Point StandardForm::expand(std::span<const double> x, std::span<const double> y) const {
    Point point;
    for (std::size_t index = 0; index < start.size(); ++index) {
        const Column& column = source.columns()[index];
        std::vector<double>& values = point.values.emplace_back(source.lengthOf(column));
        for (int step = 0; step < std::ssize(values); ++step)
            values[step] = column.lower[step] + x[start[index] + step];
    }
    for (int row = 0; row < rowCount; ++row)
        point.shadowPrices.emplace_back(y.begin() + row * stepCount, y.begin() + (row + 1) * stepCount);
    return point;
}

} // namespace hearthplan::lp
