#include "ui/hour/year_source.h"

#include "household/assembly.h"
#include "study/result_cache.h"
#include "study/wording.h"
#include "ui/document.h"

namespace hearthplan::ui {
namespace {

constexpr std::size_t mostVersionsKept = 8;

} // namespace

YearSource::YearSource(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    // Work that has been cancelled may take a moment to end, and must not hold up what follows it.
    pool_.setMaxThreadCount(2);
}

YearSource::~YearSource() {
    cancellation_.request();
    pool_.waitForDone();
}

std::optional<HouseholdYear> YearSource::request() {
    const Study& study = document_.study();
    const int index = document_.currentHousehold();
    if (index < 0)
        return std::nullopt;
    const std::uint64_t digest = study.digest(index);
    if (std::exchange(digest_, digest) != digest) {
        std::exchange(cancellation_, Cancellation()).request();
        plant_.reset();
        failure_.clear();
        isWorking_ = false;
    }
    if (!plant_) {
        launch([this, study, index, cache = document_.cache()] {
            const auto plant = std::make_shared<const Plant>(assemblePlant(study, index, *cache->conditionsOf(study)));
            return [this, plant] { plant_ = plant; };
        });
    }
    const SharedResult result = document_.resultOf(index);
    if (!plant_ || !result || !result->simulation.schedule)
        return std::nullopt;

    HouseholdYear year{timeOf(study), QString::fromStdString(currencyOf(study)), plant_, result->simulation.schedule,
                       result->sems ? result->sems->schedule : nullptr};
    if (const auto known = std::ranges::find(prices_, digest, &decltype(prices_)::value_type::first);
        known != prices_.end()) {
        year.prices = known->second;
    } else if (year.sems) {
        launch([this, year, digest, optimality = result->optimality, cancellation = cancellation_] {
            const auto prices = std::make_shared<const ShadowPrices>(
                shadowPricesOf(*year.plant, *year.simulation, *year.sems, optimality, cancellation));
            return [this, digest, prices] {
                prices_.emplace_back(digest, prices);
                if (prices_.size() > mostVersionsKept)
                    prices_.pop_front();
            };
        });
    }
    return year;
}

void YearSource::launch(std::function<Finish()> work) {
    if (!failure_.isEmpty() || std::exchange(isWorking_, true))
        return;
    pool_.start([this, cancellation = cancellation_, work = std::move(work)] {
        Finish finish;
        try {
            cancellation.throwIfRequested();
            finish = work();
        } catch (const std::exception& error) {
            finish = [this, messages = explain(error)] { failure_ = messages; };
        }
        const auto unlessCancelled = [this, cancellation, finish] {
            if (cancellation.requested())
                return;
            isWorking_ = false;
            finish();
            emit progressed();
        };
        QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
    });
}

} // namespace hearthplan::ui
