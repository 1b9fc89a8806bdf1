#pragma once

#include <nlohmann/json.hpp>

#include <QString>

// Private to io/: the library's header is slow to compile.
namespace hearthplan {

using Json = nlohmann::ordered_json;

/// Comments are allowed, and a key that stands twice in one object is not. Throws InputError, naming the line.
Json parseJson(const QString& text);

} // namespace hearthplan
