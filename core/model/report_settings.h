#pragma once

#include "model/record.h"

namespace hearthplan {

enum class Paper { A4, Letter };

struct ReportSettings {
    std::string title;
    std::string client;
    std::string author;
    std::string date;
    Paper paper{};
    std::optional<Names> households;
    Names without;
    std::string logoBase64;
};

} // namespace hearthplan
