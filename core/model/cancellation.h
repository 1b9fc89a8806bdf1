#pragma once

#include <atomic>
#include <exception>
#include <memory>

namespace hearthplan {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// A request to stop long work. Copies share one flag, and any thread may use them.
class Cancellation {
public:
    void request() const { *requested_ = true; }
    [[nodiscard]] bool requested() const { return *requested_; }

    void throwIfRequested() const {
        if (requested())
            throw Cancelled();
    }

private:
    std::shared_ptr<std::atomic<bool>> requested_ = std::make_shared<std::atomic<bool>>(false);
};

} // namespace hearthplan
