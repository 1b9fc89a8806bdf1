#include "stock/initial_stock.h"

#include "stock/sampling.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::stock {
namespace {

enum Stream : std::uint64_t { Ages = 1, Homes, Demolition, Building };

constexpr int firstRetrofitYear = 1990;
constexpr int firstYearOfUsualRetrofits = 2009;
constexpr int firstYearOfNewHomes = 2005;

/// How many of today's buildings are of that year, in proportion. An assumption, after German censuses.
double builtIn(int year) {
    constexpr std::array<std::pair<int, double>, 7> untilYear{
        {{1918, 0.22}, {1948, 0.38}, {1978, 1.25}, {1990, 1.1}, {2000, 1.25}, {2010, 0.8}, {never, 0.55}}};
    return std::ranges::find_if(untilYear, [&](const auto& span) { return year <= span.first; })->second;
}

int drawYear(int oldest, int newest, Random& random) {
    for (;;) {
        if (const int year = random.integer(oldest, newest); random.chance(builtIn(year) / 1.25))
            return year;
    }
}

double protectedShare(const Home& home) {
    return home.yearBuilt < 1950 ? (home.isHouse ? 0.1 : 0.2) : home.yearBuilt <= 1994 ? 0.05 : 0;
}

/// In full retrofits, of those that are not protected. An assumption.
double retrofittedShare(int yearBuilt) {
    return yearBuilt <= 1978 ? 0.35 : yearBuilt <= 1994 ? 0.12 : 0;
}

class TownDrawer {
public:
    TownDrawer(const MunicipalSettings& settings, const std::string& country)
        : settings_(settings), country_(country) {}

    void add(const Survey& survey) {
        Random random(settings_.seed, Homes + 16 * town_.homes.size());
        Home home{survey.district,
                  std::min(settings_.firstYear,
                           survey.yearBuilt ? *survey.yearBuilt : drawYear(1860, settings_.firstYear - 1, random))};
        home.isHouse = isHouse(survey.sizeClass);
        home.isProtected = !survey.isRetrofitted && random.chance(protectedShare(home));
        home.yearOfEnvelope = home.yearBuilt;
        const Archetype& archetype = archetypeOf(survey.sizeClass, home.yearBuilt);
        Fabric fabric{&archetype, survey.body ? *survey.body : variedBody(archetype, random),
                      archetype.in(Retrofit::AsBuilt), survey.household};
        if (survey.isRetrofitted ||
            (!survey.construction && !home.isProtected && random.chance(retrofittedShare(home.yearBuilt))))
            retrofit(home, fabric, survey.sizeClass, random);
        fabric.construction = survey.construction.value_or(fabric.construction);

        home.heater = survey.heater ? *survey.heater : drawHeater(home, random);
        constexpr int oldestHeaterYears = 34;
        home.yearOfHeater = std::max(home.yearBuilt, settings_.firstYear - random.integer(0, oldestHeaterYears));
        home.hasRecovery = home.yearBuilt >= 2010 && random.chance(0.3);
        home.likesSolar = random.chance(settings_.stock.solarShare);
        town_.homes.push_back(home);
        town_.fabrics.push_back(fabric);
        town_.districtCount = std::max(town_.districtCount, survey.district + 1);
    }

    Town finish() {
        const auto today = static_cast<double>(town_.homes.size());
        std::vector<double> frailty;
        std::vector<int> recent;
        for (const Home& home : town_.homes) {
            if (home.yearBuilt >= 2000)
                recent.push_back(static_cast<int>(frailty.size()));
            frailty.push_back(home.isProtected ? 0 : ageWeight(settings_.firstYear - home.yearOfEnvelope));
        }
        Random demolition(settings_.seed, Demolition);
        Random building(settings_.seed, Building);
        for (int year = settings_.firstYear + 1; year <= settings_.lastYear; ++year) {
            for (const int index : drawDistinct(frailty, settings_.stock.demolitionShare * today, demolition))
                town_.homes[index].yearGone = year;
            for (auto count = static_cast<int>(settings_.stock.newShare * today + building.uniform()); count > 0;
                 --count)
                addCopy(recent.empty() ? building.integer(0, static_cast<int>(today) - 1)
                                       : recent[building.integer(0, static_cast<int>(recent.size()) - 1)],
                        year);
        }
        return std::move(town_);
    }

private:
    const Archetype& archetypeOf(SizeClass sizeClass, int year) {
        const Archetype*& known = archetypes_[{sizeClass, year}];
        return *(known ? known : known = &housingOf(country_, sizeClass, year));
    }

