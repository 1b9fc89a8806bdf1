#include "ui/pages/analysis_page.h"

#include "study/analysis.h"
#include "ui/document.h"
#include "ui/theme.h"

#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace hearthplan::ui {

AnalysisPage::AnalysisPage(Document& document, const QString& title, QWidget* parent)
    : QWidget(parent), document_(document), header_(new QHBoxLayout), tabs_(new QTabBar), views_(new QStackedWidget) {
    tabs_->setObjectName("analyses");
    tabs_->setProperty("role", "segments");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    header_->addWidget(makeLabel(title, TextRole::Title));
    header_->addSpacing(16);
    header_->addWidget(tabs_);
    header_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(Page::pageMargins);
    layout->addLayout(header_);
    layout->addWidget(views_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &AnalysisPage::showKind);
    connect(&document, &Document::loaded, this, [this] {
        const auto asked = std::ranges::find_if(
            keys_, [this](const std::string& key) { return analysisNamed(key).isAskedIn(document_.study()); });
        showKind(asked == keys_.end() ? 0 : static_cast<int>(asked - keys_.begin()));
    });
}

AnalysisView* AnalysisPage::addKind(const std::string& key, const QString& title,
                                    const AnalysisView::Invitation& invitation) {
    auto* view = new AnalysisView(document_, analysisNamed(key), invitation);
    addTab(key, title, view);
    connect(view, &AnalysisView::invitationAccepted, this, [this, key] { emit invitationAccepted(key); });
    return view;
}

void AnalysisPage::addTab(const std::string& key, const QString& title, QWidget* content) {
    keys_.push_back(key);
    views_->addWidget(content);
    tabs_->addTab(title);
    tabs_->setVisible(tabs_->count() > 1);
}

QPushButton* AnalysisPage::addButton(AnalysisView& view, const QString& text) {
    auto* button = new QPushButton(text);
    header_->addWidget(button);
    const auto follow = [this, button, &view] {
        button->setVisible(views_->currentWidget() == &view && view.state() != AnalysisView::State::NotAsked);
        button->setEnabled(view.state() == AnalysisView::State::UpToDate);
    };
    connect(&view, &AnalysisView::stateChanged, button, follow);
    connect(this, &AnalysisPage::kindShown, button, follow);
    follow();
    return button;
}

void AnalysisPage::showKind(int index) {
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(index);
    views_->setCurrentIndex(index);
    emit kindShown(keys_[index]);
}

} // namespace hearthplan::ui
