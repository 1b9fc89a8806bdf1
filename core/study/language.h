#pragma once

#include <QStringList>

namespace hearthplan {

/// "en", and those that there is a translation for.
QStringList languageCodes();
/// The first of the system's languages that is among them, or "en".
QString systemLanguageCode();

/// Translates all texts from here on, for as long as the application lives. Numbers and dates follow the system's
/// locale if that has this language, and else the language's own. Files depend on neither.
void useLanguage(const QString& code);

} // namespace hearthplan
