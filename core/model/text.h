#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace hearthplan {

/// A user-visible sentence with %1, %2… placeholders. It stays untranslated until it is shown, so that the numerical
/// libraries need no Qt. lupdate collects every `Text::tr("…")`.
class Text {
public:
    using Translator = std::function<std::string(const char* source)>;

    Text() = default;
    static Text tr(const char* source);
    /// Words that are never translated: names, keys, paths.
    static Text verbatim(std::string_view words);

    [[nodiscard]] Text arg(Text text) const;
    [[nodiscard]] Text arg(std::string_view words) const;
    [[nodiscard]] Text arg(double number) const;

    [[nodiscard]] bool empty() const { return source_ == nullptr && words_.empty(); }
    [[nodiscard]] std::string render(const Translator& translate) const;
    [[nodiscard]] std::string english() const;

private:
    const char* source_ = nullptr;
    std::string words_;
    std::vector<Text> arguments_;
};

/// Up to ten significant digits with a decimal point, whatever the locale.
std::string plainNumber(double number);

} // namespace hearthplan
