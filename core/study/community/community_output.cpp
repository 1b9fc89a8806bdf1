#include "study/community/community_output.h"

#include "model/arithmetic.h"

namespace hearthplan {
namespace {

void writeMember(JsonWriter& json, const CommunityYear& year, std::size_t index) {
    constexpr std::array adviceKeys{"stay", "no_difference", "leave", "sems_instead"};
    const Roster& roster = year.roster;
    const Member& member = roster.members[index];
    const Account& account = year.chosen().accounts[index];
    const bool isModelled = index < roster.modelled.size();
    json.beginObject().key("name").text(member.name).key("measured").flag(!isModelled);
    json.key("with_sems")
        .flag(isModelled && roster.modelled[index].variant.control == Control::Sems)
        .key("role")
        .text(year.isGiver(index) ? "giver" : "taker");
    for (const auto& [key, value] : {std::pair("share", member.share),
                                     {"import_kwh", sumOf(member.importKwh)},
                                     {"export_kwh", sumOf(member.exportKwh)},
                                     {"received_kwh", sumOf(account.receivedKwh)},
                                     {"given_kwh", sumOf(account.givenKwh)},
                                     {"cost_alone", roster.billsAlone[index]},
                                     {"cost_inside", roster.billsAlone[index] - account.gain()},
                                     {"gain", account.gain()},
                                     {"gain_with_sems_instead", year.semsGains[index]},
                                     {"shapley_value", year.shapley.values[index]},
                                     {"shapley_standard_error", year.shapley.standardErrors[index]}})
        json.key(key).figure(value);
    json.key("advice")
        .text(adviceKeys[static_cast<std::size_t>(year.adviceFor(index, roster.settings.rule))])
        .endObject();
}

void writeSettlement(JsonWriter& json, const Settlement& settlement) {
    for (const auto& [key, value] : {std::pair("shared_kwh", sumOf(settlement.sharedKwh)),
                                     {"grid_import_kwh", sumOf(settlement.gridImportKwh)},
                                     {"grid_export_kwh", sumOf(settlement.gridExportKwh)},
                                     {"members_gain", settlement.membersGain()},
                                     {"aggregator_profit", settlement.aggregatorProfit},
                                     {"fees", settlement.fees}})
        json.key(key).figure(value);
}

void writeCurve(JsonWriter& json, const BatteryCurve& curve) {
    using Point = BatteryCurve::Point;
    const auto write = [&](const char* key, const auto& figureOf) {
        std::vector<double> values;
        std::ranges::transform(curve.points, std::back_inserter(values), figureOf);
        json.key(key).figures(values);
    };
    json.beginObject().key("name").text(curve.key);
    write("battery_kwh", &Point::capacityKwh);
    write("profit", &Point::profit);
    write("profit_after_cost", &Point::netProfit);
    json.key("best_battery_kwh")
        .figure(curve.best.capacityKwh)
        .key("best_profit_after_cost")
        .figure(curve.best.netProfit())
        .endObject();
}

} // namespace

void writeCommunity(JsonWriter& json, const CommunityYear& year, const std::vector<BatteryCurve>& curves) {
    const Profile tradedKwh = year.pool.tradedKwh();
    json.key("p2p_kwh")
        .figure(sumOf(tradedKwh))
        .key("p2p_profit")
        .figure(year.tradingProfit)
        .key("battery_profit")
        .figure(year.aggregatorStore.profit);
    json.key("p2p_kwh_by_month").figures(monthlySums(tradedKwh, year.roster.axis));

    writeSettlement(json.key("rule").text(keyOf(year.roster.settings.rule)), year.chosen());
    json.key("shared_pv_kwh")
        .figure(sumOf(year.pool.plantKwh))
        .key("battery_charge_kwh")
        .figure(sumOf(year.store().chargeKwh));
    json.key("battery_discharge_kwh").figure(sumOf(year.store().dischargeKwh)).key("plant_cost").figure(year.plantCost);
    json.key("shapley_is_exact").flag(year.shapley.isExact).key("members").beginList();
    for (std::size_t index = 0; index < year.roster.members.size(); ++index)
        writeMember(json, year, index);

    json.endList().key("rules").beginList();
    for (const SharingRule rule : sharingRules) {
        writeSettlement(json.beginObject().key("name").text(keyOf(rule)), year.under(rule));
        std::vector<double> gains;
        std::ranges::transform(year.under(rule).accounts, std::back_inserter(gains), &Account::gain);
        json.key("gains").figures(gains).endObject();
    }
    json.endList().key("battery_curves").beginList();
    for (const BatteryCurve& curve : curves)
        writeCurve(json, curve);
    json.endList();
}

} // namespace hearthplan
