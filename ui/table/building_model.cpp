#include "ui/table/building_model.h"

#include "study/archetype_choices.h"
#include "study/result_cache.h"
#include "study/wording.h"
#include "ui/document.h"

#include <QApplication>
#include <QCollator>
#include <QFont>
#include <QPalette>

#include <cmath>
#include <numeric>

namespace hearthplan::ui {
namespace {

std::vector<std::string> usualColumns(bool hasMap) {
    if (!hasMap) {
        return {"name",      "heating.type",      "simulation.cost",
                "sems.cost", "simulation.co2_kg", "simulation.hours_too_cold"};
    }
    return {"name",
            "construction.use",
            "construction.year_built",
            "geometry.storeys",
            "building.floor_area_m2",
            "simulation.space_heating_kwh_m2",
            "construction.archetype",
            "construction.retrofit",
            "heating.type",
            "pv.peak_kw",
            "battery.capacity_kwh",
            "design_heat_load_kw",
            "simulation.cost",
            "sems.saving",
            "simulation.co2_kg",
            "simulation.hours_too_cold"};
}

} // namespace

BuildingModel::BuildingModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), all_(buildingColumns(currencyOf(study_))),
      shown_(usualColumns(false)) {}

bool BuildingModel::shows(const std::string& key) const {
    return std::ranges::count(shown_, key) > 0;
}

void BuildingModel::setShown(const std::string& key, bool shown) {
    beginResetModel();
    std::erase(shown_, key);
    if (shown)
        shown_.push_back(key);
    endResetModel();
}

void BuildingModel::refresh() {
    const Study& study = document_.study();
    const bool changesKind = study.hasMap() != study_.hasMap();
    const bool changesShape =
        changesKind || householdCount(study) != householdCount(study_) || currencyOf(study) != currencyOf(study_);
    if (changesShape) {
        beginResetModel();
        all_ = buildingColumns(currencyOf(study));
        if (changesKind)
            shown_ = usualColumns(study.hasMap());
        order_.resize(householdCount(study));
        std::iota(order_.begin(), order_.end(), 0);
    }
    study_ = study;
    rows_.clear();
    if (changesShape)
        endResetModel();
    else if (!order_.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

const BuildingRow& BuildingModel::rowOf(int household) const {
    if (!rows_.contains(household))
        rows_.insert(household, new BuildingRow(study_, household, document_.cache()->find(study_.digest(household))));
    return *rows_[household];
}

std::vector<Cell> BuildingModel::cellsOf(const BuildingColumn& column) {
    const bool isKept = !column.isResult && column.key != "name";
    if (isKept && std::exchange(keptKey_, column.key) != column.key)
        keptCells_.clear();
    keptCells_.resize(order_.size());
    std::vector<Cell> cells(order_.size());
    for (int household = 0; household < std::ssize(cells); ++household) {
        const std::uint64_t digest = study_.digest(household);
        const bool isKnown = isKept && keptCells_[household].first == digest;
        cells[household] = isKnown ? keptCells_[household].second
                                   : column.cellOf({study_, household, document_.cache()->find(digest)});
        if (isKept)
            keptCells_[household] = {digest, cells[household]};
    }
    return cells;
}

bool BuildingModel::enter(const std::vector<Entry>& entries, const QString& description) {
    Record study = document_.study();
    std::vector<Problem> problems;
    for (const auto& [cell, text] : entries) {
        const BuildingColumn& target = column(cell.column());
        // A table that went to a spreadsheet and back should not turn all its assumptions into entries.
        if (!target.field || (!text.trimmed().isEmpty() && text.trimmed() == data(cell, Qt::EditRole).toString()))
            continue;
        const int household = householdAt(cell.row());
        Record record = study.part("households", household);
        try {
            target.enter(record,
                         target.key == "construction.archetype" ? archetypeCode(study_, household, text) : text);
            if (!text.trimmed().isEmpty() || !target.isAssumedIn(rowOf(household)) ||
                record.allParts().size() < rowOf(household).entered().allParts().size())
                study.replace(householdPath(household), record);
        } catch (const InputError& error) {
            problems.push_back({householdName(study_, household), Text::verbatim(target.label.toStdString()),
                                error.problems()[0].cause});
        }
    }
    if (problems.empty())
        problems = document_.apply({study, description});
    if (!problems.empty())
        emit refused(explain(InputError(problems)));
    return problems.empty();
}

int BuildingModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int BuildingModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

QVariant BuildingModel::data(const QModelIndex& at, int role) const {
    const BuildingColumn& shown = column(at.column());
    const BuildingRow& row = rowOf(householdAt(at.row()));
    switch (role) {
    case Qt::DisplayRole:
        return formatted(shown.cellOf(row));
    case Qt::EditRole:
        return spreadsheetText(shown.cellOf(row));
    case Qt::TextAlignmentRole:
        return headerData(at.column(), Qt::Horizontal, role);
    case Qt::FontRole: {
        QFont font;
        font.setItalic(shown.isAssumedIn(row));
        return font;
    }
    case Qt::ForegroundRole:
        return QApplication::palette().color(shown.isAssumedIn(row) ? QPalette::PlaceholderText : QPalette::Text);
    default:
        return {};
    }
}

QVariant BuildingModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount())
        return {};
    const BuildingColumn& shown = column(section);
    if (role == Qt::DisplayRole)
        return shown.heading();
    const bool isText = shown.field && shown.field->range.max == shown.field->range.min;
    return role == Qt::TextAlignmentRole
               ? QVariant::fromValue(Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight))
               : QVariant();
}

Qt::ItemFlags BuildingModel::flags(const QModelIndex& at) const {
    return QAbstractTableModel::flags(at) |
           (at.isValid() && column(at.column()).field ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

/// Once, as a spreadsheet does: rows do not jump about as their values change.
void BuildingModel::sort(int position, Qt::SortOrder order) {
    if (position < 0 || position >= columnCount())
        return;
    const std::vector<Cell> cells = cellsOf(column(position));
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    const auto rankOf = [](const Cell& cell) {
        const auto* number = std::get_if<Number>(&cell);
        return !number ? HUGE_VAL : std::isnan(number->value) ? -HUGE_VAL : number->value;
    };
    beginResetModel();
    std::ranges::stable_sort(order_, [&](int first, int second) {
        const Cell& a = cells[order == Qt::AscendingOrder ? first : second];
        const Cell& b = cells[order == Qt::AscendingOrder ? second : first];
        if (std::holds_alternative<QString>(a) && std::holds_alternative<QString>(b))
            return collator.compare(std::get<QString>(a), std::get<QString>(b)) < 0;
        return rankOf(a) < rankOf(b);
    });
    endResetModel();
}

} // namespace hearthplan::ui
