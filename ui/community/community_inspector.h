#pragma once

#include "ui/editors/panel.h"

#include <QCoreApplication>

class QLabel;

namespace hearthplan::ui {

class ComponentForm;
class CostsSection;
class Document;
class MemberTable;
class PartSection;

/// The community's members, rule and plant; and on its tab, the coordination.
class CommunityInspector : public Panel {
    Q_DECLARE_TR_FUNCTIONS(CommunityInspector)

public:
    explicit CommunityInspector(Document& document, QWidget* parent = nullptr);

    void showKind(const std::string& key);

private:
    void refresh() override;
    QWidget* makeBody();
    void addMeter();

    Document& document_;
    PartSection* coordination_;
    MemberTable* table_;
    QLabel* refusal_;
    ComponentForm* form_;
    CostsSection* costs_;
    std::vector<PartSection*> sections_;
    QWidget* body_;
};

} // namespace hearthplan::ui
