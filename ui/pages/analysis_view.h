#pragma once

#include "model/cancellation.h"
#include "model/record.h"
#include "ui/pages/page.h"

#include <QThreadPool>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace hearthplan {
struct Analysis;
struct Presentation;
} // namespace hearthplan

namespace hearthplan::ui {

class Document;
class PresentationView;

/// One analysis of the open study, run in the background whenever it is seen after an edit.
class AnalysisView : public Page {
    Q_OBJECT

public:
    /// What is shown while the study does not ask for the analysis.
    struct Invitation {
        QString title;
        QString text;
        QString button;
        bool needsBuilding = true;
    };

    AnalysisView(Document& document, const Analysis& analysis, const Invitation& invitation, QWidget* parent = nullptr);
    ~AnalysisView() override;

    enum class State { NotAsked, Working, Stopped, Failed, UpToDate };
    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] PresentationView& presentationView() const { return *view_; }

signals:
    void invitationAccepted();
    void stateChanged();

private:
    void refresh() override;
    QWidget* makeInvitation(const Invitation& invitation);
    QWidget* makeStatus();
    void start();
    void showProgress(int done, int total);
    void showResult(const Presentation& presentation);
    void setState(State state, const QString& message = {});

    Document& document_;
    const Analysis& analysis_;
    State state_ = State::NotAsked;
    bool hasPicture_ = false;
    Cancellation cancellation_;
    QLabel* message_;
    QProgressBar* progress_;
    QPushButton* button_;
    QWidget* status_;
    QWidget* invitation_;
    PresentationView* view_;
    QTimer pause_;
    QTimer patience_;
    QThreadPool pool_;
};

} // namespace hearthplan::ui
