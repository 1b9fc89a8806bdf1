#include "ui/waiting.h"

#include "study/wording.h"

#include <QEventLoop>
#include <QMessageBox>
#include <QProgressDialog>
#include <QThread>

namespace hearthplan::ui {

bool waitFor(QWidget* parent, const QString& activity, const QString& failure, const std::function<void()>& work,
             const Cancellation* cancellation) {
    QStringList reasons;
    {
        QProgressDialog progress(activity, cancellation ? translated(Text::tr("Cancel")) : QString(), 0, 0, parent);
        progress.setMinimumDuration(500);
        progress.setValue(0);
        if (cancellation) {
            QObject::connect(&progress, &QProgressDialog::canceled, [cancellation] { cancellation->request(); });
            progress.setWindowModality(Qt::WindowModal);
            progress.show();
        }
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            try {
                work();
            } catch (const std::exception& error) {
                reasons = explain(error);
            }
        }));
        QEventLoop loop;
        QObject::connect(thread.get(), &QThread::finished, &loop, &QEventLoop::quit);
        thread->start();
        loop.exec(cancellation ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
        thread->wait();
    }
    if (cancellation && cancellation->requested())
        return false;
    if (!reasons.isEmpty())
        showFailure(parent, failure, reasons);
    return reasons.isEmpty();
}

void showFailure(QWidget* parent, const QString& failure, const QStringList& reasons) {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("Hearthplan"),
                    failure + QLatin1String("\n\n") + reasons.join(u'\n'), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace hearthplan::ui
