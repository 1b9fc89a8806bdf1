#include "household/profiles/diary.h"

#include <algorithm>

namespace hearthplan::profiles {
namespace {

/// Draws a household's habits once, then its days one by one.
class Diarist {
public:
    explicit Diarist(const Residents& residents)
        : random_(randomFor(residents, Stream::Diary)), occupancy_(residents.occupancy),
          leavingHour_(random_.integer(7, 8)), hoursAtWork_(random_.integer(8, 10)), officeDay_(random_.integer(0, 4)),
          commuteKm_(random_.uniform(15, 50)) {}

    void writeDay(int day, int weekday, std::vector<Outing>& diary) {
        const std::size_t earlier = diary.size();
        const bool weekend = weekday >= 5;
        if (weekend && random_.chance(0.06))
            diary.push_back(longTrip());
        else if (goesToWork(weekday))
            diary.push_back(commute());
        else if (random_.chance(weekend ? 0.7 : 0.6))
            diary.push_back(errand(random_.integer(9, 15), weekend ? 4 : 2));

        const int freeFrom = diary.size() > earlier ? diary.back().endHour + 1 : 0;
        if (freeFrom <= 20 && random_.chance(weekday == 4 || weekday == 5 ? 0.3 : 0.15))
            diary.push_back(errand(std::max(freeFrom, random_.integer(18, 20)), 3));

        for (std::size_t i = earlier; i < diary.size(); ++i) {
            diary[i].firstHour += 24 * day;
            diary[i].endHour += 24 * day;
            diary[i].leavesHomeEmpty = diary[i].leavesHomeEmpty && occupancy_ != Occupancy::AlwaysHome;
        }
    }

private:
    bool goesToWork(int weekday) {
        constexpr double leaveAndIllness = 0.14;
        const bool due = (occupancy_ == Occupancy::Commuting && weekday < 5) ||
                         (occupancy_ == Occupancy::WorkingFromHome && weekday == officeDay_);
        return due && !random_.chance(leaveAndIllness);
    }

    int slip() { return random_.chance(0.3) ? 2 * random_.integer(0, 1) - 1 : 0; }

    Outing commute() {
        const int first = leavingHour_ + slip();
        return {first, first + hoursAtWork_ + slip(), commuteKm_, false, true};
    }

    Outing errand(int first, int mostHours) {
        const int hours = random_.integer(1, mostHours);
        return {first, first + hours, hours * random_.uniform(4, 12), false, random_.chance(0.6)};
    }

    Outing longTrip() {
        return {random_.integer(8, 10), random_.integer(18, 22), random_.uniform(120, 250), true, true};
    }

    Random random_;
    Occupancy occupancy_;
    int leavingHour_;
    int hoursAtWork_;
    int officeDay_;
    double commuteKm_;
};

} // namespace

std::vector<Outing> diaryOf(const Residents& residents, int year) {
    const TimeAxis axis{year, 60};
    Diarist diarist(residents);
    std::vector<Outing> diary;
    diary.reserve(axis.dayCount());
    for (int day = 0, days = axis.dayCount(), newYear = axis.weekdayOfDay(0); day < days; ++day)
        diarist.writeDay(day, (newYear + day) % 7, diary);
    return diary;
}

} // namespace hearthplan::profiles
