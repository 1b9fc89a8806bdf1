#pragma once

#include "ui/editors/panel.h"

#include <QCoreApplication>

namespace hearthplan::ui {

class ComponentForm;
class Document;
class PartSection;

/// The inputs of one of a page's analyses at a time: its own fields, a section for each part, and a way to remove it.
class AnalysisInspector : public Panel {
public:
    explicit AnalysisInspector(Document& document, QWidget* parent = nullptr);

    /// `shared` are other parts of the study, which are edited here too. Returns the sections.
    const std::vector<PartSection*>& addKind(const std::string& key, const QString& removal,
                                             const std::vector<std::string>& shared = {}, QWidget* top = nullptr);
    void showKind(const std::string& key);

private:
    struct Body {
        std::string key;
        QWidget* widget = nullptr;
        ComponentForm* form = nullptr;
        std::vector<PartSection*> sections;
    };

    void refresh() override;

    Document& document_;
    std::string shownKey_;
    std::vector<Body> bodies_;
};

} // namespace hearthplan::ui
