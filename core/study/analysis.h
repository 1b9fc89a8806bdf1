#pragma once

#include "study/presentation.h"
#include "study/runner.h"

namespace hearthplan {

struct AnalysisResult {
    Presentation presentation;
    QByteArray json; ///< an object. Its keys are a promise: add to them, never change them.
};

/// Takes a programme's name, which is fit for a file, and its text as MPS.
using MpsSink = std::function<void(const std::string& name, const std::string& mps)>;

/// A section of a study beyond its single households. The window, the command line and the report all run these.
struct Analysis {
    std::string key; ///< of its section in the study, in the results and among the report's chapters
    Text title;
    /// Paragraphs for the report's chapter on method.
    std::vector<Text> method;
    /// The other sections of the study that it reads, or single fields as "section.key", for the report's assumptions.
    std::vector<std::string> uses;
    /// Quick where the cache holds its figures. Throws Cancelled and InputError.
    AnalysisResult (*run)(const Study&, ResultCache&, const RunOptions&);
    /// Null unless it is solved by the hub engine.
    void (*exportMps)(const Study&, ResultCache&, const RunOptions&, const MpsSink&) = nullptr;

    [[nodiscard]] bool isAskedIn(const Record& study) const { return !study.parts(key).empty(); }
};

/// False where the only analyses have prices and steps of their own.
bool usesTariff(const Study& study, std::span<const Analysis> asked);

/// In the order of a report.
std::span<const Analysis> analyses();
/// The key must be one of theirs.
const Analysis& analysisNamed(std::string_view key);

} // namespace hearthplan
