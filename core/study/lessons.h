#pragma once

#include "study/examples.h"

namespace hearthplan {

struct Question {
    Text task;
    Text lookFor;
};

/// A project, and what to try with it.
struct Lesson {
    Example project;
    std::vector<Question> questions;
};

std::span<const Lesson> lessons();

/// The lesson that the study began as, if any.
const Lesson* lessonOf(const Study& study);

} // namespace hearthplan
