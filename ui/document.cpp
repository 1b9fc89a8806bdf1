#include "ui/document.h"

#include "model/changes.h"
#include "study/result_cache.h"

#include <QFileInfo>

namespace hearthplan::ui {

/// The one undo command. Studies share whatever they have in common, so each step can simply keep two.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, Study study, const Edit& edit)
        : QUndoCommand(edit.description), document_(document), before_{document.study_, document.selection_},
          after_{std::move(study), edit.selection.value_or(document.selection_)}, gesture_(edit.gesture) {}

    void redo() override { document_.show(after_.study, after_.selection); }
    void undo() override { document_.show(before_.study, before_.selection); }
    [[nodiscard]] int id() const override { return gesture_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* later = static_cast<const Change*>(other);
        if (later->gesture_ != gesture_ || later->before_.selection != after_.selection)
            return false;
        after_ = later->after_;
        setObsolete(after_.study.record() == before_.study.record());
        return true;
    }

private:
    struct State {
        Study study;
        Selection selection;
    };

    Document& document_;
    State before_;
    State after_;
    QString gesture_;
};

Document::Document(QObject* parent) : QObject(parent), cache_(std::make_shared<ResultCache>()) {
    undoStack_.setUndoLimit(200);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
}

Document::~Document() {
    // The stack signals once more as it is emptied.
    undoStack_.disconnect();
}

void Document::load(const Project& project, const QString& path, const QString& title) {
    cache_ = std::make_shared<ResultCache>(project.results, project.figures);
    path_ = path;
    title_ = title;
    study_ = project.study;
    effectiveHouseholds_.clear();
    adopt({0});
    undoStack_.clear();
    emit loaded();
    emit studyChanged();
    emit selectionChanged();
    emit currentHouseholdChanged();
    emit fileChanged();
}

Project Document::project() const {
    return {study_, cache_->resultsOf(study_), cache_->figures()};
}

void Document::markSaved(const QString& path) {
    path_ = path;
    title_ = QFileInfo(path).completeBaseName();
    undoStack_.setClean();
    emit fileChanged();
}

Record Document::effectiveAt(const Path& path) const {
    constexpr std::size_t mostKept = 64;
    if (path.empty() || path[0].key != "households")
        return study_.effectiveAt(path);
    if (effectiveHouseholds_.size() > mostKept)
        effectiveHouseholds_.clear();
    const auto [entry, isNew] = effectiveHouseholds_.try_emplace(path[0].index);
    if (isNew)
        entry->second = study_.effectiveAt({path[0]});
    return entry->second.at(std::span(path).subspan(1));
}

SharedResult Document::resultOf(int household) const {
    return household < 0 ? nullptr : cache_->find(study_.digest(household));
}

std::vector<SharedResult> Document::results() const {
    std::vector<SharedResult> all(householdCount(study_));
    for (int index = 0; index < std::ssize(all); ++index)
        all[index] = resultOf(index);
    return all;
}

Names Document::selectedNames() const {
    Names names;
    for (const int index : selection_)
        names.push_back(householdName(study_, index));
    return names;
}

void Document::select(const Selection& selection) {
    if (selection != selection_)
        show(study_, selection);
}

std::vector<Problem> Document::apply(const Edit& edit) {
    try {
        if (edit.study != study_.record())
            undoStack_.push(new Change(*this, Study(withReferencesKept(study_, edit.study), study_), edit));
        return {};
    } catch (const InputError& error) {
        return error.problems();
    }
}

void Document::show(const Study& study, const Selection& selection) {
    const bool isNewStudy = !study.record().sharesDataWith(study_.record());
    const int currentBefore = current_;
    const Selection selectionBefore = selection_;
    study_ = study;
    effectiveHouseholds_.clear();
    adopt(selection);
    if (isNewStudy)
        emit studyChanged();
    if (selection_ != selectionBefore)
        emit selectionChanged();
    if (current_ != currentBefore)
        emit currentHouseholdChanged();
}

void Document::adopt(Selection selection) {
    const int count = householdCount(study_);
    std::erase_if(selection, [count](int index) { return index < 0 || index >= count; });
    selection_ = std::move(selection);
    if (!selection_.empty() && !selection_.contains(current_))
        current_ = *selection_.begin();
    current_ = std::min(std::max(current_, 0), count - 1);
}

} // namespace hearthplan::ui
