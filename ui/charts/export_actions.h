#pragma once

#include "ui/charts/chart_export.h"

#include <functional>

class QMenu;
class QWidget;

namespace hearthplan::ui {

/// The menu entries that copy and save a row, with their dialogs.
class ExportActions {
    Q_DECLARE_TR_FUNCTIONS(ExportActions)

public:
    using Source = std::function<ChartExport()>;

    /// `view` is the parent of the dialogs, and its accessible name suggests the file's.
    static void addTo(QMenu& menu, QWidget* view, const Source& source);

private:
    static void askAndSave(QWidget* view, const Source& source, ChartExport::Format format, const QString& suffix,
                           const QString& filter);
};

} // namespace hearthplan::ui
