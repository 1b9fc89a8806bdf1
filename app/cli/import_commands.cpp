#include "commands.h"
#include "console.h"

#include "io/buildings/street_file.h"
#include "io/files.h"
#include "io/json_writer.h"
#include "io/series/lay_on_year.h"
#include "io/series/series_source.h"
#include "io/series_axis.h"
#include "io/weather/inspection.h"
#include "store/project.h"
#include "study/district/street_edits.h"
#include "study/edits.h"
#include "study/imports.h"
#include "study/result_cache.h"
#include "study/wording.h"

#include <QFileInfo>

namespace hearthplan::cli {
namespace {

using Words = std::map<std::string, QString>;

constexpr std::array kinds{std::pair("buildings", FileKind::Buildings), std::pair("weather", FileKind::Weather),
                           std::pair("prices", FileKind::Prices), std::pair("meter", FileKind::Meter),
                           std::pair("streets", FileKind::Streets)};

std::vector<OptionSpec> specsOf(FileKind kind, bool forImport) {
    if (kind == FileKind::Buildings)
        return buildingOptionSpecs();
    if (kind == FileKind::Streets) {
        std::vector<OptionSpec> specs = buildingOptionSpecs();
        std::erase_if(specs, [](const OptionSpec& spec) { return spec.name != "layer" && spec.name != "crs"; });
        return specs;
    }
    if (kind == FileKind::Weather)
        return weatherOptionSpecs();
    std::vector<OptionSpec> specs(seriesOptionSpecs().begin(), seriesOptionSpecs().end());
    if (forImport)
        std::ranges::copy(layOptionSpecs(), std::back_inserter(specs));
    return specs;
}

/// Those of all kinds, each with the kinds that take it.
std::vector<Option> readerOptions(std::vector<Option> options, bool forImport) {
    for (const auto& [name, kind] : kinds) {
        for (const OptionSpec& spec : kind == FileKind::Meter ? std::vector<OptionSpec>() : specsOf(kind, forImport)) {
            const Text help = Text::tr("%1: %2").arg(kind == FileKind::Prices ? "prices, meter" : name).arg(spec.help);
            if (const auto same = std::ranges::find(options, spec.name, &Option::name); same != options.end())
                same->help = Text::tr("%1; %2").arg(same->help).arg(help);
            else
                options.push_back({spec.name, spec.placeholder, help});
        }
    }
    return options;
}

/// The file that the command names, read as its kind says.
class Source {
public:
    Source(const Arguments& arguments, const Study& study, bool forImport)
        : study_(study), path_(arguments.operands()[1]) {
        const QString name = arguments.operands()[0];
        const auto* known =
            std::ranges::find_if(kinds, [&](const auto& entry) { return name == QLatin1String(entry.first); });
        if (known == kinds.end())
            throw InputError(
                "", Text::verbatim("KIND"),
                Text::tr("must be buildings, weather, prices, meter or streets, not \"%1\"").arg(name.toStdString()));
        kind = known->second;
        const std::vector<OptionSpec> own = specsOf(kind, forImport);
        for (const Option& option : readerOptions({}, forImport)) {
            if (!arguments.has(option.name))
                continue;
            if (std::ranges::count(own, option.name, &OptionSpec::name) == 0)
                throw InputError("", Text::verbatim("--" + option.name),
                                 Text::tr("does not apply to %1").arg(known->first));
            words[option.name] = arguments.value(option.name);
        }
    }

    [[nodiscard]] BuildingFile buildings() const {
        BuildingOptions options = buildingOptionsFrom(words);
        options.origin = placeOf(study_);
        return readBuildings(path_, options);
    }

    [[nodiscard]] StreetFile streets() const { return readStreets(path_, buildingOptionsFrom(words)); }

    [[nodiscard]] WeatherFile weather(bool standsAtSite) const {
        WeatherOptions options = weatherOptionsFrom(words);
        if (standsAtSite)
            options.studySite = siteOf(study_);
        return readWeather(readFile(path_), path_, options);
    }

    [[nodiscard]] TimeSeries series() const {
        return SeriesSource::fromFile(path_).read(kind == FileKind::Prices ? SeriesKind::Prices : SeriesKind::Meter,
                                                  seriesOptionsFrom(words));
    }

