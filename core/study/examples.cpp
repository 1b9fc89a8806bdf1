#include "study/examples.h"

#include "io/study_json.h"
#include "model/input_error.h"
#include "model/study.h"
#include "study/wording.h"

#include "electric-car.json.h"
#include "heating-systems.json.h"
#include "house.json.h"

#include <set>

namespace hearthplan {

Record Example::study() const {
    return parseStudy(QString::fromUtf8(json.data(), std::ssize(json)));
}

std::span<const Example> examples() {
    static const std::vector<Example> list{
        {"house", Text::tr("A family house"),
         Text::tr("Heat pump, two tanks and PV on a time-of-use tariff. Would a battery lower the bill?"),
         embedded::houseJson()},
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
    throw InputError("", {}, Text::tr("there is no example \"%1\"; the examples are %2").arg(name).arg(names));
}

Record newHousehold(const Record& study) {
    double highestSeed = 0;
    for (const Record& other : study.parts("households"))
        highestSeed = std::max(highestSeed, numberIn(other.part("occupants"), "seed", 1));
    Record household{{"name", unusedName(study, translated(Text::tr("House")).toStdString())}};
    household.addPart("occupants", {{"seed", highestSeed + 1}});
    household.addPart("heating", {{"type", std::string("gas_boiler")}});
    return household;
}

std::string unusedName(const Record& study, const std::string& wanted) {
    std::set<std::string> taken;
    for (int index = 0; index < householdCount(study); ++index)
        taken.insert(householdName(study, index));
    std::string name = wanted;
    for (int number = 2; taken.contains(name); ++number)
        name = wanted + ' ' + std::to_string(number);
    return name;
}

} // namespace hearthplan
