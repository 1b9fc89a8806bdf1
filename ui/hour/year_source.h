#pragma once

#include "study/hour/hour.h"

#include <QObject>
#include <QThreadPool>

#include <deque>

namespace hearthplan::ui {

class Document;

/// Gathers the year of the document's current household. What the results lack, the plant and the shadow prices, is
/// computed in the background, once for each version of the household.
class YearSource : public QObject {
    Q_OBJECT

public:
    explicit YearSource(const Document& document, QObject* parent = nullptr);
    ~YearSource() override;

    /// What is known now, which is nothing before plant and simulation are. Starts on what is missing.
    std::optional<HouseholdYear> request();
    /// Why the rest will never come; empty while it may.
    [[nodiscard]] const QStringList& failure() const { return failure_; }
    [[nodiscard]] bool isWorking() const { return isWorking_; }

signals:
    void progressed();

private:
    /// `work` runs on another thread, and returns what is then to be done on this one.
    using Finish = std::function<void()>;
    void launch(std::function<Finish()> work);

    const Document& document_;
    std::optional<std::uint64_t> digest_;
    std::shared_ptr<const Plant> plant_;
    /// Of the last few versions, so that undo costs nothing.
    std::deque<std::pair<std::uint64_t, std::shared_ptr<const ShadowPrices>>> prices_;
    QStringList failure_;
    bool isWorking_ = false;
    Cancellation cancellation_;
    QThreadPool pool_;
};

} // namespace hearthplan::ui