    FileKind kind{};
    Words words;

private:
    const Study& study_;
    QString path_;
};

void warnOfAll(const std::vector<Text>& notes) {
    for (const Text& note : notes)
        warn(note);
}

void writeInspection(JsonWriter& json, const StreetFile& file) {
    json.figures({{"count", static_cast<double>(file.streets.size())}, {"length_m", file.lengthM()}});
}

std::vector<std::pair<Text, Text>> describe(const StreetFile& file) {
    return {{Text::tr("Format"), file.format},
            {Text::tr("Streets"), figureText(static_cast<double>(file.streets.size()))},
            {Text::tr("Length"), Text::tr("%1 m").arg(figureText(file.lengthM()))}};
}

template <class File>
void show(const File& file, bool asJson) {
    if (asJson) {
        JsonWriter json;
        writeInspection(json.beginObject(), file);
        print(json.endObject().finish());
        return;
    }
    for (const auto& [label, value] : describe(file))
        printLine(translated(label).leftJustified(24) + u' ' + translated(value));
}

void inspect(const Arguments& arguments) {
    const Study none{Record()};
    const Source source(arguments, none, false);
    if (source.kind == FileKind::Buildings) {
        show(source.buildings(), arguments.has("json"));
    } else if (source.kind == FileKind::Streets) {
        const StreetFile file = source.streets();
        show(file, arguments.has("json"));
        warnOfAll(file.notes);
    } else if (source.kind == FileKind::Weather) {
        const WeatherFile file = source.weather(false);
        show(file, arguments.has("json"));
        warnOfAll(file.notes);
    } else {
        show(source.series(), arguments.has("json"));
    }
}

int householdFor(const Arguments& arguments, const Study& study) {
    if (!arguments.has("household") && householdCount(study) == 1)
        return 0;
    for (int index = 0; index < householdCount(study); ++index) {
        if (householdName(study, index) == arguments.value("household").toStdString())
            return index;
    }
    throw arguments.refusal("household", Text::tr("the name of a household of the study that --into names"));
}

Record withMeterForSection(const Arguments& arguments, const Study& study, const SharedSeriesData& meter,
                           const LaidSeries& laid) {
    const QString use = arguments.value("for");
    const bool isReadings = use == u"calibration";
    if ((!isReadings && use != u"peak-electricity" && use != u"peak-heat") || arguments.has("member"))
        throw arguments.refusal("for", Text::tr("calibration, peak-electricity or peak-heat, without --member"));
    Record changed = isReadings ? withReadings(study, meter, laid.axis.year, laid.hasFilling())
                                : withMeasuredLoad(study, use.section(u'-', 1).toStdString(), meter);
    if (arguments.has("household")) {
        const Path section{{isReadings ? "calibration" : "peak_shaving"}};
        changed.replace(section, Record{{"household", householdName(study, householdFor(arguments, study))}}.over(
                                     changed.at(section)));
    }
    return changed;
}

Record withSeries(const Arguments& arguments, const Source& source, const Study& study) {
    const TimeSeries series = source.series();
    const LayOptions options = layOptionsFrom(source.words);
    const LaidSeries laid = source.kind == FileKind::Meter && arguments.value("for") == u"calibration"
                                ? layAsReadings(series, timeOf(study), weatherOf(study).utcOffsetH, options.sourceYear)
                                : layOnYear(series, timeOf(study), weatherOf(study).utcOffsetH, options);
    for (const auto& [label, value] : describe(series))
        tell(translated(Text::tr("%1: %2").arg(label).arg(value)));
    warnOfAll(laid.notes);
    const auto data =
        std::make_shared<const SeriesData>(QFileInfo(arguments.operands()[1]).fileName().toStdString(), laid.values);
    if (source.kind == FileKind::Meter && arguments.has("for"))
        return withMeterForSection(arguments, study, data, laid);
    if (source.kind == FileKind::Meter && arguments.has("member"))
        return withMeasuredMember(study, arguments.value("member").toStdString(), data, arguments.has("as-export"));
    if (arguments.has("as-export"))
        throw InputError("", Text::verbatim("--as-export"), Text::tr("goes only with a meter and --member"));
    if (source.kind == FileKind::Meter) {
        tell(translated(
            Text::tr("The meter is taken as the electricity of the appliances; see --for for gas and heat.")));
        return withMeter(study, householdFor(arguments, study), data);
    }
    if (const Text notice = currencyNotice(study, series.currency); !notice.empty())
        warn(notice);
    Record changed = study;
    changed.setParts("tariff", {Record{{"electricity_per_kwh", Series(data)}}.over(changed.part("tariff"))});
    return changed;
}

Record withStreetFile(const Arguments& arguments, const StreetFile& file, const Study& study) {
    warnOfAll(file.notes);
    try {
        const ImportedStreets imported = withImportedStreets(study, file.streets);
        tell(translated(imported.summary));
        return imported.study;
    } catch (const InputError& error) {
        throw error.inFile(shownPath(arguments.operands()[1]));
    }
}

void importFile(const Arguments& arguments) {
    const QString target = checkedTarget(arguments.operands()[2]);
    Project project = arguments.has("into") ? openProject(arguments.value("into")) : Project{Study(Record())};
    const Source source(arguments, project.study, true);
    Record changed;
    if (source.kind == FileKind::Buildings) {
        const BuildingFile file = source.buildings();
        const ImportedStudy imported = withBuildings(project.study, file);
        for (const FeatureRemark& remark : file.rejected)
            warn(Text::tr("%1 is left out: %2").arg(remark.feature).arg(remark.reason));
        warnOfAll(file.notes);
        warnOfAll(imported.notices);
        changed = imported.study;
    } else if (source.kind == FileKind::Streets) {
        changed = withStreetFile(arguments, source.streets(), project.study);
    } else if (source.kind == FileKind::Weather) {
        const WeatherFile file = source.weather(true);
        changed = withWeather(project.study, weatherRecordOf(file));
        warnOfAll(file.notes);
    } else {
        changed = withSeries(arguments, source, project.study);
    }
    project.study = Study(withAxisOfSeries(changed), project.study);
    saveProject(target, {project.study, ResultCache(project.results).resultsOf(project.study)});
}

} // namespace

Command inspectCommand() {
    return {"inspect",
            "KIND FILE",
            {2},
            Text::tr("Show what is understood of buildings, streets, weather, prices or a meter"),
            readerOptions({{"json", "", Text::tr("Print it as JSON")}}, false),
            inspect};
}

Command importCommand() {
    return {"import",
            "KIND FILE OUT",
            {3},
            Text::tr("Bring such a file into a study; takes the options of inspect"),
            readerOptions({{"into", "STUDY", Text::tr("The study to add it to; without it, a new one")},
                           {"household", "NAME", Text::tr("meter: the household whose electricity it is")},
                           {"member", "NAME",
                            Text::tr("meter: or the measured member of the community, which is added if need be")},
                           {"for", "USE", Text::tr("meter: or calibration, peak-electricity or peak-heat")},
                           {"as-export", "", Text::tr("meter: it is what that member feeds in")}},
                          true),
            importFile};
}

} // namespace hearthplan::cli
