#pragma once

#include <QAbstractScrollArea>
#include <QPixmap>

#include <map>
#include <memory>

namespace hearthplan::ui {

class ReportPages;

/// A report's pages, one below the other. Only those in view are painted.
class ReportPreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ReportPreview(QWidget* parent = nullptr);

    /// Stays where it has been scrolled to. Null shows nothing.
    void setPages(std::shared_ptr<const ReportPages> pages);
    [[nodiscard]] const std::shared_ptr<const ReportPages>& pages() const { return pages_; }
    /// Pales the pages until the next are set.
    void markStale();
    [[nodiscard]] bool isStale() const { return isStale_; }

    /// The one in the middle of the view, from 0.
    [[nodiscard]] int currentPage() const;

    void zoomIn();
    void zoomOut();
    /// And keeps it so as the view is resized.
    void fitWidth();

signals:
    void moved();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QSize pageSize() const;
    [[nodiscard]] int pitch() const;
    [[nodiscard]] QPixmap pictureOf(int page) const;
    void zoomBy(double factor);
    void setScale(double scale);

    std::shared_ptr<const ReportPages> pages_;
    std::map<int, QPixmap> pictures_;
    double scale_ = 1;
    bool fitsWidth_ = true;
    bool isStale_ = false;
};

} // namespace hearthplan::ui
