#include "ui/help/lesson_bar.h"

#include "study/lessons.h"
#include "study/wording.h"
#include "ui/theme.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

LessonBar::LessonBar(QWidget* parent)
    : QFrame(parent), title_(makeLabel({}, TextRole::Heading)), task_(makeLabel({}, TextRole::Body)),
      lookFor_(makeLabel({}, TextRole::Accent)), reveal_(new QPushButton(tr("What to look for"))),
      back_(new QPushButton(tr("Back"))), next_(new QPushButton(tr("Next"))) {
    setProperty("role", "panel");
    task_->setObjectName("lesson.task");
    lookFor_->setObjectName("lesson.answer");
    reveal_->setObjectName("lesson.reveal");
    next_->setObjectName("lesson.next");
    reveal_->setCheckable(true);
    auto* close = new QPushButton(tr("End the lesson"));
    auto* bar = new QHBoxLayout;
    bar->addWidget(title_, 1);
    for (QPushButton* button : {reveal_, back_, next_, close})
        bar->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 6, 16, 8);
    layout->setSpacing(4);
    layout->addLayout(bar);
    for (QLabel* text : {task_, lookFor_}) {
        text->setWordWrap(true);
        layout->addWidget(text);
    }
    hide();

    connect(reveal_, &QPushButton::toggled, lookFor_, &QWidget::setVisible);
    connect(back_, &QPushButton::clicked, this, [this] { showQuestion(index_ - 1); });
    connect(next_, &QPushButton::clicked, this, [this] { showQuestion(index_ + 1); });
    connect(close, &QPushButton::clicked, this, &QWidget::hide);
}

void LessonBar::start(const Lesson* lesson) {
    lesson_ = lesson;
    if (lesson)
        showQuestion(0);
    setVisible(lesson != nullptr);
}

void LessonBar::showQuestion(int index) {
    const auto count = static_cast<int>(lesson_->questions.size());
    index_ = index;
    title_->setText(tr("%1: question %2 of %3").arg(translated(lesson_->project.title)).arg(index + 1).arg(count));
    task_->setText(translated(lesson_->questions[index].task));
    lookFor_->setText(translated(lesson_->questions[index].lookFor));
    reveal_->setChecked(false);
    lookFor_->hide();
    back_->setEnabled(index > 0);
    next_->setEnabled(index + 1 < count);
}

} // namespace hearthplan::ui
