#pragma once

#include "report/report.h"

class QPainter;

namespace hearthplan::ui {
class Logo;
}

namespace hearthplan::ui::print {

void paintCover(QPainter& painter, Paper paper, const QString& title, const Cover& cover, const Logo& logo);

} // namespace hearthplan::ui::print
