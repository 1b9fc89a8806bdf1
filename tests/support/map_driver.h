#pragma once

#include "ui/map/map_view.h"

#include "support/window_driver.h"

#include <QDialog>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>

namespace hearthplan::test {

/// The window on its map, worked in metres.
class MapDriver : public WindowDriver {
public:
    ui::MapView& map() { return *shown<ui::MapView>("map"); }
    const Study& study() { return document().study(); }

    void pointAt(QPointF metres, Qt::MouseButtons buttons = {}) {
        const QPoint screen = screenOf(metres);
        QMouseEvent event(QEvent::MouseMove, screen, map().mapToGlobal(screen), Qt::NoButton, buttons, {});
        QApplication::sendEvent(&map(), &event);
    }

    void clickAt(QPointF metres, Qt::KeyboardModifiers modifiers = {}) {
        pointAt(metres);
        QTest::mouseClick(&map(), Qt::LeftButton, modifiers, screenOf(metres));
    }

    void drag(QPointF from, QPointF to) {
        QTest::mousePress(&map(), Qt::LeftButton, {}, screenOf(from));
        pointAt((from + to) / 2, Qt::LeftButton);
        pointAt(to, Qt::LeftButton);
        QTest::mouseRelease(&map(), Qt::LeftButton, {}, screenOf(to));
    }

    void typeLength(const QString& metres, QPointF toward) {
        pointAt(toward);
        QTest::keyClicks(&map(), metres);
        QTest::keyClick(&map(), Qt::Key_Return);
    }

    /// Drops a file on the window, and accepts the dialogs that follow.
    void dropAndAccept(const QString& path, int dialogCount = 1) {
        QMimeData urls;
        urls.setUrls({QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath())});
        QDropEvent event({}, Qt::CopyAction, &urls, Qt::LeftButton, {});
        const int stepsBefore = document().undoStack()->count();
        QTimer accepter;
        connect(&accepter, &QTimer::timeout, [&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            for (QPushButton* button : dialog ? dialog->findChildren<QPushButton*>() : QList<QPushButton*>()) {
                if (button->isDefault() && button->isEnabled() && dialogCount-- > 0)
                    QMetaObject::invokeMethod(button, &QPushButton::click, Qt::QueuedConnection);
            }
        });
        accepter.start(300);
        dropEvent(&event);
        if (!QTest::qWaitFor([&] { return document().undoStack()->count() > stepsBefore; }, 60'000))
            throw std::runtime_error("nothing was imported");
    }

private:
    QPoint screenOf(QPointF metres) { return map().viewport().screenOf(metres).toPoint(); }
};

} // namespace hearthplan::test
