#pragma once

#include "model/cancellation.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <functional>
#include <vector>

namespace hearthplan {
class Conditions;
struct Task;
} // namespace hearthplan

namespace hearthplan::ui {

class Document;

/// Keeps the document's results up to date in the background: the simulation of the current household at once, and
/// after a pause in the edits its SEMS and then all other households.
class Computation : public QObject {
    Q_OBJECT

public:
    explicit Computation(Document& document, QObject* parent = nullptr);
    ~Computation() override;

    enum class State { UpToDate, Working, Stopped };

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] int doneCount() const { return doneCount_; }
    [[nodiscard]] int taskCount() const { return taskCount_; }
    /// Null until the weather of the study as it is now has been worked out.
    [[nodiscard]] const std::shared_ptr<const Conditions>& conditions() const { return conditions_; }

    /// In a large study the other households are only simulated, until this is called.
    void optimiseAll();
    [[nodiscard]] bool optimisesAll() const;

    void restart();
    void stop();

signals:
    void resultsChanged();
    void conditionsChanged();
    void stateChanged();
    void failed(const QStringList& messages);

private:
    void startQuickWork();
    void startLongWork();
    [[nodiscard]] std::vector<Task> openTasks() const;
    /// Runs `work` on another thread, and then `finish` on this one, unless it has been cancelled meanwhile.
    void launch(std::function<void()> work, std::function<void()> finish);
    void post(const Cancellation& cancellation, std::function<void()> action);
    void setState(State state);

    Document& document_;
    Cancellation cancellation_;
    State state_ = State::UpToDate;
    bool wantsAll_ = false;
    int doneCount_ = 0;
    int taskCount_ = 0;
    std::uint64_t site_ = 0;
    std::shared_ptr<const Conditions> conditions_;
    QTimer pause_;
    QTimer throttle_;
    QThreadPool pool_;
};

} // namespace hearthplan::ui
