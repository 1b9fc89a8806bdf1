#pragma once

#include "model/input_error.h"

#include <QCommandLineParser>

namespace hearthplan::cli {

struct Option {
    std::string name;
    std::string valueName; ///< empty for a switch
    Text help;
};

class Arguments;

struct Command {
    const char* name;
    const char* operands;           ///< as shown in the help
    std::vector<int> operandCounts; ///< those that are allowed
    Text help;
    std::vector<Option> options;
    void (*run)(const Arguments&);

    [[nodiscard]] QString usage(bool withOptions = true) const;
};

/// What follows a command's name. Throws InputError where it does not fit the command.
class Arguments {
public:
    Arguments(const Command& command, const QStringList& words);

    [[nodiscard]] QStringList operands() const { return parser_.positionalArguments(); }
    [[nodiscard]] bool has(const std::string& option) const { return parser_.isSet(QString::fromStdString(option)); }
    [[nodiscard]] QString value(const std::string& option) const {
        return parser_.value(QString::fromStdString(option));
    }
    /// The value of --threads; 0 without it. Throws InputError.
    [[nodiscard]] int threads() const;
    /// The error for an option whose value is not `allowed`.
    [[nodiscard]] InputError refusal(const std::string& option, const Text& allowed) const;

private:
    QCommandLineParser parser_;
};

} // namespace hearthplan::cli
