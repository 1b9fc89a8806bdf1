#include "io/buildings/column_names.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace hearthplan::geodata {
namespace {

constexpr int firstStemRank = 1000;
constexpr int firstVagueRank = 2000;
constexpr int longestShapefileName = 10;

QStringList words(const char* list) {
    QStringList all = QString::fromUtf8(list).split(u' ', Qt::SkipEmptyParts);
    for (QString& word : all)
        word = folded(word);
    return all;
}

/// Each list has the likeliest first.
struct Vocabulary {
    QStringList names;
    QStringList stems; ///< found anywhere in a name
    QStringList vagueNames;
};

const Vocabulary& vocabularyOf(BuildingAttribute attribute) {
    static const std::map<BuildingAttribute, Vocabulary> all{
        {BuildingAttribute::Name,
         {words("name building_name gebäudename bezeichnung nom naam nome nombre namn navn nimi nazwa název label "
                "address adresse anschrift adres adress indirizzo dirección osoite IdAdr building_id gebäude_id egid "
                "identificatie gml_id addr:street"),
          {},
          words("id @id osm_id uid uuid objectid building gebäude objekt nr")}},
        {BuildingAttribute::Use,
         {words("use building_use usage nutzung gebäudenutzung nutzungsart gebäudefunktion gfk gklas funktion function "
                "building_type gebäudetyp gebäudeart usage_1 usage_principal gebruiksdoel gebruiksfunctie uso "
                "destinazione_uso current_use EgenByggnadsKat ändamål anvendelse bygningstype käyttötarkoitus funkcja "
                "use_type1 1st_use building"),
          words("nutzung funktion ändamål gebruiksdoel käyttötarkoitus"),
          words("type typ tipo art category kategorie class subtype nature")}},
        {BuildingAttribute::Storeys,
         {words("storeys building:levels storeysAboveGround floors_ag stories floors levels num_floors n_floors "
                "floor_count nb_floors geschosse vollgeschosse geschosszahl geschossanzahl anzahl_geschosse aog "
                "anzahlDerOberirdischenGeschosse etagen stockwerke gastw nombre_d_etages nb_etages niveaux nb_niveau "
                "bouwlagen aantal_bouwlagen b3_bouwlagen verdiepingen piani numero_piani n_piani plantas num_plantas "
                "pisos EgenAntalPlan våningar antal_våningar etager antal_etager etasjer kerrokset kerrosluku "
                "kerrosten_lukumäärä i_kerrlkm kondygnacje liczba_kondygnacji počet_podlaží podlaží"),
          words("numberoffloors numberofstor storeysabove floorsabove vollgeschoss geschosszahl bouwlagen"),
          {}}},
        {BuildingAttribute::Height,
         {words("height measuredHeight building_height height_ag ridge_height total_height bldg_height höhe "
                "gebäudehöhe firsthöhe objekthöhe hauteur hoogte gebouwhoogte altezza altura höjd byggnadshöjd højde "
                "høyde korkeus wysokość výška 3D_height"),
          words("buildingheight heightaboveground gebäudehöhe"),
          {}}},
        {BuildingAttribute::YearBuilt,
         {words("year_built yearOfConstruction construction_year built build_year year_of_build start_date "
                "building:year construction_date dateOfConstruction baujahr gbauj errichtungsjahr bauperiode "
                "baualtersklasse baualter année_construction année_de_construction date_d_apparition date_app bouwjaar "
                "oorspronkelijk_bouwjaar anno_costruzione anno_di_costruzione año_construcción año_de_construcción "
                "ano_construção EgenNybyggAr byggår nybyggnadsår byggeår opførelsesår rakennusvuosi valmistumisvuosi "
                "c_valmpvm rok_budowy rok_výstavby"),
          words("baujahr bouwjaar yearbuilt builtyear constructionyear yearofconstr annéeconstr byggår opførelsesår"),
          words("year jahr année anno año jaar år vuosi rok age beginning")}},
        {BuildingAttribute::HeatedArea,
         {words("floor_area heated_area heated_floor_area conditioned_area living_area energiebezugsfläche ebf "
                "beheizte_fläche fläche_beheizt wohnfläche nutzfläche EgenAtemp atemp surface_chauffée "
                "surface_habitable shab sre gebruiksoppervlakte woonoppervlakte superficie_riscaldata superficie_utile "
                "superficie_útil opvarmet_areal boligareal bruksareal boarea lämmitetty_ala kerrosala "
                "powierzchnia_użytkowa gross_floor_area total_floor_area gfa bgf bruttogeschossfläche "
                "bruttogrundfläche geschossfläche"),
          words("heatedarea heatedfloorarea wohnfläche energiebezugsfläche"),
          {}}},
        {BuildingAttribute::Dwellings,
         {words("dwellings building:flats flats apartments households housing_units wohnungen wohneinheiten we "
                "anzahl_wohnungen ganzwhg haushalte logements nb_logements nombre_de_logements nb_logts woningen "
                "aantal_woningen aantal_verblijfsobjecten alloggi abitazioni viviendas EgenAntalBolgh lägenheter "
                "antal_lägenheter boliger boenheter asunnot huoneistot mieszkania počet_bytů"),
          words("numberofdwellings wohneinheiten"), words("units")}},
        {BuildingAttribute::RoofShape,
         {words("roof:shape roofType roof_form dachform dachtyp dak_type b3_dak_type dakvorm toiture type_toit taktyp "
                "kattomuoto tetto cubierta 3D_roof"),
          {},
          words("roof dach toit dak tak")}},
        {BuildingAttribute::Footprint,
         {words("footprint footprint_area ground_area ground_floor_area building_area grundfläche gebäudegrundfläche "
                "bebaute_fläche gebäudefläche garea emprise emprise_au_sol surface_au_sol grondoppervlak "
                "superficie_coperta huella byggnadsarea bebygget_areal pohjapinta-ala powierzchnia_zabudowy "
                "zastavěná_plocha"),
          words("footprint"),
          words("area fläche surface oppervlakte superficie areal yta pinta-ala powierzchnia plocha shape_area")}},
    };
    return all.at(attribute);
}

/// The name as it is, without what stands in brackets, and without a unit at its end.
QStringList spellingsOf(const QString& name) {
    static const QRegularExpression brackets(QStringLiteral(R"([(\[].*[)\]])"));
    static const QRegularExpression unit(QStringLiteral(R"([\s_/-]+(in[\s_]+)?(m\^?[2²]?|qm|sqm|deg|°)\s*$)"),
                                         QRegularExpression::CaseInsensitiveOption);
    const QString bare = QString(name).remove(brackets);
    return {folded(name), folded(bare), folded(QString(bare).remove(unit))};
}

std::optional<int> indexIn(const QStringList& list, const QStringList& spellings) {
    const auto found = std::ranges::find_if(list, [&](const QString& word) { return spellings.contains(word); });
    return found == list.end() ? std::nullopt : std::optional(static_cast<int>(found - list.begin()));
}

} // namespace

