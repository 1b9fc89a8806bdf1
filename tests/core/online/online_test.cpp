#include "io/weather/weather_file.h"
#include "online/overpass.h"
#include "online/tile_cache.h"
#include "online/tile_source.h"
#include "online/typical_year.h"

#include "support/checks.h"
#include "support/mock_server.h"
#include "support/scratch.h"
#include "support/weather_fixtures.h"

#include <QSignalSpy>

#include <future>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace std::chrono_literals;

#define VERIFY_SAYS(message, words)                                                                                    \
    do {                                                                                                               \
        const QString said = (message);                                                                                \
        QVERIFY2(said.contains(words), qPrintable(said));                                                              \
    } while (false)

namespace {

constexpr GeoPoint southWest{10.068, 48.135};
constexpr GeoPoint northEast{10.071, 48.137};
constexpr const char* tilePath = "/{z}/{x}/{y}.png";
constexpr const char* image = "\x89PNG and so on";

QByteArray osm(const QByteArray& elements = R"(<node id="1"/><way id="2"><nd ref="1"/></way><relation id="3"/>)") {
    return R"(<?xml version="1.0"?><osm version="0.6"><note>ODbL</note>)" + elements + "</osm>";
}

QString buildingsFailure(OverpassClient& client, const QUrl& url, const Cancellation& cancellation = {}) {
    return messageOf([&] { client.downloadBuildings(url, southWest, northEast, cancellation); });
}

bool settles(const TileSource& tiles) {
    return QTest::qWaitFor([&] { return tiles.pendingCount() == 0; }, 60'000);
}

bool receives(const MockServer& server, int requestCount) {
    return QTest::qWaitFor([&] { return server.requests().size() == requestCount; }, 60'000);
}

} // namespace

class OnlineTest : public QObject {
    Q_OBJECT

private slots:
    void downloadsATypicalYearOnAWorkerThread() {
        const MockServer server({200, pvgisJsonOf(potsdamYear())});
        const QByteArray bytes =
            std::async(std::launch::async, [&] {
                return downloadTypicalYear(server.url("/tmy?usehorizon=0&lat=1"), {-3.7, 52.38}, {});
            }).get();
        QCOMPARE(readWeather(bytes, "PVGIS").rowCount, 8760);
        const MockRequest request = server.requests().value(0);
        QCOMPARE(request.method, "GET");
        QCOMPARE(request.target, "/tmy?usehorizon=0&lat=52.380&lon=-3.700&outputformat=json");
        QVERIFY(request.headers["user-agent"].startsWith("Hearthplan/"));
    }

    void explainsWhyThereIsNoTypicalYear() {
        MockServer server({400, R"({"message": "Location over the sea.", "status": 400})"});
        const auto download = [&] { downloadTypicalYear(server.url(), {5, 55}, {}); };
        QVERIFY_THROWS_EXCEPTION(InputError, download());
        QCOMPARE(messageOf(download), "PVGIS: no weather for this position: Location over the sea.");
        const std::vector<std::pair<MockAnswer, QString>> cases{
            {{429}, "PVGIS (127.0.0.1): the server is busy (HTTP 429); try again later"},
            {{529}, "is busy"},
            {{500}, "has a fault"},
            {{404}, "check the service's address"},
            {{200, "<html>Log in</html>"}, "no year of weather"},
            {{200, pvgisJsonOf(potsdamYear()).left(5000)}, "no year of weather"},
            {{200, "{", {}, 10}, "broke off"},
            {{200, QByteArray(21 << 20, ' ')}, "larger than 20 MB"},
            {{302, {}, {"Location: " + server.address().toUtf8()}}, "the connection failed"}};
        for (const auto& [answer, words] : cases) {
            server.answerWith(answer);
            VERIFY_SAYS(messageOf(download), words);
        }
        QVERIFY_THROWS_EXCEPTION(ServiceError, download());
    }

    void sendsNothingForBadInput() {
        const MockServer server;
        QVERIFY_THROWS_EXCEPTION(InputError, downloadTypicalYear(server.url(), {0, 91}, {}));
        QVERIFY_THROWS_EXCEPTION(InputError, downloadTypicalYear(server.url(), {std::nan(""), 0}, {}));
        VERIFY_SAYS(messageOf([] { downloadTypicalYear({}, {}, {}); }), "must begin with https://");
        const Scratch scratch;
        const QUrl file = QUrl::fromLocalFile(scratch.write("a.osm", osm()));
        VERIFY_SAYS(messageOf([&] { downloadBuildings(file, southWest, northEast, {}); }), "must begin with https://");
        VERIFY_SAYS(messageOf([&] { downloadBuildings(server.url(), northEast, southWest, {}); }), "south-west");
        VERIFY_SAYS(messageOf([&] {
                        downloadBuildings(server.url(), {10, 48}, {10.1, 48.1}, {});
                    }),
                    "7.5 km by 11.1 km");
        VERIFY_SAYS(messageOf([&] { downloadBuildings(server.url(), {-180, 0}, {180, 1e-6}, {}); }), "smaller area");
        const Cancellation cancelled;
        cancelled.request();
        QVERIFY_THROWS_EXCEPTION(Cancelled, downloadTypicalYear(server.url(), {}, cancelled));
        QVERIFY(server.requests().isEmpty());
    }

    void downloadsBuildings() {
        const MockServer server({200, osm()});
        QCOMPARE(downloadBuildings(server.url(), southWest, northEast, {}), osm());
        const MockRequest request = server.requests().value(0);
        QCOMPARE(request.method, "POST");
        QVERIFY(request.headers["user-agent"].startsWith("Hearthplan/"));
        const QString query = QUrl::fromPercentEncoding(request.body);
        QCOMPARE(query.count("(48.1350000,10.0680000,48.1370000,10.0710000)"), 2);
        QVERIFY(query.startsWith("data=[out:xml]") && query.endsWith("(._;>;);out body;"));
    }

    void neverReturnsPartOfTheBuildings() {
        MockServer server;
        OverpassClient client({.largestMb = 1});
        const std::vector<std::pair<MockAnswer, QString>> cases{
            {{200, osm(R"(<node id="1"/><remark> runtime error: Query timed out </remark>)")}, "Query timed out"},
            {{200, osm().chopped(3)}, "cut short"},
            {{200, osm(R"(<way id="2"/><node id="1"/>)")}, "in this order"},
            {{200, "<html/>"}, "no OpenStreetMap data"},
            {{200, osm(QByteArray(2 << 20, ' '))}, "larger than 1 MB"},
            {{504, "<html>Gateway Timeout</html>"}, "too busy"},
            {{406}, "refuses access"}};
        for (const auto& [answer, words] : cases) {
            server.answerWith(answer);
            VERIFY_SAYS(buildingsFailure(client, server.url()), words);
        }
        QCOMPARE(server.requests().size(), std::ssize(cases));
    }

    void pausesAfterTooManyRequests() {
        const MockServer busy({429, "<html>rate_limited</html>"});
        OverpassClient client;
        VERIFY_SAYS(buildingsFailure(client, busy.url()), "try again in 30 seconds");
        VERIFY_SAYS(buildingsFailure(client, busy.url()), "too many requests");
        QCOMPARE(busy.requests().size(), 1);

        MockServer other({200, osm()});
        QCOMPARE(buildingsFailure(client, other.url()), "");
        other.answerWith({429, {}, {"Retry-After: 120"}});
        VERIFY_SAYS(buildingsFailure(client, other.url()), "try again in 120 seconds");

        OverpassClient impatient({.pauseWhenBusy = 0s});
        buildingsFailure(impatient, busy.url());
        buildingsFailure(impatient, busy.url());
        QCOMPARE(busy.requests().size(), 3);
    }

    void takesTurnsAndCanBeCancelled() {
        MockServer server({200, osm()});
        server.hold();
        OverpassClient client;
        const auto launch = [&](const Cancellation& cancellation) {
            return std::async(std::launch::async,
                              [&, cancellation] { return buildingsFailure(client, server.url(), cancellation); });
        };
        const Cancellation running;
        auto first = launch(running);
        QVERIFY(receives(server, 1));
        const Cancellation waiting;
        auto second = launch(waiting);
        auto third = launch({});
        QTest::qWait(200);
        waiting.request();
        const QString secondEnd = second.get();
        const qsizetype sentMeanwhile = server.requests().size();
        running.request();
        const QString firstEnd = first.get();
        server.release();
        QCOMPARE(sentMeanwhile, 1);
        QCOMPARE(firstEnd, "cancelled");
        QCOMPARE(secondEnd, "cancelled");
        QCOMPARE(third.get(), "");
    }

    void givesUpOnASilentServer() {
        MockServer server;
        server.hold();
        OverpassClient client({.silence = 50ms});
        VERIFY_SAYS(buildingsFailure(client, server.url()), "did not answer in time");
    }

    void requestsOnlyVisibleTilesTwoAtATime() {
        MockServer server({200, image});
        server.hold();
        TileSource tiles(server.address(tilePath), {});
        const QSignalSpy arrivals(&tiles, &TileSource::arrived);
        for (const TileId& beyond : {TileId{3, 8, 0}, TileId{3, 0, -1}, TileId{40, 0, 0}})
            tiles.tile(beyond.zoom, beyond.x, beyond.y);
        QCOMPARE(tiles.pendingCount(), 0);
        for (const int x : {0, 1, 2, 3, 4, 0, 1, 4})
            QVERIFY(tiles.tile(3, x, 5).isEmpty());
        QVERIFY(receives(server, 2));
        tiles.keepOnly({{3, 4, 5}, {3, 7, 7}});
        server.release();
        QVERIFY(settles(tiles));
        QCOMPARE(server.requests().size(), 3);
        QCOMPARE(server.requests().last().target, "/3/4/5.png");
        QVERIFY(server.requests().last().headers["user-agent"].startsWith("Hearthplan/"));
        QCOMPARE(arrivals.size(), 3);
        QCOMPARE(tiles.tile(3, 4, 5), image);
    }

    void keepsTilesAsLongAsTheServerSays() {
        const std::vector<std::pair<QByteArrayList, double>> cases{
            {{}, 7 * 24},
            {{"Cache-Control: public, max-age=10800", "Age: 3600", "Expires: 0"}, 2},
            {{"Date: Mon, 01 Jan 2024 00:00:00 GMT", "Expires: Tue, 02 Jan 2024 00:00:00 GMT"}, 24},
            {{"Expires: 0"}, 0},
            {{"Cache-Control: no-cache"}, 0},
            {{"Cache-Control: no-store"}, -1}};
        for (const auto& [headers, lifetimeH] : cases) {
            const Scratch folder;
            const MockServer server({200, image, headers});
            TileSource first(server.address(tilePath), folder.folder());
            first.tile(0, 0, 0);
            QVERIFY(settles(first));
            QCOMPARE(first.tile(0, 0, 0), image);
            QCOMPARE(first.pendingCount(), 0);

            TileSource second(server.address(tilePath), folder.folder());
            QCOMPARE(second.tile(0, 0, 0), lifetimeH < 0 ? "" : image);
            QCOMPARE(second.pendingCount(), lifetimeH > 0 ? 0 : 1);
            const QDateTime end = TileCache(folder.folder()).find(server.url("/0/0/0.png")).freshUntil;
            if (lifetimeH > 0)
                COMPARE_NEAR(static_cast<double>(QDateTime::currentDateTimeUtc().secsTo(end)) / 3600, lifetimeH, 0.2);
        }
    }

    void renewsAStaleTileWithoutFetchingIt() {
        const Scratch folder;
        MockServer server({200, image, {"Cache-Control: max-age=0", "ETag: \"a\""}});
        for (int session = 0; session < 3; ++session) {
            TileSource tiles(server.address(tilePath), folder.folder());
            tiles.tile(0, 0, 0);
            QVERIFY(settles(tiles));
            QCOMPARE(tiles.tile(0, 0, 0), image);
            server.answerWith({304});
        }
        QCOMPARE(server.requests().size(), 2);
        QCOMPARE(server.requests().last().headers["if-none-match"], "\"a\"");
    }

    void doesNotPesterAFailingTileServer() {
        const std::vector<std::tuple<MockAnswer, QString, int>> cases{{{429}, "is busy", 2},
                                                                      {{403, image}, "refuses access", 2},
                                                                      {{200, "<html/>"}, "no image", 2},
                                                                      {{200, image, {}, 5}, "broke off", 2},
                                                                      {{404}, "has no tile", 8}};
        for (const auto& [answer, words, requestCount] : cases) {
            const MockServer server(answer);
            TileSource tiles(server.address(tilePath), {});
            const QSignalSpy failures(&tiles, &TileSource::failed);
            for (int repaint = 0; repaint < 3; ++repaint) {
                for (int x = 0; x < 8; ++x)
                    QVERIFY(tiles.tile(3, x, 0).isEmpty());
                QVERIFY(settles(tiles));
            }
            QCOMPARE(server.requests().size(), requestCount);
            QCOMPARE(failures.size(), 1);
            VERIFY_SAYS(failures[0][0].toString(), words);
        }
    }

    void reportsAnAddressWithoutPlaceholders() {
        const MockServer server;
        TileSource tiles(server.address("/tiles"), {});
        QSignalSpy failures(&tiles, &TileSource::failed);
        tiles.tile(0, 0, 0);
        QVERIFY(failures.isEmpty() && failures.wait());
        VERIFY_SAYS(failures[0][0].toString(), "{z}, {x} and {y}");
        QVERIFY(server.requests().isEmpty());
    }

    void mayBeClosedWhileTilesAreUnderWay() {
        MockServer server;
        server.hold();
        auto tiles = std::make_unique<TileSource>(server.address(tilePath), QString());
        const QSignalSpy failures(tiles.get(), &TileSource::failed);
        tiles->tile(0, 0, 0);
        QVERIFY(receives(server, 1));
        tiles.reset();
        server.release();
        QCoreApplication::processEvents();
        QVERIFY(failures.isEmpty());
    }
};

QTEST_GUILESS_MAIN(OnlineTest)
#include "online_test.moc"
