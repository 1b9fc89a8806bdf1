#pragma once

#include "ui/map/colouring.h"
#include "ui/map/map_scene.h"

#include <QPixmap>
#include <QWidget>

class QHelpEvent;

namespace hearthplan::ui {

class Backdrop;
class MapTool;
struct Pointer;

/// The map. It pans and zooms by itself, and leaves the left button and the keys to the current tool.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(Document& document, QWidget* parent = nullptr);
    ~MapView() override;

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    [[nodiscard]] const MapScene& scene() const { return scene_; }
    [[nodiscard]] const Colouring& colouring() const { return colouring_; }
    [[nodiscard]] Backdrop& backdrop() const { return *backdrop_; }

    void setTool(std::unique_ptr<MapTool> tool);
    void setColouring(Colouring colouring);

    /// All buildings; without any, the site plan or the place of the weather.
    void showAll();
    void showPlace(GeoPoint place, double widthM);
    /// Moves only if none of the selection is in sight.
    void revealSelection();
    void zoom(double factor, QPointF aboutScreen);
    void pan(QPointF byScreen);

    /// Makes an edit, or says on the map why not.
    bool apply(const Document::Edit& edit);
    void complain(const QString& message);

signals:
    void hintChanged(const QString& hint);
    void toolFinished();
    void opened();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followStudy();
    void anchorAt(GeoPoint origin);
    void invalidate();
    void toolActed();
    void showToolTip(const QHelpEvent& event);
    [[nodiscard]] Pointer pointerOf(const QMouseEvent& event) const;

    Document& document_;
    Viewport viewport_;
    MapScene scene_;
    Colouring colouring_;
    Backdrop* backdrop_;
    std::unique_ptr<MapTool> tool_;
    QPixmap picture_; ///< all but the tool; null when out of date
    std::optional<QPointF> panScreen_;
    bool keepsAllInView_ = true;
    QString complaint_;
};

} // namespace hearthplan::ui
