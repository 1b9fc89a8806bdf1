#pragma once

#include "model/text.h"

#include <stdexcept>
#include <string>
#include <vector>

namespace hearthplan {

/// One thing wrong with the user's input.
struct Problem {
    std::string file; ///< empty where the input did not come from a file
    Text place;       ///< a study key such as `households[0].battery.capacity_kwh`, or a line; may be empty
    Text cause;       ///< what is wrong, and what is allowed

    /// "file: place: cause"
    [[nodiscard]] Text text() const;
};

/// Input that the user has to correct. The command line answers it with exit status 2.
class InputError : public std::runtime_error {
public:
    explicit InputError(std::vector<Problem> problems);
    InputError(std::string file, Text place, Text cause);

    [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }
    /// The same error, with `file` named wherever no file is named yet.
    [[nodiscard]] InputError inFile(const std::string& file) const;

private:
    std::vector<Problem> problems_;
};

} // namespace hearthplan
