#include "io/json_writer.h"

#include "model/arithmetic.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <array>
#include <charconv>
#include <cmath>

namespace hearthplan {

QByteArray exactDigits(double value) {
    std::array<char, 40> digits{};
    const bool isEveryday = std::abs(value) < 1e15 && std::abs(value) > 1e-10;
    const auto format = isEveryday ? std::chars_format::fixed : std::chars_format::general;
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), value, format).ptr - digits.data()};
}

void JsonWriter::startItem() {
    if (!std::exchange(followsKey_, false) && depth_ > 0)
        json_.append(isFirstItem_ ? "\n" : ",\n").append(2 * depth_, ' ');
    isFirstItem_ = false;
}

JsonWriter& JsonWriter::figure(double value) {
    return number(rounded(value, figureDecimals));
}

JsonWriter& JsonWriter::figures(std::span<const double> values) {
    std::vector<double> clean;
    for (const double value : values)
        clean.push_back(rounded(value, figureDecimals));
    return numbers(clean);
}

JsonWriter& JsonWriter::figures(std::initializer_list<std::pair<std::string_view, double>> named) {
    for (const auto& [name, value] : named)
        key(name).figure(value);
    return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
    startItem();
    json_ += bracket;
    ++depth_;
    isFirstItem_ = true;
    return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
    --depth_;
    if (!std::exchange(isFirstItem_, false))
        json_.append('\n').append(2 * depth_, ' ');
    json_ += bracket;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    text(name);
    json_ += ": ";
    followsKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::text(std::string_view words) {
    startItem();
    const QJsonArray alone{QString::fromUtf8(words.data(), std::ssize(words))};
    json_ += QJsonDocument(alone).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
    return *this;
}

JsonWriter& JsonWriter::verbatim(const QByteArray& json) {
    startItem();
    json_ += json;
    return *this;
}

JsonWriter& JsonWriter::flag(bool value) {
    return verbatim(value ? "true" : "false");
}

JsonWriter& JsonWriter::number(double value) {
    return verbatim(std::isfinite(value) ? exactDigits(value) : "null");
}

JsonWriter& JsonWriter::numbers(std::span<const double> values) {
    startItem();
    json_ += '[';
    for (std::size_t i = 0; i < values.size(); ++i)
        json_.append(i == 0 ? "" : ", ").append(std::isfinite(values[i]) ? exactDigits(values[i]) : "null");
    json_ += ']';
    return *this;
}

} // namespace hearthplan
