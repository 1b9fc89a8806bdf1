#include "ui/editors/subject.h"

#include "model/fields/tables.h"
#include "study/wording.h"
#include "ui/document.h"

namespace hearthplan::ui {

Subject::Subject(Document& document, Root root, Path below)
    : document_(&document), root_(root), below_(std::move(below)) {}

Subject Subject::part(const std::string& key, int index) const {
    return {*document_, root_, below_ / PathStep{key, index}};
}

Path Subject::pathIn(int household) const {
    Path path = root_ == Root::Study ? Path() : householdPath(household);
    path.insert(path.end(), below_.begin(), below_.end());
    return path;
}

Path Subject::path() const {
    return pathIn(document_->currentHousehold());
}

std::vector<Path> Subject::paths() const {
    if (root_ == Root::Study)
        return {path()};
    const std::string key = below_.empty() ? "" : below_[0].key;
    const bool isDevice = !key.empty() && householdTable().part(key)->presence != Presence::Always;
    const bool needsOutline = key == "geometry" || key == "construction";
    const Study& study = document_->study();
    std::vector<Path> all;
    for (const int index : document_->selection()) {
        if ((!isDevice || below_[0].index < std::ssize(study.record().parts("households")[index].parts(key))) &&
            (!needsOutline || study.isOnMap(index)))
            all.push_back(pathIn(index));
    }
    return all;
}

bool Subject::isMany() const {
    return root_ == Root::Households && document_->selection().size() > 1;
}

bool Subject::differsIn(const Field& field) const {
    if (!isMany())
        return false;
    // What is entered is compared for all. What is assumed takes working out, so a few stand for the rest.
    constexpr int sampleCount = 5;
    const Study& study = document_->study();
    const std::optional<Value> shown = field.valueIn(effective());
    const Record shownEntries = entered();
    const std::vector<Path> all = paths();
    for (std::size_t index = 0; index < all.size(); ++index) {
        const Record other = study.record().at(all[index]);
        const Value* value = other.find(field.key);
        const bool isSampled = index % (all.size() / sampleCount + 1) == 0 || shownEntries.find(field.key);
        if (value ? *value != shown : isSampled && field.valueIn(document_->effectiveAt(all[index])) != shown)
            return true;
    }
    return false;
}

bool Subject::differsIn(const Part& part) const {
    const std::size_t shown = entered().parts(part.key).size();
    return isMany() && std::ranges::any_of(paths(), [&](const Path& other) {
               return document_->study().record().at(other).parts(part.key).size() != shown;
           });
}

const Component& Subject::component() const {
    return studyComponent().at(path());
}

QString Subject::nameOf(const std::string& key) const {
    std::string name;
    for (const PathStep& step : below_)
        name += step.key + (step.index > 0 ? '[' + std::to_string(step.index) + "]." : ".");
    return QString::fromStdString(name + key);
}

bool Subject::exists() const {
    return root_ == Root::Study || !document_->selection().empty();
}

Record Subject::entered() const {
    return document_->study().record().at(path());
}

Record Subject::effective() const {
    return document_->effectiveAt(path());
}

QString Subject::set(const Field& field, const std::optional<Value>& value, const QString& gesture) const {
    const auto edit = [&](Record& record, const Path& place) {
        if (component().isEnteredAsWhole && value && record.values().empty()) {
            const Record shown = document_->effectiveAt(place);
            for (const Field& sibling : component().fields)
                record.set(sibling.key, sibling.valueIn(shown));
        }
        record.set(field.key, value);
        // What was entered for another type would linger out of sight.
        for (const Field& sibling : component().fields) {
            if (field.key == "type" && !component().applies(sibling, record))
                record.set(sibling.key, std::nullopt);
        }
    };
    return change(edit, translated(Text::tr("Change “%1”").arg(field.label)), field.key, gesture);
}

void Subject::addPart(const Part& part, int held) const {
    const auto edit = [&](Record& record, const Path&) {
        if (std::ssize(record.parts(part.key)) <= held)
            record.addPart(part.key, {});
    };
    change(edit, translated(Text::tr("Add “%1”").arg(part.label)));
}

void Subject::enter(const Record& entries, const QString& description) const {
    change([&](Record& record, const Path&) { record = entries; }, description);
}

void Subject::removePart(const Part& part, std::optional<int> index) const {
    const auto edit = [&](Record& record, const Path&) {
        if (index)
            record.removePart(part.key, *index);
        else
            record.setParts(part.key, {});
    };
    change(edit, translated(Text::tr("Remove “%1”").arg(part.label)));
}

QString Subject::change(const std::function<void(Record&, const Path&)>& edit, const QString& description,
                        const std::string& key, const QString& gesture) const {
    Record study = document_->study();
    for (const Path& place : paths()) {
        const Record before = study.at(place);
        Record after = before;
        edit(after, place);
        if (after != before)
            study.replace(place, after);
    }
    const std::vector<Problem> problems = document_->apply({study, description, {}, gesture});
    if (problems.empty())
        return {};
    // A rule may object at another field than the one that was changed.
    const std::string place = problems.front().place.english();
    const std::string faultyKey = place.substr(place.rfind('.') + 1);
    const Field* faulty = component().field(faultyKey);
    const Text what = faultyKey == key || !faulty ? Text::tr("This") : Text::tr("Then “%1”").arg(faulty->label);
    return translated(Text::tr("%1 %2.").arg(what).arg(problems.front().cause));
}

} // namespace hearthplan::ui
