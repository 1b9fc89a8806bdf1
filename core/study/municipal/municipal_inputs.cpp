#include "study/municipal/municipal_inputs.h"

#include "climate/wind_power.h"
#include "geo/local_frame.h"
#include "hub/yields.h"
#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/input_error.h"
#include "model/k_means.h"
#include "study/hub/homes_on_map.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

constexpr double mostHomes = 300'000;
constexpr double pvKwPerRoofM2 = 0.07;
constexpr int usualPvAgeYears = 5;

/// Neighbourhoods of a few hundred homes, for the nearness to district heat and the peaks.
std::vector<stock::Survey> surveysOfMap(const Study& study, const StockSettings& settings, const RunOptions& options) {
    const std::vector<HomeOnMap> homes = homesOnMap(study, options);
    std::vector<std::vector<double>> places;
    for (const HomeOnMap& home : homes) {
        const Point point = LocalFrame(centreOf(study.footprint(homes.front().household).outline()))
                                .toMetres(centreOf(study.footprint(home.household).outline()));
        places.push_back({point.x, point.y});
    }
    const std::vector<int> districts = kMeans(places, std::clamp(static_cast<int>(homes.size()) / 150, 1, 12));
    std::vector<stock::Survey> surveys;
    for (std::size_t index = 0; index < homes.size() && static_cast<double>(surveys.size()) <= mostHomes; ++index) {
        const HomeOnMap& home = homes[index];
        const Record entered = study.record().part("households", home.household);
        stock::Survey survey{districts[index], home.sizeClass, home.yearBuilt, home.body, {}, home.isRetrofitted, {},
                             home.household};
        if (home.isConstructionEntered)
            survey.construction = home.construction;
        const bool isPlainGas = entered.part("heating") == Record{{"type", std::string("gas_boiler")}};
        if (const std::string type = wordsIn(entered.part("heating"), "type", "");
            !type.empty() && !(isPlainGas && settings.drawsPlainGasBoilers)) {
            const auto known = std::find(heaterKeys.begin(), heaterKeys.end(), type) - heaterKeys.begin();
            survey.heater = known < heaterCount ? static_cast<Heater>(known) : Heater::Oil;
        }
        surveys.insert(surveys.end(),
                       static_cast<std::size_t>(
                           std::clamp(std::round(householdWeight(study, home.household)), 1.0, mostHomes + 1)),
                       survey);
    }
    return surveys;
}

double pvOnMapKw(const Study& study) {
    double kw = 0;
    for (int index = 0; index < householdCount(study); ++index) {
        if (study.record().part("households", index).parts("pv").empty())
            continue;
        for (const Household household = study.household(index); const PvArray& array : household.pv)
            kw += householdWeight(study, index) * array.peakKw;
    }
    return kw;
}

std::uint64_t digestOfStock(const Study& study, const MunicipalSettings& settings) {
    const Record& record = study;
    const Record pathway = record.part("pathway");
    Digest digest;
    digest.add("stock")
        .addBits(siteDigest(study))
        .add(study.country())
        .addBits(record.part("costs").digest())
        .addBits(record.part("economics").digest());
    for (const int number :
         {settings.firstYear, settings.lastYear, settings.periodYears, settings.seed, settings.representativeCount})
        digest.addBits(number);
    for (const char* key : {"districts", "stock", "heating_today"}) {
        for (const Record& part : pathway.parts(key))
            digest.add(key).addBits(part.digest());
    }
    for (const Record& technology : record.parts("technologies"))
        digest.addBits(technology.digest());
    for (int index = 0; settings.districts.empty() && index < householdCount(study); ++index)
        digest.addBits(study.digest(index)).add(householdWeight(study, index));
    return digest.value();
}

} // namespace

MunicipalSettings municipalityOf(const Record& study) {
    return municipalTable().read(sectionInCurrency(study, "pathway"));
}

