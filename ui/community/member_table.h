#pragma once

#include "model/record.h"

#include <QTreeWidget>

namespace hearthplan::ui {

class Document;

/// A row for each building or row of the matrix: whether it is a member, whether it has a SEMS, and its share.
class MemberTable : public QTreeWidget {
    Q_OBJECT

public:
    explicit MemberTable(Document& document, QWidget* parent = nullptr);

    void refresh();

signals:
    void refused(const QString& reason);

private:
    void commit(QTreeWidgetItem* item, int column);

    Document& document_;
    std::vector<Record> identities_; ///< of each row, as the study names it
};

} // namespace hearthplan::ui
