#include "online/overpass.h"

#include "geo/local_frame.h"
#include "model/arithmetic.h"
#include "model/input_error.h"
#include "online/http.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr double longestSideKm = 20;

Text serviceName() {
    return Text::verbatim("Overpass");
}

void checkBox(GeoPoint southWest, GeoPoint northEast) {
    const auto ascends = [](double low, double high, double limit) {
        return -limit <= low && low < high && high <= limit;
    };
    if (!ascends(southWest.latitudeDeg, northEast.latitudeDeg, 90) ||
        !ascends(southWest.longitudeDeg, northEast.longitudeDeg, 180)) {
        throw InputError({}, serviceName(), Text::tr("the area must run from its south-west to its north-east corner"));
    }
    const LocalFrame frame({0, (southWest.latitudeDeg + northEast.latitudeDeg) / 2});
    const Point degreeM = frame.toMetres({1, frame.origin().latitudeDeg + 1});
    const double widthKm = degreeM.x * (northEast.longitudeDeg - southWest.longitudeDeg) / 1000;
    const double heightKm = degreeM.y * (northEast.latitudeDeg - southWest.latitudeDeg) / 1000;
    if (widthKm * heightKm > largestDownloadKm2 || std::max(widthKm, heightKm) > longestSideKm) {
        throw InputError({}, serviceName(),
                         Text::tr("the area is %1 km by %2 km, but a download may cover %3 km² and be %4 km long; "
                                  "choose a smaller area, or import an OpenStreetMap extract")
                             .arg(rounded(widthKm, 1))
                             .arg(rounded(heightKm, 1))
                             .arg(largestDownloadKm2)
                             .arg(longestSideKm));
    }
}

/// One union with the members, printed once, comes sorted by kind and then by id. GDAL reads nothing else.
QByteArray formFor(GeoPoint southWest, GeoPoint northEast) {
    QStringList box;
    for (const double edgeDeg :
         {southWest.latitudeDeg, southWest.longitudeDeg, northEast.latitudeDeg, northEast.longitudeDeg})
        box.append(QString::number(edgeDeg, 'f', 7));
    const QString query = QStringLiteral("[out:xml][timeout:120];"
                                         "(way[building](%1);relation[building][type=multipolygon](%1););"
                                         "(._;>;);out body;");
    return "data=" + QUrl::toPercentEncoding(query.arg(box.join(u',')));
}

/// Empty for a complete answer. A server that runs out of time or memory says so in a remark, after a 200.
Text faultOf(const QByteArray& body) {
    QXmlStreamReader xml(body);
    if (!xml.readNextStartElement() || xml.name() != u"osm") {
        return Text::tr("the answer is no OpenStreetMap data; check the service's address, or whether the network "
                        "wants a login");
    }
    const QStringList kinds{"node", "way", "relation"};
    qsizetype lastKind = 0;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"remark") {
            return Text::tr("the server gave up before it had all buildings (%1); choose a smaller area or try later")
                .arg(xml.readElementText().simplified().left(300).toStdString());
        }
        const qsizetype kind = kinds.indexOf(xml.name());
        if (kind >= 0 && kind < lastKind)
            return Text::tr("the answer does not list nodes, ways and relations in this order");
        lastKind = std::max(lastKind, kind);
        xml.skipCurrentElement();
    }
    return xml.hasError() ? Text::tr("the answer is cut short or damaged; try again") : Text();
}

} // namespace

QByteArray OverpassClient::downloadBuildings(const QUrl& address, GeoPoint southWest, GeoPoint northEast,
                                             const Cancellation& cancellation) {
    checkBox(southWest, northEast);
    std::unique_lock turn(turn_, std::defer_lock);
    while (!turn.try_lock_for(50ms))
        cancellation.throwIfRequested();

    const auto failure = [&](const Text& cause) { return ServiceError(serviceMessage(serviceName(), address, cause)); };
    const auto pauseFailure = [&](Clock::duration pause) {
        return failure(Text::tr("the server has had too many requests; try again in %1 seconds")
                           .arg(std::ceil(std::chrono::duration<double>(pause).count())));
    };
    Clock::time_point& pauseEnd = pauseEnds_[address.authority()];
    if (const Clock::time_point now = Clock::now(); now < pauseEnd)
        throw pauseFailure(pauseEnd - now);

    const HttpAnswer answer = fetch(address, serviceName(), formFor(southWest, northEast),
                                    {limits_.silence, 10min, limits_.largestMb}, cancellation);
    if (answer.status == 429) {
        const auto pause = std::max<Clock::duration>(limits_.pauseWhenBusy, answer.retryAfter);
        pauseEnd = Clock::now() + pause;
        throw pauseFailure(pause);
    }
    if (answer.status == 504)
        throw failure(Text::tr("the server is too busy for this request; choose a smaller area or try later"));
    if (answer.status != 200)
        throw failure(causeOfStatus(answer.status));
    if (const Text fault = faultOf(answer.body); !fault.empty())
        throw failure(fault);
    return answer.body;
}

QByteArray downloadBuildings(const QUrl& address, GeoPoint southWest, GeoPoint northEast,
                             const Cancellation& cancellation) {
    // A server counts the requests of the whole program, whichever window sends them.
    static OverpassClient client;
    return client.downloadBuildings(address, southWest, northEast, cancellation);
}

} // namespace hearthplan
