#pragma once

#include <QMap>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QUrl>

#include <functional>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <utility>

namespace hearthplan::test {

struct MockRequest {
    QByteArray method;
    QByteArray target;                    ///< the path and the query
    QMap<QByteArray, QByteArray> headers; ///< by names in lower case
    QByteArray body;
};

struct MockAnswer {
    int status = 200;
    QByteArray body;
    QByteArrayList headers; ///< such as "Retry-After: 60"
    int missingBytes = 0;   ///< announced, but never sent
};

/// An HTTP server on loopback. It has a thread of its own, so it answers while the test blocks or waits for a process.
class MockServer {
public:
    /// Called on the server's thread.
    using Handler = std::function<MockAnswer(const MockRequest&)>;

    explicit MockServer(MockAnswer answer = {}) {
        answerWith(std::move(answer));
        server_->moveToThread(&thread_);
        QObject::connect(&thread_, &QThread::finished, server_, &QObject::deleteLater);
        QObject::connect(server_, &QTcpServer::newConnection, server_, [this] { accept(); });
        thread_.start();
        onServerThread([this] { port_ = server_->listen(QHostAddress::LocalHost) ? server_->serverPort() : 0; });
    }

    ~MockServer() {
        thread_.quit();
        thread_.wait();
    }

    /// For a `path` such as "/{z}/{x}/{y}.png".
    [[nodiscard]] QString address(const QString& path = "/") const {
        if (port_ == 0)
            throw std::runtime_error("cannot listen on loopback");
        return "http://127.0.0.1:" + QString::number(port_) + path;
    }

    [[nodiscard]] QUrl url(const QString& path = "/") const { return {address(path)}; }

    void answerWith(MockAnswer answer) {
        answerBy([answer = std::move(answer)](const MockRequest&) { return answer; });
    }

    void answerBy(Handler handler) {
        const std::lock_guard lock(mutex_);
        handler_ = std::move(handler);
    }

    /// Requests are noted, but not answered until `release`.
    void hold() {
        onServerThread([this] { isHolding_ = true; });
    }

    void release() {
        onServerThread([this] {
            isHolding_ = false;
            answerWaiting();
        });
    }

    [[nodiscard]] QList<MockRequest> requests() const {
        const std::lock_guard lock(mutex_);
        return requests_;
    }

private:
    template <class Action>
    void onServerThread(Action action) {
        QMetaObject::invokeMethod(server_, action, Qt::BlockingQueuedConnection);
    }

    void accept() {
        while (QTcpSocket* socket = server_->nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { receive(*socket); });
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        }
    }

    void receive(QTcpSocket& socket) {
        const QByteArray bytes = socket.peek(socket.bytesAvailable());
        const qsizetype headEnd = bytes.indexOf("\r\n\r\n");
        if (headEnd < 0)
            return;
        const QByteArrayList lines = bytes.left(headEnd).split('\n');
        const QByteArrayList words = lines.first().split(' ');
        MockRequest request{words.value(0), words.value(1), {}, bytes.mid(headEnd + 4)};
        for (const QByteArray& line : lines.mid(1))
            request.headers[line.left(line.indexOf(':')).toLower()] = line.mid(line.indexOf(':') + 1).trimmed();
        if (request.body.size() < request.headers.value("content-length").toLongLong())
            return;
        socket.skip(bytes.size());
        {
            const std::lock_guard lock(mutex_);
            requests_.append(request);
        }
        waiting_.append({&socket, request});
        if (!isHolding_)
            answerWaiting();
    }

    void answerWaiting() {
        const Handler handler = [this] {
            const std::lock_guard lock(mutex_);
            return handler_;
        }();
        for (const auto& [socket, request] : std::exchange(waiting_, {})) {
            if (!socket)
                continue;
            MockAnswer answer = handler(request);
            answer.headers << "Content-Length: " + QByteArray::number(answer.body.size() + answer.missingBytes)
                           << "Connection: close";
            socket->write("HTTP/1.1 " + QByteArray::number(answer.status) + " Mock\r\n" + answer.headers.join("\r\n") +
                          "\r\n\r\n" + answer.body);
            socket->disconnectFromHost();
        }
    }

    QThread thread_;
    QTcpServer* server_ = new QTcpServer; ///< deleted by its thread
    int port_ = 0;
    bool isHolding_ = false;
    QList<std::pair<QPointer<QTcpSocket>, MockRequest>> waiting_;

    mutable std::mutex mutex_; ///< guards what follows
    Handler handler_;
    QList<MockRequest> requests_;
};

} // namespace hearthplan::test
