#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hearthplan {

/// A table that ships with the product: comma-separated cells without quoting, under a line of column names. Lines
/// that start with `#` are comments. A fault in one is ours and not the user's, so it throws `std::logic_error`.
class Catalogue {
public:
    /// `csv` must outlive the catalogue, as embedded files do. `name` is for messages.
    Catalogue(std::string name, std::string_view csv);

    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    /// The first row that has `value` in `column`.
    [[nodiscard]] int rowWhere(std::string_view column, std::string_view value) const;

    [[nodiscard]] std::string_view text(int row, std::string_view column) const;
    [[nodiscard]] double number(int row, std::string_view column) const;
    /// A cell that holds exactly `count` numbers, separated by spaces.
    [[nodiscard]] std::vector<double> numbers(int row, std::string_view column, int count) const;
    /// Of a cell that holds one number, or four for 2020, 2030, 2040 and 2050. Other years lie between, or at the ends.
    [[nodiscard]] double numberIn(double year, int row, std::string_view column) const;

private:
    struct Row {
        int line = 0;
        std::vector<std::string_view> cells;
    };

    [[nodiscard]] double parse(std::string_view digits, int row, std::string_view column) const;
    [[noreturn]] void fail(int line, const std::string& cause) const;

    std::string name_;
    Row header_;
    std::vector<Row> rows_;
};

} // namespace hearthplan
