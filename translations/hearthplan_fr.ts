<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>ChartExport</name>
    <message>
        <source>%1, %2</source>
        <comment>title and dates</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>%1 discharge</source>
        <translation>%1, décharge</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>chart and trace</comment>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>name and unit</comment>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>CommunityInspector</name>
    <message>
        <source>A member from a meter file…</source>
        <translation>Un membre depuis un fichier de compteur…</translation>
    </message>
    <message>
        <source>Remove the community</source>
        <translation>Supprimer la communauté</translation>
    </message>
    <message>
        <source>This becomes what a new member takes from the grid. Its export, if any, goes under “Measured members”.</source>
        <translation>Ceci devient le soutirage d’un nouveau membre. Son injection éventuelle se saisit sous « Membres mesurés ».</translation>
    </message>
    <message>
        <source>Add a measured member</source>
        <translation>Ajouter un membre mesuré</translation>
    </message>
</context>
<context>
    <name>DateText</name>
    <message>
        <source>%1 %2</source>
        <comment>date and year</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 – %2 %3</source>
        <comment>two dates and their year</comment>
        <translation>%1 – %2 %3</translation>
    </message>
    <message>
        <source>%1, %2 – %3</source>
        <comment>date and two times</comment>
        <translation>%1, %2 – %3</translation>
    </message>
</context>
<context>
    <name>DiagramRow</name>
    <message>
        <source>Calculating…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Nothing to show</source>
        <translation>Rien à afficher</translation>
    </message>
</context>
<context>
    <name>ExportActions</name>
    <message>
        <source>Copy &amp;Image</source>
        <translation>Copier l’&amp;image</translation>
    </message>
    <message>
        <source>Copy &amp;Data</source>
        <translation>Copier les &amp;données</translation>
    </message>
    <message>
        <source>Save Image as &amp;PNG…</source>
        <translation>Enregistrer l’image en &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Image PNG (*.png)</translation>
    </message>
    <message>
        <source>Save Image as S&amp;VG…</source>
        <translation>Enregistrer l’image en S&amp;VG…</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dessin SVG (*.svg)</translation>
    </message>
    <message>
        <source>Save Data as &amp;CSV…</source>
        <translation>Enregistrer les données en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tableau CSV (*.csv)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Enregistrer le graphique</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>The file could not be written.

%1</source>
        <translation>Impossible d’écrire le fichier.

%1</translation>
    </message>
</context>
<context>
    <name>GeoLibrary</name>
    <message>
        <source>The module for geodata cannot be loaded: %1</source>
        <translation>Impossible de charger le module de géodonnées : %1</translation>
    </message>
</context>
<context>
    <name>MapCard</name>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
</context>
<context>
    <name>MemberTool</name>
    <message>
        <source>Leave the community</source>
        <translation>Quitter la communauté</translation>
    </message>
    <message>
        <source>Join the community</source>
        <translation>Rejoindre la communauté</translation>
    </message>
    <message>
        <source>Click a building, or drag a box, to let it join or leave. A giver gives more than it receives.</source>
        <translation>Cliquez sur un bâtiment, ou tracez un cadre, pour le faire entrer ou sortir. Un donneur donne plus qu’il ne reçoit.</translation>
    </message>
</context>
<context>
    <name>NetworkMap</name>
    <message>
        <source>Draw</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Place the plant</source>
        <translation>Placer la centrale</translation>
    </message>
    <message>
        <source>Import streets…</source>
        <translation>Importer des rues…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>OpenStreetMap</source>
        <translation>OpenStreetMap</translation>
    </message>
    <message>
        <source>Shows its map beneath (online)</source>
        <translation>Affiche sa carte en fond (en ligne)</translation>
    </message>
</context>
<context>
    <name>PlantTool</name>
    <message>
        <source>Place the plant</source>
        <translation>Placer la centrale</translation>
    </message>
    <message>
        <source>Click where the central plant is to stand. It is joined to the largest network of streets nearby.</source>
        <translation>Cliquez à l’emplacement de la centrale. Elle est raccordée au plus grand réseau de rues voisin.</translation>
    </message>
</context>
<context>
    <name>RowLayout</name>
    <message>
        <source>%1-hour mean</source>
        <translation>moyenne sur %1 h</translation>
    </message>
    <message>
        <source>hourly mean</source>
        <translation>moyenne horaire</translation>
    </message>
    <message>
        <source>daily mean</source>
        <translation>moyenne journalière</translation>
    </message>
    <message>
        <source>weekly mean</source>
        <translation>moyenne hebdomadaire</translation>
    </message>
</context>
<context>
    <name>RowRenderer</name>
    <message>
        <source>Calculating…</source>
        <translation>Calcul…</translation>
    </message>
</context>
<context>
    <name>StreetEraser</name>
    <message>
        <source>Erase streets</source>
        <translation>Effacer des rues</translation>
    </message>
    <message>
        <source>Click a street to erase it, or drag a box over several.</source>
        <translation>Cliquez sur une rue pour l’effacer, ou tracez un cadre sur plusieurs.</translation>
    </message>
</context>
<context>
    <name>StreetTool</name>
    <message>
        <source>Draw a street</source>
        <translation>Tracer une rue</translation>
    </message>
    <message>
        <source>Click the next point. A double click or Enter ends the street, Backspace takes a point back, and Esc drops it.</source>
        <translation>Cliquez sur le point suivant. Un double-clic ou Entrée termine la rue, Retour arrière retire un point et Échap l’abandonne.</translation>
    </message>
    <message>
        <source>Click to start a street. Streets join where they cross or nearly meet. The right button pans.</source>
        <translation>Cliquez pour commencer une rue. Les rues se raccordent là où elles se croisent ou se frôlent. Le bouton droit déplace la vue.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The country is unknown, so the archetypes of %1 are used.</source>
        <translation>Le pays est inconnu ; les archétypes d’un autre sont donc utilisés : %1.</translation>
    </message>
    <message>
        <source>%1 has no building typology, so that of %2 is used.</source>
        <translation>%1 : ce pays n’a pas de typologie de bâtiments ; celle d’un autre est donc utilisée : %2.</translation>
    </message>
    <message>
        <source>Map tiles</source>
        <translation>Tuiles de carte</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, de %2 à %3</translation>
    </message>
    <message>
        <source>%1 at %2:00 (%3 h)</source>
        <translation>%1 à %2:00 (%3 h)</translation>
    </message>
</context>
<context>
    <name>hearthplan::Text</name>
    <message>
        <source>Office</source>
        <translation>Bureaux</translation>
    </message>
    <message>
        <source>School</source>
        <translation>École</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Commerce</translation>
    </message>
    <message>
        <source>Sports hall</source>
        <translation>Gymnase</translation>
    </message>
    <message>
        <source>%1, until %2</source>
        <translation>%1, jusqu’en %2</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, à partir de %2</translation>
    </message>
    <message>
        <source>%1, %2–%3</source>
        <translation>%1, %2–%3</translation>
    </message>
    <message>
        <source>Single-family house</source>
        <translation>Maison individuelle</translation>
    </message>
    <message>
        <source>Terraced house</source>
        <translation>Maison mitoyenne</translation>
    </message>
    <message>
        <source>Multi-family house</source>
        <translation>Petit collectif</translation>
    </message>
    <message>
        <source>Apartment block</source>
        <translation>Grand collectif</translation>
    </message>
    <message>
        <source>Buffer tank, %1 l</source>
        <translation>Ballon tampon, %1 l</translation>
    </message>
    <message>
        <source>Hot water tank, %1 l</source>
        <translation>Ballon d’eau chaude, %1 l</translation>
    </message>
    <message>
        <source>Air heat pump for underfloor heating, %1 kW</source>
        <translation>Pompe à chaleur à air pour plancher chauffant, %1 kW</translation>
    </message>
    <message>
        <source>Air heat pump for radiators, %1 kW</source>
        <translation>Pompe à chaleur à air pour radiateurs, %1 kW</translation>
    </message>
    <message>
        <source>Air heat pump for a block of flats, %1 kW</source>
        <translation>Pompe à chaleur à air pour immeuble, %1 kW</translation>
    </message>
    <message>
        <source>Ground heat pump for underfloor heating, %1 kW</source>
        <translation>Pompe à chaleur géothermique pour plancher chauffant, %1 kW</translation>
    </message>
    <message>
        <source>Ground heat pump for radiators, %1 kW</source>
        <translation>Pompe à chaleur géothermique pour radiateurs, %1 kW</translation>
    </message>
    <message>
        <source>Condensing gas boiler, %1 kW</source>
        <translation>Chaudière gaz à condensation, %1 kW</translation>
    </message>
    <message>
        <source>Pellet boiler, %1 kW</source>
        <translation>Chaudière à granulés, %1 kW</translation>
    </message>
    <message>
        <source>District heating substation, %1 kW</source>
        <translation>Sous-station de chauffage urbain, %1 kW</translation>
    </message>
    <message>
        <source>Roof, 20 cm</source>
        <translation>Toiture, 20 cm</translation>
    </message>
    <message>
        <source>Walls, 16 cm</source>
        <translation>Murs, 16 cm</translation>
    </message>
    <message>
        <source>Triple glazing</source>
        <translation>Triple vitrage</translation>
    </message>
    <message>
        <source>The whole envelope</source>
        <translation>Toute l’enveloppe</translation>
    </message>
    <message>
        <source>Balcony modules, %1 kWp</source>
        <translation>Modules de balcon, %1 kWp</translation>
    </message>
    <message>
        <source>South roof, %1 kWp</source>
        <translation>Toit sud, %1 kWp</translation>
    </message>
    <message>
        <source>East roof, %1 kWp</source>
        <translation>Toit est, %1 kWp</translation>
    </message>
    <message>
        <source>West roof, %1 kWp</source>
        <translation>Toit ouest, %1 kWp</translation>
    </message>
    <message>
        <source>Flat roof, %1 kWp</source>
        <translation>Toit plat, %1 kWp</translation>
    </message>
    <message>
        <source>Balcony battery, %1 kWh</source>
        <translation>Batterie de balcon, %1 kWh</translation>
    </message>
    <message>
        <source>Home battery, %1 kWh</source>
        <translation>Batterie domestique, %1 kWh</translation>
    </message>
    <message>
        <source>Battery for a block or a business, %1 kWh</source>
        <translation>Batterie d’immeuble ou d’entreprise, %1 kWh</translation>
    </message>
    <message>
        <source>Small electric car, %1 kWh</source>
        <translation>Petite voiture électrique, %1 kWh</translation>
    </message>
    <message>
        <source>Compact electric car, %1 kWh</source>
        <translation>Voiture électrique compacte, %1 kWh</translation>
    </message>
    <message>
        <source>Large electric car, %1 kWh</source>
        <translation>Grande voiture électrique, %1 kWh</translation>
    </message>
    <message>
        <source>Bidirectional electric car, %1 kWh</source>
        <translation>Voiture électrique bidirectionnelle, %1 kWh</translation>
    </message>
    <message>
        <source>Electric van, %1 kWh</source>
        <translation>Utilitaire électrique, %1 kWh</translation>
    </message>
    <message>
        <source>Small petrol car, %1 l/100 km</source>
        <translation>Petite voiture à essence, %1 l/100 km</translation>
    </message>
    <message>
        <source>Large petrol car, %1 l/100 km</source>
        <translation>Grande voiture à essence, %1 l/100 km</translation>
    </message>
    <message>
        <source>The year of construction is unknown, so %1 is assumed.</source>
        <translation>L’année de construction est inconnue ; %1 est donc supposé.</translation>
    </message>
    <message>
        <source>The year lies outside the typology&apos;s age classes, so the nearest is used: %1.</source>
        <translation>L’année est hors des périodes de la typologie ; la plus proche est donc utilisée : %1.</translation>
    </message>
    <message>
        <source>The typology has no “%1” of this age, so “%2” is used.</source>
        <translation>La typologie n’a pas de type « %1 » pour cette période ; « %2 » est donc utilisé.</translation>
    </message>
    <message>
        <source>Heat loss</source>
        <translation>Déperditions</translation>
    </message>
    <message>
        <source>h1, air to walls</source>
        <translation>h1, de l’air aux murs</translation>
    </message>
    <message>
        <source>h2, walls to outdoors</source>
        <translation>h2, des murs à l’extérieur</translation>
    </message>
    <message>
        <source>Thermal mass</source>
        <translation>Inertie thermique</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>Lower at night by</source>
        <translation>Abaissement de nuit</translation>
    </message>
    <message>
        <source>Lower at weekends by</source>
        <translation>Abaissement le week-end</translation>
    </message>
    <message>
        <source>Factor on the sun</source>
        <translation>Facteur d’ensoleillement</translation>
    </message>
    <message>
        <source>Base load, weekdays</source>
        <translation>Talon, en semaine</translation>
    </message>
    <message>
        <source>Base load, weekends</source>
        <translation>Talon, le week-end</translation>
    </message>
    <message>
        <source>%1: space heat above 60 °C</source>
        <translation>%1 : chauffage au-dessus de 60 °C</translation>
    </message>
    <message>
        <source>%1: hot water</source>
        <translation>%1 : eau chaude</translation>
    </message>
    <message>
        <source>%1: space heat</source>
        <translation>%1 : chauffage</translation>
    </message>
    <message>
        <source>%1: cooling</source>
        <translation>%1 : refroidissement</translation>
    </message>
    <message>
        <source>%1: the peak of hot water (MW)</source>
        <translation>%1 : la pointe d’eau chaude (MW)</translation>
    </message>
    <message>
        <source>cold</source>
        <translation>froid</translation>
    </message>
    <message>
        <source>the cooling of the excess heat at %1 °C</source>
        <translation>le refroidissement de la chaleur fatale à %1 °C</translation>
    </message>
    <message>
        <source>excess heat at %1 °C</source>
        <translation>chaleur fatale à %1 °C</translation>
    </message>
    <message>
        <source>into the pit</source>
        <translation>vers la fosse</translation>
    </message>
    <message>
        <source>from the pit</source>
        <translation>depuis la fosse</translation>
    </message>
    <message>
        <source>Houses</source>
        <translation>Maisons</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Immeubles</translation>
    </message>
    <message>
        <source>%1, as built</source>
        <translation>%1, état d’origine</translation>
    </message>
    <message>
        <source>%1, usual retrofit</source>
        <translation>%1, rénovation courante</translation>
    </message>
    <message>
        <source>%1, advanced</source>
        <translation>%1, rénovation poussée</translation>
    </message>
    <message>
        <source>%1, out of reach</source>
        <translation>%1, hors de portée</translation>
    </message>
    <message>
        <source>the losses of %1</source>
        <translation>les pertes (%1)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>is more than %1 km across; corners are in degrees, not metres</source>
        <translation>s’étend sur plus de %1 km ; les sommets sont en degrés, et non en mètres</translation>
    </message>
    <message>
        <source>has a courtyard outside its walls</source>
        <translation>a une cour hors de ses murs</translation>
    </message>
    <message>
        <source>crosses or touches itself</source>
        <translation>se croise ou se touche</translation>
    </message>
    <message>
        <source>must cover at least 1 m²</source>
        <translation>doit couvrir au moins 1 m²</translation>
    </message>
    <message>
        <source>must be given, and differ from that of every other archetype</source>
        <translation>doit être indiqué, et différer de celui de tout autre archétype</translation>
    </message>
    <message>
        <source>must be a code such as %1, or the name of one of the study&apos;s archetypes, not &quot;%2&quot;</source>
        <translation>doit être un code tel que %1, ou le nom d’un archétype de l’étude, et non « %2 »</translation>
    </message>
    <message>
        <source>is needed wherever there is a geometry or a construction</source>
        <translation>est requis dès qu’il y a une géométrie ou une construction</translation>
    </message>
    <message>
        <source>the cap on CO₂ (t)</source>
        <translation>le plafond de CO₂ (t)</translation>
    </message>
    <message>
        <source>the CO₂ budget (t)</source>
        <translation>le budget de CO₂ (t)</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;; the columns are: %2</source>
        <translation>il n’y a pas de colonne « %1 » ; les colonnes sont : %2</translation>
    </message>
    <message>
        <source>%1: taken as housing where it is none of the known uses (%2 in all), such as: %3</source>
        <translation>%1 : les usages inconnus sont pris comme de l’habitation (%2 en tout), par exemple : %3</translation>
    </message>
    <message>
        <source>%1: dropped where it is implausible or not understood (%2 in all), such as: %3</source>
        <translation>%1 : les valeurs invraisemblables ou non reconnues sont écartées (%2 en tout), par exemple : %3</translation>
    </message>
    <message>
        <source>the name must end in .geojson or .gpkg</source>
        <translation>le nom doit se terminer par .geojson ou .gpkg</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1 : écriture impossible : %2</translation>
    </message>
    <message>
        <source>holds no layer that could be buildings</source>
        <translation>ne contient aucune couche pouvant représenter des bâtiments</translation>
    </message>
    <message>
        <source>Of the layers %1, only &quot;%2&quot; was read.</source>
        <translation>Parmi les couches %1, seule « %2 » a été lue.</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; this format has none</source>
        <translation>il n’y a pas de couche « %1 » ; ce format n’en a pas</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; the layers are: %2</source>
        <translation>il n’y a pas de couche « %1 » ; les couches sont : %2</translation>
    </message>
    <message>
        <source>Left out, because they are not tagged as buildings: %1 features.</source>
        <translation>Entités omises, car non marquées comme bâtiments : %1.</translation>
    </message>
    <message>
        <source>Buildings without an outline (%1 in all) are drawn as rectangles of their footprint area, or else of their heated area divided by their storeys.</source>
        <translation>Les bâtiments sans contour (%1 en tout) sont dessinés comme des rectangles d’après leur emprise ou, à défaut, leur surface chauffée divisée par le nombre de niveaux.</translation>
    </message>
    <message>
        <source>The file gives no positions, so the buildings stand apart on a grid at the site.</source>
        <translation>Le fichier ne donne aucune position ; les bâtiments sont donc espacés selon une grille sur le site.</translation>
    </message>
    <message>
        <source>it is a point without a footprint area</source>
        <translation>c’est un point sans surface d’emprise</translation>
    </message>
    <message>
        <source>it has neither an outline nor a footprint area</source>
        <translation>il n’a ni contour ni surface d’emprise</translation>
    </message>
    <message>
        <source>it has neither an outline nor a position</source>
        <translation>il n’a ni contour ni position</translation>
    </message>
    <message>
        <source>it covers no more than 1 m²</source>
        <translation>il ne couvre pas plus de 1 m²</translation>
    </message>
    <message>
        <source>holds no buildings</source>
        <translation>ne contient aucun bâtiment</translation>
    </message>
    <message>
        <source>%1, and nothing else in the file is a usable building</source>
        <translation>%1, et le fichier ne contient aucun autre bâtiment utilisable</translation>
    </message>
    <message>
        <source>is damaged or cut short: %1</source>
        <translation>est endommagé ou tronqué : %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude, such as 48.21,16.37</source>
        <translation>« %1 » n’est pas une latitude et une longitude, comme 48.21,16.37</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Year built</source>
        <translation>Construit en</translation>
    </message>
    <message>
        <source>Heated area</source>
        <translation>Surface chauffée</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Logements</translation>
    </message>
    <message>
        <source>Roof shape</source>
        <translation>Forme du toit</translation>
    </message>
    <message>
        <source>Footprint area</source>
        <translation>Emprise au sol</translation>
    </message>
    <message>
        <source>The layer or sheet that holds the buildings.</source>
        <translation>La couche ou la feuille qui contient les bâtiments.</translation>
    </message>
    <message>
        <source>The coordinate system, where the file names none or a wrong one.</source>
        <translation>Le système de coordonnées, si le fichier n’en indique pas ou en indique un faux.</translation>
    </message>
    <message>
        <source>Where to put buildings whose position is not known.</source>
        <translation>Où placer les bâtiments dont la position est inconnue.</translation>
    </message>
    <message>
        <source>%1: its column, or &quot;none&quot;.</source>
        <translation>%1 : sa colonne, ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; does not show its decimal mark. &quot;%2&quot; was read as %3.</source>
        <translation>Le séparateur décimal de la colonne « %1 » est ambigu. « %2 » a été lu comme %3.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>it has more cells than the header; a cell that holds the separator needs quotes</source>
        <translation>il y a plus de cellules que dans l’en-tête ; une cellule contenant le séparateur doit être entre guillemets</translation>
    </message>
    <message>
        <source>it is a total</source>
        <translation>c’est un total</translation>
    </message>
    <message>
        <source>a table of buildings needs a header and a row for each building</source>
        <translation>un tableau de bâtiments doit avoir un en-tête et une ligne par bâtiment</translation>
    </message>
    <message>
        <source>it has no surfaces that can be read</source>
        <translation>il n’a aucune surface lisible</translation>
    </message>
    <message>
        <source>a list of its coordinates is incomplete</source>
        <translation>une liste de ses coordonnées est incomplète</translation>
    </message>
    <message>
        <source>it refers to a vertex that the file does not have</source>
        <translation>il renvoie à un sommet absent du fichier</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>entité %1</translation>
    </message>
    <message>
        <source>is not valid JSON: %1</source>
        <translation>n’est pas du JSON valide : %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Bâtiments</translation>
    </message>
    <message>
        <source>Footprint</source>
        <translation>Emprise</translation>
    </message>
    <message>
        <source>%1 m²</source>
        <translation>%1 m²</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Couche</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Système de coordonnées</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>latitude %1, longitude %2</source>
        <translation>latitude %1, longitude %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, on %2</source>
        <translation>« %1 », pour %2</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeté</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Réparé</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>its geometry is damaged</source>
        <translation>sa géométrie est endommagée</translation>
    </message>
    <message>
        <source>its geometry is not well-known text, or is cut short</source>
        <translation>sa géométrie n’est pas au format WKT, ou est tronquée</translation>
    </message>
    <message>
        <source>The download may be incomplete. The server remarked: %1</source>
        <translation>Le téléchargement est peut-être incomplet. Le serveur a signalé : %1</translation>
    </message>
    <message>
        <source>it is cut off by the edge of the extract</source>
        <translation>il est coupé par le bord de l’extrait</translation>
    </message>
    <message>
        <source>it has fewer than three corners</source>
        <translation>il a moins de trois sommets</translation>
    </message>
    <message>
        <source>its outline is not closed</source>
        <translation>son contour n’est pas fermé</translation>
    </message>
    <message>
        <source>way %1</source>
        <translation>chemin %1</translation>
    </message>
    <message>
        <source>relation %1</source>
        <translation>relation %1</translation>
    </message>
    <message>
        <source>it is more than %1 km long</source>
        <translation>il fait plus de %1 km de long</translation>
    </message>
    <message>
        <source>its outline cannot be repaired</source>
        <translation>son contour ne peut pas être réparé</translation>
    </message>
    <message>
        <source>it has no area</source>
        <translation>sa surface est nulle</translation>
    </message>
    <message>
        <source>it covers less than %1 m², and became an unheated marker of that size</source>
        <translation>il couvre moins de %1 m², et est devenu un repère non chauffé de cette taille</translation>
    </message>
    <message>
        <source>its outline crossed or touched itself, and was untangled</source>
        <translation>son contour se croisait ou se touchait, et a été démêlé</translation>
    </message>
    <message>
        <source>its parts overlapped or shared a side, and were merged</source>
        <translation>ses parties se chevauchaient ou avaient un côté commun, et ont été fusionnées</translation>
    </message>
    <message>
        <source>one of its coordinates is not a number</source>
        <translation>l’une de ses coordonnées n’est pas un nombre</translation>
    </message>
    <message>
        <source>The file names no coordinate system. %1 was taken, because %2.</source>
        <translation>Le fichier n’indique aucun système de coordonnées. %1 a été retenu, car %2.</translation>
    </message>
    <message>
        <source>no other common system has such coordinates</source>
        <translation>aucun autre système courant n’a de telles coordonnées</translation>
    </message>
    <message>
        <source>the buildings have ids of the Dutch register</source>
        <translation>les bâtiments ont des identifiants du registre néerlandais</translation>
    </message>
    <message>
        <source>it puts the buildings near the site</source>
        <translation>il place les bâtiments près du site</translation>
    </message>
    <message>
        <source>names no coordinate system, and coordinates such as %1, %2 fit several that give different areas; name it with the option crs, such as EPSG:3857</source>
        <translation>n’indique aucun système de coordonnées, et des coordonnées comme %1, %2 conviennent à plusieurs, qui donnent des surfaces différentes ; indiquez-le avec l’option crs, par exemple EPSG:3857</translation>
    </message>
    <message>
        <source>The coordinate system is not known. The coordinates were taken as true metres, and the buildings put at the site. Name the system, such as EPSG:25832, to put them in their own place; if it is Web Mercator, the areas are too large until then.</source>
        <translation>Le système de coordonnées est inconnu. Les coordonnées ont été prises comme des mètres réels, et les bâtiments placés sur le site. Indiquez le système, par exemple EPSG:25832, pour les mettre à leur place ; s’il s’agit de Web Mercator, les surfaces sont trop grandes d’ici là.</translation>
    </message>
    <message>
        <source>The coordinates fit only with north before east, and were read so.</source>
        <translation>Les coordonnées ne conviennent qu’avec le nord avant l’est, et ont été lues ainsi.</translation>
    </message>
    <message>
        <source>The buildings lie outside the area that their coordinate system is meant for. Check that it is the right one.</source>
        <translation>Les bâtiments sont hors de la zone prévue pour leur système de coordonnées. Vérifiez que c’est le bon.</translation>
    </message>
    <message>
        <source>coordinates such as %1, %2 cannot be in %3</source>
        <translation>des coordonnées comme %1, %2 ne peuvent pas être en %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known coordinate system; give its code, such as EPSG:25832</source>
        <translation>« %1 » n’est pas un système de coordonnées connu ; indiquez son code, par exemple EPSG:25832</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system is unknown or does not fit its coordinates: %1</source>
        <translation>Le système de coordonnées du fichier est inconnu ou ne correspond pas à ses coordonnées : %1</translation>
    </message>
    <message>
        <source>its coordinates are not a place on Earth</source>
        <translation>ses coordonnées ne désignent aucun lieu sur Terre</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be read.</source>
        <translation>Impossible de lire la table « %1 ».</translation>
    </message>
    <message>
        <source>Tables joined on &quot;%1&quot;: %2.</source>
        <translation>Tables jointes sur « %1 » : %2.</translation>
    </message>
    <message>
        <source>is JSON, but neither GeoJSON nor CityJSON nor an answer of Overpass</source>
        <translation>est du JSON, mais ni du GeoJSON, ni du CityJSON, ni une réponse d’Overpass</translation>
    </message>
    <message>
        <source>is XML, but neither CityGML nor OpenStreetMap data</source>
        <translation>est du XML, mais ni du CityGML ni des données OpenStreetMap</translation>
    </message>
    <message>
        <source>is not valid XML: %1</source>
        <translation>n’est pas du XML valide : %1</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>is none of GeoJSON, Shapefile, GeoPackage, OpenStreetMap XML or PBF, CityGML, CityJSON, a zip archive of these, or a table</source>
        <translation>n’est dans aucun de ces formats : GeoJSON, Shapefile, GeoPackage, OpenStreetMap XML ou PBF, CityGML, CityJSON, archive zip de ceux-ci, ou tableau</translation>
    </message>
    <message>
        <source>table</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>the Shapefile lacks its file %1</source>
        <translation>il manque au Shapefile son fichier %1</translation>
    </message>
    <message>
        <source>The Shapefile lacks its .dbf file, so there are no attributes.</source>
        <translation>Il manque au Shapefile son fichier .dbf ; il n’y a donc pas d’attributs.</translation>
    </message>
    <message>
        <source>workbook</source>
        <translation>classeur</translation>
    </message>
    <message>
        <source>is a zip archive that is damaged or cut short</source>
        <translation>est une archive zip endommagée ou tronquée</translation>
    </message>
    <message>
        <source>zip archive</source>
        <translation>archive zip</translation>
    </message>
    <message>
        <source>zipped Shapefile</source>
        <translation>Shapefile zippé</translation>
    </message>
    <message>
        <source>is part of a Shapefile whose .shp file is not beside it</source>
        <translation>fait partie d’un Shapefile dont le fichier .shp n’est pas dans le même dossier</translation>
    </message>
    <message>
        <source>is open in another program, which holds changes to it; close it there first</source>
        <translation>est ouvert dans un autre programme, qui a des modifications en cours ; fermez-le d’abord dans ce programme</translation>
    </message>
    <message>
        <source>a way</source>
        <translation>un chemin</translation>
    </message>
    <message>
        <source>has no layer &quot;%1&quot; with streets</source>
        <translation>n’a pas de couche « %1 » contenant des rues</translation>
    </message>
    <message>
        <source>holds no streets: it needs lines, or ways tagged as highway</source>
        <translation>ne contient aucune rue : il faut des lignes, ou des chemins marqués highway</translation>
    </message>
    <message>
        <source>Of the layers with lines (%1), the first has the most and was read.</source>
        <translation>Parmi les couches contenant des lignes (%1), la première en a le plus et a été lue.</translation>
    </message>
    <message>
        <source>does not say where on Earth its coordinates are; name their system with the option crs, such as EPSG:25832</source>
        <translation>ne dit pas où se situent ses coordonnées sur Terre ; indiquez leur système avec l’option crs, par exemple EPSG:25832</translation>
    </message>
    <message>
        <source>%1 is left out: %2</source>
        <translation>Élément omis (%1) : %2</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>ce fichier n’existe pas</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>est un dossier, et non un fichier</translation>
    </message>
    <message>
        <source>is not an ordinary file</source>
        <translation>n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>is larger than %1 MB</source>
        <translation>dépasse %1 MB</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>ne peut pas être lu : %1</translation>
    </message>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1 : impossible de créer le dossier</translation>
    </message>
    <message>
        <source>is nested more than %1 levels deep</source>
        <translation>a plus de %1 niveaux d’imbrication</translation>
    </message>
    <message>
        <source>stands twice in one object</source>
        <translation>figure deux fois dans un même objet</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>has time stamps, but no column of numbers</source>
        <translation>a des horodatages, mais aucune colonne de nombres</translation>
    </message>
    <message>
        <source>the columns of each day</source>
        <translation>les colonnes de chaque jour</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>the only one with numbers</source>
        <translation>la seule qui contient des nombres</translation>
    </message>
    <message>
        <source>%1 series could be meant, and none stands out</source>
        <translation>%1 séries sont possibles, et aucune ne se détache</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; take turns, so each may be only a part of the series</source>
        <translation>« %1 » et « %2 » alternent ; chacune n’est donc peut-être qu’une partie de la série</translation>
    </message>
    <message>
        <source>of %1 series, only this one reads as a price</source>
        <translation>sur %1 séries, seule celle-ci ressemble à un prix</translation>
    </message>
    <message>
        <source>of %1 series, this is the main one of consumption or offtake</source>
        <translation>sur %1 séries, c’est la principale de consommation ou de soutirage</translation>
    </message>
    <message>
        <source>of %1 series, this one reads most like a consumption</source>
        <translation>sur %1 séries, c’est celle qui ressemble le plus à une consommation</translation>
    </message>
    <message>
        <source>%1. Settle it with --%2 and one of:</source>
        <translation>%1. Précisez avec --%2 et l’une de ces valeurs :</translation>
    </message>
    <message>
        <source>%1
  %2</source>
        <translation>%1
  %2</translation>
    </message>
    <message>
        <source>%1
  %2  (%3)</source>
        <translation>%1
  %2  (%3)</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lu</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supposé</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>choisi</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several names</source>
        <translation>« %1 » correspond à plusieurs noms</translation>
    </message>
    <message>
        <source>nothing with values is called &quot;%1&quot;</source>
        <translation>aucun élément contenant des valeurs ne s’appelle « %1 »</translation>
    </message>
    <message>
        <source>%1 (%2 % of the year)</source>
        <translation>%1 (%2 % de l’année)</translation>
    </message>
    <message>
        <source>values are missing for %1, first at %2</source>
        <translation>des valeurs manquent sur %1, à partir de %2</translation>
    </message>
    <message>
        <source>the file has too few values to fill its gaps by this rule</source>
        <translation>le fichier a trop peu de valeurs pour combler ses lacunes selon cette règle</translation>
    </message>
    <message>
        <source>Filled: %1, by the rule &quot;%2&quot;.</source>
        <translation>Comblé : %1, selon la règle « %2 ».</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 jours</translation>
    </message>
    <message>
        <source>line %1 has a value at %2, a time that the clock of %3 skips</source>
        <translation>la ligne %1 a une valeur à %2, une heure que saute le fuseau %3</translation>
    </message>
    <message>
        <source>blank rows: %1</source>
        <translation>lignes vides : %1</translation>
    </message>
    <message>
        <source>the clock skips their time</source>
        <translation>le changement d’heure saute leur horaire</translation>
    </message>
    <message>
        <source>%1 has another value on line %2; remove one of the two, or, if the clock was put back then, name the time zone</source>
        <translation>%1 a une autre valeur à la ligne %2 ; supprimez l’une des deux ou, s’il s’agit du passage à l’heure d’hiver, indiquez le fuseau horaire</translation>
    </message>
    <message>
        <source>repeated rows: %1</source>
        <translation>lignes répétées : %1</translation>
    </message>
    <message>
        <source>each has the time and the value of another</source>
        <translation>chacune a l’heure et la valeur d’une autre</translation>
    </message>
    <message>
        <source>the interval overlaps that of line %1</source>
        <translation>l’intervalle chevauche celui de la ligne %1</translation>
    </message>
    <message>
        <source>needs at least two meter readings</source>
        <translation>nécessite au moins deux relevés de compteur</translation>
    </message>
    <message>
        <source>stray readings: %1</source>
        <translation>relevés aberrants : %1</translation>
    </message>
    <message>
        <source>they lie below those before and after</source>
        <translation>ils sont inférieurs aux précédents et aux suivants</translation>
    </message>
    <message>
        <source>intervals: %1</source>
        <translation>intervalles : %1</translation>
    </message>
    <message>
        <source>the meter starts again from a lower reading</source>
        <translation>le compteur repart d’un index plus bas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no values</source>
        <translation>« %1 » ne contient aucune valeur</translation>
    </message>
    <message>
        <source>the meter readings only fall</source>
        <translation>les index du compteur ne font que baisser</translation>
    </message>
    <message>
        <source>the values are too large to add up</source>
        <translation>les valeurs sont trop grandes pour être additionnées</translation>
    </message>
    <message>
        <source>the most common one; intervals of another length: %1</source>
        <translation>le plus fréquent ; intervalles d’une autre durée : %1</translation>
    </message>
    <message>
        <source>there are no values of %1</source>
        <translation>il n’y a aucune valeur pour %1</translation>
    </message>
    <message>
        <source>The values of %1 are taken, as chosen.</source>
        <translation>Les valeurs de %1 sont retenues, comme demandé.</translation>
    </message>
    <message>
        <source>Of the file&apos;s years, the study&apos;s own is taken: %1.</source>
        <translation>Parmi les années du fichier, celle de l’étude est retenue : %1.</translation>
    </message>
    <message>
        <source>Of the file&apos;s years, the last complete one is taken: %1.</source>
        <translation>Parmi les années du fichier, la dernière complète est retenue : %1.</translation>
    </message>
    <message>
        <source>No calendar year is complete, so the 365 days from %1 are taken.</source>
        <translation>Aucune année civile n’est complète ; les 365 jours à partir du %1 sont donc retenus.</translation>
    </message>
    <message>
        <source>%1 is laid on %2 with its dates moved by %3 day(s), so that the weekdays agree.</source>
        <translation>%1 est reporté sur %2 avec un décalage de %3 jour(s), pour que les jours de la semaine concordent.</translation>
    </message>
    <message>
        <source>%1 at one end of the year come from the file&apos;s other end, 52 weeks away.</source>
        <translation>À une extrémité de l’année, les valeurs sur %1 proviennent de l’autre extrémité du fichier, à 52 semaines d’écart.</translation>
    </message>
    <message>
        <source>The rows have no dates, so their weekdays cannot be aligned.</source>
        <translation>Les lignes n’ont pas de dates ; leurs jours de la semaine ne peuvent donc pas être alignés.</translation>
    </message>
    <message>
        <source>29 February is left out.</source>
        <translation>Le 29 février est omis.</translation>
    </message>
    <message>
        <source>28 February is repeated.</source>
        <translation>Le 28 février est répété.</translation>
    </message>
    <message>
        <source>Steps of %1 are spread evenly over steps of %2 min.</source>
        <translation>Les pas de %1 sont répartis uniformément sur des pas de %2 min.</translation>
    </message>
    <message>
        <source>Steps of %1 are joined into steps of %2 min.</source>
        <translation>Les pas de %1 sont regroupés en pas de %2 min.</translation>
    </message>
    <message>
        <source>The year has %1 kWh, the file %2 kWh.</source>
        <translation>L’année compte %1 kWh, le fichier %2 kWh.</translation>
    </message>
    <message>
        <source>The study&apos;s year becomes %1, that of the readings.</source>
        <translation>L’année de l’étude devient %1, celle des relevés.</translation>
    </message>
    <message>
        <source>Days with gaps, which the fit will skip: %1.</source>
        <translation>Jours avec lacunes, que le calage ignorera : %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or a time</source>
        <translation>« %1 » n’est ni une date ni une heure</translation>
    </message>
    <message>
        <source>has no dates that can be read, and its %1 rows of numbers are not a year of hours, half hours or quarter hours</source>
        <translation>n’a pas de dates lisibles, et ses %1 lignes de nombres ne forment pas une année en heures, demi-heures ou quarts d’heure</translation>
    </message>
    <message>
        <source>holds no rows with a date and a time</source>
        <translation>ne contient aucune ligne avec une date et une heure</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordre de la date</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas de temps</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Horodatages</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omis</translation>
    </message>
    <message>
        <source>Year to take</source>
        <translation>Année à retenir</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lacunes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of &quot;%2&quot;</source>
        <translation>« %1 » ne figure pas parmi « %2 »</translation>
    </message>
    <message>
        <source>one for each interval</source>
        <translation>une par intervalle</translation>
    </message>
    <message>
        <source>running meter readings</source>
        <translation>index cumulés du compteur</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>virgule</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>jour, mois, année</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>mois, jour, année</translation>
    </message>
    <message>
        <source>year, month, day</source>
        <translation>année, mois, jour</translation>
    </message>
    <message>
        <source>start of the interval</source>
        <translation>début de l’intervalle</translation>
    </message>
    <message>
        <source>end of the interval</source>
        <translation>fin de l’intervalle</translation>
    </message>
    <message>
        <source>do not fill</source>
        <translation>ne pas combler</translation>
    </message>
    <message>
        <source>same time in the nearest week with data</source>
        <translation>même heure de la plus proche semaine renseignée</translation>
    </message>
    <message>
        <source>a straight line between the neighbours</source>
        <translation>une droite entre les valeurs voisines</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>zéro</translation>
    </message>
    <message>
        <source>The column or register: its name, a unique part of it, or its number</source>
        <translation>La colonne ou le registre : son nom, une partie unique de celui-ci, ou son numéro</translation>
    </message>
    <message>
        <source>The unit of the values, such as kWh, W, EUR/MWh or ct/kWh</source>
        <translation>L’unité des valeurs, par exemple kWh, W, EUR/MWh ou ct/kWh</translation>
    </message>
    <message>
        <source>Whether a meter&apos;s values are running readings</source>
        <translation>Si les valeurs d’un compteur sont des index cumulés</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>Le séparateur décimal</translation>
    </message>
    <message>
        <source>The order of day, month and year</source>
        <translation>L’ordre du jour, du mois et de l’année</translation>
    </message>
    <message>
        <source>Which end of its interval a time stamp marks</source>
        <translation>L’extrémité de l’intervalle que marque un horodatage</translation>
    </message>
    <message>
        <source>The clock of stamps without an offset: Europe/Vienna, UTC, UTC+1…</source>
        <translation>Le fuseau des horodatages sans décalage : Europe/Vienna, UTC, UTC+1…</translation>
    </message>
    <message>
        <source>The sheet of a workbook, by name or number</source>
        <translation>La feuille d’un classeur, par nom ou par numéro</translation>
    </message>
    <message>
        <source>How to fill what the file lacks</source>
        <translation>Comment combler ce qui manque dans le fichier</translation>
    </message>
    <message>
        <source>The year to take from a file with several</source>
        <translation>L’année à retenir dans un fichier qui en a plusieurs</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a year</source>
        <translation>« %1 » n’est pas une année</translation>
    </message>
    <message>
        <source>as in the stamps</source>
        <translation>selon les horodatages</translation>
    </message>
    <message>
        <source>each gives its offset from UTC</source>
        <translation>chacun donne son décalage par rapport à UTC</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone</source>
        <translation>« %1 » n’est pas un fuseau horaire connu</translation>
    </message>
    <message>
        <source>the site&apos;s standard time</source>
        <translation>l’heure normale du site</translation>
    </message>
    <message>
        <source>the file has no stamps</source>
        <translation>le fichier n’a pas d’horodatages</translation>
    </message>
    <message>
        <source>the heading names it</source>
        <translation>l’en-tête l’indique</translation>
    </message>
    <message>
        <source>the file names no zone, and its clock ignores summer time; shown as UTC</source>
        <translation>le fichier n’indique aucun fuseau et ignore l’heure d’été ; affiché en UTC</translation>
    </message>
    <message>
        <source>the skipped or repeated hours are this clock&apos;s</source>
        <translation>les heures sautées ou répétées sont celles de ce fuseau</translation>
    </message>
    <message>
        <source>the site&apos;s clock, with summer time</source>
        <translation>l’heure du site, avec heure d’été</translation>
    </message>
    <message>
        <source>the file does not tell its zone; shown as %1</source>
        <translation>le fichier n’indique pas son fuseau ; affiché en %1</translation>
    </message>
    <message>
        <source>other numbers of the file have it</source>
        <translation>d’autres nombres du fichier l’utilisent</translation>
    </message>
    <message>
        <source>commas separate the columns</source>
        <translation>des virgules séparent les colonnes</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; on line %2 could be a decimal mark or group thousands</source>
        <translation>le signe dans « %1 » à la ligne %2 peut être un séparateur décimal ou de milliers</translation>
    </message>
    <message>
        <source>%1 is a price, not an energy or a power</source>
        <translation>%1 est un prix, et non une énergie ou une puissance</translation>
    </message>
    <message>
        <source>%1 is not a price of energy</source>
        <translation>%1 n’est pas un prix de l’énergie</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit</source>
        <translation>« %1 » n’est pas une unité connue</translation>
    </message>
    <message>
        <source>it stands in the cells</source>
        <translation>elle figure dans les cellules</translation>
    </message>
    <message>
        <source>it stands in the column&apos;s name</source>
        <translation>elle figure dans le nom de la colonne</translation>
    </message>
    <message>
        <source>it has a column of its own</source>
        <translation>elle a sa propre colonne</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not read as an energy or a power</source>
        <translation>« %1 » ne semble être ni une énergie ni une puissance</translation>
    </message>
    <message>
        <source>it stands above the values</source>
        <translation>elle figure au-dessus des valeurs</translation>
    </message>
    <message>
        <source>the file does not name the unit of its values</source>
        <translation>le fichier n’indique pas l’unité de ses valeurs</translation>
    </message>
    <message>
        <source>the titles name both %1 and %2</source>
        <translation>les titres indiquent à la fois %1 et %2</translation>
    </message>
    <message>
        <source>running readings cannot be in %1</source>
        <translation>des index cumulés ne peuvent pas être en %1</translation>
    </message>
    <message>
        <source>a power is the mean of its interval</source>
        <translation>une puissance est la moyenne de son intervalle</translation>
    </message>
    <message>
        <source>the name says so, and the values keep rising</source>
        <translation>le nom l’indique, et les valeurs ne cessent de monter</translation>
    </message>
    <message>
        <source>the values rise and fall</source>
        <translation>les valeurs montent et descendent</translation>
    </message>
    <message>
        <source>the values keep rising, in steps far below their size</source>
        <translation>les valeurs ne cessent de monter, par pas très petits devant leur grandeur</translation>
    </message>
    <message>
        <source>the values keep rising, so they may be running meter readings</source>
        <translation>les valeurs ne cessent de monter ; ce sont peut-être des index cumulés</translation>
    </message>
    <message>
        <source>the values rise, but are too few and too small for running readings</source>
        <translation>les valeurs montent, mais sont trop peu nombreuses et trop petites pour des index cumulés</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number with a decimal %2</source>
        <translation>« %1 » n’est pas un nombre avec ce séparateur décimal : %2</translation>
    </message>
    <message>
        <source>the unit changes from %1 to %2</source>
        <translation>l’unité passe de %1 à %2</translation>
    </message>
    <message>
        <source>values such as -9999 (%1 in all)</source>
        <translation>des valeurs comme -9999 (%1 en tout)</translation>
    </message>
    <message>
        <source>loggers write them where a reading is missing</source>
        <translation>les enregistreurs les écrivent quand un relevé manque</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>des tabulations</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>des espaces</translation>
    </message>
    <message>
        <source>a time stamp in each row</source>
        <translation>un horodatage par ligne</translation>
    </message>
    <message>
        <source>a date and the interval&apos;s number in each row</source>
        <translation>une date et le numéro de l’intervalle par ligne</translation>
    </message>
    <message>
        <source>a row for each day</source>
        <translation>une ligne par jour</translation>
    </message>
    <message>
        <source>a year of rows from 1 January</source>
        <translation>une année de lignes à partir du 1er janvier</translation>
    </message>
    <message>
        <source>there are no dates, and the number of rows fits</source>
        <translation>il n’y a pas de dates, et le nombre de lignes correspond</translation>
    </message>
    <message>
        <source>the data start on line %1</source>
        <translation>les données commencent à la ligne %1</translation>
    </message>
    <message>
        <source>totals, notes or headings: %1</source>
        <translation>totaux, notes ou titres : %1</translation>
    </message>
    <message>
        <source>these rows have no time stamp</source>
        <translation>ces lignes n’ont pas d’horodatage</translation>
    </message>
    <message>
        <source>is neither text nor an XLSX workbook; save it as CSV or XLSX</source>
        <translation>n’est ni du texte ni un classeur XLSX ; enregistrez-le en CSV ou XLSX</translation>
    </message>
    <message>
        <source>JSON, %1</source>
        <translation>JSON, %1</translation>
    </message>
    <message>
        <source>text, %1, separated by %2</source>
        <translation>texte, %1, séparé par %2</translation>
    </message>
    <message>
        <source>%1 sheets hold a series</source>
        <translation>%1 feuilles contiennent une série</translation>
    </message>
    <message>
        <source>no other sheet holds a series of such length</source>
        <translation>aucune autre feuille ne contient de série aussi longue</translation>
    </message>
    <message>
        <source>XLSX workbook</source>
        <translation>classeur XLSX</translation>
    </message>
    <message>
        <source>pasted</source>
        <translation>collé</translation>
    </message>
    <message>
        <source>rows of totals: %1</source>
        <translation>lignes de totaux : %1</translation>
    </message>
    <message>
        <source>each spans shorter rows</source>
        <translation>chacune couvre des lignes plus courtes</translation>
    </message>
    <message>
        <source>the file gives whole intervals</source>
        <translation>le fichier donne des intervalles entiers</translation>
    </message>
    <message>
        <source>the column&apos;s name says so</source>
        <translation>le nom de la colonne l’indique</translation>
    </message>
    <message>
        <source>days end at 24:00</source>
        <translation>les jours se terminent à 24:00</translation>
    </message>
    <message>
        <source>the first stamp is at midnight</source>
        <translation>le premier horodatage est à minuit</translation>
    </message>
    <message>
        <source>the first stamp is one step after midnight</source>
        <translation>le premier horodatage est un pas de temps après minuit</translation>
    </message>
    <message>
        <source>nothing in the file speaks against it</source>
        <translation>rien dans le fichier ne s’y oppose</translation>
    </message>
    <message>
        <source>has only one time stamp, so the length of its interval is unknown</source>
        <translation>n’a qu’un horodatage ; la durée de son intervalle est donc inconnue</translation>
    </message>
    <message>
        <source>a meter is usually read when the interval ends</source>
        <translation>un compteur est en général relevé à la fin de l’intervalle</translation>
    </message>
    <message>
        <source>1 month</source>
        <translation>1 mois</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 jour</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>the row has a value but no time stamp</source>
        <translation>la ligne a une valeur, mais pas d’horodatage</translation>
    </message>
    <message>
        <source>holds no rows of numbers</source>
        <translation>ne contient aucune ligne de nombres</translation>
    </message>
    <message>
        <source>the row has %1 cells under %2 names; a comma in a number needs quotes</source>
        <translation>la ligne a %1 cellules pour %2 noms ; un nombre à virgule doit être entre guillemets</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>%1 per kWh</source>
        <translation>%1 par kWh</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation>%1 kWh</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pointe</translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation>%1 kW</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Débuts</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 à %2 UTC</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalles</translation>
    </message>
    <message>
        <source>%1 with a value, %2 empty, %3 absent</source>
        <translation>avec valeur : %1, vides : %2, absents : %3</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (%2: %3)</source>
        <translation>%1 (%2 : %3)</translation>
    </message>
    <message>
        <source>Other columns</source>
        <translation>Autres colonnes</translation>
    </message>
    <message>
        <source>the dates allow no other reading</source>
        <translation>les dates ne permettent aucune autre lecture</translation>
    </message>
    <message>
        <source>only in this order do the days follow each other</source>
        <translation>les jours ne se suivent que dans cet ordre</translation>
    </message>
    <message>
        <source>dates with points start with the day</source>
        <translation>les dates à points commencent par le jour</translation>
    </message>
    <message>
        <source>the dates can be read in more than one order: line %1 could be %2 or %3</source>
        <translation>les dates peuvent se lire dans plusieurs ordres : la ligne %1 peut être %2 ou %3</translation>
    </message>
    <message>
        <source>there is no date %1-%2-%3 in the order %4</source>
        <translation>la date %1-%2-%3 n’existe pas dans l’ordre %4</translation>
    </message>
    <message>
        <source>several columns are called &quot;%1&quot;</source>
        <translation>plusieurs colonnes s’appellent « %1 »</translation>
    </message>
    <message>
        <source>has no row of column names</source>
        <translation>n’a pas de ligne de noms de colonnes</translation>
    </message>
    <message>
        <source>has several columns; name one of %1</source>
        <translation>a plusieurs colonnes ; indiquez-en une parmi %1</translation>
    </message>
    <message>
        <source>has no column &quot;%1&quot;; its columns are %2</source>
        <translation>n’a pas de colonne « %1 » ; ses colonnes sont %2</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could be a decimal mark or group thousands; say which with &quot;decimal&quot;: &quot;.&quot; or &quot;,&quot;</source>
        <translation>le signe dans « %1 » peut être un séparateur décimal ou de milliers ; précisez avec &quot;decimal&quot;: &quot;.&quot; ou &quot;,&quot;</translation>
    </message>
    <message>
        <source>the rows are dated both %1 and %2, but a plain column is one year from 1 January; import the file as prices, a meter or weather instead</source>
        <translation>les lignes sont datées à la fois de %1 et de %2, or une colonne simple couvre une année à partir du 1er janvier ; importez plutôt le fichier comme prix, compteur ou météo</translation>
    </message>
    <message>
        <source>the row has %1 cells under %2 names</source>
        <translation>la ligne a %1 cellules pour %2 noms</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>la cellule est vide</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>« %1 » n’est pas un nombre</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objet</translation>
    </message>
    <message>
        <source>a list of %1</source>
        <translation>une liste de %1</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>doit être %1, et non %2</translation>
    </message>
    <message>
        <source>is not a known key; did you mean &quot;%1&quot;?</source>
        <translation>n’est pas une clé connue ; vouliez-vous dire &quot;%1&quot; ?</translation>
    </message>
    <message>
        <source>is not a known key; the keys here are %1</source>
        <translation>n’est pas une clé connue ; les clés possibles ici sont %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>text</source>
        <translation>du texte</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>une liste de nombres</translation>
    </message>
    <message>
        <source>a number or a list of 24 numbers</source>
        <translation>un nombre ou une liste de 24 nombres</translation>
    </message>
    <message>
        <source>must be a list of corners, each as [longitude, latitude]</source>
        <translation>doit être une liste de sommets, chacun sous la forme [longitude, latitude]</translation>
    </message>
    <message>
        <source>a study: an object with &quot;households&quot;</source>
        <translation>une étude : un objet avec &quot;households&quot;</translation>
    </message>
    <message>
        <source>is %1, but this Hearthplan reads version %2</source>
        <translation>vaut %1, mais ce Hearthplan lit la version %2</translation>
    </message>
    <message>
        <source>a project holds its series and cannot refer to a file</source>
        <translation>un projet contient ses séries et ne peut pas renvoyer à un fichier</translation>
    </message>
    <message>
        <source>an object of named lists</source>
        <translation>un objet de listes nommées</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>une liste</translation>
    </message>
    <message>
        <source>needs exactly one of &quot;file&quot;, &quot;series&quot;, &quot;value&quot; and &quot;weekday&quot;</source>
        <translation>nécessite une seule clé parmi &quot;file&quot;, &quot;series&quot;, &quot;value&quot; et &quot;weekday&quot;</translation>
    </message>
    <message>
        <source>goes only with &quot;%1&quot;</source>
        <translation>ne s’emploie qu’avec &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no &quot;%1&quot; under &quot;series&quot;</source>
        <translation>il n’y a pas de &quot;%1&quot; sous &quot;series&quot;</translation>
    </message>
    <message>
        <source>&quot;.&quot; or &quot;,&quot;</source>
        <translation>&quot;.&quot; ou &quot;,&quot;</translation>
    </message>
    <message>
        <source>the table has more than %1 million cells</source>
        <translation>le tableau dépasse %1 millions de cellules</translation>
    </message>
    <message>
        <source>The rows from %1 are put together into one year by their dates.</source>
        <translation>Les lignes de %1 sont assemblées en une seule année d’après leurs dates.</translation>
    </message>
    <message>
        <source>The file runs from %1. A study takes %2; the option &quot;year&quot; chooses another.</source>
        <translation>Le fichier couvre la période %1. Une étude retient %2 ; l’option &quot;year&quot; permet de choisir une autre année.</translation>
    </message>
    <message>
        <source>The file has no whole calendar year. A study takes its last twelve months.</source>
        <translation>Le fichier n’a aucune année civile complète. Une étude retient ses douze derniers mois.</translation>
    </message>
    <message>
        <source>the rows are %1 minutes apart, but a study needs hours or equal parts of an hour</source>
        <translation>les lignes sont espacées de %1 minutes, or une étude nécessite des heures ou des fractions égales d’une heure</translation>
    </message>
    <message>
        <source>has the same time as %1</source>
        <translation>a la même heure que %1</translation>
    </message>
    <message>
        <source>has no rows of %1: it runs from %2 to %3</source>
        <translation>n’a aucune ligne pour %1 : il va de %2 à %3</translation>
    </message>
    <message>
        <source>has %1 rows of %2 minutes, but a study needs a whole year: %3 rows</source>
        <translation>a %1 lignes de %2 minutes, or une étude nécessite une année entière : %3 lignes</translation>
    </message>
    <message>
        <source>The rows are averaged over %1 minutes.</source>
        <translation>Les lignes sont moyennées sur %1 minutes.</translation>
    </message>
    <message>
        <source>This is no average year: the file calls it &quot;%1&quot;.</source>
        <translation>Ce n’est pas une année moyenne : le fichier l’appelle « %1 ».</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>il n’y a pas de colonne « %1 »</translation>
    </message>
    <message>
        <source>the line has %1 values, but there are %2 columns</source>
        <translation>la ligne a %1 valeurs, mais il y a %2 colonnes</translation>
    </message>
    <message>
        <source>DWD test reference year (2015)</source>
        <translation>Année de référence du DWD (2015)</translation>
    </message>
    <message>
        <source>DWD test reference year (2010)</source>
        <translation>Année de référence du DWD (2010)</translation>
    </message>
    <message>
        <source>the easting</source>
        <translation>la coordonnée est</translation>
    </message>
    <message>
        <source>the northing</source>
        <translation>la coordonnée nord</translation>
    </message>
    <message>
        <source>the time zone</source>
        <translation>le fuseau horaire</translation>
    </message>
    <message>
        <source>the irradiance time offset</source>
        <translation>le décalage temporel de l’irradiance</translation>
    </message>
    <message>
        <source>the header and the rows of this EPW file differ in their separator</source>
        <translation>l’en-tête et les lignes de ce fichier EPW n’ont pas le même séparateur</translation>
    </message>
    <message>
        <source>EnergyPlus weather (EPW)</source>
        <translation>Météo EnergyPlus (EPW)</translation>
    </message>
    <message>
        <source>%1 is missing for %2 hours from day %3 of month %4, but at most %5 are filled in; the option &quot;longest-gap&quot; allows more</source>
        <translation>%1 manque pendant %2 heures à partir du jour %3 du mois %4, or %5 au plus sont comblées ; l’option &quot;longest-gap&quot; en autorise davantage</translation>
    </message>
    <message>
        <source>Short gaps in %1 are interpolated: %2 h in all.</source>
        <translation>Les courtes lacunes dans %1 sont interpolées : %2 h en tout.</translation>
    </message>
    <message>
        <source>Long gaps in %1 are filled from the same time of the days around them: %2 h in all.</source>
        <translation>Les longues lacunes dans %1 sont comblées d’après la même heure des jours voisins : %2 h en tout.</translation>
    </message>
    <message>
        <source>The direct and diffuse irradiance are estimated from the global irradiance.</source>
        <translation>Les irradiances directe et diffuse sont estimées à partir de l’irradiance globale.</translation>
    </message>
    <message>
        <source>The direct normal irradiance is derived from the global and diffuse irradiance.</source>
        <translation>L’irradiance directe normale est déduite des irradiances globale et diffuse.</translation>
    </message>
    <message>
        <source>The diffuse irradiance is derived from the global and direct irradiance.</source>
        <translation>L’irradiance diffuse est déduite des irradiances globale et directe.</translation>
    </message>
    <message>
        <source>Gaps in the direct or diffuse irradiance are derived from the global: %1 h in all.</source>
        <translation>Les lacunes de l’irradiance directe ou diffuse sont comblées à partir de la globale : %1 h en tout.</translation>
    </message>
    <message>
        <source>Missing global irradiance is 0 at night, and else the sum of its components: %1 h in all.</source>
        <translation>L’irradiance globale manquante vaut 0 la nuit, et sinon la somme de ses composantes : %1 h en tout.</translation>
    </message>
    <message>
        <source>The horizontal irradiance cannot be told from that on %1. For it, download a typical year, or hourly data for a slope of 0.</source>
        <translation>L’irradiance horizontale ne peut pas être déduite de celle sur %1. Pour l’obtenir, téléchargez une année type, ou des données horaires pour une inclinaison de 0.</translation>
    </message>
    <message>
        <source>an array that tracks the sun or has no stated orientation</source>
        <translation>un champ PV qui suit le soleil ou dont l’orientation n’est pas indiquée</translation>
    </message>
    <message>
        <source>The file has irradiance on the array only. The horizontal irradiance is recovered from its direct and reflected parts, for a ground reflectance of 0.2.</source>
        <translation>Le fichier ne donne que l’irradiance sur le champ PV. L’irradiance horizontale est reconstituée à partir de ses parts directe et réfléchie, pour un albédo de 0,2.</translation>
    </message>
    <message>
        <source>The file has irradiance on the array only. The horizontal irradiance is an estimate: that which gives the same on the array.</source>
        <translation>Le fichier ne donne que l’irradiance sur le champ PV. L’irradiance horizontale est une estimation : celle qui donne la même valeur sur le champ.</translation>
    </message>
    <message>
        <source>an array that is steep or turned from the sun</source>
        <translation>un champ PV très incliné ou détourné du soleil</translation>
    </message>
    <message>
        <source>an array whose irradiance does not fit its stated orientation</source>
        <translation>un champ PV dont l’irradiance ne correspond pas à l’orientation indiquée</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>%1° N, %2° E</source>
        <translation>%1° N, %2° E</translation>
    </message>
    <message>
        <source>not in the file</source>
        <translation>ne figure pas dans le fichier</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 h ahead of UTC</source>
        <translation>%1 h d’avance sur UTC</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>%1 of %2 minutes</source>
        <translation>%1 de %2 minutes</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Mean temperature</source>
        <translation>Température moyenne</translation>
    </message>
    <message>
        <source>%1 °C (%2 to %3)</source>
        <translation>%1 °C (%2 à %3)</translation>
    </message>
    <message>
        <source>Mean wind speed</source>
        <translation>Vitesse moyenne du vent</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>%1 kWh/m²</source>
        <translation>%1 kWh/m²</translation>
    </message>
    <message>
        <source>Global irradiation</source>
        <translation>Irradiation globale</translation>
    </message>
    <message>
        <source>Global irradiation, derived</source>
        <translation>Irradiation globale, déduite</translation>
    </message>
    <message>
        <source>Direct normal irradiation</source>
        <translation>Irradiation directe normale</translation>
    </message>
    <message>
        <source>Diffuse irradiation</source>
        <translation>Irradiation diffuse</translation>
    </message>
    <message>
        <source>Irradiation on the file&apos;s array</source>
        <translation>Irradiation sur le champ PV du fichier</translation>
    </message>
    <message>
        <source>%1 kWh/kWp</source>
        <translation>%1 kWh/kWp</translation>
    </message>
    <message>
        <source>Yield of the file&apos;s array</source>
        <translation>Productible du champ PV du fichier</translation>
    </message>
    <message>
        <source>PV yield at 30°, facing the equator</source>
        <translation>Productible PV à 30°, face à l’équateur</translation>
    </message>
    <message>
        <source>Not fit for a study</source>
        <translation>Inutilisable pour une étude</translation>
    </message>
    <message>
        <source>Column %1 is read as %2, in %3.</source>
        <translation>La colonne %1 est lue comme %2, en %3.</translation>
    </message>
    <message>
        <source>Column %1 is read as %2. It names no unit, so %3 is assumed.</source>
        <translation>La colonne %1 est lue comme %2. Elle n’indique pas d’unité ; %3 est donc supposé.</translation>
    </message>
    <message>
        <source>Column %1 could be %2 too.</source>
        <translation>La colonne %1 pourrait aussi être %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one of the columns: %2</source>
        <translation>« %1 » ne désigne aucune des colonnes : %2</translation>
    </message>
    <message>
        <source>is in no known weather format: EPW, PVGIS, a DWD test reference year or a table</source>
        <translation>n’est dans aucun format météo connu : EPW, PVGIS, année de référence du DWD ou tableau</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>no column is known to hold the air temperature or the irradiance; name them with the options &quot;temperature-column&quot; and &quot;ghi-column&quot;. The columns are: %1</source>
        <translation>aucune colonne n’est reconnue comme température de l’air ou irradiance ; indiquez-les avec les options &quot;temperature-column&quot; et &quot;ghi-column&quot;. Les colonnes sont : %1</translation>
    </message>
    <message>
        <source>the time is &quot;%1&quot;, but must be written like 20230131:1400</source>
        <translation>l’heure est « %1 », mais doit s’écrire comme 20230131:1400</translation>
    </message>
    <message>
        <source>the peak power</source>
        <translation>la puissance crête</translation>
    </message>
    <message>
        <source>the slope</source>
        <translation>l’inclinaison</translation>
    </message>
    <message>
        <source>the azimuth</source>
        <translation>l’azimut</translation>
    </message>
    <message>
        <source>PVGIS typical year (%1)</source>
        <translation>Année type PVGIS (%1)</translation>
    </message>
    <message>
        <source>PVGIS hourly series (%1)</source>
        <translation>Série horaire PVGIS (%1)</translation>
    </message>
    <message>
        <source>holds neither a typical year nor hourly data of PVGIS</source>
        <translation>ne contient ni année type ni données horaires de PVGIS</translation>
    </message>
    <message>
        <source>The rows are taken to be %1 h ahead of UTC, though the file says %2.</source>
        <translation>Les lignes sont supposées en avance de %1 h sur UTC, bien que le fichier indique %2.</translation>
    </message>
    <message>
        <source>From the position, standard time is taken to be %1 h ahead of UTC; the option &quot;utc-offset&quot; sets another zone.</source>
        <translation>D’après la position, l’heure normale est supposée en avance de %1 h sur UTC ; l’option &quot;utc-offset&quot; définit un autre fuseau.</translation>
    </message>
    <message>
        <source>The rows stay in UTC; the option &quot;utc-offset&quot; moves them to local time.</source>
        <translation>Les lignes restent en UTC ; l’option &quot;utc-offset&quot; les passe en heure locale.</translation>
    </message>
    <message>
        <source>The file names no position, so the study&apos;s is used.</source>
        <translation>Le fichier n’indique aucune position ; celle de l’étude est donc utilisée.</translation>
    </message>
    <message>
        <source>The rows are moved by %1 h, so that the irradiance follows the sun; the options &quot;clock&quot; and &quot;stamps&quot; say what their times mean instead.</source>
        <translation>Les lignes sont décalées de %1 h pour que l’irradiance suive le soleil ; les options &quot;clock&quot; et &quot;stamps&quot; permettent de préciser plutôt le sens de leurs heures.</translation>
    </message>
    <message>
        <source>The irradiance is %1 h out of step with the sun. Check the position and time zone.</source>
        <translation>L’irradiance est décalée de %1 h par rapport au soleil. Vérifiez la position et le fuseau horaire.</translation>
    </message>
    <message>
        <source>The sun is placed %1 minutes from the middle of each step, where it fits the irradiance best.</source>
        <translation>Le soleil est placé à %1 minutes du milieu de chaque pas de temps, là où il correspond le mieux à l’irradiance.</translation>
    </message>
    <message>
        <source>The rows are in UTC, and are moved by %1 h to standard time.</source>
        <translation>Les lignes sont en UTC, et sont décalées de %1 h vers l’heure normale.</translation>
    </message>
    <message>
        <source>The study derives the direct irradiance for its position.</source>
        <translation>L’étude déduit l’irradiance directe pour sa position.</translation>
    </message>
    <message>
        <source>has neither the air temperature nor the global horizontal irradiance</source>
        <translation>ne contient ni la température de l’air ni l’irradiance globale horizontale</translation>
    </message>
    <message>
        <source>The file lacks %1, so the study&apos;s climate supplies it.</source>
        <translation>Le fichier ne contient pas %1 ; le climat de l’étude y supplée.</translation>
    </message>
    <message>
        <source>The global irradiance is lower than anywhere on earth. Check its unit.</source>
        <translation>L’irradiance globale est plus faible que partout sur Terre. Vérifiez son unité.</translation>
    </message>
    <message>
        <source>The file has no years to choose from, so the option &quot;year&quot; is not used.</source>
        <translation>Le fichier n’offre aucun choix d’année ; l’option &quot;year&quot; n’est donc pas utilisée.</translation>
    </message>
    <message>
        <source>%1; write the year first</source>
        <translation>%1 ; écrivez l’année en premier</translation>
    </message>
    <message>
        <source>the rows are %1 seconds apart, not whole minutes</source>
        <translation>les lignes sont espacées de %1 secondes, et non de minutes entières</translation>
    </message>
    <message>
        <source>summer time cannot be read, because this computer has no time zone data</source>
        <translation>l’heure d’été ne peut pas être lue, car cet ordinateur n’a pas de données de fuseaux horaires</translation>
    </message>
    <message>
        <source>The time stamps follow summer time, and are moved to standard time.</source>
        <translation>Les horodatages suivent l’heure d’été, et sont ramenés à l’heure normale.</translation>
    </message>
    <message>
        <source>The time stamps name no zone, and are taken as local standard time.</source>
        <translation>Les horodatages n’indiquent aucun fuseau, et sont pris en heure normale locale.</translation>
    </message>
    <message>
        <source>A time stamp is taken as the end of its step.</source>
        <translation>Un horodatage est pris comme la fin de son pas de temps.</translation>
    </message>
    <message>
        <source>A time stamp is taken as the start of its step.</source>
        <translation>Un horodatage est pris comme le début de son pas de temps.</translation>
    </message>
    <message>
        <source>has a row for each day, but weather needs a row for each step</source>
        <translation>a une ligne par jour, or la météo nécessite une ligne par pas de temps</translation>
    </message>
    <message>
        <source>The rows have no time stamps, and are taken to start on 1 January at midnight.</source>
        <translation>Les lignes n’ont pas d’horodatage, et sont supposées commencer le 1er janvier à minuit.</translation>
    </message>
    <message>
        <source>This format fixes its columns and times, so those options are not used.</source>
        <translation>Ce format fixe ses colonnes et ses heures ; ces options ne sont donc pas utilisées.</translation>
    </message>
    <message>
        <source>is &quot;%1&quot;, but must be %2</source>
        <translation>vaut « %1 », mais doit être %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>a whole year</source>
        <translation>une année entière</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>l’une de ces valeurs : %1</translation>
    </message>
    <message>
        <source>A table&apos;s air temperature, by name or number. A unit may follow in brackets, as in &quot;3 [K]&quot;.</source>
        <translation>La température de l’air d’un tableau, par nom ou numéro. Une unité peut suivre entre crochets, comme dans &quot;3 [K]&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s global horizontal irradiance, or &quot;none&quot;.</source>
        <translation>L’irradiance globale horizontale d’un tableau, ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s direct normal irradiance, or &quot;none&quot;.</source>
        <translation>L’irradiance directe normale d’un tableau, ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s diffuse horizontal irradiance, or &quot;none&quot;.</source>
        <translation>L’irradiance diffuse horizontale d’un tableau, ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s wind speed, or &quot;none&quot;.</source>
        <translation>La vitesse du vent d’un tableau, ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>The year to take from a file that has several.</source>
        <translation>L’année à retenir dans un fichier qui en a plusieurs.</translation>
    </message>
    <message>
        <source>Hours that the site&apos;s standard time is ahead of UTC.</source>
        <translation>L’avance, en heures, de l’heure normale du site sur UTC.</translation>
    </message>
    <message>
        <source>The clock of a table&apos;s time stamps.</source>
        <translation>Le fuseau des horodatages d’un tableau.</translation>
    </message>
    <message>
        <source>Whether a table&apos;s time stamps mark the start or the end of a step.</source>
        <translation>Si les horodatages d’un tableau marquent le début ou la fin d’un pas de temps.</translation>
    </message>
    <message>
        <source>The longest gap that is filled in. The default is 3.</source>
        <translation>La plus longue lacune à combler. Par défaut : 3.</translation>
    </message>
    <message>
        <source>is not an option for weather files</source>
        <translation>n’est pas une option pour les fichiers météo</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number from %3 to %4</source>
        <translation>%1 vaut « %2 », mais doit être un nombre de %3 à %4</translation>
    </message>
    <message>
        <source>record %1</source>
        <translation>enregistrement %1</translation>
    </message>
    <message>
        <source>the air temperature</source>
        <translation>la température de l’air</translation>
    </message>
    <message>
        <source>the global horizontal irradiance</source>
        <translation>l’irradiance globale horizontale</translation>
    </message>
    <message>
        <source>the direct normal irradiance</source>
        <translation>l’irradiance directe normale</translation>
    </message>
    <message>
        <source>the diffuse horizontal irradiance</source>
        <translation>l’irradiance diffuse horizontale</translation>
    </message>
    <message>
        <source>the direct horizontal irradiance</source>
        <translation>l’irradiance directe horizontale</translation>
    </message>
    <message>
        <source>the irradiance on the array</source>
        <translation>l’irradiance sur le champ PV</translation>
    </message>
    <message>
        <source>the wind speed</source>
        <translation>la vitesse du vent</translation>
    </message>
    <message>
        <source>the PV power</source>
        <translation>la puissance PV</translation>
    </message>
    <message>
        <source>the latitude</source>
        <translation>la latitude</translation>
    </message>
    <message>
        <source>the longitude</source>
        <translation>la longitude</translation>
    </message>
    <message>
        <source>the elevation</source>
        <translation>l’altitude</translation>
    </message>
    <message>
        <source>has no rows of weather</source>
        <translation>n’a aucune ligne de météo</translation>
    </message>
    <message>
        <source>it is not clear whether the numbers of %1 have a decimal point or a decimal comma; save them without a mark between the thousands</source>
        <translation>impossible de savoir si les nombres pour %1 ont un point décimal ou une virgule décimale ; enregistrez-les sans séparateur de milliers</translation>
    </message>
    <message>
        <source>the line ends before field %1, which holds %2</source>
        <translation>la ligne se termine avant le champ %1, qui contient %2</translation>
    </message>
    <message>
        <source>the month</source>
        <translation>le mois</translation>
    </message>
    <message>
        <source>the day</source>
        <translation>le jour</translation>
    </message>
    <message>
        <source>the hour</source>
        <translation>l’heure</translation>
    </message>
    <message>
        <source>expected month %1, day %2, hour %3: the rows must run through the year in order</source>
        <translation>mois %1, jour %2, heure %3 attendus : les lignes doivent parcourir l’année dans l’ordre</translation>
    </message>
    <message>
        <source>is a damaged workbook: %1 cannot be read</source>
        <translation>est un classeur endommagé : impossible de lire %1</translation>
    </message>
    <message>
        <source>is not a workbook, or is cut short</source>
        <translation>n’est pas un classeur, ou est tronqué</translation>
    </message>
    <message>
        <source>is an archive but no XLSX workbook; unpack it, or save it as XLSX</source>
        <translation>est une archive, mais pas un classeur XLSX ; décompressez-la, ou enregistrez en XLSX</translation>
    </message>
    <message>
        <source>is a workbook without a visible sheet</source>
        <translation>est un classeur sans feuille visible</translation>
    </message>
    <message>
        <source>unpacks to more than %1 MB</source>
        <translation>dépasse %1 MB une fois décompressé</translation>
    </message>
    <message>
        <source>has no sheet &quot;%1&quot;; its sheets are %2</source>
        <translation>n’a pas de feuille « %1 » ; ses feuilles sont %2</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>ne peut pas être décompressé</translation>
    </message>
    <message>
        <source>must name households, but none is called &quot;%1&quot;</source>
        <translation>doit désigner des ménages, mais aucun ne s’appelle « %1 »</translation>
    </message>
    <message>
        <source>Albania</source>
        <translation>Albanie</translation>
    </message>
    <message>
        <source>Andorra</source>
        <translation>Andorre</translation>
    </message>
    <message>
        <source>Austria</source>
        <translation>Autriche</translation>
    </message>
    <message>
        <source>Belarus</source>
        <translation>Biélorussie</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>Belgique</translation>
    </message>
    <message>
        <source>Bosnia and Herzegovina</source>
        <translation>Bosnie-Herzégovine</translation>
    </message>
    <message>
        <source>Bulgaria</source>
        <translation>Bulgarie</translation>
    </message>
    <message>
        <source>Croatia</source>
        <translation>Croatie</translation>
    </message>
    <message>
        <source>Cyprus</source>
        <translation>Chypre</translation>
    </message>
    <message>
        <source>Czechia</source>
        <translation>Tchéquie</translation>
    </message>
    <message>
        <source>Denmark</source>
        <translation>Danemark</translation>
    </message>
    <message>
        <source>Estonia</source>
        <translation>Estonie</translation>
    </message>
    <message>
        <source>Finland</source>
        <translation>Finlande</translation>
    </message>
    <message>
        <source>France</source>
        <translation>France</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Allemagne</translation>
    </message>
    <message>
        <source>Greece</source>
        <translation>Grèce</translation>
    </message>
    <message>
        <source>Hungary</source>
        <translation>Hongrie</translation>
    </message>
    <message>
        <source>Iceland</source>
        <translation>Islande</translation>
    </message>
    <message>
        <source>Ireland</source>
        <translation>Irlande</translation>
    </message>
    <message>
        <source>Italy</source>
        <translation>Italie</translation>
    </message>
    <message>
        <source>Kosovo</source>
        <translation>Kosovo</translation>
    </message>
    <message>
        <source>Latvia</source>
        <translation>Lettonie</translation>
    </message>
    <message>
        <source>Liechtenstein</source>
        <translation>Liechtenstein</translation>
    </message>
    <message>
        <source>Lithuania</source>
        <translation>Lituanie</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxembourg</translation>
    </message>
    <message>
        <source>Malta</source>
        <translation>Malte</translation>
    </message>
    <message>
        <source>Moldova</source>
        <translation>Moldavie</translation>
    </message>
    <message>
        <source>Monaco</source>
        <translation>Monaco</translation>
    </message>
    <message>
        <source>Montenegro</source>
        <translation>Monténégro</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Pays-Bas</translation>
    </message>
    <message>
        <source>North Macedonia</source>
        <translation>Macédoine du Nord</translation>
    </message>
    <message>
        <source>Norway</source>
        <translation>Norvège</translation>
    </message>
    <message>
        <source>Poland</source>
        <translation>Pologne</translation>
    </message>
    <message>
        <source>Portugal</source>
        <translation>Portugal</translation>
    </message>
    <message>
        <source>Romania</source>
        <translation>Roumanie</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Russie</translation>
    </message>
    <message>
        <source>San Marino</source>
        <translation>Saint-Marin</translation>
    </message>
    <message>
        <source>Serbia</source>
        <translation>Serbie</translation>
    </message>
    <message>
        <source>Slovakia</source>
        <translation>Slovaquie</translation>
    </message>
    <message>
        <source>Slovenia</source>
        <translation>Slovénie</translation>
    </message>
    <message>
        <source>Spain</source>
        <translation>Espagne</translation>
    </message>
    <message>
        <source>Sweden</source>
        <translation>Suède</translation>
    </message>
    <message>
        <source>Switzerland</source>
        <translation>Suisse</translation>
    </message>
    <message>
        <source>Türkiye</source>
        <translation>Turquie</translation>
    </message>
    <message>
        <source>Ukraine</source>
        <translation>Ukraine</translation>
    </message>
    <message>
        <source>United Kingdom</source>
        <translation>Royaume-Uni</translation>
    </message>
    <message>
        <source>Vatican City</source>
        <translation>Vatican</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un nombre entier de %1 à %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a list of corners</source>
        <translation>une liste de sommets</translation>
    </message>
    <message>
        <source>a list of lines, each a list of [longitude, latitude]</source>
        <translation>une liste de lignes, chacune étant une liste de [longitude, latitude]</translation>
    </message>
    <message>
        <source>a number or series from %1 to %2</source>
        <translation>un nombre ou une série de %1 à %2</translation>
    </message>
    <message>
        <source>a list of households&apos; names</source>
        <translation>une liste de noms de ménages</translation>
    </message>
    <message>
        <source>a list of any of %1</source>
        <translation>une liste de valeurs parmi %1</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>une valeur parmi %1</translation>
    </message>
    <message>
        <source>Window area × glazed share × g-value × shading, facing this way.</source>
        <translation>Surface des fenêtres × part vitrée × facteur g × ombrage, pour cette orientation.</translation>
    </message>
    <message>
        <source>%1 per 150 m² of floor, or 0 if another face is given</source>
        <translation>%1 pour 150 m² de plancher, ou 0 si une autre face est indiquée</translation>
    </message>
    <message>
        <source>Area × absorptance × outer surface resistance × U-value, facing this way.</source>
        <translation>Surface × absorptivité × résistance superficielle extérieure × coefficient U, pour cette orientation.</translation>
    </message>
    <message>
        <source>%1 × floor area</source>
        <translation>%1 × surface de plancher</translation>
    </message>
    <message>
        <source>Walls, roof, floor</source>
        <translation>Murs, toit, plancher</translation>
    </message>
    <message>
        <source>The sum of U-value × area over the opaque envelope, with thermal bridges.</source>
        <translation>La somme des coefficients U × surfaces de l’enveloppe opaque, ponts thermiques compris.</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenêtres</translation>
    </message>
    <message>
        <source>The sum of U-value × area over windows and doors.</source>
        <translation>La somme des coefficients U × surfaces des fenêtres et des portes.</translation>
    </message>
    <message>
        <source>Ventilation</source>
        <translation>Ventilation</translation>
    </message>
    <message>
        <source>0.34 × air changes per hour × volume, less any heat recovery.</source>
        <translation>0,34 × renouvellements d’air par heure × volume, moins la récupération de chaleur éventuelle.</translation>
    </message>
    <message>
        <source>Inner area factor</source>
        <translation>Facteur de surface int.</translation>
    </message>
    <message>
        <source>All surfaces that face the rooms, per floor area.</source>
        <translation>Toutes les surfaces donnant sur les pièces, par surface de plancher.</translation>
    </message>
    <message>
        <source>Air to surface</source>
        <translation>Air vers surface</translation>
    </message>
    <message>
        <source>Heat transfer between the air and the inner surfaces.</source>
        <translation>Transfert de chaleur entre l’air et les surfaces intérieures.</translation>
    </message>
    <message>
        <source>Surface to mass</source>
        <translation>Surface vers masse</translation>
    </message>
    <message>
        <source>Heat transfer between the inner surfaces and the mass.</source>
        <translation>Transfert de chaleur entre les surfaces intérieures et la masse.</translation>
    </message>
    <message>
        <source>Loss to the sky</source>
        <translation>Pertes vers le ciel</translation>
    </message>
    <message>
        <source>Extra radiation to the sky: the sum of view factor × outer surface resistance × U-value × area × radiative coefficient × 11 K.</source>
        <translation>Rayonnement supplémentaire vers le ciel : la somme de facteur de forme × résistance superficielle extérieure × coefficient U × surface × coefficient radiatif × 11 K.</translation>
    </message>
    <message>
        <source>Direct sun through glazing is weighted by 1 + c1 θ + c2 θ² + c3 θ³, with the angle of incidence θ in radians. It has no effect on façade series of your own.</source>
        <translation>Le soleil direct à travers le vitrage est pondéré par 1 + c1 θ + c2 θ² + c3 θ³, avec l’angle d’incidence θ en radians. Sans effet sur vos propres séries de façade.</translation>
    </message>
    <message>
        <source>Glazing angle c1</source>
        <translation>Angle du vitrage c1</translation>
    </message>
    <message>
        <source>Glazing angle c2</source>
        <translation>Angle du vitrage c2</translation>
    </message>
    <message>
        <source>Glazing angle c3</source>
        <translation>Angle du vitrage c3</translation>
    </message>
    <message>
        <source>Mass at the start</source>
        <translation>Masse au début</translation>
    </message>
    <message>
        <source>The temperature of the mass on 1 January.</source>
        <translation>La température de la masse le 1er janvier.</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>régime permanent</translation>
    </message>
    <message>
        <source>Floor area</source>
        <translation>Surface de plancher</translation>
    </message>
    <message>
        <source>The heated floor area of all storeys.</source>
        <translation>La surface de plancher chauffée de tous les niveaux.</translation>
    </message>
    <message>
        <source>Per floor area: 110,000 for timber, 165,000 for medium and 260,000 for heavy construction.</source>
        <translation>Par surface de plancher : 110 000 pour une construction en bois, 165 000 pour une moyenne et 260 000 pour une lourde.</translation>
    </message>
    <message>
        <source>Mass area factor</source>
        <translation>Facteur de surface massive</translation>
    </message>
    <message>
        <source>The surface of the mass, per floor area: 2.5 up to medium and 3 for heavy construction.</source>
        <translation>La surface de la masse, par surface de plancher : 2,5 jusqu’à une construction moyenne et 3 pour une lourde.</translation>
    </message>
    <message>
        <source>Internal gains</source>
        <translation>Apports internes</translation>
    </message>
    <message>
        <source>Heat from people and appliances.</source>
        <translation>Chaleur des occupants et des appareils.</translation>
    </message>
    <message>
        <source>Shade from</source>
        <translation>Stores dès</translation>
    </message>
    <message>
        <source>The occupants lower the blinds at this outdoor temperature.</source>
        <translation>Les occupants baissent les stores à cette température extérieure.</translation>
    </message>
    <message>
        <source>Shaded share</source>
        <translation>Part occultée</translation>
    </message>
    <message>
        <source>The share of the sun that the blinds keep out.</source>
        <translation>La part du soleil que les stores arrêtent.</translation>
    </message>
    <message>
        <source>Sun through windows</source>
        <translation>Soleil par les fenêtres</translation>
    </message>
    <message>
        <source>Sun on walls and roof</source>
        <translation>Soleil sur murs et toit</translation>
    </message>
    <message>
        <source>must be below %1 W/K, the heat transfer between surfaces and mass at this floor area</source>
        <translation>doit être inférieur à %1 W/K, le transfert de chaleur entre surfaces et masse pour cette surface de plancher</translation>
    </message>
    <message>
        <source>must be at most the inner area factor, %1</source>
        <translation>ne doit pas dépasser le facteur de surface intérieure, %1</translation>
    </message>
    <message>
        <source>January</source>
        <translation>Janvier</translation>
    </message>
    <message>
        <source>February</source>
        <translation>Février</translation>
    </message>
    <message>
        <source>March</source>
        <translation>Mars</translation>
    </message>
    <message>
        <source>April</source>
        <translation>Avril</translation>
    </message>
    <message>
        <source>May</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>June</source>
        <translation>Juin</translation>
    </message>
    <message>
        <source>July</source>
        <translation>Juillet</translation>
    </message>
    <message>
        <source>August</source>
        <translation>Août</translation>
    </message>
    <message>
        <source>September</source>
        <translation>Septembre</translation>
    </message>
    <message>
        <source>October</source>
        <translation>Octobre</translation>
    </message>
    <message>
        <source>November</source>
        <translation>Novembre</translation>
    </message>
    <message>
        <source>December</source>
        <translation>Décembre</translation>
    </message>
    <message>
        <source>The month&apos;s bill.</source>
        <translation>La facture du mois.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Inner area</source>
        <translation>Surface intérieure</translation>
    </message>
    <message>
        <source>Walls and roof, from the inside. h1 refers to it.</source>
        <translation>Murs et toit, vus de l’intérieur. h1 s’y rapporte.</translation>
    </message>
    <message>
        <source>the outer area</source>
        <translation>la surface extérieure</translation>
    </message>
    <message>
        <source>Outer area</source>
        <translation>Surface extérieure</translation>
    </message>
    <message>
        <source>Walls and roof, from the outside. h2 refers to it.</source>
        <translation>Murs et toit, vus de l’extérieur. h2 s’y rapporte.</translation>
    </message>
    <message>
        <source>the building&apos;s</source>
        <translation>selon le bâtiment</translation>
    </message>
    <message>
        <source>Air volume</source>
        <translation>Volume d’air</translation>
    </message>
    <message>
        <source>Of all heated rooms.</source>
        <translation>De toutes les pièces chauffées.</translation>
    </message>
    <message>
        <source>Wall volume</source>
        <translation>Volume des murs</translation>
    </message>
    <message>
        <source>Of the walls and the roof.</source>
        <translation>Des murs et du toit.</translation>
    </message>
    <message>
        <source>by the thermal mass</source>
        <translation>selon l’inertie thermique</translation>
    </message>
    <message>
        <source>Wall density</source>
        <translation>Densité des murs</translation>
    </message>
    <message>
        <source>About 500 for timber and 2300 for concrete.</source>
        <translation>Environ 500 pour le bois et 2300 pour le béton.</translation>
    </message>
    <message>
        <source>Wall heat capacity</source>
        <translation>Chaleur massique des murs</translation>
    </message>
    <message>
        <source>About 1600 for timber and 900 for masonry.</source>
        <translation>Environ 1600 pour le bois et 900 pour la maçonnerie.</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Bâtiment</translation>
    </message>
    <message>
        <source>The one that the meter belongs to.</source>
        <translation>Celui auquel appartient le compteur.</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>le premier</translation>
    </message>
    <message>
        <source>The meter counts</source>
        <translation>Le compteur mesure</translation>
    </message>
    <message>
        <source>Fuel and electricity become heat by the efficiency or the COP of the building&apos;s heating.</source>
        <translation>Le combustible et l’électricité sont convertis en chaleur selon le rendement ou le COP du chauffage du bâtiment.</translation>
    </message>
    <message>
        <source>What the heating buys</source>
        <translation>Ce qu’achète le chauffage</translation>
    </message>
    <message>
        <source>Gas or other fuel</source>
        <translation>Gaz ou autre combustible</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Chaleur</translation>
    </message>
    <message>
        <source>Electricity</source>
        <translation>Électricité</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Relevés</translation>
    </message>
    <message>
        <source>The use in each step of the year. They go before the bills.</source>
        <translation>La consommation à chaque pas de temps de l’année. Ils priment sur les factures.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Annual bill</source>
        <translation>Facture annuelle</translation>
    </message>
    <message>
        <source>Used where there are neither readings nor monthly bills.</source>
        <translation>Utilisée en l’absence de relevés et de factures mensuelles.</translation>
    </message>
    <message>
        <source>Extra heat</source>
        <translation>Appoint</translation>
    </message>
    <message>
        <source>Heat that the meter does not see, as from a fireplace. A weekly schedule says when it burns.</source>
        <translation>Chaleur que le compteur ne voit pas, comme celle d’une cheminée. Un programme hebdomadaire indique quand elle fonctionne.</translation>
    </message>
    <message>
        <source>Extra heat below</source>
        <translation>Appoint en dessous de</translation>
    </message>
    <message>
        <source>There is extra heat only while it is colder than this outdoors.</source>
        <translation>Il n’y a d’appoint que si la température extérieure est inférieure à cette valeur.</translation>
    </message>
    <message>
        <source>always</source>
        <translation>toujours</translation>
    </message>
    <message>
        <source>Fit the set points</source>
        <translation>Caler les consignes</translation>
    </message>
    <message>
        <source>With a setback at night and at weekends. Switch it off where the building&apos;s own are known.</source>
        <translation>Avec un abaissement la nuit et le week-end. À désactiver si celles du bâtiment sont connues.</translation>
    </message>
    <message>
        <source>Night from</source>
        <translation>Nuit dès</translation>
    </message>
    <message>
        <source>When the setback begins, in standard time. In an office, that is when it closes.</source>
        <translation>Début de l’abaissement, en heure normale. Pour des bureaux, c’est l’heure de fermeture.</translation>
    </message>
    <message>
        <source>Night until</source>
        <translation>Nuit jusqu’à</translation>
    </message>
    <message>
        <source>When the setback ends.</source>
        <translation>Fin de l’abaissement.</translation>
    </message>
    <message>
        <source>Skip days without use</source>
        <translation>Ignorer les jours à zéro</translation>
    </message>
    <message>
        <source>For meters that write zero where they have no reading.</source>
        <translation>Pour les compteurs qui écrivent zéro en l’absence de relevé.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Comparer par</translation>
    </message>
    <message>
        <source>Never finer than the readings. Automatic is as fine as they are, but by month where the weather is generated.</source>
        <translation>Jamais plus fin que les relevés. Automatique suit leur finesse, mais compare par mois si la météo est générée.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Monthly bills</source>
        <translation>Factures mensuelles</translation>
    </message>
    <message>
        <source>Used where there are no readings. Months may be missing.</source>
        <translation>Utilisées en l’absence de relevés. Des mois peuvent manquer.</translation>
    </message>
    <message>
        <source>Two-node model</source>
        <translation>Modèle à deux nœuds</translation>
    </message>
    <message>
        <source>The building as a box with its true areas and volumes.</source>
        <translation>Le bâtiment vu comme une boîte, avec ses surfaces et volumes réels.</translation>
    </message>
    <message>
        <source>Its part of the static key and of the shared plant, from 0 to 1. Those without one divide what is left.</source>
        <translation>Sa part de la clé statique et de l’installation partagée, de 0 à 1. Ceux qui n’en ont pas se partagent le reste.</translation>
    </message>
    <message>
        <source>The member that this is about.</source>
        <translation>Le membre concerné.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Or else its row of the matrix, in the order of the JSON output.</source>
        <translation>Ou bien sa ligne de la matrice, dans l’ordre de la sortie JSON.</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Membre</translation>
    </message>
    <message>
        <source>Whether it takes part.</source>
        <translation>Indique s’il participe.</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Whether it optimises its own bill.</source>
        <translation>Indique s’il optimise sa propre facture.</translation>
    </message>
    <message>
        <source>the community&apos;s</source>
        <translation>selon la communauté</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>by the community&apos;s rule</source>
        <translation>selon la règle de la communauté</translation>
    </message>
    <message>
        <source>Names the member in results.</source>
        <translation>Désigne le membre dans les résultats.</translation>
    </message>
    <message>
        <source>by its position</source>
        <translation>selon sa position</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Soutirage</translation>
    </message>
    <message>
        <source>What it takes from the grid in each step.</source>
        <translation>Ce qu’il soutire du réseau à chaque pas de temps.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Injection</translation>
    </message>
    <message>
        <source>What it feeds in.</source>
        <translation>Ce qu’il injecte.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Who gets the shared energy, and who the gain.</source>
        <translation>Qui reçoit l’énergie partagée, et qui le gain.</translation>
    </message>
    <message>
        <source>Aggregator</source>
        <translation>Agrégateur</translation>
    </message>
    <message>
        <source>Static key</source>
        <translation>Clé statique</translation>
    </message>
    <message>
        <source>Proportional key</source>
        <translation>Clé proportionnelle</translation>
    </message>
    <message>
        <source>Mid-market price</source>
        <translation>Prix intermédiaire</translation>
    </message>
    <message>
        <source>Shapley value</source>
        <translation>Valeur de Shapley</translation>
    </message>
    <message>
        <source>Bid factor</source>
        <translation>Facteur d’achat</translation>
    </message>
    <message>
        <source>An aggregator buys at this multiple of the feed-in tariff.</source>
        <translation>Un agrégateur achète à ce multiple du tarif d’achat.</translation>
    </message>
    <message>
        <source>Ask factor</source>
        <translation>Facteur de vente</translation>
    </message>
    <message>
        <source>An aggregator sells at this multiple of the electricity price.</source>
        <translation>Un agrégateur vend à ce multiple du prix de l’électricité.</translation>
    </message>
    <message>
        <source>Agreed price</source>
        <translation>Prix convenu</translation>
    </message>
    <message>
        <source>What takers pay givers under a static or a proportional key, before fees.</source>
        <translation>Ce que les preneurs paient aux fournisseurs avec une clé statique ou proportionnelle, hors frais.</translation>
    </message>
    <message>
        <source>the feed-in</source>
        <translation>le tarif d’achat</translation>
    </message>
    <message>
        <source>Grid fee</source>
        <translation>Tarif réseau</translation>
    </message>
    <message>
        <source>The part of the electricity price that is the grid fee. Shared energy bears it too.</source>
        <translation>La part du prix de l’électricité qui correspond au tarif réseau. L’énergie partagée y est aussi soumise.</translation>
    </message>
    <message>
        <source>Of that, waived</source>
        <translation>Dont exonéré</translation>
    </message>
    <message>
        <source>The share of the grid fee that shared energy is spared.</source>
        <translation>La part du tarif réseau dont l’énergie partagée est exonérée.</translation>
    </message>
    <message>
        <source>Taxes</source>
        <translation>Taxes</translation>
    </message>
    <message>
        <source>The part of the electricity price that is taxes and levies. Shared energy bears them too.</source>
        <translation>La part du prix de l’électricité qui correspond aux taxes et contributions. L’énergie partagée y est aussi soumise.</translation>
    </message>
    <message>
        <source>Of those, waived</source>
        <translation>Dont exonérées</translation>
    </message>
    <message>
        <source>The share of the taxes that shared energy is spared.</source>
        <translation>La part des taxes dont l’énergie partagée est exonérée.</translation>
    </message>
    <message>
        <source>Shares by</source>
        <translation>Parts selon</translation>
    </message>
    <message>
        <source>The static key, and the members&apos; parts in the shared plant.</source>
        <translation>La clé statique, et les parts des membres dans l’installation partagée.</translation>
    </message>
    <message>
        <source>Annual import</source>
        <translation>Soutirage annuel</translation>
    </message>
    <message>
        <source>Equal parts</source>
        <translation>Parts égales</translation>
    </message>
    <message>
        <source>Shapley samples</source>
        <translation>Tirages de Shapley</translation>
    </message>
    <message>
        <source>The random orders of joining that are tried, each with its reverse, above 14 members.</source>
        <translation>Les ordres d’adhésion aléatoires essayés, chacun avec son inverse, au-delà de 14 membres.</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>The aggregator&apos;s own, or else the members&apos; shared one.</source>
        <translation>Celle de l’agrégateur, ou sinon celle que partagent les membres.</translation>
    </message>
    <message>
        <source>Uses members&apos; batteries</source>
        <translation>Utilise celles des membres</translation>
    </message>
    <message>
        <source>Their unused capacity may be filled too.</source>
        <translation>La capacité inutilisée de leurs batteries peut aussi être remplie.</translation>
    </message>
    <message>
        <source>Battery power</source>
        <translation>Puissance batterie</translation>
    </message>
    <message>
        <source>For charging and discharging, the members&apos; capacity included.</source>
        <translation>En charge et en décharge, capacité des membres comprise.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>Charge efficiency</source>
        <translation>Rendement de charge</translation>
    </message>
    <message>
        <source>The share that reaches the store.</source>
        <translation>La part qui atteint le stockage.</translation>
    </message>
    <message>
        <source>Discharge efficiency</source>
        <translation>Rendement de décharge</translation>
    </message>
    <message>
        <source>The share that leaves the store as electricity.</source>
        <translation>La part qui sort du stockage sous forme d’électricité.</translation>
    </message>
    <message>
        <source>Curve up to</source>
        <translation>Courbe jusqu’à</translation>
    </message>
    <message>
        <source>The largest battery on the curve of profit against size.</source>
        <translation>La plus grande batterie sur la courbe du bénéfice selon la taille.</translation>
    </message>
    <message>
        <source>by the surplus</source>
        <translation>selon le surplus</translation>
    </message>
    <message>
        <source>Sizes on the curve</source>
        <translation>Tailles sur la courbe</translation>
    </message>
    <message>
        <source>In equal steps, besides no battery.</source>
        <translation>À intervalles égaux, en plus du cas sans batterie.</translation>
    </message>
    <message>
        <source>Second price</source>
        <translation>Second prix</translation>
    </message>
    <message>
        <source>The curve is drawn at this electricity price too.</source>
        <translation>La courbe est aussi tracée pour ce prix de l’électricité.</translation>
    </message>
    <message>
        <source>the mean, if it varies</source>
        <translation>la moyenne, s’il varie</translation>
    </message>
    <message>
        <source>Members are</source>
        <translation>Les membres sont</translation>
    </message>
    <message>
        <source>The study&apos;s buildings, or one of them in every combination of the scenario matrix.</source>
        <translation>Les bâtiments de l’étude, ou l’un d’eux dans chaque combinaison de la matrice de scénarios.</translation>
    </message>
    <message>
        <source>Rows of the matrix</source>
        <translation>Lignes de la matrice</translation>
    </message>
    <message>
        <source>Those that are members.</source>
        <translation>Celles qui sont membres.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>All with SEMS</source>
        <translation>Tous avec SEMS</translation>
    </message>
    <message>
        <source>Each member optimises its own bill, unless it says otherwise.</source>
        <translation>Chaque membre optimise sa propre facture, sauf indication contraire pour lui.</translation>
    </message>
    <message>
        <source>Shared PV</source>
        <translation>PV partagé</translation>
    </message>
    <message>
        <source>Single members</source>
        <translation>Membres individuels</translation>
    </message>
    <message>
        <source>What holds for one member alone.</source>
        <translation>Ce qui vaut pour un seul membre.</translation>
    </message>
    <message>
        <source>Measured members</source>
        <translation>Membres mesurés</translation>
    </message>
    <message>
        <source>Each is a member besides the modelled ones, on the site&apos;s tariff.</source>
        <translation>Chacun s’ajoute aux membres modélisés, au tarif du site.</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Transformateur</translation>
    </message>
    <message>
        <source>The limit on the community&apos;s net import and export. Export beyond it is curtailed.</source>
        <translation>La limite du soutirage et de l’injection nets de la communauté. Au-delà, l’injection est écrêtée.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>The search ends once the cost is proven to be within this share of the best possible.</source>
        <translation>La recherche s’arrête dès qu’il est prouvé que le coût ne s’écarte pas de l’optimum de plus de cette part.</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Devices that go. One that is also given starts afresh.</source>
        <translation>Les équipements retirés. Un équipement également indiqué repart de zéro.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>Other investment</source>
        <translation>Autre investissement</translation>
    </message>
    <message>
        <source>Per building, for whatever has no price under the costs: radiators, scaffolding, a changed thermal zone.</source>
        <translation>Par bâtiment, pour tout ce qui n’a pas de prix dans les coûts : radiateurs, échafaudage, zone thermique modifiée.</translation>
    </message>
    <message>
        <source>Its lifetime</source>
        <translation>Sa durée de vie</translation>
    </message>
    <message>
        <source>Of the other investment.</source>
        <translation>De l’autre investissement.</translation>
    </message>
    <message>
        <source>Lump-sum subsidy</source>
        <translation>Subvention forfaitaire</translation>
    </message>
    <message>
        <source>Per building, on top of the shares under the costs.</source>
        <translation>Par bâtiment, en plus des parts indiquées dans les coûts.</translation>
    </message>
    <message>
        <source>What its options are options for.</source>
        <translation>Ce sur quoi portent ses options.</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Figé</translation>
    </message>
    <message>
        <source>Pathways and the cheapest combination keep its first option, as for a comfort that nobody gives up.</source>
        <translation>Les trajectoires et la combinaison la moins chère gardent sa première option, comme pour un confort auquel personne ne renonce.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>The first that is ticked is what is there today.</source>
        <translation>La première cochée correspond à l’existant.</translation>
    </message>
    <message>
        <source>Names the scenario in results.</source>
        <translation>Désigne le scénario dans les résultats.</translation>
    </message>
    <message>
        <source>Those that the scenario changes.</source>
        <translation>Ceux que le scénario modifie.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Pilotage</translation>
    </message>
    <message>
        <source>A realistic SEMS plans on forecasts. A perfect one knows the whole year, so its saving is an upper bound.</source>
        <translation>Un SEMS réaliste planifie sur des prévisions. Un SEMS parfait connaît toute l’année ; son économie est donc une borne supérieure.</translation>
    </message>
    <message>
        <source>Plain rules</source>
        <translation>Règles simples</translation>
    </message>
    <message>
        <source>Realistic SEMS</source>
        <translation>SEMS réaliste</translation>
    </message>
    <message>
        <source>Perfect SEMS</source>
        <translation>SEMS parfait</translation>
    </message>
    <message>
        <source>Names the option in results.</source>
        <translation>Désigne l’option dans les résultats.</translation>
    </message>
    <message>
        <source>Ticked</source>
        <translation>Cochée</translation>
    </message>
    <message>
        <source>An option that is not ticked is kept, but not run.</source>
        <translation>Une option non cochée est conservée, mais pas calculée.</translation>
    </message>
    <message>
        <source>Each combination is applied to all of them, and their results are added up by weight.</source>
        <translation>Chaque combinaison leur est appliquée à tous, et leurs résultats sont additionnés selon leur poids.</translation>
    </message>
    <message>
        <source>Pathway by</source>
        <translation>Trajectoire selon</translation>
    </message>
    <message>
        <source>Each step of the pathway is the change that lowers this cost the most. Both are in the JSON output.</source>
        <translation>Chaque étape de la trajectoire est le changement qui réduit le plus ce coût. Les deux figurent dans la sortie JSON.</translation>
    </message>
    <message>
        <source>Operating cost</source>
        <translation>Coût d’exploitation</translation>
    </message>
    <message>
        <source>Full cost</source>
        <translation>Coût complet</translation>
    </message>
    <message>
        <source>Interaction of</source>
        <translation>Interaction de</translation>
    </message>
    <message>
        <source>The name of the component whose saving is plotted against each of the others.</source>
        <translation>Le nom du composant dont l’économie est tracée en fonction de chacun des autres.</translation>
    </message>
    <message>
        <source>the one that varies most</source>
        <translation>celui qui varie le plus</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composants</translation>
    </message>
    <message>
        <source>The one whose devices are sized.</source>
        <translation>Celui dont les équipements sont dimensionnés.</translation>
    </message>
    <message>
        <source>Other sizes</source>
        <translation>Autres tailles</translation>
    </message>
    <message>
        <source>What the other devices are, along the curve of one.</source>
        <translation>La taille des autres équipements, le long de la courbe de l’un d’eux.</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Comme saisi</translation>
    </message>
    <message>
        <source>At the joint optimum</source>
        <translation>À l’optimum conjoint</translation>
    </message>
    <message>
        <source>The largest size on offer, and the end of its curve. 0 leaves the device as it is.</source>
        <translation>La plus grande taille proposée, et la fin de sa courbe. 0 laisse l’équipement tel quel.</translation>
    </message>
    <message>
        <source>by demand</source>
        <translation>selon les besoins</translation>
    </message>
    <message>
        <source>PV up to</source>
        <translation>PV jusqu’à</translation>
    </message>
    <message>
        <source>the roof</source>
        <translation>le toit</translation>
    </message>
    <message>
        <source>Battery up to</source>
        <translation>Batterie jusqu’à</translation>
    </message>
    <message>
        <source>Buffer tank up to</source>
        <translation>Ballon tampon jusqu’à</translation>
    </message>
    <message>
        <source>Hot water tank up to</source>
        <translation>Ballon d’eau chaude jusqu’à</translation>
    </message>
    <message>
        <source>Heating up to</source>
        <translation>Chauffage jusqu’à</translation>
    </message>
    <message>
        <source>Insulation up to</source>
        <translation>Isolation jusqu’à</translation>
    </message>
    <message>
        <source>On walls, roof and floor alike, in four steps. 0 leaves the envelope as it is.</source>
        <translation>Sur les murs, le toit et le plancher, en quatre paliers. 0 laisse l’enveloppe telle quelle.</translation>
    </message>
    <message>
        <source>Points on a curve</source>
        <translation>Points par courbe</translation>
    </message>
    <message>
        <source>Each takes one optimisation of the year.</source>
        <translation>Chacun demande une optimisation de l’année.</translation>
    </message>
    <message>
        <source>Their size class.</source>
        <translation>Leur classe de taille.</translation>
    </message>
    <message>
        <source>Single-family houses</source>
        <translation>Maisons individuelles</translation>
    </message>
    <message>
        <source>Terraced houses</source>
        <translation>Maisons mitoyennes</translation>
    </message>
    <message>
        <source>Multi-family houses</source>
        <translation>Petits collectifs</translation>
    </message>
    <message>
        <source>Apartment blocks</source>
        <translation>Grands collectifs</translation>
    </message>
    <message>
        <source>Of the floor area. The shares are scaled to add up to 1.</source>
        <translation>De la surface de plancher. Les parts sont ramenées à un total de 1.</translation>
    </message>
    <message>
        <source>Plot ratio</source>
        <translation>COS</translation>
    </message>
    <message>
        <source>Floor area per ground area, where these buildings stand.</source>
        <translation>Surface de plancher par surface de terrain, là où se trouvent ces bâtiments.</translation>
    </message>
    <message>
        <source>0.25, 0.5, 0.8 or 1.4, by the size class</source>
        <translation>0,25, 0,5, 0,8 ou 1,4, selon la classe de taille</translation>
    </message>
    <message>
        <source>Archetype</source>
        <translation>Archétype</translation>
    </message>
    <message>
        <source>The code of a built-in one for housing, such as DE.MFH.05. It decides the size class.</source>
        <translation>Le code d’un archétype résidentiel intégré, par exemple DE.MFH.05. Il détermine la classe de taille.</translation>
    </message>
    <message>
        <source>all ages of the country&apos;s</source>
        <translation>toutes les périodes du pays</translation>
    </message>
    <message>
        <source>Retrofit</source>
        <translation>Rénovation</translation>
    </message>
    <message>
        <source>Sets the envelope and the emitters&apos; temperatures.</source>
        <translation>Définit l’enveloppe et les températures des émetteurs.</translation>
    </message>
    <message>
        <source>Cooled share</source>
        <translation>Part refroidie</translation>
    </message>
    <message>
        <source>Of the floor area.</source>
        <translation>De la surface de plancher.</translation>
    </message>
    <message>
        <source>all where a month is above 21 °C, else none</source>
        <translation>tout si un mois dépasse 21 °C, sinon rien</translation>
    </message>
    <message>
        <source>Heated to</source>
        <translation>Chauffé à</translation>
    </message>
    <message>
        <source>Indoors, in the heating season.</source>
        <translation>À l’intérieur, pendant la saison de chauffe.</translation>
    </message>
    <message>
        <source>Cooled to</source>
        <translation>Refroidi à</translation>
    </message>
    <message>
        <source>Indoors, but never to more than 7 K below the outdoor air.</source>
        <translation>À l’intérieur, mais jamais plus de 7 K en dessous de l’air extérieur.</translation>
    </message>
    <message>
        <source>Hot water</source>
        <translation>Eau chaude</translation>
    </message>
    <message>
        <source>A year in housing, with the circulation loss.</source>
        <translation>Par an dans les logements, pertes de bouclage comprises.</translation>
    </message>
    <message>
        <source>Circulation loss</source>
        <translation>Pertes de bouclage</translation>
    </message>
    <message>
        <source>The share of the hot water that is a constant load.</source>
        <translation>La part de l’eau chaude qui est une charge constante.</translation>
    </message>
    <message>
        <source>Heating limit</source>
        <translation>Limite de chauffage</translation>
    </message>
    <message>
        <source>Days with a lower mean are heated, and the others may be cooled.</source>
        <translation>Les jours de moyenne inférieure sont chauffés, les autres peuvent être refroidis.</translation>
    </message>
    <message>
        <source>What the buildings pay.</source>
        <translation>Ce que paient les bâtiments.</translation>
    </message>
    <message>
        <source>the site&apos;s tariff</source>
        <translation>le tarif du site</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>Gaz</translation>
    </message>
    <message>
        <source>What the buildings pay, by the lower heating value.</source>
        <translation>Ce que paient les bâtiments, sur la base du pouvoir calorifique inférieur.</translation>
    </message>
    <message>
        <source>Plant&apos;s electricity</source>
        <translation>Électricité de la centrale</translation>
    </message>
    <message>
        <source>What the central plant pays.</source>
        <translation>Ce que paie l’installation centrale.</translation>
    </message>
    <message>
        <source>Plant&apos;s gas</source>
        <translation>Gaz de la centrale</translation>
    </message>
    <message>
        <source>Plant&apos;s sales</source>
        <translation>Ventes de la centrale</translation>
    </message>
    <message>
        <source>For electricity from CHP. It counts for no more than the plant pays.</source>
        <translation>Pour l’électricité de cogénération. Elle ne vaut pas plus que le prix payé par la centrale.</translation>
    </message>
    <message>
        <source>Biomass</source>
        <translation>Biomasse</translation>
    </message>
    <message>
        <source>What is paid for it.</source>
        <translation>Le prix payé.</translation>
    </message>
    <message>
        <source>Biomass a year</source>
        <translation>Biomasse par an</translation>
    </message>
    <message>
        <source>As much as there is for the central plant.</source>
        <translation>La quantité disponible pour l’installation centrale.</translation>
    </message>
    <message>
        <source>Without it, nothing that burns gas is built.</source>
        <translation>Sans gaz, rien de ce qui en brûle n’est construit.</translation>
    </message>
    <message>
        <source>Plant&apos;s grid connection</source>
        <translation>Raccordement de la centrale</translation>
    </message>
    <message>
        <source>For buying and for selling.</source>
        <translation>Pour l’achat et pour la vente.</translation>
    </message>
    <message>
        <source>CO₂ of electricity</source>
        <translation>CO₂ de l’électricité</translation>
    </message>
    <message>
        <source>What the plant sells is credited with the same.</source>
        <translation>Ce que vend la centrale est crédité de la même valeur.</translation>
    </message>
    <message>
        <source>the site&apos;s</source>
        <translation>selon le site</translation>
    </message>
    <message>
        <source>CO₂ of gas</source>
        <translation>CO₂ du gaz</translation>
    </message>
    <message>
        <source>With its supply chain, as in Nérot et al. (2023).</source>
        <translation>Chaîne d’approvisionnement comprise, comme dans Nérot et al. (2023).</translation>
    </message>
    <message>
        <source>CO₂ of biomass</source>
        <translation>CO₂ de la biomasse</translation>
    </message>
    <message>
        <source>must be at least 2 K above the cold temperature, which is %1 °C</source>
        <translation>doit dépasser d’au moins 2 K la température froide, qui est de %1 °C</translation>
    </message>
    <message>
        <source>Comes at</source>
        <translation>Arrive à</translation>
    </message>
    <message>
        <source>The temperature of the flow.</source>
        <translation>La température du flux.</translation>
    </message>
    <message>
        <source>When all its heat is taken.</source>
        <translation>Quand toute sa chaleur est prélevée.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>The same all year.</source>
        <translation>La même toute l’année.</translation>
    </message>
    <message>
        <source>by its share</source>
        <translation>selon sa part</translation>
    </message>
    <message>
        <source>Its heat of a year, over the district&apos;s demand for space heat and hot water.</source>
        <translation>Sa chaleur annuelle, rapportée aux besoins de chauffage et d’eau chaude du quartier.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>For the heat that is used.</source>
        <translation>Pour la chaleur utilisée.</translation>
    </message>
    <message>
        <source>Must be cooled</source>
        <translation>À refroidir</translation>
    </message>
    <message>
        <source>With a heat network, what is not used goes to the plant&apos;s dry coolers.</source>
        <translation>Avec un réseau de chaleur, ce qui n’est pas utilisé va aux aéroréfrigérants de la centrale.</translation>
    </message>
    <message>
        <source>Warm pipe</source>
        <translation>Conduite chaude</translation>
    </message>
    <message>
        <source>All year.</source>
        <translation>Toute l’année.</translation>
    </message>
    <message>
        <source>Cold pipe</source>
        <translation>Conduite froide</translation>
    </message>
    <message>
        <source>Subsidy</source>
        <translation>Subvention</translation>
    </message>
    <message>
        <source>Of the investment in pipes.</source>
        <translation>De l’investissement dans les conduites.</translation>
    </message>
    <message>
        <source>Trench</source>
        <translation>Tranchée</translation>
    </message>
    <message>
        <source>For two pipes of no width (Nérot et al. 2023, eq. 16).</source>
        <translation>Pour deux conduites de diamètre nul (Nérot et al. 2023, éq. 16).</translation>
    </message>
    <message>
        <source>Per metre of diameter</source>
        <translation>Par mètre de diamètre</translation>
    </message>
    <message>
        <source>On top of the trench.</source>
        <translation>En plus de la tranchée.</translation>
    </message>
    <message>
        <source>Of both pipes, by their mean temperature above the soil&apos;s. Small twin pipes reach 0.25.</source>
        <translation>Des deux conduites, selon l’écart entre leur température moyenne et celle du sol. Les petites conduites doubles atteignent 0,25.</translation>
    </message>
    <message>
        <source>Upkeep</source>
        <translation>Entretien</translation>
    </message>
    <message>
        <source>A share of the investment before any subsidy.</source>
        <translation>Une part de l’investissement avant subvention.</translation>
    </message>
    <message>
        <source>Running cost</source>
        <translation>Coût d’exploitation</translation>
    </message>
    <message>
        <source>Of the energy that it carries.</source>
        <translation>Sur l’énergie transportée.</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Durée de vie</translation>
    </message>
    <message>
        <source>Of the pipes.</source>
        <translation>Des conduites.</translation>
    </message>
    <message>
        <source>Pumping</source>
        <translation>Pompage</translation>
    </message>
    <message>
        <source>Electricity per heat at a spread of 30 K. It grows as the spread shrinks.</source>
        <translation>Électricité par unité de chaleur pour un écart de 30 K. Elle augmente quand l’écart diminue.</translation>
    </message>
    <message>
        <source>Close gaps up to</source>
        <translation>Combler les vides jusqu’à</translation>
    </message>
    <message>
        <source>Between the end of a street and another street.</source>
        <translation>Entre le bout d’une rue et une autre rue.</translation>
    </message>
    <message>
        <source>Reach from a street</source>
        <translation>Portée depuis une rue</translation>
    </message>
    <message>
        <source>A building that is farther from every street of the network keeps its own plant.</source>
        <translation>Un bâtiment plus éloigné de toutes les rues du réseau garde sa propre installation.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>Positive vers l’est.</translation>
    </message>
    <message>
        <source>amid the demand</source>
        <translation>au centre de la demande</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation>Positive vers le nord.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Réseaux</translation>
    </message>
    <message>
        <source>Each is compared with no network. 4GDH and district cooling are also tried together.</source>
        <translation>Chacun est comparé à l’absence de réseau. Le 4GDH et le froid urbain sont aussi essayés ensemble.</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>What is minimised. Among equals, the cheapest is taken.</source>
        <translation>Ce qui est minimisé. À égalité, le moins cher est retenu.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Exergy loss</source>
        <translation>Perte d’exergie</translation>
    </message>
    <message>
        <source>Takes the place of every building&apos;s own state.</source>
        <translation>Remplace l’état propre de chaque bâtiment.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Raccordement</translation>
    </message>
    <message>
        <source>If it is compulsory, buildings make themselves only what the network is too cool to give.</source>
        <translation>S’il est obligatoire, les bâtiments ne produisent que ce que le réseau, trop froid, ne peut fournir.</translation>
    </message>
    <message>
        <source>As far as it pays</source>
        <translation>Si rentable</translation>
    </message>
    <message>
        <source>Compulsory</source>
        <translation>Obligatoire</translation>
    </message>
    <message>
        <source>The best</source>
        <translation>La meilleure</translation>
    </message>
    <message>
        <source>No network</source>
        <translation>Sans réseau</translation>
    </message>
    <message>
        <source>4GDH and district cooling</source>
        <translation>4GDH et froid urbain</translation>
    </message>
    <message>
        <source>In detail</source>
        <translation>En détail</translation>
    </message>
    <message>
        <source>The architecture whose plant and hours are shown.</source>
        <translation>L’architecture dont les installations et les heures sont affichées.</translation>
    </message>
    <message>
        <source>Cost against CO₂</source>
        <translation>Coût selon le CO₂</translation>
    </message>
    <message>
        <source>Also optimises at a few prices of CO₂, which takes five times as long.</source>
        <translation>Optimise aussi pour quelques prix du CO₂, ce qui prend cinq fois plus de temps.</translation>
    </message>
    <message>
        <source>All cases</source>
        <translation>Tous les cas</translation>
    </message>
    <message>
        <source>Every network and objective, as built and with advanced retrofit: the 24 cases of one site. It takes minutes.</source>
        <translation>Chaque réseau et chaque objectif, en l’état d’origine et avec rénovation poussée : les 24 cas d’un site. Cela prend plusieurs minutes.</translation>
    </message>
    <message>
        <source>2GDH</source>
        <translation>2GDH</translation>
    </message>
    <message>
        <source>4GDH</source>
        <translation>4GDH</translation>
    </message>
    <message>
        <source>District cooling</source>
        <translation>Froid urbain</translation>
    </message>
    <message>
        <source>5GDHC</source>
        <translation>5GDHC</translation>
    </message>
    <message>
        <source>Those of the district, unless it has a mix.</source>
        <translation>Ceux du quartier, sauf s’il est défini par sa composition.</translation>
    </message>
    <message>
        <source>Ground area</source>
        <translation>Surface au sol</translation>
    </message>
    <message>
        <source>Of a district that is given by its mix. It does not count for buildings on the map.</source>
        <translation>D’un quartier défini par sa composition. Elle ne compte pas pour les bâtiments sur la carte.</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Pas le plus long</translation>
    </message>
    <message>
        <source>Hours are joined to steps of this length, except for the peaks. 1 keeps every hour.</source>
        <translation>Les heures sont regroupées en pas de cette durée, sauf les pointes. 1 conserve chaque heure.</translation>
    </message>
    <message>
        <source>Peaks kept</source>
        <translation>Pointes conservées</translation>
    </message>
    <message>
        <source>The share of each series&apos; highest and lowest hours that are steps of their own; at least one of each.</source>
        <translation>La part des heures les plus hautes et les plus basses de chaque série qui forment leur propre pas ; au moins une de chaque.</translation>
    </message>
    <message>
        <source>Air heat pumps from</source>
        <translation>PAC à air à partir de</translation>
    </message>
    <message>
        <source>They stand still in colder air. Nérot et al. (2023) take 0 °C.</source>
        <translation>Elles s’arrêtent si l’air est plus froid. Nérot et al. (2023) retiennent 0 °C.</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Rues</translation>
    </message>
    <message>
        <source>The pipes follow them. Without any, they form the shortest tree between the buildings.</source>
        <translation>Les conduites les suivent. Sans rues, elles forment l’arbre le plus court entre les bâtiments.</translation>
    </message>
    <message>
        <source>Mix of buildings</source>
        <translation>Composition du bâti</translation>
    </message>
    <message>
        <source>With the ground area, it takes the place of the buildings on the map.</source>
        <translation>Avec la surface au sol, elle remplace les bâtiments sur la carte.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Prices and CO₂</source>
        <translation>Prix et CO₂</translation>
    </message>
    <message>
        <source>Excess heat</source>
        <translation>Chaleur fatale</translation>
    </message>
    <message>
        <source>From industry near the plant, one entry for each temperature level.</source>
        <translation>De l’industrie proche de la centrale, une entrée par niveau de température.</translation>
    </message>
    <message>
        <source>Pipes</source>
        <translation>Conduites</translation>
    </message>
    <message>
        <source>Place of the plant</source>
        <translation>Lieu de la centrale</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>The usable energy.</source>
        <translation>L’énergie utilisable.</translation>
    </message>
    <message>
        <source>Charging power</source>
        <translation>Puissance de charge</translation>
    </message>
    <message>
        <source>The most that it takes from the house.</source>
        <translation>Le maximum prélevé sur la maison.</translation>
    </message>
    <message>
        <source>Discharging power</source>
        <translation>Puissance de décharge</translation>
    </message>
    <message>
        <source>The most that it gives to the house.</source>
        <translation>Le maximum fourni à la maison.</translation>
    </message>
    <message>
        <source>Wear cost</source>
        <translation>Coût d’usure</translation>
    </message>
    <message>
        <source>Counted on each kWh that it gives to the house.</source>
        <translation>Compté sur chaque kWh fourni à la maison.</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Consommation</translation>
    </message>
    <message>
        <source>A trip takes this, divided by the discharge efficiency, from the store.</source>
        <translation>Un trajet prélève sur le stockage cette valeur, divisée par le rendement de décharge.</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Bidirectionnel</translation>
    </message>
    <message>
        <source>SEMS may supply the house from the vehicle while it is at home.</source>
        <translation>Le SEMS peut alimenter la maison par le véhicule quand celui-ci est à domicile.</translation>
    </message>
    <message>
        <source>Charge from grid to</source>
        <translation>Charge réseau jusqu’à</translation>
    </message>
    <message>
        <source>Without SEMS the vehicle charges to this share at once, and beyond it only from surplus PV.</source>
        <translation>Sans SEMS, le véhicule se charge aussitôt jusqu’à cette part, et au-delà seulement avec le surplus PV.</translation>
    </message>
    <message>
        <source>Public charging</source>
        <translation>Recharge publique</translation>
    </message>
    <message>
        <source>What a trip lacks is bought on the way at this price.</source>
        <translation>Ce qui manque pour un trajet est acheté en route à ce prix.</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>À domicile</translation>
    </message>
    <message>
        <source>1 while the vehicle is plugged in at home, else 0.</source>
        <translation>1 quand le véhicule est branché à domicile, sinon 0.</translation>
    </message>
    <message>
        <source>built-in profile</source>
        <translation>profil intégré</translation>
    </message>
    <message>
        <source>Peak power</source>
        <translation>Puissance crête</translation>
    </message>
    <message>
        <source>The modules&apos; rating. One kWp takes about 5 m².</source>
        <translation>La puissance nominale des modules. Un kWp occupe environ 5 m².</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinaison</translation>
    </message>
    <message>
        <source>0 is flat, 90 is a façade.</source>
        <translation>0 à plat, 90 en façade.</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Clockwise from north: 90 is east, 180 south, 270 west.</source>
        <translation>Depuis le nord, en sens horaire : 90 à l’est, 180 au sud, 270 à l’ouest.</translation>
    </message>
    <message>
        <source>System loss</source>
        <translation>Pertes du système</translation>
    </message>
    <message>
        <source>The share lost to dirt, wiring, mismatch and ageing.</source>
        <translation>La part perdue par salissure, câblage, disparité des modules et vieillissement.</translation>
    </message>
    <message>
        <source>Temperature coefficient</source>
        <translation>Coefficient de température</translation>
    </message>
    <message>
        <source>The change in power per kelvin of cell temperature.</source>
        <translation>La variation de puissance par kelvin de température des cellules.</translation>
    </message>
    <message>
        <source>Inverter efficiency</source>
        <translation>Rendement de l’onduleur</translation>
    </message>
    <message>
        <source>At its rated power.</source>
        <translation>À sa puissance nominale.</translation>
    </message>
    <message>
        <source>DC/AC ratio</source>
        <translation>Rapport DC/AC</translation>
    </message>
    <message>
        <source>The modules&apos; rating over the inverter&apos;s.</source>
        <translation>La puissance nominale des modules divisée par celle de l’onduleur.</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Production</translation>
    </message>
    <message>
        <source>Your own series. It replaces tilt, azimuth and losses.</source>
        <translation>Votre propre série. Elle remplace l’inclinaison, l’azimut et les pertes.</translation>
    </message>
    <message>
        <source>from the weather</source>
        <translation>d’après la météo</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>A petrol car adds only its fuel bill and CO₂, for comparison.</source>
        <translation>Une voiture à essence n’ajoute que son carburant et son CO₂, pour comparaison.</translation>
    </message>
    <message>
        <source>Electric</source>
        <translation>Électrique</translation>
    </message>
    <message>
        <source>Petrol</source>
        <translation>Essence</translation>
    </message>
    <message>
        <source>Distance a year</source>
        <translation>Distance par an</translation>
    </message>
    <message>
        <source>Spread over commutes, errands and a few long trips, to fit the occupancy.</source>
        <translation>Répartie entre trajets domicile-travail, courses et quelques longs voyages, selon l’occupation.</translation>
    </message>
    <message>
        <source>Petrol burnt on the road.</source>
        <translation>L’essence consommée sur la route.</translation>
    </message>
    <message>
        <source>Petrol price</source>
        <translation>Prix de l’essence</translation>
    </message>
    <message>
        <source>At the pump.</source>
        <translation>À la pompe.</translation>
    </message>
    <message>
        <source>Petrol CO₂</source>
        <translation>CO₂ de l’essence</translation>
    </message>
    <message>
        <source>From the exhaust.</source>
        <translation>À l’échappement.</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Trajets</translation>
    </message>
    <message>
        <source>The distance driven in each step. It replaces the distance a year.</source>
        <translation>La distance parcourue à chaque pas de temps. Elle remplace la distance par an.</translation>
    </message>
    <message>
        <source>The U-value, with any insulation.</source>
        <translation>La valeur U, isolation comprise.</translation>
    </message>
    <message>
        <source>The share of the outdoor temperature difference that lies across it; less than 1 against the ground or an unheated space.</source>
        <translation>La part de l’écart de température avec l’extérieur que subit la paroi ; inférieure à 1 contre le sol ou un local non chauffé.</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Murs</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Toit</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Plancher</translation>
    </message>
    <message>
        <source>The U-value, with the frame.</source>
        <translation>La valeur U, cadre compris.</translation>
    </message>
    <message>
        <source>Window share</source>
        <translation>Part de fenêtres</translation>
    </message>
    <message>
        <source>Of the walls that face the outdoors.</source>
        <translation>Des murs donnant sur l’extérieur.</translation>
    </message>
    <message>
        <source>g-value</source>
        <translation>Facteur g</translation>
    </message>
    <message>
        <source>The share of the sun that the glazing lets in.</source>
        <translation>La part du soleil que le vitrage laisse entrer.</translation>
    </message>
    <message>
        <source>Sunlit glass</source>
        <translation>Vitrage ensoleillé</translation>
    </message>
    <message>
        <source>The share of a window left after frame, slanting sun, and shade other than from buildings.</source>
        <translation>La part d’une fenêtre qui reste après le cadre, le soleil oblique et les ombres autres que celles des bâtiments.</translation>
    </message>
    <message>
        <source>Thermal bridges</source>
        <translation>Ponts thermiques</translation>
    </message>
    <message>
        <source>A surcharge on the whole envelope.</source>
        <translation>Une majoration sur toute l’enveloppe.</translation>
    </message>
    <message>
        <source>Wall factor</source>
        <translation>Facteur des murs</translation>
    </message>
    <message>
        <source>Roof factor</source>
        <translation>Facteur du toit</translation>
    </message>
    <message>
        <source>Floor factor</source>
        <translation>Facteur du plancher</translation>
    </message>
    <message>
        <source>Air changes</source>
        <translation>Renouvellement d’air</translation>
    </message>
    <message>
        <source>By airing and through leaks.</source>
        <translation>Par aération et par les fuites.</translation>
    </message>
    <message>
        <source>Heat recovery</source>
        <translation>Récupération de chaleur</translation>
    </message>
    <message>
        <source>The share of the ventilation loss that is recovered.</source>
        <translation>La part récupérée des pertes par ventilation.</translation>
    </message>
    <message>
        <source>Per floor area.</source>
        <translation>Par surface de plancher.</translation>
    </message>
    <message>
        <source>Heated storeys above the ground; a heated attic counts as a half.</source>
        <translation>Niveaux chauffés hors sol ; des combles chauffés comptent pour moitié.</translation>
    </message>
    <message>
        <source>from the height, or else from the outline&apos;s size</source>
        <translation>d’après la hauteur, sinon la taille du contour</translation>
    </message>
    <message>
        <source>To the top of the roof. It sets the shade on neighbours.</source>
        <translation>Jusqu’au sommet du toit. Elle détermine l’ombre sur les voisins.</translation>
    </message>
    <message>
        <source>from the storeys and the roof</source>
        <translation>d’après les niveaux et le toit</translation>
    </message>
    <message>
        <source>A pitched roof has its ridge along the longer side.</source>
        <translation>Le faîtage d’un toit en pente suit le côté le plus long.</translation>
    </message>
    <message>
        <source>Pitched</source>
        <translation>En pente</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plat</translation>
    </message>
    <message>
        <source>pitched up to 400 m² and four storeys</source>
        <translation>en pente jusqu’à 400 m² et quatre niveaux</translation>
    </message>
    <message>
        <source>Storey height</source>
        <translation>Hauteur d’un niveau</translation>
    </message>
    <message>
        <source>From floor to floor.</source>
        <translation>De plancher à plancher.</translation>
    </message>
    <message>
        <source>from height and storeys, or else by use</source>
        <translation>d’après la hauteur et les niveaux, sinon l’usage</translation>
    </message>
    <message>
        <source>Roof pitch</source>
        <translation>Pente du toit</translation>
    </message>
    <message>
        <source>Of a pitched roof.</source>
        <translation>D’un toit en pente.</translation>
    </message>
    <message>
        <source>Heated share</source>
        <translation>Part chauffée</translation>
    </message>
    <message>
        <source>The heated floor area over outline × storeys, which includes the walls.</source>
        <translation>La surface de plancher chauffée divisée par contour × niveaux, qui inclut les murs.</translation>
    </message>
    <message>
        <source>Roof share for PV</source>
        <translation>Part du toit pour le PV</translation>
    </message>
    <message>
        <source>The share of a flat roof, or of the sunnier side of a pitched one, that modules can cover.</source>
        <translation>La part d’un toit plat, ou du pan le plus ensoleillé d’un toit en pente, que les modules peuvent couvrir.</translation>
    </message>
    <message>
        <source>0.7 if pitched, 0.5 if flat</source>
        <translation>0,7 si en pente, 0,5 si plat</translation>
    </message>
    <message>
        <source>Module rating</source>
        <translation>Puissance des modules</translation>
    </message>
    <message>
        <source>Peak power per module area.</source>
        <translation>Puissance crête par surface de module.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contour</translation>
    </message>
    <message>
        <source>Corners as [longitude, latitude]: a ring, a list of a ring and its courtyards, or a list of those, as in GeoJSON.</source>
        <translation>Sommets en [longitude, latitude] : un anneau, une liste d’un anneau et de ses cours, ou une liste de ces listes, comme en GeoJSON.</translation>
    </message>
    <message>
        <source>required</source>
        <translation>obligatoire</translation>
    </message>
    <message>
        <source>Sets the hours and loads. An unheated building only casts shade, and may carry PV.</source>
        <translation>Détermine les horaires et les charges. Un bâtiment non chauffé ne fait que de l’ombre et peut porter du PV.</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Résidentiel</translation>
    </message>
    <message>
        <source>Unheated</source>
        <translation>Non chauffé</translation>
    </message>
    <message>
        <source>Chooses the archetype&apos;s age class.</source>
        <translation>Détermine la classe d’âge de l’archétype.</translation>
    </message>
    <message>
        <source>The code of a built-in archetype, or the name of one of the study&apos;s own.</source>
        <translation>Le code d’un archétype intégré, ou le nom d’un archétype de l’étude.</translation>
    </message>
    <message>
        <source>suggested from outline, storeys and year</source>
        <translation>suggéré d’après le contour, les niveaux et l’année</translation>
    </message>
    <message>
        <source>The state of a built-in archetype.</source>
        <translation>L’état d’un archétype intégré.</translation>
    </message>
    <message>
        <source>As built</source>
        <translation>D’origine</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Courante</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Poussée</translation>
    </message>
    <message>
        <source>Sets the number of persons. All dwellings share one zone, one plant and one meter.</source>
        <translation>Détermine le nombre de personnes. Tous les logements partagent une zone, une installation et un compteur.</translation>
    </message>
    <message>
        <source>from the floor area</source>
        <translation>d’après la surface de plancher</translation>
    </message>
    <message>
        <source>the archetype&apos;s</source>
        <translation>selon l’archétype</translation>
    </message>
    <message>
        <source>What buildings give as their archetype.</source>
        <translation>Ce que les bâtiments indiquent comme archétype.</translation>
    </message>
    <message>
        <source>Of the picture&apos;s centre.</source>
        <translation>Du centre de l’image.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>What the picture&apos;s width is on the ground.</source>
        <translation>La largeur de l’image sur le terrain.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Clockwise.</source>
        <translation>En sens horaire.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>A PNG or JPEG file in Base64.</source>
        <translation>Un fichier PNG ou JPEG en Base64.</translation>
    </message>
    <message>
        <source>Air heat pump</source>
        <translation>PAC à air</translation>
    </message>
    <message>
        <source>Ground heat pump</source>
        <translation>PAC géothermique</translation>
    </message>
    <message>
        <source>Gas boiler</source>
        <translation>Chaudière à gaz</translation>
    </message>
    <message>
        <source>Oil boiler</source>
        <translation>Chaudière à fioul</translation>
    </message>
    <message>
        <source>Coal boiler</source>
        <translation>Chaudière à charbon</translation>
    </message>
    <message>
        <source>Biomass boiler</source>
        <translation>Chaudière biomasse</translation>
    </message>
    <message>
        <source>Electric heating</source>
        <translation>Chauffage électrique</translation>
    </message>
    <message>
        <source>District heating</source>
        <translation>Chauffage urbain</translation>
    </message>
    <message>
        <source>Carnot factor</source>
        <translation>Facteur de Carnot</translation>
    </message>
    <message>
        <source>The share of the ideal COP that the heat pump reaches.</source>
        <translation>La part du COP idéal qu’atteint la pompe à chaleur.</translation>
    </message>
    <message>
        <source>0.35 for air, 0.4 for ground</source>
        <translation>0,35 pour l’air, 0,4 pour le sol</translation>
    </message>
    <message>
        <source>Heating supply</source>
        <translation>Départ chauffage</translation>
    </message>
    <message>
        <source>About 35 °C for underfloor heating and 55 °C for radiators.</source>
        <translation>Environ 35 °C pour un plancher chauffant et 55 °C pour des radiateurs.</translation>
    </message>
    <message>
        <source>Hot water supply</source>
        <translation>Départ eau chaude</translation>
    </message>
    <message>
        <source>The temperature at which hot water is made.</source>
        <translation>La température de production de l’eau chaude.</translation>
    </message>
    <message>
        <source>Extra lift for tanks</source>
        <translation>Surchauffe des ballons</translation>
    </message>
    <message>
        <source>Heat that goes into a tank is made this much hotter.</source>
        <translation>La chaleur destinée à un ballon est produite à une température majorée d’autant.</translation>
    </message>
    <message>
        <source>Ground temperature</source>
        <translation>Température du sol</translation>
    </message>
    <message>
        <source>The source temperature, all year.</source>
        <translation>La température de la source, toute l’année.</translation>
    </message>
    <message>
        <source>Lowest COP</source>
        <translation>COP minimal</translation>
    </message>
    <message>
        <source>The COP never falls below this.</source>
        <translation>Le COP ne descend jamais sous cette valeur.</translation>
    </message>
    <message>
        <source>Highest COP</source>
        <translation>COP maximal</translation>
    </message>
    <message>
        <source>The COP never rises above this, even with no lift.</source>
        <translation>Le COP ne dépasse jamais cette valeur, même sans écart de température.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>The water in the tank.</source>
        <translation>L’eau contenue dans le ballon.</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Température maximale</translation>
    </message>
    <message>
        <source>The tank is full at this temperature.</source>
        <translation>Le ballon est plein à cette température.</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Température minimale</translation>
    </message>
    <message>
        <source>The tank is empty at this temperature, and is kept from falling below it.</source>
        <translation>Le ballon est vide à cette température, et n’est pas laissé descendre plus bas.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>The area through which heat is lost.</source>
        <translation>La surface par laquelle la chaleur se perd.</translation>
    </message>
    <message>
        <source>a cylinder as tall as it is wide</source>
        <translation>un cylindre aussi haut que large</translation>
    </message>
    <message>
        <source>U-value</source>
        <translation>Valeur U</translation>
    </message>
    <message>
        <source>Of the tank&apos;s insulation.</source>
        <translation>De l’isolation du ballon.</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Ambiance</translation>
    </message>
    <message>
        <source>The temperature around the tank.</source>
        <translation>La température autour du ballon.</translation>
    </message>
    <message>
        <source>Heat capacity</source>
        <translation>Capacité thermique</translation>
    </message>
    <message>
        <source>Of what fills the tank.</source>
        <translation>Du contenu du ballon.</translation>
    </message>
    <message>
        <source>must be above the lowest temperature, %1 °C, and no lower than the surroundings, %2 °C</source>
        <translation>doit dépasser la température minimale, %1 °C, et ne pas être sous la température ambiante, %2 °C</translation>
    </message>
    <message>
        <source>The generator of space heat and hot water.</source>
        <translation>Le générateur de chauffage et d’eau chaude.</translation>
    </message>
    <message>
        <source>The largest heat output, for all uses together.</source>
        <translation>La puissance thermique maximale, tous usages confondus.</translation>
    </message>
    <message>
        <source>from the design heat load</source>
        <translation>d’après la charge thermique de base</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Heat delivered per kWh bought.</source>
        <translation>Chaleur fournie par kWh acheté.</translation>
    </message>
    <message>
        <source>Usual fuel price</source>
        <translation>Prix usuel du combustible</translation>
    </message>
    <message>
        <source>Paid where the tariff names no fuel price. The defaults are assumptions, in euros.</source>
        <translation>Payé si le tarif n’indique pas de prix du combustible. Les valeurs par défaut sont des hypothèses, en euros.</translation>
    </message>
    <message>
        <source>Fuel CO₂</source>
        <translation>CO₂ du combustible</translation>
    </message>
    <message>
        <source>Per kWh bought. The defaults for biomass and district heat are assumptions.</source>
        <translation>Par kWh acheté. Les valeurs par défaut de la biomasse et du chauffage urbain sont des hypothèses.</translation>
    </message>
    <message>
        <source>must be at least the lowest COP, %1</source>
        <translation>doit valoir au moins le COP minimal, %1</translation>
    </message>
    <message>
        <source>The largest heat output, for both uses and both tanks together.</source>
        <translation>La puissance thermique maximale, pour les deux usages et les deux ballons réunis.</translation>
    </message>
    <message>
        <source>Heat delivered per kWh of electricity.</source>
        <translation>Chaleur fournie par kWh d’électricité.</translation>
    </message>
    <message>
        <source>The most heat that can be removed.</source>
        <translation>Le maximum de chaleur pouvant être extrait.</translation>
    </message>
    <message>
        <source>COP</source>
        <translation>COP</translation>
    </message>
    <message>
        <source>Heat removed per kWh of electricity.</source>
        <translation>Chaleur extraite par kWh d’électricité.</translation>
    </message>
    <message>
        <source>must be at least the heating set point, but is %1 °C against %2 °C in hour %3 of the year</source>
        <translation>doit valoir au moins la consigne de chauffage, mais vaut %1 °C contre %2 °C à l’heure %3 de l’année</translation>
    </message>
    <message>
        <source>Preheat by</source>
        <translation>Préchauffer de</translation>
    </message>
    <message>
        <source>SEMS may heat this far above the heating set point.</source>
        <translation>Le SEMS peut dépasser d’autant la consigne de chauffage.</translation>
    </message>
    <message>
        <source>Precool by</source>
        <translation>Prérefroidir de</translation>
    </message>
    <message>
        <source>SEMS may keep the rooms this much cooler than the simulation, down to the heating set point.</source>
        <translation>Le SEMS peut garder les pièces plus fraîches d’autant que la simulation, jusqu’à la consigne de chauffage.</translation>
    </message>
    <message>
        <source>Warmer by</source>
        <translation>Plus chaud de</translation>
    </message>
    <message>
        <source>SEMS may always keep the rooms this much warmer than the simulation, up to the set point of any cooling.</source>
        <translation>Le SEMS peut toujours garder les pièces plus chaudes d’autant que la simulation, jusqu’à l’éventuelle consigne de refroidissement.</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personnes</translation>
    </message>
    <message>
        <source>Scales the built-in profiles of appliances and hot water.</source>
        <translation>Met à l’échelle les profils intégrés des appareils et de l’eau chaude.</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Occupation</translation>
    </message>
    <message>
        <source>Shapes the built-in profiles, and says when the set points for absence apply.</source>
        <translation>Façonne les profils intégrés et indique quand s’appliquent les consignes d’absence.</translation>
    </message>
    <message>
        <source>Always home</source>
        <translation>Toujours à domicile</translation>
    </message>
    <message>
        <source>Commuting</source>
        <translation>Travail à l’extérieur</translation>
    </message>
    <message>
        <source>Working from home</source>
        <translation>Télétravail</translation>
    </message>
    <message>
        <source>Heat to</source>
        <translation>Chauffer à</translation>
    </message>
    <message>
        <source>The heating set point.</source>
        <translation>La consigne de chauffage.</translation>
    </message>
    <message>
        <source>Cool to</source>
        <translation>Refroidir à</translation>
    </message>
    <message>
        <source>The cooling set point. Without cooling, hours above it are counted as too warm.</source>
        <translation>La consigne de refroidissement. Sans refroidissement, les heures au-dessus sont comptées comme trop chaudes.</translation>
    </message>
    <message>
        <source>Heat to, when out</source>
        <translation>Chauffer à (absence)</translation>
    </message>
    <message>
        <source>Applies while nobody is at home, where it is the lower of the two.</source>
        <translation>S’applique quand personne n’est là, si elle est la plus basse des deux.</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>identique</translation>
    </message>
    <message>
        <source>Cool to, when out</source>
        <translation>Refroidir à (absence)</translation>
    </message>
    <message>
        <source>Applies while nobody is at home, where it is the higher of the two.</source>
        <translation>S’applique quand personne n’est là, si elle est la plus haute des deux.</translation>
    </message>
    <message>
        <source>Appliances a person</source>
        <translation>Appareils par personne</translation>
    </message>
    <message>
        <source>Electricity for lighting, cooking and appliances.</source>
        <translation>Électricité pour l’éclairage, la cuisson et les appareils.</translation>
    </message>
    <message>
        <source>Hot water a person</source>
        <translation>Eau chaude par personne</translation>
    </message>
    <message>
        <source>Heat in the hot water at the tap.</source>
        <translation>Chaleur contenue dans l’eau chaude au robinet.</translation>
    </message>
    <message>
        <source>Habits seed</source>
        <translation>Graine des habitudes</translation>
    </message>
    <message>
        <source>Another number gives other daily habits with the same totals. Give households the same one to compare their devices.</source>
        <translation>Un autre nombre donne d’autres habitudes quotidiennes, à totaux égaux. Donnez le même aux ménages pour comparer leurs équipements.</translation>
    </message>
    <message>
        <source>the household&apos;s position in the study</source>
        <translation>le rang du ménage dans l’étude</translation>
    </message>
    <message>
        <source>Appliances</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Your own series of electricity per step. It replaces the built-in profile and its total.</source>
        <translation>Votre propre série d’électricité par pas de temps. Elle remplace le profil intégré et son total.</translation>
    </message>
    <message>
        <source>Your own series of heat per step. It replaces the built-in profile and its total.</source>
        <translation>Votre propre série de chaleur par pas de temps. Elle remplace le profil intégré et son total.</translation>
    </message>
    <message>
        <source>Names the household in results and files.</source>
        <translation>Désigne le ménage dans les résultats et les fichiers.</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Représente</translation>
    </message>
    <message>
        <source>The number of such buildings in a stock. Totals and comparisons count it this often.</source>
        <translation>Le nombre de tels bâtiments dans un parc. Les totaux et les comparaisons le comptent autant de fois.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Géométrie</translation>
    </message>
    <message>
        <source>Puts the building on the map. The defaults of its zone, occupants and PV then follow from its outline.</source>
        <translation>Place le bâtiment sur la carte. Les valeurs par défaut de sa zone, de ses occupants et de son PV découlent alors de son contour.</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Construction</translation>
    </message>
    <message>
        <source>For a building with an outline.</source>
        <translation>Pour un bâtiment doté d’un contour.</translation>
    </message>
    <message>
        <source>Thermal zone</source>
        <translation>Zone thermique</translation>
    </message>
    <message>
        <source>Added insulation</source>
        <translation>Isolation ajoutée</translation>
    </message>
    <message>
        <source>Improves the thermal zone, element by element.</source>
        <translation>Améliore la zone thermique, élément par élément.</translation>
    </message>
    <message>
        <source>Mechanical ventilation, added to the thermal zone.</source>
        <translation>Ventilation mécanique, ajoutée à la zone thermique.</translation>
    </message>
    <message>
        <source>Occupants</source>
        <translation>Occupants</translation>
    </message>
    <message>
        <source>Heating</source>
        <translation>Chauffage</translation>
    </message>
    <message>
        <source>Heating element</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>Buffer tank</source>
        <translation>Ballon tampon</translation>
    </message>
    <message>
        <source>Stores space heat. Only SEMS charges it.</source>
        <translation>Stocke la chaleur du chauffage. Seul le SEMS le charge.</translation>
    </message>
    <message>
        <source>Hot water tank</source>
        <translation>Ballon d’eau chaude</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Refroidissement</translation>
    </message>
    <message>
        <source>PV</source>
        <translation>PV</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Véhicule</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>Tarif</translation>
    </message>
    <message>
        <source>What is entered here replaces the site&apos;s tariff for this household.</source>
        <translation>Ce qui est saisi ici remplace le tarif du site pour ce ménage.</translation>
    </message>
    <message>
        <source>SEMS comfort band</source>
        <translation>Plage de confort SEMS</translation>
    </message>
    <message>
        <source>The area is paid once, and each centimetre on top (Kleinebrahm et al. 2023, eq. 5).</source>
        <translation>La surface est payée une fois, et chaque centimètre en plus (Kleinebrahm et al. 2023, éq. 5).</translation>
    </message>
    <message>
        <source>The substation.</source>
        <translation>La sous-station.</translation>
    </message>
    <message>
        <source>Battery inverter</source>
        <translation>Onduleur de batterie</translation>
    </message>
    <message>
        <source>Sized by the larger of the battery&apos;s two powers.</source>
        <translation>Dimensionné sur la plus grande des deux puissances de la batterie.</translation>
    </message>
    <message>
        <source>Electric vehicle</source>
        <translation>Véhicule électrique</translation>
    </message>
    <message>
        <source>What it costs more than a petrol car, with its charger.</source>
        <translation>Son surcoût par rapport à une voiture à essence, borne comprise.</translation>
    </message>
    <message>
        <source>The controller and its meters.</source>
        <translation>Le régulateur et ses compteurs.</translation>
    </message>
    <message>
        <source>Wall insulation</source>
        <translation>Isolation des murs</translation>
    </message>
    <message>
        <source>Roof insulation</source>
        <translation>Isolation du toit</translation>
    </message>
    <message>
        <source>Floor insulation</source>
        <translation>Isolation du plancher</translation>
    </message>
    <message>
        <source>The price is that at 1 W/(m² K) (Kleinebrahm et al. 2023, eq. 5).</source>
        <translation>Le prix vaut pour 1 W/(m² K) (Kleinebrahm et al. 2023, éq. 5).</translation>
    </message>
    <message>
        <source>Investment</source>
        <translation>Investissement</translation>
    </message>
    <message>
        <source>Installed, by size.</source>
        <translation>Pose comprise, selon la taille.</translation>
    </message>
    <message>
        <source>Per 0.2 W/(m² K) less</source>
        <translation>Par 0,2 W/(m² K) de moins</translation>
    </message>
    <message>
        <source>For a lower U-value.</source>
        <translation>Pour une valeur U plus basse.</translation>
    </message>
    <message>
        <source>Per centimetre</source>
        <translation>Par centimètre</translation>
    </message>
    <message>
        <source>The material.</source>
        <translation>Le matériau.</translation>
    </message>
    <message>
        <source>Fixed price</source>
        <translation>Prix fixe</translation>
    </message>
    <message>
        <source>Per building, whatever the size.</source>
        <translation>Par bâtiment, quelle que soit la taille.</translation>
    </message>
    <message>
        <source>The share of the first purchase that is granted.</source>
        <translation>La part subventionnée du premier achat.</translation>
    </message>
    <message>
        <source>As a share of the investment.</source>
        <translation>En part de l’investissement.</translation>
    </message>
    <message>
        <source>Then it is bought again.</source>
        <translation>Il faut ensuite racheter.</translation>
    </message>
    <message>
        <source>Battery fade by age</source>
        <translation>Perte de batterie par l’âge</translation>
    </message>
    <message>
        <source>The share of the capacity that is lost. What is lost is made good at the battery&apos;s price.</source>
        <translation>La part de capacité perdue. La perte est compensée au prix de la batterie.</translation>
    </message>
    <message>
        <source>Battery cycle life</source>
        <translation>Cyclabilité de la batterie</translation>
    </message>
    <message>
        <source>Full cycles.</source>
        <translation>Cycles complets.</translation>
    </message>
    <message>
        <source>Battery fade by use</source>
        <translation>Perte de batterie par l’usage</translation>
    </message>
    <message>
        <source>The share of the capacity that those cycles take.</source>
        <translation>La part de capacité que ces cycles font perdre.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>The years that are appraised.</source>
        <translation>Les années évaluées.</translation>
    </message>
    <message>
        <source>Discount rate</source>
        <translation>Taux d’actualisation</translation>
    </message>
    <message>
        <source>Above inflation. A study file has 0.03 for 3 %.</source>
        <translation>Hors inflation. Un fichier d’étude indique 0.03 pour 3 %.</translation>
    </message>
    <message>
        <source>Above inflation, from the second year on. A study file has 0.02 for 2 %.</source>
        <translation>Hors inflation, dès la deuxième année. Un fichier d’étude indique 0.02 pour 2 %.</translation>
    </message>
    <message>
        <source>Electricity price growth</source>
        <translation>Hausse du prix de l’électricité</translation>
    </message>
    <message>
        <source>Fuel price growth</source>
        <translation>Hausse du prix du combustible</translation>
    </message>
    <message>
        <source>CO₂ price</source>
        <translation>Prix du CO₂</translation>
    </message>
    <message>
        <source>On all emissions, on top of the tariff.</source>
        <translation>Sur toutes les émissions, en plus du tarif.</translation>
    </message>
    <message>
        <source>CO₂ price growth</source>
        <translation>Hausse du prix du CO₂</translation>
    </message>
    <message>
        <source>Feed-in growth</source>
        <translation>Hausse du tarif d’achat</translation>
    </message>
    <message>
        <source>Life left</source>
        <translation>Vie restante</translation>
    </message>
    <message>
        <source>The share of their lifetime that today&apos;s devices have left. At 0 they are due for replacement now.</source>
        <translation>La part de durée de vie qui reste aux équipements actuels. À 0, ils sont à remplacer dès maintenant.</translation>
    </message>
    <message>
        <source>Residual value</source>
        <translation>Valeur résiduelle</translation>
    </message>
    <message>
        <source>The life that is left at the end of the period is credited, in proportion.</source>
        <translation>La durée de vie restante en fin de période est créditée au prorata.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>How far the tornado chart moves prices, demand and lifetimes, as a share. 0 leaves it out.</source>
        <translation>De quelle part le diagramme en tornade fait varier les prix, la demande et les durées de vie. 0 l’omet.</translation>
    </message>
    <message>
        <source>Prices of</source>
        <translation>Prix de l’année</translation>
    </message>
    <message>
        <source>The year of purchase that the default prices are projected to, in euros of 2025.</source>
        <translation>L’année d’achat à laquelle les prix par défaut sont projetés, en euros de 2025.</translation>
    </message>
    <message>
        <source>One euro is</source>
        <translation>Un euro vaut</translation>
    </message>
    <message>
        <source>Converts the default prices of technologies, districts, pathways and regions. What you enter is taken as it is.</source>
        <translation>Convertit les prix par défaut des technologies, quartiers, trajectoires et régions. Vos saisies sont prises telles quelles.</translation>
    </message>
    <message>
        <source>Their number. Age and size are drawn for each.</source>
        <translation>Leur nombre. L’âge et la taille de chacun sont tirés au sort.</translation>
    </message>
    <message>
        <source>%1, or 0 once any count is entered</source>
        <translation>%1, ou 0 dès qu’un nombre est saisi</translation>
    </message>
    <message>
        <source>Names it in the results.</source>
        <translation>Son nom dans les résultats.</translation>
    </message>
    <message>
        <source>On district heat</source>
        <translation>Au chauffage urbain</translation>
    </message>
    <message>
        <source>Of the buildings today. Where there is none, none is built.</source>
        <translation>Des bâtiments actuels. Là où il n’y en a pas, il n’en est pas construit.</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>Construit à partir de</translation>
    </message>
    <message>
        <source>The year of its oldest buildings.</source>
        <translation>L’année de ses bâtiments les plus anciens.</translation>
    </message>
    <message>
        <source>Built until</source>
        <translation>Construit jusqu’en</translation>
    </message>
    <message>
        <source>The year of its newest buildings.</source>
        <translation>L’année de ses bâtiments les plus récents.</translation>
    </message>
    <message>
        <source>must not be after the newest year, %1</source>
        <translation>ne doit pas dépasser l’année la plus récente, %1</translation>
    </message>
    <message>
        <source>New buildings</source>
        <translation>Bâtiments neufs</translation>
    </message>
    <message>
        <source>Of today&apos;s number. They are copies of the recent ones.</source>
        <translation>Du nombre actuel. Ce sont des copies des bâtiments récents.</translation>
    </message>
    <message>
        <source>Demolition</source>
        <translation>Démolition</translation>
    </message>
    <message>
        <source>Of today&apos;s number.</source>
        <translation>Du nombre actuel.</translation>
    </message>
    <message>
        <source>Heating renewed, at first</source>
        <translation>Chauffages renouvelés, au début</translation>
    </message>
    <message>
        <source>The share of heating systems that is replaced in each of the first ten years.</source>
        <translation>La part des systèmes de chauffage remplacée chacune des dix premières années.</translation>
    </message>
    <message>
        <source>Heating renewed, later</source>
        <translation>Chauffages renouvelés, ensuite</translation>
    </message>
    <message>
        <source>The same after those.</source>
        <translation>De même, les années suivantes.</translation>
    </message>
    <message>
        <source>No new oil boilers from</source>
        <translation>Fioul neuf interdit dès</translation>
    </message>
    <message>
        <source>Those that are there may stay.</source>
        <translation>Les chaudières existantes peuvent rester.</translation>
    </message>
    <message>
        <source>no ban</source>
        <translation>pas d’interdiction</translation>
    </message>
    <message>
        <source>No new gas boilers from</source>
        <translation>Gaz neuf interdit dès</translation>
    </message>
    <message>
        <source>Those that are there may stay. It holds for CHP in buildings too.</source>
        <translation>Les chaudières existantes peuvent rester. Vaut aussi pour la cogénération dans les bâtiments.</translation>
    </message>
    <message>
        <source>Of the buildings on the map whose heating is not entered.</source>
        <translation>Des bâtiments sur la carte dont le chauffage n’est pas saisi.</translation>
    </message>
    <message>
        <source>Ambitious retrofits</source>
        <translation>Rénovations ambitieuses</translation>
    </message>
    <message>
        <source>Their share of all retrofits.</source>
        <translation>Leur part dans l’ensemble des rénovations.</translation>
    </message>
    <message>
        <source>Heat pumps up to</source>
        <translation>Pompes à chaleur jusqu’à</translation>
    </message>
    <message>
        <source>Buildings that need more space heat get none.</source>
        <translation>Les bâtiments au besoin de chauffage plus élevé n’en reçoivent pas.</translation>
    </message>
    <message>
        <source>With solar hot water</source>
        <translation>Avec eau chaude solaire</translation>
    </message>
    <message>
        <source>Of the boilers.</source>
        <translation>Des chaudières.</translation>
    </message>
    <message>
        <source>The mean of all rooms, day and night.</source>
        <translation>La moyenne de toutes les pièces, jour et nuit.</translation>
    </message>
    <message>
        <source>Electricity a year.</source>
        <translation>Électricité par an.</translation>
    </message>
    <message>
        <source>Heat a year.</source>
        <translation>Chaleur par an.</translation>
    </message>
    <message>
        <source>Floor area a person</source>
        <translation>Surface par personne</translation>
    </message>
    <message>
        <source>Gives the inhabitants, and with them the other sectors&apos; demand.</source>
        <translation>Donne le nombre d’habitants, et donc la demande des autres secteurs.</translation>
    </message>
    <message>
        <source>The shares are scaled to add up to 1.</source>
        <translation>Les parts sont ajustées pour que leur somme fasse 1.</translation>
    </message>
    <message>
        <source>or another share must be above 0</source>
        <translation>ou une autre part doit dépasser 0</translation>
    </message>
    <message>
        <source>Retrofit rate</source>
        <translation>Taux de rénovation</translation>
    </message>
    <message>
        <source>Of the buildings, in each of the first ten years.</source>
        <translation>Des bâtiments, chacune des dix premières années.</translation>
    </message>
    <message>
        <source>In the second decade</source>
        <translation>Deuxième décennie</translation>
    </message>
    <message>
        <source>The retrofit rate then.</source>
        <translation>Le taux de rénovation à cette période.</translation>
    </message>
    <message>
        <source>as before</source>
        <translation>comme avant</translation>
    </message>
    <message>
        <source>After that</source>
        <translation>Ensuite</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Ampleur</translation>
    </message>
    <message>
        <source>Walls reach 0.16 or 0.20 W/(m² K), or what the archetype&apos;s retrofits do.</source>
        <translation>Les murs atteignent 0,16 ou 0,20 W/(m² K), ou la valeur des rénovations de l’archétype.</translation>
    </message>
    <message>
        <source>Ambitious</source>
        <translation>Ambitieuse</translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation>Modérée</translation>
    </message>
    <message>
        <source>As in TABULA</source>
        <translation>Selon TABULA</translation>
    </message>
    <message>
        <source>Of the buildings in the last year.</source>
        <translation>Des bâtiments, la dernière année.</translation>
    </message>
    <message>
        <source>Heat pumps</source>
        <translation>Pompes à chaleur</translation>
    </message>
    <message>
        <source>The nation&apos;s share in the last year, from which the town&apos;s target follows.</source>
        <translation>La part nationale la dernière année, dont découle l’objectif de la commune.</translation>
    </message>
    <message>
        <source>Gas boilers</source>
        <translation>Chaudières à gaz</translation>
    </message>
    <message>
        <source>and the share of gas boilers must not add up to more than 1</source>
        <translation>et la part des chaudières à gaz ne doivent pas totaliser plus de 1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The year that the stock and the existing plant describe.</source>
        <translation>L’année que décrivent le parc et les installations existantes.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>The year of the targets.</source>
        <translation>L’année des objectifs.</translation>
    </message>
    <message>
        <source>Optimised every</source>
        <translation>Optimisé tous les</translation>
    </message>
    <message>
        <source>The supply is optimised in these years, and the stock followed in all.</source>
        <translation>L’approvisionnement est optimisé ces années-là ; le parc est suivi chaque année.</translation>
    </message>
    <message>
        <source>must be at least 5 years after the first, %1</source>
        <translation>doit être au moins 5 ans après la première, %1</translation>
    </message>
    <message>
        <source>Single measures</source>
        <translation>Mesures isolées</translation>
    </message>
    <message>
        <source>Also shows what each of a few changes would do.</source>
        <translation>Montre aussi l’effet de quelques changements, pris un à un.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed draws the same town and the same changes.</source>
        <translation>La même graine tire la même commune et les mêmes changements.</translation>
    </message>
    <message>
        <source>Runs of each scenario</source>
        <translation>Calculs par scénario</translation>
    </message>
    <message>
        <source>With further seeds for the changes, to show the spread.</source>
        <translation>Avec d’autres graines pour les changements, afin de montrer la dispersion.</translation>
    </message>
    <message>
        <source>Representatives</source>
        <translation>Représentants</translation>
    </message>
    <message>
        <source>The buildings that are simulated hour by hour, for all others.</source>
        <translation>Les bâtiments simulés heure par heure, pour tous les autres.</translation>
    </message>
    <message>
        <source>Simulate every building</source>
        <translation>Simuler chaque bâtiment</translation>
    </message>
    <message>
        <source>For the hours of the chosen scenario.</source>
        <translation>Pour les heures du scénario choisi.</translation>
    </message>
    <message>
        <source>Typical days</source>
        <translation>Jours types</translation>
    </message>
    <message>
        <source>On which the plant is chosen, besides the days of the peaks.</source>
        <translation>Ils servent à choisir les installations, en plus des jours de pointe.</translation>
    </message>
    <message>
        <source>Districts by their counts</source>
        <translation>Quartiers par effectifs</translation>
    </message>
    <message>
        <source>They take the place of the buildings on the map.</source>
        <translation>Ils remplacent les bâtiments sur la carte.</translation>
    </message>
    <message>
        <source>Building stock</source>
        <translation>Parc de bâtiments</translation>
    </message>
    <message>
        <source>Heating today</source>
        <translation>Chauffage actuel</translation>
    </message>
    <message>
        <source>Of the buildings without district heat. Otherwise it is drawn by their size and age.</source>
        <translation>Des bâtiments sans chauffage urbain. Sinon, il est tiré au sort selon leur taille et leur âge.</translation>
    </message>
    <message>
        <source>A scenario of your own</source>
        <translation>Votre propre scénario</translation>
    </message>
    <message>
        <source>It is followed in place of the cheapest of the 192.</source>
        <translation>Il est suivi à la place du moins cher des 192.</translation>
    </message>
    <message>
        <source>Other sectors</source>
        <translation>Autres secteurs</translation>
    </message>
    <message>
        <source>Imported demands</source>
        <translation>Demandes importées</translation>
    </message>
    <message>
        <source>They come on top of the built-in sectors.</source>
        <translation>Elles s’ajoutent aux secteurs intégrés.</translation>
    </message>
    <message>
        <source>Potentials and limits</source>
        <translation>Potentiels et limites</translation>
    </message>
    <message>
        <source>Waste heat</source>
        <translation>Chaleur fatale</translation>
    </message>
    <message>
        <source>Existing plant</source>
        <translation>Installations existantes</translation>
    </message>
    <message>
        <source>In euros, which the prices&apos; exchange rate converts. The defaults are table A6 of Kleinebrahm et al. (2023).</source>
        <translation>En euros, convertis au taux de change des prix. Les valeurs par défaut sont celles du tableau A6 de Kleinebrahm et al. (2023).</translation>
    </message>
    <message>
        <source>Other years lie between.</source>
        <translation>Les autres années sont interpolées.</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Hydrogène</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>Fioul</translation>
    </message>
    <message>
        <source>Synthetic gas</source>
        <translation>Gaz de synthèse</translation>
    </message>
    <message>
        <source>Synthetic fuel</source>
        <translation>Carburant de synthèse</translation>
    </message>
    <message>
        <source>Grid charge, electricity</source>
        <translation>Tarif de réseau, électricité</translation>
    </message>
    <message>
        <source>Grid charge, gases</source>
        <translation>Tarif de réseau, gaz</translation>
    </message>
    <message>
        <source>CO₂ of oil</source>
        <translation>CO₂ du fioul</translation>
    </message>
    <message>
        <source>District heat, for the stock alone</source>
        <translation>Chauffage urbain, pour le parc seul</translation>
    </message>
    <message>
        <source>Its CO₂</source>
        <translation>Son CO₂</translation>
    </message>
    <message>
        <source>What homes pay for the local network, on top. An assumption.</source>
        <translation>Ce que les logements paient en plus pour le réseau local. Une hypothèse.</translation>
    </message>
    <message>
        <source>Hourly price spread</source>
        <translation>Dispersion des prix horaires</translation>
    </message>
    <message>
        <source>The standard deviation of the electricity price over its mean. It is high when the load is, and low in sun and wind.</source>
        <translation>L’écart type du prix de l’électricité divisé par sa moyenne. Le prix est élevé quand la charge l’est, et bas par soleil et par vent.</translation>
    </message>
    <message>
        <source>Hourly prices</source>
        <translation>Prix horaires</translation>
    </message>
    <message>
        <source>Of electricity, in any unit. They are scaled to each year&apos;s mean.</source>
        <translation>De l’électricité, en toute unité. Ils sont ajustés à la moyenne de chaque année.</translation>
    </message>
    <message>
        <source>by the spread</source>
        <translation>selon la dispersion</translation>
    </message>
    <message>
        <source>Storing CO₂</source>
        <translation>Stockage du CO₂</translation>
    </message>
    <message>
        <source>With its transport.</source>
        <translation>Transport compris.</translation>
    </message>
    <message>
        <source>Homes&apos; electricity</source>
        <translation>Électricité des logements</translation>
    </message>
    <message>
        <source>Homes&apos; gas</source>
        <translation>Gaz des logements</translation>
    </message>
    <message>
        <source>Homes&apos; district heat</source>
        <translation>Chauffage urbain des logements</translation>
    </message>
    <message>
        <source>Times the built-in demand for each inhabitant; 0 leaves it out.</source>
        <translation>Multiplie la demande intégrée par habitant ; 0 l’omet.</translation>
    </message>
    <message>
        <source>Industry</source>
        <translation>Industrie</translation>
    </message>
    <message>
        <source>Trade and services</source>
        <translation>Commerce et services</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transports</translation>
    </message>
    <message>
        <source>Names it in the report.</source>
        <translation>Son nom dans le rapport.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Vecteur</translation>
    </message>
    <message>
        <source>What is demanded.</source>
        <translation>Ce qui est demandé.</translation>
    </message>
    <message>
        <source>In each hour of the first year.</source>
        <translation>À chaque heure de la première année.</translation>
    </message>
    <message>
        <source>In the last year</source>
        <translation>La dernière année</translation>
    </message>
    <message>
        <source>Times the first year&apos;s.</source>
        <translation>En multiple de la première année.</translation>
    </message>
    <message>
        <source>Its year&apos;s temperature</source>
        <translation>Température de son année</translation>
    </message>
    <message>
        <source>With it, each day takes the demand of the like weekday whose temperature was nearest.</source>
        <translation>Avec elle, chaque jour prend la demande du jour de semaine de même type à la température la plus proche.</translation>
    </message>
    <message>
        <source>it is of the study&apos;s weather</source>
        <translation>correspond à la météo de l’étude</translation>
    </message>
    <message>
        <source>Its calendar year</source>
        <translation>Son année civile</translation>
    </message>
    <message>
        <source>Gives its weekdays, for that mapping.</source>
        <translation>Donne ses jours de semaine, pour cette correspondance.</translation>
    </message>
    <message>
        <source>the study&apos;s</source>
        <translation>celle de l’étude</translation>
    </message>
    <message>
        <source>The town may grow as fast, for its potential (Kleinebrahm et al. 2023, eq. 18).</source>
        <translation>La commune peut croître aussi vite, à proportion de son potentiel (Kleinebrahm et al. 2023, éq. 18).</translation>
    </message>
    <message>
        <source>Rooftop PV</source>
        <translation>PV en toiture</translation>
    </message>
    <message>
        <source>As much as the roofs can take.</source>
        <translation>Autant que les toits peuvent en porter.</translation>
    </message>
    <message>
        <source>from the homes&apos; roofs</source>
        <translation>d’après les toits des logements</translation>
    </message>
    <message>
        <source>Open fields</source>
        <translation>Terrains libres</translation>
    </message>
    <message>
        <source>For PV and solar thermal together.</source>
        <translation>Pour le PV et le solaire thermique réunis.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Éolien</translation>
    </message>
    <message>
        <source>As much as there is room for.</source>
        <translation>Autant que la place le permet.</translation>
    </message>
    <message>
        <source>Wind at the hub</source>
        <translation>Vent au moyeu</translation>
    </message>
    <message>
        <source>The year&apos;s mean.</source>
        <translation>La moyenne annuelle.</translation>
    </message>
    <message>
        <source>Wood residues</source>
        <translation>Résidus de bois</translation>
    </message>
    <message>
        <source>For plant, at 20 € a MWh.</source>
        <translation>Pour les installations, à 20 € le MWh.</translation>
    </message>
    <message>
        <source>0.4 an inhabitant</source>
        <translation>0,4 par habitant</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Déchets</translation>
    </message>
    <message>
        <source>Free of cost, and half of it fossil.</source>
        <translation>Gratuits, et fossiles pour moitié.</translation>
    </message>
    <message>
        <source>0.5 an inhabitant</source>
        <translation>0,5 par habitant</translation>
    </message>
    <message>
        <source>Biogas</source>
        <translation>Biogaz</translation>
    </message>
    <message>
        <source>From substrate at 30 € a MWh of gas.</source>
        <translation>Issu de substrat à 30 € le MWh de gaz.</translation>
    </message>
    <message>
        <source>0.15 an inhabitant</source>
        <translation>0,15 par habitant</translation>
    </message>
    <message>
        <source>Deep geothermal</source>
        <translation>Géothermie profonde</translation>
    </message>
    <message>
        <source>The flow of all wells; one pair gives about 75.</source>
        <translation>Le débit de tous les puits ; un doublet donne environ 75.</translation>
    </message>
    <message>
        <source>Its temperature</source>
        <translation>Sa température</translation>
    </message>
    <message>
        <source>It goes back at 55 °C.</source>
        <translation>La réinjection se fait à 55 °C.</translation>
    </message>
    <message>
        <source>PV expansion</source>
        <translation>Déploiement du PV</translation>
    </message>
    <message>
        <source>Times the nation&apos;s pace.</source>
        <translation>En multiple du rythme national.</translation>
    </message>
    <message>
        <source>CO₂ budget</source>
        <translation>Budget CO₂</translation>
    </message>
    <message>
        <source>Of all sectors and years.</source>
        <translation>Tous secteurs et toutes années confondus.</translation>
    </message>
    <message>
        <source>CO₂ in the last year</source>
        <translation>CO₂ la dernière année</translation>
    </message>
    <message>
        <source>At most; it may be negative.</source>
        <translation>Au plus ; peut être négatif.</translation>
    </message>
    <message>
        <source>no cap</source>
        <translation>sans plafond</translation>
    </message>
    <message>
        <source>Grid connection</source>
        <translation>Raccordement au réseau</translation>
    </message>
    <message>
        <source>To the national grid, both ways.</source>
        <translation>Au réseau national, dans les deux sens.</translation>
    </message>
    <message>
        <source>no limit on buying; enough to sell all sun and wind</source>
        <translation>achat illimité ; assez pour vendre tout le solaire et l’éolien</translation>
    </message>
    <message>
        <source>Loss of district heat</source>
        <translation>Pertes du chauffage urbain</translation>
    </message>
    <message>
        <source>On top of what is delivered.</source>
        <translation>En plus de ce qui est livré.</translation>
    </message>
    <message>
        <source>Nation&apos;s roofs</source>
        <translation>Toits du pays</translation>
    </message>
    <message>
        <source>Added on them</source>
        <translation>Ajouts sur ces toits</translation>
    </message>
    <message>
        <source>Nation&apos;s fields</source>
        <translation>Terrains du pays</translation>
    </message>
    <message>
        <source>Added on those</source>
        <translation>Ajouts sur ces terrains</translation>
    </message>
    <message>
        <source>Hot enough for the district heat, all year.</source>
        <translation>Assez chaude pour le chauffage urbain, toute l’année.</translation>
    </message>
    <message>
        <source>Its first year.</source>
        <translation>Sa première année.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Its last year.</source>
        <translation>Sa dernière année.</translation>
    </message>
    <message>
        <source>For what is taken.</source>
        <translation>Pour ce qui est prélevé.</translation>
    </message>
    <message>
        <source>must not be before its first year, %1</source>
        <translation>ne doit pas précéder sa première année, %1</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technologie</translation>
    </message>
    <message>
        <source>Its size is in the unit in brackets.</source>
        <translation>Sa taille est dans l’unité entre parenthèses.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Of CHP, the electric power.</source>
        <translation>Pour la cogénération, la puissance électrique.</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Construit en</translation>
    </message>
    <message>
        <source>It serves for the technology&apos;s lifetime from then.</source>
        <translation>L’installation sert dès lors pendant la durée de vie de la technologie.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>The rules discharge the store above this power.</source>
        <translation>Les règles déchargent le stockage au-dessus de cette puissance.</translation>
    </message>
    <message>
        <source>the lowest that holds</source>
        <translation>la plus basse tenable</translation>
    </message>
    <message>
        <source>Peak charge</source>
        <translation>Prix de la pointe</translation>
    </message>
    <message>
        <source>Paid on the highest quarter of an hour of each period.</source>
        <translation>Payé sur le quart d’heure le plus élevé de chaque période.</translation>
    </message>
    <message>
        <source>Charged each</source>
        <translation>Facturé par</translation>
    </message>
    <message>
        <source>The period of the peak charge.</source>
        <translation>La période de facturation de la pointe.</translation>
    </message>
    <message>
        <source>Measured load</source>
        <translation>Charge mesurée</translation>
    </message>
    <message>
        <source>Store power</source>
        <translation>Puissance du stockage</translation>
    </message>
    <message>
        <source>For charging and for discharging.</source>
        <translation>En charge et en décharge.</translation>
    </message>
    <message>
        <source>The share that comes out of it.</source>
        <translation>La part qui en ressort.</translation>
    </message>
    <message>
        <source>Loss a day</source>
        <translation>Perte par jour</translation>
    </message>
    <message>
        <source>The share of its content that the store loses in a day.</source>
        <translation>La part de son contenu que le stockage perd en un jour.</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>Remplissage initial</translation>
    </message>
    <message>
        <source>The share of its capacity on 1 January.</source>
        <translation>La part de sa capacité au 1er janvier.</translation>
    </message>
    <message>
        <source>Takes the place of the building&apos;s electricity, its own PV included. What is listed here comes on top.</source>
        <translation>Remplace l’électricité du bâtiment, son propre PV compris. Ce qui est listé ici s’y ajoute.</translation>
    </message>
    <message>
        <source>Its usable capacity. The building&apos;s own battery is not used here.</source>
        <translation>Sa capacité utile. La batterie propre au bâtiment n’est pas utilisée ici.</translation>
    </message>
    <message>
        <source>Takes the place of the building&apos;s demand for space heat and hot water.</source>
        <translation>Remplace la demande de chauffage et d’eau chaude du bâtiment.</translation>
    </message>
    <message>
        <source>Heat price</source>
        <translation>Prix de la chaleur</translation>
    </message>
    <message>
        <source>Of district heat.</source>
        <translation>Du chauffage urbain.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Stockage</translation>
    </message>
    <message>
        <source>A latent store is given by its energy, a water store by its volume.</source>
        <translation>Un stockage latent est défini par son énergie, un stockage d’eau par son volume.</translation>
    </message>
    <message>
        <source>Latent</source>
        <translation>Latent</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>The heat that it holds.</source>
        <translation>La chaleur qu’il contient.</translation>
    </message>
    <message>
        <source>The water in the store.</source>
        <translation>L’eau contenue dans le stockage.</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Between the full and the empty store.</source>
        <translation>Entre le stockage plein et vide.</translation>
    </message>
    <message>
        <source>Charge from the network</source>
        <translation>Charger depuis le réseau</translation>
    </message>
    <message>
        <source>Besides what the heat pumps and the sun have to spare. Without heat pumps it always does.</source>
        <translation>En plus du surplus des pompes à chaleur et du soleil. Sans pompes à chaleur, c’est toujours le cas.</translation>
    </message>
    <message>
        <source>Names the load in the report.</source>
        <translation>Désigne la charge dans le rapport.</translation>
    </message>
    <message>
        <source>While it is on.</source>
        <translation>Pendant la marche.</translation>
    </message>
    <message>
        <source>The time of day, in standard time.</source>
        <translation>L’heure de la journée, en heure normale.</translation>
    </message>
    <message>
        <source>On the next day, unless it is later than the start.</source>
        <translation>Le lendemain, sauf si elle est postérieure au début.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>On which it starts.</source>
        <translation>Ceux où elle démarre.</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Tous les jours</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>En semaine</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Le week-end</translation>
    </message>
    <message>
        <source>On for</source>
        <translation>En marche pendant</translation>
    </message>
    <message>
        <source>At a stretch, as under a thermostat.</source>
        <translation>D’affilée, comme avec un thermostat.</translation>
    </message>
    <message>
        <source>Then off for</source>
        <translation>Puis à l’arrêt pendant</translation>
    </message>
    <message>
        <source>0 if it runs through.</source>
        <translation>0 en marche continue.</translation>
    </message>
    <message>
        <source>The largest heat output.</source>
        <translation>La puissance thermique maximale.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Where it takes its heat from.</source>
        <translation>Là où elle puise sa chaleur.</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Air</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Approvisionnement</translation>
    </message>
    <message>
        <source>The temperature of its heat.</source>
        <translation>La température de sa chaleur.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>The aperture of the collectors.</source>
        <translation>La surface d’entrée des capteurs.</translation>
    </message>
    <message>
        <source>0 is flat.</source>
        <translation>0 à plat.</translation>
    </message>
    <message>
        <source>90 is east and 180 south.</source>
        <translation>90 à l’est et 180 au sud.</translation>
    </message>
    <message>
        <source>Optical efficiency</source>
        <translation>Rendement optique</translation>
    </message>
    <message>
        <source>The efficiency without heat loss.</source>
        <translation>Le rendement sans pertes thermiques.</translation>
    </message>
    <message>
        <source>About 4 for flat plates and 1.5 for vacuum tubes.</source>
        <translation>Environ 4 pour les capteurs plans et 1,5 pour les tubes sous vide.</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluide</translation>
    </message>
    <message>
        <source>The mean temperature in the collector.</source>
        <translation>La température moyenne dans le capteur.</translation>
    </message>
    <message>
        <source>Whose load is shaved, unless it is measured.</source>
        <translation>Celui dont la charge est écrêtée, sauf si elle est mesurée.</translation>
    </message>
    <message>
        <source>Grid and battery</source>
        <translation>Réseau et batterie</translation>
    </message>
    <message>
        <source>Scheduled loads</source>
        <translation>Charges programmées</translation>
    </message>
    <message>
        <source>Electricity by the clock, on top of the building&apos;s.</source>
        <translation>Électricité à heures fixes, en plus de celle du bâtiment.</translation>
    </message>
    <message>
        <source>More PV</source>
        <translation>PV en plus</translation>
    </message>
    <message>
        <source>Besides the building&apos;s own.</source>
        <translation>En plus de celui du bâtiment.</translation>
    </message>
    <message>
        <source>District heat and store</source>
        <translation>Chauffage urbain et stockage</translation>
    </message>
    <message>
        <source>With anything entered here, or heat pumps or collectors below, these replace the building&apos;s own heating.</source>
        <translation>Dès qu’une saisie est faite ici, ou avec des pompes à chaleur ou des capteurs ci-dessous, ils remplacent le chauffage du bâtiment.</translation>
    </message>
    <message>
        <source>In order of priority. District heat covers the rest.</source>
        <translation>Par ordre de priorité. Le chauffage urbain couvre le reste.</translation>
    </message>
    <message>
        <source>Solar thermal</source>
        <translation>Solaire thermique</translation>
    </message>
    <message>
        <source>Its heat is used first.</source>
        <translation>Sa chaleur est utilisée en premier.</translation>
    </message>
    <message>
        <source>Electric boiler</source>
        <translation>Chaudière électrique</translation>
    </message>
    <message>
        <source>Electric heater</source>
        <translation>Radiateur électrique</translation>
    </message>
    <message>
        <source>Flow heater</source>
        <translation>Chauffe-eau instantané</translation>
    </message>
    <message>
        <source>Gas CHP</source>
        <translation>Cogénération gaz</translation>
    </message>
    <message>
        <source>Biomass CHP</source>
        <translation>Cogénération biomasse</translation>
    </message>
    <message>
        <source>Water heat pump</source>
        <translation>PAC sur eau</translation>
    </message>
    <message>
        <source>Absorption heat pump</source>
        <translation>PAC à absorption</translation>
    </message>
    <message>
        <source>Chiller</source>
        <translation>Groupe froid</translation>
    </message>
    <message>
        <source>Absorption chiller</source>
        <translation>Groupe froid à absorption</translation>
    </message>
    <message>
        <source>Heat exchanger</source>
        <translation>Échangeur de chaleur</translation>
    </message>
    <message>
        <source>Dry cooler</source>
        <translation>Aéroréfrigérant</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Ballon</translation>
    </message>
    <message>
        <source>Pit store</source>
        <translation>Stockage en fosse</translation>
    </message>
    <message>
        <source>Waste CHP</source>
        <translation>Cogénération déchets</translation>
    </message>
    <message>
        <source>Hydrogen fuel cell</source>
        <translation>Pile à hydrogène</translation>
    </message>
    <message>
        <source>Gas fuel cell</source>
        <translation>Pile à combustible gaz</translation>
    </message>
    <message>
        <source>Open-field PV</source>
        <translation>PV au sol</translation>
    </message>
    <message>
        <source>Offshore wind</source>
        <translation>Éolien en mer</translation>
    </message>
    <message>
        <source>Electrolyser</source>
        <translation>Électrolyseur</translation>
    </message>
    <message>
        <source>Hydrogen tank</source>
        <translation>Réservoir d’hydrogène</translation>
    </message>
    <message>
        <source>Hydrogen cavern</source>
        <translation>Cavité à hydrogène</translation>
    </message>
    <message>
        <source>Methane cavern</source>
        <translation>Cavité à méthane</translation>
    </message>
    <message>
        <source>Methanation</source>
        <translation>Méthanation</translation>
    </message>
    <message>
        <source>Carbon capture</source>
        <translation>Captage du CO₂</translation>
    </message>
    <message>
        <source>Direct air capture</source>
        <translation>Captage dans l’air</translation>
    </message>
    <message>
        <source>Biogas plant</source>
        <translation>Méthaniseur</translation>
    </message>
    <message>
        <source>ORC turbine</source>
        <translation>Turbine ORC</translation>
    </message>
    <message>
        <source>Gas turbine</source>
        <translation>Turbine à gaz</translation>
    </message>
    <message>
        <source>Hydrogen turbine</source>
        <translation>Turbine à hydrogène</translation>
    </message>
    <message>
        <source>Nuclear</source>
        <translation>Nucléaire</translation>
    </message>
    <message>
        <source>Hydro</source>
        <translation>Hydraulique</translation>
    </message>
    <message>
        <source>Pumped storage</source>
        <translation>Pompage-turbinage</translation>
    </message>
    <message>
        <source>Power line</source>
        <translation>Ligne électrique</translation>
    </message>
    <message>
        <source>%1, house (%2)</source>
        <translation>%1, maison (%2)</translation>
    </message>
    <message>
        <source>%1, block (%2)</source>
        <translation>%1, immeuble (%2)</translation>
    </message>
    <message>
        <source>must be at most 1, since it is the share of the ideal COP and not the COP</source>
        <translation>doit valoir au plus 1, car c’est la part du COP idéal et non le COP</translation>
    </message>
    <message>
        <source>must be at most 1.2, together with any heat efficiency</source>
        <translation>doit valoir au plus 1,2, rendement thermique éventuel compris</translation>
    </message>
    <message>
        <source>the catalogue&apos;s</source>
        <translation>selon le catalogue</translation>
    </message>
    <message>
        <source>From the catalogue. Its size is in the unit in brackets.</source>
        <translation>Issue du catalogue. Sa taille est dans l’unité entre parenthèses.</translation>
    </message>
    <message>
        <source>With a name, this is one more technology of the same kind, and the catalogue&apos;s stays as it is.</source>
        <translation>Avec un nom, c’est une technologie de plus du même type, et celle du catalogue reste inchangée.</translation>
    </message>
    <message>
        <source>changes the catalogue&apos;s</source>
        <translation>modifie celle du catalogue</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Whether it may be built.</source>
        <translation>Indique si elle peut être construite.</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Combustible</translation>
    </message>
    <message>
        <source>What it runs on. A study offers it only if it has that fuel.</source>
        <translation>Ce qui l’alimente. Une étude ne la propose que si elle dispose de ce combustible.</translation>
    </message>
    <message>
        <source>Per unit of size: kW of output (of electricity for CHP and electrolysers), kWh of a store, m² or m³. In a pathway it changes over the years as the catalogue&apos;s does.</source>
        <translation>Par unité de taille : kW produit (électrique pour la cogénération et les électrolyseurs), kWh de stockage, m² ou m³. Dans une trajectoire, il évolue au fil des ans comme celui du catalogue.</translation>
    </message>
    <message>
        <source>A share of the investment, each year.</source>
        <translation>Une part de l’investissement, chaque année.</translation>
    </message>
    <message>
        <source>Per MWh of output, besides the fuel.</source>
        <translation>Par MWh produit, hors combustible.</translation>
    </message>
    <message>
        <source>It is then bought again.</source>
        <translation>Elle est ensuite rachetée.</translation>
    </message>
    <message>
        <source>Output per input. For CHP that of electricity, for a compression machine its share of the ideal COP, for a collector the optical one, and for a dry cooler 1 less its fans&apos; share.</source>
        <translation>Sortie divisée par l’entrée. Pour la cogénération, le rendement électrique ; pour une machine à compression, sa part du COP idéal ; pour un capteur, le rendement optique ; pour un aéroréfrigérant, 1 moins la part de ses ventilateurs.</translation>
    </message>
    <message>
        <source>Heat efficiency</source>
        <translation>Rendement thermique</translation>
    </message>
    <message>
        <source>Heat per input, beside the main output.</source>
        <translation>Chaleur par unité entrante, en plus de la production principale.</translation>
    </message>
    <message>
        <source>Loss an hour</source>
        <translation>Perte par heure</translation>
    </message>
    <message>
        <source>A share of the content.</source>
        <translation>Une part du contenu.</translation>
    </message>
    <message>
        <source>Time to fill</source>
        <translation>Durée de remplissage</translation>
    </message>
    <message>
        <source>At its highest power, and likewise to empty.</source>
        <translation>À sa puissance maximale ; de même pour la vidange.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>The largest size in any one place, in its unit.</source>
        <translation>La taille maximale en un même lieu, dans son unité.</translation>
    </message>
    <message>
        <source>the catalogue&apos;s, if it has one</source>
        <translation>selon le catalogue, le cas échéant</translation>
    </message>
    <message>
        <source>For districts from</source>
        <translation>Pour les quartiers dès</translation>
    </message>
    <message>
        <source>A district with a lower peak of heat or cold is too small for it at this price.</source>
        <translation>Un quartier dont la pointe de chaleur ou de froid est plus basse est trop petit pour elle à ce prix.</translation>
    </message>
    <message>
        <source>%1, or 0 once any is entered</source>
        <translation>%1, ou 0 dès qu’une valeur est saisie</translation>
    </message>
    <message>
        <source>It is there and paid for, and no more is built.</source>
        <translation>Déjà en place et payé ; rien de plus n’est construit.</translation>
    </message>
    <message>
        <source>Land for wind and PV</source>
        <translation>Terrain pour éolien et PV</translation>
    </message>
    <message>
        <source>Each square kilometre takes 8 MW of wind or 80 MW of PV.</source>
        <translation>Chaque kilomètre carré accueille 8 MW d’éolien ou 80 MW de PV.</translation>
    </message>
    <message>
        <source>0.0005 a head</source>
        <translation>0,0005 par habitant</translation>
    </message>
    <message>
        <source>Wind at hub height</source>
        <translation>Vent à hauteur de moyeu</translation>
    </message>
    <message>
        <source>The mean on that land.</source>
        <translation>La moyenne sur ce terrain.</translation>
    </message>
    <message>
        <source>Room for offshore wind</source>
        <translation>Potentiel éolien en mer</translation>
    </message>
    <message>
        <source>The most that may be built.</source>
        <translation>Le maximum pouvant être construit.</translation>
    </message>
    <message>
        <source>Salt caverns</source>
        <translation>Cavités salines</translation>
    </message>
    <message>
        <source>Without them, hydrogen is stored in tanks.</source>
        <translation>Sans elles, l’hydrogène est stocké en réservoirs.</translation>
    </message>
    <message>
        <source>Usable roofs</source>
        <translation>Toits utilisables</translation>
    </message>
    <message>
        <source>Of the homes&apos; roof area. PV and solar thermal share it.</source>
        <translation>De la surface de toit des logements. Le PV et le solaire thermique se la partagent.</translation>
    </message>
    <message>
        <source>Wind at sea</source>
        <translation>Vent en mer</translation>
    </message>
    <message>
        <source>The mean at hub height.</source>
        <translation>La moyenne à hauteur de moyeu.</translation>
    </message>
    <message>
        <source>Inflow of hydro</source>
        <translation>Apports hydrauliques</translation>
    </message>
    <message>
        <source>Its mean, as a share of the power. It is highest in early summer.</source>
        <translation>Leur moyenne, en part de la puissance. Ils culminent au début de l’été.</translation>
    </message>
    <message>
        <source>Biomass a person</source>
        <translation>Biomasse par personne</translation>
    </message>
    <message>
        <source>The most in a year.</source>
        <translation>Le maximum en un an.</translation>
    </message>
    <message>
        <source>Waste a person</source>
        <translation>Déchets par personne</translation>
    </message>
    <message>
        <source>By its weather</source>
        <translation>Selon sa météo</translation>
    </message>
    <message>
        <source>Names it in the results and for the lines.</source>
        <translation>Son nom dans les résultats et pour les lignes.</translation>
    </message>
    <message>
        <source>Homes</source>
        <translation>Logements</translation>
    </message>
    <message>
        <source>Those on the map bring their own sizes and ages.</source>
        <translation>Ceux de la carte ont leurs propres tailles et âges.</translation>
    </message>
    <message>
        <source>By the inhabitants</source>
        <translation>Selon les habitants</translation>
    </message>
    <message>
        <source>From the map</source>
        <translation>D’après la carte</translation>
    </message>
    <message>
        <source>Inhabitants</source>
        <translation>Habitants</translation>
    </message>
    <message>
        <source>They give the floor area and the other demands.</source>
        <translation>Ils donnent la surface de plancher et les autres demandes.</translation>
    </message>
    <message>
        <source>In single-family houses</source>
        <translation>En maisons individuelles</translation>
    </message>
    <message>
        <source>Of the floor area. The rest is in multi-family houses.</source>
        <translation>De la surface de plancher. Le reste est en immeubles collectifs.</translation>
    </message>
    <message>
        <source>Electricity a person</source>
        <translation>Électricité par personne</translation>
    </message>
    <message>
        <source>A year, of all sectors with transport, but without heating.</source>
        <translation>Par an, tous secteurs, transports compris, mais hors chauffage.</translation>
    </message>
    <message>
        <source>Hydrogen a person</source>
        <translation>Hydrogène par personne</translation>
    </message>
    <message>
        <source>A year, for industry and synthetic fuels.</source>
        <translation>Par an, pour l’industrie et les carburants de synthèse.</translation>
    </message>
    <message>
        <source>Within reach of district heat</source>
        <translation>À portée du chauffage urbain</translation>
    </message>
    <message>
        <source>Of today&apos;s heat demand. CHP and other central plant can give no more.</source>
        <translation>De la demande de chaleur actuelle. La cogénération et les autres installations centrales ne peuvent fournir davantage.</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>Whose archetypes give the age classes their U-values.</source>
        <translation>Celui dont les archétypes donnent leurs valeurs U aux classes d’âge.</translation>
    </message>
    <message>
        <source>Space heat today</source>
        <translation>Chauffage actuel</translation>
    </message>
    <message>
        <source>Of the homes in a mean year, from statistics. The calculated demand is scaled to it.</source>
        <translation>Des logements en année moyenne, d’après les statistiques. La demande calculée y est ajustée.</translation>
    </message>
    <message>
        <source>as calculated</source>
        <translation>selon le calcul</translation>
    </message>
    <message>
        <source>Other buildings&apos; heat</source>
        <translation>Chaleur des autres bâtiments</translation>
    </message>
    <message>
        <source>As a share of the homes&apos; today. They are not renovated.</source>
        <translation>En part de celle des logements aujourd’hui. Ils ne sont pas rénovés.</translation>
    </message>
    <message>
        <source>Hours of electricity</source>
        <translation>Électricité horaire</translation>
    </message>
    <message>
        <source>In any unit. It is scaled to the year&apos;s demand.</source>
        <translation>En toute unité. Elle est ajustée à la demande annuelle.</translation>
    </message>
    <message>
        <source>of industry, offices and homes</source>
        <translation>de l’industrie, des bureaux et des logements</translation>
    </message>
    <message>
        <source>Weather of its own</source>
        <translation>Météo propre</translation>
    </message>
    <message>
        <source>Ages of the homes</source>
        <translation>Âge des logements</translation>
    </message>
    <message>
        <source>In place of a usual mix. Homes from the map have their own.</source>
        <translation>À la place d’une répartition usuelle. Les logements de la carte ont le leur.</translation>
    </message>
    <message>
        <source>Potentials and existing plant</source>
        <translation>Potentiels et installations existantes</translation>
    </message>
    <message>
        <source>The name of a zone.</source>
        <translation>Le nom d’une zone.</translation>
    </message>
    <message>
        <source>the first zone</source>
        <translation>la première zone</translation>
    </message>
    <message>
        <source>the last zone</source>
        <translation>la dernière zone</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>It sets the cost and the loss.</source>
        <translation>Elle détermine le coût et les pertes.</translation>
    </message>
    <message>
        <source>by the places of their weather</source>
        <translation>d’après les lieux de leur météo</translation>
    </message>
    <message>
        <source>Existing</source>
        <translation>Existant</translation>
    </message>
    <message>
        <source>It costs only its upkeep.</source>
        <translation>Ne coûte que son entretien.</translation>
    </message>
    <message>
        <source>With what exists.</source>
        <translation>Existant compris.</translation>
    </message>
    <message>
        <source>must be at least the %1 MW that exist</source>
        <translation>doit valoir au moins les %1 MW existants</translation>
    </message>
    <message>
        <source>Priced</source>
        <translation>Chiffrage</translation>
    </message>
    <message>
        <source>As new, every class pays for all its insulation and windows, and any mix may be chosen. From today, what stands is free, a renovation pays for the work again, and nothing gets worse.</source>
        <translation>À neuf, chaque classe paie toute son isolation et ses fenêtres, et toute répartition est possible. Depuis l’existant, ce qui est en place est gratuit, une rénovation paie de nouveau les travaux, et rien ne se dégrade.</translation>
    </message>
    <message>
        <source>From today</source>
        <translation>Depuis l’existant</translation>
    </message>
    <message>
        <source>As new</source>
        <translation>À neuf</translation>
    </message>
    <message>
        <source>Insulating</source>
        <translation>Travaux d’isolation</translation>
    </message>
    <message>
        <source>Of wall, roof or floor, at any thickness.</source>
        <translation>D’un mur, d’un toit ou d’un plancher, quelle que soit l’épaisseur.</translation>
    </message>
    <message>
        <source>Each millimetre</source>
        <translation>Par millimètre</translation>
    </message>
    <message>
        <source>Of insulation.</source>
        <translation>D’isolant.</translation>
    </message>
    <message>
        <source>At a U-value of 1.</source>
        <translation>Pour une valeur U de 1.</translation>
    </message>
    <message>
        <source>Of the loss by ventilation in the coldest hour.</source>
        <translation>Des pertes par ventilation à l’heure la plus froide.</translation>
    </message>
    <message>
        <source>Walls store heat</source>
        <translation>Stockage dans les murs</translation>
    </message>
    <message>
        <source>The rooms are then kept between 19 and 22 °C.</source>
        <translation>Les pièces sont alors maintenues entre 19 et 22 °C.</translation>
    </message>
    <message>
        <source>Of insulation and windows. An assumption.</source>
        <translation>De l’isolation et des fenêtres. Une hypothèse.</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Conductivité</translation>
    </message>
    <message>
        <source>Of the insulation.</source>
        <translation>De l’isolant.</translation>
    </message>
    <message>
        <source>Exponent of windows</source>
        <translation>Exposant des fenêtres</translation>
    </message>
    <message>
        <source>Their price goes with the U-value to this power.</source>
        <translation>Leur prix varie comme la valeur U élevée à cette puissance.</translation>
    </message>
    <message>
        <source>Walls of the best class</source>
        <translation>Murs de la meilleure classe</translation>
    </message>
    <message>
        <source>Its roofs</source>
        <translation>Ses toits</translation>
    </message>
    <message>
        <source>Its floors</source>
        <translation>Ses planchers</translation>
    </message>
    <message>
        <source>Its windows</source>
        <translation>Ses fenêtres</translation>
    </message>
    <message>
        <source>Or as in the class after 2010, if that is better.</source>
        <translation>Ou comme dans la classe d’après 2010, si c’est mieux.</translation>
    </message>
    <message>
        <source>Heat recovered</source>
        <translation>Chaleur récupérée</translation>
    </message>
    <message>
        <source>Of the loss by ventilation.</source>
        <translation>Des pertes par ventilation.</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Ventilateurs</translation>
    </message>
    <message>
        <source>They run all year.</source>
        <translation>Ils tournent toute l’année.</translation>
    </message>
    <message>
        <source>Lifetime of heat recovery</source>
        <translation>Durée de vie du récupérateur</translation>
    </message>
    <message>
        <source>An assumption.</source>
        <translation>Une hypothèse.</translation>
    </message>
    <message>
        <source>Heated below</source>
        <translation>Chauffé en dessous de</translation>
    </message>
    <message>
        <source>Outdoors. Sun and occupants give the rest of the warmth.</source>
        <translation>À l’extérieur. Le soleil et les occupants apportent le reste de la chaleur.</translation>
    </message>
    <message>
        <source>Of all homes.</source>
        <translation>De tous les logements.</translation>
    </message>
    <message>
        <source>In homes.</source>
        <translation>Dans les logements.</translation>
    </message>
    <message>
        <source>Electricity from outside</source>
        <translation>Électricité extérieure</translation>
    </message>
    <message>
        <source>With a price, every zone may buy as much as it likes.</source>
        <translation>Avec un prix, chaque zone peut en acheter à volonté.</translation>
    </message>
    <message>
        <source>none is bought</source>
        <translation>aucun achat</translation>
    </message>
    <message>
        <source>Methane may be bought</source>
        <translation>Achat de méthane permis</translation>
    </message>
    <message>
        <source>Otherwise it is made from hydrogen.</source>
        <translation>Sinon, il est produit à partir d’hydrogène.</translation>
    </message>
    <message>
        <source>Methane from outside</source>
        <translation>Méthane extérieur</translation>
    </message>
    <message>
        <source>The default is an assumption for synthetic methane.</source>
        <translation>La valeur par défaut est une hypothèse pour le méthane de synthèse.</translation>
    </message>
    <message>
        <source>Heat networks</source>
        <translation>Réseaux de chaleur</translation>
    </message>
    <message>
        <source>For the pipes, on the heat that they deliver. An assumption.</source>
        <translation>Pour les conduites, sur la chaleur qu’elles livrent. Une hypothèse.</translation>
    </message>
    <message>
        <source>Before 1945</source>
        <translation>Avant 1945</translation>
    </message>
    <message>
        <source>1945 to 1969</source>
        <translation>1945 à 1969</translation>
    </message>
    <message>
        <source>1970 to 1979</source>
        <translation>1970 à 1979</translation>
    </message>
    <message>
        <source>1980 to 1989</source>
        <translation>1980 à 1989</translation>
    </message>
    <message>
        <source>1990 to 1999</source>
        <translation>1990 à 1999</translation>
    </message>
    <message>
        <source>2000 to 2010</source>
        <translation>2000 à 2010</translation>
    </message>
    <message>
        <source>After 2010</source>
        <translation>Après 2010</translation>
    </message>
    <message>
        <source>Better still</source>
        <translation>Mieux encore</translation>
    </message>
    <message>
        <source>Poor and good weather too</source>
        <translation>Aussi mauvaise et bonne météo</translation>
    </message>
    <message>
        <source>Repeats all for the years with the least and the most renewable energy. It takes three times as long.</source>
        <translation>Répète tout pour les années la plus pauvre et la plus riche en énergie renouvelable. Cela prend trois fois plus de temps.</translation>
    </message>
    <message>
        <source>Cheaper and dearer renovation</source>
        <translation>Rénovation moins et plus chère</translation>
    </message>
    <message>
        <source>Finds the optimum at a quarter to twice the price. It takes five more runs.</source>
        <translation>Cherche l’optimum du quart au double du prix. Cela demande cinq calculs de plus.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Pas de temps</translation>
    </message>
    <message>
        <source>Longer steps are quicker, but hide the sun&apos;s hours and the walls&apos; use. The peaks keep their own hours.</source>
        <translation>Des pas plus longs sont plus rapides, mais masquent les heures de soleil et le rôle des murs. Les pointes gardent leurs propres heures.</translation>
    </message>
    <message>
        <source>Weather years</source>
        <translation>Années météo</translation>
    </message>
    <message>
        <source>They are ranked by their renewable energy. Those beyond the zones&apos; own are generated.</source>
        <translation>Elles sont classées selon leur énergie renouvelable. Au-delà de celles des zones, elles sont générées.</translation>
    </message>
    <message>
        <source>Another number gives other generated years.</source>
        <translation>Un autre nombre donne d’autres années générées.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Districts, regions or countries.</source>
        <translation>Quartiers, régions ou pays.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Without any, the shortest set that joins all zones is offered.</source>
        <translation>À défaut, l’ensemble le plus court reliant toutes les zones est proposé.</translation>
    </message>
    <message>
        <source>Renovation</source>
        <translation>Rénovation</translation>
    </message>
    <message>
        <source>Heat demand</source>
        <translation>Demande de chaleur</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>On the cover and at the foot of each page.</source>
        <translation>Sur la couverture et en pied de chaque page.</translation>
    </message>
    <message>
        <source>the project&apos;s name</source>
        <translation>le nom du projet</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>On the cover.</source>
        <translation>Sur la couverture.</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>On the cover, as it is written here.</source>
        <translation>Sur la couverture, telle qu’elle est écrite ici.</translation>
    </message>
    <message>
        <source>today</source>
        <translation>aujourd’hui</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation>Le format des pages.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>The buildings that get a chapter of their own.</source>
        <translation>Les bâtiments qui ont leur propre chapitre.</translation>
    </message>
    <message>
        <source>the first few</source>
        <translation>les premiers</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omettre</translation>
    </message>
    <message>
        <source>The chapters that are not wanted.</source>
        <translation>Les chapitres non souhaités.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Scenario matrix</source>
        <translation>Matrice de scénarios</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tailles</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Communauté</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Coordination</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibrage</translation>
    </message>
    <message>
        <source>Peak shaving</source>
        <translation>Écrêtage des pointes</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Quartier</translation>
    </message>
    <message>
        <source>Pathway</source>
        <translation>Trajectoire</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>Method and data</source>
        <translation>Méthode et données</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>A PNG, JPEG or SVG file in Base64.</source>
        <translation>Un fichier PNG, JPEG ou SVG en Base64.</translation>
    </message>
    <message>
        <source>What is insulated or replaced, and paid for.</source>
        <translation>Ce qui est isolé ou remplacé, et payé.</translation>
    </message>
    <message>
        <source>Wall area</source>
        <translation>Surface des murs</translation>
    </message>
    <message>
        <source>Outdoor walls, without their windows.</source>
        <translation>Murs extérieurs, sans leurs fenêtres.</translation>
    </message>
    <message>
        <source>Roof area</source>
        <translation>Surface du toit</translation>
    </message>
    <message>
        <source>Ground floor area</source>
        <translation>Surface du plancher bas</translation>
    </message>
    <message>
        <source>Window area</source>
        <translation>Surface des fenêtres</translation>
    </message>
    <message>
        <source>All windows, with their frames.</source>
        <translation>Toutes les fenêtres, cadres compris.</translation>
    </message>
    <message>
        <source>The U-value without the added insulation.</source>
        <translation>La valeur U sans l’isolation ajoutée.</translation>
    </message>
    <message>
        <source>Walls before</source>
        <translation>Murs avant</translation>
    </message>
    <message>
        <source>Roof before</source>
        <translation>Toit avant</translation>
    </message>
    <message>
        <source>Floor before</source>
        <translation>Plancher avant</translation>
    </message>
    <message>
        <source>The share of the outdoor temperature difference that lies across it.</source>
        <translation>La part de l’écart de température avec l’extérieur que subit la paroi.</translation>
    </message>
    <message>
        <source>from the outline, or else from the floor area</source>
        <translation>d’après le contour, sinon la surface de plancher</translation>
    </message>
    <message>
        <source>the construction&apos;s, or else from the thermal zone</source>
        <translation>d’après la construction, sinon la zone thermique</translation>
    </message>
    <message>
        <source>The thickness that is added.</source>
        <translation>L’épaisseur ajoutée.</translation>
    </message>
    <message>
        <source>New windows</source>
        <translation>Fenêtres neuves</translation>
    </message>
    <message>
        <source>Their U-value: about 1.3 for double and 0.8 for triple glazing.</source>
        <translation>Leur valeur U : environ 1,3 en double vitrage et 0,8 en triple.</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>conservées</translation>
    </message>
    <message>
        <source>Sun through new windows</source>
        <translation>Soleil par les fenêtres neuves</translation>
    </message>
    <message>
        <source>As a share of that through the old ones.</source>
        <translation>En part de celui qui traversait les anciennes.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Récupération</translation>
    </message>
    <message>
        <source>The share of the heat in the outgoing air that is kept.</source>
        <translation>La part conservée de la chaleur de l’air extrait.</translation>
    </message>
    <message>
        <source>Air through the unit</source>
        <translation>Air passant par l’appareil</translation>
    </message>
    <message>
        <source>The rest still comes through leaks and windows.</source>
        <translation>Le reste passe toujours par les fuites et les fenêtres.</translation>
    </message>
    <message>
        <source>Fan power</source>
        <translation>Puissance des ventilateurs</translation>
    </message>
    <message>
        <source>The fans run all year, and count with the appliances.</source>
        <translation>Les ventilateurs tournent toute l’année et sont comptés avec les appareils.</translation>
    </message>
    <message>
        <source>Those whose three controllers are compared.</source>
        <translation>Ceux dont les trois régulateurs sont comparés.</translation>
    </message>
    <message>
        <source>Looks ahead</source>
        <translation>Horizon</translation>
    </message>
    <message>
        <source>How far each plan reaches.</source>
        <translation>La portée de chaque plan.</translation>
    </message>
    <message>
        <source>Plans anew every</source>
        <translation>Replanifie toutes les</translation>
    </message>
    <message>
        <source>In between, it follows its last plan.</source>
        <translation>Entre-temps, il suit son dernier plan.</translation>
    </message>
    <message>
        <source>Temperature error</source>
        <translation>Erreur de température</translation>
    </message>
    <message>
        <source>The standard error of the forecast for a day ahead.</source>
        <translation>L’erreur type de la prévision à un jour.</translation>
    </message>
    <message>
        <source>Sun error</source>
        <translation>Erreur d’ensoleillement</translation>
    </message>
    <message>
        <source>The relative standard error of the forecast for a day ahead.</source>
        <translation>L’erreur type relative de la prévision à un jour.</translation>
    </message>
    <message>
        <source>Demand error</source>
        <translation>Erreur de demande</translation>
    </message>
    <message>
        <source>0 knows the appliances and hot water; 1 knows only the habits of the days before.</source>
        <translation>0 connaît les appareils et l’eau chaude ; 1 ne connaît que les habitudes des jours précédents.</translation>
    </message>
    <message>
        <source>Forecast seed</source>
        <translation>Graine des prévisions</translation>
    </message>
    <message>
        <source>Another number gives other errors of the same size.</source>
        <translation>Un autre nombre donne d’autres erreurs de même ampleur.</translation>
    </message>
    <message>
        <source>Sun on this face.</source>
        <translation>Soleil sur cette face.</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>calculé</translation>
    </message>
    <message>
        <source>Where your own irradiance was measured. A built-in climate keeps its own position.</source>
        <translation>Le lieu de mesure de votre propre irradiance. Un climat intégré garde sa position.</translation>
    </message>
    <message>
        <source>the climate&apos;s</source>
        <translation>selon le climat</translation>
    </message>
    <message>
        <source>Hours that the standard time of your own irradiance is ahead of UTC.</source>
        <translation>L’avance sur UTC, en heures, de l’heure normale de votre propre irradiance.</translation>
    </message>
    <message>
        <source>Sampling offset</source>
        <translation>Décalage des relevés</translation>
    </message>
    <message>
        <source>How long after the middle of each step your own irradiance was sampled.</source>
        <translation>Combien de temps après le milieu de chaque pas votre propre irradiance a été relevée.</translation>
    </message>
    <message>
        <source>Sets the weekdays and the leap day. All times are local standard time.</source>
        <translation>Détermine les jours de la semaine et le jour bissextile. Toutes les heures sont en heure normale locale.</translation>
    </message>
    <message>
        <source>Shorter steps show peaks better and take longer to optimise.</source>
        <translation>Des pas plus courts montrent mieux les pointes et sont plus longs à optimiser.</translation>
    </message>
    <message>
        <source>60 minutes</source>
        <translation>60 minutes</translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation>30 minutes</translation>
    </message>
    <message>
        <source>15 minutes</source>
        <translation>15 minutes</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Climat</translation>
    </message>
    <message>
        <source>A year of weather is generated from this place&apos;s monthly figures.</source>
        <translation>Une année de météo est générée à partir des valeurs mensuelles de ce lieu.</translation>
    </message>
    <message>
        <source>Weather seed</source>
        <translation>Graine de la météo</translation>
    </message>
    <message>
        <source>Another number gives another year with the same monthly figures.</source>
        <translation>Un autre nombre donne une autre année aux mêmes valeurs mensuelles.</translation>
    </message>
    <message>
        <source>Ground reflectance</source>
        <translation>Albédo du sol</translation>
    </message>
    <message>
        <source>The share of sunlight that the ground reflects.</source>
        <translation>La part du rayonnement solaire que le sol réfléchit.</translation>
    </message>
    <message>
        <source>Design temperature</source>
        <translation>Température de base</translation>
    </message>
    <message>
        <source>The outdoor temperature for the design heat load. Enter the national standard&apos;s value if you have it.</source>
        <translation>La température extérieure pour la charge thermique de base. Saisissez la valeur de la norme nationale si vous l’avez.</translation>
    </message>
    <message>
        <source>estimated from the weather</source>
        <translation>estimée d’après la météo</translation>
    </message>
    <message>
        <source>Outdoor temperature</source>
        <translation>Température extérieure</translation>
    </message>
    <message>
        <source>Your own series, in place of the climate&apos;s.</source>
        <translation>Votre propre série, à la place de celle du climat.</translation>
    </message>
    <message>
        <source>from the climate</source>
        <translation>d’après le climat</translation>
    </message>
    <message>
        <source>Global irradiance</source>
        <translation>Irradiance globale</translation>
    </message>
    <message>
        <source>On the horizontal. Your own series, in place of the climate&apos;s.</source>
        <translation>Sur le plan horizontal. Votre propre série, à la place de celle du climat.</translation>
    </message>
    <message>
        <source>Diffuse irradiance</source>
        <translation>Irradiance diffuse</translation>
    </message>
    <message>
        <source>On the horizontal. Goes with your own global irradiance.</source>
        <translation>Sur le plan horizontal. Accompagne votre propre irradiance globale.</translation>
    </message>
    <message>
        <source>Direct irradiance</source>
        <translation>Irradiance directe</translation>
    </message>
    <message>
        <source>Facing the sun. Goes with your own global and diffuse irradiance.</source>
        <translation>Face au soleil. Accompagne vos propres irradiances globale et diffuse.</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Vitesse du vent</translation>
    </message>
    <message>
        <source>Cools PV modules.</source>
        <translation>Refroidit les modules PV.</translation>
    </message>
    <message>
        <source>Sun on the façades</source>
        <translation>Soleil sur les façades</translation>
    </message>
    <message>
        <source>Your own series, in place of what is computed from the irradiance.</source>
        <translation>Vos propres séries, à la place du calcul d’après l’irradiance.</translation>
    </message>
    <message>
        <source>needs the global irradiance too</source>
        <translation>nécessite aussi l’irradiance globale</translation>
    </message>
    <message>
        <source>needs the global and diffuse irradiance too</source>
        <translation>nécessite aussi les irradiances globale et diffuse</translation>
    </message>
    <message>
        <source>Electricity price</source>
        <translation>Prix de l’électricité</translation>
    </message>
    <message>
        <source>With taxes and grid fees: flat, by time of use, or a series.</source>
        <translation>Taxes et frais de réseau compris : fixe, par plage horaire ou en série.</translation>
    </message>
    <message>
        <source>Feed-in tariff</source>
        <translation>Tarif d’achat</translation>
    </message>
    <message>
        <source>Paid for exported PV electricity.</source>
        <translation>Payé pour l’électricité PV injectée.</translation>
    </message>
    <message>
        <source>Fuel price</source>
        <translation>Prix du combustible</translation>
    </message>
    <message>
        <source>For the boiler&apos;s fuel or district heat.</source>
        <translation>Pour le combustible de la chaudière ou le chauffage urbain.</translation>
    </message>
    <message>
        <source>by fuel</source>
        <translation>selon le combustible</translation>
    </message>
    <message>
        <source>Paid once a year on the largest import of any step.</source>
        <translation>Payé une fois par an sur le plus fort soutirage d’un pas de temps.</translation>
    </message>
    <message>
        <source>Import limit</source>
        <translation>Limite de soutirage</translation>
    </message>
    <message>
        <source>The simulation reports where it breaks this limit. SEMS breaks it as little as it can.</source>
        <translation>La simulation signale où elle dépasse cette limite. Le SEMS la dépasse le moins possible.</translation>
    </message>
    <message>
        <source>Export limit</source>
        <translation>Limite d’injection</translation>
    </message>
    <message>
        <source>PV output beyond this limit is curtailed.</source>
        <translation>La production PV au-delà de cette limite est écrêtée.</translation>
    </message>
    <message>
        <source>Grid CO₂</source>
        <translation>CO₂ du réseau</translation>
    </message>
    <message>
        <source>Counted on imports and public charging; exports earn no credit. The default is an assumption near the German mix of the early 2020s.</source>
        <translation>Compté sur le soutirage et la recharge publique ; l’injection ne donne aucun crédit. La valeur par défaut est une hypothèse proche du mix allemand du début des années 2020.</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Est</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Sud</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Ouest</translation>
    </message>
    <message>
        <source>District heat</source>
        <translation>Chauffage urbain</translation>
    </message>
    <message>
        <source>Liquid fuel</source>
        <translation>Combustible liquide</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Devise</translation>
    </message>
    <message>
        <source>The symbol shown with money. Nothing is converted, and default prices are in euros.</source>
        <translation>Le symbole affiché avec les montants. Rien n’est converti, et les prix par défaut sont en euros.</translation>
    </message>
    <message>
        <source>Whose archetypes are suggested for buildings on the map.</source>
        <translation>Celui dont les archétypes sont suggérés pour les bâtiments sur la carte.</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Météo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Own archetypes</source>
        <translation>Archétypes propres</translation>
    </message>
    <message>
        <source>Site plan</source>
        <translation>Plan du site</translation>
    </message>
    <message>
        <source>A picture under the map.</source>
        <translation>Une image sous la carte.</translation>
    </message>
    <message>
        <source>Households</source>
        <translation>Ménages</translation>
    </message>
    <message>
        <source>Economics</source>
        <translation>Économie</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Coûts</translation>
    </message>
    <message>
        <source>The defaults shown are those of 2025, in euros.</source>
        <translation>Les valeurs par défaut affichées sont celles de 2025, en euros.</translation>
    </message>
    <message>
        <source>Each is compared with the buildings as they are.</source>
        <translation>Chacun est comparé aux bâtiments en l’état.</translation>
    </message>
    <message>
        <source>Runs every combination of the ticked options, with and without SEMS.</source>
        <translation>Calcule toutes les combinaisons des options cochées, avec et sans SEMS.</translation>
    </message>
    <message>
        <source>Finds the cheapest sizes, and draws a cost curve for each.</source>
        <translation>Cherche les tailles les moins chères et trace une courbe de coût pour chacune.</translation>
    </message>
    <message>
        <source>Sets a controller that plans on forecasts between the rules and the perfect SEMS.</source>
        <translation>Situe, entre les règles et le SEMS parfait, un régulateur qui planifie sur prévisions.</translation>
    </message>
    <message>
        <source>Members share their electricity.</source>
        <translation>Les membres partagent leur électricité.</translation>
    </message>
    <message>
        <source>Optimises the devices of all the community&apos;s members together.</source>
        <translation>Optimise ensemble les équipements de tous les membres de la communauté.</translation>
    </message>
    <message>
        <source>Fits a building to its meter or its bills.</source>
        <translation>Ajuste un bâtiment à son compteur ou à ses factures.</translation>
    </message>
    <message>
        <source>Holds the power of grid and district heat under a limit, at steps of 15 minutes.</source>
        <translation>Maintient la puissance du réseau et du chauffage urbain sous une limite, par pas de 15 minutes.</translation>
    </message>
    <message>
        <source>Compares networks for heat and cold with plant in each building.</source>
        <translation>Compare des réseaux de chaleur et de froid à des installations dans chaque bâtiment.</translation>
    </message>
    <message>
        <source>Follows a municipality&apos;s homes and supply through the decades.</source>
        <translation>Suit les logements et l’approvisionnement d’une commune au fil des décennies.</translation>
    </message>
    <message>
        <source>Chooses the homes&apos; renovation together with the energy system.</source>
        <translation>Choisit la rénovation des logements conjointement avec le système énergétique.</translation>
    </message>
    <message>
        <source>Technologies</source>
        <translation>Technologies</translation>
    </message>
    <message>
        <source>Changes and additions to the catalogue of plant for districts, pathways and regions.</source>
        <translation>Modifications et ajouts au catalogue d’installations des quartiers, trajectoires et régions.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <extracomment>A number: the digits before and after the decimal mark.</extracomment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values, but a year has 8760, 17520 or 35040 (8784, 17568 or 35136 in a leap year)</source>
        <translation>« %1 » a %2 valeurs, mais une année en a 8760, 17520 ou 35040 (8784, 17568 ou 35136 si elle est bissextile)</translation>
    </message>
    <message>
        <source>cannot be scaled to an annual total, because its values add up to zero</source>
        <translation>ne peut pas être ajustée à un total annuel, car la somme de ses valeurs est nulle</translation>
    </message>
    <message>
        <source>must be from %1 to %2, but is %3 in step %4 of the year</source>
        <translation>doit être entre %1 et %2, mais vaut %3 au pas %4 de l’année</translation>
    </message>
    <message>
        <source>must have longitudes within ±180 and latitudes within ±89, not [%1, %2]</source>
        <translation>doit avoir des longitudes dans ±180 et des latitudes dans ±89, et non [%1, %2]</translation>
    </message>
    <message>
        <source>must have at least three corners</source>
        <translation>doit avoir au moins trois sommets</translation>
    </message>
    <message>
        <source>must have from 3 to %1 corners in each ring</source>
        <translation>doit avoir de 3 à %1 sommets par anneau</translation>
    </message>
    <message>
        <source>must have at least two points in each line</source>
        <translation>doit avoir au moins deux points par ligne</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>ne doit pas être vide</translation>
    </message>
    <message>
        <source>must be unique, but another household is called &quot;%1&quot;</source>
        <translation>doit être unique, mais un autre ménage s’appelle « %1 »</translation>
    </message>
    <message>
        <source>must be %1</source>
        <translation>doit être %1</translation>
    </message>
    <message>
        <source>PV grows 10 % faster</source>
        <translation>Le PV croît 10 % plus vite</translation>
    </message>
    <message>
        <source>No new wind turbines</source>
        <translation>Pas de nouvelles éoliennes</translation>
    </message>
    <message>
        <source>No new plant for wood, waste or biogas</source>
        <translation>Pas de nouvelle installation bois, déchets ou biogaz</translation>
    </message>
    <message>
        <source>No new geothermal plant</source>
        <translation>Pas de nouvelle géothermie</translation>
    </message>
    <message>
        <source>Retrofit 2 % a year</source>
        <translation>Rénover 2 % par an</translation>
    </message>
    <message>
        <source>Retrofit 1 % a year</source>
        <translation>Rénover 1 % par an</translation>
    </message>
    <message>
        <source>More gas boilers, fewer heat pumps</source>
        <translation>Plus de chaudières à gaz, moins de pompes à chaleur</translation>
    </message>
    <message>
        <source>More heat pumps, hardly any gas</source>
        <translation>Plus de pompes à chaleur, presque pas de gaz</translation>
    </message>
    <message>
        <source>4 % less CO₂</source>
        <translation>4 % de CO₂ en moins</translation>
    </message>
    <message>
        <source>4 % less CO₂, without air capture</source>
        <translation>4 % de CO₂ en moins, sans captage dans l’air</translation>
    </message>
    <message>
        <source>Electricity sold</source>
        <translation>Électricité vendue</translation>
    </message>
    <message>
        <source>Local wood</source>
        <translation>Bois local</translation>
    </message>
    <message>
        <source>Local waste</source>
        <translation>Déchets locaux</translation>
    </message>
    <message>
        <source>Curtailed</source>
        <translation>Écrêté</translation>
    </message>
    <message>
        <source>Cooled away</source>
        <translation>Chaleur dissipée</translation>
    </message>
    <message>
        <source>the answer is larger than %1 MB</source>
        <translation>la réponse dépasse %1 MB</translation>
    </message>
    <message>
        <source>the server did not answer in time; try again later</source>
        <translation>le serveur n’a pas répondu à temps ; réessayez plus tard</translation>
    </message>
    <message>
        <source>the server cannot be reached; check the internet connection and the service&apos;s address</source>
        <translation>le serveur est injoignable ; vérifiez la connexion Internet et l’adresse du service</translation>
    </message>
    <message>
        <source>the connection broke off before the answer was complete; try again</source>
        <translation>la connexion a été coupée avant la fin de la réponse ; réessayez</translation>
    </message>
    <message>
        <source>no secure connection could be made; the server&apos;s certificate may not be trusted here</source>
        <translation>aucune connexion sécurisée n’a pu être établie ; le certificat du serveur n’est peut-être pas reconnu ici</translation>
    </message>
    <message>
        <source>the connection failed (%1); check the internet connection and any proxy</source>
        <translation>la connexion a échoué (%1) ; vérifiez la connexion Internet et l’éventuel proxy</translation>
    </message>
    <message>
        <source>the address must begin with https:// or http:// and name a server</source>
        <translation>l’adresse doit commencer par https:// ou http:// et désigner un serveur</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2) : %3</translation>
    </message>
    <message>
        <source>the server is busy (HTTP %1); try again later</source>
        <translation>le serveur est occupé (HTTP %1) ; réessayez plus tard</translation>
    </message>
    <message>
        <source>the server has a fault (HTTP %1); try again later</source>
        <translation>le serveur est en panne (HTTP %1) ; réessayez plus tard</translation>
    </message>
    <message>
        <source>the server refuses access (HTTP %1); it may need a key, or you a server of your own</source>
        <translation>le serveur refuse l’accès (HTTP %1) ; il vous faut peut-être une clé, ou votre propre serveur</translation>
    </message>
    <message>
        <source>the server does not know this request (HTTP %1); check the service&apos;s address</source>
        <translation>le serveur ne connaît pas cette requête (HTTP %1) ; vérifiez l’adresse du service</translation>
    </message>
    <message>
        <source>the area must run from its south-west to its north-east corner</source>
        <translation>la zone doit aller de son coin sud-ouest à son coin nord-est</translation>
    </message>
    <message>
        <source>the area is %1 km by %2 km, but a download may cover %3 km² and be %4 km long; choose a smaller area, or import an OpenStreetMap extract</source>
        <translation>la zone mesure %1 km sur %2 km, mais un téléchargement est limité à %3 km² et à %4 km de long ; choisissez une zone plus petite ou importez un extrait OpenStreetMap</translation>
    </message>
    <message>
        <source>the answer is no OpenStreetMap data; check the service&apos;s address, or whether the network wants a login</source>
        <translation>la réponse ne contient pas de données OpenStreetMap ; vérifiez l’adresse du service, ou si le réseau exige une identification</translation>
    </message>
    <message>
        <source>the server gave up before it had all buildings (%1); choose a smaller area or try later</source>
        <translation>le serveur a abandonné avant d’avoir tous les bâtiments (%1) ; choisissez une zone plus petite ou réessayez plus tard</translation>
    </message>
    <message>
        <source>the answer does not list nodes, ways and relations in this order</source>
        <translation>la réponse ne liste pas les nœuds, chemins et relations dans cet ordre</translation>
    </message>
    <message>
        <source>the answer is cut short or damaged; try again</source>
        <translation>la réponse est tronquée ou endommagée ; réessayez</translation>
    </message>
    <message>
        <source>the server has had too many requests; try again in %1 seconds</source>
        <translation>le serveur a reçu trop de requêtes ; réessayez dans %1 secondes</translation>
    </message>
    <message>
        <source>the server is too busy for this request; choose a smaller area or try later</source>
        <translation>le serveur est trop occupé pour cette requête ; choisissez une zone plus petite ou réessayez plus tard</translation>
    </message>
    <message>
        <source>the address must have {z}, {x} and {y} in it</source>
        <translation>l’adresse doit contenir {z}, {x} et {y}</translation>
    </message>
    <message>
        <source>the answer is no image; check the service&apos;s address</source>
        <translation>la réponse n’est pas une image ; vérifiez l’adresse du service</translation>
    </message>
    <message>
        <source>the server has no tile for this place and zoom</source>
        <translation>le serveur n’a pas de tuile pour ce lieu et ce zoom</translation>
    </message>
    <message>
        <source>the latitude must be from -90 to 90, the longitude from -180 to 180</source>
        <translation>la latitude doit être entre -90 et 90, la longitude entre -180 et 180</translation>
    </message>
    <message>
        <source>no weather for this position: %1</source>
        <translation>pas de météo pour cette position : %1</translation>
    </message>
    <message>
        <source>the answer is no year of weather; check the service&apos;s address, or whether the network wants a login</source>
        <translation>la réponse n’est pas une année de météo ; vérifiez l’adresse du service, ou si le réseau exige une identification</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>électricité</translation>
    </message>
    <message>
        <source>hydrogen</source>
        <translation>hydrogène</translation>
    </message>
    <message>
        <source>hot water</source>
        <translation>eau chaude</translation>
    </message>
    <message>
        <source>space heat of other buildings</source>
        <translation>chauffage des autres bâtiments</translation>
    </message>
    <message>
        <source>space heat of homes</source>
        <translation>chauffage des logements</translation>
    </message>
    <message>
        <source>Electricity bought</source>
        <translation>Électricité achetée</translation>
    </message>
    <message>
        <source>Methane bought</source>
        <translation>Méthane acheté</translation>
    </message>
    <message>
        <source>entered</source>
        <translation>saisi</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>valeur usuelle</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Donnée</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Prices of technologies</source>
        <translation>Prix des technologies</translation>
    </message>
    <message>
        <source>Price (%1)</source>
        <translation>Prix (%1)</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Per step (%1)</source>
        <translation>Par palier (%1)</translation>
    </message>
    <message>
        <source>Fixed (%1)</source>
        <translation>Fixe (%1)</translation>
    </message>
    <message>
        <source>Subsidy (%)</source>
        <translation>Subvention (%)</translation>
    </message>
    <message>
        <source>Upkeep (% a year)</source>
        <translation>Entretien (% par an)</translation>
    </message>
    <message>
        <source>Lifetime (a)</source>
        <translation>Durée de vie (a)</translation>
    </message>
    <message>
        <source>A step is a centimetre of insulation, or 0.2 W/(m² K) less for windows.</source>
        <translation>Un palier est un centimètre d’isolant, ou 0,2 W/(m² K) de moins pour les fenêtres.</translation>
    </message>
    <message>
        <source>entered: %1</source>
        <translation>saisi : %1</translation>
    </message>
    <message>
        <source>Site and tariff</source>
        <translation>Site et tarif</translation>
    </message>
    <message>
        <source>What was not entered is assumed: it is a default, or follows from other inputs.</source>
        <translation>Ce qui n’a pas été saisi est supposé : c’est une valeur par défaut, ou déduite d’autres données.</translation>
    </message>
    <message>
        <source>With plain rules, the %1 buildings earn %2 a year.</source>
        <translation>Avec des règles simples, les %1 bâtiments rapportent %2 par an.</translation>
    </message>
    <message>
        <source>With plain rules, energy for the %1 buildings costs %2 a year.</source>
        <translation>Avec des règles simples, l’énergie des %1 bâtiments coûte %2 par an.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) gains %2.</source>
        <translation>%1 Le pilotage intelligent (SEMS) fait gagner %2.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… et %1 de plus</translation>
    </message>
    <message>
        <source>A year of each building</source>
        <translation>Une année de chaque bâtiment</translation>
    </message>
    <message>
        <source>With SEMS (%1)</source>
        <translation>Avec SEMS (%1)</translation>
    </message>
    <message>
        <source>Under plain rules, unless the heading says otherwise.</source>
        <translation>Avec des règles simples, sauf mention contraire dans l’en-tête.</translation>
    </message>
    <message>
        <source>The total counts each building as often as it stands for.</source>
        <translation>Le total compte chaque bâtiment autant de fois qu’il en représente.</translation>
    </message>
    <message>
        <source>SEMS has been run only for some of these buildings.</source>
        <translation>Le SEMS n’a été calculé que pour certains de ces bâtiments.</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>The %1 highest annual energy costs</source>
        <translation>Les %1 coûts annuels d’énergie les plus élevés</translation>
    </message>
    <message>
        <source>Annual energy cost</source>
        <translation>Coût annuel de l’énergie</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Chiffres</translation>
    </message>
    <message>
        <source>Simulation by step</source>
        <translation>Simulation par pas</translation>
    </message>
    <message>
        <source>SEMS by step</source>
        <translation>SEMS par pas</translation>
    </message>
    <message>
        <source>Energy study of %1 buildings</source>
        <translation>Étude énergétique de %1 bâtiments</translation>
    </message>
    <message>
        <source>Energy study</source>
        <translation>Étude énergétique</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d MMMM yyyy</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Each building is followed through one year in steps of %1 minutes. It is one thermal zone of five resistances and one mass (ISO 13790, annex C), warmed by its heating, the sun and its occupants. A heat pump&apos;s efficiency follows the temperatures of its source and supply. Tanks lose heat, and batteries lose a share of what goes in and out.</source>
        <translation>Chaque bâtiment est suivi sur une année par pas de %1 minutes. Il forme une zone thermique à cinq résistances et une masse (ISO 13790, annexe C), réchauffée par son chauffage, le soleil et ses occupants. L’efficacité d’une pompe à chaleur dépend de ses températures de source et de départ. Les ballons perdent de la chaleur, et les batteries une part de ce qui y entre et en sort.</translation>
    </message>
    <message>
        <source>The simulation works by plain rules that ignore prices. It heats and cools to the set points. PV serves the house first, and a surplus goes to the battery, the vehicle, the hot water tank and the grid, in that order.</source>
        <translation>La simulation suit des règles simples qui ignorent les prix. Elle chauffe et refroidit jusqu’aux consignes. Le PV alimente d’abord la maison, et le surplus va à la batterie, au véhicule, au ballon d’eau chaude et au réseau, dans cet ordre.</translation>
    </message>
    <message>
        <source>Smart control (SEMS, a smart energy management system) runs the same devices at the least cost for the year, found by linear programming. It may store heat in the rooms within a band of comfort, and must deliver as much hot water and leave the stores as full as the simulation does.</source>
        <translation>Le pilotage intelligent (SEMS, un système intelligent de gestion de l’énergie) exploite les mêmes équipements au moindre coût annuel, trouvé par programmation linéaire. Il peut stocker de la chaleur dans les pièces dans une plage de confort, et doit fournir autant d’eau chaude et laisser les stockages aussi pleins que la simulation.</translation>
    </message>
    <message>
        <source>The energy cost is that of electricity, fuel, driving, wear and any peak charge, less what exports earn. It holds no investment. CO₂ is counted on imports, fuel and driving; exports earn no credit.</source>
        <translation>Le coût de l’énergie comprend l’électricité, le combustible, les trajets, l’usure et l’éventuel prix de la pointe, moins les recettes de l’injection. Il n’inclut aucun investissement. Le CO₂ est compté sur le soutirage, le combustible et les trajets ; l’injection ne donne aucun crédit.</translation>
    </message>
    <message>
        <source>A building on the map takes its areas from its outline and storeys. Neighbours shade it and may share its walls. What is not known of its construction is that of a typical building of its kind and age.</source>
        <translation>Un bâtiment sur la carte tire ses surfaces de son contour et de ses niveaux. Ses voisins lui font de l’ombre et peuvent partager ses murs. Ce qu’on ignore de sa construction est repris d’un bâtiment typique de même type et de même âge.</translation>
    </message>
    <message>
        <source>The results are estimates for comparing options. They are neither a forecast of a bill nor an energy certificate: real consumption depends on the occupants and on the weather of the year.</source>
        <translation>Les résultats sont des estimations destinées à comparer des options. Ils ne sont ni une prévision de facture ni un certificat énergétique : la consommation réelle dépend des occupants et de la météo de l’année.</translation>
    </message>
    <message>
        <source>Unless it is called realistic, SEMS knows the whole year&apos;s weather, prices and demand in advance. No real controller does, so its saving is an upper bound.</source>
        <translation>Sauf s’il est dit réaliste, le SEMS connaît d’avance la météo, les prix et la demande de toute l’année. Aucun régulateur réel ne le peut ; son économie est donc une borne supérieure.</translation>
    </message>
    <message>
        <source>All rooms have one temperature, and no windows are opened, which overstates overheating in summer. Peaks that are shorter than a step are not seen.</source>
        <translation>Toutes les pièces ont la même température et aucune fenêtre n’est ouverte, ce qui surestime la surchauffe en été. Les pointes plus courtes qu’un pas de temps ne sont pas visibles.</translation>
    </message>
    <message>
        <source>The weather is generated from monthly figures, and is not a measured year.</source>
        <translation>La météo est générée à partir de valeurs mensuelles ; ce n’est pas une année mesurée.</translation>
    </message>
    <message>
        <source>Computed with Hearthplan. The household model follows Yu, Mascherbauer and Kranzl (2022), newTRENDS deliverable 5.2.</source>
        <translation>Calculé avec Hearthplan. Le modèle de ménage suit Yu, Mascherbauer et Kranzl (2022), livrable 5.2 de newTRENDS.</translation>
    </message>
    <message>
        <source>Climate of %1: statistics derived from %2.</source>
        <translation>Climat de %1 : statistiques dérivées de %2.</translation>
    </message>
    <message>
        <source>Weather: PVGIS, © European Union.</source>
        <translation>Météo : PVGIS, © Union européenne.</translation>
    </message>
    <message>
        <source>Weather: %1.</source>
        <translation>Météo : %1.</translation>
    </message>
    <message>
        <source>Load shapes follow BDEW, VDI 4655 and DHWcalc.</source>
        <translation>Les profils de charge suivent BDEW, VDI 4655 et DHWcalc.</translation>
    </message>
    <message>
        <source>Archetypes: Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu), CC BY 4.0.</source>
        <translation>Archétypes : Source : IEE Projects TABULA + EPISCOPE (www.episcope.eu), CC BY 4.0.</translation>
    </message>
    <message>
        <source>Any outlines or streets from OpenStreetMap are © OpenStreetMap contributors, under the ODbL.</source>
        <translation>Les contours et rues issus d’OpenStreetMap sont © les contributeurs d’OpenStreetMap, sous licence ODbL.</translation>
    </message>
    <message>
        <source>Default prices of technologies draw on the Danish Energy Agency and technology-data (doi:10.5281/zenodo.3994163), and on Kleinebrahm et al. (2023).</source>
        <translation>Les prix par défaut des technologies s’appuient sur l’Agence danoise de l’énergie et technology-data (doi:10.5281/zenodo.3994163), ainsi que sur Kleinebrahm et al. (2023).</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Data and credits</source>
        <translation>Données et crédits</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Local standard time. Columns that are zero all year are left out.</source>
        <translation>Heure normale locale. Les colonnes nulles toute l’année sont omises.</translation>
    </message>
    <message>
        <source>%1 discharge</source>
        <translation>%1, décharge</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>Chapter</source>
        <translation>Chapitre</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>With SEMS</source>
        <translation>Avec SEMS</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>%1: %2 %3 all year.</source>
        <translation>%1 : %2 %3 toute l’année.</translation>
    </message>
    <message>
        <source>Site map</source>
        <translation>Plan du site</translation>
    </message>
    <message>
        <source>is missing, so there are no members to write to</source>
        <translation>est absent ; il n’y a donc aucun membre à qui écrire</translation>
    </message>
    <message>
        <source>has no members</source>
        <translation>n’a aucun membre</translation>
    </message>
    <message>
        <source>Energy community: a member&apos;s statement</source>
        <translation>Communauté d’énergie : relevé d’un membre</translation>
    </message>
    <message>
        <source>%1: a member&apos;s statement</source>
        <translation>%1 : relevé d’un membre</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>the workbook cannot be packed</source>
        <translation>impossible de compresser le classeur</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for a worksheet</source>
        <translation>« %1 » dépasse la taille d’une feuille de calcul</translation>
    </message>
    <message>
        <source>%1, %2, then %3</source>
        <translation>%1, %2, puis %3</translation>
    </message>
    <message>
        <source>%1, then %3</source>
        <translation>%1, puis %3</translation>
    </message>
    <message>
        <source>Retrofit %1 %/a; %2; heat recovery %3 %; heat pumps %4 %</source>
        <translation>Rénovation %1 %/an ; %2 ; récupération de chaleur %3 % ; pompes à chaleur %4 %</translation>
    </message>
    <message>
        <source>ambitious</source>
        <translation>ambitieuse</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>modérée</translation>
    </message>
    <message>
        <source>as in TABULA</source>
        <translation>selon TABULA</translation>
    </message>
    <message>
        <source>is an SQLite database, but not a Hearthplan project</source>
        <translation>est une base SQLite, mais pas un projet Hearthplan</translation>
    </message>
    <message>
        <source>was saved by a newer Hearthplan, in format %1; this one reads up to format %2</source>
        <translation>a été enregistré par un Hearthplan plus récent, au format %1 ; celui-ci lit jusqu’au format %2</translation>
    </message>
    <message>
        <source>must hold one project, but holds %1</source>
        <translation>doit contenir un seul projet, mais en contient %1</translation>
    </message>
    <message>
        <source>is not a Hearthplan project</source>
        <translation>n’est pas un projet Hearthplan</translation>
    </message>
    <message>
        <source>it cannot be packed</source>
        <translation>impossible de le compresser</translation>
    </message>
    <message>
        <source>it is open in Hearthplan on %1. Close it there; or if it is not, delete %2</source>
        <translation>il est ouvert dans Hearthplan sur %1. Fermez-le sur ce poste ou, s’il n’y est pas ouvert, supprimez %2</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Heated volume</source>
        <translation>Volume chauffé</translation>
    </message>
    <message>
        <source>Walls facing north</source>
        <translation>Murs au nord</translation>
    </message>
    <message>
        <source>Walls facing east</source>
        <translation>Murs à l’est</translation>
    </message>
    <message>
        <source>Walls facing south</source>
        <translation>Murs au sud</translation>
    </message>
    <message>
        <source>Walls facing west</source>
        <translation>Murs à l’ouest</translation>
    </message>
    <message>
        <source>Shared walls</source>
        <translation>Murs mitoyens</translation>
    </message>
    <message>
        <source>PV potential</source>
        <translation>Potentiel PV</translation>
    </message>
    <message>
        <source>Design heat load</source>
        <translation>Déperditions de base</translation>
    </message>
    <message>
        <source>Results with SEMS</source>
        <translation>Résultats avec SEMS</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>%1, SEMS</source>
        <translation>%1, SEMS</translation>
    </message>
    <message>
        <source>SEMS saving</source>
        <translation>Économie SEMS</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>The building</source>
        <translation>Le bâtiment</translation>
    </message>
    <message>
        <source>needs some use in readings_kwh, monthly_kwh or annual_kwh</source>
        <translation>requiert une consommation dans readings_kwh, monthly_kwh ou annual_kwh</translation>
    </message>
    <message>
        <source>counts fuel, but “%1” is heated by electricity. Change its heating to what it was when the meter was read</source>
        <translation>compte du combustible, mais « %1 » est chauffé à l’électricité. Indiquez le chauffage en place lors des relevés</translation>
    </message>
    <message>
        <source>counts electricity, but “%1” is not heated by it. Change its heating to what it was when the meter was read</source>
        <translation>compte de l’électricité, mais « %1 » est chauffé autrement. Indiquez le chauffage en place lors des relevés</translation>
    </message>
    <message>
        <source>is more than %1 m² can take. It is a power, not a year&apos;s energy</source>
        <translation>dépasse ce que %1 m² peuvent absorber. C’est une puissance, pas une énergie annuelle</translation>
    </message>
    <message>
        <source>“%1” loses %2 W/K.</source>
        <translation>« %1 » perd %2 W/K.</translation>
    </message>
    <message>
        <source>“%1” loses %2 W/K, against %3 as it is entered.</source>
        <translation>« %1 » perd %2 W/K, contre %3 d’après la saisie.</translation>
    </message>
    <message>
        <source>%1 The readings scatter by %2 % around the fit, %3.</source>
        <translation>%1 Les relevés s’écartent de %2 % de l’ajustement, %3.</translation>
    </message>
    <message>
        <source>%1 Even so it misses the bills by %2 %.</source>
        <translation>%1 L’écart aux factures reste pourtant de %2 %.</translation>
    </message>
    <message>
        <source>%1 That meets the bills, but there are too few to test it with.</source>
        <translation>%1 Cela concorde avec les factures, mais elles sont trop peu nombreuses pour le vérifier.</translation>
    </message>
    <message>
        <source>Through the envelope and by ventilation, with its 95 % interval.</source>
        <translation>Par l’enveloppe et la ventilation, avec l’intervalle à 95 %.</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>après ajustement</translation>
    </message>
    <message>
        <source>Base load</source>
        <translation>Charge de base</translation>
    </message>
    <message>
        <source>What the meter counts whatever the weather.</source>
        <translation>Ce que le compteur mesure quelle que soit la météo.</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>par an</translation>
    </message>
    <message>
        <source>CV(RMSE)</source>
        <translation>CV(RMSE)</translation>
    </message>
    <message>
        <source>The scatter of the readings around the model, against their mean.</source>
        <translation>La dispersion des relevés autour du modèle, rapportée à leur moyenne.</translation>
    </message>
    <message>
        <source>NMBE</source>
        <translation>NMBE</translation>
    </message>
    <message>
        <source>The bias on readings that a fit has not seen.</source>
        <translation>Le biais sur des relevés non utilisés pour l’ajustement.</translation>
    </message>
    <message>
        <source>held out</source>
        <translation>en validation</translation>
    </message>
    <message>
        <source>There is no use to fit to yet. Import a meter file, or enter monthly bills or an annual one.</source>
        <translation>Aucune consommation pour l’ajustement. Importez un fichier de compteur, ou saisissez des factures mensuelles ou une facture annuelle.</translation>
    </message>
    <message>
        <source>Two models are fitted to the meter by least squares: the building&apos;s own 5R1C zone, and a box of air and walls with the heat transfer coefficients h1 and h2 (Korpela et al.). Fitted are the heat loss, the sun&apos;s gains, the set point with its setbacks, the base load and the dynamics, as far as the readings are fine enough to show them. Whatever they leave open stays near the building&apos;s description. The intervals allow for residuals that resemble their neighbours. The other chapters use the fitted building only if it has been entered.</source>
        <translation>Deux modèles sont ajustés au compteur par moindres carrés : la zone 5R1C du bâtiment, et une boîte d’air et de murs aux coefficients de transfert thermique h1 et h2 (Korpela et al.). L’ajustement porte sur les déperditions, les apports solaires, la consigne et ses réduits, la charge de base et la dynamique, dans la mesure où les relevés sont assez fins pour les révéler. Ce qu’ils laissent indéterminé reste proche de la description du bâtiment. Les intervalles tiennent compte de la ressemblance entre résidus voisins. Les autres chapitres n’utilisent le bâtiment ajusté que s’il a été repris dans la saisie.</translation>
    </message>
    <message>
        <source>The weather is generated, so only the seasons can be compared. Import that of the meter&apos;s year to use the readings in full.</source>
        <translation>La météo est générée : seules les saisons sont comparables. Importez celle de l’année des relevés pour les exploiter pleinement.</translation>
    </message>
    <message>
        <source>The weather is generated. Where the meter&apos;s year was milder or colder, that goes into the heat loss.</source>
        <translation>La météo est générée. Si l’année des relevés était plus douce ou plus froide, l’écart se reporte sur les déperditions.</translation>
    </message>
    <message>
        <source>The floor area is unknown. %1 m² is guessed from the use, and gives the gains and the thermal mass.</source>
        <translation>La surface de plancher est inconnue. Estimée à %1 m² d’après la consommation, elle détermine les apports et l’inertie thermique.</translation>
    </message>
    <message>
        <source>The heating is unknown, and taken to be: %1. The heat loss is in proportion to its efficiency, so check what the meter counts.</source>
        <translation>Le chauffage est inconnu ; hypothèse retenue : %1. Les déperditions sont proportionnelles à son rendement : vérifiez ce que mesure le compteur.</translation>
    </message>
    <message>
        <source>Fewer than six bills cannot show the set point or the base load, so those stay as they are entered.</source>
        <translation>Moins de six factures ne révèlent ni la consigne ni la charge de base, qui restent donc telles que saisies.</translation>
    </message>
    <message>
        <source>The readings are taken as heating, hot water and appliances alone. Add the PV that was used, and take out vehicle and cooling.</source>
        <translation>Les relevés sont censés ne couvrir que le chauffage, l’eau chaude et les appareils. Ajoutez le PV autoconsommé, et retirez le véhicule et le refroidissement.</translation>
    </message>
    <message>
        <source>Cold days or months without any use: %1. If the meter failed then, skip the days without use.</source>
        <translation>Jours ou mois froids sans consommation : %1. Si le compteur était en panne, ignorez les jours sans consommation.</translation>
    </message>
    <message>
        <source>The readings cover %1 days of the year.</source>
        <translation>Les relevés couvrent %1 jours de l’année.</translation>
    </message>
    <message>
        <source>The readings cover %1 days and no cold weather, so they say little of the heat loss.</source>
        <translation>Les relevés couvrent %1 jours, sans temps froid ; ils renseignent donc peu sur les déperditions.</translation>
    </message>
    <message>
        <source>Readings and weather seem to be %1 days apart. Import both for the same calendar year.</source>
        <translation>Relevés et météo semblent décalés de %1 jours. Importez-les pour la même année civile.</translation>
    </message>
    <message>
        <source>The bill from %1 is far from the rest. Is it right?</source>
        <translation>La facture débutant le %1 s’écarte beaucoup des autres. Est-elle correcte ?</translation>
    </message>
    <message>
        <source>The heat loss is far from the building&apos;s description. Check the floor area, the heating and the meter&apos;s unit.</source>
        <translation>Les déperditions sont loin de la description du bâtiment. Vérifiez la surface de plancher, le chauffage et l’unité du compteur.</translation>
    </message>
    <message>
        <source>The heating seems to be off from %1 until %2, and is so in the fit.</source>
        <translation>Le chauffage semble arrêté du %1 au %2, et l’est donc dans l’ajustement.</translation>
    </message>
    <message>
        <source>The fit misses the limits of ASHRAE Guideline 14 %1.</source>
        <translation>L’ajustement ne respecte pas les limites de l’ASHRAE Guideline 14 %1.</translation>
    </message>
    <message>
        <source>The model explains little of this meter. Check the readings, any extra heat, and the weather&apos;s year and place.</source>
        <translation>Le modèle explique mal ce compteur. Vérifiez les relevés, tout chauffage d’appoint, ainsi que l’année et le lieu de la météo.</translation>
    </message>
    <message>
        <source>These readings cannot tell “%1” from “%2”: a change of one is made up for by the other.</source>
        <translation>Ces relevés ne distinguent pas « %1 » de « %2 » : une variation de l’un est compensée par l’autre.</translation>
    </message>
    <message>
        <source>met</source>
        <translation>conforme</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>non conforme</translation>
    </message>
    <message>
        <source>Agreement with the meter</source>
        <translation>Concordance avec le compteur</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>NMBE (%)</source>
        <translation>NMBE (%)</translation>
    </message>
    <message>
        <source>CV(RMSE) (%)</source>
        <translation>CV(RMSE) (%)</translation>
    </message>
    <message>
        <source>Guideline 14</source>
        <translation>Guideline 14</translation>
    </message>
    <message>
        <source>all, %1</source>
        <translation>tout, %1</translation>
    </message>
    <message>
        <source>held out, %1</source>
        <translation>validation, %1</translation>
    </message>
    <message>
        <source>Degree days</source>
        <translation>Degrés-jours</translation>
    </message>
    <message>
        <source>Before the fit</source>
        <translation>Avant ajustement</translation>
    </message>
    <message>
        <source>NMBE is the bias, positive where the model uses too little, and CV(RMSE) the scatter. ASHRAE Guideline 14 allows ±10 and 30 % by the hour, and ±5 and 15 % by the month. Held out is every fourth week or bill, against a fit that has not seen it.</source>
        <translation>Le NMBE est le biais, positif si le modèle consomme trop peu, et le CV(RMSE) la dispersion. L’ASHRAE Guideline 14 admet ±10 et 30 % au pas horaire, ±5 et 15 % au pas mensuel. La validation compare une semaine ou une facture sur quatre à un ajustement réalisé sans elle.</translation>
    </message>
    <message>
        <source>well</source>
        <translation>bien</translation>
    </message>
    <message>
        <source>hardly</source>
        <translation>à peine</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>non ajusté</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajusté</translation>
    </message>
    <message>
        <source>The readings show it</source>
        <translation>Révélé par les relevés</translation>
    </message>
    <message>
        <source>Building (5R1C)</source>
        <translation>Bâtiment (5R1C)</translation>
    </message>
    <message>
        <source>Two nodes</source>
        <translation>Deux nœuds</translation>
    </message>
    <message>
        <source>by the hour</source>
        <translation>au pas horaire</translation>
    </message>
    <message>
        <source>by the day</source>
        <translation>au pas journalier</translation>
    </message>
    <message>
        <source>by the month</source>
        <translation>au pas mensuel</translation>
    </message>
    <message>
        <source>by the year</source>
        <translation>au pas annuel</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordance</translation>
    </message>
    <message>
        <source>The fitted building&apos;s use by month</source>
        <translation>Consommation mensuelle du bâtiment ajusté</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Measured and modelled</source>
        <translation>Mesuré et modélisé</translation>
    </message>
    <message>
        <source>Residual: measured less the building&apos;s model</source>
        <translation>Résidu : mesure moins modèle du bâtiment</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Résidu</translation>
    </message>
    <message>
        <source>Mean outdoor temperature (°C)</source>
        <translation>Température extérieure moyenne (°C)</translation>
    </message>
    <message>
        <source>kWh/d</source>
        <translation>kWh/j</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>Energy signature</source>
        <translation>Signature énergétique</translation>
    </message>
    <message>
        <source>Each dot is a day or a bill. The slope is the heat loss, and the level on the right the base load.</source>
        <translation>Chaque point est un jour ou une facture. La pente donne les déperditions, et le palier à droite la charge de base.</translation>
    </message>
    <message>
        <source>Residuals against temperature</source>
        <translation>Résidus selon la température</translation>
    </message>
    <message>
        <source>A slope or a bend shows something that the model lacks.</source>
        <translation>Une pente ou un coude révèle ce qui manque au modèle.</translation>
    </message>
    <message>
        <source>Residuals by hour and day</source>
        <translation>Résidus par heure et par jour</translation>
    </message>
    <message>
        <source>Bands along the year are habits, and stripes across it holidays or faults.</source>
        <translation>Les bandes le long de l’année sont des habitudes, les rayures transversales des vacances ou des pannes.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>From and To enclose 95 %, if the model&apos;s form is right. The set point also takes up any error in the internal gains, and the heat loss any in the heating&apos;s efficiency.</source>
        <translation>De et À encadrent 95 %, si la forme du modèle est juste. La consigne absorbe aussi toute erreur sur les apports internes, et les déperditions toute erreur sur le rendement du chauffage.</translation>
    </message>
    <message>
        <source>The box has %1 m² inside, %2 m² outside, %3 m³ of air, and walls that store %4 kWh/K.</source>
        <translation>La boîte a %1 m² à l’intérieur, %2 m² à l’extérieur, %3 m³ d’air et des murs qui stockent %4 kWh/K.</translation>
    </message>
    <message>
        <source>%1: nothing is taken from it.</source>
        <translation>%1 : rien n’y est soutiré.</translation>
    </message>
    <message>
        <source>%1: the peak is %2 kW, and there is no store.</source>
        <translation>%1 : la pointe est de %2 kW, et il n’y a pas de stockage.</translation>
    </message>
    <message>
        <source>%1: the store holds a peak of %2 kW to %3 kW all year.</source>
        <translation>%1 : le stockage ramène une pointe de %2 kW à %3 kW toute l’année.</translation>
    </message>
    <message>
        <source>%1: the limit of %3 kW is broken for %4 h a year; the store could hold %5 kW.</source>
        <translation>%1 : la limite de %3 kW est dépassée %4 h par an ; le stockage pourrait tenir %5 kW.</translation>
    </message>
    <message>
        <source>Heat peak</source>
        <translation>Pointe de chaleur</translation>
    </message>
    <message>
        <source>Grid peak</source>
        <translation>Pointe réseau</translation>
    </message>
    <message>
        <source>The highest quarter of an hour of the year, under the rules.</source>
        <translation>Le quart d’heure le plus chargé de l’année, avec les règles.</translation>
    </message>
    <message>
        <source>%1 without a store</source>
        <translation>%1 sans stockage</translation>
    </message>
    <message>
        <source>%1: there is no peak charge, so a lower peak saves nothing. The optimal controller seeks it all the same.</source>
        <translation>%1 : la pointe n’est pas facturée, la réduire n’économise donc rien. La régulation optimale y tend malgré tout.</translation>
    </message>
    <message>
        <source>The rules save</source>
        <translation>Économie des règles</translation>
    </message>
    <message>
        <source>On peak charges and energy, before the stores&apos; cost.</source>
        <translation>Sur les frais de pointe et l’énergie, hors coût des stockages.</translation>
    </message>
    <message>
        <source>Optimal saves</source>
        <translation>Économie optimale</translation>
    </message>
    <message>
        <source>With perfect foresight, which no real controller has.</source>
        <translation>Avec une prévision parfaite, dont aucune régulation réelle ne dispose.</translation>
    </message>
    <message>
        <source>a year, with foresight</source>
        <translation>par an, en prévision parfaite</translation>
    </message>
    <message>
        <source>The heat store&apos;s volume counts only if its type is water.</source>
        <translation>Le volume du stockage de chaleur ne compte que s’il est à eau.</translation>
    </message>
    <message>
        <source>The loads and the plant of the peak shaving count only there, so the building&apos;s own peak and bill differ.</source>
        <translation>Les charges et l’installation de l’écrêtage des pointes ne comptent que là ; la pointe et la facture propres au bâtiment diffèrent donc.</translation>
    </message>
    <message>
        <source>The measured load has steps longer than 15 minutes, so its true peaks are higher.</source>
        <translation>La charge mesurée a des pas de plus de 15 minutes ; ses pointes réelles sont donc plus élevées.</translation>
    </message>
    <message>
        <source>Peaks are shaved at steps of 15 minutes (Korpela et al.). Solar heat comes first, then the heat pumps in their order, then district heat. Under the rules a store delivers what is above its limit, and is charged with the headroom. No controller could keep it fuller, so the rules also give the lowest limit that it holds and the store that a limit needs. The optimal controller is a linear programme for the lowest peak charges and energy cost of the year: first for the heat store, and then for the battery.</source>
        <translation>Les pointes sont écrêtées au pas de 15 minutes (Korpela et al.). La chaleur solaire passe en premier, puis les pompes à chaleur dans leur ordre, puis le chauffage urbain. Avec les règles, un stockage fournit ce qui dépasse sa limite et se charge avec la marge restante. Aucune régulation ne pourrait le garder plus plein : les règles donnent donc aussi la plus basse limite qu’il tient et le stockage qu’exige une limite. La régulation optimale est un programme linéaire qui minimise les frais de pointe et le coût de l’énergie de l’année : d’abord pour le stockage de chaleur, puis pour la batterie.</translation>
    </message>
    <message>
        <source>Without a store</source>
        <translation>Sans stockage</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Solar heat</source>
        <translation>Chaleur solaire</translation>
    </message>
    <message>
        <source>Heat pump %1</source>
        <translation>Pompe à chaleur %1</translation>
    </message>
    <message>
        <source>Hours from %1</source>
        <translation>Heures depuis le %1</translation>
    </message>
    <message>
        <source>In the store</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>Around the year&apos;s peak</source>
        <translation>Autour de la pointe annuelle</translation>
    </message>
    <message>
        <source>Around the worst failure</source>
        <translation>Autour du pire dépassement</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Requis</translation>
    </message>
    <message>
        <source>Limit (kW)</source>
        <translation>Limite (kW)</translation>
    </message>
    <message>
        <source>This store</source>
        <translation>Ce stockage</translation>
    </message>
    <message>
        <source>holds %1 kW</source>
        <translation>tient %1 kW</translation>
    </message>
    <message>
        <source>The store that a limit needs</source>
        <translation>Le stockage qu’exige une limite</translation>
    </message>
    <message>
        <source>The store must also deliver the difference between the limit and the peak of %1 kW. One that lies above the curve lacks power, not capacity.</source>
        <translation>Le stockage doit aussi fournir l’écart entre la limite et la pointe de %1 kW. S’il est au-dessus de la courbe, il manque de puissance, non de capacité.</translation>
    </message>
    <message>
        <source>When %1 kW is not held</source>
        <translation>Quand la limite de %1 kW est dépassée</translation>
    </message>
    <message>
        <source>Over it (h)</source>
        <translation>Au-delà (h)</translation>
    </message>
    <message>
        <source>Peak (kW)</source>
        <translation>Pointe (kW)</translation>
    </message>
    <message>
        <source>Excess (kWh)</source>
        <translation>Excès (kWh)</translation>
    </message>
    <message>
        <source>Outdoors (°C)</source>
        <translation>Extérieur (°C)</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>no store</source>
        <translation>pas de stockage</translation>
    </message>
    <message>
        <source>store empty</source>
        <translation>stockage vide</translation>
    </message>
    <message>
        <source>store empty and too weak</source>
        <translation>stockage vide et trop faible</translation>
    </message>
    <message>
        <source>store too weak</source>
        <translation>stockage trop faible</translation>
    </message>
    <message>
        <source>These are the worst of %1.</source>
        <translation>Voici les pires cas sur %1.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pointes</translation>
    </message>
    <message>
        <source>The year</source>
        <translation>L’année</translation>
    </message>
    <message>
        <source>%1: the peak of each month</source>
        <translation>%1 : la pointe de chaque mois</translation>
    </message>
    <message>
        <source>%1: peak (kW)</source>
        <translation>%1 : pointe (kW)</translation>
    </message>
    <message>
        <source>%1: bought (kWh)</source>
        <translation>%1 : achats (kWh)</translation>
    </message>
    <message>
        <source>%1: peak charges (%2)</source>
        <translation>%1 : frais de pointe (%2)</translation>
    </message>
    <message>
        <source>%1: energy (%2)</source>
        <translation>%1 : énergie (%2)</translation>
    </message>
    <message>
        <source>Bills (%1)</source>
        <translation>Factures (%1)</translation>
    </message>
    <message>
        <source>The rules hold one limit all year. The optimal controller knows the whole year and seeks the lowest bill, so its saving is a bound. The stores&apos; own cost is not counted.</source>
        <translation>Les règles tiennent une même limite toute l’année. La régulation optimale connaît l’année entière et vise la facture la plus basse : son économie est donc une borne. Le coût des stockages n’est pas compté.</translation>
    </message>
    <message>
        <source>Power taken</source>
        <translation>Puissance appelée</translation>
    </message>
    <message>
        <source>Heat under the rules</source>
        <translation>Chaleur avec les règles</translation>
    </message>
    <message>
        <source>Outdoors</source>
        <translation>Extérieur</translation>
    </message>
    <message>
        <source>Heat limit</source>
        <translation>Limite chaleur</translation>
    </message>
    <message>
        <source>Grid limit</source>
        <translation>Limite réseau</translation>
    </message>
    <message>
        <source>The load stays under %1 kW without a store.</source>
        <translation>La charge reste sous %1 kW sans stockage.</translation>
    </message>
    <message>
        <source>No store would hold %1 kW: there is too little headroom to charge it.</source>
        <translation>Aucun stockage ne tiendrait %1 kW : la marge est trop faible pour le charger.</translation>
    </message>
    <message>
        <source>To hold %1 kW all year takes a store of %2 kWh and %3 kW.</source>
        <translation>Tenir %1 kW toute l’année exige un stockage de %2 kWh et %3 kW.</translation>
    </message>
    <message>
        <source>needs a building, or a measured load</source>
        <translation>requiert un bâtiment ou une charge mesurée</translation>
    </message>
    <message>
        <source>Price as entered</source>
        <translation>Prix saisi</translation>
    </message>
    <message>
        <source>Flat price</source>
        <translation>Prix fixe</translation>
    </message>
    <message>
        <source>Members&apos; demand</source>
        <translation>Demande des membres</translation>
    </message>
    <message>
        <source>Members&apos; surplus</source>
        <translation>Surplus des membres</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Through the battery</source>
        <translation>Via la batterie</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>The community: demand above, supply below</source>
        <translation>La communauté : demande en haut, offre en bas</translation>
    </message>
    <message>
        <source>Shared by month</source>
        <translation>Partage par mois</translation>
    </message>
    <message>
        <source>Stored electricity</source>
        <translation>Électricité stockée</translation>
    </message>
    <message>
        <source>Before the battery&apos;s cost</source>
        <translation>Avant coût de la batterie</translation>
    </message>
    <message>
        <source>Battery (kWh)</source>
        <translation>Batterie (kWh)</translation>
    </message>
    <message>
        <source>After it</source>
        <translation>Après ce coût</translation>
    </message>
    <message>
        <source>Best size</source>
        <translation>Taille optimale</translation>
    </message>
    <message>
        <source>The aggregator&apos;s profit against battery size</source>
        <translation>Bénéfice de l’agrégateur selon la taille de la batterie</translation>
    </message>
    <message>
        <source>The members&apos; gain against battery size</source>
        <translation>Gain des membres selon la taille de la batterie</translation>
    </message>
    <message>
        <source>As if all that can be shared were; a static key shares less.</source>
        <translation>Comme si tout ce qui peut être partagé l’était ; une clé statique partage moins.</translation>
    </message>
    <message>
        <source>The best size</source>
        <translation>La taille optimale</translation>
    </message>
    <message>
        <source>Its cost</source>
        <translation>Son coût</translation>
    </message>
    <message>
        <source>Gain from sharing, after that</source>
        <translation>Gain du partage, après ce coût</translation>
    </message>
    <message>
        <source>Without it</source>
        <translation>Sans batterie</translation>
    </message>
    <message>
        <source>The battery is run with perfect foresight. The gains are from trading and storing, without the shared PV&apos;s feed-in and cost, so they differ from the members&apos; whole gain.</source>
        <translation>La batterie est pilotée en prévision parfaite. Les gains viennent des échanges et du stockage, hors injection et coût du PV commun ; ils diffèrent donc du gain total des membres.</translation>
    </message>
    <message>
        <source>Stored over the year, with a battery of %1 kWh</source>
        <translation>Énergie stockée sur l’année, avec une batterie de %1 kWh</translation>
    </message>
    <message>
        <source>The one member receives %2 kWh a year.</source>
        <translation>L’unique membre reçoit %2 kWh par an.</translation>
    </message>
    <message>
        <source>%1 members share %2 kWh a year.</source>
        <translation>%1 membres partagent %2 kWh par an.</translation>
    </message>
    <message>
        <source>%1 The aggregator earns %2.</source>
        <translation>%1 L’agrégateur gagne %2.</translation>
    </message>
    <message>
        <source>%1 After the cost of its plant, the aggregator loses %2.</source>
        <translation>%1 Après le coût de son installation, l’agrégateur perd %2.</translation>
    </message>
    <message>
        <source>%1 Together they gain %2.</source>
        <translation>%1 Ensemble, ils gagnent %2.</translation>
    </message>
    <message>
        <source>%1 After all costs, they lose %2 together.</source>
        <translation>%1 Tous coûts déduits, ils perdent ensemble %2.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Partagé</translation>
    </message>
    <message>
        <source>Of all that the members take through their meters.</source>
        <translation>Sur tout ce que les membres soutirent à leurs compteurs.</translation>
    </message>
    <message>
        <source>of their imports</source>
        <translation>de leur soutirage</translation>
    </message>
    <message>
        <source>Members gain</source>
        <translation>Gain des membres</translation>
    </message>
    <message>
        <source>Against their bills alone, after their parts in the shared plant.</source>
        <translation>Par rapport à leurs factures hors communauté, après leurs parts de l’installation commune.</translation>
    </message>
    <message>
        <source>a year, together</source>
        <translation>par an, ensemble</translation>
    </message>
    <message>
        <source>Trading profit</source>
        <translation>Bénéfice des échanges</translation>
    </message>
    <message>
        <source>The aggregator&apos;s margin on what is traded at once.</source>
        <translation>La marge de l’agrégateur sur ce qui est échangé en direct.</translation>
    </message>
    <message>
        <source>Battery profit</source>
        <translation>Bénéfice batterie</translation>
    </message>
    <message>
        <source>The aggregator&apos;s margin on what it stores.</source>
        <translation>La marge de l’agrégateur sur ce qu’il stocke.</translation>
    </message>
    <message>
        <source>before its cost</source>
        <translation>avant son coût</translation>
    </message>
    <message>
        <source>Fees and taxes</source>
        <translation>Frais et taxes</translation>
    </message>
    <message>
        <source>What shared energy still bears.</source>
        <translation>Ce qui pèse encore sur l’énergie partagée.</translation>
    </message>
    <message>
        <source>on shared energy</source>
        <translation>sur l’énergie partagée</translation>
    </message>
    <message>
        <source>Shared plant</source>
        <translation>Installation commune</translation>
    </message>
    <message>
        <source>The full annual cost of the community&apos;s own PV and battery.</source>
        <translation>Le coût annuel complet du PV et de la batterie de la communauté.</translation>
    </message>
    <message>
        <source>its cost a year</source>
        <translation>son coût annuel</translation>
    </message>
    <message>
        <source>Each member is operated on its own, or is known by its meter. In every step, what some export covers what others import. The community&apos;s battery stores what is left, for the highest gain over a year that it knows in advance (Yu et al. 2022, section 2.2). Nothing changes behind a meter, so peak charges stay as they are.</source>
        <translation>Chaque membre est piloté séparément, ou connu par son compteur. À chaque pas de temps, l’injection des uns couvre le soutirage des autres. La batterie de la communauté stocke le reste, pour un gain maximal sur une année qu’elle connaît d’avance (Yu et al. 2022, section 2.2). Rien ne change derrière les compteurs : les frais de pointe restent donc les mêmes.</translation>
    </message>
    <message>
        <source>An aggregator buys and sells at multiples of the members&apos; tariffs, and keeps the margin. Without one, a static key gives each member a fixed share of the supply, up to its demand; the other rules allocate in proportion to demand. The mid-market price lies halfway between the feed-in tariff and the electricity price less the fees that remain. The Shapley value is a member&apos;s mean contribution to the gain from trading at once, over all orders of joining. The shared plant&apos;s income and cost go by the members&apos; shares.</source>
        <translation>Un agrégateur achète et vend à des multiples des tarifs des membres, et garde la marge. Sans agrégateur, une clé statique donne à chaque membre une part fixe de l’offre, dans la limite de sa demande ; les autres règles répartissent au prorata de la demande. Le prix médian se situe à mi-chemin entre le tarif d’achat et le prix de l’électricité diminué des frais restants. La valeur de Shapley est la contribution moyenne d’un membre au gain des échanges en direct, sur tous les ordres d’adhésion. Les recettes et le coût de l’installation commune suivent les parts des membres.</translation>
    </message>
    <message>
        <source>Sharing loses money on %1 kWh, where the price is below the feed-in tariff and the fees and taxes on shared energy. The rules share in those hours too.</source>
        <translation>Le partage est déficitaire sur %1 kWh, lorsque le prix est inférieur au tarif d’achat augmenté des frais et taxes sur l’énergie partagée. Les règles partagent aussi à ces heures.</translation>
    </message>
    <message>
        <source>No grid fee or tax is entered, so shared energy bears none. In most countries it does, and the gain is smaller.</source>
        <translation>Aucuns frais de réseau ni taxes ne sont saisis : l’énergie partagée en est donc exempte. Dans la plupart des pays, elle en supporte, et le gain est moindre.</translation>
    </message>
    <message>
        <source>The agreed price is above the electricity price. Is it in cents?</source>
        <translation>Le prix convenu dépasse celui de l’électricité. Est-il en centimes ?</translation>
    </message>
    <message>
        <source>Weights do not count here: each building is one member.</source>
        <translation>Les pondérations ne comptent pas ici : chaque bâtiment est un membre.</translation>
    </message>
    <message>
        <source>Two members are called “%1”, so their statements could be mixed up.</source>
        <translation>Deux membres s’appellent « %1 » ; leurs relevés pourraient être confondus.</translation>
    </message>
    <message>
        <source>“%1” has no meter readings yet, or the same for import and export.</source>
        <translation>« %1 » n’a pas encore de relevés de compteur, ou a les mêmes en soutirage et en injection.</translation>
    </message>
    <message>
        <source>The shares add up to less than the whole, and are scaled up.</source>
        <translation>La somme des parts est inférieure au tout ; elles sont augmentées en proportion.</translation>
    </message>
    <message>
        <source>Nobody has a surplus to share. Give some members PV, or add shared PV.</source>
        <translation>Personne n’a de surplus à partager. Dotez des membres de PV, ou ajoutez du PV commun.</translation>
    </message>
    <message>
        <source>The Shapley values are sampled, with a standard error of up to %1.</source>
        <translation>Les valeurs de Shapley sont échantillonnées, avec une erreur type d’au plus %1.</translation>
    </message>
    <message>
        <source>Hours of the year</source>
        <translation>Heures de l’année</translation>
    </message>
    <message>
        <source>Energy bills of all</source>
        <translation>Factures d’énergie de tous</translation>
    </message>
    <message>
        <source>Import (kWh)</source>
        <translation>Soutirage (kWh)</translation>
    </message>
    <message>
        <source>Export (kWh)</source>
        <translation>Injection (kWh)</translation>
    </message>
    <message>
        <source>Peak import (kW)</source>
        <translation>Soutirage max. (kW)</translation>
    </message>
    <message>
        <source>Peak export (kW)</source>
        <translation>Injection max. (kW)</translation>
    </message>
    <message>
        <source>Over the limit (kWh)</source>
        <translation>Hors limite (kWh)</translation>
    </message>
    <message>
        <source>Curtailed (kWh)</source>
        <translation>Écrêté (kWh)</translation>
    </message>
    <message>
        <source>In both, every building has a SEMS with perfect foresight, and all that can be shared is. The bills include fuel and fees, but no plant.</source>
        <translation>Dans les deux cas, chaque bâtiment a un SEMS à prévision parfaite, et tout ce qui peut être partagé l’est. Les factures incluent combustible et frais, mais pas les installations.</translation>
    </message>
    <message>
        <source>At the transformer</source>
        <translation>Au transformateur</translation>
    </message>
    <message>
        <source>Net import</source>
        <translation>Soutirage net</translation>
    </message>
    <message>
        <source>Duration curve of the net import</source>
        <translation>Monotone du soutirage net</translation>
    </message>
    <message>
        <source>Each alone</source>
        <translation>Chacun seul</translation>
    </message>
    <message>
        <source>Coordinated</source>
        <translation>Coordonnés</translation>
    </message>
    <message>
        <source>Run together, the members&apos; devices save %1 a year more than if each optimises alone. The peak goes from %2 to %3 kW.</source>
        <translation>Pilotés ensemble, les équipements des membres économisent %1 par an de plus que si chacun optimise seul. La pointe passe de %2 à %3 kW.</translation>
    </message>
    <message>
        <source>Run together, the members&apos; devices bring the peak from %2 to %3 kW, for %1 a year more than if each optimises alone.</source>
        <translation>Pilotés ensemble, les équipements des membres ramènent la pointe de %2 à %3 kW, pour %1 par an de plus que si chacun optimise seul.</translation>
    </message>
    <message>
        <source>%1 No schedule is more than %2 % cheaper.</source>
        <translation>%1 Aucun programme n’est moins cher de plus de %2 %.</translation>
    </message>
    <message>
        <source>Each SEMS lowers its own bill, and what is left over is shared.</source>
        <translation>Chaque SEMS réduit sa propre facture, et le reste est partagé.</translation>
    </message>
    <message>
        <source>All devices lower the community&apos;s bill.</source>
        <translation>Tous les équipements réduisent la facture de la communauté.</translation>
    </message>
    <message>
        <source>From the bound</source>
        <translation>Écart à la borne</translation>
    </message>
    <message>
        <source>No operation is cheaper by more than this.</source>
        <translation>Aucun pilotage ne réduit le coût de plus que cela.</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>Peak import</source>
        <translation>Soutirage max.</translation>
    </message>
    <message>
        <source>At the transformer, when coordinated.</source>
        <translation>Au transformateur, avec coordination.</translation>
    </message>
    <message>
        <source>alone %1 kW</source>
        <translation>seuls : %1 kW</translation>
    </message>
    <message>
        <source>Even coordinated, the members take %1 kWh over the transformer&apos;s limit.</source>
        <translation>Même coordonnés, les membres soutirent %1 kWh au-delà de la limite du transformateur.</translation>
    </message>
    <message>
        <source>The schedule is possible, but may be up to %1 dearer than the best. Where prices fall below zero or the feed-in tariff, the search finds little and proves less.</source>
        <translation>Le programme est réalisable, mais peut coûter jusqu’à %1 de plus que le meilleur. Quand les prix passent sous zéro ou sous le tarif d’achat, la recherche trouve peu et prouve encore moins.</translation>
    </message>
    <message>
        <source>Here all members are billed at the site&apos;s prices, though some have their own.</source>
        <translation>Ici, tous les membres sont facturés aux prix du site, même si certains ont les leurs.</translation>
    </message>
    <message>
        <source>All members&apos; heat pumps, tanks, batteries and vehicles, and the shared battery, are run for the lowest bill of the whole community, each within the comfort of its own SEMS and with perfect foresight. The community has one connection at the site&apos;s tariff. Keeping its limit comes before the bill. A few members are solved as one linear programme. More answer an hourly price in turn, which is adjusted between rounds; what they would pay if they traded freely at that price is a lower bound, which proves how near the best the result is.</source>
        <translation>Les pompes à chaleur, ballons, batteries et véhicules de tous les membres, ainsi que la batterie commune, sont pilotés pour minimiser la facture de toute la communauté, chacun dans les limites de confort de son SEMS et en prévision parfaite. La communauté a un seul raccordement, au tarif du site. Le respect de sa limite prime sur la facture. Avec peu de membres, un seul programme linéaire est résolu. Plus nombreux, ils répondent tour à tour à un prix horaire, ajusté entre les tours ; ce qu’ils paieraient en échangeant librement à ce prix est une borne inférieure, qui prouve à quel point le résultat est proche de l’optimum.</translation>
    </message>
    <message>
        <source>staying</source>
        <translation>rester</translation>
    </message>
    <message>
        <source>no difference</source>
        <translation>indifférent</translation>
    </message>
    <message>
        <source>leaving</source>
        <translation>partir</translation>
    </message>
    <message>
        <source>a SEMS instead</source>
        <translation>plutôt un SEMS</translation>
    </message>
    <message>
        <source>In the community</source>
        <translation>Dans la communauté</translation>
    </message>
    <message>
        <source>No member</source>
        <translation>Non membre</translation>
    </message>
    <message>
        <source>Giver</source>
        <translation>Donneur</translation>
    </message>
    <message>
        <source>Taker</source>
        <translation>Preneur</translation>
    </message>
    <message>
        <source>%1 (measured)</source>
        <translation>%1 (mesuré)</translation>
    </message>
    <message>
        <source>%1 (SEMS)</source>
        <translation>%1 (SEMS)</translation>
    </message>
    <message>
        <source>Your year</source>
        <translation>Votre année</translation>
    </message>
    <message>
        <source>Bills for electricity and fuel without the community</source>
        <translation>Factures d’électricité et de combustible sans la communauté</translation>
    </message>
    <message>
        <source>Not bought from your supplier</source>
        <translation>Non acheté à votre fournisseur</translation>
    </message>
    <message>
        <source>Received from the community, with fees</source>
        <translation>Reçu de la communauté, frais compris</translation>
    </message>
    <message>
        <source>Not sold to your supplier</source>
        <translation>Non vendu à votre fournisseur</translation>
    </message>
    <message>
        <source>Given to the community</source>
        <translation>Cédé à la communauté</translation>
    </message>
    <message>
        <source>Your part in the shared plant&apos;s cost</source>
        <translation>Votre part du coût de l’installation commune</translation>
    </message>
    <message>
        <source>Settlement to your Shapley value, with any shared plant&apos;s income</source>
        <translation>Régularisation à votre valeur de Shapley, avec les recettes éventuelles de l’installation commune</translation>
    </message>
    <message>
        <source>Your part in the shared plant&apos;s income</source>
        <translation>Votre part des recettes de l’installation commune</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>The same in the community</source>
        <translation>Les mêmes dans la communauté</translation>
    </message>
    <message>
        <source>An aggregator buys the members&apos; surplus and sells it to the others.</source>
        <translation>Un agrégateur achète le surplus des membres et le vend aux autres.</translation>
    </message>
    <message>
        <source>Each member may take a fixed share of the surplus, at an agreed price.</source>
        <translation>Chaque membre peut prendre une part fixe du surplus, à un prix convenu.</translation>
    </message>
    <message>
        <source>The surplus goes to those who need it at the time, at an agreed price.</source>
        <translation>Le surplus va à ceux qui en ont besoin sur le moment, à un prix convenu.</translation>
    </message>
    <message>
        <source>The surplus goes to those who need it at the time, at a price halfway between buying and selling.</source>
        <translation>Le surplus va à ceux qui en ont besoin sur le moment, à un prix à mi-chemin entre achat et vente.</translation>
    </message>
    <message>
        <source>Each member gains what it adds to the community&apos;s gain on average, its Shapley value.</source>
        <translation>Chaque membre gagne ce qu’il ajoute en moyenne au gain de la communauté : sa valeur de Shapley.</translation>
    </message>
    <message>
        <source>%1 Yours is estimated, to about %2.</source>
        <translation>%1 La vôtre est estimée, à environ %2 près.</translation>
    </message>
    <message>
        <source>%1 You pay %2 %3/kWh on average.</source>
        <translation>%1 Vous payez en moyenne %2 %3/kWh.</translation>
    </message>
    <message>
        <source>%1 You get %2 %3/kWh.</source>
        <translation>%1 Vous recevez %2 %3/kWh.</translation>
    </message>
    <message>
        <source>From the community</source>
        <translation>De la communauté</translation>
    </message>
    <message>
        <source>From your supplier</source>
        <translation>De votre fournisseur</translation>
    </message>
    <message>
        <source>To the community</source>
        <translation>Vers la communauté</translation>
    </message>
    <message>
        <source>To your supplier</source>
        <translation>Vers votre fournisseur</translation>
    </message>
    <message>
        <source>Electricity through your meter</source>
        <translation>L’électricité à votre compteur</translation>
    </message>
    <message>
        <source>Each member&apos;s year</source>
        <translation>L’année de chaque membre</translation>
    </message>
    <message>
        <source>Receives (kWh)</source>
        <translation>Reçoit (kWh)</translation>
    </message>
    <message>
        <source>Gives (kWh)</source>
        <translation>Cède (kWh)</translation>
    </message>
    <message>
        <source>Bills alone</source>
        <translation>Factures seul</translation>
    </message>
    <message>
        <source>Bills inside</source>
        <translation>Factures membre</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Gain with a SEMS instead</source>
        <translation>Gain avec un SEMS à la place</translation>
    </message>
    <message>
        <source>Best off by</source>
        <translation>Meilleur choix</translation>
    </message>
    <message>
        <source>Bills include fuel, where it is known. The gain with a SEMS is that outside the community, with perfect foresight and after the SEMS&apos;s cost.</source>
        <translation>Les factures incluent le combustible, s’il est connu. Le gain avec un SEMS s’entend hors communauté, en prévision parfaite et après le coût du SEMS.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>The same community under each rule</source>
        <translation>La même communauté selon chaque règle</translation>
    </message>
    <message>
        <source>Shared (kWh)</source>
        <translation>Partagé (kWh)</translation>
    </message>
    <message>
        <source>Aggregator gains</source>
        <translation>Gain de l’agrégateur</translation>
    </message>
    <message>
        <source>Lowest gain</source>
        <translation>Gain minimal</translation>
    </message>
    <message>
        <source>Would leave</source>
        <translation>Partiraient</translation>
    </message>
    <message>
        <source>Would get a SEMS</source>
        <translation>Prendraient un SEMS</translation>
    </message>
    <message>
        <source>After the cost of the shared PV and battery.</source>
        <translation>Après le coût du PV et de la batterie communs.</translation>
    </message>
    <message>
        <source>Each member&apos;s gain</source>
        <translation>Gain de chaque membre</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>Son erreur type</translation>
    </message>
    <message>
        <source>The Shapley values are sampled from %1 orders of joining.</source>
        <translation>Les valeurs de Shapley sont échantillonnées sur %1 ordres d’adhésion.</translation>
    </message>
    <message>
        <source>The community saves you %1 %2 a year.</source>
        <translation>La communauté vous fait économiser %1 %2 par an.</translation>
    </message>
    <message>
        <source>The community costs you %1 %2 a year more than being on your own.</source>
        <translation>La communauté vous coûte %1 %2 par an de plus que de rester à l’écart.</translation>
    </message>
    <message>
        <source>The community leaves your bills as they are.</source>
        <translation>La communauté ne change rien à vos factures.</translation>
    </message>
    <message>
        <source>Your gain</source>
        <translation>Votre gain</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>from the community</source>
        <translation>de la communauté</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Cédé</translation>
    </message>
    <message>
        <source>to the community</source>
        <translation>à la communauté</translation>
    </message>
    <message>
        <source>Your share</source>
        <translation>Votre part</translation>
    </message>
    <message>
        <source>of the shared plant</source>
        <translation>de l’installation commune</translation>
    </message>
    <message>
        <source>of what is shared</source>
        <translation>de ce qui est partagé</translation>
    </message>
    <message>
        <source>On your own, a smart energy management system could save you up to %1 a year after its cost.</source>
        <translation>Hors communauté, un système intelligent de gestion de l’énergie pourrait vous faire économiser jusqu’à %1 par an, son coût déduit.</translation>
    </message>
    <message>
        <source>needs a scenario matrix of exactly one building</source>
        <translation>requiert une matrice de scénarios portant sur un seul bâtiment</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>the shares add up to %1, but the whole is 1</source>
        <translation>la somme des parts est %1, mais le tout vaut 1</translation>
    </message>
    <message>
        <source>name row %1, but the matrix has %2</source>
        <translation>désignent la ligne %1, mais la matrice en a %2</translation>
    </message>
    <message>
        <source>has %1 members, and the most is %2. Name those that take part</source>
        <translation>a %1 membres, pour un maximum de %2. Désignez ceux qui participent</translation>
    </message>
    <message>
        <source>asks for %1 years of operation, and the most is %2. Tick fewer options, or name a few buildings and give them weights</source>
        <translation>demande %1 années de fonctionnement, pour un maximum de %2. Cochez moins d’options, ou désignez quelques bâtiments et pondérez-les</translation>
    </message>
    <message>
        <source>What is paid today, after any subsidy.</source>
        <translation>Ce qui est payé aujourd’hui, subventions déduites.</translation>
    </message>
    <message>
        <source>after subsidy</source>
        <translation>après subvention</translation>
    </message>
    <message>
        <source>Lower bills</source>
        <translation>Baisse des factures</translation>
    </message>
    <message>
        <source>The saving on energy, without upkeep.</source>
        <translation>L’économie sur l’énergie, hors entretien.</translation>
    </message>
    <message>
        <source>in the first year</source>
        <translation>la première année</translation>
    </message>
    <message>
        <source>Net present value</source>
        <translation>Valeur actuelle nette</translation>
    </message>
    <message>
        <source>All gains less all costs, discounted to today.</source>
        <translation>Tous les gains moins tous les coûts, actualisés à aujourd’hui.</translation>
    </message>
    <message>
        <source>over %1 years</source>
        <translation>sur %1 ans</translation>
    </message>
    <message>
        <source>Payback</source>
        <translation>Temps de retour</translation>
    </message>
    <message>
        <source>years</source>
        <translation>ans</translation>
    </message>
    <message>
        <source>Until the gains have covered the costs, without interest.</source>
        <translation>Jusqu’à ce que les gains couvrent les coûts, sans intérêts.</translation>
    </message>
    <message>
        <source>without interest</source>
        <translation>sans intérêts</translation>
    </message>
    <message>
        <source>not in the period</source>
        <translation>pas sur la période</translation>
    </message>
    <message>
        <source>CO₂ avoided</source>
        <translation>CO₂ évité</translation>
    </message>
    <message>
        <source>From imports, fuel and driving. Exports earn no credit.</source>
        <translation>Lié au soutirage, au combustible et aux trajets. L’injection n’est pas créditée.</translation>
    </message>
    <message>
        <source>The figures are totals for a stock of %2 such buildings.</source>
        <translation>Les chiffres sont des totaux pour un parc de %2 bâtiments de ce type.</translation>
    </message>
    <message>
        <source>The figures are totals for a stock of %2, which %1 buildings stand for.</source>
        <translation>Les chiffres sont des totaux pour un parc de %2, représenté par %1 bâtiments.</translation>
    </message>
    <message>
        <source>The figures are totals for %1 buildings.</source>
        <translation>Les chiffres sont des totaux pour %1 bâtiments.</translation>
    </message>
    <message>
        <source>%1: the rooms are too cold for %2 h a year more, so it cannot be the best.</source>
        <translation>%1 : les pièces sont trop froides %2 h de plus par an ; ce ne peut donc pas être le meilleur choix.</translation>
    </message>
    <message>
        <source>%1: the SEMS schedule is not proven optimal. No schedule is more than %2 a year cheaper.</source>
        <translation>%1 : l’optimalité du programme du SEMS n’est pas prouvée. Aucun programme n’est moins cher de plus de %2 par an.</translation>
    </message>
    <message>
        <source>%1: a construction changes only buildings on the map.</source>
        <translation>%1 : un mode constructif ne modifie que les bâtiments sur la carte.</translation>
    </message>
    <message>
        <source>%1 changes the building at no cost. Enter its price as the other investment.</source>
        <translation>%1 modifie le bâtiment sans aucun coût. Saisissez son prix comme autre investissement.</translation>
    </message>
    <message>
        <source>%1 names no price for its fuel, and the default is in euros.</source>
        <translation>%1 n’indique aucun prix pour son combustible, et celui par défaut est en euros.</translation>
    </message>
    <message>
        <source>%1: the roof of “%2” has no room for %3 kWp.</source>
        <translation>%1 : le toit de « %2 » ne peut pas accueillir %3 kWp.</translation>
    </message>
    <message>
        <source>Smart control has nothing to gain here, even with perfect foresight.</source>
        <translation>Le pilotage intelligent n’a rien à gagner ici, même en prévision parfaite.</translation>
    </message>
    <message>
        <source>A SEMS that plans on forecasts saves nothing here. With perfect foresight it would save %2 a year.</source>
        <translation>Un SEMS qui planifie sur prévisions n’économise rien ici. En prévision parfaite, il économiserait %2 par an.</translation>
    </message>
    <message>
        <source>A SEMS that plans on forecasts saves %1 a year. With perfect foresight it would save %2.</source>
        <translation>Un SEMS qui planifie sur prévisions économise %1 par an. En prévision parfaite, il économiserait %2.</translation>
    </message>
    <message>
        <source>Rooms outside the comfort band and stores left emptier are charged, so that no controller gains by them.</source>
        <translation>Les pièces hors de la plage de confort et les stockages laissés plus vides sont pénalisés, pour qu’aucune régulation n’en profite.</translation>
    </message>
    <message>
        <source>Energy bills</source>
        <translation>Factures d’énergie</translation>
    </message>
    <message>
        <source>Charged for comfort and stores</source>
        <translation>Pénalité de confort et de stockage</translation>
    </message>
    <message>
        <source>Comfort missed (K h)</source>
        <translation>Inconfort (K h)</translation>
    </message>
    <message>
        <source>Grid import (kWh)</source>
        <translation>Soutirage (kWh)</translation>
    </message>
    <message>
        <source>Grid export (kWh)</source>
        <translation>Injection (kWh)</translation>
    </message>
    <message>
        <source>CO₂ (kg)</source>
        <translation>CO₂ (kg)</translation>
    </message>
    <message>
        <source>Three controllers</source>
        <translation>Trois régulations</translation>
    </message>
    <message>
        <source>Lower bills than under plain rules, by month</source>
        <translation>Baisse des factures face aux règles simples, par mois</translation>
    </message>
    <message>
        <source>Cost by building</source>
        <translation>Coût par bâtiment</translation>
    </message>
    <message>
        <source>Reached (%)</source>
        <translation>Atteint (%)</translation>
    </message>
    <message>
        <source>They see neither prices nor the future.</source>
        <translation>Elles ne voient ni les prix ni l’avenir.</translation>
    </message>
    <message>
        <source>It plans a day or two ahead, on imperfect forecasts.</source>
        <translation>Il planifie un ou deux jours à l’avance, sur des prévisions imparfaites.</translation>
    </message>
    <message>
        <source>on forecasts</source>
        <translation>sur prévisions</translation>
    </message>
    <message>
        <source>It knows the whole year. No controller can do better.</source>
        <translation>Il connaît toute l’année. Aucune régulation ne peut faire mieux.</translation>
    </message>
    <message>
        <source>the bound</source>
        <translation>la borne</translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>Atteint</translation>
    </message>
    <message>
        <source>The realistic saving as a share of the perfect one.</source>
        <translation>L’économie réaliste rapportée à l’économie parfaite.</translation>
    </message>
    <message>
        <source>of the possible saving</source>
        <translation>de l’économie possible</translation>
    </message>
    <message>
        <source>At these prices the perfect SEMS is not proven optimal. The true bound may be up to %1 lower.</source>
        <translation>À ces prix, l’optimalité du SEMS parfait n’est pas prouvée. La vraie borne peut être inférieure d’au plus %1.</translation>
    </message>
    <message>
        <source>The realistic SEMS plans a day or two ahead, on forecasts of temperature, sun and demand whose errors are drawn at random, and plans anew every few hours. It knows prices and trips. In between, thermostats and the battery meet what really happens. Missed comfort and stores that end emptier are charged to it.</source>
        <translation>Le SEMS réaliste planifie un ou deux jours à l’avance, sur des prévisions de température, d’ensoleillement et de demande aux erreurs tirées au hasard, et replanifie à quelques heures d’intervalle. Il connaît les prix et les trajets. Entre-temps, les thermostats et la batterie répondent à ce qui se passe réellement. L’inconfort et les stockages qui finissent plus vides lui sont imputés.</translation>
    </message>
    <message>
        <source>without</source>
        <translation>sans</translation>
    </message>
    <message>
        <source>with</source>
        <translation>avec</translation>
    </message>
    <message>
        <source>matrix (%1)</source>
        <translation>matrice (%1)</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1 ; %2</translation>
    </message>
    <message>
        <source>as at the start</source>
        <translation>comme au départ</translation>
    </message>
    <message>
        <source>No SEMS</source>
        <translation>Sans SEMS</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1 : %2 → %3</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>A bar is the mean of all combinations that have the option, and its whisker runs from the lowest to the highest.</source>
        <translation>Une barre est la moyenne de toutes les combinaisons ayant l’option, et sa moustache va de la plus basse à la plus haute.</translation>
    </message>
    <message>
        <source>Grid import</source>
        <translation>Soutirage</translation>
    </message>
    <message>
        <source>Share of the cases (%)</source>
        <translation>Part des cas (%)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Cas</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Least with</source>
        <translation>Minimum avec</translation>
    </message>
    <message>
        <source>Most with</source>
        <translation>Maximum avec</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Économies</translation>
    </message>
    <message>
        <source>What each change saves, with the rest held</source>
        <translation>L’économie de chaque changement, le reste étant fixé</translation>
    </message>
    <message>
        <source>A case is one state of the other components. A jump in a line means that the change depends on one of them.</source>
        <translation>Un cas est un état des autres composants. Un saut dans une courbe signifie que le changement dépend de l’un d’eux.</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interaction</translation>
    </message>
    <message>
        <source>Each plot ranks what “%1” saves, coloured by another component. Where the colours lie apart, the two interact.</source>
        <translation>Chaque graphique classe les économies de « %1 », colorées selon un autre composant. Là où les couleurs se séparent, les deux interagissent.</translation>
    </message>
    <message>
        <source>Saving of “%1”</source>
        <translation>Économie de « %1 »</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Together, beyond the sum of the two</source>
        <translation>Ensemble, au-delà de la somme des deux</translation>
    </message>
    <message>
        <source>The mean over all other options. Above zero two changes help each other; below it they compete for the same saving.</source>
        <translation>Moyenne sur toutes les autres options. Au-dessus de zéro, deux changements se renforcent ; en dessous, ils se disputent la même économie.</translation>
    </message>
    <message>
        <source>CO₂ (t/a)</source>
        <translation>CO₂ (t/an)</translation>
    </message>
    <message>
        <source>Start and cheapest</source>
        <translation>Départ et moins chère</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Moins chère</translation>
    </message>
    <message>
        <source>All combinations, the cheapest first (%1)</source>
        <translation>Toutes les combinaisons, par coût croissant (%1)</translation>
    </message>
    <message>
        <source>Bills</source>
        <translation>Factures</translation>
    </message>
    <message>
        <source>Bills, SEMS</source>
        <translation>Factures, SEMS</translation>
    </message>
    <message>
        <source>Full cost, SEMS</source>
        <translation>Coût complet, SEMS</translation>
    </message>
    <message>
        <source>Those that change a held component come last, and cannot be the cheapest.</source>
        <translation>Celles qui modifient un composant fixé viennent en dernier, et ne peuvent pas être la moins chère.</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>Combinaisons</translation>
    </message>
    <message>
        <source>Full annual cost against CO₂</source>
        <translation>Coût annuel complet selon le CO₂</translation>
    </message>
    <message>
        <source>“%1” and “%2” both set %3, and the second wins.</source>
        <translation>« %1 » et « %2 » définissent tous deux %3, et le second l’emporte.</translation>
    </message>
    <message>
        <source>No component has two ticked options, so only the SEMS is compared.</source>
        <translation>Aucun composant n’a deux options cochées ; seul le SEMS est donc comparé.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>« %1 »</translation>
    </message>
    <message>
        <source>The matrix applies to no building.</source>
        <translation>La matrice ne s’applique à aucun bâtiment.</translation>
    </message>
    <message>
        <source>Of %1 combinations, none costs less overall than the start, at %4 a year.</source>
        <translation>Sur %1 combinaisons, aucune ne coûte au total moins que celle de départ, à %4 par an.</translation>
    </message>
    <message>
        <source>Of %1 combinations, the cheapest overall is “%2”: %3 a year instead of %4.</source>
        <translation>Sur %1 combinaisons, la moins chère au total est « %2 » : %3 par an au lieu de %4.</translation>
    </message>
    <message>
        <source>the cheapest combination</source>
        <translation>la combinaison la moins chère</translation>
    </message>
    <message>
        <source>Every combination of the ticked options is operated for a year, under plain rules and under a SEMS with perfect foresight (Yu et al. 2022, chapter 3). The first option of each component is what is there today. The pathway takes one change at a time, so it can miss changes that pay only together; the cheapest combination does not.</source>
        <translation>Chaque combinaison des options cochées est simulée sur un an, avec les règles simples et avec un SEMS à prévision parfaite (Yu et al. 2022, chapitre 3). La première option de chaque composant est l’existant. La trajectoire procède un changement à la fois et peut donc manquer ceux qui ne sont rentables qu’ensemble, contrairement à la combinaison la moins chère.</translation>
    </message>
    <message>
        <source>Capital, upkeep and the rest</source>
        <translation>Capital, entretien et autres</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>Full annual cost</source>
        <translation>Coût annuel complet</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Au départ</translation>
    </message>
    <message>
        <source>Annual cost after each step</source>
        <translation>Coût annuel après chaque étape</translation>
    </message>
    <message>
        <source>Each step is the change that lowers the energy bills the most, whatever it costs to buy.</source>
        <translation>Chaque étape est le changement qui réduit le plus les factures d’énergie, quel que soit son prix d’achat.</translation>
    </message>
    <message>
        <source>Each step is the change that lowers the full annual cost the most. The pathway ends where none does.</source>
        <translation>Chaque étape est le changement qui réduit le plus le coût annuel complet. La trajectoire s’arrête quand aucun ne le réduit.</translation>
    </message>
    <message>
        <source>CO₂ avoided (t/a)</source>
        <translation>CO₂ évité (t/an)</translation>
    </message>
    <message>
        <source>Measures by cost of avoided CO₂</source>
        <translation>Mesures selon le coût du CO₂ évité</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>CO₂ left (t/a)</source>
        <translation>CO₂ restant (t/an)</translation>
    </message>
    <message>
        <source>Cost of avoiding CO₂</source>
        <translation>Coût d’évitement du CO₂</translation>
    </message>
    <message>
        <source>Each measure counts on top of those to its left. One below zero pays for itself.</source>
        <translation>Chaque mesure s’ajoute à celles à sa gauche. Sous zéro, elle se rembourse d’elle-même.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>État actuel</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>scénario %1</translation>
    </message>
    <message>
        <source>Two scenarios are called %1.</source>
        <translation>Deux scénarios s’appellent %1.</translation>
    </message>
    <message>
        <source>%1 applies to no building.</source>
        <translation>%1 ne s’applique à aucun bâtiment.</translation>
    </message>
    <message>
        <source>Gains are against the buildings as they are. Bills and CO₂ are those of the first year.</source>
        <translation>Les gains se rapportent à l’état actuel des bâtiments. Les factures et le CO₂ sont ceux de la première année.</translation>
    </message>
    <message>
        <source>Internal rate of return</source>
        <translation>Taux de rentabilité interne</translation>
    </message>
    <message>
        <source>Payback with interest</source>
        <translation>Temps de retour actualisé</translation>
    </message>
    <message>
        <source>Cost of avoided CO₂</source>
        <translation>Coût du CO₂ évité</translation>
    </message>
    <message>
        <source>Cost of saved heat</source>
        <translation>Coût de la chaleur économisée</translation>
    </message>
    <message>
        <source>Grid export</source>
        <translation>Injection</translation>
    </message>
    <message>
        <source>Space heating</source>
        <translation>Chauffage</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Upkeep and ageing</source>
        <translation>Entretien et usure</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Capital</translation>
    </message>
    <message>
        <source>Capital is what is bought and replaced, less subsidy and residual value, spread over the period with interest.</source>
        <translation>Le capital couvre les achats et remplacements, moins la subvention et la valeur résiduelle, répartis sur la période avec intérêts.</translation>
    </message>
    <message>
        <source>Years from today</source>
        <translation>Années à partir d’aujourd’hui</translation>
    </message>
    <message>
        <source>Gains so far, discounted</source>
        <translation>Gains cumulés, actualisés</translation>
    </message>
    <message>
        <source>Each line ends at its net present value. Steps are replacements that are made or avoided, and at the end the residual value.</source>
        <translation>Chaque courbe aboutit à sa valeur actuelle nette. Les sauts sont des remplacements faits ou évités et, à la fin, la valeur résiduelle.</translation>
    </message>
    <message>
        <source>What is bought</source>
        <translation>Ce qui est acheté</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Poste</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Gains of %1 by year (%2)</source>
        <translation>%1 : gains par année (%2)</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Discounted</source>
        <translation>Actualisé</translation>
    </message>
    <message>
        <source>No scenario keeps the rooms as warm as they are.</source>
        <translation>Aucun scénario ne garde les pièces aussi chaudes qu’aujourd’hui.</translation>
    </message>
    <message>
        <source>%1 neither gains nor loses over %3 years.</source>
        <translation>%1 : ni gain ni perte sur %3 ans.</translation>
    </message>
    <message>
        <source>%1 pays: it gains %2 over %3 years.</source>
        <translation>%1 est rentable : gain de %2 sur %3 ans.</translation>
    </message>
    <message>
        <source>%1 pays best: it gains %2 over %3 years.</source>
        <translation>%1 est le choix le plus rentable : gain de %2 sur %3 ans.</translation>
    </message>
    <message>
        <source>%1 does not pay: it loses %2 over %3 years.</source>
        <translation>%1 n’est pas rentable : perte de %2 sur %3 ans.</translation>
    </message>
    <message>
        <source>No scenario pays. %1 loses the least, %2 over %3 years.</source>
        <translation>Aucun scénario n’est rentable. %1 perd le moins : %2 sur %3 ans.</translation>
    </message>
    <message>
        <source>Cash flow</source>
        <translation>Flux de trésorerie</translation>
    </message>
    <message>
        <source>Each scenario is operated for a year, and compared with the buildings as they are under plain rules. That year stands for every year of the period.</source>
        <translation>Chaque scénario est simulé sur un an et comparé à l’état actuel des bâtiments avec les règles simples. Cette année représente toutes celles de la période.</translation>
    </message>
    <message>
        <source>%1 ±%2 %</source>
        <translation>%1 ±%2 %</translation>
    </message>
    <message>
        <source>%1 ±%2 points</source>
        <translation>%1 ±%2 points</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>Durées de vie</translation>
    </message>
    <message>
        <source>Growth of energy prices</source>
        <translation>Hausse des prix de l’énergie</translation>
    </message>
    <message>
        <source>CO₂ price from %1 to %2/t</source>
        <translation>Prix du CO₂ de %1 à %2/t</translation>
    </message>
    <message>
        <source>Room temperature ±%1 K</source>
        <translation>Température intérieure ±%1 K</translation>
    </message>
    <message>
        <source>Electricity for appliances</source>
        <translation>Électricité des appareils</translation>
    </message>
    <message>
        <source>PV yield</source>
        <translation>Production PV</translation>
    </message>
    <message>
        <source>When lower</source>
        <translation>À la baisse</translation>
    </message>
    <message>
        <source>When higher</source>
        <translation>À la hausse</translation>
    </message>
    <message>
        <source>None of these alone changes whether it pays.</source>
        <translation>Aucun de ces facteurs ne change à lui seul le verdict de rentabilité.</translation>
    </message>
    <message>
        <source>Whether it pays turns on: %1.</source>
        <translation>La rentabilité dépend de : %1.</translation>
    </message>
    <message>
        <source>Net present value of %1</source>
        <translation>Valeur actuelle nette : %1</translation>
    </message>
    <message>
        <source>Each bar moves one assumption and holds the others.</source>
        <translation>Chaque barre fait varier une hypothèse, les autres restant fixes.</translation>
    </message>
    <message>
        <source>Optimal sizes</source>
        <translation>Tailles optimales</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Isolation</translation>
    </message>
    <message>
        <source>Heat pump</source>
        <translation>Pompe à chaleur</translation>
    </message>
    <message>
        <source>Cost curves</source>
        <translation>Courbes de coût</translation>
    </message>
    <message>
        <source>Along each curve the other sizes are those of the joint optimum. A curve starts where the rooms can be kept warm.</source>
        <translation>Sur chaque courbe, les autres tailles sont celles de l’optimum conjoint. Une courbe commence là où les pièces peuvent rester chaudes.</translation>
    </message>
    <message>
        <source>Along each curve the other sizes are as entered, so its cheapest point can differ from the joint optimum. A curve starts where the rooms can be kept warm.</source>
        <translation>Sur chaque courbe, les autres tailles sont celles saisies ; son minimum peut donc différer de l’optimum conjoint. Une courbe commence là où les pièces peuvent rester chaudes.</translation>
    </message>
    <message>
        <source>Full annual cost against size</source>
        <translation>Coût annuel complet selon la taille</translation>
    </message>
    <message>
        <source>All sizes chosen together</source>
        <translation>Toutes les tailles choisies ensemble</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Largest on offer</source>
        <translation>Maximum proposé</translation>
    </message>
    <message>
        <source>Both are bought new and run by a perfect SEMS, within the same band of comfort.</source>
        <translation>Dans les deux cas, tout est acheté neuf et piloté par un SEMS parfait, dans la même plage de confort.</translation>
    </message>
    <message>
        <source>Joint optimum</source>
        <translation>Optimum conjoint</translation>
    </message>
    <message>
        <source>The heating as entered cannot keep the rooms warm, so curves that hold it at that size have gaps.</source>
        <translation>Le chauffage saisi ne suffit pas à chauffer les pièces ; les courbes qui le gardent à cette taille ont donc des lacunes.</translation>
    </message>
    <message>
        <source>The sizes as entered break the import limit. Keeping it comes before the cost, and curves leave out sizes that break it further.</source>
        <translation>Les tailles saisies font dépasser la limite de soutirage. Son respect prime sur le coût, et les courbes omettent les tailles qui aggravent le dépassement.</translation>
    </message>
    <message>
        <source>Where the price is below the feed-in tariff or zero, these costs are a lower bound that no meter would show.</source>
        <translation>Quand le prix est inférieur au tarif d’achat ou à zéro, ces coûts sont une borne inférieure qu’aucun compteur n’afficherait.</translation>
    </message>
    <message>
        <source>The solver could not prove these sizes optimal.</source>
        <translation>Le solveur n’a pas pu prouver que ces tailles sont optimales.</translation>
    </message>
    <message>
        <source>The optimal heating is just enough for this weather year, with perfect foresight. Add a reserve, or a heating element, for a colder one.</source>
        <translation>Le chauffage optimal suffit tout juste pour cette année météo, en prévision parfaite. Ajoutez une réserve ou une résistance pour une année plus froide.</translation>
    </message>
    <message>
        <source>does not pay</source>
        <translation>non rentable</translation>
    </message>
    <message>
        <source>hardly any pays</source>
        <translation>à peine rentable</translation>
    </message>
    <message>
        <source>the most on offer</source>
        <translation>le maximum proposé</translation>
    </message>
    <message>
        <source>optimum</source>
        <translation>optimum</translation>
    </message>
    <message>
        <source>There is no building to size.</source>
        <translation>Il n’y a aucun bâtiment à dimensionner.</translation>
    </message>
    <message>
        <source>No size on offer keeps “%1” warm. Give it a heating, or offer a larger one.</source>
        <translation>Aucune taille proposée ne suffit à chauffer « %1 ». Ajoutez-lui un chauffage, ou proposez-en un plus puissant.</translation>
    </message>
    <message>
        <source>With all sizes chosen together, “%1” costs %2 a year in all. Its present sizes, bought new and with a SEMS too, cost %3.</source>
        <translation>Toutes tailles choisies ensemble, « %1 » coûte au total %2 par an. Ses tailles actuelles, achetées neuves et aussi avec un SEMS, coûtent %3.</translation>
    </message>
    <message>
        <source>With all sizes chosen together, “%1” costs %2 a year in all.</source>
        <translation>Toutes tailles choisies ensemble, « %1 » coûte au total %2 par an.</translation>
    </message>
    <message>
        <source>In the joint optimum.</source>
        <translation>À l’optimum conjoint.</translation>
    </message>
    <message>
        <source>as entered</source>
        <translation>selon la saisie</translation>
    </message>
    <message>
        <source>The sizes of PV, battery, tanks and heat generator are chosen together with a year of their operation, in one linear programme for each level of insulation. Everything counts as bought today. The rooms stay in a fixed band from the set point up, so that a cold house cannot win. A battery&apos;s power and a tank&apos;s losses grow in proportion to its size. Price growth and the CO₂ price enter as the constant prices that are worth the same.</source>
        <translation>Les tailles du PV, de la batterie, des ballons et du générateur sont choisies avec une année de leur fonctionnement, en un programme linéaire par niveau d’isolation. Tout est compté comme acheté aujourd’hui. Les pièces restent dans une plage fixe à partir de la consigne, pour qu’une maison froide ne puisse pas l’emporter. La puissance d’une batterie et les pertes d’un ballon sont proportionnelles à leur taille. La hausse des prix et le prix du CO₂ sont pris en compte sous forme de prix constants équivalents.</translation>
    </message>
    <message>
        <source>Pellet boiler</source>
        <translation>Chaudière à granulés</translation>
    </message>
    <message>
        <source>PV, %1 kWp</source>
        <translation>PV, %1 kWp</translation>
    </message>
    <message>
        <source>PV on the whole roof</source>
        <translation>PV sur tout le toit</translation>
    </message>
    <message>
        <source>Battery, %1 kWh</source>
        <translation>Batterie, %1 kWh</translation>
    </message>
    <message>
        <source>%1, for &quot;%2&quot;: %3</source>
        <translation>%1, pour « %2 » : %3</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>%1 (not solved)</source>
        <translation>%1 (non résolu)</translation>
    </message>
    <message>
        <source>%1 (falls short)</source>
        <translation>%1 (insuffisant)</translation>
    </message>
    <message>
        <source>Cost (%1/MWh)</source>
        <translation>Coût (%1/MWh)</translation>
    </message>
    <message>
        <source>CO₂ (kg/MWh)</source>
        <translation>CO₂ (kg/MWh)</translation>
    </message>
    <message>
        <source>Exergy loss (%)</source>
        <translation>Perte d’exergie (%)</translation>
    </message>
    <message>
        <source>Central size (%)</source>
        <translation>Taille centrale (%)</translation>
    </message>
    <message>
        <source>Central energy (%)</source>
        <translation>Énergie centrale (%)</translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation>%1/MWh</translation>
    </message>
    <message>
        <source>Plant in the buildings</source>
        <translation>Installations des bâtiments</translation>
    </message>
    <message>
        <source>Central plant</source>
        <translation>Centrale</translation>
    </message>
    <message>
        <source>Energy and running, less sales</source>
        <translation>Énergie et exploitation, moins les ventes</translation>
    </message>
    <message>
        <source>The architectures</source>
        <translation>Les architectures</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Architecture</translation>
    </message>
    <message>
        <source>Investment, less subsidy</source>
        <translation>Investissement, moins subvention</translation>
    </message>
    <message>
        <source>Per MWh of heat, hot water and cold. The central shares are the plant&apos;s part in all that produces heat or cold.</source>
        <translation>Par MWh de chaleur, d’eau chaude et de froid. Les parts centrales sont celles de la centrale dans tout ce qui produit de la chaleur ou du froid.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>What the cost is made of</source>
        <translation>Composition du coût</translation>
    </message>
    <message>
        <source>The five indicators</source>
        <translation>Les cinq indicateurs</translation>
    </message>
    <message>
        <source>On each spoke, the lowest value is on the inner ring and the highest on the outer.</source>
        <translation>Sur chaque axe, la valeur la plus basse est sur l’anneau intérieur et la plus haute sur l’anneau extérieur.</translation>
    </message>
    <message>
        <source>The best at each price of CO₂</source>
        <translation>Le meilleur choix à chaque prix du CO₂</translation>
    </message>
    <message>
        <source>CO₂ weighs</source>
        <translation>Poids du CO₂</translation>
    </message>
    <message>
        <source>The price only steers the choice, and is not part of the cost.</source>
        <translation>Le prix ne fait qu’orienter le choix, et n’entre pas dans le coût.</translation>
    </message>
    <message>
        <source>above all</source>
        <translation>prioritaire</translation>
    </message>
    <message>
        <source>%1/t</source>
        <translation>%1/t</translation>
    </message>
    <message>
        <source>CO₂ weighs %1</source>
        <translation>Poids du CO₂ : %1</translation>
    </message>
    <message>
        <source>Cost and CO₂</source>
        <translation>Coût et CO₂</translation>
    </message>
    <message>
        <source>From the least cost on the right to the least CO₂ on the left. The lowest line is the front.</source>
        <translation>Du moindre coût, à droite, au moindre CO₂, à gauche. La courbe la plus basse est le front.</translation>
    </message>
    <message>
        <source>Each case builds the best of what it allows: NN no network, 2G and 4G district heating, DC district cooling, 5G a network for both.</source>
        <translation>Chaque cas construit le meilleur de ce qu’il autorise : NN aucun réseau, 2G et 4G chauffage urbain, DC froid urbain, 5G un réseau pour les deux.</translation>
    </message>
    <message>
        <source>Retrofit: %1</source>
        <translation>Rénovation : %1</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Cas</translation>
    </message>
    <message>
        <source>Builds</source>
        <translation>Construit</translation>
    </message>
    <message>
        <source>Least: %1</source>
        <translation>Minimum : %1</translation>
    </message>
    <message>
        <source>Excess heat, directly</source>
        <translation>Chaleur fatale, en direct</translation>
    </message>
    <message>
        <source>From the network</source>
        <translation>Du réseau</translation>
    </message>
    <message>
        <source>%1: cold from the plant</source>
        <translation>%1 : froid de la centrale</translation>
    </message>
    <message>
        <source>%1: heat from the plant</source>
        <translation>%1 : chaleur de la centrale</translation>
    </message>
    <message>
        <source>Heat in the buildings</source>
        <translation>Chaleur dans les bâtiments</translation>
    </message>
    <message>
        <source>Hours, by their load</source>
        <translation>Heures, classées par charge</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>kWh</source>
        <translation>kWh</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Energy bought and sold, a year</source>
        <translation>Énergie achetée et vendue, par an</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Où</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>CO₂ (t)</source>
        <translation>CO₂ (t)</translation>
    </message>
    <message>
        <source>Excess heat at %1 °C</source>
        <translation>Chaleur fatale à %1 °C</translation>
    </message>
    <message>
        <source>Pipes by their size</source>
        <translation>Conduites par diamètre</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Diamètre intérieur</translation>
    </message>
    <message>
        <source>Trench (m)</source>
        <translation>Tranchée (m)</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>%1: what is built</source>
        <translation>%1 : ce qui est construit</translation>
    </message>
    <message>
        <source>Heat or cold</source>
        <translation>Chaleur ou froid</translation>
    </message>
    <message>
        <source>Annuity and upkeep</source>
        <translation>Annuité et entretien</translation>
    </message>
    <message>
        <source>For buildings, the sum of all. The size of CHP is its electric power.</source>
        <translation>Pour les bâtiments, la somme de tous. La taille d’une cogénération est sa puissance électrique.</translation>
    </message>
    <message>
        <source>%1 (at its limit)</source>
        <translation>%1 (à sa limite)</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Installation</translation>
    </message>
    <message>
        <source>The technologies that are built</source>
        <translation>Les technologies construites</translation>
    </message>
    <message>
        <source>%1: heat and cold of a year, by hub and component</source>
        <translation>%1 : chaleur et froid annuels, par pôle et composant</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Exploitation</translation>
    </message>
    <message>
        <source>%1, as a duration curve</source>
        <translation>%1, en courbe monotone</translation>
    </message>
    <message>
        <source>What lies above the load goes into a store or drives a chiller.</source>
        <translation>Ce qui dépasse la charge va dans un stockage ou alimente un groupe froid.</translation>
    </message>
    <message>
        <source>The networks</source>
        <translation>Les réseaux</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Livré</translation>
    </message>
    <message>
        <source>Density (MWh/m)</source>
        <translation>Densité (MWh/m)</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Mean diameter (mm)</source>
        <translation>Diamètre moyen (mm)</translation>
    </message>
    <message>
        <source>The length is estimated from the plot ratio, and the diameter from the linear heat density. The investment is before any subsidy.</source>
        <translation>La longueur est estimée d’après le COS, et le diamètre d’après la densité thermique linéaire. L’investissement s’entend avant subvention.</translation>
    </message>
    <message>
        <source>Without streets, the pipes form the shortest tree between the buildings, so a real network is longer. The investment is before any subsidy.</source>
        <translation>Sans rues, les conduites forment l’arbre le plus court entre les bâtiments ; un réseau réel est donc plus long. L’investissement s’entend avant subvention.</translation>
    </message>
    <message>
        <source>The pipes follow the streets, and are sized for all buildings within reach. The investment is before any subsidy.</source>
        <translation>Les conduites suivent les rues et sont dimensionnées pour tous les bâtiments à portée. L’investissement s’entend avant subvention.</translation>
    </message>
    <message>
        <source>Demand of a year</source>
        <translation>Demande annuelle</translation>
    </message>
    <message>
        <source>Floor area (m²)</source>
        <translation>Surface de plancher (m²)</translation>
    </message>
    <message>
        <source>Space heat</source>
        <translation>Chauffage</translation>
    </message>
    <message>
        <source>Heating peak</source>
        <translation>Pointe de chauffage</translation>
    </message>
    <message>
        <source>Cooling peak</source>
        <translation>Pointe de froid</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Demand of the district</source>
        <translation>Demande du quartier</translation>
    </message>
    <message>
        <source>%1 %2/MWh</source>
        <translation>%1 %2/MWh</translation>
    </message>
    <message>
        <source>%1 kg/MWh</source>
        <translation>%1 kg/MWh</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>No architecture meets the whole demand.</source>
        <translation>Aucune architecture ne couvre toute la demande.</translation>
    </message>
    <message>
        <source>costs the least</source>
        <translation>coûte le moins</translation>
    </message>
    <message>
        <source>emits the least CO₂</source>
        <translation>émet le moins de CO₂</translation>
    </message>
    <message>
        <source>loses the least exergy</source>
        <translation>perd le moins d’exergie</translation>
    </message>
    <message>
        <source>Plant in each building comes to %1. Tick a network to compare.</source>
        <translation>Une installation par bâtiment revient à %1. Cochez un réseau pour comparer.</translation>
    </message>
    <message>
        <source>%1 %2, at %3; %5 cannot meet the demand.</source>
        <translation>%1 %2, avec %3 ; %5 ne peut pas couvrir la demande.</translation>
    </message>
    <message>
        <source>%1 %2: %3, against %4 with %5.</source>
        <translation>%1 %2 : %3, contre %4 avec %5.</translation>
    </message>
    <message>
        <source>Plant in each building</source>
        <translation>Une installation par bâtiment</translation>
    </message>
    <message>
        <source>plant in each building</source>
        <translation>une installation par bâtiment</translation>
    </message>
    <message>
        <source>Levelised cost</source>
        <translation>Coût actualisé</translation>
    </message>
    <message>
        <source>Annuities, upkeep and energy, per MWh of heat, hot water and cold.</source>
        <translation>Annuités, entretien et énergie, par MWh de chaleur, d’eau chaude et de froid.</translation>
    </message>
    <message>
        <source>kg/MWh</source>
        <translation>kg/MWh</translation>
    </message>
    <message>
        <source>Of the energy bought, less that of electricity sold.</source>
        <translation>Celui de l’énergie achetée, moins celui de l’électricité vendue.</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 par an</translation>
    </message>
    <message>
        <source>The exergy that enters, less that of the demand and of sales, over the demand.</source>
        <translation>L’exergie entrante, moins celle de la demande et des ventes, rapportée à la demande.</translation>
    </message>
    <message>
        <source>of the demand</source>
        <translation>de la demande</translation>
    </message>
    <message>
        <source>All plant and pipes, less the subsidy.</source>
        <translation>Toutes les installations et conduites, moins la subvention.</translation>
    </message>
    <message>
        <source>less the subsidy</source>
        <translation>subvention déduite</translation>
    </message>
    <message>
        <source>plant and pipes</source>
        <translation>installations et conduites</translation>
    </message>
    <message>
        <source>Space heat, hot water and cooling.</source>
        <translation>Chauffage, eau chaude et refroidissement.</translation>
    </message>
    <message>
        <source>Buildings out of reach: %1, the first being %2. They are not on the map, or more than %3 m from any street that leads to the plant, and keep their own plant.</source>
        <translation>Bâtiments hors de portée : %1, le premier étant %2. Ils ne sont pas sur la carte, ou sont à plus de %3 m de toute rue menant à la centrale, et gardent leur propre installation.</translation>
    </message>
    <message>
        <source>No building is on the map, so the pipes&apos; length is estimated from a ground area of %1 km².</source>
        <translation>Aucun bâtiment n’est sur la carte ; la longueur des conduites est donc estimée d’après une superficie de %1 km².</translation>
    </message>
    <message>
        <source>The plant stands %1 km from the middle of the buildings.</source>
        <translation>La centrale se trouve à %1 km du centre des bâtiments.</translation>
    </message>
    <message>
        <source>Nothing is cooled, so district cooling has no use. Enter a cooled share under Demand.</source>
        <translation>Rien n’est refroidi : le froid urbain est donc inutile. Saisissez une part refroidie sous Demande.</translation>
    </message>
    <message>
        <source>%1 is not offered, since a district has only electricity, gas and biomass.</source>
        <translation>%1 : option non proposée, car un quartier ne dispose que d’électricité, de gaz et de biomasse.</translation>
    </message>
    <message>
        <source>The architecture to be shown in detail is not among the ticked networks, so the best is shown.</source>
        <translation>L’architecture à détailler ne fait pas partie des réseaux cochés ; la meilleure est donc affichée.</translation>
    </message>
    <message>
        <source>The catalogue&apos;s prices for central plant are those of several MW. For so small a district, enter your own under Technologies.</source>
        <translation>Les prix du catalogue pour la centrale valent pour plusieurs MW. Pour un si petit quartier, saisissez les vôtres sous Technologies.</translation>
    </message>
    <message>
        <source>The district study follows Nérot et al. (2023). Hourly demand comes from their adaptation of the TABULA method, which is simpler than the zone model of the single buildings, so the two differ. Like buildings form one hub, and the central plant another. For each architecture, one linear programme chooses all sizes and their use through the year, with perfect foresight. Hours are joined to longer steps, except for the peaks.</source>
        <translation>L’étude de quartier suit Nérot et al. (2023). La demande horaire vient de leur adaptation de la méthode TABULA, plus simple que le modèle de zone des bâtiments individuels ; les deux diffèrent donc. Les bâtiments semblables forment un pôle, et la centrale un autre. Pour chaque architecture, un programme linéaire choisit toutes les tailles et leur usage sur l’année, en prévision parfaite. Les heures sont regroupées en pas de temps plus longs, sauf aux pointes.</translation>
    </message>
    <message>
        <source>Where buildings are on the map, the pipes are routed to them and sized for their peaks, with the simultaneity of Winter et al. (2001). Otherwise length and diameter are estimated from the density. Prices and efficiencies of plant are those of the Danish Energy Agency (through PyPSA technology-data), of City Energy Analyst and of the paper, or else assumptions. Prices do not depend on the size.</source>
        <translation>Lorsque les bâtiments sont sur la carte, les conduites sont tracées jusqu’à eux et dimensionnées pour leurs pointes, avec le foisonnement de Winter et al. (2001). Sinon, longueur et diamètre sont estimés d’après la densité. Les prix et rendements des installations sont ceux de l’Agence danoise de l’énergie (via PyPSA technology-data), de City Energy Analyst et de l’article, ou à défaut des hypothèses. Les prix ne dépendent pas de la taille.</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>raccordé</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>hors de portée</translation>
    </message>
    <message>
        <source>not in the district</source>
        <translation>hors du quartier</translation>
    </message>
    <message>
        <source>must be the code of a built-in archetype of housing, such as DE.MFH.05, not &quot;%1&quot;</source>
        <translation>doit être le code d’un archétype de logement intégré, tel que DE.MFH.05, et non « %1 »</translation>
    </message>
    <message>
        <source>has no demand: it needs heated buildings, or a mix of buildings</source>
        <translation>n’a aucune demande : il faut des bâtiments chauffés ou un mix de bâtiments</translation>
    </message>
    <message>
        <source>has no street within a kilometre of the buildings</source>
        <translation>n’a aucune rue à moins d’un kilomètre des bâtiments</translation>
    </message>
    <message>
        <source>Streets imported: %1.</source>
        <translation>Rues importées : %1.</translation>
    </message>
    <message>
        <source>Streets imported: %1. Left out as far from the buildings or there already: %2.</source>
        <translation>Rues importées : %1. Omises car éloignées des bâtiments ou déjà présentes : %2.</translation>
    </message>
    <message>
        <source>A family house</source>
        <translation>Une maison individuelle</translation>
    </message>
    <message>
        <source>Heat pump, two tanks and PV on a time-of-use tariff. Would a battery lower the bill?</source>
        <translation>Pompe à chaleur, deux ballons et PV avec un tarif à plages horaires. Une batterie réduirait-elle la facture ?</translation>
    </message>
    <message>
        <source>A neighbourhood</source>
        <translation>Un voisinage</translation>
    </message>
    <message>
        <source>Houses, terraces, flats, a school and a shop on the map, coloured by their heat demand.</source>
        <translation>Maisons isolées et en bande, immeubles, école et commerce sur la carte, colorés selon leur besoin de chaleur.</translation>
    </message>
    <message>
        <source>A retrofit</source>
        <translation>Une rénovation</translation>
    </message>
    <message>
        <source>A house of 1965 with gas: which measure pays, how large, and in what order?</source>
        <translation>Une maison de 1965 au gaz : quelle mesure est rentable, à quelle taille et dans quel ordre ?</translation>
    </message>
    <message>
        <source>A scenario matrix</source>
        <translation>Une matrice de scénarios</translation>
    </message>
    <message>
        <source>The 192 households of Yu et al. (2022) from ticked options, and the pathway through them.</source>
        <translation>Les 192 ménages de Yu et al. (2022) à partir d’options cochées, et la trajectoire qui les parcourt.</translation>
    </message>
    <message>
        <source>An energy community</source>
        <translation>Une communauté d’énergie</translation>
    </message>
    <message>
        <source>A street shares its PV and a battery. Who gains, and does the transformer hold?</source>
        <translation>Une rue partage son PV et une batterie. Qui y gagne, et le transformateur tient-il ?</translation>
    </message>
    <message>
        <source>A sports hall</source>
        <translation>Un gymnase</translation>
    </message>
    <message>
        <source>Fit it to its bills, and see when its battery and heat store fail to hold the peaks down.</source>
        <translation>Ajustez-le à ses factures, et voyez quand sa batterie et son stockage de chaleur ne contiennent plus les pointes.</translation>
    </message>
    <message>
        <source>A district in Stockholm</source>
        <translation>Un quartier à Stockholm</translation>
    </message>
    <message>
        <source>Ten square kilometres of well-insulated housing: a network for heat and cold, or plant in each building?</source>
        <translation>Dix kilomètres carrés de logements bien isolés : un réseau de chaleur et de froid, ou une installation par bâtiment ?</translation>
    </message>
    <message>
        <source>A district in Rome</source>
        <translation>Un quartier à Rome</translation>
    </message>
    <message>
        <source>The same as it was built, with cheap gas and hot summers: does a hot network with CHP pay?</source>
        <translation>Le même dans son état d’origine, avec du gaz bon marché et des étés chauds : un réseau haute température avec cogénération est-il rentable ?</translation>
    </message>
    <message>
        <source>A generated town</source>
        <translation>Une ville générée</translation>
    </message>
    <message>
        <source>4,000 made-up homes with industry, trade and transport: the cheapest way to 2050.</source>
        <translation>4 000 logements fictifs avec industrie, commerce et transports : la voie la moins chère vers 2050.</translation>
    </message>
    <message>
        <source>Three zones</source>
        <translation>Trois zones</translation>
    </message>
    <message>
        <source>A cold, a temperate and a warm zone in 2050: how much insulation pays once wind, stores and lines respond?</source>
        <translation>Une zone froide, une tempérée et une chaude en 2050 : quelle isolation est rentable quand éolien, stockages et lignes s’adaptent ?</translation>
    </message>
    <message>
        <source>An electric car</source>
        <translation>Une voiture électrique</translation>
    </message>
    <message>
        <source>One household with a petrol car, an electric car, and one that also supplies the house.</source>
        <translation>Un même ménage avec une voiture à essence, une électrique, et une qui alimente aussi la maison.</translation>
    </message>
    <message>
        <source>Heating systems</source>
        <translation>Systèmes de chauffage</translation>
    </message>
    <message>
        <source>The same house with gas, pellets, district heat, and an air or a ground heat pump.</source>
        <translation>La même maison avec gaz, granulés, chauffage urbain, et pompe à chaleur aérothermique ou géothermique.</translation>
    </message>
    <message>
        <source>there is no example &quot;%1&quot;; the examples are %2</source>
        <translation>l’exemple « %1 » n’existe pas ; les exemples sont %2</translation>
    </message>
    <message>
        <source>Absent if left out.</source>
        <translation>Absent si omis.</translation>
    </message>
    <message>
        <source>One object or a list; absent if left out.</source>
        <translation>Un objet ou une liste ; absent si omis.</translation>
    </message>
    <message>
        <source>A list.</source>
        <translation>Une liste.</translation>
    </message>
    <message>
        <source>| Key | Unit | Allowed | Default | Meaning |</source>
        <translation>| Clé | Unité | Valeurs admises | Par défaut | Signification |</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Pour %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The keys are those of `%1`.</source>
        <translation>Les clés sont celles de `%1`.</translation>
    </message>
    <message>
        <source># Study keys

Printed by `hearthplan-cli keys`. ¤ is the study&apos;s currency.

</source>
        <translation># Clés d’étude

Généré par `hearthplan-cli keys`. ¤ est la devise de l&apos;étude.

</translation>
    </message>
    <message>
        <source>The house imports %1, which is %2 above its limit. SEMS breaks the limit as little over the year as it can.</source>
        <translation>La maison soutire %1, soit %2 au-dessus de sa limite. Le SEMS la dépasse aussi peu que possible sur l’année.</translation>
    </message>
    <message>
        <source>So one more kWh would cost %1, although the grid asks %2.</source>
        <translation>Un kWh de plus coûterait donc %1, bien que le réseau demande %2.</translation>
    </message>
    <message>
        <source>The import is at its limit of %1.</source>
        <translation>Le soutirage est à sa limite de %1.</translation>
    </message>
    <message>
        <source>SEMS holds the import at %1, its peak of the year, because each kW of that peak is charged %2.</source>
        <translation>Le SEMS maintient le soutirage à %1, sa pointe annuelle, car chaque kW de cette pointe est facturé %2.</translation>
    </message>
    <message>
        <source>The house imports %1, and is paid %2 for each kWh.</source>
        <translation>La maison soutire %1, et reçoit %2 pour chaque kWh.</translation>
    </message>
    <message>
        <source>The grid supplies the %1 that the house lacks, at %2 a kWh.</source>
        <translation>Le réseau fournit ce qui manque à la maison, soit %1, à %2 le kWh.</translation>
    </message>
    <message>
        <source>%1 of PV is exported at %2 a kWh.</source>
        <translation>Le PV injecte %1 à %2 le kWh.</translation>
    </message>
    <message>
        <source>Nothing in the house that could take more would gain more from it.</source>
        <translation>Dans la maison, rien de ce qui pourrait en absorber davantage n’en tirerait plus.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed.</source>
        <translation>Le PV est écrêté de %1.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because the grid pays %2 for each kWh taken in its place.</source>
        <translation>Le PV est écrêté de %1, car le réseau paie %2 pour chaque kWh soutiré à la place.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because exporting it would cost %2 a kWh.</source>
        <translation>Le PV est écrêté de %1, car l’injection coûterait %2 le kWh.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because the export is at its limit of %2.</source>
        <translation>Le PV est écrêté de %1, car l’injection est à sa limite de %2.</translation>
    </message>
    <message>
        <source>A kWh is worth %1 in the house: less than the %2 that the grid asks, and more than the %3 that it pays.</source>
        <translation>Un kWh vaut %1 dans la maison : moins que ce que demande le réseau (%2), et plus que ce qu’il paie (%3).</translation>
    </message>
    <message>
        <source>A kWh is worth %1 in the house, less than the %2 that the grid asks.</source>
        <translation>Un kWh vaut %1 dans la maison, moins que ce que demande le réseau (%2).</translation>
    </message>
    <message>
        <source>The house neither imports nor exports.</source>
        <translation>La maison ne soutire ni n’injecte.</translation>
    </message>
    <message>
        <source>the heat pump</source>
        <translation>la pompe à chaleur</translation>
    </message>
    <message>
        <source>the electric heating</source>
        <translation>le chauffage électrique</translation>
    </message>
    <message>
        <source>district heating</source>
        <translation>le chauffage urbain</translation>
    </message>
    <message>
        <source>the boiler</source>
        <translation>la chaudière</translation>
    </message>
    <message>
        <source>Heat from %1 costs %2 a kWh.</source>
        <translation>La chaleur fournie par %1 coûte %2 le kWh.</translation>
    </message>
    <message>
        <source>Heat costs %2 a kWh now, as the COP is %4 and %3.</source>
        <translation>La chaleur coûte actuellement %2 le kWh, car le COP est de %4 et %3.</translation>
    </message>
    <message>
        <source>Heat from %1 costs %2 a kWh now, as %3.</source>
        <translation>La chaleur fournie par %1 coûte actuellement %2 le kWh, car %3.</translation>
    </message>
    <message>
        <source>the element</source>
        <translation>la résistance</translation>
    </message>
    <message>
        <source>The rooms get just the %1 that keep them at %2, the bottom of the comfort band.</source>
        <translation>Les pièces reçoivent juste %1, de quoi rester à %2, le bas de la plage de confort.</translation>
    </message>
    <message>
        <source>Preheating does not pay: more heat would cost %1 a kWh, and be worth only %2 in the building&apos;s mass.</source>
        <translation>Préchauffer n’est pas rentable : plus de chaleur coûterait %1 le kWh, et ne vaudrait que %2 dans la masse du bâtiment.</translation>
    </message>
    <message>
        <source>The warm building then needs less %1, when heat would cost %2.</source>
        <translation>Le bâtiment chaud en demande ensuite moins %1, quand la chaleur coûterait %2.</translation>
    </message>
    <message>
        <source>A kWh in the building&apos;s mass is worth %1.</source>
        <translation>Un kWh dans la masse du bâtiment vaut %1.</translation>
    </message>
    <message>
        <source>SEMS preheats the rooms with %1 to %2, the top of the comfort band.</source>
        <translation>Le SEMS préchauffe les pièces avec %1 jusqu’à %2, le haut de la plage de confort.</translation>
    </message>
    <message>
        <source>SEMS preheats the rooms with %1 to %2.</source>
        <translation>Le SEMS préchauffe les pièces avec %1 jusqu’à %2.</translation>
    </message>
    <message>
        <source>Cooling removes just the %1 that keep the rooms at %2, the top of the comfort band.</source>
        <translation>Le refroidissement retire juste %1, de quoi garder les pièces à %2, le haut de la plage de confort.</translation>
    </message>
    <message>
        <source>SEMS precools the rooms with %1 to %2 while %3.</source>
        <translation>Le SEMS prérefroidit les pièces avec %1 jusqu’à %2 ; en ce moment, %3.</translation>
    </message>
    <message>
        <source>Each kWh taken from the building&apos;s mass saves %1 later.</source>
        <translation>Chaque kWh retiré de la masse du bâtiment économise %1 plus tard.</translation>
    </message>
    <message>
        <source>The cooling rests, and the rooms stay within the comfort band at %1.</source>
        <translation>Le refroidissement est à l’arrêt, et les pièces restent dans la plage de confort, à %1.</translation>
    </message>
    <message>
        <source>The rooms get no heat: they stay at %1 while the building&apos;s mass cools.</source>
        <translation>Les pièces ne sont pas chauffées : elles restent à %1 pendant que la masse du bâtiment refroidit.</translation>
    </message>
    <message>
        <source>The rooms get no heat, and stay within the comfort band at %1.</source>
        <translation>Les pièces ne sont pas chauffées et restent dans la plage de confort, à %1.</translation>
    </message>
    <message>
        <source>Heat would cost %1 a kWh now, and be worth only %2.</source>
        <translation>La chaleur coûterait actuellement %1 le kWh, et ne vaudrait que %2.</translation>
    </message>
    <message>
        <source>Removing a kWh would cost %1 now, and be worth only %2.</source>
        <translation>Retirer un kWh coûterait actuellement %1, et ne vaudrait que %2.</translation>
    </message>
    <message>
        <source>%1 takes %2 and is full at %3.</source>
        <translation>%1 reçoit %2 et est plein à %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 and reaches %3.</source>
        <translation>%1 reçoit %2 et atteint %3.</translation>
    </message>
    <message>
        <source>%1 is kept full at %3.</source>
        <translation>%1 est maintenu plein à %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 against its losses, at %3.</source>
        <translation>%1 reçoit %2 pour compenser ses pertes, à %3.</translation>
    </message>
    <message>
        <source>The tank gives heat back %1, when making it would cost %2.</source>
        <translation>Le ballon restitue la chaleur %1, quand la produire coûterait %2.</translation>
    </message>
    <message>
        <source>A kWh in the tank is worth %1.</source>
        <translation>Un kWh dans le ballon vaut %1.</translation>
    </message>
    <message>
        <source>New heat would cost %1 a kWh, and the stored heat is worth only %2.</source>
        <translation>Produire de la chaleur coûterait %1 le kWh, et la chaleur stockée ne vaut que %2.</translation>
    </message>
    <message>
        <source>New heat would be no cheaper, at %1 a kWh.</source>
        <translation>Produire de la chaleur ne serait pas moins cher, à %1 le kWh.</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 fournit %2.</translation>
    </message>
    <message>
        <source>%1 is full at %3.</source>
        <translation>%1 est plein à %3.</translation>
    </message>
    <message>
        <source>%1 is left at %3.</source>
        <translation>%1 est laissé à %3.</translation>
    </message>
    <message>
        <source>More heat in it would cost %1 a kWh, and be worth only %2.</source>
        <translation>Y ajouter de la chaleur coûterait %1 le kWh, et ne vaudrait que %2.</translation>
    </message>
    <message>
        <source>More heat in it would be worth no more than the %1 a kWh that it costs.</source>
        <translation>Y ajouter de la chaleur ne vaudrait pas plus que son coût de %1 le kWh.</translation>
    </message>
    <message>
        <source>The limit of %1 binds at %2: one more kWh from it would save %3.</source>
        <translation>À %2, %1 est à sa limite : un kWh de plus de sa part économiserait %3.</translation>
    </message>
    <message>
        <source>The heating element gives %1.</source>
        <translation>La résistance fournit %1.</translation>
    </message>
    <message>
        <source>The heating element gives %1, because using electricity earns money now.</source>
        <translation>La résistance fournit %1, car consommer de l’électricité rapporte en ce moment.</translation>
    </message>
    <message>
        <source>The heating element gives %1, because its heat costs %3 a kWh and that of %2 costs %4.</source>
        <translation>La résistance fournit %1, car sa chaleur coûte %3 le kWh, et celle fournie par %2 coûte %4.</translation>
    </message>
    <message>
        <source>The heating element adds %1, because %2 is at its limit.</source>
        <translation>La résistance ajoute %1, car %2 est à sa limite.</translation>
    </message>
    <message>
        <source>The buffer tank</source>
        <translation>Le ballon tampon</translation>
    </message>
    <message>
        <source>The hot water tank</source>
        <translation>Le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>heat the rooms to %2 with %1</source>
        <translation>chauffent les pièces à %2 avec %1</translation>
    </message>
    <message>
        <source>cool the rooms to %2 with %1</source>
        <translation>refroidissent les pièces à %2 avec %1</translation>
    </message>
    <message>
        <source>make %1 of hot water as it is needed</source>
        <translation>produisent %1 d’eau chaude à la demande</translation>
    </message>
    <message>
        <source>draw %1 from the hot water tank</source>
        <translation>puisent %1 dans le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>charge the vehicle at %1</source>
        <translation>chargent le véhicule à %1</translation>
    </message>
    <message>
        <source>put %1 of spare PV into the battery</source>
        <translation>stockent %1 de surplus PV dans la batterie</translation>
    </message>
    <message>
        <source>put %1 of heat into the hot water tank</source>
        <translation>stockent %1 de chaleur dans le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>take %1 from the battery</source>
        <translation>prélèvent %1 sur la batterie</translation>
    </message>
    <message>
        <source>import %1</source>
        <translation>soutirent %1</translation>
    </message>
    <message>
        <source>export %1</source>
        <translation>injectent %1</translation>
    </message>
    <message>
        <source>curtail %1 of PV</source>
        <translation>écrêtent %1 de PV</translation>
    </message>
    <message>
        <source>The rules have nothing to do.</source>
        <translation>Les règles n’ont rien à faire.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>The rules, which look neither at prices nor ahead, %1.</source>
        <translation>Les règles, qui ne regardent ni les prix ni l’avenir, %1.</translation>
    </message>
    <message>
        <source>SEMS does just what the rules do.</source>
        <translation>Le SEMS fait exactement comme les règles.</translation>
    </message>
    <message>
        <source>This house has nothing whose use it could shift.</source>
        <translation>Cette maison n’a aucun usage à décaler.</translation>
    </message>
    <message>
        <source>This explanation is approximate: the schedule is not proven to be the optimum, as happens where prices fall below the feed-in tariff or zero.</source>
        <translation>Cette explication est approximative : l’optimalité du programme n’est pas prouvée, ce qui arrive quand les prix passent sous le tarif d’achat ou sous zéro.</translation>
    </message>
    <message>
        <source>The highest worths are not money: they hold the penalty by which SEMS puts the import limit before the bill.</source>
        <translation>Les valeurs les plus élevées ne sont pas de l’argent : elles incluent la pénalité par laquelle le SEMS fait primer la limite de soutirage sur la facture.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>à %1</translation>
    </message>
    <message>
        <source>at %1 tomorrow</source>
        <translation>demain à %1</translation>
    </message>
    <message>
        <source>at %1 on %2</source>
        <translation>le %2 à %1</translation>
    </message>
    <message>
        <source>there is PV to spare that would be curtailed</source>
        <translation>il y a un surplus PV qui serait écrêté</translation>
    </message>
    <message>
        <source>electricity costs only the lost feed-in of %1</source>
        <translation>l’électricité ne coûte que le tarif d’achat perdu, soit %1</translation>
    </message>
    <message>
        <source>the grid pays %1 for each kWh taken</source>
        <translation>le réseau paie %1 pour chaque kWh soutiré</translation>
    </message>
    <message>
        <source>electricity costs %1 from the grid</source>
        <translation>l’électricité du réseau coûte %1</translation>
    </message>
    <message>
        <source>electricity is worth %1 in the house</source>
        <translation>l’électricité vaut %1 dans la maison</translation>
    </message>
    <message>
        <source>full</source>
        <translation>plein</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>full power</source>
        <translation>pleine puissance</translation>
    </message>
    <message>
        <source>coolest allowed</source>
        <translation>minimum admis</translation>
    </message>
    <message>
        <source>warmest allowed</source>
        <translation>maximum admis</translation>
    </message>
    <message>
        <source>Prices and limits</source>
        <translation>Prix et limites</translation>
    </message>
    <message>
        <source>One kWh</source>
        <translation>Un kWh</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Limite atteinte</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Soutiré</translation>
    </message>
    <message>
        <source>import limit</source>
        <translation>limite de soutirage</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Injecté</translation>
    </message>
    <message>
        <source>export limit</source>
        <translation>limite d’injection</translation>
    </message>
    <message>
        <source>Of fuel</source>
        <translation>De combustible</translation>
    </message>
    <message>
        <source>More demand</source>
        <translation>De demande en plus</translation>
    </message>
    <message>
        <source>Above the peak</source>
        <translation>Au-delà de la pointe</translation>
    </message>
    <message>
        <source>year&apos;s peak</source>
        <translation>pointe annuelle</translation>
    </message>
    <message>
        <source>In the battery</source>
        <translation>Dans la batterie</translation>
    </message>
    <message>
        <source>In the vehicle</source>
        <translation>Dans le véhicule</translation>
    </message>
    <message>
        <source>away</source>
        <translation>absent</translation>
    </message>
    <message>
        <source>In the buffer tank</source>
        <translation>Dans le ballon tampon</translation>
    </message>
    <message>
        <source>In the hot water tank</source>
        <translation>Dans le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>In the building&apos;s mass</source>
        <translation>Dans la masse du bâtiment</translation>
    </message>
    <message>
        <source>More from the generator</source>
        <translation>En plus du générateur</translation>
    </message>
    <message>
        <source>More from the element</source>
        <translation>En plus de la résistance</translation>
    </message>
    <message>
        <source>%1&#xa0;kW</source>
        <translation>%1 kW</translation>
    </message>
    <message>
        <source>%1&#xa0;kWh</source>
        <translation>%1 kWh</translation>
    </message>
    <message>
        <source>%1&#xa0;°C</source>
        <translation>%1 °C</translation>
    </message>
    <message>
        <source>%1&#xa0;%2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Heater</source>
        <translation>Chauffage</translation>
    </message>
    <message>
        <source>Substation</source>
        <translation>Sous-station</translation>
    </message>
    <message>
        <source>Boiler</source>
        <translation>Chaudière</translation>
    </message>
    <message>
        <source>%1 outside</source>
        <translation>%1 dehors</translation>
    </message>
    <message>
        <source>earns %1</source>
        <translation>rapporte %1</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>coûte %1</translation>
    </message>
    <message>
        <source>%1/kWh</source>
        <translation>%1/kWh</translation>
    </message>
    <message>
        <source>Feed-in</source>
        <translation>Tarif d’achat</translation>
    </message>
    <message>
        <source>%1 curtailed</source>
        <translation>écrêté : %1</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>Absent</translation>
    </message>
    <message>
        <source>COP %1</source>
        <translation>COP %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>%1 charges at %2 while %3.</source>
        <translation>%1 se charge à %2 ; en ce moment, %3.</translation>
    </message>
    <message>
        <source>Its next trip is %1.</source>
        <translation>Son prochain trajet a lieu %1.</translation>
    </message>
    <message>
        <source>It will replace imports that cost %1 %2.</source>
        <translation>Cette énergie remplacera %2 un soutirage coûtant %1.</translation>
    </message>
    <message>
        <source>It will supply the house %2, when a kWh is worth %1.</source>
        <translation>Cette énergie alimentera la maison %2, quand un kWh vaudra %1.</translation>
    </message>
    <message>
        <source>More would gain nothing: the last kWh stored is worth the %1 that it costs.</source>
        <translation>Stocker plus ne rapporterait rien : le dernier kWh stocké vaut ce qu’il coûte, soit %1.</translation>
    </message>
    <message>
        <source>A stored kWh costs %1 and is worth %2, so it charges at its power limit.</source>
        <translation>Un kWh stocké coûte %1 et vaut %2 ; la charge se fait donc à pleine puissance.</translation>
    </message>
    <message>
        <source>A stored kWh costs %1 and is worth %2.</source>
        <translation>Un kWh stocké coûte %1 et vaut %2.</translation>
    </message>
    <message>
        <source>%1 supplies %2 while %3.</source>
        <translation>%1 fournit %2 ; en ce moment, %3.</translation>
    </message>
    <message>
        <source>%1 supplies %2 in place of imports at %3.</source>
        <translation>%1 fournit %2 au lieu d’un soutirage à %3.</translation>
    </message>
    <message>
        <source>A stored kWh saves %1 now and is worth %2 if kept, so it runs at its power limit.</source>
        <translation>Un kWh stocké économise %1 maintenant et vaut %2 s’il est conservé ; la décharge se fait donc à pleine puissance.</translation>
    </message>
    <message>
        <source>That empties it.</source>
        <translation>Cela épuise sa charge.</translation>
    </message>
    <message>
        <source>It keeps the rest, which is worth as much later: %1 a kWh.</source>
        <translation>Le reste est conservé, car il vaudra autant plus tard : %1 le kWh.</translation>
    </message>
    <message>
        <source>Kept for later, a stored kWh would be worth %1.</source>
        <translation>Conservé pour plus tard, un kWh stocké vaudrait %1.</translation>
    </message>
    <message>
        <source>%1 keeps its charge: a stored kWh would save %2 now, and is worth %3 later.</source>
        <translation>%1 garde sa charge : un kWh stocké économiserait %2 maintenant, et vaudra %3 plus tard.</translation>
    </message>
    <message>
        <source>%1 keeps its charge: a stored kWh saves as much later as now, %2.</source>
        <translation>%1 garde sa charge : un kWh stocké économise autant plus tard que maintenant, soit %2.</translation>
    </message>
    <message>
        <source>%1 is full and can take no more.</source>
        <translation>%1 est à pleine charge et ne peut rien stocker de plus.</translation>
    </message>
    <message>
        <source>%1 stays empty: a stored kWh would cost %2 and be worth only %3.</source>
        <translation>%1 reste vide : un kWh stocké coûterait %2 et ne vaudrait que %3.</translation>
    </message>
    <message>
        <source>%1 does not charge: a stored kWh would cost %2 and be worth only %3.</source>
        <translation>%1 ne se charge pas : un kWh stocké coûterait %2 et ne vaudrait que %3.</translation>
    </message>
    <message>
        <source>%1 rests: a stored kWh would cost %2 and be worth no more than that.</source>
        <translation>%1 est au repos : un kWh stocké coûterait %2 et ne vaudrait pas davantage.</translation>
    </message>
    <message>
        <source>%1 rests.</source>
        <translation>%1 est au repos.</translation>
    </message>
    <message>
        <source>Its own charge does not cover the trip.</source>
        <translation>Sa propre charge ne couvre pas le trajet.</translation>
    </message>
    <message>
        <source>A kWh in its battery is worth more: %1.</source>
        <translation>Un kWh dans sa batterie vaut davantage : %1.</translation>
    </message>
    <message>
        <source>The vehicle buys %1 on the way, at %2 a kWh.</source>
        <translation>Le véhicule achète %1 en route, à %2 le kWh.</translation>
    </message>
    <message>
        <source>The vehicle is away, out of the reach of SEMS.</source>
        <translation>Le véhicule est absent, hors de portée du SEMS.</translation>
    </message>
    <message>
        <source>The vehicle</source>
        <translation>Le véhicule</translation>
    </message>
    <message>
        <source>The battery</source>
        <translation>La batterie</translation>
    </message>
    <message>
        <source>Electricity: demand above, supply below</source>
        <translation>Électricité : demande en haut, apports en bas</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Températures</translation>
    </message>
    <message>
        <source>Indoors</source>
        <translation>Intérieur</translation>
    </message>
    <message>
        <source>Building mass</source>
        <translation>Masse du bâtiment</translation>
    </message>
    <message>
        <source>Heat generator</source>
        <translation>Générateur de chaleur</translation>
    </message>
    <message>
        <source>Heat: demand above, supply below</source>
        <translation>Chaleur : demande en haut, apports en bas</translation>
    </message>
    <message>
        <source>Stored heat</source>
        <translation>Chaleur stockée</translation>
    </message>
    <message>
        <source>Electricity by month: demand above, supply below</source>
        <translation>Électricité par mois : demande en haut, apports en bas</translation>
    </message>
    <message>
        <source>Cost by month</source>
        <translation>Coût par mois</translation>
    </message>
    <message>
        <source>Cost since 1 January</source>
        <translation>Coût depuis le 1er janvier</translation>
    </message>
    <message>
        <source>With plain rules, this household earns %1 a year.</source>
        <translation>Avec des règles simples, ce ménage gagne %1 par an.</translation>
    </message>
    <message>
        <source>With plain rules, energy costs %1 a year.</source>
        <translation>Avec des règles simples, l’énergie coûte %1 par an.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) saves less than %2.</source>
        <translation>%1 Le pilotage intelligent (SEMS) économise moins de %2.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) pays less than %2 more to respect the import limit.</source>
        <translation>%1 Le pilotage intelligent (SEMS) respecte la limite de soutirage pour un surcoût inférieur à %2.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) has nothing to gain here.</source>
        <translation>%1 Le pilotage intelligent (SEMS) n’a rien à gagner ici.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) pays %2 more to respect the import limit.</source>
        <translation>%1 Le pilotage intelligent (SEMS) paie %2 de plus pour respecter la limite de soutirage.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) saves %2, or %3 %.</source>
        <translation>%1 Le pilotage intelligent (SEMS) économise %2, soit %3 %.</translation>
    </message>
    <message>
        <source>Household</source>
        <translation>Ménage</translation>
    </message>
    <message>
        <source>Saving (%1)</source>
        <translation>Économie (%1)</translation>
    </message>
    <message>
        <source>%1 MWh of space heating, %2 %3 and %4 t of CO₂ a year</source>
        <translation>%1 MWh de chauffage, %2 %3 et %4 t de CO₂ par an</translation>
    </message>
    <message>
        <source>Simulation by month</source>
        <translation>Simulation par mois</translation>
    </message>
    <message>
        <source>SEMS by month</source>
        <translation>SEMS par mois</translation>
    </message>
    <message>
        <source>Stored before</source>
        <translation>Stock initial</translation>
    </message>
    <message>
        <source>Ambient heat</source>
        <translation>Chaleur ambiante</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Trajets</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Where the year&apos;s energy comes from and goes</source>
        <translation>D’où vient et où va l’énergie de l’année</translation>
    </message>
    <message>
        <source>Losses include what is left in the stores at the end of the year.</source>
        <translation>Les pertes incluent ce qui reste dans les stockages en fin d’année.</translation>
    </message>
    <message>
        <source>PV is shown after curtailment.</source>
        <translation>Le PV est indiqué après écrêtage.</translation>
    </message>
    <message>
        <source>What the vehicle gives back is set against its charging.</source>
        <translation>Ce que le véhicule restitue est déduit de sa recharge.</translation>
    </message>
    <message>
        <source>Petrol is not shown.</source>
        <translation>L’essence n’est pas représentée.</translation>
    </message>
    <message>
        <source>Duration curves</source>
        <translation>Courbes monotones</translation>
    </message>
    <message>
        <source>For how many hours the power is at least this high. Export is negative.</source>
        <translation>Nombre d’heures où la puissance atteint au moins ce niveau. L’injection est négative.</translation>
    </message>
    <message>
        <source>Net grid power</source>
        <translation>Puissance nette du réseau</translation>
    </message>
    <message>
        <source>Heat from the generator</source>
        <translation>Chaleur du générateur</translation>
    </message>
    <message>
        <source>Net grid power by day and hour: import above zero, export below</source>
        <translation>Puissance nette du réseau par jour et heure : soutirage au-dessus de zéro, injection en dessous</translation>
    </message>
    <message>
        <source>Indoor temperature by day and hour</source>
        <translation>Température intérieure par jour et heure</translation>
    </message>
    <message>
        <source>Upkeep (%/a)</source>
        <translation>Entretien (%/a)</translation>
    </message>
    <message>
        <source>Running (%1/MWh)</source>
        <translation>Exploitation (%1/MWh)</translation>
    </message>
    <message>
        <source>The efficiency of a compression machine is its share of the ideal COP, and that of CHP the electric one.</source>
        <translation>Le rendement d’une machine à compression est sa part du COP idéal, et celui d’une cogénération son rendement électrique.</translation>
    </message>
    <message>
        <source>%1, in a house</source>
        <translation>%1, en maison</translation>
    </message>
    <message>
        <source>%1, in a block</source>
        <translation>%1, en immeuble</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>MW</translation>
    </message>
    <message>
        <source>GW</source>
        <translation>GW</translation>
    </message>
    <message>
        <source>MWh</source>
        <translation>MWh</translation>
    </message>
    <message>
        <source>GWh</source>
        <translation>GWh</translation>
    </message>
    <message>
        <source>TWh</source>
        <translation>TWh</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>kt</source>
        <translation>kt</translation>
    </message>
    <message>
        <source>Mt</source>
        <translation>Mt</translation>
    </message>
    <message>
        <source>k%1</source>
        <translation>k%1</translation>
    </message>
    <message>
        <source>M%1</source>
        <translation>M%1</translation>
    </message>
    <message>
        <source>bn %1</source>
        <translation>Md %1</translation>
    </message>
    <message>
        <source>%1: the solver has found no solution, so its figures mean nothing. Look for inputs of extreme size, or take the programme to another solver with --export-mps.</source>
        <translation>%1 : le solveur n’a trouvé aucune solution, ses chiffres n’ont donc aucun sens. Cherchez des données de taille extrême, ou soumettez le programme à un autre solveur avec --export-mps.</translation>
    </message>
    <message>
        <source>%1: the solution holds, but is not proven to be the best.</source>
        <translation>%1 : la solution est valable, mais il n’est pas prouvé qu’elle soit la meilleure.</translation>
    </message>
    <message>
        <source>%1 cannot meet %2, and misses it by %3.</source>
        <translation>%1 : impossible de satisfaire %2, l’écart est de %3.</translation>
    </message>
    <message>
        <source>%1 cannot meet %2. It is %3 MWh short, in %4 hours: %5.</source>
        <translation>%1 : impossible de satisfaire %2. Il manque %3 MWh, sur %4 heures : %5.</translation>
    </message>
    <message>
        <source>The archetypes are those of %1.</source>
        <translation>Les archétypes sont ceux du pays suivant : %1.</translation>
    </message>
    <message>
        <source>Without a year, and taken to be of %1: %2.</source>
        <translation>Sans année, et supposés dater de %1 : %2.</translation>
    </message>
    <message>
        <source>Under %1 m² and taken to be unheated: %2.</source>
        <translation>De moins de %1 m² et supposés non chauffés : %2.</translation>
    </message>
    <message>
        <source>The nearest built-in climate is that of %1, and the country is taken to be %2.</source>
        <translation>Le climat intégré le plus proche est celui de %1, et le pays supposé est : %2.</translation>
    </message>
    <message>
        <source>The prices are in %1 and the study is in %2. Nothing is converted: scale them, or change the study&apos;s currency.</source>
        <translation>Les prix sont en %1 et l’étude en %2. Rien n’est converti : appliquez-leur un facteur, ou changez la devise de l’étude.</translation>
    </message>
    <message>
        <source>They lie far from the study&apos;s other buildings, but get the same weather and country.</source>
        <translation>Ils sont loin des autres bâtiments de l’étude, mais reçoivent la même météo et le même pays.</translation>
    </message>
    <message>
        <source>no building of the study is on the map</source>
        <translation>aucun bâtiment de l’étude n’est sur la carte</translation>
    </message>
    <message>
        <source>How walls and floors store heat.</source>
        <translation>Comment murs et planchers stockent la chaleur.</translation>
    </message>
    <message>
        <source>This is a very light house, and electricity is cheap at night. Open the tab Heat. When does SEMS run the heat pump, and what does the indoor temperature do?</source>
        <translation>Cette maison est très légère, et l’électricité est bon marché la nuit. Ouvrez l’onglet Chaleur. Quand le SEMS fait-il tourner la pompe à chaleur, et comment évolue la température intérieure ?</translation>
    </message>
    <message>
        <source>SEMS warms the rooms before the price rises, and then lets them cool. The rules hold one temperature, whatever the price.</source>
        <translation>Le SEMS chauffe les pièces avant la hausse du prix, puis les laisse refroidir. Les règles maintiennent la même température, quel que soit le prix.</translation>
    </message>
    <message>
        <source>Note what SEMS saves. Then set the building&apos;s thermal mass to 370,000 J/(m² K), as of thick masonry. What happens to the saving?</source>
        <translation>Notez ce que le SEMS économise. Réglez ensuite l’inertie thermique du bâtiment à 370 000 J/(m² K), comme pour une maçonnerie épaisse. Que devient l’économie ?</translation>
    </message>
    <message>
        <source>It grows. A heavy house takes up more heat for each degree, so it can wait longer for the next cheap hours.</source>
        <translation>Elle augmente. Une maison lourde absorbe plus de chaleur par degré et peut donc attendre plus longtemps les prochaines heures bon marché.</translation>
    </message>
    <message>
        <source>Open the tab Figures. Does SEMS need more or less space heat than the rules?</source>
        <translation>Ouvrez l’onglet Chiffres. Le SEMS demande-t-il plus ou moins de chauffage que les règles ?</translation>
    </message>
    <message>
        <source>More. A warmer house loses more, so the store is not free: SEMS buys more energy for less money.</source>
        <translation>Plus. Une maison plus chaude perd davantage, le stockage n’est donc pas gratuit : le SEMS achète plus d’énergie pour moins d’argent.</translation>
    </message>
    <message>
        <source>Why temperatures decide its worth.</source>
        <translation>Pourquoi les températures décident de son intérêt.</translation>
    </message>
    <message>
        <source>This house has radiators that need 55 °C. Find the seasonal COP in the tab Figures. Then set the heating&apos;s supply to 35 °C, as for underfloor heating.</source>
        <translation>Les radiateurs de cette maison demandent 55 °C. Cherchez le COP saisonnier dans l’onglet Chiffres. Réglez ensuite le départ du chauffage à 35 °C, comme pour un plancher chauffant.</translation>
    </message>
    <message>
        <source>The COP rises and the bill falls, though the house needs the same heat. A heat pump&apos;s work grows with the lift from outdoors to the supply.</source>
        <translation>Le COP monte et la facture baisse, bien que la maison demande autant de chaleur. Le travail d’une pompe à chaleur croît avec l’écart entre l’extérieur et le départ.</translation>
    </message>
    <message>
        <source>On the page Site, change the climate to Helsinki. Why does the heat pump&apos;s electricity rise by more than the heat?</source>
        <translation>Sur la page Site, choisissez le climat d’Helsinki. Pourquoi l’électricité de la pompe à chaleur augmente-t-elle plus que la chaleur ?</translation>
    </message>
    <message>
        <source>Most heat is needed when the air is coldest, which is when the COP is lowest.</source>
        <translation>Le besoin de chaleur est le plus fort quand l’air est le plus froid, donc quand le COP est le plus bas.</translation>
    </message>
    <message>
        <source>Lower the heat pump&apos;s capacity to 5 kW. In the tab Heat, when does the heating element step in?</source>
        <translation>Abaissez la puissance de la pompe à chaleur à 5 kW. Dans l’onglet Chaleur, quand la résistance intervient-elle ?</translation>
    </message>
    <message>
        <source>In the coldest hours. It gives a small share of the heat, but each kilowatt-hour of it takes a whole one of electricity.</source>
        <translation>Aux heures les plus froides. Elle fournit une faible part de la chaleur, mais chacun de ses kilowattheures en consomme un entier d’électricité.</translation>
    </message>
    <message>
        <source>PV and battery</source>
        <translation>PV et batterie</translation>
    </message>
    <message>
        <source>How much of the sun a house can use.</source>
        <translation>Quelle part du soleil une maison peut utiliser.</translation>
    </message>
    <message>
        <source>Nobody is at home by day. Find self-consumption and self-sufficiency in the tab Figures. Then double the PV to 8 kWp. Which rises, and which falls?</source>
        <translation>Personne n’est à la maison en journée. Cherchez l’autoconsommation et l’autosuffisance dans l’onglet Chiffres. Doublez ensuite le PV à 8 kWp. Laquelle monte, laquelle baisse ?</translation>
    </message>
    <message>
        <source>Self-sufficiency rises a little, and self-consumption falls: the extra power comes in hours that already had a surplus.</source>
        <translation>L’autosuffisance monte un peu et l’autoconsommation baisse : le supplément arrive à des heures déjà excédentaires.</translation>
    </message>
    <message>
        <source>Add a battery of 5 kWh, and then make it 10 kWh. What does each step save?</source>
        <translation>Ajoutez une batterie de 5 kWh, puis portez-la à 10 kWh. Qu’économise chaque étape ?</translation>
    </message>
    <message>
        <source>The second 5 kWh save much less than the first. A night&apos;s demand is limited, and winter has little surplus to store.</source>
        <translation>Les 5 kWh suivants économisent bien moins que les premiers. La demande d’une nuit est limitée, et l’hiver offre peu de surplus à stocker.</translation>
    </message>
    <message>
        <source>In the tab Electricity, compare a week in June with one in December. Could a battery carry the house through the winter?</source>
        <translation>Dans l’onglet Électricité, comparez une semaine de juin à une semaine de décembre. Une batterie pourrait-elle alimenter la maison tout l’hiver ?</translation>
    </message>
    <message>
        <source>No. In December it seldom fills. A battery moves energy from noon to night, not from summer to winter.</source>
        <translation>Non. En décembre, elle se remplit rarement. Une batterie déplace l’énergie de midi à la nuit, pas de l’été à l’hiver.</translation>
    </message>
    <message>
        <source>What a controller can earn by waiting.</source>
        <translation>Ce qu’un régulateur peut gagner en attendant.</translation>
    </message>
    <message>
        <source>This house has a battery but no PV. In the tab Electricity, what does the battery do under the rules, and what under SEMS?</source>
        <translation>Cette maison a une batterie, mais pas de PV. Dans l’onglet Électricité, que fait la batterie avec les règles, et que fait-elle avec le SEMS ?</translation>
    </message>
    <message>
        <source>The rules charge only from PV, so it stays empty. SEMS fills it at night and empties it in the dear hours.</source>
        <translation>Les règles ne la chargent qu’avec le PV, elle reste donc vide. Le SEMS la remplit la nuit et la vide aux heures chères.</translation>
    </message>
    <message>
        <source>Compare the highest import with and without SEMS. What would happen if a whole street did this?</source>
        <translation>Comparez le soutirage maximal avec et sans SEMS. Que se passerait-il si toute une rue faisait de même ?</translation>
    </message>
    <message>
        <source>SEMS makes a new peak in the cheap hours. Houses that follow one price all draw at once, which the local grid must carry.</source>
        <translation>Le SEMS crée une nouvelle pointe aux heures bon marché. Les maisons qui suivent un même prix soutirent toutes à la fois, ce que le réseau local doit supporter.</translation>
    </message>
    <message>
        <source>On the page Site, make the electricity price a flat 0.30. What is left of the saving?</source>
        <translation>Sur la page Site, fixez le prix de l’électricité à 0,30 en permanence. Que reste-t-il de l’économie ?</translation>
    </message>
    <message>
        <source>Nothing. The battery loses energy on each round, so it needs a spread in the price that is larger than its loss.</source>
        <translation>Rien. La batterie perd de l’énergie à chaque cycle, il lui faut donc un écart de prix supérieur à sa perte.</translation>
    </message>
    <message>
        <source>Who gains when a street shares.</source>
        <translation>Qui gagne quand une rue partage.</translation>
    </message>
    <message>
        <source>Open the tab Members. Who gives energy, and who takes it? Does everyone gain?</source>
        <translation>Ouvrez l’onglet Membres. Qui donne de l’énergie, et qui en reçoit ? Tout le monde y gagne-t-il ?</translation>
    </message>
    <message>
        <source>Members with PV give at noon, and those who need power by day take most. The gain comes from the gap between the import price and the feed-in tariff.</source>
        <translation>Les membres équipés de PV donnent à midi, et ceux qui consomment en journée reçoivent le plus. Le gain vient de l’écart entre le prix du soutirage et le tarif d’achat.</translation>
    </message>
    <message>
        <source>Click a house with PV on the map, so that it leaves. Then let it join again, and remove the corner shop. Whom does the community miss?</source>
        <translation>Cliquez sur une maison avec PV sur la carte pour la faire sortir. Faites-la ensuite revenir, et retirez l’épicerie du coin. Qui manque à la communauté ?</translation>
    </message>
    <message>
        <source>Both. Energy is shared only where a surplus and a demand meet in the same hour, so unlike members are worth the most to each other.</source>
        <translation>Les deux. L’énergie n’est partagée que si un surplus et une demande se rencontrent à la même heure : les membres dissemblables s’apportent donc le plus.</translation>
    </message>
    <message>
        <source>Open the tab Rules. Does the rule change how much there is to gain, or who gets it?</source>
        <translation>Ouvrez l’onglet Règles. La règle change-t-elle le montant du gain, ou ses bénéficiaires ?</translation>
    </message>
    <message>
        <source>Mostly who gets it. Fixed shares also leave energy unused, when a member cannot use its part in that hour.</source>
        <translation>Surtout ses bénéficiaires. Des parts fixes laissent aussi de l’énergie inutilisée, quand un membre ne peut pas consommer la sienne dans l’heure.</translation>
    </message>
    <message>
        <source>When a heat network pays.</source>
        <translation>Quand un réseau de chaleur est rentable.</translation>
    </message>
    <message>
        <source>It adds pipes and their loss. It saves by large plant, which is cheaper for each kilowatt and can use excess heat and wholesale energy.</source>
        <translation>Il ajoute des conduites et leurs pertes. Il économise grâce à de grandes installations, moins chères au kilowatt, qui peuvent utiliser la chaleur fatale et l’énergie au prix de gros.</translation>
    </message>
    <message>
        <source>Under Pipes, set the subsidy to 0. Then lower the plot ratios of the mix. What happens to the network&apos;s lead?</source>
        <translation>Sous Conduites, mettez la subvention à 0. Abaissez ensuite les COS du mix. Que devient l’avance du réseau ?</translation>
    </message>
    <message>
        <source>It shrinks each time. Pipes are paid by the metre, so a network needs much heat along each metre.</source>
        <translation>Elle diminue à chaque fois. Les conduites se paient au mètre, un réseau doit donc livrer beaucoup de chaleur par mètre.</translation>
    </message>
    <message>
        <source>Change the objective from cost to CO₂. What is built now, and what does it cost?</source>
        <translation>Faites passer l’objectif du coût au CO₂. Que construit-on alors, et à quel coût ?</translation>
    </message>
    <message>
        <source>Cleaner and larger plant, with more storage, at a higher price for each MWh. The last tonnes are the dearest to avoid.</source>
        <translation>Des installations plus propres et plus grandes, avec plus de stockage, à un prix plus élevé par MWh. Les dernières tonnes sont les plus chères à éviter.</translation>
    </message>
    <message>
        <source>A year&apos;s electricity, fuel, driving and wear, less the feed-in. No investment.</source>
        <translation>Électricité, combustible, trajets et usure d’une année, moins la vente de l’injection. Hors investissement.</translation>
    </message>
    <message>
        <source>Electricity bought at home.</source>
        <translation>Électricité achetée à domicile.</translation>
    </message>
    <message>
        <source>The largest import of any step.</source>
        <translation>Le plus fort soutirage sur un pas de temps.</translation>
    </message>
    <message>
        <source>Self-sufficiency</source>
        <translation>Autosuffisance</translation>
    </message>
    <message>
        <source>The share of the house&apos;s electricity that comes from its own PV.</source>
        <translation>La part de l’électricité de la maison qui provient de son propre PV.</translation>
    </message>
    <message>
        <source>Self-consumption</source>
        <translation>Autoconsommation</translation>
    </message>
    <message>
        <source>The share of the PV yield that is used in the house.</source>
        <translation>La part de la production PV utilisée dans la maison.</translation>
    </message>
    <message>
        <source>PV curtailed</source>
        <translation>PV écrêté</translation>
    </message>
    <message>
        <source>Heat given to the rooms.</source>
        <translation>Chaleur fournie aux pièces.</translation>
    </message>
    <message>
        <source>Space heating per floor area.</source>
        <translation>Chauffage rapporté à la surface de plancher.</translation>
    </message>
    <message>
        <source>Electricity for the generator</source>
        <translation>Électricité du générateur</translation>
    </message>
    <message>
        <source>Electricity for the element</source>
        <translation>Électricité de la résistance</translation>
    </message>
    <message>
        <source>Electricity for cooling</source>
        <translation>Électricité du refroidissement</translation>
    </message>
    <message>
        <source>Seasonal COP</source>
        <translation>COP saisonnier</translation>
    </message>
    <message>
        <source>Tank losses</source>
        <translation>Pertes des ballons</translation>
    </message>
    <message>
        <source>Battery discharge</source>
        <translation>Décharge de la batterie</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>Cycles de la batterie</translation>
    </message>
    <message>
        <source>Vehicle charged at home</source>
        <translation>Véhicule rechargé à domicile</translation>
    </message>
    <message>
        <source>Vehicle charged on the way</source>
        <translation>Véhicule rechargé en route</translation>
    </message>
    <message>
        <source>Vehicle to house</source>
        <translation>Véhicule vers maison</translation>
    </message>
    <message>
        <source>Too cold</source>
        <translation>Trop froid</translation>
    </message>
    <message>
        <source>Too warm</source>
        <translation>Trop chaud</translation>
    </message>
    <message>
        <source>Hot water not supplied</source>
        <translation>Eau chaude non fournie</translation>
    </message>
    <message>
        <source>Over the import limit</source>
        <translation>Hors limite de soutirage</translation>
    </message>
    <message>
        <source>The cheapest way to %1 retrofits %2 % of the homes and gives %3 % a heat pump. The town&apos;s CO₂ goes from %4 to %5 a year.</source>
        <translation>La voie la moins chère jusqu’en %1 rénove %2 % des logements et en équipe %3 % d’une pompe à chaleur. Le CO₂ de la ville passe de %4 à %5 par an.</translation>
    </message>
    <message>
        <source>By %1, your scenario retrofits %2 % of the homes and gives %3 % a heat pump. The town&apos;s CO₂ goes from %4 to %5 a year.</source>
        <translation>D’ici %1, votre scénario rénove %2 % des logements et en équipe %3 % d’une pompe à chaleur. Le CO₂ de la ville passe de %4 à %5 par an.</translation>
    </message>
    <message>
        <source>Discounted cost</source>
        <translation>Coût actualisé</translation>
    </message>
    <message>
        <source>Of all sectors&apos; energy, the town&apos;s plant and the homes&apos; changes, discounted to the first year.</source>
        <translation>Pour l’énergie de tous les secteurs, les installations de la ville et les travaux des logements, actualisé à la première année.</translation>
    </message>
    <message>
        <source>Of all sectors, with that of the electricity bought.</source>
        <translation>De tous les secteurs, y compris celui de l’électricité achetée.</translation>
    </message>
    <message>
        <source>Energy for heat</source>
        <translation>Énergie pour la chaleur</translation>
    </message>
    <message>
        <source>The change in their final energy for heating and hot water, ambient heat included.</source>
        <translation>L’évolution de leur énergie finale de chauffage et d’eau chaude, chaleur ambiante comprise.</translation>
    </message>
    <message>
        <source>Saved heat</source>
        <translation>Chaleur économisée</translation>
    </message>
    <message>
        <source>The retrofits&apos; annuities over the heat that they save.</source>
        <translation>Les annuités des rénovations rapportées à la chaleur qu’elles économisent.</translation>
    </message>
    <message>
        <source>by retrofits</source>
        <translation>par les rénovations</translation>
    </message>
    <message>
        <source>Buildings today</source>
        <translation>Bâtiments actuels</translation>
    </message>
    <message>
        <source>Residential buildings. The inhabitants follow from their floor area.</source>
        <translation>Bâtiments résidentiels. Le nombre d’habitants découle de leur surface de plancher.</translation>
    </message>
    <message>
        <source>%1 inhabitants</source>
        <translation>%1 habitants</translation>
    </message>
    <message>
        <source>%1 has %2 % in place of %3 %</source>
        <translation>%1 atteint %2 % au lieu de %3 %</translation>
    </message>
    <message>
        <source>The target for heating cannot be reached by %1: %2, and %3. Too few systems are renewed, too few homes suit a heat pump, or a ban is in the way.</source>
        <translation>L’objectif de chauffage ne peut pas être atteint d’ici %1 : %2, et %3. Trop peu de systèmes sont renouvelés, trop peu de logements se prêtent à une pompe à chaleur, ou une interdiction y fait obstacle.</translation>
    </message>
    <message>
        <source>The supply</source>
        <translation>L’approvisionnement</translation>
    </message>
    <message>
        <source>The choice of plant</source>
        <translation>Le choix des installations</translation>
    </message>
    <message>
        <source>From %1, too few homes are old enough and unprotected to keep up the retrofit rate.</source>
        <translation>À partir de %1, trop peu de logements sont assez anciens et non protégés pour tenir le taux de rénovation.</translation>
    </message>
    <message>
        <source>Only %1 % of the homes are insulated well enough for heat recovery, so its target is missed.</source>
        <translation>Seuls %1 % des logements sont assez isolés pour la récupération de chaleur, son objectif n’est donc pas atteint.</translation>
    </message>
    <message>
        <source>The existing plant &quot;%1&quot; is left out, since that technology is not available. To forbid only new ones, set its largest size to 0.</source>
        <translation>L’installation existante « %1 » est ignorée, car cette technologie n’est pas disponible. Pour n’interdire que les nouvelles, mettez sa taille maximale à 0.</translation>
    </message>
    <message>
        <source>Coal boilers count as oil boilers.</source>
        <translation>Les chaudières à charbon comptent comme des chaudières au fioul.</translation>
    </message>
    <message>
        <source>The pathway follows Kleinebrahm et al. (2023). Each home is followed year by year. What is not known of it is drawn at random, and so are its retrofit and its next heating: the older it is and the more a retrofit saves, the sooner. The draws are steered towards national targets. Heat demand comes from the zone model of ISO 13790.</source>
        <translation>La trajectoire s’appuie sur Kleinebrahm et al. (2023). Chaque logement est suivi année par année. Ce qu’on en ignore est tiré au sort, tout comme sa rénovation et son prochain chauffage : plus il est ancien et plus une rénovation économise, plus elle arrive tôt. Les tirages sont orientés vers les objectifs nationaux. Le besoin de chaleur provient du modèle de zone de l’ISO 13790.</translation>
    </message>
    <message>
        <source>The town&apos;s supply is a linear programme for the least discounted cost of all periods, with perfect foresight, and the homes&apos; scenario is chosen with it. The plant is chosen on typical days, and then run through all hours. Networks are not modelled, and sizes are continuous. The demand of industry, trade and transport, the mix of heating today and the hourly prices are assumptions unless they are entered.</source>
        <translation>L’approvisionnement de la ville est un programme linéaire qui minimise le coût actualisé de toutes les périodes, en prévision parfaite, et le scénario des logements est choisi avec lui. Les installations sont choisies sur des jours types, puis exploitées sur toutes les heures. Les réseaux ne sont pas modélisés et les tailles sont continues. La demande de l’industrie, du tertiaire et des transports, le mix de chauffage actuel et les prix horaires sont des hypothèses, sauf s’ils sont saisis.</translation>
    </message>
    <message>
        <source>has more than the %1 buildings that can be followed</source>
        <translation>dépasse les %1 bâtiments qui peuvent être suivis</translation>
    </message>
    <message>
        <source>has no homes: it needs residential buildings on the map, or districts with counts</source>
        <translation>n’a aucun logement : il faut des bâtiments résidentiels sur la carte, ou des quartiers avec leurs effectifs</translation>
    </message>
    <message>
        <source>District %1</source>
        <translation>Quartier %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Retenu</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Le vôtre</translation>
    </message>
    <message>
        <source>CN-electricity</source>
        <translation>NC-électricité</translation>
    </message>
    <message>
        <source>CN-gas</source>
        <translation>NC-gaz</translation>
    </message>
    <message>
        <source>Cheapest for the homes</source>
        <translation>Le moins cher pour les logements</translation>
    </message>
    <message>
        <source>Least CO₂</source>
        <translation>CO₂ minimal</translation>
    </message>
    <message>
        <source>Heat pumps %1 %</source>
        <translation>Pompes à chaleur %1 %</translation>
    </message>
    <message>
        <source>% of the buildings</source>
        <translation>% des bâtiments</translation>
    </message>
    <message>
        <source>The homes in figures</source>
        <translation>Les logements en chiffres</translation>
    </message>
    <message>
        <source>Space heat (kWh/m²)</source>
        <translation>Chauffage (kWh/m²)</translation>
    </message>
    <message>
        <source>Final energy for heat</source>
        <translation>Énergie finale pour la chaleur</translation>
    </message>
    <message>
        <source>Newly retrofitted (%)</source>
        <translation>Nouvellement rénovés (%)</translation>
    </message>
    <message>
        <source>With heat recovery (%)</source>
        <translation>Avec récupération de chaleur (%)</translation>
    </message>
    <message>
        <source>With air conditioning (%)</source>
        <translation>Avec climatisation (%)</translation>
    </message>
    <message>
        <source>With a heat pump (%)</source>
        <translation>Avec pompe à chaleur (%)</translation>
    </message>
    <message>
        <source>How the homes are heated</source>
        <translation>Comment les logements sont chauffés</translation>
    </message>
    <message>
        <source>Their energy for heating and hot water</source>
        <translation>Leur énergie de chauffage et d’eau chaude</translation>
    </message>
    <message>
        <source>The scenario: %1 in the nation.</source>
        <translation>Le scénario : %1 à l’échelle nationale.</translation>
    </message>
    <message>
        <source>A few of the scenarios</source>
        <translation>Quelques-uns des scénarios</translation>
    </message>
    <message>
        <source>± %</source>
        <translation>± %</translation>
    </message>
    <message>
        <source>Heat saved by the end (%)</source>
        <translation>Chaleur économisée à terme (%)</translation>
    </message>
    <message>
        <source>Saved heat (%1/kWh)</source>
        <translation>Chaleur économisée (%1/kWh)</translation>
    </message>
    <message>
        <source>The spread is half the range of %1 runs with different seeds. CN-electricity and CN-gas are two national scenarios for climate neutrality.</source>
        <translation>La dispersion est la moitié de l’étendue de %1 calculs aux graines différentes. NC-électricité et NC-gaz sont deux scénarios nationaux de neutralité climatique.</translation>
    </message>
    <message>
        <source>The homes&apos; cost against their CO₂</source>
        <translation>Le coût des logements en fonction de leur CO₂</translation>
    </message>
    <message>
        <source>CO₂ of all years</source>
        <translation>CO₂ de toutes les années</translation>
    </message>
    <message>
        <source>What the saved heat costs</source>
        <translation>Ce que coûte la chaleur économisée</translation>
    </message>
    <message>
        <source>Heat saved by retrofits in all years</source>
        <translation>Chaleur économisée par les rénovations, toutes années</translation>
    </message>
    <message>
        <source>Each dot is one of 192 ways in which the homes could change, with all energy bought from outside. The choice among them also counts the town&apos;s own supply.</source>
        <translation>Chaque point est l’une des 192 évolutions possibles des logements, toute l’énergie étant achetée à l’extérieur. Le choix entre elles tient aussi compte de l’approvisionnement propre de la ville.</translation>
    </message>
    <message>
        <source>The whole town</source>
        <translation>Toute la ville</translation>
    </message>
    <message>
        <source>The homes&apos; electricity on the highest day, over that of the mean day</source>
        <translation>L’électricité des logements le jour de pointe, rapportée à celle du jour moyen</translation>
    </message>
    <message>
        <source>Heat pumps draw most on the coldest days. Where this ratio grows, the local grid may need strengthening; district heat holds it down.</source>
        <translation>Les pompes à chaleur soutirent le plus les jours les plus froids. Là où ce rapport augmente, le réseau local peut devoir être renforcé ; le chauffage urbain le limite.</translation>
    </message>
    <message>
        <source>Plant in service</source>
        <translation>Installations en service</translation>
    </message>
    <message>
        <source>The size of CHP and electrolysers is their electric power.</source>
        <translation>La taille des cogénérations et des électrolyseurs est leur puissance électrique.</translation>
    </message>
    <message>
        <source>The prices and CO₂ that are assumed</source>
        <translation>Les prix et le CO₂ supposés</translation>
    </message>
    <message>
        <source>Energy bought, less sold</source>
        <translation>Énergie achetée, moins les ventes</translation>
    </message>
    <message>
        <source>The town&apos;s plant</source>
        <translation>Installations de la ville</translation>
    </message>
    <message>
        <source>Homes: heating and networks</source>
        <translation>Logements : chauffage et réseaux</translation>
    </message>
    <message>
        <source>Homes: retrofits</source>
        <translation>Logements : rénovations</translation>
    </message>
    <message>
        <source>The pathway</source>
        <translation>La trajectoire</translation>
    </message>
    <message>
        <source>Homes with a heat pump (%)</source>
        <translation>Logements à pompe à chaleur (%)</translation>
    </message>
    <message>
        <source>Homes on district heat (%)</source>
        <translation>Logements au chauffage urbain (%)</translation>
    </message>
    <message>
        <source>Homes newly retrofitted (%)</source>
        <translation>Logements nouvellement rénovés (%)</translation>
    </message>
    <message>
        <source>CO₂ and cost are of one year, and of all sectors. Investments count by their annuities.</source>
        <translation>Le CO₂ et le coût portent sur une année et sur tous les secteurs. Les investissements comptent par leurs annuités.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>The town&apos;s CO₂, a year</source>
        <translation>Le CO₂ de la ville, par an</translation>
    </message>
    <message>
        <source>What it costs, a year</source>
        <translation>Ce que cela coûte, par an</translation>
    </message>
    <message>
        <source>The energy that homes, industry, trade and transport use</source>
        <translation>L’énergie utilisée par les logements, l’industrie, le tertiaire et les transports</translation>
    </message>
    <message>
        <source>This is the town as a whole, without taxes and subsidies. Much of the fall in CO₂ comes from outside, as the electricity and fuels that it buys are assumed to become clean: see the prices below. It is negative where CO₂ is captured from wood, waste or the air.</source>
        <translation>Il s’agit de la ville entière, hors taxes et subventions. Une bonne part de la baisse du CO₂ vient de l’extérieur, car l’électricité et les combustibles achetés sont supposés devenir propres : voir les prix ci-dessous. Il est négatif lorsque du CO₂ est capté à partir du bois, des déchets ou de l’air.</translation>
    </message>
    <message>
        <source>Energy from outside the town</source>
        <translation>Énergie venant de l’extérieur de la ville</translation>
    </message>
    <message>
        <source>Electricity: made and bought above, used by plant, sold and curtailed below</source>
        <translation>Électricité : produite et achetée en haut ; utilisée par les installations, vendue et écrêtée en bas</translation>
    </message>
    <message>
        <source>District heat through the year %1</source>
        <translation>Chauffage urbain au fil de l’année %1</translation>
    </message>
    <message>
        <source>The technologies that are built, as bought in %1</source>
        <translation>Les technologies construites, telles qu’achetées en %1</translation>
    </message>
    <message>
        <source>What single measures change</source>
        <translation>Ce que change chaque mesure</translation>
    </message>
    <message>
        <source>%1 for each tonne less</source>
        <translation>%1 par tonne évitée</translation>
    </message>
    <message>
        <source>Each is tried alone, on the typical days. The last column is for measures that save CO₂ at a cost.</source>
        <translation>Chacune est testée seule, sur les jours types. La dernière colonne concerne les mesures qui évitent du CO₂ moyennant un coût.</translation>
    </message>
    <message>
        <source>%1 (cannot be met)</source>
        <translation>%1 (irréalisable)</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>More or less than on the chosen pathway, in all years together</source>
        <translation>En plus ou en moins par rapport à la trajectoire retenue, toutes années cumulées</translation>
    </message>
    <message>
        <source>The supply on typical days and in all hours</source>
        <translation>L’approvisionnement sur les jours types et sur toutes les heures</translation>
    </message>
    <message>
        <source>Cost, typical days</source>
        <translation>Coût, jours types</translation>
    </message>
    <message>
        <source>Cost, all hours</source>
        <translation>Coût, toutes heures</translation>
    </message>
    <message>
        <source>Difference (%)</source>
        <translation>Écart (%)</translation>
    </message>
    <message>
        <source>CO₂, typical days</source>
        <translation>CO₂, jours types</translation>
    </message>
    <message>
        <source>CO₂, all hours</source>
        <translation>CO₂, toutes heures</translation>
    </message>
    <message>
        <source>The plant is chosen on %1 days, and then run through all hours. The results are those of all hours. These costs leave out the homes&apos; own.</source>
        <translation>Les installations sont choisies sur %1 jours, puis exploitées sur toutes les heures. Les résultats sont ceux de toutes les heures. Ces coûts excluent ceux des logements eux-mêmes.</translation>
    </message>
    <message>
        <source>Space heat by representatives, against each building simulated</source>
        <translation>Chauffage selon les bâtiments représentatifs, face à la simulation de chaque bâtiment</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Échantillon</translation>
    </message>
    <message>
        <source>Sum (%)</source>
        <translation>Somme (%)</translation>
    </message>
    <message>
        <source>Peak (%)</source>
        <translation>Pointe (%)</translation>
    </message>
    <message>
        <source>Hours, RMS (%)</source>
        <translation>Heures, RMS (%)</translation>
    </message>
    <message>
        <source>Buildings, RMS (%)</source>
        <translation>Bâtiments, RMS (%)</translation>
    </message>
    <message>
        <source>%1 representatives rank the scenarios. The hours of the chosen one are simulated for every building.</source>
        <translation>%1 bâtiments représentatifs servent à classer les scénarios. Les heures du scénario retenu sont simulées pour chaque bâtiment.</translation>
    </message>
    <message>
        <source>%1 representatives stand for all buildings.</source>
        <translation>%1 bâtiments représentent l’ensemble du parc.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Précision</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Appliances and hot water take %1 kWh a year. A plain number is per hour, not per year.</source>
        <translation>Les appareils et l’eau chaude consomment %1 kWh par an. Un simple nombre s’entend par heure, pas par an.</translation>
    </message>
    <message>
        <source>Electricity costs %1 € a kWh on average. Is that a price in cents, or per MWh?</source>
        <translation>L’électricité coûte en moyenne %1 € le kWh. S’agit-il d’un prix en centimes, ou par MWh ?</translation>
    </message>
    <message>
        <source>%1.%2 has no effect with this type.</source>
        <translation>%1.%2 est sans effet avec ce type.</translation>
    </message>
    <message>
        <source>The simulation breaks the import limit of %1 kW for %2 h, by %3 kWh in all.</source>
        <translation>La simulation dépasse la limite de soutirage de %1 kW pendant %2 h, de %3 kWh au total.</translation>
    </message>
    <message>
        <source>%1 SEMS keeps it, which may cost more.</source>
        <translation>%1 Le SEMS la respecte, ce qui peut coûter plus cher.</translation>
    </message>
    <message>
        <source>%1 SEMS cannot get that below %2 kWh.</source>
        <translation>%1 Le SEMS ne peut pas ramener ce dépassement sous %2 kWh.</translation>
    </message>
    <message>
        <source>The default prices of technologies are in euros, and count here as %1. Enter what one euro is, under the prices (costs.per_euro).</source>
        <translation>Les prix par défaut des technologies sont en euros, et comptent ici comme des %1. Saisissez la valeur d’un euro dans les prix (costs.per_euro).</translation>
    </message>
    <message>
        <source>The electricity price is the default, in euros, though the currency is %1.</source>
        <translation>Le prix de l’électricité est celui par défaut, en euros, alors que la devise est %1.</translation>
    </message>
    <message>
        <source>The weather is that of a place %1 km from the buildings.</source>
        <translation>La météo est celle d’un lieu situé à %1 km des bâtiments.</translation>
    </message>
    <message>
        <source>The study has no households.</source>
        <translation>L’étude ne contient aucun ménage.</translation>
    </message>
    <message>
        <source>The heating is too small: the rooms stay below the set point for %1 h.</source>
        <translation>Le chauffage est sous-dimensionné : les pièces restent sous la consigne pendant %1 h.</translation>
    </message>
    <message>
        <source>There is no heating: the rooms stay below the set point for %1 h.</source>
        <translation>Il n’y a pas de chauffage : les pièces restent sous la consigne pendant %1 h.</translation>
    </message>
    <message>
        <source>The rooms are too warm for over 1,000 h. The model opens no windows, so it overstates this.</source>
        <translation>Les pièces sont trop chaudes pendant plus de 1 000 h. Le modèle n’ouvre pas les fenêtres et surestime donc cette durée.</translation>
    </message>
    <message>
        <source>The fuel price is the default, in euros, though the currency is %1.</source>
        <translation>Le prix du combustible est celui par défaut, en euros, alors que la devise est %1.</translation>
    </message>
    <message>
        <source>%1 kWh of hot water cannot be supplied.</source>
        <translation>%1 kWh d’eau chaude ne peuvent pas être fournis.</translation>
    </message>
    <message>
        <source>The temperature is your own, but some of the sun comes from the built-in climate of %1.</source>
        <translation>La température est la vôtre, mais une partie de l’ensoleillement provient du climat intégré de %1.</translation>
    </message>
    <message>
        <source>Neither solver found a schedule, so SEMS shows the simulation&apos;s.</source>
        <translation>Aucun des deux solveurs n’a trouvé de planning, le SEMS affiche donc celui de la simulation.</translation>
    </message>
    <message>
        <source>The SEMS schedule is possible, but not proven optimal. No schedule is more than %1 %2 cheaper.</source>
        <translation>Le planning du SEMS est réalisable, mais son optimalité n’est pas prouvée. Aucun planning ne permet d’économiser plus de %1 %2 supplémentaires.</translation>
    </message>
    <message>
        <source>The demand cannot always be met, so the costs cannot be compared. Give the zones more land, or let them buy methane or electricity.</source>
        <translation>La demande ne peut pas toujours être couverte, les coûts ne sont donc pas comparables. Donnez plus de terrain aux zones, ou laissez-les acheter du méthane ou de l’électricité.</translation>
    </message>
    <message>
        <source>Built anew, the cheapest homes would need %4 % of today&apos;s space heat. Homes like today&apos;s cost the system %2 % more, and homes like those after 2010 %3 % more.</source>
        <translation>Construits à neuf, les logements les plus économiques demanderaient %4 % du chauffage actuel. Des logements comme ceux d’aujourd’hui coûtent au système %2 % de plus, et comme ceux d’après 2010, %3 % de plus.</translation>
    </message>
    <message>
        <source>It pays to cut the homes&apos; space heat by %1 %. Without renovation the system costs %2 % more, and with full renovation %3 % more.</source>
        <translation>Il est rentable de réduire le chauffage des logements de %1 %. Sans rénovation, le système coûte %2 % de plus, et avec une rénovation complète, %3 % de plus.</translation>
    </message>
    <message>
        <source>Renovation hardly pays here. Full renovation makes the system %3 % dearer.</source>
        <translation>La rénovation n’est guère rentable ici. Une rénovation complète renchérit le système de %3 %.</translation>
    </message>
    <message>
        <source>System cost</source>
        <translation>Coût du système</translation>
    </message>
    <message>
        <source>Of all zones&apos; heat, electricity, hydrogen and envelopes, in a typical year.</source>
        <translation>Pour la chaleur, l’électricité, l’hydrogène et les enveloppes de toutes les zones, en année type.</translation>
    </message>
    <message>
        <source>a year, at the optimum</source>
        <translation>par an, à l’optimum</translation>
    </message>
    <message>
        <source>Of the homes, with optimal renovation.</source>
        <translation>Des logements, avec une rénovation optimale.</translation>
    </message>
    <message>
        <source>against today</source>
        <translation>par rapport à aujourd’hui</translation>
    </message>
    <message>
        <source>No renovation</source>
        <translation>Sans rénovation</translation>
    </message>
    <message>
        <source>With the homes as they are today.</source>
        <translation>Avec les logements dans leur état actuel.</translation>
    </message>
    <message>
        <source>dearer</source>
        <translation>plus cher</translation>
    </message>
    <message>
        <source>Full renovation</source>
        <translation>Rénovation complète</translation>
    </message>
    <message>
        <source>With all homes like those built after 2010.</source>
        <translation>Avec tous les logements au niveau de ceux construits après 2010.</translation>
    </message>
    <message>
        <source>Ventilation with heat recovery, at the optimum.</source>
        <translation>Ventilation avec récupération de chaleur, à l’optimum.</translation>
    </message>
    <message>
        <source>of the homes</source>
        <translation>des logements</translation>
    </message>
    <message>
        <source>%1 is calculated to need %2 kWh/m² of space heat, as if no home had ever been improved. That overstates what renovation saves: enter its space heat today.</source>
        <translation>%1 : le besoin de chauffage calculé est de %2 kWh/m², comme si aucun logement n’avait jamais été amélioré. Cela surestime les économies de la rénovation : saisissez son besoin de chauffage actuel.</translation>
    </message>
    <message>
        <source>With fewer than three weather years, one year stands for two or three of the kinds.</source>
        <translation>Avec moins de trois années météo, une même année représente deux ou trois catégories.</translation>
    </message>
    <message>
        <source>The region follows a thesis of TU Delft on building renovation in Euro-Calliope. One linear programme chooses the shares of eight classes of envelope and of heat recovery, and all plant, stores and lines, for the least cost of a year. The shares are the same in every hour. Walls store heat for the homes&apos; rooms. No fossil fuel is on offer unless methane is priced as such.</source>
        <translation>La région s’appuie sur un mémoire de la TU Delft consacré à la rénovation des bâtiments dans Euro-Calliope. Un seul programme linéaire choisit les parts de huit classes d’enveloppe et de la récupération de chaleur, ainsi que l’ensemble des installations, stockages et lignes, pour minimiser le coût d’une année. Les parts sont les mêmes à toute heure. Les murs stockent de la chaleur pour les pièces des logements. Aucun combustible fossile n’est proposé, sauf si le méthane est tarifé comme tel.</translation>
    </message>
    <message>
        <source>The system is built anew, with perfect foresight of its year; only nuclear, hydro and existing lines are given. Heat demand follows the degree hours. Within a zone, any plant may serve any building. Generated weather years, the inflow of hydro and the demand of other sectors are assumptions unless they are entered.</source>
        <translation>Le système est construit à neuf, en prévision parfaite de son année ; seuls le nucléaire, l’hydraulique et les lignes existantes sont donnés. Le besoin de chaleur suit les degrés-heures. Dans une zone, toute installation peut desservir tout bâtiment. Les années météo générées, les apports hydrauliques et la demande des autres secteurs sont des hypothèses, sauf s’ils sont saisis.</translation>
    </message>
    <message>
        <source>cannot be the map for a second zone, which would count its homes twice</source>
        <translation>ne peut pas être la carte pour une deuxième zone, car ses logements seraient comptés deux fois</translation>
    </message>
    <message>
        <source>needs residential buildings on the map</source>
        <translation>nécessite des bâtiments résidentiels sur la carte</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>must be one of the zones %1, not &quot;%2&quot;</source>
        <translation>doit être l’une des zones %1, et non « %2 »</translation>
    </message>
    <message>
        <source>must be another zone than the one that the line comes from</source>
        <translation>doit être une autre zone que celle d’où part la ligne</translation>
    </message>
    <message>
        <source>must hold from 1 to %1 zones</source>
        <translation>doit contenir de 1 à %1 zones</translation>
    </message>
    <message>
        <source>must be unique, but another zone is called &quot;%1&quot;</source>
        <translation>doit être unique, mais une autre zone s’appelle « %1 »</translation>
    </message>
    <message>
        <source>Poor year</source>
        <translation>Mauvaise année</translation>
    </message>
    <message>
        <source>Typical year</source>
        <translation>Année type</translation>
    </message>
    <message>
        <source>Good year</source>
        <translation>Bonne année</translation>
    </message>
    <message>
        <source>Optimal renovation</source>
        <translation>Rénovation optimale</translation>
    </message>
    <message>
        <source>%1 at %3 % of the price</source>
        <translation>%1 à %3 % du prix</translation>
    </message>
    <message>
        <source>The classes of %1</source>
        <translation>Les classes : %1</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Walls (W/m²K)</source>
        <translation>Murs (W/m²K)</translation>
    </message>
    <message>
        <source>Insulation (cm)</source>
        <translation>Isolation (cm)</translation>
    </message>
    <message>
        <source>As new (%1/m²)</source>
        <translation>À neuf (%1/m²)</translation>
    </message>
    <message>
        <source>From the oldest (%1/m²)</source>
        <translation>Depuis la plus ancienne (%1/m²)</translation>
    </message>
    <message>
        <source>Today (%)</source>
        <translation>Actuel (%)</translation>
    </message>
    <message>
        <source>Optimal (%)</source>
        <translation>Optimal (%)</translation>
    </message>
    <message>
        <source>The efficiency is today&apos;s loss over that of the class. The price is for a square metre of floor. The archetypes are those of %2. Space heat goes from %3 to %4 kWh/m², and heat recovery is chosen for %1 % of the homes.</source>
        <translation>L’efficacité est le rapport des pertes actuelles à celles de la classe. Le prix s’entend par mètre carré de plancher. Les archétypes sont ceux du pays suivant : %2. Le chauffage passe de %3 à %4 kWh/m², et la récupération de chaleur est retenue pour %1 % des logements.</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Complète</translation>
    </message>
    <message>
        <source>What renovation does to the system&apos;s cost</source>
        <translation>L’effet de la rénovation sur le coût du système</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Coût annuel</translation>
    </message>
    <message>
        <source>Over the optimum (%)</source>
        <translation>Écart à l’optimum (%)</translation>
    </message>
    <message>
        <source>Of which envelopes</source>
        <translation>Dont enveloppes</translation>
    </message>
    <message>
        <source>Their investment</source>
        <translation>Leur investissement</translation>
    </message>
    <message>
        <source>Homes&apos; space heat</source>
        <translation>Chauffage des logements</translation>
    </message>
    <message>
        <source>Heat recovery (%)</source>
        <translation>Récupération de chaleur (%)</translation>
    </message>
    <message>
        <source>In a typical year. Envelopes are priced as new, so today&apos;s insulation has a cost too. Full is the class after 2010 for all homes.</source>
        <translation>En année type. Les enveloppes sont chiffrées à neuf, l’isolation actuelle a donc aussi un coût. « Complète » désigne la classe d’après 2010 pour tous les logements.</translation>
    </message>
    <message>
        <source>In a typical year. Today&apos;s envelopes cost nothing. Full is the class after 2010 for all homes.</source>
        <translation>En année type. Les enveloppes actuelles ne coûtent rien. « Complète » désigne la classe d’après 2010 pour tous les logements.</translation>
    </message>
    <message>
        <source>Envelopes and heat recovery</source>
        <translation>Enveloppes et récupération de chaleur</translation>
    </message>
    <message>
        <source>Power plant</source>
        <translation>Centrales</translation>
    </message>
    <message>
        <source>Storage, gases and lines</source>
        <translation>Stockage, gaz et lignes</translation>
    </message>
    <message>
        <source>Fuel and running</source>
        <translation>Combustible et exploitation</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Enveloppes</translation>
    </message>
    <message>
        <source>Other buildings</source>
        <translation>Autres bâtiments</translation>
    </message>
    <message>
        <source>What the system costs, a year</source>
        <translation>Ce que coûte le système, par an</translation>
    </message>
    <message>
        <source>The heat that is needed, a year</source>
        <translation>La chaleur nécessaire, par an</translation>
    </message>
    <message>
        <source>%1, today</source>
        <translation>%1, aujourd’hui</translation>
    </message>
    <message>
        <source>%1, optimal</source>
        <translation>%1, à l’optimum</translation>
    </message>
    <message>
        <source>The homes, by the age whose insulation they have</source>
        <translation>Les logements, selon l’époque à laquelle correspond leur isolation</translation>
    </message>
    <message>
        <source>What the weather does to the system&apos;s cost</source>
        <translation>L’effet de la météo sur le coût du système</translation>
    </message>
    <message>
        <source>Over the typical year (%)</source>
        <translation>Écart à l’année type (%)</translation>
    </message>
    <message>
        <source>Each system is built for its year.</source>
        <translation>Chaque système est construit pour son année.</translation>
    </message>
    <message>
        <source>What the system costs, by the weather</source>
        <translation>Ce que coûte le système, selon la météo</translation>
    </message>
    <message>
        <source>The weather years</source>
        <translation>Les années météo</translation>
    </message>
    <message>
        <source>Renewable potential</source>
        <translation>Potentiel renouvelable</translation>
    </message>
    <message>
        <source>The potential is what all land, roofs, sea and rivers could give. Years beyond the zones&apos; own are generated, and are not those of any calendar.</source>
        <translation>Le potentiel est ce que pourraient fournir l’ensemble des terres, des toits, de la mer et des rivières. Les années autres que celles des zones sont générées et ne correspondent à aucune année réelle.</translation>
    </message>
    <message>
        <source>The optimum at other prices of renovation</source>
        <translation>L’optimum pour d’autres prix de rénovation</translation>
    </message>
    <message>
        <source>Price (%)</source>
        <translation>Prix (%)</translation>
    </message>
    <message>
        <source>Space heat against today (%)</source>
        <translation>Chauffage par rapport à l’actuel (%)</translation>
    </message>
    <message>
        <source>Insulation, windows and heat recovery all change their price alike.</source>
        <translation>Les prix de l’isolation, des fenêtres et de la récupération de chaleur varient tous de la même façon.</translation>
    </message>
    <message>
        <source>At %1 % of the price</source>
        <translation>À %1 % du prix</translation>
    </message>
    <message>
        <source>Price of renovation</source>
        <translation>Prix de la rénovation</translation>
    </message>
    <message>
        <source>The optimal envelopes of all zones</source>
        <translation>Les enveloppes optimales de toutes les zones</translation>
    </message>
    <message>
        <source>%1, in buildings</source>
        <translation>%1, dans les bâtiments</translation>
    </message>
    <message>
        <source>What is bought, and what is not needed, in a year</source>
        <translation>Ce qui est acheté, et ce qui est superflu, en un an</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>Longueur (km)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>The flows are those of a year with optimal renovation.</source>
        <translation>Les flux sont ceux d’une année avec rénovation optimale.</translation>
    </message>
    <message>
        <source>Plant in all zones (%1)</source>
        <translation>Installations de toutes les zones (%1)</translation>
    </message>
    <message>
        <source>The size of CHP and electrolysers is their electric power, and that of solar thermal the sun on it at 1,000 W/m².</source>
        <translation>La taille des cogénérations et des électrolyseurs est leur puissance électrique, et celle du solaire thermique le rayonnement reçu sous 1 000 W/m².</translation>
    </message>
    <message>
        <source>Heat, by its source</source>
        <translation>Chaleur, par source</translation>
    </message>
    <message>
        <source>Electricity: made above, and used by plant or curtailed below</source>
        <translation>Électricité : produite en haut, utilisée par les installations ou écrêtée en bas</translation>
    </message>
    <message>
        <source>Electricity through the year, with optimal renovation</source>
        <translation>L’électricité au fil de l’année, avec rénovation optimale</translation>
    </message>
    <message>
        <source>Heat through the year, with optimal renovation</source>
        <translation>La chaleur au fil de l’année, avec rénovation optimale</translation>
    </message>
    <message>
        <source>The technologies that are used</source>
        <translation>Les technologies utilisées</translation>
    </message>
    <message>
        <source>The same by zone, with optimal renovation</source>
        <translation>Les mêmes par zone, avec rénovation optimale</translation>
    </message>
    <message>
        <source>The stores of all zones, with optimal renovation</source>
        <translation>Les stockages de toutes les zones, avec rénovation optimale</translation>
    </message>
    <message>
        <source>Given out a year</source>
        <translation>Restitué par an</translation>
    </message>
    <message>
        <source>Full cycles</source>
        <translation>Cycles complets</translation>
    </message>
    <message>
        <source>Walls give their heat to the homes&apos; rooms only, never to hot water.</source>
        <translation>Les murs ne cèdent leur chaleur qu’aux pièces des logements, jamais à l’eau chaude.</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Stockage</translation>
    </message>
    <message>
        <source>What the stores give out, a year</source>
        <translation>Ce que restituent les stockages, par an</translation>
    </message>
    <message>
        <source>The content of the seasonal stores</source>
        <translation>Le contenu des stockages saisonniers</translation>
    </message>
    <message>
        <source>The content of the others</source>
        <translation>Le contenu des autres</translation>
    </message>
    <message>
        <source>Your own weather, from %1.</source>
        <translation>Votre propre météo, issue de %1.</translation>
    </message>
    <message>
        <source>Your own weather, completed from the climate of %1.</source>
        <translation>Votre propre météo, complétée par le climat de %1.</translation>
    </message>
    <message>
        <source>A year like those of %1, generated from its monthly figures and laid on the calendar of %2.</source>
        <translation>Une année semblable à celles de %1, générée à partir de ses valeurs mensuelles et calée sur le calendrier de %2.</translation>
    </message>
    <message>
        <source>The mean outdoor temperature.</source>
        <translation>La température extérieure moyenne.</translation>
    </message>
    <message>
        <source>Coldest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>The coldest step of this year; not a design temperature.</source>
        <translation>Le pas de temps le plus froid de cette année ; ce n’est pas une température de base.</translation>
    </message>
    <message>
        <source>20 °C less the outdoor temperature, summed while that is below 15 °C.</source>
        <translation>20 °C moins la température extérieure, cumulés tant que celle-ci est inférieure à 15 °C.</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Soleil</translation>
    </message>
    <message>
        <source>A year&apos;s irradiation on the horizontal.</source>
        <translation>L’irradiation annuelle sur le plan horizontal.</translation>
    </message>
    <message>
        <source>Of an array that faces south at a tilt of 30°.</source>
        <translation>Pour un champ orienté au sud et incliné à 30°.</translation>
    </message>
    <message>
        <source>This climate&apos;s figures come from one warm, modelled year, and its sun may be too low.</source>
        <translation>Les valeurs de ce climat proviennent d’une seule année chaude, modélisée, et son ensoleillement peut être trop faible.</translation>
    </message>
    <message>
        <source>Your own weather is in use. The climate, %1, then only suggests the country.</source>
        <translation>Votre propre météo est utilisée. Le climat, %1, ne sert alors qu’à suggérer le pays.</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>South façade</source>
        <translation>Façade sud</translation>
    </message>
    <message>
        <source>North façade</source>
        <translation>Façade nord</translation>
    </message>
    <message>
        <source>Sun by month</source>
        <translation>Ensoleillement par mois</translation>
    </message>
    <message>
        <source>Electricity prices</source>
        <translation>Prix de l’électricité</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 buildings</source>
        <translation>%1 bâtiments</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Valeurs admises : %1.</translation>
    </message>
    <message>
        <source>If left empty: %1.</source>
        <translation>Si vide : %1.</translation>
    </message>
    <message>
        <source>Tick what it adds or changes:</source>
        <translation>Cochez ce qu’il ajoute ou modifie :</translation>
    </message>
    <message>
        <source>Prices and subsidies</source>
        <translation>Prix et subventions</translation>
    </message>
    <message>
        <source>%1 (entered)</source>
        <translation>%1 (saisi)</translation>
    </message>
    <message>
        <source>This district is given by its mix of buildings, so its pipes are estimated. Remove the mix to route them on the map.</source>
        <translation>Ce quartier est défini par son mix de bâtiments, ses conduites sont donc estimées. Supprimez le mix pour les tracer sur la carte.</translation>
    </message>
    <message>
        <source>Draw or import buildings on the Buildings page, and the pipes are routed to them here.</source>
        <translation>Dessinez ou importez des bâtiments sur la page Bâtiments : les conduites seront tracées ici jusqu’à eux.</translation>
    </message>
    <message>
        <source>Without streets, %1 m of trench join the %3 buildings by the shortest tree.</source>
        <translation>Sans rues, %1 m de tranchée relient les %3 bâtiments par l’arbre le plus court.</translation>
    </message>
    <message>
        <source>%1 m of trench reach %2 of the %3 buildings. The blue streets do not lead to the plant.</source>
        <translation>%1 m de tranchée desservent %2 des %3 bâtiments. Les rues en bleu ne mènent pas à la centrale.</translation>
    </message>
    <message>
        <source>%1 m of trench reach %2 of the %3 buildings.</source>
        <translation>%1 m de tranchée desservent %2 des %3 bâtiments.</translation>
    </message>
    <message>
        <source>Those selected on the Buildings page (%1)</source>
        <translation>Ceux sélectionnés sur la page Bâtiments (%1)</translation>
    </message>
    <message>
        <source>The one selected on the Buildings page</source>
        <translation>Celui sélectionné sur la page Bâtiments</translation>
    </message>
    <message>
        <source>Values in italics are assumed. Type over one to change it, and empty it to go back.</source>
        <translation>Les valeurs en italique sont supposées. Saisissez une valeur pour en changer, et effacez-la pour revenir en arrière.</translation>
    </message>
    <message>
        <source>No file is chosen yet.</source>
        <translation>Aucun fichier n’est encore choisi.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier « %1 »</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Ajouter « %1 »</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Supprimer « %1 »</translation>
    </message>
    <message>
        <source>This</source>
        <translation>Ceci</translation>
    </message>
    <message>
        <source>Then “%1”</source>
        <translation>Dans ce cas, « %1 »</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
        <source>cannot be read as a picture: %1</source>
        <translation>ne peut pas être lu comme une image : %1</translation>
    </message>
    <message>
        <source>Latitude (° N)</source>
        <translation>Latitude (° N)</translation>
    </message>
    <message>
        <source>Longitude (° E)</source>
        <translation>Longitude (° E)</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>Importer des prix</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Importer un compteur</translation>
    </message>
    <message>
        <source>The building is fitted to these readings.</source>
        <translation>Le bâtiment est ajusté à ces relevés.</translation>
    </message>
    <message>
        <source>the study&apos;s, or the last complete one</source>
        <translation>celle de l’étude, ou la dernière complète</translation>
    </message>
    <message>
        <source>%1 (assumed: %2)</source>
        <translation>%1 (supposé : %2)</translation>
    </message>
    <message>
        <source>Filled with zero (marker)</source>
        <translation>Comblé par zéro (repère)</translation>
    </message>
    <message>
        <source>Gap (marker)</source>
        <translation>Lacune (repère)</translation>
    </message>
    <message>
        <source>Online services</source>
        <translation>Services en ligne</translation>
    </message>
    <message>
        <source>Nothing is sent to these until you ask for a download or for the map. For commercial work, use Overpass and tile servers of your own.</source>
        <translation>Rien ne leur est envoyé tant que vous ne demandez pas un téléchargement ou la carte. Pour un usage commercial, utilisez vos propres serveurs Overpass et de tuiles.</translation>
    </message>
    <message>
        <source>Weather (PVGIS)</source>
        <translation>Météo (PVGIS)</translation>
    </message>
    <message>
        <source>Buildings (Overpass)</source>
        <translation>Bâtiments (Overpass)</translation>
    </message>
    <message>
        <source>Map tiles</source>
        <translation>Tuiles de carte</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>moins de %1</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 et plus</translation>
    </message>
    <message>
        <source>other, or not known</source>
        <translation>autre ou inconnu</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>Prepared for</source>
        <translation>Établi pour</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Établi par</translation>
    </message>
    <message>
        <source>SEMS %1 %2</source>
        <translation>SEMS %1 %2</translation>
    </message>
    <message>
        <source>must be a PNG, JPEG or SVG picture of at most %1 MB</source>
        <translation>doit être une image PNG, JPEG ou SVG de %1 Mo au plus</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>no font is installed</source>
        <translation>aucune police n’est installée</translation>
    </message>
    <message>
        <source>its pages cannot be drawn</source>
        <translation>ses pages ne peuvent pas être dessinées</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1 : %2 %3</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, suite</translation>
    </message>
    <message>
        <source>%1, further columns</source>
        <translation>%1, autres colonnes</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>%1
Usage:
%2</source>
        <translation>%1
Utilisation :
%2</translation>
    </message>
    <message>
        <source>Wrong number of arguments.</source>
        <translation>Nombre d’arguments incorrect.</translation>
    </message>
    <message>
        <source>must be %1, not &quot;%2&quot;</source>
        <translation>doit être %1, et non « %2 »</translation>
    </message>
    <message>
        <source>Write the study with its building fitted to the meter under &quot;calibration&quot;</source>
        <translation>Écrire l’étude avec son bâtiment calé sur le compteur indiqué sous &quot;calibration&quot;</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>impossible d’écrire sur la sortie standard</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>avertissement : %1</translation>
    </message>
    <message>
        <source>LATITUDE,LONGITUDE</source>
        <translation>LATITUDE,LONGITUDE</translation>
    </message>
    <message>
        <source>SOUTH,WEST,NORTH,EAST</source>
        <translation>SUD,OUEST,NORD,EST</translation>
    </message>
    <message>
        <source>must be weather or buildings, not &quot;%1&quot;</source>
        <translation>doit être weather ou buildings, et non « %1 »</translation>
    </message>
    <message>
        <source>Fetch weather from PVGIS or buildings from OpenStreetMap, for import</source>
        <translation>Télécharger la météo de PVGIS ou les bâtiments d’OpenStreetMap, pour les importer</translation>
    </message>
    <message>
        <source>weather: the position</source>
        <translation>weather : la position</translation>
    </message>
    <message>
        <source>buildings: the area, in degrees</source>
        <translation>buildings : la zone, en degrés</translation>
    </message>
    <message>
        <source>A server other than the usual one</source>
        <translation>Un autre serveur que celui par défaut</translation>
    </message>
    <message>
        <source>a time in the study&apos;s year, such as &quot;%1-01-15 18:00&quot;</source>
        <translation>un instant de l’année de l’étude, par exemple &quot;%1-01-15 18:00&quot;</translation>
    </message>
    <message>
        <source>is needed, with %1</source>
        <translation>est requis, avec %1</translation>
    </message>
    <message>
        <source>has no household to explain</source>
        <translation>n’a aucun ménage à expliquer</translation>
    </message>
    <message>
        <source>the name of a household, such as &quot;%1&quot;</source>
        <translation>le nom d’un ménage, par exemple « %1 »</translation>
    </message>
    <message>
        <source>Flow (kW)</source>
        <translation>Flux (kW)</translation>
    </message>
    <message>
        <source>Into the battery</source>
        <translation>Vers la batterie</translation>
    </message>
    <message>
        <source>From the battery</source>
        <translation>Depuis la batterie</translation>
    </message>
    <message>
        <source>Into the vehicle</source>
        <translation>Vers le véhicule</translation>
    </message>
    <message>
        <source>From the vehicle</source>
        <translation>Depuis le véhicule</translation>
    </message>
    <message>
        <source>Heat from the element</source>
        <translation>Chaleur de la résistance</translation>
    </message>
    <message>
        <source>Into the buffer tank</source>
        <translation>Vers le ballon tampon</translation>
    </message>
    <message>
        <source>From the buffer tank</source>
        <translation>Depuis le ballon tampon</translation>
    </message>
    <message>
        <source>Into the hot water tank</source>
        <translation>Vers le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>From the hot water tank</source>
        <translation>Depuis le ballon d’eau chaude</translation>
    </message>
    <message>
        <source>Show the flows of one step, and say why SEMS acted so</source>
        <translation>Afficher les flux d’un pas de temps et expliquer le choix du SEMS</translation>
    </message>
    <message>
        <source>A time within the step, in standard time</source>
        <translation>Un instant du pas de temps, en heure normale</translation>
    </message>
    <message>
        <source>The household to explain (default: the first)</source>
        <translation>Le ménage à expliquer (par défaut : le premier)</translation>
    </message>
    <message>
        <source>Print sentences, flows and shadow prices as JSON</source>
        <translation>Afficher les phrases, les flux et les prix duaux en JSON</translation>
    </message>
    <message>
        <source>the name must end in .json or .hearth</source>
        <translation>le nom doit se terminer par .json ou .hearth</translation>
    </message>
    <message>
        <source>List the built-in examples, or write one as .json or .hearth</source>
        <translation>Lister les exemples intégrés, ou en écrire un en .json ou .hearth</translation>
    </message>
    <message>
        <source>Turn a .json study into a .hearth project, or back</source>
        <translation>Convertir une étude .json en projet .hearth, ou l’inverse</translation>
    </message>
    <message>
        <source>List every key of a study, with its unit, range and default</source>
        <translation>Lister toutes les clés d’une étude, avec unité, plage et valeur par défaut</translation>
    </message>
    <message>
        <source>must be buildings, weather, prices, meter or streets, not &quot;%1&quot;</source>
        <translation>doit être buildings, weather, prices, meter ou streets, et non « %1 »</translation>
    </message>
    <message>
        <source>does not apply to %1</source>
        <translation>ne s’applique pas à %1</translation>
    </message>
    <message>
        <source>the name of a household of the study that --into names</source>
        <translation>le nom d’un ménage de l’étude indiquée par --into</translation>
    </message>
    <message>
        <source>calibration, peak-electricity or peak-heat, without --member</source>
        <translation>calibration, peak-electricity ou peak-heat, sans --member</translation>
    </message>
    <message>
        <source>goes only with a meter and --member</source>
        <translation>ne s’emploie qu’avec un compteur et --member</translation>
    </message>
    <message>
        <source>The meter is taken as the electricity of the appliances; see --for for gas and heat.</source>
        <translation>Le compteur est pris comme l’électricité des appareils ; voir --for pour le gaz et la chaleur.</translation>
    </message>
    <message>
        <source>Show what is understood of buildings, streets, weather, prices or a meter</source>
        <translation>Afficher ce qui est reconnu dans un fichier de bâtiments, de rues, de météo, de prix ou de compteur</translation>
    </message>
    <message>
        <source>Print it as JSON</source>
        <translation>Afficher en JSON</translation>
    </message>
    <message>
        <source>Bring such a file into a study; takes the options of inspect</source>
        <translation>Importer un tel fichier dans une étude ; accepte les options de inspect</translation>
    </message>
    <message>
        <source>The study to add it to; without it, a new one</source>
        <translation>L’étude à compléter ; à défaut, une nouvelle étude</translation>
    </message>
    <message>
        <source>meter: the household whose electricity it is</source>
        <translation>meter : le ménage dont c’est l’électricité</translation>
    </message>
    <message>
        <source>meter: or the measured member of the community, which is added if need be</source>
        <translation>meter : ou le membre mesuré de la communauté, ajouté au besoin</translation>
    </message>
    <message>
        <source>meter: or calibration, peak-electricity or peak-heat</source>
        <translation>meter : ou calibration, peak-electricity ou peak-heat</translation>
    </message>
    <message>
        <source>meter: it is what that member feeds in</source>
        <translation>meter : il s’agit de l’injection de ce membre</translation>
    </message>
    <message>
        <source>Usage: hearthplan-cli COMMAND …; COMMAND --help lists its options

</source>
        <translation>Utilisation : hearthplan-cli COMMANDE … ; COMMANDE --help liste ses options

</translation>
    </message>
    <message>
        <source>
--language de|fr translates the messages and reports of any command.
Exit status: 0 on success, 2 for bad input, 1 otherwise.</source>
        <translation>
--language de|fr traduit les messages et les rapports de toute commande.
Code de sortie : 0 en cas de succès, 2 si l&apos;entrée est incorrecte, 1 sinon.</translation>
    </message>
    <message>
        <source>A command is missing.
%1</source>
        <translation>Il manque une commande.
%1</translation>
    </message>
    <message>
        <source>There is no command &quot;%2&quot;.
%1</source>
        <translation>La commande « %2 » n’existe pas.
%1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>erreur : %1</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>ce dossier n’existe pas</translation>
    </message>
    <message>
        <source>%1 of %2 computed</source>
        <translation>Calculs effectués : %1 sur %2</translation>
    </message>
    <message>
        <source>the name must end in .pdf or .zip</source>
        <translation>le nom doit se terminer par .pdf ou .zip</translation>
    </message>
    <message>
        <source>the name must end in .xlsx or .csv, or be that of a folder</source>
        <translation>le nom doit se terminer par .xlsx ou .csv, ou être celui d’un dossier</translation>
    </message>
    <message>
        <source>the name must end in .pdf, or be that of a folder</source>
        <translation>le nom doit se terminer par .pdf, ou être celui d’un dossier</translation>
    </message>
    <message>
        <source>The title (default: the study&apos;s, or the file&apos;s name)</source>
        <translation>Le titre (par défaut : celui de l’étude, ou le nom du fichier)</translation>
    </message>
    <message>
        <source>Whom it is for</source>
        <translation>Le destinataire</translation>
    </message>
    <message>
        <source>Whom it is by</source>
        <translation>L’auteur</translation>
    </message>
    <message>
        <source>The date, as it is to be written (default: today)</source>
        <translation>La date, telle qu’elle doit figurer (par défaut : aujourd’hui)</translation>
    </message>
    <message>
        <source>The buildings to show in detail (default: the first three)</source>
        <translation>Les bâtiments à détailler (par défaut : les trois premiers)</translation>
    </message>
    <message>
        <source>The chapters to leave out, such as site,method</source>
        <translation>Les chapitres à omettre, par exemple site,method</translation>
    </message>
    <message>
        <source>Run this many households at once (default: one per core)</source>
        <translation>Nombre de ménages calculés à la fois (par défaut : un par cœur)</translation>
    </message>
    <message>
        <source>Write a report, computing what the project does not hold; a .zip takes the project too</source>
        <translation>Écrire un rapport, en calculant ce qui manque au projet ; un .zip inclut aussi le projet</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>Le format des pages</translation>
    </message>
    <message>
        <source>A PNG, JPEG or SVG picture for the cover</source>
        <translation>Une image PNG, JPEG ou SVG pour la couverture</translation>
    </message>
    <message>
        <source>Write a page for each member of the community, to one .pdf or to a folder</source>
        <translation>Écrire une page par membre de la communauté, dans un seul .pdf ou dans un dossier</translation>
    </message>
    <message>
        <source>The community&apos;s name (default: the report&apos;s title)</source>
        <translation>Le nom de la communauté (par défaut : le titre du rapport)</translation>
    </message>
    <message>
        <source>Write the report&apos;s numbers to .xlsx, to .csv, or to a folder of CSV files</source>
        <translation>Écrire les chiffres du rapport en .xlsx, en .csv ou dans un dossier de fichiers CSV</translation>
    </message>
    <message>
        <source>staged or glpk</source>
        <translation>staged ou glpk</translation>
    </message>
    <message>
        <source>a name that ends in .hearth</source>
        <translation>un nom se terminant par .hearth</translation>
    </message>
    <message>
        <source>a name that ends in .geojson or .gpkg</source>
        <translation>un nom se terminant par .geojson ou .gpkg</translation>
    </message>
    <message>
        <source>--hourly writes the steps of households, and there are none. The command &quot;export&quot; has the other results.</source>
        <translation>--hourly écrit les pas de temps des ménages, or il n’y en a aucun. La commande « export » fournit les autres résultats.</translation>
    </message>
    <message>
        <source>%1 of %2 households</source>
        <translation>Ménages : %1 sur %2</translation>
    </message>
    <message>
        <source>%1: %2 of %3 computed</source>
        <translation>%1 : calculs effectués, %2 sur %3</translation>
    </message>
    <message>
        <source>has no district or region, which --all-cases needs</source>
        <translation>n’a ni quartier ni région, ce qu’exige --all-cases</translation>
    </message>
    <message>
        <source>Simulate and optimise a .json study or .hearth project</source>
        <translation>Simuler et optimiser une étude .json ou un projet .hearth</translation>
    </message>
    <message>
        <source>Print all results as JSON</source>
        <translation>Afficher tous les résultats en JSON</translation>
    </message>
    <message>
        <source>Write every step to NAME.simulation.csv and NAME.sems.csv</source>
        <translation>Écrire chaque pas de temps dans NAME.simulation.csv et NAME.sems.csv</translation>
    </message>
    <message>
        <source>Save the study with its results</source>
        <translation>Enregistrer l’étude avec ses résultats</translation>
    </message>
    <message>
        <source>Write the buildings with their results as .geojson or .gpkg</source>
        <translation>Écrire les bâtiments et leurs résultats en .geojson ou .gpkg</translation>
    </message>
    <message>
        <source>Choose the solver, and compute afresh</source>
        <translation>Choisir le solveur et tout recalculer</translation>
    </message>
    <message>
        <source>Write each linear programme to NAME.mps</source>
        <translation>Écrire chaque programme linéaire dans NAME.mps</translation>
    </message>
    <message>
        <source>Run every case of the district and of the region</source>
        <translation>Calculer tous les cas du quartier et de la région</translation>
    </message>
    <message>
        <source>Only simulate the households</source>
        <translation>Simuler seulement les ménages</translation>
    </message>
    <message>
        <source>Ignore the results that a project holds</source>
        <translation>Ignorer les résultats contenus dans un projet</translation>
    </message>
    <message>
        <source>Open a built-in example.</source>
        <translation>Ouvrir un exemple intégré.</translation>
    </message>
    <message>
        <source>A .hearth project or a .json study.</source>
        <translation>Un projet .hearth ou une étude .json.</translation>
    </message>
    <message>
        <source>Gas is available</source>
        <translation>Gaz disponible</translation>
    </message>
    <message>
        <source>Draw default gas boilers anew</source>
        <translation>Retirer au sort les chaudières par défaut</translation>
    </message>
    <message>
        <source>A building on the map starts with a gas boiler. Unless a detail of that boiler is entered, its heating is drawn.</source>
        <translation>Un bâtiment sur la carte a d’abord une chaudière à gaz. Sans autre saisie à son sujet, son chauffage est tiré au sort.</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Température de départ</translation>
    </message>
    <message>
        <source>In place of the site&apos;s. Each further one is another weather year.</source>
        <translation>À la place de celle du site. Chaque ajout est une année météo de plus.</translation>
    </message>
    <message>
        <source>%1 This is a simulated year, for planning, and not an invoice.</source>
        <translation>%1 Il s’agit d’une année simulée, pour la planification, et non d’une facture.</translation>
    </message>
    <message>
        <source>%1 Your meter&apos;s readings are set against a simulated community. This is not an invoice.</source>
        <translation>%1 Les relevés de votre compteur sont confrontés à une communauté simulée. Ceci n’est pas une facture.</translation>
    </message>
    <message>
        <source>Money is counted without general inflation. Investment and subsidy fall today, and all else at the end of its year. What wears out is bought again at today&apos;s price, without subsidy; the life that is left at the end is credited in proportion. Devices that are there today are paid for, but need upkeep and replacement too. The capacity that a battery loses by age and use is made good at its price. The envelope is priced by area and thickness (Kleinebrahm et al. 2023, eq. 5). Default prices are from the Danish Energy Agency and others, as compiled in technology-data (doi:10.5281/zenodo.3994163), or are assumptions. They are not quotations.</source>
        <translation>Les montants sont comptés hors inflation générale. L’investissement et la subvention interviennent aujourd’hui, tout le reste en fin d’année. Ce qui s’use est racheté au prix actuel, sans subvention ; la durée de vie restante à la fin est créditée au prorata. Les équipements existants sont déjà payés, mais doivent aussi être entretenus et remplacés. La capacité qu’une batterie perd avec l’âge et l’usage est compensée à son prix. L’enveloppe est chiffrée selon la surface et l’épaisseur (Kleinebrahm et al. 2023, éq. 5). Les prix par défaut viennent de l’Agence danoise de l’énergie et d’autres sources, réunies dans technology-data (doi:10.5281/zenodo.3994163), ou sont des hypothèses. Ce ne sont pas des devis.</translation>
    </message>
    <message>
        <source>The town is generated from its counts, so this is a picture and not a real place. Each building&apos;s course is one random draw.</source>
        <translation>La ville est générée à partir de ses effectifs : c’est une illustration, pas un lieu réel. L’évolution de chaque bâtiment est un tirage aléatoire.</translation>
    </message>
    <message>
        <source>Each building&apos;s course is one random draw, and not a forecast for that building. New buildings are not shown, nor those that are not homes: their demand is part of the other sectors.</source>
        <translation>L’évolution de chaque bâtiment est un tirage aléatoire, pas une prévision pour ce bâtiment. Les bâtiments neufs ne sont pas représentés, ni les non résidentiels : leur demande relève des autres secteurs.</translation>
    </message>
    <message>
        <source>Today&apos;s heat demand, likewise (%)</source>
        <translation>Chaleur actuelle / potentiel (%)</translation>
    </message>
    <message>
        <source>No renovation costs more (%)</source>
        <translation>Surcoût sans rénovation (%)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Aller</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>The built-in lesson whose questions the window shows with this study.</source>
        <translation>La leçon intégrée dont la fenêtre affiche les questions avec cette étude.</translation>
    </message>
    <message>
        <source>is damaged, or holds no project</source>
        <translation>est endommagé ou ne contient aucun projet</translation>
    </message>
    <message>
        <source>is damaged (SQLite says: %1)</source>
        <translation>est endommagé (message de SQLite : %1)</translation>
    </message>
    <message>
        <source>The community has no members. Add buildings, or members from meter files.</source>
        <translation>La communauté n’a aucun membre. Ajoutez des bâtiments, ou des membres à partir de fichiers de compteur.</translation>
    </message>
    <message>
        <source>Compare the cost of no network with that of 4GDH, district heating at a low temperature. What does the network add, and what does it save?</source>
        <translation>Comparez le coût sans réseau à celui du 4GDH, le chauffage urbain à basse température. Qu’ajoute le réseau, et qu’économise-t-il ?</translation>
    </message>
    <message>
        <source>Envelope efficiency</source>
        <translation>Efficacité de l’enveloppe</translation>
    </message>
    <message>
        <source>it is read-only, or its folder is</source>
        <translation>le fichier ou son dossier est en lecture seule</translation>
    </message>
    <message>
        <source>The wording of this report is model-translated from English.</source>
        <translation>Le texte de ce rapport a été traduit de l’anglais par un modèle de langage.</translation>
    </message>
</context>
<context>
    <name>hearthplan::TileSource</name>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© les contributeurs d’OpenStreetMap</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::AnalysisView</name>
    <message>
        <source>Stopped. What has been computed is kept.</source>
        <translation>Arrêté. Ce qui a été calculé est conservé.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Computing: %1 of %2. The results below are out of date.</source>
        <translation>Calcul : %1 sur %2. Les résultats ci-dessous ne sont plus à jour.</translation>
    </message>
    <message>
        <source>Computing: %1 of %2</source>
        <translation>Calcul : %1 sur %2</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>First draw or import a building, on the page Buildings.</source>
        <translation>Dessinez ou importez d’abord un bâtiment, sur la page Bâtiments.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::Autosave</name>
    <message>
        <source>No copy for recovery can be kept. %1</source>
        <translation>Impossible de conserver une copie de récupération. %1</translation>
    </message>
    <message>
        <source>Hearthplan was not closed properly. It has kept unsaved changes to “%1” from %2.</source>
        <translation>Hearthplan n’a pas été fermé correctement. Il a conservé des modifications non enregistrées de « %1 » (%2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Redemander plus tard</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>The changes cannot be recovered.</source>
        <translation>Impossible de récupérer les modifications.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingImportDialog</name>
    <message>
        <source>Feature</source>
        <translation>Entité</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Import buildings</source>
        <translation>Importer des bâtiments</translation>
    </message>
    <message>
        <source>Plan of the buildings</source>
        <translation>Plan des bâtiments</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Couche</translation>
    </message>
    <message>
        <source>Choose a system, or type any EPSG code and press Enter.</source>
        <translation>Choisissez un système, ou saisissez un code EPSG et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>From the column</source>
        <translation>De la colonne</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Bâtiments</translation>
    </message>
    <message>
        <source>Such as</source>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>Reading buildings…</source>
        <translation>Lecture des bâtiments…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
        <source>No buildings</source>
        <translation>Aucun bâtiment</translation>
    </message>
    <message>
        <source>1 building on %1 m²</source>
        <translation>1 bâtiment sur %1 m²</translation>
    </message>
    <message>
        <source>%L1 buildings on %2 m²</source>
        <translation>%L1 bâtiments sur %2 m²</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Détecté : %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(aucune)</translation>
    </message>
    <message>
        <source>Nothing to note.</source>
        <translation>Rien à signaler.</translation>
    </message>
    <message>
        <source>Notes (%L1)</source>
        <translation>Remarques (%L1)</translation>
    </message>
    <message>
        <source>Rejected (%L1)</source>
        <translation>Rejetés (%L1)</translation>
    </message>
    <message>
        <source>Repaired (%L1)</source>
        <translation>Réparés (%L1)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingTable</name>
    <message>
        <source>Edit the table</source>
        <translation>Modifier le tableau</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Clear the cells</source>
        <translation>Effacer les cellules</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Effacer les cellules</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>There is no building called “%1”.</source>
        <translation>Aucun bâtiment ne s’appelle « %1 ».</translation>
    </message>
    <message>
        <source>The pasted cells reach beyond the table.</source>
        <translation>Les cellules collées dépassent du tableau.</translation>
    </message>
    <message>
        <source>The table shows no column “%1”.</source>
        <translation>Le tableau n’affiche aucune colonne « %1 ».</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingsPage</name>
    <message>
        <source>Buildings</source>
        <translation>Bâtiments</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorer par</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>By a filter…</source>
        <translation>Par un filtre…</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Import buildings…</source>
        <translation>Importer des bâtiments…</translation>
    </message>
    <message>
        <source>Download those in view from OpenStreetMap…</source>
        <translation>Télécharger ceux de la vue depuis OpenStreetMap…</translation>
    </message>
    <message>
        <source>A household without an outline</source>
        <translation>Un ménage sans contour</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Buildings whose heating is too small, so that their heat demand and cost read too low: %1.</source>
        <translation>Bâtiments au chauffage sous-dimensionné, dont le besoin de chaleur et le coût sont donc sous-estimés : %1.</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Maison</translation>
    </message>
    <message>
        <source>Add a household</source>
        <translation>Ajouter un ménage</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CalibratePage</name>
    <message>
        <source>Calibrate</source>
        <translation>Calibrer</translation>
    </message>
    <message>
        <source>Readings from a meter file…</source>
        <translation>Relevés d’un fichier de compteur…</translation>
    </message>
    <message>
        <source>Remove the calibration</source>
        <translation>Supprimer le calibrage</translation>
    </message>
    <message>
        <source>Remove the peak shaving</source>
        <translation>Supprimer l’écrêtage des pointes</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Does the model meet the bills?</source>
        <translation>Le modèle colle-t-il aux factures ?</translation>
    </message>
    <message>
        <source>Fit the selected building to a meter file of gas, heat or electricity, to monthly bills or to one annual bill.</source>
        <translation>Ajustez le bâtiment sélectionné à un fichier de compteur de gaz, de chaleur ou d’électricité, à des factures mensuelles ou à une facture annuelle.</translation>
    </message>
    <message>
        <source>Calibrate the building</source>
        <translation>Calibrer le bâtiment</translation>
    </message>
    <message>
        <source>Peak shaving</source>
        <translation>Écrêtage des pointes</translation>
    </message>
    <message>
        <source>How low can the peak go?</source>
        <translation>Jusqu’où abaisser la pointe ?</translation>
    </message>
    <message>
        <source>Hold the grid or district heat under a limit with a battery or a heat store. See when that fails, which store it takes and what it saves.</source>
        <translation>Maintenez le réseau ou le chauffage urbain sous une limite grâce à une batterie ou à un stockage de chaleur. Voyez quand cela échoue, quel stockage il faut et ce qu’il économise.</translation>
    </message>
    <message>
        <source>Shave the peaks</source>
        <translation>Écrêter les pointes</translation>
    </message>
    <message>
        <source>Use the fitted building</source>
        <translation>Utiliser le bâtiment ajusté</translation>
    </message>
    <message>
        <source>Enters the fitted losses, set points and base load in the building, for all other results.</source>
        <translation>Reporte dans le bâtiment les pertes, les consignes et la charge de base ajustées, pour tous les autres résultats.</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Importer un compteur</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>The building is unchanged.</source>
        <translation>Le bâtiment est inchangé.</translation>
    </message>
    <message>
        <source>The building now has the fitted losses, set points and base load.</source>
        <translation>Le bâtiment a désormais les pertes, les consignes et la charge de base ajustées.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ChartRowView</name>
    <message>
        <source>Copy or save this chart</source>
        <translation>Copier ou enregistrer ce graphique</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CommunityPage</name>
    <message>
        <source>Community</source>
        <translation>Communauté</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Partage</translation>
    </message>
    <message>
        <source>Who gains by sharing?</source>
        <translation>Qui gagne à partager ?</translation>
    </message>
    <message>
        <source>Let neighbours share their PV, through an aggregator or by a key. See each member’s bill alone and inside, and the best size of a shared battery.</source>
        <translation>Laissez des voisins partager leur PV, par un agrégateur ou selon une clé. Voyez la facture de chaque membre, seul et en communauté, et la meilleure taille d’une batterie partagée.</translation>
    </message>
    <message>
        <source>Found a community</source>
        <translation>Créer une communauté</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Coordination</translation>
    </message>
    <message>
        <source>What if all devices worked together?</source>
        <translation>Et si tous les appareils coopéraient ?</translation>
    </message>
    <message>
        <source>Run every member’s heat pump, tanks, battery and car for the community’s bill, within the transformer’s limit, and compare that with each optimising alone.</source>
        <translation>Pilotez la pompe à chaleur, les ballons, la batterie et la voiture de chaque membre selon la facture de la communauté, dans la limite du transformateur, et comparez avec une optimisation individuelle.</translation>
    </message>
    <message>
        <source>Coordinate the members</source>
        <translation>Coordonner les membres</translation>
    </message>
    <message>
        <source>Members’ statements</source>
        <translation>Décomptes des membres</translation>
    </message>
    <message>
        <source>In one PDF…</source>
        <translation>En un seul PDF…</translation>
    </message>
    <message>
        <source>A PDF for each…</source>
        <translation>Un PDF par membre…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Which measure pays?</source>
        <translation>Quelle mesure est rentable ?</translation>
    </message>
    <message>
        <source>A scenario is a named variant of your buildings. See them side by side, with investment, payback, present value and CO₂.</source>
        <translation>Un scénario est une variante nommée de vos bâtiments. Voyez-les côte à côte, avec investissement, temps de retour, valeur actuelle et CO₂.</translation>
    </message>
    <message>
        <source>Suggest some scenarios</source>
        <translation>Proposer des scénarios</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>In what order?</source>
        <translation>Dans quel ordre ?</translation>
    </message>
    <message>
        <source>Tick options for each component, and every combination is run with and without SEMS. You get each technology’s effect, how they interact, and a pathway step by step.</source>
        <translation>Cochez des options pour chaque composant : toutes les combinaisons sont calculées avec et sans SEMS. Vous obtenez l’effet de chaque technologie, leurs interactions et une trajectoire étape par étape.</translation>
    </message>
    <message>
        <source>Start a matrix</source>
        <translation>Créer une matrice</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tailles</translation>
    </message>
    <message>
        <source>How large?</source>
        <translation>Quelle taille ?</translation>
    </message>
    <message>
        <source>Find the sizes of PV, battery, tanks, heating and insulation that cost the least in all, and see a cost curve for each.</source>
        <translation>Trouvez les tailles de PV, de batterie, de ballons, de chauffage et d’isolation les moins coûteuses au total, avec une courbe de coût pour chacune.</translation>
    </message>
    <message>
        <source>Size the selected building</source>
        <translation>Dimensionner le bâtiment sélectionné</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Pilotage</translation>
    </message>
    <message>
        <source>What would a real SEMS save?</source>
        <translation>Qu’économiserait un vrai SEMS ?</translation>
    </message>
    <message>
        <source>The SEMS on the Results page knows the whole year. Set a controller beside it that sees only a day or two ahead, through imperfect forecasts.</source>
        <translation>Le SEMS de la page Résultats connaît toute l’année. Comparez-le à un régulateur qui ne voit qu’à un jour ou deux, avec des prévisions imparfaites.</translation>
    </message>
    <message>
        <source>Try it on the selected buildings</source>
        <translation>Essayer sur les bâtiments sélectionnés</translation>
    </message>
    <message>
        <source>Make the optimum a scenario</source>
        <translation>Faire de l’optimum un scénario</translation>
    </message>
    <message>
        <source>Start a comparison</source>
        <translation>Lancer une comparaison</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>The sizes cannot be computed.</source>
        <translation>Impossible de calculer les tailles.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ComponentForm</name>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>More (%1 entered)</source>
        <translation>Plus (saisis : %1)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CornerTool</name>
    <message>
        <source>Add a corner</source>
        <translation>Ajouter un sommet</translation>
    </message>
    <message>
        <source>Move a corner</source>
        <translation>Déplacer un sommet</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>Supprimer un sommet</translation>
    </message>
    <message>
        <source>Drag a corner, or the middle of a wall to add one. Double-click a corner to delete it.</source>
        <translation>Faites glisser un sommet, ou le milieu d’un mur pour en ajouter un. Double-cliquez sur un sommet pour le supprimer.</translation>
    </message>
    <message>
        <source>Click a building to edit its corners.</source>
        <translation>Cliquez sur un bâtiment pour modifier ses sommets.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CutTool</name>
    <message>
        <source>Draw a courtyard inside a building, or a notch across its wall.</source>
        <translation>Dessinez une cour dans un bâtiment, ou une encoche à travers son mur.</translation>
    </message>
    <message>
        <source>Not changed: the cut %1.</source>
        <translation>Aucune modification : le tracé de découpe %1.</translation>
    </message>
    <message>
        <source>There is no building under the cut.</source>
        <translation>Il n’y a aucun bâtiment sous la découpe.</translation>
    </message>
    <message>
        <source>Cut a building</source>
        <translation>Découper un bâtiment</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::DiagramView</name>
    <message>
        <source>Copy or save this chart</source>
        <translation>Copier ou enregistrer ce graphique</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::DistrictPage</name>
    <message>
        <source>District</source>
        <translation>Quartier</translation>
    </message>
    <message>
        <source>Remove the district</source>
        <translation>Supprimer le quartier</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>A network, or plant in each building?</source>
        <translation>Un réseau, ou une installation par bâtiment ?</translation>
    </message>
    <message>
        <source>Compare district heating and cooling with the buildings’ own plant, by cost, CO₂ and exergy. The district is the buildings on the map, or an area with a mix of archetypes.</source>
        <translation>Comparez les réseaux de chaleur et de froid aux installations propres des bâtiments, en coût, en CO₂ et en exergie. Le quartier est formé des bâtiments de la carte, ou d’une zone avec un mix d’archétypes.</translation>
    </message>
    <message>
        <source>Study the district</source>
        <translation>Étudier le quartier</translation>
    </message>
    <message>
        <source>Streets and plant</source>
        <translation>Rues et centrale</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::DrawTool</name>
    <message>
        <source>Building</source>
        <translation>Bâtiment</translation>
    </message>
    <message>
        <source>Draw a building</source>
        <translation>Dessiner un bâtiment</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FieldEditor</name>
    <message>
        <source>Suggest one</source>
        <translation>Proposer</translation>
    </message>
    <message>
        <source>Use the assumed value</source>
        <translation>Utiliser la valeur supposée</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>variable</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FilterDialog</name>
    <message>
        <source>Select by a filter</source>
        <translation>Sélectionner par un filtre</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>is</source>
        <translation>est</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>n’est pas</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>contient</translation>
    </message>
    <message>
        <source>is below</source>
        <translation>est inférieur à</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>vaut au moins</translation>
    </message>
    <message>
        <source>is not given</source>
        <translation>n’est pas renseigné</translation>
    </message>
    <message>
        <source>Among all buildings</source>
        <translation>Parmi tous les bâtiments</translation>
    </message>
    <message>
        <source>Among those selected</source>
        <translation>Parmi ceux sélectionnés</translation>
    </message>
    <message>
        <source>In addition to those selected</source>
        <translation>En plus de ceux sélectionnés</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>%1 of %2 buildings</source>
        <translation>Bâtiments : %1 sur %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FindingForm</name>
    <message>
        <source>Do not fill</source>
        <translation>Ne pas combler</translation>
    </message>
    <message>
        <source>Work it out from the file</source>
        <translation>Déduire du fichier</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lu</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supposé</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Votre choix</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HourPanel</name>
    <message>
        <source>Explain an Hour</source>
        <translation>Expliquer une heure</translation>
    </message>
    <message>
        <source>Start of the step</source>
        <translation>Début du pas de temps</translation>
    </message>
    <message>
        <source>‹ Earlier</source>
        <translation>‹ Plus tôt</translation>
    </message>
    <message>
        <source>The step before (left arrow; Page Up for a day)</source>
        <translation>Le pas précédent (flèche gauche ; Page préc. pour un jour)</translation>
    </message>
    <message>
        <source>Later ›</source>
        <translation>Plus tard ›</translation>
    </message>
    <message>
        <source>The step after (right arrow; Page Down for a day)</source>
        <translation>Le pas suivant (flèche droite ; Page suiv. pour un jour)</translation>
    </message>
    <message>
        <source>Copy Image</source>
        <translation>Copier l’image</translation>
    </message>
    <message>
        <source>Copy the houses and their explanation</source>
        <translation>Copier les maisons et leur explication</translation>
    </message>
    <message>
        <source>Why SEMS acts so</source>
        <translation>Pourquoi le SEMS agit ainsi</translation>
    </message>
    <message>
        <source>Prices and limits</source>
        <translation>Prix et limites</translation>
    </message>
    <message>
        <source>Below the tariff stand the shadow prices: what one more kWh of demand would add to the year&apos;s cost, and what one more kWh in each store would save.</source>
        <translation>Sous le tarif figurent les prix fictifs : ce qu’un kWh de demande en plus ajouterait au coût annuel, et ce qu’un kWh de plus dans chaque stockage économiserait.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>There is no household yet.</source>
        <translation>Il n’y a pas encore de ménage.</translation>
    </message>
    <message>
        <source>Working out the shadow prices…</source>
        <translation>Calcul des prix fictifs…</translation>
    </message>
    <message>
        <source>The calculation was stopped before SEMS was ready.</source>
        <translation>Le calcul a été arrêté avant que le SEMS soit prêt.</translation>
    </message>
    <message>
        <source>Waiting for SEMS…</source>
        <translation>En attente du SEMS…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HouseView</name>
    <message>
        <source>The flows of the house, under the rules and under SEMS</source>
        <translation>Les flux de la maison, avec les règles et avec le SEMS</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HouseholdInspector</name>
    <message>
        <source>Save as an archetype…</source>
        <translation>Enregistrer comme archétype…</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>Aucune sélection</translation>
    </message>
    <message>
        <source>%1 buildings</source>
        <translation>%1 bâtiments</translation>
    </message>
    <message>
        <source>The design heat load is %1 kW at %2 °C.</source>
        <translation>La puissance de chauffage de base est de %1 kW à %2 °C.</translation>
    </message>
    <message>
        <source>Footprint %1 m², floor area %2 m², volume %3 m³. Outdoor walls %4 m², shared walls %5 m². Roof %6 m², with room for %7 kWp.</source>
        <translation>Emprise %1 m², surface de plancher %2 m², volume %3 m³. Murs extérieurs %4 m², murs mitoyens %5 m². Toit %6 m², pouvant accueillir %7 kWp.</translation>
    </message>
    <message>
        <source>Save as an archetype</source>
        <translation>Enregistrer comme archétype</translation>
    </message>
    <message>
        <source>Other buildings of this project can then pick this construction.
An archetype of yours with the same name is replaced.

Name:</source>
        <translation>Les autres bâtiments de ce projet pourront alors reprendre cette construction.
Si l’un de vos archétypes porte le même nom, il est remplacé.

Nom :</translation>
    </message>
    <message>
        <source>Save an archetype</source>
        <translation>Enregistrer un archétype</translation>
    </message>
    <message>
        <source>The archetype cannot be saved.</source>
        <translation>Impossible d’enregistrer l’archétype.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::Importer</name>
    <message>
        <source>;;All files (*)</source>
        <translation>;;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Rien n’a été importé.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>What does “%1” hold?</source>
        <translation>Que contient « %1 » ?</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Bâtiments</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Météo</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>A meter</source>
        <translation>Un compteur</translation>
    </message>
    <message>
        <source>Import buildings</source>
        <translation>Importer des bâtiments</translation>
    </message>
    <message>
        <source>Buildings (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.gml *.xml *.csv *.txt *.xlsx)</source>
        <translation>Bâtiments (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.gml *.xml *.csv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Buildings imported: %1.</source>
        <translation>Bâtiments importés : %1.</translation>
    </message>
    <message>
        <source>Import streets</source>
        <translation>Importer des rues</translation>
    </message>
    <message>
        <source>Streets (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.xml)</source>
        <translation>Rues (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.xml)</translation>
    </message>
    <message>
        <source>These buildings lie far from those of this project, and a project has one weather.</source>
        <translation>Ces bâtiments sont loin de ceux de ce projet, et un projet n’a qu’une seule météo.</translation>
    </message>
    <message>
        <source>Start a new project</source>
        <translation>Créer un nouveau projet</translation>
    </message>
    <message>
        <source>Add them anyway</source>
        <translation>Les ajouter quand même</translation>
    </message>
    <message>
        <source>Import weather</source>
        <translation>Importer la météo</translation>
    </message>
    <message>
        <source>Weather (*.epw *.dat *.csv *.json *.txt)</source>
        <translation>Météo (*.epw *.dat *.csv *.json *.txt)</translation>
    </message>
    <message>
        <source>The weather cannot be read.</source>
        <translation>Impossible de lire la météo.</translation>
    </message>
    <message>
        <source>First select the one building that the meter belongs to.</source>
        <translation>Sélectionnez d’abord le seul bâtiment auquel appartient le compteur.</translation>
    </message>
    <message>
        <source>This becomes the electricity of the appliances of “%1”. A gas or heat meter belongs on the Calibrate page.</source>
        <translation>Ceci devient l’électricité des appareils de « %1 ». Un compteur de gaz ou de chaleur relève de la page Calibrer.</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Importer un compteur</translation>
    </message>
    <message>
        <source>The meter is now the appliances’ electricity of “%1”.</source>
        <translation>Le compteur donne désormais l’électricité des appareils de « %1 ».</translation>
    </message>
    <message>
        <source>Load a site plan</source>
        <translation>Charger un plan de masse</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Images (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>The site plan cannot be read.</source>
        <translation>Impossible de lire le plan de masse.</translation>
    </message>
    <message>
        <source>Download weather</source>
        <translation>Télécharger la météo</translation>
    </message>
    <message>
        <source>This position is sent to %1.</source>
        <translation>Cette position est envoyée à %1.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Téléchargement…</translation>
    </message>
    <message>
        <source>The weather cannot be downloaded.</source>
        <translation>Impossible de télécharger la météo.</translation>
    </message>
    <message>
        <source>Download buildings</source>
        <translation>Télécharger des bâtiments</translation>
    </message>
    <message>
        <source>Ask %1 for the OpenStreetMap buildings in the part of the map that is shown?</source>
        <translation>Demander à %1 les bâtiments OpenStreetMap de la partie affichée de la carte ?</translation>
    </message>
    <message>
        <source>The buildings cannot be downloaded.</source>
        <translation>Impossible de télécharger les bâtiments.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::KeyFigureRow</name>
    <message>
        <source>SEMS %1 %2</source>
        <translation>SEMS %1 %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::LessonBar</name>
    <message>
        <source>What to look for</source>
        <translation>À observer</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>End the lesson</source>
        <translation>Terminer la leçon</translation>
    </message>
    <message>
        <source>%1: question %2 of %3</source>
        <translation>%1 : question %2 sur %3</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MainWindow</name>
    <message>
        <source>The results cannot be computed.</source>
        <translation>Impossible de calculer les résultats.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Accueil</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Bâtiments</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Communauté</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrer</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Quartier</translation>
    </message>
    <message>
        <source>Pathway</source>
        <translation>Trajectoire</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Ouvrir un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Enregi&amp;strer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer so&amp;us…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>The &amp;report as PDF…</source>
        <translation>Le &amp;rapport en PDF…</translation>
    </message>
    <message>
        <source>Its numbers as a &amp;workbook…</source>
        <translation>Ses chiffres en c&amp;lasseur…</translation>
    </message>
    <message>
        <source>Its numbers as &amp;CSV…</source>
        <translation>Ses chiffres en &amp;CSV…</translation>
    </message>
    <message>
        <source>The project with its report as one &amp;zip…</source>
        <translation>Le projet et son rapport en un seul &amp;zip…</translation>
    </message>
    <message>
        <source>The &amp;study as JSON…</source>
        <translation>L’étude en &amp;JSON…</translation>
    </message>
    <message>
        <source>Annual and monthly &amp;totals as JSON…</source>
        <translation>&amp;Totaux annuels et mensuels en JSON…</translation>
    </message>
    <message>
        <source>&amp;Every step of this household as CSV…</source>
        <translation>Chaque pas de temps de ce &amp;ménage en CSV…</translation>
    </message>
    <message>
        <source>Buildings with results as &amp;GeoJSON…</source>
        <translation>Bâtiments et résultats en &amp;GeoJSON…</translation>
    </message>
    <message>
        <source>Buildings with results as Geo&amp;Package…</source>
        <translation>Bâtiments et résultats en Geo&amp;Package…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>&amp;Buildings…</source>
        <translation>&amp;Bâtiments…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>S&amp;treets, for a district…</source>
        <translation>&amp;Rues, pour un quartier…</translation>
    </message>
    <message>
        <source>&amp;Weather…</source>
        <translation>&amp;Météo…</translation>
    </message>
    <message>
        <source>&amp;Prices…</source>
        <translation>&amp;Prix…</translation>
    </message>
    <message>
        <source>A &amp;meter, for the selected building…</source>
        <translation>Un &amp;compteur, pour le bâtiment sélectionné…</translation>
    </message>
    <message>
        <source>Weather from P&amp;VGIS (online)…</source>
        <translation>Météo de P&amp;VGIS (en ligne)…</translation>
    </message>
    <message>
        <source>Buildings from &amp;OpenStreetMap (online)…</source>
        <translation>Bâtiments d’&amp;OpenStreetMap (en ligne)…</translation>
    </message>
    <message>
        <source>Online &amp;services…</source>
        <translation>&amp;Services en ligne…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Suivre le s&amp;ystème</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>C&amp;lair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>So&amp;mbre</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>The language changes when Hearthplan is started again.</source>
        <translation>La langue changera au prochain démarrage de Hearthplan.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>This &amp;page</source>
        <translation>Cette &amp;page</translation>
    </message>
    <message>
        <source>This &amp;field</source>
        <translation>Ce &amp;champ</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>About Hearthplan</source>
        <translation>À propos de Hearthplan</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Hearthplan %1&lt;/h3&gt;&lt;p&gt;Building and community energy planning. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;The household model follows Yu, Mascherbauer and Kranzl (2022) and ISO 13790. Climates are statistics of data by ASHRAE, Climate.OneBuilding.org, Deutscher Wetterdienst, NREL and INETI; load shapes follow BDEW, VDI 4655 and DHWcalc. Archetypes: Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Hearthplan %1&lt;/h3&gt;&lt;p&gt;Planification énergétique des bâtiments et des communautés. Logiciel libre sous licence GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;Le modèle de ménage s’appuie sur Yu, Mascherbauer et Kranzl (2022) et sur l’ISO 13790. Les climats sont des statistiques tirées de données de l’ASHRAE, de Climate.OneBuilding.org, du Deutscher Wetterdienst, du NREL et de l’INETI ; les profils de charge suivent BDEW, VDI 4655 et DHWcalc. Archétypes : Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu).&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;About Hearthplan</source>
        <translation>À propos de &amp;Hearthplan</translation>
    </message>
    <message>
        <source>%1[*] – Hearthplan</source>
        <translation>%1[*] – Hearthplan</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Chercher dans cette page</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Le manuel est en anglais.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MapToolbar</name>
    <message>
        <source>Select and move</source>
        <translation>Sélectionner et déplacer</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>Dessiner un rectangle</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Dessiner un polygone</translation>
    </message>
    <message>
        <source>Cut a courtyard or a notch</source>
        <translation>Découper une cour ou une encoche</translation>
    </message>
    <message>
        <source>Edit corners</source>
        <translation>Modifier les sommets</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>OpenStreetMap (online)</source>
        <translation>OpenStreetMap (en ligne)</translation>
    </message>
    <message>
        <source>Go to a position…</source>
        <translation>Aller à une position…</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>The weather stays that of the Site page.</source>
        <translation>La météo reste celle de la page Site.</translation>
    </message>
    <message>
        <source>Load a site plan…</source>
        <translation>Charger un plan de masse…</translation>
    </message>
    <message>
        <source>Scale or move the site plan</source>
        <translation>Mettre à l’échelle ou déplacer le plan</translation>
    </message>
    <message>
        <source>Rotate the site plan…</source>
        <translation>Faire pivoter le plan de masse…</translation>
    </message>
    <message>
        <source>Remove the site plan</source>
        <translation>Supprimer le plan de masse</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>Rotate the site plan</source>
        <translation>Faire pivoter le plan de masse</translation>
    </message>
    <message>
        <source>Degrees clockwise, so that its north points up:</source>
        <translation>Degrés dans le sens horaire, pour que son nord soit en haut :</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Not changed: the outline %1.</source>
        <translation>Aucune modification : le contour %1.</translation>
    </message>
    <message>
        <source>Building %1</source>
        <translation>Bâtiment %1</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MatrixEditor</name>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Another option for “%1”</source>
        <translation>Une autre option pour « %1 »</translation>
    </message>
    <message>
        <source>A new component</source>
        <translation>Un nouveau composant</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Composant %1</translation>
    </message>
    <message>
        <source>%1 combinations, with and without SEMS</source>
        <translation>%1 combinaisons, avec et sans SEMS</translation>
    </message>
    <message>
        <source>Tick an option</source>
        <translation>Cocher une option</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>État actuel</translation>
    </message>
    <message>
        <source>Add an option</source>
        <translation>Ajouter une option</translation>
    </message>
    <message>
        <source>Remove from the matrix</source>
        <translation>Retirer de la matrice</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MemberTable</name>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Membre</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Part (%)</translation>
    </message>
    <message>
        <source>Double-click to enter one. The others divide what is left.</source>
        <translation>Double-cliquez pour en saisir une. Les autres se partagent le reste.</translation>
    </message>
    <message>
        <source>A share must be a number from 0 to 100.</source>
        <translation>Une part doit être un nombre de 0 à 100.</translation>
    </message>
    <message>
        <source>Change a member</source>
        <translation>Modifier un membre</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::OutlinePlan</name>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>%L1 km</source>
        <translation>%L1 km</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PartSection</name>
    <message>
        <source>Pick “%1”</source>
        <translation>Choisir « %1 »</translation>
    </message>
    <message>
        <source>Pick a typical one</source>
        <translation>Choisir un modèle type</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 éléments</translation>
    </message>
    <message>
        <source>Add or remove</source>
        <translation>Ajouter ou supprimer</translation>
    </message>
    <message>
        <source>Add an array</source>
        <translation>Ajouter un champ PV</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove this array</source>
        <translation>Supprimer ce champ PV</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Supprimer cet élément</translation>
    </message>
    <message>
        <source>Array %1</source>
        <translation>Champ PV %1</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Numéro %1</translation>
    </message>
    <message>
        <source>your own</source>
        <translation>la vôtre</translation>
    </message>
    <message>
        <source>%1 of 12</source>
        <translation>%1 sur 12</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>from a file</source>
        <translation>d’un fichier</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>en l’état</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PathwayPage</name>
    <message>
        <source>Pathway</source>
        <translation>Trajectoire</translation>
    </message>
    <message>
        <source>Remove the pathway</source>
        <translation>Supprimer la trajectoire</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>How does the town get to 2050?</source>
        <translation>Quel chemin pour la ville d’ici 2050 ?</translation>
    </message>
    <message>
        <source>Follow every home through retrofits and new heating, and find the cheapest supply for all sectors. The town is the homes on the map, or districts given by their counts.</source>
        <translation>Suivez chaque logement au fil des rénovations et des changements de chauffage, et trouvez l’approvisionnement le moins cher pour tous les secteurs. La ville est formée des logements de la carte, ou de quartiers définis par leurs effectifs.</translation>
    </message>
    <message>
        <source>Plan the pathway</source>
        <translation>Planifier la trajectoire</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PlanTool</name>
    <message>
        <source>Move the site plan</source>
        <translation>Déplacer le plan de masse</translation>
    </message>
    <message>
        <source>Scale the site plan</source>
        <translation>Mettre le plan de masse à l’échelle</translation>
    </message>
    <message>
        <source>The true distance between the two points, in metres:</source>
        <translation>La distance réelle entre les deux points, en mètres :</translation>
    </message>
    <message>
        <source>Click the other end.</source>
        <translation>Cliquez sur l’autre extrémité.</translation>
    </message>
    <message>
        <source>Click both ends of a known distance to scale the plan, or drag to move it.</source>
        <translation>Cliquez aux deux extrémités d’une distance connue pour mettre le plan à l’échelle, ou faites-le glisser pour le déplacer.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PolygonTool</name>
    <message>
        <source>Click the next corner, or type a length. Enter closes, Backspace steps back, Alt stops snapping.</source>
        <translation>Cliquez sur le sommet suivant, ou saisissez une longueur. Entrée ferme, Retour arrière recule, Alt coupe le magnétisme.</translation>
    </message>
    <message>
        <source>Click the first corner.</source>
        <translation>Cliquez sur le premier sommet.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PresentationView</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (à actualiser)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ProjectFiles</name>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de « %1 » ?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Projects and studies (*.hearth *.json *.zip);;All files (*)</source>
        <translation>Projets et études (*.hearth *.json *.zip);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Impossible d’ouvrir le fichier.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Hearthplan project (*.hearth)</source>
        <translation>Projet Hearthplan (*.hearth)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>The project cannot be saved.</source>
        <translation>Impossible d’enregistrer le projet.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré : %1</translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation>Exporter l’étude</translation>
    </message>
    <message>
        <source>Study (*.json)</source>
        <translation>Étude (*.json)</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportation…</translation>
    </message>
    <message>
        <source>The study cannot be exported.</source>
        <translation>Impossible d’exporter l’étude.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exporté : %1</translation>
    </message>
    <message>
        <source>Export the totals</source>
        <translation>Exporter les totaux</translation>
    </message>
    <message>
        <source>Results (*.json)</source>
        <translation>Résultats (*.json)</translation>
    </message>
    <message>
        <source>The results cannot be exported.</source>
        <translation>Impossible d’exporter les résultats.</translation>
    </message>
    <message>
        <source>Export the buildings</source>
        <translation>Exporter les bâtiments</translation>
    </message>
    <message>
        <source>Buildings (*.%1)</source>
        <translation>Bâtiments (*.%1)</translation>
    </message>
    <message>
        <source>The buildings cannot be exported.</source>
        <translation>Impossible d’exporter les bâtiments.</translation>
    </message>
    <message>
        <source>Export every step of this household to</source>
        <translation>Exporter chaque pas de temps de ce ménage vers</translation>
    </message>
    <message>
        <source>Replace this household’s files in that folder?</source>
        <translation>Remplacer les fichiers de ce ménage dans ce dossier ?</translation>
    </message>
    <message>
        <source>Exported %1.simulation.csv and %1.sems.csv</source>
        <translation>Exportés : %1.simulation.csv et %1.sems.csv</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Project and report (*.zip)</source>
        <translation>Projet et rapport (*.zip)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Classeur (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Composing the report…</source>
        <translation>Composition du rapport…</translation>
    </message>
    <message>
        <source>The report cannot be saved.</source>
        <translation>Impossible d’enregistrer le rapport.</translation>
    </message>
    <message>
        <source>Save a statement for each member to</source>
        <translation>Enregistrer un décompte par membre dans</translation>
    </message>
    <message>
        <source>Save the statements</source>
        <translation>Enregistrer les décomptes</translation>
    </message>
    <message>
        <source>Composing the statements…</source>
        <translation>Composition des décomptes…</translation>
    </message>
    <message>
        <source>The statements cannot be saved.</source>
        <translation>Impossible d’enregistrer les décomptes.</translation>
    </message>
    <message>
        <source>Replace the members’ files in that folder?</source>
        <translation>Remplacer les fichiers des membres dans ce dossier ?</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Écriture des pages…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Save the report’s tables to</source>
        <translation>Enregistrer les tableaux du rapport dans</translation>
    </message>
    <message>
        <source>That folder holds CSV files. Replace any of the same names?</source>
        <translation>Ce dossier contient des fichiers CSV. Remplacer ceux de même nom ?</translation>
    </message>
    <message>
        <source>A file of that name exists. Replace it?</source>
        <translation>Un fichier de ce nom existe déjà. Le remplacer ?</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copie)</translation>
    </message>
    <message>
        <source>This file cannot be changed, so a copy has been opened. Save it under another name.</source>
        <translation>Ce fichier ne peut pas être modifié, une copie a donc été ouverte. Enregistrez-la sous un autre nom.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::RectangleTool</name>
    <message>
        <source>Drag a rectangle, or click its first corner to draw it at an angle.</source>
        <translation>Tracez un rectangle en faisant glisser, ou cliquez sur son premier sommet pour le dessiner en biais.</translation>
    </message>
    <message>
        <source>Click the end of the first side, or point along it, type its length and press Enter.</source>
        <translation>Cliquez à la fin du premier côté, ou pointez dans sa direction, saisissez sa longueur et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Click to set the depth, or point that way, type it and press Enter.</source>
        <translation>Cliquez pour fixer la profondeur, ou pointez dans sa direction, saisissez-la et appuyez sur Entrée.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::RegionPage</name>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Remove the region</source>
        <translation>Supprimer la région</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>How much insulation is worth it?</source>
        <translation>Jusqu’où est-il rentable d’isoler ?</translation>
    </message>
    <message>
        <source>Choose the homes&apos; renovation together with power plant, storage and lines. Start with one zone, which has the homes on the map if there are any, and add others.</source>
        <translation>Choisissez la rénovation des logements en même temps que les centrales, le stockage et les lignes. Commencez par une zone, qui reprend les logements de la carte s’il y en a, puis ajoutez-en d’autres.</translation>
    </message>
    <message>
        <source>Study a region</source>
        <translation>Étudier une région</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ReportPage</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Save CSV</source>
        <translation>Enregistrer CSV</translation>
    </message>
    <message>
        <source>The tables, in one file…</source>
        <translation>Les tableaux, dans un fichier…</translation>
    </message>
    <message>
        <source>The tables and every step, in a folder…</source>
        <translation>Les tableaux et chaque pas de temps, dans un dossier…</translation>
    </message>
    <message>
        <source>Save XLSX…</source>
        <translation>Enregistrer XLSX…</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Enregistrer PDF…</translation>
    </message>
    <message>
        <source>Stopped; the preview is out of date.</source>
        <translation>Arrêté ; l’aperçu n’est plus à jour.</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Fit the width</source>
        <translation>Ajuster à la largeur</translation>
    </message>
    <message>
        <source>Composing the report…</source>
        <translation>Composition du rapport…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Choisir un logo</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>Images (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>The logo cannot be used.</source>
        <translation>Impossible d’utiliser le logo.</translation>
    </message>
    <message>
        <source>Choose the logo</source>
        <translation>Choisir le logo</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Supprimer le logo</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ResultsPage</name>
    <message>
        <source>Explain an Hour…</source>
        <translation>Expliquer une heure…</translation>
    </message>
    <message>
        <source>Household</source>
        <translation>Ménage</translation>
    </message>
    <message>
        <source>Shows the flows of one hour, and why SEMS acted so. A click on an hour in a chart does too.</source>
        <translation>Montre les flux d’une heure, et pourquoi le SEMS a agi ainsi. Un clic sur une heure dans un graphique fait de même.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>There is no household yet. Add one on the Buildings page.</source>
        <translation>Il n’y a pas encore de ménage. Ajoutez-en un sur la page Bâtiments.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ScenarioEditor</name>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>An empty scenario</source>
        <translation>Un scénario vide</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>A realistic SEMS</source>
        <translation>Un SEMS réaliste</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Ajouter un scénario</translation>
    </message>
    <message>
        <source>Add scenarios</source>
        <translation>Ajouter des scénarios</translation>
    </message>
    <message>
        <source>Remove a scenario</source>
        <translation>Supprimer un scénario</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ScheduleTable</name>
    <message>
        <source>Monday to Friday</source>
        <translation>Lundi à vendredi</translation>
    </message>
    <message>
        <source>Weekend</source>
        <translation>Week-end</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SelectTool</name>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Pivoter</translation>
    </message>
    <message>
        <source>Draw a building with the rectangle or polygon tool, or import some.</source>
        <translation>Dessinez un bâtiment avec l’outil rectangle ou polygone, ou importez-en.</translation>
    </message>
    <message>
        <source>Click or drag a box to select; Shift adds. Drag the selection to move it. Right-drag pans.</source>
        <translation>Cliquez ou tracez un cadre pour sélectionner ; Maj ajoute. Faites glisser la sélection pour la déplacer. Le bouton droit déplace la vue.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesDialog</name>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>By the hour</source>
        <translation>Par heure</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>D’un fichier</translation>
    </message>
    <message>
        <source>Select several hours and type once to fill them all.</source>
        <translation>Sélectionnez plusieurs heures et saisissez une seule valeur pour toutes les remplir.</translation>
    </message>
    <message>
        <source>In every hour</source>
        <translation>À toute heure</translation>
    </message>
    <message>
        <source>All year</source>
        <translation>Toute l’année</translation>
    </message>
    <message>
        <source>Choose a plain column…</source>
        <translation>Choisir une simple colonne…</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Selon le fichier</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>A plain CSV file has one row for each hour, half hour or quarter hour of a year, from 1 January. The values are copied into the project.</source>
        <translation>Un fichier CSV simple a une ligne par heure, demi-heure ou quart d’heure d’une année, à partir du 1er janvier. Les valeurs sont copiées dans le projet.</translation>
    </message>
    <message>
        <source>Import a price export…</source>
        <translation>Importer un fichier de prix…</translation>
    </message>
    <message>
        <source>Import a meter export…</source>
        <translation>Importer un fichier de compteur…</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Scale to a year’s total of</source>
        <translation>Ramener à un total annuel de</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>en l’état</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplier par</translation>
    </message>
    <message>
        <source>Then add fees and taxes</source>
        <translation>Puis ajouter frais et taxes</translation>
    </message>
    <message>
        <source>Then add</source>
        <translation>Puis ajouter</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
        <source>%1 %2 a year</source>
        <translation>%1 %2 par an</translation>
    </message>
    <message>
        <source>Mean %1 %2</source>
        <translation>Moyenne %1 %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesImportPanel</name>
    <message>
        <source>Drop a meter&apos;s export here, as your utility gave it to you.</source>
        <translation>Déposez ici l’export d’un compteur, tel que votre fournisseur vous l’a remis.</translation>
    </message>
    <message>
        <source>Drop a list of prices here, as the exchange or your supplier gave it to you.</source>
        <translation>Déposez ici une liste de prix, telle que la bourse ou votre fournisseur vous l’a remise.</translation>
    </message>
    <message>
        <source>It may be CSV, XLSX or JSON, or cells copied from a spreadsheet.</source>
        <translation>Il peut s’agir de CSV, de XLSX, de JSON ou de cellules copiées depuis un tableur.</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Choisir un fichier…</translation>
    </message>
    <message>
        <source>Series (*.csv *.tsv *.txt *.xlsx *.json);;All files (*)</source>
        <translation>Séries (*.csv *.tsv *.txt *.xlsx *.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texte collé</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Impossible de lire le fichier.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesPreview</name>
    <message>
        <source>The first rows of the file</source>
        <translation>Les premières lignes du fichier</translation>
    </message>
    <message>
        <source>per kWh</source>
        <translation>par kWh</translation>
    </message>
    <message>
        <source>%1/kWh</source>
        <translation>%1/kWh</translation>
    </message>
    <message>
        <source>%1 kWh in the file, with a peak of %2 kW</source>
        <translation>%1 kWh dans le fichier, avec une pointe de %2 kW</translation>
    </message>
    <message>
        <source>A mean of %1 %2, from %3 to %4</source>
        <translation>Une moyenne de %1 %2, de %3 à %4</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>%1 values, %2 empty, %3 absent</source>
        <translation>valeurs : %1, vides : %2, absentes : %3</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>Du %1 au %2 – %3</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Du fichier</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Comblé</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>On the study&apos;s year</source>
        <translation>Sur l’année de l’étude</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SitePage</name>
    <message>
        <source>Use the built-in climate</source>
        <translation>Utiliser le climat intégré</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Weather…</source>
        <translation>Météo…</translation>
    </message>
    <message>
        <source>Weather from PVGIS (online)…</source>
        <translation>Météo de PVGIS (en ligne)…</translation>
    </message>
    <message>
        <source>Prices…</source>
        <translation>Prix…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::StartPage</name>
    <message>
        <source>Learn with a lesson</source>
        <translation>Apprendre avec une leçon</translation>
    </message>
    <message>
        <source>Start from an example</source>
        <translation>Partir d’un exemple</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Nouveau projet</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Import buildings…</source>
        <translation>Importer des bâtiments…</translation>
    </message>
    <message>
        <source>Building and community energy planning</source>
        <translation>Planification énergétique des bâtiments et des communautés</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Projects that you open or save appear here. You can also drop a file on this window.</source>
        <translation>Les projets que vous ouvrez ou enregistrez apparaissent ici. Vous pouvez aussi déposer un fichier sur cette fenêtre.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TableView</name>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TimeNavigator</name>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Show the year</source>
        <translation>Afficher l’année</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Show a month</source>
        <translation>Afficher un mois</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Show a week</source>
        <translation>Afficher une semaine</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Show a day</source>
        <translation>Afficher un jour</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TypedEditor</name>
    <message>
        <source>Vary by the hour, or load a series from a file</source>
        <translation>Faire varier par heure, ou charger une série depuis un fichier</translation>
    </message>
    <message>
        <source>This must be %1.</source>
        <translation>Ceci doit être %1.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::WeatherImportDialog</name>
    <message>
        <source>Import weather</source>
        <translation>Importer la météo</translation>
    </message>
    <message>
        <source>Use this weather</source>
        <translation>Utiliser cette météo</translation>
    </message>
    <message>
        <source>If something was misread</source>
        <translation>En cas d’erreur de lecture</translation>
    </message>
    <message>
        <source>Understood</source>
        <translation>Interprétation</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::WorkStatus</name>
    <message>
        <source>Optimising: %1 of %2</source>
        <translation>Optimisation : %1 sur %2</translation>
    </message>
    <message>
        <source>Simulating: %1 of %2</source>
        <translation>Simulation : %1 sur %2</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>Optimisation…</translation>
    </message>
    <message>
        <source>Stopped; some results are missing</source>
        <translation>Arrêté ; certains résultats manquent</translation>
    </message>
    <message>
        <source>The buildings’ results are up to date</source>
        <translation>Les résultats des bâtiments sont à jour</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Run SEMS for all buildings</source>
        <translation>Lancer le SEMS pour tous les bâtiments</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::YearStrip</name>
    <message>
        <source>Part of the year</source>
        <translation>Partie de l’année</translation>
    </message>
    <message>
        <source>Click or drag to move through the year</source>
        <translation>Cliquez ou faites glisser pour parcourir l’année</translation>
    </message>
</context>
</TS>
