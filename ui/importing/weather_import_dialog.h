#pragma once

#include "io/weather/weather_file.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;

namespace hearthplan::ui {

class TableView;

/// Shows what was understood of a weather file, with the options that correct it.
class WeatherImportDialog : public QDialog {
    Q_OBJECT

public:
    WeatherImportDialog(QByteArray bytes, QString fileName, const Site& studySite, QWidget* parent);

    [[nodiscard]] const Record& weather() const { return weather_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeOptions();
    void read();

    QByteArray bytes_;
    QString fileName_;
    Site studySite_;
    Record weather_;
    std::map<std::string, QLineEdit*> options_;
    TableView* facts_;
    QLabel* notes_;
    QLabel* complaint_;
    QPushButton* ok_ = nullptr;
};

} // namespace hearthplan::ui
