#include "model/record.h"

#include "model/digest.h"

#include <algorithm>

namespace hearthplan {

Path operator/(Path path, PathStep step) {
    path.push_back(std::move(step));
    return path;
}

struct Record::Data {
    Values values;
    Parts parts;
};

Record::Record() {
    static const auto empty = std::make_shared<Data>();
    data_ = empty;
}

Record::Record(std::initializer_list<Values::value_type> values) : data_(std::make_shared<Data>(Data{values, {}})) {}

Record::Data& Record::own() {
    if (data_.use_count() > 1)
        data_ = std::make_shared<Data>(*data_);
    return *data_;
}

const Record::Values& Record::values() const {
    return data_->values;
}

const Value* Record::find(std::string_view key) const {
    const auto entry = data_->values.find(key);
    return entry == data_->values.end() ? nullptr : &entry->second;
}

void Record::set(const std::string& key, std::optional<Value> value) {
    if (value)
        own().values.insert_or_assign(key, std::move(*value));
    else if (find(key))
        own().values.erase(key);
}

const Record::Parts& Record::allParts() const {
    return data_->parts;
}

std::span<const Record> Record::parts(std::string_view key) const {
    const auto entry = data_->parts.find(key);
    return entry == data_->parts.end() ? std::span<const Record>() : entry->second;
}

void Record::setParts(const std::string& key, std::vector<Record> parts) {
    if (parts.empty())
        own().parts.erase(key);
    else
        own().parts.insert_or_assign(key, std::move(parts));
}

void Record::addPart(const std::string& key, Record part) {
    own().parts[key].push_back(std::move(part));
}

void Record::removePart(const std::string& key, int index) {
    std::vector<Record> remaining(parts(key).begin(), parts(key).end());
    if (index < std::ssize(remaining))
        remaining.erase(remaining.begin() + index);
    setParts(key, std::move(remaining));
}

Record Record::part(const std::string& key, int index) const {
    const std::span<const Record> list = parts(key);
    return index >= 0 && index < std::ssize(list) ? list[index] : Record();
}

Record Record::at(std::span<const PathStep> path) const {
    return path.empty() ? *this : part(path[0].key, path[0].index).at(path.subspan(1));
}

void Record::replace(std::span<const PathStep> path, Record record) {
    if (path.empty()) {
        *this = std::move(record);
        return;
    }
    std::vector<Record>& list = own().parts[path[0].key];
    if (std::ssize(list) <= path[0].index)
        list.resize(path[0].index + 1);
    list[path[0].index].replace(path.subspan(1), std::move(record));
}

Record Record::over(const Record& assumed) const {
    Record merged = *this;
    for (const auto& [key, value] : assumed.values()) {
        if (!find(key))
            merged.set(key, value);
    }
    for (const auto& [key, list] : assumed.allParts()) {
        for (int index = 0; index < std::ssize(list); ++index)
            merged.replace(Path{{key, index}}, part(key, index).over(list[index]));
    }
    return merged;
}

std::uint64_t Record::digestWithout(std::string_view ignoredKey) const {
    Digest digest;
    for (const auto& [key, value] : data_->values) {
        if (key == ignoredKey)
            continue;
        digest.add(key);
        if (const auto* flag = std::get_if<bool>(&value))
            digest.addBits(*flag ? 1 : 0);
        else if (const auto* number = std::get_if<double>(&value))
            digest.add(*number);
        else if (const auto* words = std::get_if<std::string>(&value))
            digest.add(*words);
        else if (const auto* names = std::get_if<Names>(&value))
            std::ranges::for_each(*names, [&](const std::string& name) { digest.add(name); });
        else if (const auto* footprint = std::get_if<Footprint>(&value))
            digest.addBits(footprint->digest());
        else if (const auto* lines = std::get_if<Lines>(&value))
            digest.addBits(lines->digest());
        else
            digest.addBits(std::get<Series>(value).digest());
    }
    for (const auto& [key, list] : data_->parts) {
        for (const Record& part : list)
            digest.add(key).addBits(part.digest());
    }
    return digest.value();
}

bool Record::operator==(const Record& other) const {
    return sharesDataWith(other) || (data_->values == other.data_->values && data_->parts == other.data_->parts);
}

} // namespace hearthplan
