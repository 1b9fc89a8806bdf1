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
    const std::string digits = plainNumber(number);
    const std::size_t point = digits.find('.');
    //: A number: the digits before and after the decimal mark.
    return point == std::string::npos
               ? arg(digits)
               : arg(Text::tr("%1.%2").arg(digits.substr(0, point)).arg(digits.substr(point + 1)));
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
