#include "ui/map/colouring.h"

#include "study/value_text.h"
#include "study/wording.h"
#include "ui/charts/hues.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace hearthplan::ui {
namespace {

constexpr QRgb missing = 0xb4bcc0;
// Tol (2021): "YlOrBr" and "muted".
constexpr std::array<QRgb, 8> ramp{0xfff7bc, 0xfee391, 0xfec44f, 0xfb9a29, 0xec7014, 0xcc4c02, 0x993404, 0x662506};
constexpr std::array<QRgb, 9> distinct{0x88ccee, 0xcc6677, 0xddcc77, 0x117733, 0x332288,
                                       0xaa4499, 0x44aa99, 0x999933, 0x882255};

double numberOf(const Cell& cell) {
    const auto* number = std::get_if<Number>(&cell);
    return number ? number->value : std::nan("");
}

QColor onRamp(std::size_t index, std::size_t count) {
    return ramp[count == 1 ? 3 : (index * (ramp.size() - 1) + (count - 1) / 2) / (count - 1)];
}

/// The values at which a new class starts. Evenly spaced, unless a few very large buildings would then leave all the
/// others in one class.
std::vector<double> breaksOf(const std::vector<double>& sorted) {
    const auto quantile = [&](double share) {
        return sorted[static_cast<std::size_t>(share * static_cast<double>(sorted.size() - 1))];
    };
    const double low = quantile(0.05);
    const double usualHigh = quantile(0.92) > low ? quantile(0.92) : sorted.back();
    // Buildings that hardly differ should not be spread over the whole ramp.
    const double high = std::max(usualHigh, low + 0.05 * std::abs(low) + std::min(0.5 * std::abs(low), 50.0));
    std::vector<double> breaks;
    if (low >= 0 && sorted.size() > 30 && usualHigh - low > 6 * (quantile(0.5) - low)) {
        for (int part = 1; part < 7; ++part)
            breaks.push_back(QString::number(quantile(part / 7.0), 'g', 2).toDouble());
        breaks.push_back(QString::number(high, 'g', 1).toDouble());
    } else if (high > low) {
        const double power = std::pow(10.0, std::floor(std::log10((high - low) / 7)));
        const double ratio = (high - low) / 7 / power;
        const double step = power * (ratio > 5 ? 10 : ratio > 2.5 ? 5 : ratio > 2 ? 2.5 : ratio > 1 ? 2 : 1);
        for (int count = 1; (std::floor(low / step) + count) * step <= high && count < std::ssize(ramp); ++count)
            breaks.push_back((std::floor(low / step) + count) * step);
    }
    std::ranges::sort(breaks);
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    std::erase_if(breaks, [&](double value) { return value <= sorted.front(); });
    return breaks;
}

void colourNumbers(Colouring& colouring, std::vector<double> sorted) {
    std::ranges::sort(sorted);
    std::vector<double> values = sorted;
    values.erase(std::unique(values.begin(), values.end()), values.end());
    const bool areFew = values.size() <= 6 &&
                        std::ranges::all_of(values, [](double value) { return 2 * value == std::round(2 * value); });
    const std::vector<double> breaks = areFew ? std::vector(values.begin() + 1, values.end()) : breaksOf(sorted);
    const auto text = [](double value) { return editableNumber(value, 4).toStdString(); };
    for (std::size_t index = 0; index <= breaks.size(); ++index) {
        Text label = Text::verbatim(text(values[areFew ? index : 0]));
        if (!areFew && !breaks.empty()) {
            label = index == 0 ? Text::tr("under %1").arg(text(breaks[0]))
                    : index == breaks.size()
                        ? Text::tr("%1 and more").arg(text(breaks.back()))
                        : Text::tr("%1 – %2").arg(text(breaks[index - 1])).arg(text(breaks[index]));
        }
        colouring.legend.push_back({onRamp(index, breaks.size() + 1), translated(label)});
    }
    for (std::size_t index = 0; index < colouring.cells.size(); ++index) {
        if (const double value = numberOf(colouring.cells[index]); std::isfinite(value))
            colouring.colours[index] =
                colouring.legend[std::ranges::upper_bound(breaks, value) - breaks.begin()].colour;
    }
}

void colourByLegend(Colouring& colouring) {
    for (std::size_t index = 0; index < colouring.cells.size(); ++index) {
        const auto entry =
            std::ranges::find(colouring.legend, formatted(colouring.cells[index]), &Colouring::Entry::label);
        if (entry != colouring.legend.end())
            colouring.colours[index] = entry->colour;
    }
}

void colourTexts(Colouring& colouring) {
    std::map<QString, int> counts;
    for (const Cell& cell : colouring.cells) {
        if (const auto* text = std::get_if<QString>(&cell))
            ++counts[*text];
    }
    std::vector<std::pair<QString, int>> commonest(counts.begin(), counts.end());
    std::ranges::stable_sort(commonest, std::greater<>(), &std::pair<QString, int>::second);
    for (std::size_t index = 0; index < std::min(commonest.size(), distinct.size()); ++index)
        colouring.legend.push_back({distinct[index], commonest[index].first});
    colourByLegend(colouring);
}

} // namespace

Colouring colouringOf(const QString& title, std::vector<Cell> cells) {
    Colouring colouring{title, {}, std::move(cells)};
    colouring.colours.assign(colouring.cells.size(), missing);
    std::vector<double> numbers;
    for (const Cell& cell : colouring.cells) {
        if (std::isfinite(numberOf(cell)))
            numbers.push_back(numberOf(cell));
    }
    if (numbers.empty())
        colourTexts(colouring);
    else
        colourNumbers(colouring, std::move(numbers));
    if (std::ranges::count(colouring.colours, QColor(missing)) > 0)
        colouring.legend.push_back({missing, translated(Text::tr("other, or not known"))});
    return colouring;
}

Colouring colouringOf(const MapColours& map) {
    Colouring colouring{map.title, {}, map.cells, std::vector<QColor>(map.cells.size(), missing)};
    for (const auto& [label, hue] : map.legend)
        colouring.legend.push_back({colourOf(hue, paperPalette()), label});
    if (map.legend.empty())
        colouring = colouringOf(map.title, map.cells);
    else
        colourByLegend(colouring);
    colouring.lines = map.lines;
    colouring.marks = map.marks;
    colouring.buildings = map.buildings;
    for (std::size_t index = 0; map.buildings && index < map.cells.size(); ++index) {
        if (const auto* text = std::get_if<QString>(&map.cells[index]); text && text->isEmpty())
            colouring.colours[index] = {};
    }
    return colouring;
}

Colouring colouringOf(const MapColours& map, int year) {
    MapColours then = map;
    then.cells.clear();
    for (const std::uint8_t entry : map.years->entries[year - map.years->first])
        then.cells.emplace_back(entry == MapYears::notThere ? QString() : map.legend[entry].first);
    return colouringOf(then);
}

} // namespace hearthplan::ui
