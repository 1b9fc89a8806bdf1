#include "lp/bordered/scaled_form.h"

#include "lp/staged/vectorised.h"

#include <cmath>

namespace hearthplan::lp {
namespace {

constexpr int equilibrationRounds = 6;

double largestOf(const PerStep& numbers) {
    double largest = 0;
    for (const double number : numbers.values())
        largest = std::max(largest, std::abs(number));
    return largest;
}

PerStep widthOf(const Column& column, int length) {
    std::vector<double> width(length);
    for (int step = 0; step < length; ++step)
        width[step] = column.isFixedAt(step) ? 0 : column.upper[step] - column.lower[step];
    return width;
}

double dot(const PerStep& factor, const double* values, int count) {
    double sum = 0;
    const double* varying = factor.values().data();
    if (factor.isConstant()) {
#pragma omp simd reduction(+ : sum)
        for (int i = 0; i < count; ++i)
            sum += values[i];
        return factor[0] * sum;
    }
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; ++i)
        sum += varying[i] * values[i];
    return sum;
}

void addMultiple(double* target, double factor, const PerStep& values, int count) {
    if (values.isConstant()) {
        const double constant = factor * values[0];
        for (int i = 0; i < count; ++i)
            target[i] += constant;
    } else {
        const double* varying = values.values().data();
        for (int i = 0; i < count; ++i)
            target[i] += factor * varying[i];
    }
}

/// The median of the values that are not zero; 1 if there are none.
double typicalOf(std::vector<double> values) {
    std::erase(values, 0.0);
    if (values.empty())
        return 1;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

} // namespace

ScaledForm::ScaledForm(const Programme& programme, CostUnit unit)
    : source(programme), stepCount(programme.stepCount()) {
    const std::vector<Column>& columns = programme.columns();
    for (const Column& column : columns)
        place_.push_back(addColumn(column.spansHorizon));
    firstSlackSpan = spanCount;
    firstSlackColumn = columnCount;
    for (const Row& row : programme.rows()) {
        rowSides_.push_back(row.rightSide);
        addTerms(rowCount, row.terms, false);
        if (row.sense == Sense::AtMost)
            columnsInRows.push_back({rowCount, addColumn(false), 0, 1.0});
        ++rowCount;
    }
    for (const Total& total : programme.totals()) {
        totalSides_.push_back(total.rightSide);
        addTerms(totalCount, total.terms, true);
        if (total.sense == Sense::AtMost)
            spansInTotals.push_back({totalCount, addColumn(true), 0, 1.0});
        ++totalCount;
    }
    for (int index = 0; index < std::ssize(columns); ++index)
        addUpperBound(index);
    std::ranges::stable_sort(columnsInRows, {}, &Entry::row);
    equilibrate();

    cost.resize(firstSpan() + spanCount);
    isFixed.resize(cost.size());
    std::vector<double> columnCosts;
    for (int index = 0; index < std::ssize(columns); ++index) {
        const Column& column = columns[index];
        const int first = column.spansHorizon ? firstSpan() + place_[index] : place_[index] * stepCount;
        const double scale = (column.spansHorizon ? spanScale_ : columnScale_)[place_[index]];
        for (int step = 0; step < programme.lengthOf(column); ++step) {
            isFixed[first + step] = column.isFixedAt(step);
            cost[first + step] = column.isFixedAt(step) ? 0 : scale * column.cost[step];
        }
        columnCosts.push_back(scale * largestOf(column.cost) / (column.spansHorizon ? stepCount : 1));
    }
    costUnit_ = typicalOf(columnCosts);
    if (unit == CostUnit::Dearest)
        costUnit_ = std::max(costUnit_, largestOf(columnCosts));
    for (double& value : cost)
        value /= costUnit_;

    for (int row = 0; row < rowCount; ++row) {
        for (int step = 0; step < stepCount; ++step)
            rightSide.push_back(rowScale_[row] * rowSides_[row][step]);
    }
    for (int total = 0; total < totalCount; ++total)
        rightSide.push_back(totalScale_[total] * totalSides_[total]);
}

int ScaledForm::addColumn(bool spansHorizon) {
    return spansHorizon ? spanCount++ : columnCount++;
}

/// Columns are measured from their lower bounds.
void ScaledForm::addTerms(int row, const std::vector<Term>& terms, bool isTotal) {
    for (const Term& term : terms) {
        const Column& column = source.columns()[term.variable];
        if (!(column.lower == 0.0)) {
            std::vector<double> atLower(isTotal ? source.lengthOf(column) : stepCount);
            for (int step = term.lag; step < std::ssize(atLower); ++step)
                atLower[step] = term.coefficient[step] * column.lower[source.positionOf(term, step)];
            if (isTotal)
                totalSides_[row] -= dot(1.0, atLower.data(), static_cast<int>(atLower.size()));
            else
                rowSides_[row] = rowSides_[row] - atLower;
        }
        if (column.spansHorizon && column.isFixedAt(0))
            continue;
        std::vector<Entry>& list =
            column.spansHorizon ? (isTotal ? spansInTotals : spansInRows) : (isTotal ? columnsInTotals : columnsInRows);
        list.push_back({row, place_[term.variable], term.lag, term.coefficient});
    }
}

/// In steps that have no bound to keep, the row holds its slack alone.
void ScaledForm::addUpperBound(int index) {
    const Column& column = source.columns()[index];
    const PerStep width = widthOf(column, source.lengthOf(column));
    const auto binds = [](double room) { return room > 0 && room != unbounded; };
    if (std::ranges::none_of(width.values(), binds))
        return;
    if (column.spansHorizon) {
        totalSides_.push_back(width[0]);
        spansInTotals.push_back({totalCount, place_[index], 0, 1.0});
        spansInTotals.push_back({totalCount++, addColumn(true), 0, 1.0});
        return;
    }
    rowSides_.push_back(PerStep::combine(width, source.typicalSize(),
                                         [&](double room, double any) { return binds(room) ? room : any; }));
    columnsInRows.push_back({rowCount, place_[index], 0, PerStep::combine(width, 0.0, [](double room, double) {
                                 return room == unbounded ? 0.0 : 1.0;
                             })});
    columnsInRows.push_back({rowCount++, addColumn(false), 0, 1.0});
}

/// Ruiz's (2001) scaling, with one factor for all steps of a row or column.
void ScaledForm::equilibrate() {
    columnScale_.assign(columnCount, source.typicalSize());
    spanScale_.assign(spanCount, source.typicalSize());
    rowScale_.assign(rowCount, 1 / source.typicalSize());
    totalScale_.assign(totalCount, 1 / source.typicalSize());
    const std::array scales{&rowScale_, &totalScale_, &columnScale_, &spanScale_};
    struct Block {
        std::vector<Entry>& entries;
        int rows;
        int columns;
    };
    const std::array<Block, 4> blocks{
        {{columnsInRows, 0, 2}, {spansInRows, 0, 3}, {columnsInTotals, 1, 2}, {spansInTotals, 1, 3}}};

    for (int round = 0; round < equilibrationRounds; ++round) {
        std::array<std::vector<double>, 4> largest;
        for (std::size_t kind = 0; kind < scales.size(); ++kind)
            largest[kind].resize(scales[kind]->size());
        for (const Block& block : blocks) {
            const double repeats = &block.entries == &columnsInTotals ? std::sqrt(stepCount) : 1;
            for (const Entry& entry : block.entries) {
                const double size =
                    largestOf(entry.value) * (*scales[block.rows])[entry.row] * (*scales[block.columns])[entry.column];
                largest[block.rows][entry.row] = std::max(largest[block.rows][entry.row], repeats * size);
                largest[block.columns][entry.column] = std::max(largest[block.columns][entry.column], size);
            }
        }
        for (std::size_t kind = 0; kind < scales.size(); ++kind) {
            for (std::size_t index = 0; index < largest[kind].size(); ++index)
                (*scales[kind])[index] /= largest[kind][index] > 0 ? std::sqrt(largest[kind][index]) : 1;
        }
    }
    for (const Block& block : blocks) {
        for (Entry& entry : block.entries)
            entry.value = (*scales[block.rows])[entry.row] * (*scales[block.columns])[entry.column] * entry.value;
    }
}

HEARTHPLAN_VECTORISED void ScaledForm::addTimes(double factor, std::span<const double> x,
                                                std::span<double> result) const {
    std::vector<double> sum(stepCount);
    for (auto entry = columnsInRows.begin(); entry != columnsInRows.end();) {
        const int row = entry->row;
        std::ranges::fill(sum, 0.0);
        for (; entry != columnsInRows.end() && entry->row == row; ++entry)
            addProduct(sum.data() + entry->lag, entry->value, entry->lag, &x[entry->column * stepCount],
                       stepCount - entry->lag);
        addProduct(&result[row * stepCount], factor, 0, sum.data(), stepCount);
    }
    for (const Entry& entry : spansInRows)
        addMultiple(&result[entry.row * stepCount], factor * x[firstSpan() + entry.column], entry.value, stepCount);
    for (const Entry& entry : columnsInTotals)
        result[firstTotal() + entry.row] += factor * dot(entry.value, &x[entry.column * stepCount], stepCount);
    for (const Entry& entry : spansInTotals)
        result[firstTotal() + entry.row] += factor * entry.value[0] * x[firstSpan() + entry.column];
}

HEARTHPLAN_VECTORISED void ScaledForm::transposeTimes(std::span<const double> y, std::span<double> result) const {
    std::ranges::fill(result, 0.0);
    for (const Entry& entry : columnsInRows)
        addProduct(&result[entry.column * stepCount], entry.value, entry.lag,
                   y.data() + entry.row * stepCount + entry.lag, stepCount - entry.lag);
    for (const Entry& entry : spansInRows)
        result[firstSpan() + entry.column] += dot(entry.value, &y[entry.row * stepCount], stepCount);
    for (const Entry& entry : columnsInTotals)
        addMultiple(&result[entry.column * stepCount], y[firstTotal() + entry.row], entry.value, stepCount);
    for (const Entry& entry : spansInTotals)
        result[firstSpan() + entry.column] += entry.value[0] * y[firstTotal() + entry.row];
}

Point ScaledForm::expand(std::span<const double> x, std::span<const double> y) const {
    Point point;
    for (std::size_t index = 0; index < place_.size(); ++index) {
        const Column& column = source.columns()[index];
        const int first = column.spansHorizon ? firstSpan() + place_[index] : place_[index] * stepCount;
        const double scale = (column.spansHorizon ? spanScale_ : columnScale_)[place_[index]];
        std::vector<double>& values = point.values.emplace_back(source.lengthOf(column));
        for (int step = 0; step < std::ssize(values); ++step)
            values[step] = column.lower[step] + scale * x[first + step];
    }
    for (int row = 0; row < std::ssize(source.rows()); ++row) {
        std::vector<double>& prices = point.shadowPrices.emplace_back(stepCount);
        for (int step = 0; step < stepCount; ++step)
            prices[step] = costUnit_ * rowScale_[row] * y[row * stepCount + step];
    }
    for (int total = 0; total < std::ssize(source.totals()); ++total)
        point.totalPrices.push_back(costUnit_ * totalScale_[total] * y[firstTotal() + total]);
    return point;
}

} // namespace hearthplan::lp
