#pragma once

#include <QIcon>
#include <QPalette>

class QDialog;
class QDialogButtonBox;
class QLabel;

namespace hearthplan::ui {

enum class Theme { System, Light, Dark };

/// Sets the application's style and palette.
void applyTheme(Theme theme);
Theme savedTheme();
void saveTheme(Theme theme);

/// A line drawing from resources/icons, in the colours of whatever palette is current when it is drawn.
QIcon lineIcon(const QString& name);

enum class TextRole { Body, Muted, Accent, Heading, Title, Error, Notice };

/// A label that shows any text as it is, never as markup.
QLabel* makeLabel(const QString& text, TextRole role, QWidget* parent = nullptr);

/// Connected to the dialog's accept() and reject().
QDialogButtonBox* makeOkAndCancel(QDialog* dialog);

/// A rounded panel in the palette's Base colour.
QWidget* makeCard(QWidget* parent = nullptr);

} // namespace hearthplan::ui
