#pragma once

#include "ui/editors/panel.h"

#include <string>

namespace hearthplan::ui {

class CostsSection;
class Document;
class MatrixEditor;
class PartSection;
class ScenarioEditor;

/// What is compared in one kind of comparison, above the money that all kinds share.
class CompareInspector : public Panel {
public:
    explicit CompareInspector(Document& document, QWidget* parent = nullptr);

    /// By the key of its analysis.
    void showKind(const std::string& key);
    [[nodiscard]] ScenarioEditor& scenarios() const { return *scenarios_; }

private:
    void refresh() override;

    std::string kind_;
    ScenarioEditor* scenarios_;
    MatrixEditor* matrix_;
    PartSection* sizing_;
    PartSection* rolling_;
    PartSection* economics_;
    CostsSection* costs_;
};

} // namespace hearthplan::ui
