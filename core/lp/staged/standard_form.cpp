#include "lp/staged/standard_form.h"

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
    entries.resize(cost.size() / stepCount);
    for (int index = 0; index < rowCount; ++index) {
        if (programme.rows()[index].sense == Sense::AtMost) {
            entries.emplace_back().push_back({index, 0, 1.0});
            append({});
        }
    }
    columnCount = static_cast<int>(cost.size()) / stepCount;
    appendColumns(true);

    for (int index = 0; index < rowCount; ++index)
        addRow(index, programme.rows()[index]);
    planRuns();
}

void StandardForm::append(const Column& column) {
    const std::size_t first = cost.size();
    const int length = source.lengthOf(column);
    cost.resize(first + length);
    width.resize(cost.size());
    for (int step = 0; step < length; ++step) {
        const bool isFixed = column.isFixedAt(step);
        costOfLowerBounds += column.cost[step] * column.lower[step];
        cost[first + step] = isFixed ? 0 : column.cost[step];
        width[first + step] = isFixed ? 0 : column.upper[step] - column.lower[step];
    }
}

void StandardForm::addRow(int index, const Row& row) {
    double* side = &rightSide[index * stepCount];
    for (int step = 0; step < stepCount; ++step)
        side[step] = row.rightSide[step];
    for (const Term& term : row.terms) {
        const Column& column = source.columns()[term.variable];
        for (int step = column.lower == 0.0 ? stepCount : term.lag; step < stepCount; ++step)
            side[step] -= term.coefficient[step] * column.lower[step - term.lag];
        if (column.spansHorizon) {
            Border& dense = border[start[term.variable] - columnCount * stepCount];
            dense.rows.push_back(index);
            for (int step = 0; step < stepCount; ++step)
                dense.column[index * stepCount + step] = term.coefficient[step];
        } else {
            entries[start[term.variable] / stepCount].push_back({index, term.lag, term.coefficient});
        }
    }
}

void StandardForm::planRuns() {
    const auto add = [this](Run run) {
        for (int i = run.start; i < run.start + run.count; ++i) {
            run.hasUpperBound = run.hasUpperBound || (width[i] > 0 && width[i] != unbounded);
            run.hasCost = run.hasCost || cost[i] != 0;
        }
        if (std::any_of(&width[run.start], &width[run.start] + run.count, [](double room) { return room > 0; }))
            runs.push_back(run);
    };
    for (int first = 0; first < stepCount; first += longestRun) {
        for (int column = 0; column < columnCount; ++column)
            add({column, first, std::min(longestRun, stepCount - first), column * stepCount + first});
    }
    for (int index = 0; index < std::ssize(border); ++index)
        add({columnCount + index, stepCount + index, 1, border[index].position});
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
