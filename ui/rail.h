#pragma once

#include <QFrame>

class QAction;

namespace hearthplan::ui {

/// The column of pages on the left, in the order of the work.
class Rail : public QFrame {
    Q_OBJECT

public:
    Rail(const QList<QAction*>& pages, QWidget* parent = nullptr);
};

} // namespace hearthplan::ui
