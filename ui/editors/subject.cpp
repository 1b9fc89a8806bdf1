#include "ui/editors/subject.h"

#include "model/study.h"
#include "study/wording.h"
#include "ui/document.h"

namespace hearthplan::ui {

Subject::Subject(Document& document, Root root, Path below)
    : document_(&document), root_(root), below_(std::move(below)) {}

Subject Subject::part(const std::string& key, int index) const {
    return {*document_, root_, below_ / PathStep{key, index}};
}

Path Subject::path() const {
    Path path = root_ == Root::Study ? Path() : householdPath(document_->currentHousehold());
    path.insert(path.end(), below_.begin(), below_.end());
    return path;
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
    return root_ == Root::Study || document_->currentHousehold() >= 0;
}

Record Subject::entered() const {
    return document_->study().at(path());
}

Record Subject::effective() const {
    return effectiveAt(document_->study(), path());
}

QString Subject::set(const Field& field, const std::optional<Value>& value, const QString& gesture) const {
    Record record = entered();
    if (component().isEnteredAsWhole && value && record.values().empty()) {
        const Record shown = effective();
        for (const Field& sibling : component().fields)
            record.set(sibling.key, sibling.valueIn(shown));
    }
    record.set(field.key, value);
    if (record == entered())
        return {};
    return replace(record, translated(Text::tr("Change “%1”").arg(field.label)), field.key, gesture);
}

void Subject::addPart(const Part& part) const {
    Record record = entered();
    record.addPart(part.key, {});
    replace(record, translated(Text::tr("Add “%1”").arg(part.label)));
}

void Subject::removePart(const Part& part, std::optional<int> index) const {
    Record record = entered();
    if (index)
        record.removePart(part.key, *index);
    else
        record.setParts(part.key, {});
    replace(record, translated(Text::tr("Remove “%1”").arg(part.label)));
}

QString Subject::replace(const Record& record, const QString& description, const std::string& key,
                         const QString& gesture) const {
    Record study = document_->study();
    study.replace(path(), record);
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
