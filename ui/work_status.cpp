#include "ui/work_status.h"

#include "model/study.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace hearthplan::ui {

WorkStatus::WorkStatus(const Document& document, Computation& computation, QWidget* parent)
    : QWidget(parent), document_(document), computation_(computation), label_(makeLabel({}, TextRole::Muted)),
      progress_(new QProgressBar), button_(new QToolButton) {
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 8);
    button_->setObjectName("stop");
    button_->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(label_);
    layout->addWidget(progress_);
    layout->addWidget(button_);
    // The bar keeps its height as the button comes and goes, or the whole window would jump on every edit.
    setFixedHeight(fontMetrics().height() + 8);

    connect(button_, &QToolButton::clicked, this, [this] {
        if (computation_.state() == Computation::State::Working)
            computation_.stop();
        else if (computation_.state() == Computation::State::Stopped)
            computation_.restart();
        else
            computation_.optimiseAll();
    });
    connect(&computation, &Computation::stateChanged, this, &WorkStatus::refresh);
    refresh();
}

void WorkStatus::refresh() {
    const Computation::State state = computation_.state();
    const bool isWorking = state == Computation::State::Working;
    const bool isLong = isWorking && computation_.taskCount() > 1;
    if (isLong)
        label_->setText((computation_.optimisesAll() ? tr("Optimising: %1 of %2") : tr("Simulating: %1 of %2"))
                            .arg(computation_.doneCount())
                            .arg(computation_.taskCount()));
    else if (isWorking)
        label_->setText(tr("Optimising…"));
    else if (householdCount(document_.study()) == 0)
        label_->clear();
    else
        label_->setText(state == Computation::State::Stopped ? tr("Stopped; some results are missing")
                                                             : tr("The buildings’ results are up to date"));
    progress_->setVisible(isLong);
    progress_->setMaximum(std::max(1, computation_.taskCount()));
    progress_->setValue(computation_.doneCount());
    button_->setVisible(state != Computation::State::UpToDate || !computation_.optimisesAll());
    button_->setText(isWorking                              ? tr("Stop")
                     : state == Computation::State::Stopped ? tr("Resume")
                                                            : tr("Run SEMS for all buildings"));
}

} // namespace hearthplan::ui
