#pragma once

#include "ui/charts/diagrams/flow_graph.h"
#include "ui/charts/diagrams/sketch.h"

namespace hearthplan::ui {

/// Where the nodes and ribbons of a Sankey diagram go. Names stand left of the first layer, right of the last, and
/// above the nodes between.
class SankeyLayout {
public:
    SankeyLayout(const Sketch& sketch, const Sankey& sankey, double width,
                 const std::vector<const Sankey*>& peers = {});

    [[nodiscard]] const FlowGraph& graph() const { return graph_; }
    /// Of the tallest layer, with its names and gaps.
    [[nodiscard]] double heightAt(double pxPerUnit) const;
    /// The most pixels per unit at which all layers fit.
    [[nodiscard]] double scaleFor(double height) const;

    void place(const QRectF& area, double pxPerUnit);
    [[nodiscard]] QRectF boxOf(int stop) const;
    [[nodiscard]] QPainterPath ribbonOf(int link) const;

    [[nodiscard]] QString valueOf(int stop) const;
    /// The width that a stop's name and value may take.
    [[nodiscard]] double labelWidth(int stop) const;
    /// The lines of the name above that of the value; none if both fit on one.
    [[nodiscard]] const QStringList& nameLines(int stop) const { return nameLines_[stop]; }
    [[nodiscard]] double labelHeight(int stop) const;

    static constexpr double nodeWidth = 8;
    static constexpr double textGap = 5;

private:
    /// What a stop takes above its top and below it.
    [[nodiscard]] std::pair<double, double> roomOf(int stop, double pxPerUnit) const;
    void stackHops();
    void straighten(const std::vector<int>& layer);

    FlowGraph graph_;
    double line_;
    int decimals_ = 0;
    double leftGutter_ = 0;
    double rightGutter_ = 0;
    double pitch_ = 0; ///< from one layer to the next
    std::vector<QStringList> nameLines_;

    QRectF area_;
    double pxPerUnit_ = 0;
    std::vector<double> tops_;
    std::vector<double> exits_; ///< by hop, below the top of its stop
    std::vector<double> entries_;
};

} // namespace hearthplan::ui
