#include "commands.h"

#include "console.h"

#include "io/files.h"
#include "store/project.h"
#include "study/calibration/analyses.h"
#include "study/calibration/calibration.h"

namespace hearthplan::cli {
namespace {

void calibrateBuilding(const Arguments& arguments) {
    const QString source = arguments.operands()[0];
    const QString target = checkedTarget(arguments.operands()[1]);
    const Project project = openProject(source);
    try {
        ResultCache cache(project.results);
        const Calibration calibration = calibrateOrRefuse(project.study);
        const Study calibrated(withCalibratedBuilding(calibration), project.study);
        const Presentation view = resultOf(calibration).presentation;
        for (const QString& notice : view.notices)
            warn(Text::verbatim(notice.toStdString()));
        saveProject(target, {calibrated, cache.resultsOf(calibrated), project.figures});
        printLine(view.headline);
    } catch (const InputError& error) {
        throw error.inFile(shownPath(source));
    }
}

} // namespace

Command calibrateCommand() {
    return {"calibrate", "STUDY OUT",
            {2},         Text::tr("Write the study with its building fitted to the meter under \"calibration\""),
            {},          calibrateBuilding};
}

} // namespace hearthplan::cli
