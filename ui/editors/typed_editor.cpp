#include "ui/editors/typed_editor.h"

#include "model/arithmetic.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/editors/series_dialog.h"
#include "ui/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>
#include <QUuid>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int assumedDigits = 4;

QString newGesture() {
    return QUuid::createUuid().toString();
}

} // namespace

TypedEditor::TypedEditor(const Subject& subject, const Field& field, QWidget* parent)
    : FieldEditor(subject, field, parent), line_(new QLineEdit(this)), gesture_(newGesture()) {
    const bool isWords = field.kind == FieldKind::Words;
    line_->setAlignment(isWords ? Qt::AlignLeft : Qt::AlignRight);
    line_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    line_->installEventFilter(this);
    setControl(line_, isWords);
    connect(line_, &QLineEdit::editingFinished, this, &TypedEditor::commitText);
    if (field.sliderRange)
        addSlider();
    if (field.isSeries())
        addSeriesButton();
}

void TypedEditor::addSlider() {
    const Range range = *field().sliderRange;
    sliderStep_ = roundStep((range.max - range.min) / 100);
    slider_ = new QSlider(Qt::Horizontal, this);
    slider_->setObjectName(line_->objectName() + QLatin1String(".slider"));
    slider_->setRange(static_cast<int>(std::lround(range.min / sliderStep_)),
                      static_cast<int>(std::lround(range.max / sliderStep_)));
    slider_->setFocusPolicy(Qt::NoFocus);
    addBeneath(slider_);
    connect(slider_, &QSlider::sliderPressed, this, [this] { gesture_ = newGesture(); });
    connect(slider_, &QSlider::valueChanged, this, [this](int steps) { commitNumber(steps * sliderStep_, gesture_); });
}

void TypedEditor::addSeriesButton() {
    auto* button = new QToolButton(this);
    button->setObjectName(line_->objectName() + QLatin1String(".series"));
    button->setIcon(lineIcon(QStringLiteral("series")));
    button->setAutoRaise(true);
    button->setToolTip(tr("Vary by the hour, or load a series from a file"));
    button->setAccessibleName(button->toolTip());
    addBeside(button);
    connect(button, &QToolButton::clicked, this, [this] {
        SeriesDialog(subject(), field(), this).exec();
        revert();
    });
}

void TypedEditor::present(const std::optional<Value>& value, bool isEntered) {
    const auto* series = value ? std::get_if<Series>(&*value) : nullptr;
    const auto* number = value ? std::get_if<double>(&*value) : nullptr;
    number_ = series ? series->plainNumber() : number ? std::optional(*number) : std::nullopt;

    line_->setText(isEntered ? valueText(field(), *value) : QString());
    line_->setPlaceholderText(isEntered ? QString()
                              : value   ? valueText(field(), *value, assumedDigits)
                                        : translated(field().assumption));
    if (!line_->hasFocus())
        line_->setCursorPosition(0);
    if (slider_ && number_) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(static_cast<int>(std::lround(*number_ / sliderStep_)));
    }
}

void TypedEditor::presentDiffering() {
    number_.reset();
    line_->clear();
    line_->setModified(false);
    line_->setPlaceholderText(differingText());
}

void TypedEditor::commitText() {
    if (!line_->isModified())
        return;
    const QString text = line_->text().trimmed();
    if (text.isEmpty())
        commit(std::nullopt);
    else if (field().kind == FieldKind::Words)
        commit(text.toStdString());
    else if (const std::optional<double> number = typedNumber(text); number && shownScale(field()) == 1)
        commitNumber(*number);
    else if (number && field().range.contains(*number / shownScale(field())))
        commitNumber(QString::number(*number / shownScale(field()), 'g', 12).toDouble());
    else
        complain(tr("This must be %1.").arg(translated(shownRange(field()))));
}

void TypedEditor::commitNumber(double number, const QString& gesture) {
    // Steps of 0.1 would otherwise leave their binary dust in the study.
    const double clean = gesture.isEmpty() ? number : QString::number(number, 'g', 12).toDouble();
    commit(field().isSeries() ? Value(Series(clean)) : Value(clean), gesture);
}

void TypedEditor::step(int direction) {
    commitText();
    if (!number_)
        return;
    const double magnitude = *number_ == 0 ? 0.1 : std::pow(10.0, std::floor(std::log10(std::abs(*number_))) - 1);
    const double size = slider_ ? sliderStep_ : field().kind == FieldKind::Integer ? 1 : magnitude;
    commitNumber(std::clamp(*number_ + direction * size, field().range.min, field().range.max), gesture_);
}

bool TypedEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn)
        gesture_ = newGesture();
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return FieldEditor::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    // With nothing typed, undo belongs to the project and not to this line.
    if (event->type() == QEvent::ShortcutOverride)
        return !line_->isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    if (key->key() == Qt::Key_Escape)
        revert();
    else if (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down)
        step(key->key() == Qt::Key_Up ? 1 : -1);
    else
        return false;
    return true;
}

} // namespace hearthplan::ui
