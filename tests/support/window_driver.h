#pragma once

#include "study/examples.h"
#include "ui/main_window.h"
#include "ui/pages/analysis_view.h"
#include "ui/theme.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QStandardPaths>
#include <QTimer>

namespace hearthplan::test {

/// Keeps the tests' recent files and theme out of the user's settings.
inline void useScratchSettings(const Scratch& scratch) {
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratch.folder());
    QApplication::setOrganizationName("Hearthplan");
    QStandardPaths::setTestModeEnabled(true);
    QLocale::setDefault(QLocale::c());
    ui::applyTheme(ui::Theme::Light);
}

/// Runs `action` on the next modal dialog, which it must close.
inline void whenDialogOpens(std::function<void(QWidget*)> action) {
    auto* timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, [timer, action = std::move(action)] {
        if (QWidget* dialog = QApplication::activeModalWidget()) {
            timer->stop();
            timer->deleteLater();
            action(dialog);
        }
    });
    timer->start(10);
}

/// The main window, worked by mouse and keyboard through the names of its widgets.
class WindowDriver : public ui::MainWindow {
public:
    WindowDriver() {
        resize(1366, 740);
        show();
        activateWindow();
        if (!QTest::qWaitForWindowActive(this))
            throw std::runtime_error("the window did not open");
    }

    template <class Widget>
    Widget* shown(const QString& name) {
        QApplication::processEvents();
        for (Widget* widget : findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        throw std::runtime_error("nothing visible is called " + name.toStdString());
    }

    void click(const QString& name) {
        auto* button = shown<QAbstractButton>(name);
        QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(7, button->height() / 2));
    }

    void type(const QString& name, const QString& text) {
        auto* line = shown<QLineEdit>(name);
        line->setFocus();
        line->selectAll();
        QTest::keyClick(line, Qt::Key_Delete);
        QTest::keyClicks(line, text);
        QTest::keyClick(line, Qt::Key_Return);
    }

    void press(QKeySequence::StandardKey key) {
        QTest::keySequence(focusWidget() ? focusWidget() : this, QKeySequence(key));
    }

    void settle() {
        if (!QTest::qWaitFor([this] { return computation().state() == ui::Computation::State::UpToDate; }, 120'000))
            throw std::runtime_error("the results never came");
        QTest::qWait(20);
    }

    /// That of the analysis with this key, once it is up to date.
    QString settledHeadline(const QString& key) {
        const auto* view = shown<ui::AnalysisView>("analysis." + key);
        return QTest::qWaitFor([&] { return view->state() == ui::AnalysisView::State::UpToDate; }, 120'000)
                   ? text("headline")
                   : QString();
    }

    QString text(const QString& name) { return shown<QLabel>(name)->text(); }
};

} // namespace hearthplan::test
