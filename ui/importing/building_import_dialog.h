#pragma once

#include "io/buildings/building_file.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QTabWidget;
class QTreeWidget;

namespace hearthplan::ui {

class OutlinePlan;

/// Shows what was understood of a file of buildings, and lets the user correct it.
class BuildingImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Reads the file before it returns, while the window goes on painting. `origin` is the study's site.
    BuildingImportDialog(const QString& path, GeoPoint origin, QWidget* parent = nullptr);

    /// As the choices stand. It has buildings if the dialog was accepted.
    [[nodiscard]] const BuildingFile& file() const { return file_; }

    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct AttributeRow {
        QLabel* label;
        QComboBox* column;
        QLabel* count;
        QLabel* samples;
    };

    QLayout* makeChoices();
    QWidget* makeRemarks();
    void chooseLayer();
    void chooseCrs();
    void read();
    void showSummary();
    void showChoices();
    void showRemarks();

    QString path_;
    BuildingOptions options_;
    BuildingFile file_;

    QLabel* headline_;
    QLabel* source_;
    QLabel* obstacle_;
    OutlinePlan* plan_;
    QLabel* layerLabel_ = nullptr;
    QComboBox* layer_ = nullptr;
    QComboBox* crs_ = nullptr;
    std::map<BuildingAttribute, AttributeRow> rows_;
    QTabWidget* remarks_ = nullptr;
    QLabel* notes_ = nullptr;
    QTreeWidget* rejected_ = nullptr;
    QTreeWidget* repaired_ = nullptr;
    QPushButton* import_ = nullptr;
};

} // namespace hearthplan::ui
