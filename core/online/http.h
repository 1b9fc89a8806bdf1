#pragma once

#include "model/cancellation.h"
#include "online/services.h"

#include <QDateTime>
#include <QNetworkRequest>

#include <chrono>

class QNetworkReply;

// What the clients of all services share. Private to online/.
namespace hearthplan {

struct HttpLimits {
    std::chrono::milliseconds silence; ///< the longest wait for the next byte
    std::chrono::milliseconds total;
    int largestMb = 0;
};

struct HttpAnswer {
    int status = 0;
    QByteArray body;
    std::chrono::seconds retryAfter{}; ///< 0 if the server names no pause
    Text failure;                      ///< why no whole answer arrived; else empty
};

/// Invalid if the header is no HTTP date.
QDateTime dateOfHeader(const QByteArray& header);

/// With the product's User-Agent. Throws InputError unless `address` is one of HTTP or HTTPS.
QNetworkRequest requestFor(const QUrl& address, const Text& service);

/// Aborts the reply when it passes a limit, and has `answerOf` say which.
void enforce(const HttpLimits& limits, QNetworkReply& reply);

/// Takes the body out of a finished reply.
HttpAnswer answerOf(QNetworkReply& reply);

/// GET, or POST if there is a `form`. Blocks, in an event loop of its own. Throws Cancelled, and ServiceError if no
/// whole answer arrives.
HttpAnswer fetch(const QUrl& address, const Text& service, const QByteArray& form, const HttpLimits& limits,
                 const Cancellation& cancellation);

/// "service (host): cause", so without any key that the address may hold.
Text serviceMessage(const Text& service, const QUrl& address, const Text& cause);

/// What a status other than 200 means to the user.
Text causeOfStatus(int status);

} // namespace hearthplan
