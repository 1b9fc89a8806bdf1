#pragma once

#include "model/cancellation.h"

#include <QStringList>

#include <functional>

class QWidget;

namespace hearthplan::ui {

/// Runs `work` on another thread while the window goes on painting, but takes no input. If it throws, shows the
/// reasons under `failure` and returns false. With a cancellation, it offers to cancel.
bool waitFor(QWidget* parent, const QString& activity, const QString& failure, const std::function<void()>& work,
             const Cancellation* cancellation = nullptr);

void showFailure(QWidget* parent, const QString& failure, const QStringList& reasons);

} // namespace hearthplan::ui
