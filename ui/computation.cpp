#include "ui/computation.h"

#include "model/study.h"
#include "study/runner.h"
#include "study/wording.h"
#include "ui/document.h"

namespace hearthplan::ui {
namespace {

constexpr int pauseMs = 30;
/// Results of the other households are announced no more often than this.
constexpr int throttleMs = 400;

} // namespace

Computation::Computation(Document& document, QObject* parent) : QObject(parent), document_(document) {
    // Work that has been cancelled may take a moment to end, and must not hold up what follows it.
    pool_.setMaxThreadCount(4);
    pause_.setSingleShot(true);
    throttle_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Computation::startLongWork);
    connect(&throttle_, &QTimer::timeout, this, &Computation::resultsChanged);
    connect(&throttle_, &QTimer::timeout, this, &Computation::stateChanged);
    connect(&document, &Document::loaded, this, [this] { wantsAll_ = false; });
    connect(&document, &Document::studyChanged, this, &Computation::restart);
    connect(&document, &Document::currentHouseholdChanged, this, &Computation::restart);
}

Computation::~Computation() {
    cancellation_.request();
    pool_.waitForDone();
}

bool Computation::optimisesAll() const {
    return wantsAll_ || householdCount(document_.study()) <= mostOptimisedUnasked;
}

void Computation::optimiseAll() {
    wantsAll_ = true;
    restart();
}

void Computation::restart() {
    std::exchange(cancellation_, Cancellation()).request();
    pause_.stop();
    if (const std::uint64_t site = siteDigest(document_.study()); std::exchange(site_, site) != site)
        conditions_.reset();
    doneCount_ = taskCount_ = 0;
    setState(openTasks().empty() ? State::UpToDate : State::Working);
    startQuickWork();
}

void Computation::stop() {
    cancellation_.request();
    pause_.stop();
    if (state_ == State::Working)
        setState(State::Stopped);
    emit resultsChanged();
}

void Computation::startQuickWork() {
    const int current = document_.currentHousehold();
    const auto conditions = std::make_shared<std::shared_ptr<const Conditions>>();
    launch(
        [study = document_.study(), cache = document_.cache(), cancellation = cancellation_, current, conditions] {
            *conditions = cache->conditionsOf(study);
            if (current >= 0) {
                runHousehold(study, {.household = current, .withSems = false, .withSchedules = true}, *cache,
                             {.cancellation = cancellation});
                cache->touch(study.digest(current));
            }
        },
        [this, conditions] {
            if (std::exchange(conditions_, *conditions) != *conditions)
                emit conditionsChanged();
            emit resultsChanged();
            pause_.start(pauseMs);
        });
}

std::vector<Task> Computation::openTasks() const {
    const int current = document_.currentHousehold();
    std::vector<Task> tasks;
    if (const Task shown{current, true, true}; current >= 0 && !shown.isMetBy(document_.resultOf(current)))
        tasks.push_back(shown);
    std::vector<Task> optimisations;
    for (int index = 0; index < householdCount(document_.study()); ++index) {
        const SharedResult result = index == current ? nullptr : document_.resultOf(index);
        if (index != current && !result)
            tasks.push_back({index, false});
        if (index != current && !(result && result->sems) && optimisesAll())
            optimisations.push_back({index, true});
    }
    tasks.insert(tasks.end(), optimisations.begin(), optimisations.end());
    return tasks;
}

void Computation::startLongWork() {
    const std::vector<Task> tasks = openTasks();
    // Beside optimisations, simulations take no time worth counting.
    const bool countsSems = optimisesAll();
    taskCount_ = static_cast<int>(std::ranges::count(tasks, countsSems, &Task::withSems));
    emit stateChanged();
    const auto count = [this, countsSems](const Task& task) {
        doneCount_ += task.withSems == countsSems ? 1 : 0;
        if (task.household == document_.currentHousehold())
            emit resultsChanged();
        else if (!throttle_.isActive())
            throttle_.start(throttleMs);
    };
    launch(
        [this, study = document_.study(), cache = document_.cache(), cancellation = cancellation_, tasks, count] {
            runHouseholds(
                study, tasks, *cache, {.cancellation = cancellation},
                [&](const Task& task, const SharedResult&) { post(cancellation, [count, task] { count(task); }); });
            cache->trimTo(study);
        },
        [this] {
            if (throttle_.isActive())
                emit resultsChanged();
            throttle_.stop();
            setState(State::UpToDate);
        });
}

void Computation::launch(std::function<void()> work, std::function<void()> finish) {
    pool_.start([this, cancellation = cancellation_, work = std::move(work), finish = std::move(finish)] {
        try {
            cancellation.throwIfRequested();
            work();
            post(cancellation, finish);
        } catch (const std::exception& error) {
            // This includes Cancelled, for which post() does nothing.
            post(cancellation, [this, messages = explain(error)] {
                stop();
                emit failed(messages);
            });
        }
    });
}

void Computation::post(const Cancellation& cancellation, std::function<void()> action) {
    const auto unlessCancelled = [cancellation, action = std::move(action)] {
        if (!cancellation.requested())
            action();
    };
    QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
}

void Computation::setState(State state) {
    state_ = state;
    emit stateChanged();
}

} // namespace hearthplan::ui
