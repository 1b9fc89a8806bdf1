#include "study/runner.h"

#include "household/assembly.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "model/study.h"

#include <QThread>

#include <future>

namespace hearthplan {
namespace {

Operation operationOf(const Plant& plant, Schedule schedule, const TimeAxis& axis) {
    Operation operation{summarise(plant.household, schedule, axis)};
    operation.schedule = std::make_shared<Schedule>(std::move(schedule));
    return operation;
}

} // namespace

SharedResult runHousehold(const Study& study, const Task& task, ResultCache& cache, const RunOptions& options) {
    const std::uint64_t inputs = study.digest(task.household);
    if (SharedResult known = cache.find(inputs); task.isMetBy(known))
        return known;

    options.cancellation.throwIfRequested();
    const auto conditions = cache.conditionsOf(study);
    const Plant plant = assemblePlant(study, task.household, *conditions);
    HouseholdResult result;
    if (task.withSems || task.withSchedules)
        result.simulation = operationOf(plant, simulate(plant), conditions->axis());
    else
        result.simulation = {simulateTotals(plant, conditions->axis())};
    if (task.withSems) {
        SemsResult sems = optimise(plant, *result.simulation.schedule, options.method, options.cancellation);
        result.sems = operationOf(plant, std::move(sems.schedule), conditions->axis());
        result.optimality = sems.optimality;
    }
    return cache.store(inputs, task.withSchedules ? result : result.withoutSchedules());
}

void inParallel(std::size_t count, const RunOptions& options, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto workThrough = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                options.cancellation.throwIfRequested();
                work(index);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };

    const std::size_t threads =
        std::min<std::size_t>(options.threads > 0 ? options.threads : QThread::idealThreadCount(), count);
    std::vector<std::future<void>> workers;
    while (workers.size() + 1 < threads)
        workers.push_back(std::async(std::launch::async, workThrough));
    workThrough();
    for (std::future<void>& worker : workers)
        worker.get();
}

void runHouseholds(const Study& study, std::span<const Task> tasks, ResultCache& cache, const RunOptions& options,
                   const std::function<void(const Task&, const SharedResult&)>& onResult) {
    inParallel(tasks.size(), options,
               [&](std::size_t index) { onResult(tasks[index], runHousehold(study, tasks[index], cache, options)); });
}

std::string householdAsMps(const Study& study, int household, ResultCache& cache) {
    const Plant plant = assemblePlant(study, household, *cache.conditionsOf(study));
    return semsAsMps(plant, simulate(plant));
}

} // namespace hearthplan
