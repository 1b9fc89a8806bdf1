#include "commands.h"

#include "io/files.h"
#include "io/numbers.h"
#include "online/overpass.h"
#include "online/services.h"
#include "online/typical_year.h"

namespace hearthplan::cli {
namespace {

/// Pairs of latitude and longitude.
std::vector<GeoPoint> placesIn(const Arguments& arguments, const char* option, int count, const Text& allowed) {
    const QStringList numbers = arguments.value(option).split(u',');
    std::vector<GeoPoint> places;
    for (int index = 0; index < count; ++index) {
        const auto latitude = parseNumber(numbers.value(2 * index), DecimalMark::Point);
        const auto longitude = parseNumber(numbers.value(2 * index + 1), DecimalMark::Point);
        if (numbers.size() != 2 * count || !latitude || !longitude || std::abs(*latitude) > 90 ||
            std::abs(*longitude) > 180)
            throw arguments.refusal(option, allowed);
        places.push_back({*longitude, *latitude});
    }
    return places;
}

void download(const Arguments& arguments) {
    const QString kind = arguments.operands()[0];
    const QString target = arguments.operands()[1];
    const auto address = [&](const QUrl& usual) {
        return arguments.has("address") ? QUrl(arguments.value("address")) : usual;
    };
    if (kind == u"weather") {
        const GeoPoint place = placesIn(arguments, "at", 1, Text::tr("LATITUDE,LONGITUDE"))[0];
        writeFile(target, downloadTypicalYear(address(ServiceAddresses().pvgis), place, {}));
    } else if (kind == u"buildings") {
        const std::vector<GeoPoint> box = placesIn(arguments, "box", 2, Text::tr("SOUTH,WEST,NORTH,EAST"));
        writeFile(target, downloadBuildings(address(ServiceAddresses().overpass), box[0], box[1], {}));
    } else {
        throw InputError("", Text::verbatim("KIND"),
                         Text::tr("must be weather or buildings, not \"%1\"").arg(kind.toStdString()));
    }
}

} // namespace

Command downloadCommand() {
    return {"download",
            "KIND OUT",
            {2},
            Text::tr("Fetch weather from PVGIS or buildings from OpenStreetMap, for import"),
            {{"at", "LAT,LON", Text::tr("weather: the position")},
             {"box", "S,W,N,E", Text::tr("buildings: the area, in degrees")},
             {"address", "URL", Text::tr("A server other than the usual one")}},
            download};
}

} // namespace hearthplan::cli