QString folded(QStringView text) {
    QString plain;
    for (const QChar letter : text.toString().normalized(QString::NormalizationForm_KD).toLower()) {
        if (letter.isLetterOrNumber())
            plain += letter;
    }
    for (const auto& [from, to] : {std::pair{u"ß", u"ss"},
                                   {u"ø", u"o"},
                                   {u"æ", u"a"},
                                   {u"ł", u"l"},
                                   {u"ae", u"a"},
                                   {u"oe", u"o"},
                                   {u"ue", u"u"},
                                   {u"aa", u"a"}})
        plain.replace(QString::fromUtf16(from), QString::fromUtf16(to));
    return plain;
}

std::optional<int> rankOfColumn(const QString& name, BuildingAttribute attribute) {
    const Vocabulary& vocabulary = vocabularyOf(attribute);
    const QStringList spellings = spellingsOf(name);
    if (const auto index = indexIn(vocabulary.names, spellings))
        return index;
    if (const auto index = indexIn(vocabulary.vagueNames, spellings))
        return firstVagueRank + *index;
    const QString& whole = spellings[0];
    const bool mayBeCut = name.size() == longestShapefileName && whole.size() > 7;
    if (std::ranges::any_of(vocabulary.stems, [&](const QString& stem) { return whole.contains(stem); }) ||
        (mayBeCut &&
         std::ranges::any_of(vocabulary.names, [&](const QString& word) { return word.startsWith(whole); })))
        return firstStemRank;
    return std::nullopt;
}

bool isVague(int rank) {
    return rank >= firstStemRank;
}

GeometryColumn geometryColumnNamed(const QString& name) {
    static const QStringList text = words("wkt geometry geom the_geom wkt_geom geometry_wkt geometrie outline polygon");
    static const QStringList x =
        words("x lon lng long longitude längengrad lengtegraad longitudine longitud easting east e ost ostwert "
              "rechtswert rw gkode x_coord coord_x x_coordinate x_koordinate point_x utm_x x_utm");
    static const QStringList y =
        words("y lat latitude breitengrad breedtegraad latitudine latitud northing north n nord nordwert "
              "hochwert hw gkodn y_coord coord_y y_coordinate y_koordinate point_y utm_y y_utm");
    const QStringList spellings = spellingsOf(name);
    if (indexIn(text, spellings))
        return GeometryColumn::Text;
    if (indexIn(x, spellings))
        return GeometryColumn::X;
    return indexIn(y, spellings) ? GeometryColumn::Y : GeometryColumn::None;
}

int scoreOfLayer(const QString& name) {
    static const QStringList buildings = words(
        "building gebäude hausumring bauwerk bâtiment bati pand gebouw edifici edificio fabbricat byggnad bygning "
        "rakennu budyn budov footprint bldg house häuser");
    static const QStringList lesser = words("part teil point punkt line label surround");
    const QString word = folded(name.section(u'/', -1));
    const auto holds = [&](const QString& stem) { return word.contains(stem); };
    if (std::ranges::any_of(buildings, holds))
        return std::ranges::any_of(lesser, holds) ? 1 : 3;
    // The City Energy Analyst calls the studied buildings "zone", and their surroundings "district".
    return word == u"zone" ? 2 : 0;
}

} // namespace hearthplan::geodata
