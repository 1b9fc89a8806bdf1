#pragma once

#include "io/series/finding.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace hearthplan::ui {

/// What the reader understood, a row for each topic: the value, which can be corrected, its origin and the reason.
class FindingForm : public QWidget {
    Q_OBJECT

public:
    FindingForm(SeriesKind kind, std::initializer_list<Topic> topics, QWidget* parent = nullptr);

    /// A topic is shown if it has a finding, a question or a choice of the user's.
    void showFindings(const std::vector<Finding>& findings, const std::optional<SeriesQuestion>& question);
    /// The user's choices, as `seriesOptionsFrom` and `layOptionsFrom` take them.
    [[nodiscard]] const std::map<std::string, QString>& words() const { return words_; }
    void forgetChoices() { words_.clear(); }

signals:
    void edited();

private:
    struct Row {
        Topic topic;
        QLabel* name;
        QComboBox* box;
        QLabel* reason;
        QLabel* question;
        std::vector<OptionChoice> choices;
    };

    void choose(Topic topic, const QString& value);
    void showRow(Row& row, const Finding* finding, const SeriesQuestion* question);

    SeriesKind kind_;
    std::vector<Row> rows_;
    std::map<std::string, QString> words_;
};

} // namespace hearthplan::ui
