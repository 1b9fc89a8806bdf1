#include "ui/community/member_edits.h"

#include "study/community/roster.h"

namespace hearthplan::ui {

Record withMembers(const Study& study, const std::set<int>& households, bool areMembers) {
    Record changed = study;
    Names names;
    for (const Candidate& candidate : candidatesOf(study)) {
        const bool isConcerned = households.contains(candidate.variant.household);
        if (isConcerned ? areMembers : candidate.isMember)
            names.push_back(candidate.name);
        if (isConcerned)
            changed = withMemberSetting(std::move(changed), {{"household", candidate.name}}, "member", std::nullopt);
    }
    Record community = changed.part("community");
    community.set("households", names);
    changed.setParts("community", {community});
    return changed;
}

Record withMemberSetting(Record study, const Record& member, const std::string& key,
                         const std::optional<Value>& value) {
    Record community = study.part("community");
    std::vector<Record> members(community.parts("members").begin(), community.parts("members").end());
    const auto& id = *member.values().begin();
    auto own = std::ranges::find_if(
        members, [&id](const Record& other) { return other.find(id.first) && *other.find(id.first) == id.second; });
    if (own == members.end())
        own = members.insert(own, member);
    own->set(key, value);
    if (*own == member)
        members.erase(own);
    community.setParts("members", std::move(members));
    study.setParts("community", {community});
    return study;
}

} // namespace hearthplan::ui
