#pragma once

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <memory>

class QLockFile;

namespace hearthplan::ui {

class Document;

/// Keeps a copy of unsaved inputs in the user's data folder, and takes it away once they are saved or discarded. So a
/// copy that no running window holds is what a crash has left.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, QWidget* window);
    ~Autosave() override;

    /// Asks about each such copy, the newest first, until one is recovered. Returns whether one was.
    bool offerRecovery();
    /// As it does by itself a few seconds after a change.
    void writeNow();

    static QString folder();

signals:
    void failed(const QString& message);

private:
    void follow();
    void startWriting();
    bool recover(const QString& stem);

    Document& document_;
    QWidget* window_;
    QString stem_; ///< of the copy, its origin and its lock
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    QThreadPool writer_;
};

} // namespace hearthplan::ui
