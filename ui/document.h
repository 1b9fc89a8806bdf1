#pragma once

#include "model/input_error.h"
#include "store/project.h"

#include <QObject>
#include <QUndoStack>

namespace hearthplan {
class ResultCache;
}

namespace hearthplan::ui {

using Selection = std::set<int>;

/// The open project: its study, its undo history, its results and its file. The study is valid at all times.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// `path` is empty for a project that has no file yet, which then goes by `title`.
    void load(const Project& project, const QString& path, const QString& title);
    [[nodiscard]] Project project() const;
    void markSaved(const QString& path);

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    [[nodiscard]] QUndoStack* undoStack() { return &undoStack_; }

    /// As Study::effectiveAt(), but quick when the forms ask about the same few households again and again.
    [[nodiscard]] Record effectiveAt(const Path& path) const;

    /// Shared with background work, which may outlast the project.
    [[nodiscard]] const std::shared_ptr<ResultCache>& cache() const { return cache_; }
    /// Null until something is known for the household as it is now.
    [[nodiscard]] SharedResult resultOf(int household) const;

    /// One for each household.
    [[nodiscard]] std::vector<SharedResult> results() const;

    /// -1 while there are no households.
    [[nodiscard]] int currentHousehold() const { return current_; }
    /// Selects it alone.
    void setCurrentHousehold(int index) { select({index}); }

    /// The households that the inspector edits. Unless there are none, the current one is among them.
    [[nodiscard]] const Selection& selection() const { return selection_; }
    [[nodiscard]] Names selectedNames() const;
    void select(const Selection& selection);

    struct Edit {
        Record study;
        QString description;
        std::optional<Selection> selection; ///< afterwards
        QString gesture;                    ///< consecutive edits of one gesture, such as a drag, undo as one
    };

    /// Makes an undoable change; or changes nothing, and says what is wrong.
    std::vector<Problem> apply(const Edit& edit);

signals:
    void loaded();
    void studyChanged();
    void selectionChanged();
    void currentHouseholdChanged();
    void fileChanged();

private:
    class Change;
    void show(const Study& study, const Selection& selection);
    void adopt(Selection selection);

    Study study_;
    Selection selection_;
    int current_ = -1;
    mutable std::map<int, Record> effectiveHouseholds_;
    QString path_;
    QString title_;
    std::shared_ptr<ResultCache> cache_;
    QUndoStack undoStack_;
};

} // namespace hearthplan::ui
