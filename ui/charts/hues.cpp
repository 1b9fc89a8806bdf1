#include "ui/charts/hues.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {

QColor colourOf(Hue hue, const QPalette& palette) {
    const bool dark = hasDarkBase(palette);
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    switch (hue) {
    case Hue::Grid:
        return pick(0x3f5f9e, 0x5578c4);
    case Hue::Export:
        return pick(0xe2d48e, 0xe6dba4);
    case Hue::Pv:
        return pick(0xf0b429, 0xedb230);
    case Hue::Battery:
        return pick(0x1f9e7a, 0x2aa683);
    case Hue::Vehicle:
        return pick(0xb98ad6, 0xc9a0e8);
    case Hue::Appliances:
        return pick(0xb4bcc6, 0x626c7a);
    case Hue::SpaceHeating:
        return pick(0xf2a888, 0xf0ac8e);
    case Hue::HotWater:
        return pick(0x0072b2, 0x2b7fc0);
    case Hue::Generator:
        return pick(0xd9662b, 0xdd6b2f);
    case Hue::Element:
        return pick(0x882255, 0xa62c5c);
    case Hue::Cooling:
        return pick(0x88d4ee, 0x9be0f2);
    case Hue::Fuel:
        return pick(0x6e5436, 0x99784f);
    case Hue::Biomass:
        return pick(0x6b8e23, 0x8fb33f);
    case Hue::Hydrogen:
        return pick(0x44aa99, 0x5cc7b5);
    case Hue::Wind:
        return pick(0x6fa8dc, 0x7fb8ec);
    case Hue::ExcessHeat:
        return pick(0x7a5195, 0xa77cc4);
    case Hue::Geothermal:
        return pick(0xa63603, 0xd0602c);
    case Hue::DistrictHeat:
        return pick(0xcc3366, 0xe8608f);
    case Hue::Outdoor:
        return pick(0x3a92cf, 0x56b4e9);
    case Hue::Indoor:
        return pick(0xc8452c, 0xf07f5e);
    case Hue::Simulation:
        return pick(0x9fb0c7, 0x6b7c99);
    case Hue::Sems:
        return pick(0x0f766e, 0x3fd0bd);
    case Hue::Neutral:
        break;
    }
    return pick(0x7b7f86, 0xa0a4ab);
}

QColor ink(double strength, const QPalette& palette) {
    return mixed(palette.color(QPalette::Base), palette.color(QPalette::Text), strength);
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int start, int end) { return start + qRound(share * (end - start)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QPalette paperPalette() {
    QPalette palette(Qt::white, Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText})
        palette.setColor(role, QColor(0x1c2529));
    return palette;
}

double ruleWidth(const QPainter& painter) {
    const double ratio = painter.device()->devicePixelRatio();
    return std::max(1.0, std::floor(ratio)) / ratio;
}

} // namespace hearthplan::ui
