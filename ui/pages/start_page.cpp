#include "ui/pages/start_page.h"

#include "study/examples.h"
#include "study/lessons.h"
#include "study/wording.h"
#include "ui/importing/importer.h"
#include "ui/project_files.h"
#include "ui/theme.h"

#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace hearthplan::ui {
namespace {

QPushButton* makeCardButton(const QString& title, const QString& description, bool wraps = true) {
    auto* button = new QPushButton;
    button->setProperty("role", "card");
    button->setAccessibleName(title);
    button->setCursor(Qt::PointingHandCursor);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    button->setMinimumHeight(2 * button->fontMetrics().lineSpacing() + 30);
    QLabel* text = makeLabel(description, TextRole::Muted);
    text->setWordWrap(wraps);
    text->setAlignment(Qt::AlignTop);
    auto* inside = new QVBoxLayout(button);
    inside->setContentsMargins(14, 10, 14, 10);
    inside->setSpacing(4);
    inside->addWidget(makeLabel(title, TextRole::Heading));
    inside->addWidget(text, 1);
    return button;
}

} // namespace

StartPage::StartPage(ProjectFiles& files, Importer& importer, QWidget* parent)
    : Page(parent), files_(files), column_(new QVBoxLayout(new QWidget)) {
    column_->parentWidget()->setMaximumWidth(fontMetrics().horizontalAdvance(u'0') * 165);
    column_->setSpacing(12);
    column_->addLayout(makeMasthead(importer));
    column_->addSpacing(4);
    column_->addWidget(makeLabel(tr("Learn with a lesson"), TextRole::Heading));
    column_->addLayout(makeLessons());
    column_->addWidget(makeLabel(tr("Start from an example"), TextRole::Heading));
    column_->addLayout(makeExamples());
    column_->addSpacing(12);
    column_->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(new QWidget);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    auto* centred = new QHBoxLayout(scroll->widget());
    centred->setContentsMargins(24, 8, 24, 8);
    centred->addWidget(column_->parentWidget());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroll);
    connect(&files, &ProjectFiles::recentChanged, this, &Page::invalidate);
}

QLayout* StartPage::makeMasthead(Importer& importer) {
    auto* logo = new QLabel;
    logo->setPixmap(lineIcon(QStringLiteral("hearthplan")).pixmap(QSize(56, 56), devicePixelRatioF()));
    auto* create = new QPushButton(tr("New project"));
    auto* open = new QPushButton(tr("Open…"));
    auto* import = new QPushButton(tr("Import buildings…"));
    connect(import, &QPushButton::clicked, &importer, [&importer] { importer.importBuildings(); });
    connect(create, &QPushButton::clicked, &files_, &ProjectFiles::createNew);
    connect(open, &QPushButton::clicked, &files_, &ProjectFiles::chooseAndOpen);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    grid->addWidget(logo, 0, 0, 2, 1);
    grid->addWidget(makeLabel(QStringLiteral("Hearthplan"), TextRole::Title), 0, 1, Qt::AlignBottom);
    grid->addWidget(makeLabel(tr("Building and community energy planning"), TextRole::Muted), 1, 1, Qt::AlignTop);
    grid->addWidget(create, 0, 2, 2, 1);
    grid->addWidget(import, 0, 3, 2, 1);
    grid->addWidget(open, 0, 4, 2, 1);
    grid->setColumnStretch(1, 1);
    return grid;
}

QLayout* StartPage::makeLessons() {
    auto* row = new QHBoxLayout;
    for (const Lesson& lesson : lessons()) {
        QPushButton* card = makeCardButton(translated(lesson.project.title), translated(lesson.project.description));
        card->setObjectName(QString::fromStdString(lesson.project.name));
        connect(card, &QPushButton::clicked, this, [this, &lesson] { files_.openExample(lesson.project); });
        row->addWidget(card);
    }
    return row;
}

QLayout* StartPage::makeExamples() {
    constexpr int perRow = 4;
    auto* grid = new QGridLayout;
    for (const Example& example : examples()) {
        QPushButton* card = makeCardButton(translated(example.title), translated(example.description));
        card->setObjectName("example." + QString::fromStdString(example.name));
        connect(card, &QPushButton::clicked, this, [this, &example] { files_.openExample(example); });
        grid->addWidget(card, grid->count() / perRow, grid->count() % perRow);
    }
    return grid;
}

void StartPage::refresh() {
    if (recent_) {
        recent_->hide();
        recent_->deleteLater();
    }
    recent_ = new QWidget;
    auto* grid = new QGridLayout(recent_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(column_->spacing());
    grid->addWidget(makeLabel(tr("Recent"), TextRole::Heading), 0, 0, 1, 4);
    int count = 0;
    for (const QString& path : ProjectFiles::recentPaths().mid(0, 4)) {
        const QFileInfo file(path);
        QPushButton* card = makeCardButton(file.fileName(), QDir::toNativeSeparators(file.path()), false);
        connect(card, &QPushButton::clicked, this, [this, path] { files_.open(path); });
        grid->addWidget(card, 1, count);
        ++count;
    }
    if (count == 0)
        grid->addWidget(
            makeLabel(tr("Projects that you open or save appear here. You can also drop a file on this window."),
                      TextRole::Muted),
            1, 0, 1, 4);
    for (int column = 0; column < 4; ++column)
        grid->setColumnStretch(column, 1);
    // Someone who comes back wants them first.
    column_->insertWidget(count > 0 ? 1 : column_->count() - 1, recent_);
}

} // namespace hearthplan::ui
