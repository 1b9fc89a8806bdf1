#pragma once

#include "model/field.h"

#include <type_traits>

namespace hearthplan {

/// A component whose fields are bound to the members of a plain struct, which is what the engines take.
template <class T>
class FieldTable : public Component {
public:
    /// The member's type decides the kind of field. An enumeration takes the position of the choice.
    template <class Member, class Owner>
    Field& add(Member Owner::*member, const char* key, const Text& label, const char* unit, Range range,
               const Text& help) {
        readers_.push_back([member, index = fields.size()](const Component& table, const Record& record, T& target) {
            if (const std::optional<Value> value = table.fields[index].valueIn(record))
                assign(target.*member, *value, table.fields[index]);
        });
        if constexpr (std::is_same_v<Member, double>)
            numbers_.emplace_back(key, member);
        return fields.emplace_back(Field{key, label, unit, range, help, kindOf<Member>()});
    }

    template <class Member, class Owner>
    Field& add(Member Owner::*member, const char* key, const Text& label, const Text& help) {
        return add(member, key, label, "", {}, help);
    }

    /// `table` must outlive this one.
    template <class Member, class Inner>
    Part& addPart(Member T::*member, const char* key, const Text& label, Presence presence,
                  const FieldTable<Inner>& table, const Text& help = {}) {
        readers_.push_back([=, &table](const Component&, const Record& record, T& target) {
            if constexpr (std::is_same_v<Member, Inner>) {
                if (presence == Presence::Always || !record.parts(key).empty())
                    target.*member = table.read(record.part(key));
            } else {
                for (const Record& part : record.parts(key))
                    (target.*member).push_back(table.read(part));
            }
        });
        return parts.emplace_back(Part{key, label, presence, &table, help});
    }

    /// `breach` says what is wrong, or nothing. It sees the fields and parts added so far.
    void addRule(std::vector<std::string> keys, std::function<Text(const T&)> breach) {
        rules.push_back({std::move(keys), [readers = readers_, breach = std::move(breach)](const Component& table,
                                                                                           const Record& record) {
                             return breach(readWith(readers, table, record));
                         }});
    }

    /// The record must have passed validation.
    [[nodiscard]] T read(const Record& record) const { return readWith(readers_, *this, record); }

    /// The plain numbers of `source`, as entries.
    [[nodiscard]] Record numbersOf(const T& source) const {
        Record record;
        for (const auto& [key, member] : numbers_)
            record.set(key, source.*member);
        return record;
    }

private:
    using Reader = std::function<void(const Component&, const Record&, T&)>;

    static T readWith(const std::vector<Reader>& readers, const Component& table, const Record& record) {
        T target{};
        for (const Reader& reader : readers)
            reader(table, record, target);
        return target;
    }

    template <class Member>
    static constexpr FieldKind kindOf() {
        if constexpr (std::is_same_v<Member, bool>)
            return FieldKind::Flag;
        else if constexpr (std::is_same_v<Member, int>)
            return FieldKind::Integer;
        else if constexpr (std::is_same_v<Member, Footprint>)
            return FieldKind::Corners;
        else if constexpr (std::is_same_v<Member, Lines>)
            return FieldKind::Streets;
        else if constexpr (std::is_same_v<Member, std::string>)
            return FieldKind::Words;
        else if constexpr (std::is_same_v<Member, Names> || std::is_same_v<Member, std::optional<Names>>)
            return FieldKind::NameList;
        else if constexpr (std::is_same_v<Member, Series> || std::is_same_v<Member, std::optional<Series>>)
            return FieldKind::Level;
        else
            return FieldKind::Number;
    }

    template <class Member>
    static void assign(Member& member, const Value& value, const Field& field) {
        if constexpr (std::is_enum_v<Member>)
            member = static_cast<Member>(field.choiceIndex(value));
        else if constexpr (std::is_same_v<Member, int>)
            member = static_cast<int>(std::get<double>(value));
        else if constexpr (requires { member.has_value(); })
            member = std::get<typename Member::value_type>(value);
        else
            member = std::get<Member>(value);
    }

    std::vector<Reader> readers_;
    std::vector<std::pair<std::string, double T::*>> numbers_;
};

} // namespace hearthplan
