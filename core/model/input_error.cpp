#include "model/input_error.h"

namespace hearthplan {
namespace {

std::string inEnglish(const std::vector<Problem>& problems) {
    std::string lines;
    for (const Problem& problem : problems)
        lines += (lines.empty() ? "" : "\n") + problem.text().english();
    return lines;
}

} // namespace

Text Problem::text() const {
    const Text placed = place.empty() ? cause : Text::tr("%1: %2").arg(place).arg(cause);
    return file.empty() ? placed : Text::tr("%1: %2").arg(file).arg(placed);
}

InputError::InputError(std::vector<Problem> problems)
    : std::runtime_error(inEnglish(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::string file, Text place, Text cause)
    : InputError(std::vector<Problem>{{std::move(file), std::move(place), std::move(cause)}}) {}

InputError InputError::inFile(const std::string& file) const {
    std::vector<Problem> named = problems_;
    for (Problem& problem : named) {
        if (problem.file.empty())
            problem.file = file;
    }
    return InputError(std::move(named));
}

} // namespace hearthplan
