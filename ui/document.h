#pragma once

#include "model/input_error.h"
#include "store/project.h"

#include <QObject>
#include <QUndoStack>

namespace hearthplan {
class ResultCache;
}

namespace hearthplan::ui {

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

    [[nodiscard]] const Record& study() const { return study_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    [[nodiscard]] QUndoStack* undoStack() { return &undoStack_; }

    /// Shared with background work, which may outlast the project.
    [[nodiscard]] const std::shared_ptr<ResultCache>& cache() const { return cache_; }
    /// Null until something is known for the household as it is now.
    [[nodiscard]] SharedResult resultOf(int household) const;

    /// -1 while there are no households.
    [[nodiscard]] int currentHousehold() const { return current_; }
    void setCurrentHousehold(int index);

    struct Edit {
        Record study;
        QString description;
        std::optional<int> current; ///< the household to show afterwards
        QString gesture;            ///< consecutive edits of one gesture, such as a drag, undo as one
    };

    /// Makes an undoable change; or changes nothing, and says what is wrong.
    std::vector<Problem> apply(const Edit& edit);

signals:
    void loaded();
    void studyChanged();
    void currentHouseholdChanged();
    void fileChanged();

private:
    class Change;
    void show(const Record& study, int current);

    Record study_;
    int current_ = -1;
    QString path_;
    QString title_;
    std::shared_ptr<ResultCache> cache_;
    QUndoStack undoStack_;
};

} // namespace hearthplan::ui
