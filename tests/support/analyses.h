#pragma once

#include "io/study_json.h"
#include "study/analysis.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace hearthplan::test {

/// JSON with single quotes, which are easier to read in C++.
inline Study studyOf(QString json) {
    return parseStudy(json.replace(u'\'', u'"'));
}

/// An analysis as another program sees it, with the number of years that had to be computed.
struct AnalysisRun {
    Presentation view;
    QJsonValue json;
    int computedCount = 0;

    AnalysisRun(const char* key, const Study& study, ResultCache& cache) {
        const AnalysisResult result =
            analysisNamed(key).run(study, cache, {.onProgress = [this](int done, int) { computedCount = done; }});
        view = result.presentation;
        json = QJsonDocument::fromJson(result.json).object();
    }

    /// "scenarios/0/cost". Throws unless there is a number.
    [[nodiscard]] double number(const QString& path) const {
        if (!at(path).isDouble())
            throw std::runtime_error("no number at " + path.toStdString());
        return at(path).toDouble();
    }
    [[nodiscard]] QJsonValue at(const QString& path) const {
        QJsonValue value = json;
        for (const QString& step : path.split(u'/'))
            value = value.isArray() ? value[step.toInt()] : value[step];
        return value;
    }
};

} // namespace hearthplan::test
