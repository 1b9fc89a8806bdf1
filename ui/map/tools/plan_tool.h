#pragma once

#include "ui/map/tools/map_tool.h"

namespace hearthplan::ui {

/// Fits the site plan: a drag moves it, and two clicks on a known distance scale it.
class PlanTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(hearthplan::ui::PlanTool)

public:
    using MapTool::MapTool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override { pointed_ = pointer.metres; }
    void release(const Pointer& pointer) override;
    [[nodiscard]] bool isBusy() const override { return pressed_ || firstMark_; }
    void abandon() override;
    void paint(QPainter& painter) const override;
    [[nodiscard]] QString hint() const override;

private:
    void askAndScale(const QLineF& marked);
    /// Scales the plan about `fixed`, and then moves it.
    void place(QPointF fixed, double factor, QPointF shift, const QString& description);

    std::optional<Pointer> pressed_;
    std::optional<QPointF> firstMark_;
    QPointF pointed_;
};

} // namespace hearthplan::ui
