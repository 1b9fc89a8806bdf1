#include "model/text.h"

#include <array>
#include <charconv>

namespace hearthplan {

Text Text::tr(const char* source) {
    Text text;
    text.source_ = source;
    return text;
}

Text Text::verbatim(std::string_view words) {
    Text text;
    text.words_ = words;
    return text;
}

Text Text::arg(Text text) const {
    Text filled = *this;
    filled.arguments_.push_back(std::move(text));
    return filled;
}

Text Text::arg(std::string_view words) const {
    return arg(verbatim(words));
}

Text Text::arg(double number) const {
    return arg(plainNumber(number));
}

std::string Text::render(const Translator& translate) const {
    if (source_ == nullptr)
        return words_;
    // One pass, so that a "%2" inside a user's name is left alone.
    const std::string pattern = translate(source_);
    std::string sentence;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(arguments_)) {
            sentence += arguments_[index].render(translate);
            ++i;
        } else {
            sentence += pattern[i];
        }
    }
    return sentence;
}

std::string Text::english() const {
    return render([](const char* source) { return std::string(source); });
}

std::string plainNumber(double number) {
    std::array<char, 32> digits{};
    const auto result =
        std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::general, 10);
    return {digits.data(), result.ptr};
}

} // namespace hearthplan
