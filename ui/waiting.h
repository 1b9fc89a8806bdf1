#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace hearthplan::ui {

/// Runs `work` on another thread while the window goes on painting, but takes no input. If it throws, shows the
/// reasons under `failure` and returns false.
bool waitFor(QWidget* parent, const QString& activity, const QString& failure, const std::function<void()>& work);

void showFailure(QWidget* parent, const QString& failure, const QStringList& reasons);

} // namespace hearthplan::ui
