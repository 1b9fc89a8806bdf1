#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace hearthplan {
struct Lesson;
}

namespace hearthplan::ui {

/// A lesson's questions, one at a time, above whatever page is open.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    explicit LessonBar(QWidget* parent = nullptr);

    /// Hides, given none.
    void start(const Lesson* lesson);

private:
    void showQuestion(int index);

    const Lesson* lesson_ = nullptr;
    int index_ = 0;
    QLabel *title_, *task_, *lookFor_;
    QPushButton *reveal_, *back_, *next_;
};

} // namespace hearthplan::ui
