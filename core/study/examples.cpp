#include "study/examples.h"

#include "io/study_json.h"
#include "model/input_error.h"
#include "study/lessons.h"

#include "community.json.h"
#include "district-rome.json.h"
#include "district-stockholm.json.h"
#include "electric-car.json.h"
#include "heating-systems.json.h"
#include "house.json.h"
#include "municipality.json.h"
#include "neighbourhood.json.h"
#include "region.json.h"
#include "retrofit.json.h"
#include "scenario-matrix.json.h"
#include "sports-hall.json.h"

namespace hearthplan {

Study Example::study() const {
    Record study = parseStudy(QString::fromUtf8(json.data(), std::ssize(json)));
    if (name.starts_with("lesson-"))
        study.set("lesson", name);
    return Study(study);
}

std::span<const Example> examples() {
    static const std::vector<Example> list{
        {"house", Text::tr("A family house"),
         Text::tr("Heat pump, two tanks and PV on a time-of-use tariff. Would a battery lower the bill?"),
         embedded::houseJson()},
        {"neighbourhood", Text::tr("A neighbourhood"),
         Text::tr("Houses, terraces, flats, a school and a shop on the map, coloured by their heat demand."),
         embedded::neighbourhoodJson()},
        {"retrofit", Text::tr("A retrofit"),
         Text::tr("A house of 1965 with gas: which measure pays, how large, and in what order?"),
         embedded::retrofitJson()},
        {"scenario-matrix", Text::tr("A scenario matrix"),
         Text::tr("The 192 households of Yu et al. (2022) from ticked options, and the pathway through them."),
         embedded::scenarioMatrixJson()},
        {"community", Text::tr("An energy community"),
         Text::tr("A street shares its PV and a battery. Who gains, and does the transformer hold?"),
         embedded::communityJson()},
        {"sports-hall", Text::tr("A sports hall"),
         Text::tr("Fit it to its bills, and see when its battery and heat store fail to hold the peaks down."),
         embedded::sportsHallJson()},
        {"district-stockholm", Text::tr("A district in Stockholm"),
         Text::tr("Ten square kilometres of well-insulated housing: a network for heat and cold, or plant in each "
                  "building?"),
         embedded::districtStockholmJson()},
        {"district-rome", Text::tr("A district in Rome"),
         Text::tr("The same as it was built, with cheap gas and hot summers: does a hot network with CHP pay?"),
         embedded::districtRomeJson()},
        {"municipality", Text::tr("A generated town"),
         Text::tr("4,000 made-up homes with industry, trade and transport: the cheapest way to 2050."),
         embedded::municipalityJson()},
        {"region", Text::tr("Three zones"),
         Text::tr("A cold, a temperate and a warm zone in 2050: how much insulation pays once wind, stores and lines "
                  "respond?"),
         embedded::regionJson()},
        {"electric-car", Text::tr("An electric car"),
         Text::tr("One household with a petrol car, an electric car, and one that also supplies the house."),
         embedded::electricCarJson()},
        {"heating-systems", Text::tr("Heating systems"),
         Text::tr("The same house with gas, pellets, district heat, and an air or a ground heat pump."),
         embedded::heatingSystemsJson()},
    };
    return list;
}

const Example& exampleNamed(std::string_view name) {
    std::string names;
    for (const Example& example : examples()) {
        if (example.name == name)
            return example;
        names += (names.empty() ? "" : ", ") + example.name;
    }
    for (const Lesson& lesson : lessons()) {
        if (lesson.project.name == name)
            return lesson.project;
        names += ", " + lesson.project.name;
    }
    throw InputError("", {}, Text::tr("there is no example \"%1\"; the examples are %2").arg(name).arg(names));
}

} // namespace hearthplan
