#include "ui/views/map_card.h"

#include "ui/map/tools/map_tool.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QLabel>
#include <QSlider>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

class PanTool : public MapTool {
public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override { held_ = pointer.screen; }
    void move(const Pointer& pointer) override {
        if (held_)
            view().pan(pointer.screen - *std::exchange(held_, pointer.screen));
    }
    void release(const Pointer& /*pointer*/) override { abandon(); }
    [[nodiscard]] bool isBusy() const override { return false; }
    void abandon() override { held_.reset(); }
    void paint(QPainter& /*painter*/) const override {}
    [[nodiscard]] QString hint() const override { return {}; }
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }

private:
    std::optional<QPointF> held_;
};

} // namespace

void addMapCard(PresentationView& view, Document& document) {
    auto* map = new MapView(document);
    map->setObjectName("resultMap");
    map->setTool(std::make_unique<PanTool>(*map));
    map->setFixedHeight(21 * map->fontMetrics().height());
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("mapYear");
    slider->setAccessibleName(QCoreApplication::translate("MapCard", "Year"));
    QLabel* year = makeLabel({}, TextRole::Heading);

    QWidget* card = makeCard();
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(12, 0, 12, 0);
    bar->addWidget(year);
    bar->addWidget(slider, 1);
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(1, 6, 1, 6);
    inside->addLayout(bar);
    inside->addWidget(map);

    const auto shown = std::make_shared<MapColours>();
    const auto show = [=] {
        year->setNum(slider->value());
        map->setColouring(shown->years ? colouringOf(*shown, slider->value()) : colouringOf(*shown));
    };
    QObject::connect(slider, &QSlider::valueChanged, map, show);
    view.setMapCard(card, [=](const MapColours& colours) {
        const bool hadYears = std::exchange(*shown, colours).years != nullptr;
        year->setVisible(colours.years != nullptr);
        slider->setVisible(colours.years != nullptr);
        if (colours.years) {
            const QSignalBlocker quiet(slider);
            slider->setRange(colours.years->first,
                             colours.years->first + static_cast<int>(colours.years->entries.size()) - 1);
            slider->setValue(hadYears ? slider->value() : slider->maximum());
        }
        show();
    });
}

} // namespace hearthplan::ui
