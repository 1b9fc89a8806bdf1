#pragma once

#include "model/record.h"

#include <QWidget>

class QListWidget;

namespace hearthplan::ui {

class ChangeEditor;
class Document;

/// The study's scenarios as a list, with the chosen one beneath it.
class ScenarioEditor : public QWidget {
    Q_OBJECT

public:
    explicit ScenarioEditor(Document& document, QWidget* parent = nullptr);

    void refresh();
    /// Appends and chooses it. A name that is taken gets a number.
    void add(Record scenario);
    /// The likeliest measure of each of the main kinds.
    void addSuggestions();

private:
    QLayout* makeButtons();
    void remove();

    Document& document_;
    QListWidget* list_;
    ChangeEditor* editor_;
    std::vector<QWidget*> needingOne_;
};

} // namespace hearthplan::ui
