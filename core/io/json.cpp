#include "io/json.h"

#include "model/input_error.h"

#include <set>

namespace hearthplan {

Json parseJson(const QString& text) {
    constexpr int deepestNesting = 64;
    const std::string utf8 = text.toStdString();
    std::vector<std::set<std::string>> keys;
    const auto watch = [&keys](int depth, Json::parse_event_t event, const Json& item) {
        if (depth > deepestNesting)
            throw InputError("", {}, Text::tr("is nested more than %1 levels deep").arg(deepestNesting));
        if (event == Json::parse_event_t::object_start)
            keys.emplace_back();
        else if (event == Json::parse_event_t::object_end)
            keys.pop_back();
        else if (event == Json::parse_event_t::key && !keys.back().insert(item.get<std::string>()).second)
            throw InputError("", Text::verbatim(item.get<std::string>()), Text::tr("stands twice in one object"));
        return true;
    };

    const auto cause = [](const Json::exception& error, std::string_view after) {
        const std::string_view message = error.what();
        const std::size_t start = message.find(after);
        const std::string_view reason =
            start == std::string_view::npos ? message : message.substr(start + after.size());
        return Text::tr("is not valid JSON: %1").arg(reason.substr(0, reason.find("; last read")));
    };
    try {
        return Json::parse(utf8, watch, true, true);
    } catch (const Json::parse_error& error) {
        const std::string_view before = std::string_view(utf8).substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        const auto line = static_cast<double>(std::ranges::count(before, '\n') + 1);
        const auto column = static_cast<double>(before.size() - before.rfind('\n'));
        throw InputError("", Text::tr("line %1, column %2").arg(line).arg(column), cause(error, " - "));
    } catch (const Json::exception& error) {
        throw InputError("", {}, cause(error, "] "));
    }
}

} // namespace hearthplan
