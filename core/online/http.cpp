#include "online/http.h"

#include "model/input_error.h"

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

#include <algorithm>

namespace hearthplan {
namespace {

using namespace std::chrono_literals;

constexpr const char* passedSizeMb = "hearthplanPassedSizeMb";

Text failureOf(const QNetworkReply& reply, int status) {
    if (const QVariant largestMb = reply.property(passedSizeMb); largestMb.isValid())
        return Text::tr("the answer is larger than %1 MB").arg(largestMb.toInt());
    const QNetworkReply::NetworkError error = reply.error();
    // Qt counts a status from 400 up as an error too; the callers know better what it means.
    if (error == QNetworkReply::NoError || (status >= 400 && status != 407))
        return {};
    switch (error) {
    case QNetworkReply::OperationCanceledError:
    case QNetworkReply::TimeoutError:
        return Text::tr("the server did not answer in time; try again later");
    case QNetworkReply::HostNotFoundError:
    case QNetworkReply::ConnectionRefusedError:
        return Text::tr("the server cannot be reached; check the internet connection and the service's address");
    case QNetworkReply::RemoteHostClosedError:
        return Text::tr("the connection broke off before the answer was complete; try again");
    case QNetworkReply::SslHandshakeFailedError:
        return Text::tr("no secure connection could be made; the server's certificate may not be trusted here");
    default:
        return Text::tr("the connection failed (%1); check the internet connection and any proxy")
            .arg(reply.errorString().remove(reply.url().toString()).toStdString());
    }
}

std::chrono::seconds retryAfterOf(const QNetworkReply& reply) {
    const QByteArray header = reply.rawHeader("Retry-After");
    const QDateTime moment = dateOfHeader(header);
    const qint64 seconds = moment.isValid() ? QDateTime::currentDateTimeUtc().secsTo(moment) : header.toLongLong();
    return std::clamp<std::chrono::seconds>(std::chrono::seconds(seconds), 0s, 1h);
}

} // namespace

QDateTime dateOfHeader(const QByteArray& header) {
    return QDateTime::fromString(QString::fromLatin1(header).replace("GMT", "+0000"), Qt::RFC2822Date);
}

QNetworkRequest requestFor(const QUrl& address, const Text& service) {
    if (!address.isValid() || address.host().isEmpty() || (address.scheme() != "https" && address.scheme() != "http"))
        throw InputError({}, service, Text::tr("the address must begin with https:// or http:// and name a server"));
    QNetworkRequest request(address);
    request.setHeader(QNetworkRequest::UserAgentHeader, "Hearthplan/" HEARTHPLAN_VERSION " (building energy planning)");
    request.setMaximumRedirectsAllowed(3);
    return request;
}

void enforce(const HttpLimits& limits, QNetworkReply& reply) {
    auto* silence = new QTimer(&reply);
    QObject::connect(silence, &QTimer::timeout, &reply, &QNetworkReply::abort);
    silence->start(limits.silence);
    QTimer::singleShot(limits.total, &reply, &QNetworkReply::abort);

    const auto watch = [&reply, silence, largestMb = limits.largestMb] {
        silence->start();
        const qint64 announced = reply.header(QNetworkRequest::ContentLengthHeader).toLongLong();
        if (std::max(reply.bytesAvailable(), announced) > qint64{largestMb} * 1024 * 1024) {
            reply.setProperty(passedSizeMb, largestMb);
            // Not from within the reply's own signal, after which Qt goes on to write to it.
            QMetaObject::invokeMethod(&reply, &QNetworkReply::abort, Qt::QueuedConnection);
        }
    };
    QObject::connect(&reply, &QNetworkReply::metaDataChanged, &reply, watch);
    QObject::connect(&reply, &QNetworkReply::readyRead, &reply, watch);
}

HttpAnswer answerOf(QNetworkReply& reply) {
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    return {status, reply.isOpen() ? reply.readAll() : QByteArray(), retryAfterOf(reply), failureOf(reply, status)};
}

HttpAnswer fetch(const QUrl& address, const Text& service, const QByteArray& form, const HttpLimits& limits,
                 const Cancellation& cancellation) {
    cancellation.throwIfRequested();
    QNetworkRequest request = requestFor(address, service);
    if (!form.isEmpty())
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    QEventLoop loop;
    QNetworkAccessManager network;
    QNetworkReply* reply = form.isEmpty() ? network.get(request) : network.post(request, form);
    enforce(limits, *reply);
    QObject::connect(reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, reply, [&] {
        if (cancellation.requested())
            reply->abort();
    });
    poll.start(50ms);
    if (!reply->isFinished())
        loop.exec(QEventLoop::ExcludeUserInputEvents);

    // The loop also ends when the application quits.
    if (cancellation.requested() || !reply->isFinished())
        throw Cancelled();
    HttpAnswer answer = answerOf(*reply);
    if (!answer.failure.empty())
        throw ServiceError(serviceMessage(service, address, answer.failure));
    return answer;
}

Text serviceMessage(const Text& service, const QUrl& address, const Text& cause) {
    return Text::tr("%1 (%2): %3").arg(service).arg(address.host().toStdString()).arg(cause);
}

Text causeOfStatus(int status) {
    if (status == 429 || status == 503 || status == 529)
        return Text::tr("the server is busy (HTTP %1); try again later").arg(status);
    if (status >= 500)
        return Text::tr("the server has a fault (HTTP %1); try again later").arg(status);
    if (status == 401 || status == 403 || status == 406)
        return Text::tr("the server refuses access (HTTP %1); it may need a key, or you a server of your own")
            .arg(status);
    return Text::tr("the server does not know this request (HTTP %1); check the service's address").arg(status);
}

} // namespace hearthplan
