#pragma once

#include "io/series/options.h"
#include "model/input_error.h"

namespace hearthplan {

enum class Origin { Read, Assumed, Chosen };

/// One thing that the reader understood, and how it knows.
struct Finding {
    Topic topic = Topic::Format;
    Origin origin = Origin::Read;
    Text value;
    Text reason;                       ///< the evidence; an assumption always has one
    std::vector<OptionChoice> choices; ///< the file's columns or sheets
};

Text labelOf(Origin origin);

/// Why the reading stopped, with what was understood until then: a wrong finding may be the cause.
class SeriesRefusal : public InputError {
public:
    SeriesRefusal(const InputError& error, std::vector<Finding> findings)
        : InputError(error), findings_(std::move(findings)) {}

    [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }

private:
    std::vector<Finding> findings_;
};

/// A doubt that the user has to settle. The message ends with the choices and the flag that takes them.
class SeriesQuestion : public SeriesRefusal {
public:
    SeriesQuestion(std::string file, Topic topic, Text why, std::vector<OptionChoice> choices,
                   std::vector<Finding> findings = {});

    [[nodiscard]] Topic topic() const { return topic_; }
    [[nodiscard]] const Text& why() const { return why_; }
    [[nodiscard]] const std::vector<OptionChoice>& choices() const { return choices_; }

private:
    Topic topic_;
    Text why_;
    std::vector<OptionChoice> choices_;
};

namespace series {

constexpr qint64 secondsPerHour = 3600;
constexpr qint64 secondsPerDay = 24 * secondsPerHour;

inline Text verbatim(const QString& words) {
    return Text::verbatim(words.toStdString());
}

/// One reading of a file: what was asked for, and what has been found so far.
struct Inquiry {
    std::string file;
    SeriesKind kind = SeriesKind::Meter;
    SeriesOptions options;
    std::vector<Finding> findings;

    void note(Topic topic, Origin origin, Text value, Text reason = {}, std::vector<OptionChoice> choices = {});
    /// Notes the usual choice that an enumerator stands for, and returns it.
    template <class Enum>
    Enum settle(Topic topic, Origin origin, Enum value, Text reason = {}) {
        note(topic, origin, choicesOf(topic)[static_cast<std::size_t>(value)].label, std::move(reason));
        return value;
    }

    /// Without `choices`, the usual ones are offered.
    [[noreturn]] void ask(Topic topic, Text why, std::vector<OptionChoice> choices = {}) const;
    [[noreturn]] void refuse(int line, Text cause) const;

    /// The index of the choice that `wanted` names: by label, by value or by a unique part of the label.
    [[nodiscard]] std::size_t pick(Topic topic, const QString& wanted, const std::vector<OptionChoice>& choices) const;
};

} // namespace series
} // namespace hearthplan
