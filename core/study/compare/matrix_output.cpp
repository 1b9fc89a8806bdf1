#include "study/compare/matrix_output.h"

#include "study/compare/appraisal_output.h"
#include "study/compare/matrix_effects.h"
#include "study/compare/pathway.h"

namespace hearthplan {
namespace {

void writeOptions(JsonWriter& json, const Matrix& matrix, int combination) {
    json.key("options").beginList();
    for (int index = 0; index < matrix.semsComponent(); ++index)
        json.text(matrix.components()[index].options[matrix.optionIn(combination, index)].name);
    json.endList();
}

void writeMove(JsonWriter& json, const Matrix& matrix, const Matrix::Move& move) {
    const Matrix::Component& component = matrix.components()[move.component];
    const auto name = [&](int option) {
        return move.component < matrix.semsComponent() ? component.options[option].name
               : option == 0                           ? "without"
                                                       : "with";
    };
    json.key("component").text(component.name).key("from").text(name(move.from)).key("to").text(name(move.to));
}

void writeEffects(JsonWriter& json, const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    json.key("components").beginList();
    for (int index = 0; index < matrix.semsComponent(); ++index) {
        const Matrix::Component& component = matrix.components()[index];
        json.beginObject().key("name").text(component.name).key("options").beginList();
        for (int option = 0; option < std::ssize(component.options); ++option) {
            json.beginObject().key("name").text(component.options[option].name);
            for (const bool withSems : {false, true}) {
                json.key(withSems ? "sems" : "simulation").beginObject();
                json.key("mean_cost").figure(spreadOf(results, index, option, withSems, &Outcome::cost).mean);
                json.key("mean_grid_import_kwh")
                    .figure(spreadOf(results, index, option, withSems, &Outcome::gridImportKwh).mean)
                    .endObject();
            }
            json.endObject();
        }
        json.endList().endObject();
    }
    json.endList();
}

void writeChanges(JsonWriter& json, const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    json.key("changes").beginList();
    for (const Matrix::Move& move : matrix.moves()) {
        writeMove(json.beginObject(), matrix, move);
        std::vector<double> savings;
        std::ranges::transform(rankedSavings(results, move), std::back_inserter(savings), &HeldSaving::saving);
        json.key("ranked_savings").figures(savings).key("interactions").beginList();
        for (const Matrix::Move& other : matrix.moves()) {
            if (other.component != move.component && other.from == 0) {
                writeMove(json.beginObject(), matrix, other);
                json.key("extra_saving").figure(interactionOf(results, move, other)).endObject();
            }
        }
        json.endList().endObject();
    }
    json.endList();
}

void writeSteps(JsonWriter& json, const MatrixResults& results, const std::vector<PathwayStep>& steps,
                bool ofAbatement) {
    json.beginList();
    for (const PathwayStep& step : steps) {
        const Appraisal& after = results.appraisals[step.after];
        writeMove(json.beginObject(), results.matrix, step.move);
        json.key("cost")
            .figure(after.year.cost)
            .key("saving")
            .figure(results.appraisals[step.before].year.cost - after.year.cost);
        json.key("annual_cost").figure(after.annualCost).key("co2_kg").figure(after.year.co2Kg);
        if (ofAbatement)
            json.key("co2_saving_t")
                .figure(co2SavingT(results, step))
                .key("cost_per_t")
                .figure(abatementCostPerT(results, step));
        json.endObject();
    }
    json.endList();
}

} // namespace

void writeCombination(JsonWriter& json, const Matrix& matrix, int combination) {
    writeOptions(json, matrix, combination);
    json.key("with_sems").flag(matrix.optionIn(combination, matrix.semsComponent()) == 1);
}

void writeMatrix(JsonWriter& json, const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    writeEffects(json, results);
    json.key("combinations").beginList();
    for (int combination = 0; combination < matrix.combinationCount(); combination += 2) {
        writeOptions(json.beginObject().key("name").text(matrix.describe(combination).english()), matrix, combination);
        writeAppraisal(json.key("simulation").beginObject(), results.appraisals[combination]);
        writeAppraisal(json.endObject().key("sems").beginObject(), results.appraisals[combination + 1]);
        json.endObject().endObject();
    }
    json.endList();
    writeChanges(json, results);
    writeSteps(json.key("pathway_by_operating_cost"), results, pathwayOf(results, PathwayOrder::OperatingCost), false);
    writeSteps(json.key("pathway_by_full_cost"), results, pathwayOf(results, PathwayOrder::FullCost), false);
    writeSteps(json.key("abatement"), results, abatementOf(results), true);
}

} // namespace hearthplan
