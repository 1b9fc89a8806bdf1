#pragma once

#include <QByteArray>

#include <span>
#include <string_view>

namespace hearthplan {

inline constexpr int figureDecimals = 8;

/// Streams JSON for people to read: keys in the order given, lists of numbers on one line, shortest exact digits.
class JsonWriter {
public:
    JsonWriter& beginObject() { return open('{'); }
    JsonWriter& endObject() { return close('}'); }
    JsonWriter& beginList() { return open('['); }
    JsonWriter& endList() { return close(']'); }

    JsonWriter& key(std::string_view name);
    JsonWriter& text(std::string_view words);
    /// Text that is JSON already.
    JsonWriter& verbatim(const QByteArray& json);
    JsonWriter& flag(bool value);
    /// NaN is written as null.
    JsonWriter& number(double value);
    JsonWriter& numbers(std::span<const double> values);
    /// Results, to eight decimals, which hides a solver's rounding.
    JsonWriter& figure(double value);
    JsonWriter& figures(std::span<const double> values);
    /// Each under its key.
    JsonWriter& figures(std::initializer_list<std::pair<std::string_view, double>> named);

    [[nodiscard]] QByteArray finish() const { return json_ + '\n'; }

private:
    JsonWriter& open(char bracket);
    JsonWriter& close(char bracket);
    void startItem();

    QByteArray json_;
    int depth_ = 0;
    bool isFirstItem_ = true;
    bool followsKey_ = false;
};

/// The shortest digits that read back as `value`, with a decimal point.
QByteArray exactDigits(double value);

} // namespace hearthplan
