#pragma once

#include "ui/editors/panel.h"

#include <QCoreApplication>

namespace hearthplan::ui {

class ComponentForm;
class Document;
class PartSection;

/// The meter and the bills; or on its tab, the plant that shaves the peaks.
class CalibrateInspector : public Panel {
    Q_DECLARE_TR_FUNCTIONS(CalibrateInspector)

public:
    explicit CalibrateInspector(Document& document, QWidget* parent = nullptr);

    void showKind(const std::string& key);

private:
    struct Body {
        std::string key;
        QWidget* widget = nullptr;
        ComponentForm* form = nullptr;
        std::vector<PartSection*> sections;
    };

    void refresh() override;
    void addBody(const std::string& key, const QString& removal, QWidget* top);
    void importReadings();

    Document& document_;
    std::string shownKey_ = "calibration";
    std::vector<Body> bodies_;
};

} // namespace hearthplan::ui
