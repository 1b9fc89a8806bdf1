#pragma once

#include "model/cancellation.h"
#include "ui/pages/page.h"

#include <QThreadPool>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace hearthplan::ui {

class Document;
class ProjectFiles;
class ReportPreview;

/// The report as it will be saved, composed in the background whenever it is seen after an edit.
class ReportPage : public Page {
    Q_OBJECT

public:
    ReportPage(Document& document, ProjectFiles& files, QWidget* parent = nullptr);
    ~ReportPage() override;

    enum class State { Working, Stopped, Failed, UpToDate };
    [[nodiscard]] State state() const { return state_; }

    /// A failure is shown, changes nothing, and returns false.
    bool setLogo(const QString& path);

public slots:
    /// These ask where to. They work whether or not the page has been shown.
    void savePdf();
    void saveXlsx();
    void saveCsv();
    void saveCsvFolder();
    void chooseLogo();
    void removeLogo();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void refresh() override;
    QLayout* makeHeader();
    QLayout* makeStatus();
    void abandon();
    void start();
    void setState(State state, const QString& message = {});
    void showPosition();

    Document& document_;
    ProjectFiles& files_;
    State state_ = State::Working;
    Cancellation cancellation_;
    ReportPreview* preview_;
    QLabel* message_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QAction* removeLogo_ = nullptr;
    QTimer pause_;
    QThreadPool pool_;
};

} // namespace hearthplan::ui
