#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/rolling_settings.h"

namespace hearthplan {

const FieldTable<RollingSettings>& rollingTable() {
    static const auto table = [] {
        FieldTable<RollingSettings> t;
        t.add(&RollingSettings::households, "households", Text::tr("Buildings"),
              Text::tr("Those whose three controllers are compared."))
            .ofHouseholds()
            .ifEmpty(Text::tr("all"));
        t.add(&RollingSettings::horizonHours, "horizon_hours", Text::tr("Looks ahead"), "h", {24, 48},
              Text::tr("How far each plan reaches."))
            .byDefault(36)
            .slider(24, 48);
        t.add(&RollingSettings::replanHours, "replan_hours", Text::tr("Plans anew every"), "h", {1, 24},
              Text::tr("In between, it follows its last plan."))
            .byDefault(6);
        t.add(&RollingSettings::temperatureErrorK, "temperature_error_k", Text::tr("Temperature error"), "K", {0, 10},
              Text::tr("The standard error of the forecast for a day ahead."))
            .byDefault(1.5);
        t.add(&RollingSettings::sunError, "sun_error", Text::tr("Sun error"), "", share,
              Text::tr("The relative standard error of the forecast for a day ahead."))
            .byDefault(0.3);
        t.add(&RollingSettings::demandError, "demand_error", Text::tr("Demand error"), "", share,
              Text::tr("0 knows the appliances and hot water; 1 knows only the habits of the days before."))
            .byDefault(1);
        t.add(&RollingSettings::seed, "seed", Text::tr("Forecast seed"), "", seedRange,
              Text::tr("Another number gives other errors of the same size."))
            .byDefault(1)
            .advanced();
        return t;
    }();
    return table;
}

} // namespace hearthplan
