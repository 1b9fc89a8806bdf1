#include "ui/charts/domain_axis.h"

#include "ui/charts/date_text.h"

#include <QFontMetricsF>

#include <algorithm>
#include <cmath>
#include <optional>

namespace hearthplan::ui {
namespace {

struct Tick {
    double position = 0;
    double length = 0; ///< of the day, month or category that the text names; zero for an instant
    QString text;
};

/// Turns ticks between the positions `from` and `to` into pixels.
struct Ruler {
    double from;
    double to;
    double widthPx;
    const QFontMetricsF& metrics;

    [[nodiscard]] double px(double position) const { return (position - from) / (to - from) * widthPx; }

    /// Nothing if two labels come closer than `gapPx`.
    [[nodiscard]] std::optional<DomainAxis> fit(const std::vector<Tick>& ticks, double gapPx) const {
        DomainAxis axis;
        std::optional<double> previousRight;
        for (const Tick& tick : ticks) {
            const double x = px(tick.position);
            const double width = metrics.horizontalAdvance(tick.text);
            const double middle = px(tick.position + tick.length / 2);
            if (previousRight && middle - width / 2 < *previousRight + gapPx)
                return std::nullopt;
            previousRight = middle + width / 2;

            if (x > 0.5 && x < widthPx - 0.5)
                axis.gridLinesPx.push_back(x);
            if (middle < -0.5 || middle > widthPx - 0.5 || width > widthPx)
                continue;
            // A label at the border moves inward, and gives way if it then meets its neighbour.
            const double left = std::clamp(middle - width / 2, 0.0, widthPx - width);
            if (!axis.labels.empty() && left < axis.labels.back().leftPx + axis.labels.back().widthPx + 2) {
                if (left < middle - width / 2)
                    continue;
                axis.labels.pop_back();
            }
            axis.labels.push_back({tick.text, left, width});
        }
        return axis;
    }

    /// Every tick, or every second, third… one.
    [[nodiscard]] DomainAxis thinOut(const std::vector<Tick>& ticks) const {
        for (std::size_t stride = 1;; ++stride) {
            std::vector<Tick> kept;
            for (std::size_t i = 0; i < ticks.size(); i += stride)
                kept.push_back(ticks[i]);
            if (const std::optional<DomainAxis> axis = fit(kept, 4))
                return *axis;
        }
    }
};

std::optional<DomainAxis> hourAxis(const Ruler& ruler, const DateText& dates) {
    for (const int hours : {2, 3, 6, 12}) {
        if (ruler.px(ruler.from + hours / 24.0) < 30)
            continue;
        std::vector<Tick> ticks;
        for (int hour = static_cast<int>(ruler.from) * 24; hour <= ruler.to * 24; hour += hours)
            ticks.push_back({hour / 24.0, 0, hour % 24 == 0 ? dates.date(hour / 24) : dates.time(hour * 60)});
        if (std::optional<DomainAxis> axis = ruler.fit(ticks, 20))
            return axis;
    }
    return std::nullopt;
}

std::optional<DomainAxis> dayAxis(const Ruler& ruler, const DateText& dates) {
    if (ruler.px(ruler.from + 1) < 25)
        return std::nullopt;
    for (const auto name : {&DateText::weekdayAndDate, &DateText::weekdayAndNumber, &DateText::date}) {
        std::vector<Tick> ticks;
        for (int day = static_cast<int>(ruler.from); day < ruler.to; ++day)
            ticks.push_back({static_cast<double>(day), 1, (dates.*name)(day)});
        if (std::optional<DomainAxis> axis = ruler.fit(ticks, 6))
            return axis;
    }
    return std::nullopt;
}

std::optional<DomainAxis> dateAxis(const Ruler& ruler, const DateText& dates, const TimeAxis& year) {
    const int mondayBeforeNewYear = -year.weekdayOfDay(0);
    for (const int stride : {2, 4, 7, 14}) {
        if (ruler.px(ruler.from + stride) < 30)
            continue;
        std::vector<Tick> ticks;
        for (int day = mondayBeforeNewYear; day <= ruler.to; day += stride) {
            if (day >= ruler.from)
                ticks.push_back({static_cast<double>(day), 0, dates.date(day)});
        }
        if (std::optional<DomainAxis> axis = ruler.fit(ticks, 12))
            return axis;
    }
    return std::nullopt;
}

DomainAxis timeAxis(const Ruler& ruler, const TimeAxis& year) {
    const DateText dates(year.year);
    if (const auto axis = ruler.to - ruler.from < 5 ? hourAxis(ruler, dates) : std::nullopt)
        return *axis;
    if (const auto axis = dayAxis(ruler, dates))
        return *axis;
    if (const auto axis = ruler.to - ruler.from < 120 ? dateAxis(ruler, dates, year) : std::nullopt)
        return *axis;

    std::vector<Tick> ticks;
    for (int month = 0; month < 12; ++month) {
        const double first = year.firstDayOfMonth(month);
        ticks.push_back({first, year.firstDayOfMonth(month + 1) - first, dates.month(month, QLocale::ShortFormat)});
    }
    DomainAxis axis = ruler.thinOut(ticks);
    axis.gridLinesPx.clear();
    for (const Tick& tick : ticks) {
        if (tick.position > ruler.from && tick.position < ruler.to)
            axis.gridLinesPx.push_back(ruler.px(tick.position));
    }
    return axis;
}

} // namespace

DomainAxis layOutDomainAxis(const Chart& chart, DayRange days, double widthPx, const QFontMetricsF& metrics) {
    if (const auto* year = std::get_if<TimeAxis>(&chart.domain))
        return timeAxis({days.first, days.end(), widthPx, metrics}, *year);

    std::vector<Tick> ticks;
    for (const QString& name : std::get<QStringList>(chart.domain))
        ticks.push_back({static_cast<double>(ticks.size()), 1, name});
    return {{}, Ruler{0, static_cast<double>(ticks.size()), widthPx, metrics}.thinOut(ticks).labels};
}

} // namespace hearthplan::ui
