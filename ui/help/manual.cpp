#include "ui/help/manual.h"

#include "ui/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolTip>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

class Browser : public QTextBrowser {
protected:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        image.setDevicePixelRatio(devicePixelRatioF());
        const int widest = qRound(0.94 * viewport()->width() * devicePixelRatioF());
        return image.width() > widest ? image.scaledToWidth(widest, Qt::SmoothTransformation) : image;
    }

    /// Qt's Markdown has no anchors, and draws its tables tight.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        const QUrl page = source().resolved(name);
        if (page.scheme() != u"qrc" || !QFileInfo::exists(u':' + page.path()))
            return;
        QTextBrowser::doSetSource(page, QTextDocument::MarkdownResource);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                table->setFormat(format);
            }
        }
        static const QRegularExpression punctuation(QStringLiteral(R"([^\w -])"));
        for (QTextBlock block = document()->begin(); page.hasFragment() && block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(u' ', u'-') == page.fragment())
                return verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(block).top()));
        }
    }
};

} // namespace

Manual::Manual(QWidget* parent) : QDialog(parent), browser_(new Browser) {
    setWindowTitle(tr("Manual"));
    browser_->setObjectName("manual");
    browser_->document()->setDocumentMargin(16);
    auto* back = new QPushButton(tr("Back"));
    auto* contents = new QPushButton(tr("Contents"));
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());
    search->setMinimumWidth(14 * fontMetrics().height());
    auto* bar = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        bar->addWidget(button);
    }
    bar->addWidget(makeLabel(tr("The manual is in English."), TextRole::Muted), 1);
    bar->addWidget(search);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(browser_);
    resize(QSize(960, 800).boundedTo(parent->size() - QSize(40, 40)));

    back->setEnabled(false);
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QPushButton::clicked, browser_, &QTextBrowser::backward);
    connect(contents, &QPushButton::clicked, this, [this] { showPage(QStringLiteral("README.md#manual")); });
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (!browser_->find(search->text())) {
            browser_->moveCursor(QTextCursor::Start);
            browser_->find(search->text());
        }
    });
}

void Manual::showPage(const QString& page) {
    show();
    raise();
    activateWindow();
    browser_->setSource(QUrl(QLatin1String("qrc:/manual/") + page));
    browser_->setFocus();
}

QString manualPageOf(const QString& name) {
    static const QHash<QString, QString> pages{
        {"start", "first-study.md"},     {"site", "climate.md"},
        {"buildings", "map.md"},         {"results", "window.md#charts-and-tables"},
        {"compare", "comparing.md"},     {"community", "communities.md"},
        {"calibrate", "calibration.md"}, {"district", "districts.md"},
        {"pathway", "pathways.md"},      {"region", "regions.md"},
        {"report", "reports.md"}};
    return QLatin1String("docs/") + pages.value(name, QStringLiteral("window.md"));
}

void explainFocusedWidget() {
    for (QWidget* widget = QApplication::focusWidget(); widget; widget = widget->parentWidget()) {
        if (!widget->toolTip().isEmpty())
            return QToolTip::showText(widget->mapToGlobal(widget->rect().bottomLeft()), widget->toolTip(), widget);
    }
}

} // namespace hearthplan::ui