    static EnvelopeAreas variedBody(const Archetype& archetype, Random& random) {
        // Walls grow with the root of the ground floor.
        const double scale = random.uniform(0.7, 1.3);
        EnvelopeAreas body = typicalBodyOf(archetype);
        for (double* area : {&body.floorAreaM2, &body.volumeM3, &body.roofM2, &body.groundM2})
            *area *= scale;
        for (const auto face : Faces<double>::all())
            body.outdoorWallM2.*face *= std::sqrt(scale);
        return body;
    }

    /// Eq. 2. Early retrofits reached the standard of that year's new buildings.
    void retrofit(Home& home, Fabric& fabric, SizeClass sizeClass, Random& random) {
        std::vector<double> weights;
        for (int year = firstRetrofitYear; year <= settings_.firstYear; ++year)
            weights.push_back(ageWeight(year - home.yearBuilt) + (year == settings_.firstYear ? 1e-9 : 0));
        home.yearOfEnvelope = firstRetrofitYear + pick(weights, random.uniform());
        fabric.construction = fabric.archetype->in(Retrofit::Usual);
        if (home.yearOfEnvelope >= firstYearOfUsualRetrofits)
            return;
        const Construction& standard = archetypeOf(sizeClass, home.yearOfEnvelope).in(Retrofit::AsBuilt);
        for (const auto element : {&Construction::uWallWM2K, &Construction::uRoofWM2K, &Construction::uFloorWM2K,
                                   &Construction::uWindowWM2K})
            fabric.construction.*element =
                std::min(fabric.archetype->in(Retrofit::AsBuilt).*element, standard.*element);
    }

    /// Eqs. 3 and 4.
    Heater drawHeater(const Home& home, Random& random) const {
        if (random.chance(settings_.districts.empty() ? settings_.stock.districtHeatShare
                                                      : settings_.districts[home.district].districtHeatShare))
            return Heater::District;
        const ByHeater& usual = usualHeaters_[(home.isHouse ? 0 : 2) + (home.yearBuilt >= firstYearOfNewHomes ? 1 : 0)];
        return static_cast<Heater>(
            pick(settings_.heatersToday.empty() ? usual : settings_.heatersToday.front().all(), random.uniform()));
    }

    void addCopy(int original, int year) {
        const Home& model = town_.homes[original];
        const Home home{.district = model.district,
                        .yearBuilt = year,
                        .yearOfEnvelope = year,
                        .yearOfHeater = year,
                        .isHouse = model.isHouse,
                        .likesSolar = model.likesSolar};
        const Archetype& newest = archetypeOf(town_.fabrics[original].archetype->sizeClass, year);
        const Fabric fabric{&newest, town_.fabrics[original].body, newest.in(Retrofit::AsBuilt)};
        town_.homes.push_back(home);
        town_.fabrics.push_back(fabric);
    }

    const MunicipalSettings& settings_;
    const std::string& country_;
    std::array<ByHeater, 4> usualHeaters_{heaterRow("old_house"), heaterRow("new_house"), heaterRow("old_block"),
                                          heaterRow("new_block")};
    std::map<std::pair<SizeClass, int>, const Archetype*> archetypes_;
    Town town_;
};

} // namespace

std::vector<Survey> surveysOfCounts(const MunicipalSettings& settings) {
    std::vector<Survey> surveys;
    for (int index = 0; index < std::ssize(settings.districts); ++index) {
        const CountedDistrict& district = settings.districts[index];
        Random random(settings.seed, Ages + 16 * index);
        for (int size = 0; const int count :
                           {district.singleFamily, district.terraced, district.multiFamily, district.apartmentBlocks}) {
            for (int building = 0; building < count; ++building)
                surveys.push_back(
                    {index, static_cast<SizeClass>(size), drawYear(district.oldestYear, district.newestYear, random)});
            ++size;
        }
    }
    return surveys;
}

Town drawTown(std::span<const Survey> surveys, const MunicipalSettings& settings, const std::string& country) {
    TownDrawer drawer(settings, country);
    for (const Survey& survey : surveys)
        drawer.add(survey);
    return drawer.finish();
}

} // namespace hearthplan::stock