TownInputs townOf(FigureWork& work) {
    const Study& study = work.study();
    const MunicipalSettings settings = municipalityOf(study);
    double counted = 0;
    for (const CountedDistrict& district : settings.districts)
        counted += district.singleFamily + district.terraced + district.multiFamily + district.apartmentBlocks;
    const std::vector<stock::Survey> surveys = counted > mostHomes ? std::vector<stock::Survey>()
                                               : settings.districts.empty()
                                                   ? surveysOfMap(study, settings.stock, work.options())
                                                   : stock::surveysOfCounts(settings);
    if (counted > mostHomes || static_cast<double>(surveys.size()) > mostHomes)
        throw InputError("", Text::verbatim("pathway"),
                         Text::tr("has more than the %1 buildings that can be followed").arg(mostHomes));
    if (surveys.empty())
        throw InputError("", Text::verbatim("pathway"),
                         Text::tr("has no homes: it needs residential buildings on the map, or districts with counts"));

    const auto conditions = hourlyConditionsOf(study, work.cache());
    stock::Surroundings around{{conditions->axis(), conditions->outdoorC(), conditions->irradiance()},
                               conditions->irradianceWm2(hub::sunniestOrientation(*conditions)),
                               study.designOutdoorC(),
                               economicsTable().read(study.record().part("economics")).discountRate,
                               perEuroOf(study),
                               {},
                               plantTypesOf(study)};
    for (int year = settings.firstYear; year <= settings.lastYear; ++year) {
        Record then;
        then.addPart("costs", Record{{"year", std::min(2050.0, 1.0 * year)}}.over(study.record().part("costs")));
        around.costs.push_back(costsOf(then));
    }
    TownInputs town{{stock::drawTown(surveys, settings, study.country()), settings, std::move(around)},
                    {},
                    digestOfStock(study, settings)};
    for (int district = 0; district < town.stock.town.districtCount; ++district) {
        const bool isNamed = !settings.districts.empty() && !settings.districts[district].name.empty();
        town.districtNames.push_back(isNamed ? Text::verbatim(settings.districts[district].name)
                                             : Text::tr("District %1").arg(district + 1));
    }
    return town;
}

municipal::Frame frameOf(FigureWork& work, const stock::Stock& stock) {
    const auto conditions = hourlyConditionsOf(work.study(), work.cache());
    municipal::Frame frame{.settings = stock.settings,
                           .discountRate = stock.surroundings.discountRate,
                           .perEuro = stock.surroundings.perEuro,
                           .outdoorC = conditions->outdoorC(),
                           .collectorWm2 = stock.surroundings.collectorWm2,
                           .rooftopYield = hub::rooftopPvYield(*conditions),
                           .fieldYield = hub::fieldPvYield(*conditions),
                           .windYield =
                               windYield(hubWindMs(conditions->windMs(), stock.settings.potentials.hubWindMs))};
    double roofM2 = 0;
    for (std::size_t home = 0; home < stock.town.homes.size(); ++home)
        roofM2 += stock.town.homes[home].standsIn(stock.settings.firstYear) ? stock.town.fabrics[home].body.roofM2 : 0;
    const double inhabitants = stock.inhabitants();
    Potentials& potentials = frame.settings.potentials;
    potentials.rooftopKw = potentials.rooftopKw.value_or(pvKwPerRoofM2 * roofM2);
    potentials.woodMwh = potentials.woodMwh.value_or(0.4 * inhabitants);
    potentials.wasteMwh = potentials.wasteMwh.value_or(0.5 * inhabitants);
    potentials.biogasMwh = potentials.biogasMwh.value_or(0.15 * inhabitants);
    if (const double kw = stock.settings.districts.empty() ? pvOnMapKw(work.study()) : 0; kw > 0)
        frame.settings.existing.push_back({"rooftop_pv", kw, stock.settings.firstYear - usualPvAgeYears});
    for (const int year : frame.settings.periods()) {
        frame.technologies.push_back(plantTypesOf(work.study(), year));
        frame.otherDemands.push_back(
            municipal::otherDemandsIn(year, frame.settings, inhabitants, frame.outdoorC, conditions->axis()));
    }
    frame.mostSoldMw =
        (*potentials.rooftopKw + potentials.windKw + 1000 * potentials.fieldHa + 0.5 * inhabitants) / 1000;
    frame.priceShape = municipal::priceShapeOf(frame, conditions->axis());
    return frame;
}

} // namespace hearthplan
