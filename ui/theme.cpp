#include "ui/theme.h"

#include "ui/charts/hues.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QIconEngine>
#include <QLabel>
#include <QPainter>
#include <QSettings>
#include <QSvgRenderer>

namespace hearthplan::ui {
namespace {

QPalette paletteOf(bool isDark) {
    const auto pick = [isDark](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    const QColor text = pick(0x1c2529, 0xe4e9eb);
    const QColor muted = pick(0x627077, 0x98a5ab);
    const QColor base = pick(0xffffff, 0x22282b);
    QPalette palette(pick(0xfbfcfc, 0x30383c), pick(0xf1f4f5, 0x171b1d));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick(0x98a3a8, 0x69757a));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, pick(0xf6f8f9, 0x272e31));
    palette.setColor(QPalette::PlaceholderText, muted);
    palette.setColor(QPalette::Highlight, pick(0x0f766e, 0x3bbfb2));
    palette.setColor(QPalette::Link, palette.color(QPalette::Highlight));
    palette.setColor(QPalette::HighlightedText, pick(0xffffff, 0x0b1f1d));
    return palette;
}

/// Only what the palette cannot say. Widgets opt in by their "role" property, so that the rest stay native.
QString styleSheetOf(const QPalette& palette, bool isDark) {
    return QStringLiteral(R"(
        [role="card"] { background: palette(base); border: 1px solid %1; border-radius: 8px; }
        QPushButton[role="card"]:hover, QPushButton[role="card"]:focus { border-color: palette(highlight); }
        [role="panel"] { background: palette(base); }
        [role="rule"] { background: %1; }
        [role="muted"] { color: %2; }
        [role="accent"]:enabled { color: palette(highlight); }
        [role="error"] { color: %3; }
        [role="notice"] { background: %4; border-radius: 6px; padding: 6px 10px; }
        QToolButton[role="rail"] { border: none; border-radius: 8px; padding: 7px 2px; }
        QToolButton[role="rail"]:hover, QToolButton[role="rail"]:focus { background: %1; }
        QToolButton[role="rail"]:checked { background: %5; color: palette(highlight); }
        [role="tools"] { border: none; background: transparent; spacing: 2px; padding: 0 4px; }
        [role="tools"] QToolButton { border: none; border-radius: 5px; padding: 3px; }
        [role="tools"] QToolButton:hover, [role="tools"] QToolButton:focus { background: %1; }
        [role="tools"] QToolButton:checked { background: %5; }
        [role="tools"] QToolButton::menu-indicator { image: none; }
        QCheckBox::indicator:unchecked { width: 12px; height: 12px; border: 1px solid %2; background: palette(base); }
        QTableView::item { border: 0px; padding: 0 5px; }
        QTableView::item:selected { background: %5; color: palette(text); }
        QSplitter::handle { background: transparent; }
        QToolButton[role="fold"] { border: none; border-radius: 4px; padding: 3px 4px 3px 0; }
        QToolButton[role="fold"]:focus { background: %5; }
        QTabBar[role="tabs"]::tab { padding: 6px 10px; border: none; border-bottom: 2px solid transparent; color: %2; }
        QTabBar[role="tabs"]::tab:selected { border-bottom-color: palette(highlight); color: palette(text); }
        QTabBar[role="segments"]::tab { padding: 5px 14px; margin-right: 2px; border: none; border-radius: 6px; }
        QTabBar[role="segments"]::tab:hover { background: %1; }
        QTabBar[role="segments"]::tab:selected { background: palette(highlight); color: palette(highlighted-text); }
        QTreeView::indicator:unchecked { width: 12px; height: 12px; border: 1px solid %2; background: palette(base); }
        QScrollBar { background: transparent; }
        QScrollBar:vertical { width: 12px; }
        QScrollBar:horizontal { height: 12px; }
        QScrollBar::handle { background: %6; border-radius: 3px; margin: 3px; min-width: 24px; min-height: 24px; }
        QScrollBar::handle:horizontal { min-height: 0; }
        QScrollBar::handle:vertical { min-width: 0; }
        QScrollBar::handle:hover { background: %2; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
        QHeaderView::section { background: palette(base); color: %2; border: none; border-bottom: 1px solid %1; padding: 4px 6px; }
    )")
        .arg(ink(0.12, palette).name(), palette.color(QPalette::PlaceholderText).name(),
             QLatin1String(isDark ? "#ff8f85" : "#b3261e"), QLatin1String(isDark ? "#43391c" : "#fdf3d7"),
             QLatin1String(isDark ? "#1d3d3a" : "#e0f1ef"), ink(0.3, palette).name());
}

class LineIconEngine : public QIconEngine {
public:
    explicit LineIconEngine(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
        const QColor colour =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          state == QIcon::On ? QPalette::Highlight : QPalette::Text);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1())).render(painter, area);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        if (size.isEmpty())
            return {};
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new LineIconEngine(svg_); }

private:
    QByteArray svg_;
};

} // namespace

void applyTheme(Theme theme) {
    // Asked once, before our own palette hides the answer.
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    const bool isDark = theme == Theme::System ? systemIsDark : theme == Theme::Dark;
    const QPalette palette = paletteOf(isDark);
    qApp->setStyleSheet({});
    QApplication::setStyle(QStringLiteral("Fusion"));
    QApplication::setPalette(palette);
    qApp->setStyleSheet(styleSheetOf(palette, isDark));
}

Theme savedTheme() {
    return static_cast<Theme>(std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void saveTheme(Theme theme) {
    QSettings().setValue("theme", static_cast<int>(theme));
}

QIcon lineIcon(const QString& name) {
    QFile file(QStringLiteral(":/icons/%1.svg").arg(name));
    return file.open(QIODevice::ReadOnly) ? QIcon(new LineIconEngine(file.readAll())) : QIcon();
}

QLabel* makeLabel(const QString& text, TextRole role, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (role == TextRole::Heading || role == TextRole::Title) {
        QFont font = label->font();
        font.setWeight(QFont::DemiBold);
        font.setPointSizeF(font.pointSizeF() * (role == TextRole::Title ? 1.6 : 1.1));
        label->setFont(font);
    } else if (role != TextRole::Body) {
        const std::map<TextRole, const char*> names{{TextRole::Muted, "muted"},
                                                    {TextRole::Accent, "accent"},
                                                    {TextRole::Error, "error"},
                                                    {TextRole::Notice, "notice"}};
        label->setProperty("role", names.at(role));
        label->setWordWrap(role == TextRole::Error || role == TextRole::Notice);
    }
    return label;
}

QDialogButtonBox* makeOkAndCancel(QDialog* dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

QWidget* makeCard(QWidget* parent) {
    auto* card = new QFrame(parent);
    card->setProperty("role", "card");
    return card;
}

} // namespace hearthplan::ui
