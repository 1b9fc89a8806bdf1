#include "online/typical_year.h"

#include "io/weather/weather_file.h"
#include "online/http.h"

#include <QJsonDocument>
#include <QJsonValue>
#include <QUrlQuery>

#include <cmath>

namespace hearthplan {
namespace {

using namespace std::chrono_literals;

constexpr HttpLimits limits{90s, 5min, 20};

bool isYearOfWeather(const QByteArray& bytes) {
    try {
        return readWeather(bytes, {}).year.has_value();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

QByteArray downloadTypicalYear(const QUrl& address, GeoPoint position, const Cancellation& cancellation) {
    const Text service = Text::verbatim("PVGIS");
    if (!(std::abs(position.latitudeDeg) <= 90 && std::abs(position.longitudeDeg) <= 180))
        throw InputError({}, service, Text::tr("the latitude must be from -90 to 90, the longitude from -180 to 180"));
    QUrlQuery query(address);
    for (const auto& [key, value] : {std::pair("lat", QString::number(position.latitudeDeg, 'f', 3)),
                                     std::pair("lon", QString::number(position.longitudeDeg, 'f', 3)),
                                     std::pair("outputformat", QString("json"))}) {
        query.removeAllQueryItems(key);
        query.addQueryItem(key, value);
    }
    QUrl request = address;
    request.setQuery(query);

    const HttpAnswer answer = fetch(request, service, {}, limits, cancellation);
    if (answer.status == 400) {
        const QString message = QJsonDocument::fromJson(answer.body)["message"].toString().simplified().left(300);
        if (!message.isEmpty())
            throw InputError({}, service, Text::tr("no weather for this position: %1").arg(message.toStdString()));
    }
    if (answer.status != 200)
        throw ServiceError(serviceMessage(service, address, causeOfStatus(answer.status)));
    if (!isYearOfWeather(answer.body)) {
        throw ServiceError(serviceMessage(service, address,
                                          Text::tr("the answer is no year of weather; check the service's address, or "
                                                   "whether the network wants a login")));
    }
    return answer.body;
}

} // namespace hearthplan
