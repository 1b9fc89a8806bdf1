#include "study/lessons.h"

#include "community.json.h"
#include "district-stockholm.json.h"
#include "heat-pump.json.h"
#include "hourly-prices.json.h"
#include "pv-battery.json.h"
#include "thermal-mass.json.h"

#include <algorithm>

namespace hearthplan {

std::span<const Lesson> lessons() {
    static const std::vector<Lesson> list{
        {{"lesson-thermal-mass", Text::tr("Thermal mass"), Text::tr("How walls and floors store heat."),
          embedded::thermalMassJson()},
         {{Text::tr("This is a very light house, and electricity is cheap at night. Open the tab Heat. When does SEMS "
                    "run the heat pump, and what does the indoor temperature do?"),
           Text::tr("SEMS warms the rooms before the price rises, and then lets them cool. The rules hold one "
                    "temperature, whatever the price.")},
          {Text::tr("Note what SEMS saves. Then set the building's thermal mass to 370,000 J/(m² K), as of thick "
                    "masonry. What happens to the saving?"),
           Text::tr("It grows. A heavy house takes up more heat for each degree, so it can wait longer for the next "
                    "cheap hours.")},
          {Text::tr("Open the tab Figures. Does SEMS need more or less space heat than the rules?"),
           Text::tr(
               "More. A warmer house loses more, so the store is not free: SEMS buys more energy for less money.")}}},
        {{"lesson-heat-pump", Text::tr("Heat pump"), Text::tr("Why temperatures decide its worth."),
          embedded::heatPumpJson()},
         {{Text::tr("This house has radiators that need 55 °C. Find the seasonal COP in the tab Figures. Then set the "
                    "heating's supply to 35 °C, as for underfloor heating."),
           Text::tr("The COP rises and the bill falls, though the house needs the same heat. A heat pump's work grows "
                    "with the lift from outdoors to the supply.")},
          {Text::tr("On the page Site, change the climate to Helsinki. Why does the heat pump's electricity rise by "
                    "more than the heat?"),
           Text::tr("Most heat is needed when the air is coldest, which is when the COP is lowest.")},
          {Text::tr("Lower the heat pump's capacity to 5 kW. In the tab Heat, when does the heating element step in?"),
           Text::tr("In the coldest hours. It gives a small share of the heat, but each kilowatt-hour of it takes a "
                    "whole one of electricity.")}}},
        {{"lesson-pv-battery", Text::tr("PV and battery"), Text::tr("How much of the sun a house can use."),
          embedded::pvBatteryJson()},
         {{Text::tr("Nobody is at home by day. Find self-consumption and self-sufficiency in the tab Figures. Then "
                    "double the PV to 8 kWp. Which rises, and which falls?"),
           Text::tr("Self-sufficiency rises a little, and self-consumption falls: the extra power comes in hours that "
                    "already had a surplus.")},
          {Text::tr("Add a battery of 5 kWh, and then make it 10 kWh. What does each step save?"),
           Text::tr("The second 5 kWh save much less than the first. A night's demand is limited, and winter has "
                    "little surplus to store.")},
          {Text::tr("In the tab Electricity, compare a week in June with one in December. Could a battery carry the "
                    "house through the winter?"),
           Text::tr("No. In December it seldom fills. A battery moves energy from noon to night, not from summer to "
                    "winter.")}}},
        {{"lesson-hourly-prices", Text::tr("Hourly prices"), Text::tr("What a controller can earn by waiting."),
          embedded::hourlyPricesJson()},
         {{Text::tr("This house has a battery but no PV. In the tab Electricity, what does the battery do under the "
                    "rules, and what under SEMS?"),
           Text::tr("The rules charge only from PV, so it stays empty. SEMS fills it at night and empties it in the "
                    "dear hours.")},
          {Text::tr("Compare the highest import with and without SEMS. What would happen if a whole street did this?"),
           Text::tr("SEMS makes a new peak in the cheap hours. Houses that follow one price all draw at once, which "
                    "the local grid must carry.")},
          {Text::tr("On the page Site, make the electricity price a flat 0.30. What is left of the saving?"),
           Text::tr("Nothing. The battery loses energy on each round, so it needs a spread in the price that is larger "
                    "than its loss.")}}},
        {{"lesson-community", Text::tr("Community"), Text::tr("Who gains when a street shares."),
          embedded::communityJson()},
         {{Text::tr("Open the tab Members. Who gives energy, and who takes it? Does everyone gain?"),
           Text::tr("Members with PV give at noon, and those who need power by day take most. The gain comes from the "
                    "gap between the import price and the feed-in tariff.")},
          {Text::tr("Click a house with PV on the map, so that it leaves. Then let it join again, and remove the "
                    "corner shop. Whom does the community miss?"),
           Text::tr("Both. Energy is shared only where a surplus and a demand meet in the same hour, so unlike members "
                    "are worth the most to each other.")},
          {Text::tr("Open the tab Rules. Does the rule change how much there is to gain, or who gets it?"),
           Text::tr("Mostly who gets it. Fixed shares also leave energy unused, when a member cannot use its part in "
                    "that hour.")}}},
        {{"lesson-district", Text::tr("District"), Text::tr("When a heat network pays."),
          embedded::districtStockholmJson()},
         {{Text::tr("Compare the cost of no network with that of 4GDH, district heating at a low temperature. What "
                    "does the network add, and what does it save?"),
           Text::tr("It adds pipes and their loss. It saves by large plant, which is cheaper for each kilowatt and can "
                    "use excess heat and wholesale energy.")},
          {Text::tr("Under Pipes, set the subsidy to 0. Then lower the plot ratios of the mix. What happens to the "
                    "network's lead?"),
           Text::tr(
               "It shrinks each time. Pipes are paid by the metre, so a network needs much heat along each metre.")},
          {Text::tr("Change the objective from cost to CO₂. What is built now, and what does it cost?"),
           Text::tr("Cleaner and larger plant, with more storage, at a higher price for each MWh. The last tonnes are "
                    "the dearest to avoid.")}}}};
    return list;
}

const Lesson* lessonOf(const Study& study) {
    const std::string name = wordsIn(study.record(), "lesson", "");
    const auto found = std::ranges::find(lessons(), name, [](const Lesson& lesson) { return lesson.project.name; });
    return found == lessons().end() ? nullptr : &*found;
}

} // namespace hearthplan
