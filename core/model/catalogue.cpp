#include "model/catalogue.h"

#include "model/arithmetic.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace hearthplan {
namespace {

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

} // namespace

Catalogue::Catalogue(std::string name, std::string_view csv) : name_(std::move(name)) {
    int lineNumber = 0;
    for (std::string_view line : split(csv, '\n')) {
        ++lineNumber;
        if (line.ends_with('\r'))
            line.remove_suffix(1);
        if (line.empty() || line.starts_with('#'))
            continue;
        Row row{lineNumber, split(line, ',')};
        if (header_.cells.empty())
            header_ = std::move(row);
        else if (row.cells.size() == header_.cells.size())
            rows_.push_back(std::move(row));
        else
            fail(lineNumber, "expected " + std::to_string(header_.cells.size()) + " cells");
    }
}

int Catalogue::rowWhere(std::string_view column, std::string_view value) const {
    for (int row = 0; row < rowCount(); ++row) {
        if (text(row, column) == value)
            return row;
    }
    fail(header_.line, "no row has " + std::string(value) + " in " + std::string(column));
}

std::string_view Catalogue::text(int row, std::string_view column) const {
    const auto found = std::find(header_.cells.begin(), header_.cells.end(), column);
    if (found == header_.cells.end())
        fail(header_.line, "no column " + std::string(column));
    return rows_.at(row).cells[found - header_.cells.begin()];
}

double Catalogue::number(int row, std::string_view column) const {
    return parse(text(row, column), row, column);
}

std::vector<double> Catalogue::numbers(int row, std::string_view column, int count) const {
    std::vector<double> values;
    for (const std::string_view digits : split(text(row, column), ' '))
        values.push_back(parse(digits, row, column));
    if (std::ssize(values) != count)
        fail(rows_[row].line, "expected " + std::to_string(count) + " numbers in " + std::string(column));
    return values;
}

double Catalogue::numberIn(double year, int row, std::string_view column) const {
    if (text(row, column).find(' ') == std::string_view::npos)
        return number(row, column);
    return betweenDecades(numbers(row, column, 4), year);
}

double Catalogue::parse(std::string_view digits, int row, std::string_view column) const {
    double value = 0;
    const char* const end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value))
        fail(rows_[row].line, "\"" + std::string(digits) + "\" in " + std::string(column) + " is not a number");
    return value;
}

void Catalogue::fail(int line, const std::string& cause) const {
    throw std::logic_error(name_ + ", line " + std::to_string(line) + ": " + cause);
}

} // namespace hearthplan
