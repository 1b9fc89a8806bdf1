#pragma once

#include "model/record.h"

#include <QWidget>

#include <optional>

class QLabel;
class QMenu;
class QTreeWidget;
class QTreeWidgetItem;

namespace hearthplan::ui {

class ChangeEditor;
class ComponentForm;
class Document;

/// The matrix's components with a box to tick for each option, and the chosen one beneath them.
class MatrixEditor : public QWidget {
    Q_OBJECT

public:
    explicit MatrixEditor(Document& document, QWidget* parent = nullptr);

    void refresh();

private:
    QLayout* makeButtons();
    void fillAddMenu(QMenu& menu);
    void fillTree(const Record& matrix);
    [[nodiscard]] std::optional<Path> pathOf(QTreeWidgetItem* item) const;
    void tick(QTreeWidgetItem* item);
    /// To the component of this name, which is made if need be.
    void addOption(const QString& component, const Record& option);
    void remove();

    Document& document_;
    QLabel* count_;
    QTreeWidget* tree_;
    ComponentForm* settings_;
    ChangeEditor* editor_;
    QWidget* removeButton_ = nullptr;
};

} // namespace hearthplan::ui
