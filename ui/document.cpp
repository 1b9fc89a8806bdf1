#include "ui/document.h"

#include "model/study.h"
#include "model/validation.h"
#include "study/result_cache.h"

#include <QFileInfo>

namespace hearthplan::ui {

/// The one undo command. Studies share whatever they have in common, so each step can simply keep two.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, Edit edit)
        : QUndoCommand(edit.description), document_(document), before_(document.study_),
          currentBefore_(document.current_), edit_(std::move(edit)) {}

    void redo() override { document_.show(edit_.study, edit_.current.value_or(currentBefore_)); }
    void undo() override { document_.show(before_, currentBefore_); }
    [[nodiscard]] int id() const override { return edit_.gesture.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const Edit& later = static_cast<const Change*>(other)->edit_;
        if (later.gesture != edit_.gesture)
            return false;
        edit_ = later;
        setObsolete(edit_.study == before_);
        return true;
    }

private:
    Document& document_;
    Record before_;
    int currentBefore_;
    Edit edit_;
};

Document::Document(QObject* parent) : QObject(parent), cache_(std::make_shared<ResultCache>()) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
}

Document::~Document() {
    // The stack signals once more as it is emptied.
    undoStack_.disconnect();
}

void Document::load(const Project& project, const QString& path, const QString& title) {
    cache_ = std::make_shared<ResultCache>(project.results);
    path_ = path;
    title_ = title;
    study_ = project.study;
    current_ = std::min(0, householdCount(study_) - 1);
    undoStack_.clear();
    emit loaded();
    emit studyChanged();
    emit currentHouseholdChanged();
    emit fileChanged();
}

Project Document::project() const {
    return {study_, cache_->resultsOf(study_)};
}

void Document::markSaved(const QString& path) {
    path_ = path;
    title_ = QFileInfo(path).completeBaseName();
    undoStack_.setClean();
    emit fileChanged();
}

SharedResult Document::resultOf(int household) const {
    return household < 0 ? nullptr : cache_->find(householdDigest(study_, household));
}

void Document::setCurrentHousehold(int index) {
    if (index != current_ && index >= 0 && index < householdCount(study_)) {
        current_ = index;
        emit currentHouseholdChanged();
    }
}

std::vector<Problem> Document::apply(const Edit& edit) {
    std::vector<Problem> problems = problemsOf(edit.study, study_);
    if (problems.empty() && edit.study != study_)
        undoStack_.push(new Change(*this, edit));
    return problems;
}

void Document::show(const Record& study, int current) {
    study_ = study;
    const int before = std::exchange(current_, std::min(std::max(current, 0), householdCount(study) - 1));
    emit studyChanged();
    if (current_ != before)
        emit currentHouseholdChanged();
}

} // namespace hearthplan::ui
