#include "study/archetype_choices.h"

#include "building/archetypes.h"
#include "model/fields/tables.h"
#include "study/wording.h"

namespace hearthplan {

std::vector<Choice> archetypeChoices(const Study& study, Use use) {
    std::vector<Choice> choices;
    for (const Record& own : study.record().parts("archetypes"))
        choices.push_back({wordsIn(own, "name", ""), Text::verbatim(wordsIn(own, "name", ""))});
    for (const Archetype& archetype : archetypesOf(findCountry(study.country())->typology)) {
        if (archetype.use == (use == Use::Unheated ? Use::Residential : use))
            choices.push_back({archetype.code, archetype.label});
    }
    return choices;
}

Text archetypeLabel(const std::string& code) {
    const Archetype* archetype = findArchetype(code);
    return archetype ? archetype->label : Text::verbatim(code);
}

QString archetypeCode(const Study& study, int index, const QString& text) {
    const Use use = fabricTable().read(study.record().part("households", index).part("construction")).use;
    for (const Choice& choice : archetypeChoices(study, use)) {
        if (translated(choice.label) == text.trimmed())
            return QString::fromStdString(std::get<std::string>(choice.value));
    }
    return text;
}

} // namespace hearthplan
