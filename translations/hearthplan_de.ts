<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ChartExport</name>
    <message>
        <source>%1, %2</source>
        <comment>title and dates</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>%1 discharge</source>
        <translation>%1, Entladung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>chart and trace</comment>
        <translation>%1: %2</translation>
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
        <translation>Ein Mitglied aus einer Zählerdatei…</translation>
    </message>
    <message>
        <source>Remove the community</source>
        <translation>Gemeinschaft entfernen</translation>
    </message>
    <message>
        <source>This becomes what a new member takes from the grid. Its export, if any, goes under “Measured members”.</source>
        <translation>Dies wird zum Netzbezug eines neuen Mitglieds. Eine etwaige Einspeisung gehört unter „Gemessene Mitglieder“.</translation>
    </message>
    <message>
        <source>Add a measured member</source>
        <translation>Gemessenes Mitglied hinzufügen</translation>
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
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Nothing to show</source>
        <translation>Nichts anzuzeigen</translation>
    </message>
</context>
<context>
    <name>ExportActions</name>
    <message>
        <source>Copy &amp;Image</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Data</source>
        <translation>&amp;Daten kopieren</translation>
    </message>
    <message>
        <source>Save Image as &amp;PNG…</source>
        <translation>Bild als &amp;PNG speichern…</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Save Image as S&amp;VG…</source>
        <translation>Bild als S&amp;VG speichern…</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>Save Data as &amp;CSV…</source>
        <translation>Daten als &amp;CSV speichern…</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>The file could not be written.

%1</source>
        <translation>Die Datei konnte nicht geschrieben werden.

%1</translation>
    </message>
</context>
<context>
    <name>GeoLibrary</name>
    <message>
        <source>The module for geodata cannot be loaded: %1</source>
        <translation>Das Modul für Geodaten kann nicht geladen werden: %1</translation>
    </message>
</context>
<context>
    <name>MapCard</name>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
</context>
<context>
    <name>MemberTool</name>
    <message>
        <source>Leave the community</source>
        <translation>Gemeinschaft verlassen</translation>
    </message>
    <message>
        <source>Join the community</source>
        <translation>Gemeinschaft beitreten</translation>
    </message>
    <message>
        <source>Click a building, or drag a box, to let it join or leave. A giver gives more than it receives.</source>
        <translation>Klicken Sie auf ein Gebäude oder ziehen Sie einen Rahmen, damit es bei- oder austritt. Ein Geber gibt mehr ab, als er erhält.</translation>
    </message>
</context>
<context>
    <name>NetworkMap</name>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Place the plant</source>
        <translation>Zentrale setzen</translation>
    </message>
    <message>
        <source>Import streets…</source>
        <translation>Straßen importieren…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>OpenStreetMap</source>
        <translation>OpenStreetMap</translation>
    </message>
    <message>
        <source>Shows its map beneath (online)</source>
        <translation>Zeigt dessen Karte im Hintergrund (online)</translation>
    </message>
</context>
<context>
    <name>PlantTool</name>
    <message>
        <source>Place the plant</source>
        <translation>Zentrale setzen</translation>
    </message>
    <message>
        <source>Click where the central plant is to stand. It is joined to the largest network of streets nearby.</source>
        <translation>Klicken Sie dorthin, wo die Zentrale stehen soll. Sie wird an das größte Straßennetz in der Nähe angeschlossen.</translation>
    </message>
</context>
<context>
    <name>RowLayout</name>
    <message>
        <source>%1-hour mean</source>
        <translation>%1-Stunden-Mittel</translation>
    </message>
    <message>
        <source>hourly mean</source>
        <translation>Stundenmittel</translation>
    </message>
    <message>
        <source>daily mean</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>weekly mean</source>
        <translation>Wochenmittel</translation>
    </message>
</context>
<context>
    <name>RowRenderer</name>
    <message>
        <source>Calculating…</source>
        <translation>Wird berechnet…</translation>
    </message>
</context>
<context>
    <name>StreetEraser</name>
    <message>
        <source>Erase streets</source>
        <translation>Straßen löschen</translation>
    </message>
    <message>
        <source>Click a street to erase it, or drag a box over several.</source>
        <translation>Klicken Sie auf eine Straße, um sie zu löschen, oder ziehen Sie einen Rahmen über mehrere.</translation>
    </message>
</context>
<context>
    <name>StreetTool</name>
    <message>
        <source>Draw a street</source>
        <translation>Straße zeichnen</translation>
    </message>
    <message>
        <source>Click the next point. A double click or Enter ends the street, Backspace takes a point back, and Esc drops it.</source>
        <translation>Klicken Sie auf den nächsten Punkt. Doppelklick oder Eingabe beendet die Straße, die Rücktaste nimmt einen Punkt zurück, Esc verwirft die Straße.</translation>
    </message>
    <message>
        <source>Click to start a street. Streets join where they cross or nearly meet. The right button pans.</source>
        <translation>Klicken Sie, um eine Straße zu beginnen. Straßen verbinden sich, wo sie sich kreuzen oder fast berühren. Die rechte Taste verschiebt die Karte.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The country is unknown, so the archetypes of %1 are used.</source>
        <translation>Das Land ist unbekannt, daher werden die Gebäudetypen für %1 verwendet.</translation>
    </message>
    <message>
        <source>%1 has no building typology, so that of %2 is used.</source>
        <translation>Für %1 gibt es keine Gebäudetypologie, daher wird die für %2 verwendet.</translation>
    </message>
    <message>
        <source>Map tiles</source>
        <translation>Kartenkacheln</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, %2 bis %3</translation>
    </message>
    <message>
        <source>%1 at %2:00 (%3 h)</source>
        <translation>%1 um %2:00 (%3 h)</translation>
    </message>
</context>
<context>
    <name>hearthplan::Text</name>
    <message>
        <source>Office</source>
        <translation>Büro</translation>
    </message>
    <message>
        <source>School</source>
        <translation>Schule</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Sports hall</source>
        <translation>Sporthalle</translation>
    </message>
    <message>
        <source>%1, until %2</source>
        <translation>%1, bis %2</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>%1, %2–%3</source>
        <translation>%1, %2–%3</translation>
    </message>
    <message>
        <source>Single-family house</source>
        <translation>Einfamilienhaus</translation>
    </message>
    <message>
        <source>Terraced house</source>
        <translation>Reihenhaus</translation>
    </message>
    <message>
        <source>Multi-family house</source>
        <translation>Mehrfamilienhaus</translation>
    </message>
    <message>
        <source>Apartment block</source>
        <translation>Wohnblock</translation>
    </message>
    <message>
        <source>Buffer tank, %1 l</source>
        <translation>Pufferspeicher, %1 l</translation>
    </message>
    <message>
        <source>Hot water tank, %1 l</source>
        <translation>Warmwasserspeicher, %1 l</translation>
    </message>
    <message>
        <source>Air heat pump for underfloor heating, %1 kW</source>
        <translation>Luftwärmepumpe für Fußbodenheizung, %1 kW</translation>
    </message>
    <message>
        <source>Air heat pump for radiators, %1 kW</source>
        <translation>Luftwärmepumpe für Heizkörper, %1 kW</translation>
    </message>
    <message>
        <source>Air heat pump for a block of flats, %1 kW</source>
        <translation>Luftwärmepumpe für einen Wohnblock, %1 kW</translation>
    </message>
    <message>
        <source>Ground heat pump for underfloor heating, %1 kW</source>
        <translation>Erdwärmepumpe für Fußbodenheizung, %1 kW</translation>
    </message>
    <message>
        <source>Ground heat pump for radiators, %1 kW</source>
        <translation>Erdwärmepumpe für Heizkörper, %1 kW</translation>
    </message>
    <message>
        <source>Condensing gas boiler, %1 kW</source>
        <translation>Gas-Brennwertkessel, %1 kW</translation>
    </message>
    <message>
        <source>Pellet boiler, %1 kW</source>
        <translation>Pelletkessel, %1 kW</translation>
    </message>
    <message>
        <source>District heating substation, %1 kW</source>
        <translation>Fernwärme-Übergabestation, %1 kW</translation>
    </message>
    <message>
        <source>Roof, 20 cm</source>
        <translation>Dach, 20 cm</translation>
    </message>
    <message>
        <source>Walls, 16 cm</source>
        <translation>Wände, 16 cm</translation>
    </message>
    <message>
        <source>Triple glazing</source>
        <translation>Dreifachverglasung</translation>
    </message>
    <message>
        <source>The whole envelope</source>
        <translation>Die ganze Hülle</translation>
    </message>
    <message>
        <source>Balcony modules, %1 kWp</source>
        <translation>Balkonmodule, %1 kWp</translation>
    </message>
    <message>
        <source>South roof, %1 kWp</source>
        <translation>Süddach, %1 kWp</translation>
    </message>
    <message>
        <source>East roof, %1 kWp</source>
        <translation>Ostdach, %1 kWp</translation>
    </message>
    <message>
        <source>West roof, %1 kWp</source>
        <translation>Westdach, %1 kWp</translation>
    </message>
    <message>
        <source>Flat roof, %1 kWp</source>
        <translation>Flachdach, %1 kWp</translation>
    </message>
    <message>
        <source>Balcony battery, %1 kWh</source>
        <translation>Balkonbatterie, %1 kWh</translation>
    </message>
    <message>
        <source>Home battery, %1 kWh</source>
        <translation>Hausbatterie, %1 kWh</translation>
    </message>
    <message>
        <source>Battery for a block or a business, %1 kWh</source>
        <translation>Batterie für Wohnblock oder Gewerbe, %1 kWh</translation>
    </message>
    <message>
        <source>Small electric car, %1 kWh</source>
        <translation>Kleines Elektroauto, %1 kWh</translation>
    </message>
    <message>
        <source>Compact electric car, %1 kWh</source>
        <translation>Kompaktes Elektroauto, %1 kWh</translation>
    </message>
    <message>
        <source>Large electric car, %1 kWh</source>
        <translation>Großes Elektroauto, %1 kWh</translation>
    </message>
    <message>
        <source>Bidirectional electric car, %1 kWh</source>
        <translation>Bidirektionales Elektroauto, %1 kWh</translation>
    </message>
    <message>
        <source>Electric van, %1 kWh</source>
        <translation>Elektrotransporter, %1 kWh</translation>
    </message>
    <message>
        <source>Small petrol car, %1 l/100 km</source>
        <translation>Kleiner Benziner, %1 l/100 km</translation>
    </message>
    <message>
        <source>Large petrol car, %1 l/100 km</source>
        <translation>Großer Benziner, %1 l/100 km</translation>
    </message>
    <message>
        <source>The year of construction is unknown, so %1 is assumed.</source>
        <translation>Das Baujahr ist unbekannt, daher wird %1 angenommen.</translation>
    </message>
    <message>
        <source>The year lies outside the typology&apos;s age classes, so the nearest is used: %1.</source>
        <translation>Das Jahr liegt außerhalb der Baualtersklassen der Typologie, daher wird die nächstliegende verwendet: %1.</translation>
    </message>
    <message>
        <source>The typology has no “%1” of this age, so “%2” is used.</source>
        <translation>Die Typologie hat keinen Typ „%1“ dieses Alters, daher wird „%2“ verwendet.</translation>
    </message>
    <message>
        <source>Heat loss</source>
        <translation>Wärmeverlust</translation>
    </message>
    <message>
        <source>h1, air to walls</source>
        <translation>h1, Luft an Wände</translation>
    </message>
    <message>
        <source>h2, walls to outdoors</source>
        <translation>h2, Wände nach außen</translation>
    </message>
    <message>
        <source>Thermal mass</source>
        <translation>Speichermasse</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Lower at night by</source>
        <translation>Nachts tiefer um</translation>
    </message>
    <message>
        <source>Lower at weekends by</source>
        <translation>Am Wochenende tiefer um</translation>
    </message>
    <message>
        <source>Factor on the sun</source>
        <translation>Faktor für die Sonne</translation>
    </message>
    <message>
        <source>Base load, weekdays</source>
        <translation>Grundlast, werktags</translation>
    </message>
    <message>
        <source>Base load, weekends</source>
        <translation>Grundlast, Wochenende</translation>
    </message>
    <message>
        <source>%1: space heat above 60 °C</source>
        <translation>%1: Raumwärme über 60 °C</translation>
    </message>
    <message>
        <source>%1: hot water</source>
        <translation>%1: Warmwasser</translation>
    </message>
    <message>
        <source>%1: space heat</source>
        <translation>%1: Raumwärme</translation>
    </message>
    <message>
        <source>%1: cooling</source>
        <translation>%1: Kühlung</translation>
    </message>
    <message>
        <source>%1: the peak of hot water (MW)</source>
        <translation>%1: die Warmwasserspitze (MW)</translation>
    </message>
    <message>
        <source>cold</source>
        <translation>Kälte</translation>
    </message>
    <message>
        <source>the cooling of the excess heat at %1 °C</source>
        <translation>die Kühlung der Abwärme mit %1 °C</translation>
    </message>
    <message>
        <source>excess heat at %1 °C</source>
        <translation>Abwärme mit %1 °C</translation>
    </message>
    <message>
        <source>into the pit</source>
        <translation>in den Erdbeckenspeicher</translation>
    </message>
    <message>
        <source>from the pit</source>
        <translation>aus dem Erdbeckenspeicher</translation>
    </message>
    <message>
        <source>Houses</source>
        <translation>Häuser</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Wohnblöcke</translation>
    </message>
    <message>
        <source>%1, as built</source>
        <translation>%1, unsaniert</translation>
    </message>
    <message>
        <source>%1, usual retrofit</source>
        <translation>%1, übliche Sanierung</translation>
    </message>
    <message>
        <source>%1, advanced</source>
        <translation>%1, umfassend saniert</translation>
    </message>
    <message>
        <source>%1, out of reach</source>
        <translation>%1, außer Reichweite</translation>
    </message>
    <message>
        <source>the losses of %1</source>
        <translation>die Verluste (%1)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>is more than %1 km across; corners are in degrees, not metres</source>
        <translation>misst mehr als %1 km; Ecken werden in Grad angegeben, nicht in Metern</translation>
    </message>
    <message>
        <source>has a courtyard outside its walls</source>
        <translation>hat einen Innenhof außerhalb der Wände</translation>
    </message>
    <message>
        <source>crosses or touches itself</source>
        <translation>kreuzt oder berührt sich selbst</translation>
    </message>
    <message>
        <source>must cover at least 1 m²</source>
        <translation>muss mindestens 1 m² umfassen</translation>
    </message>
    <message>
        <source>must be given, and differ from that of every other archetype</source>
        <translation>muss angegeben werden und sich von dem jedes anderen Gebäudetyps unterscheiden</translation>
    </message>
    <message>
        <source>must be a code such as %1, or the name of one of the study&apos;s archetypes, not &quot;%2&quot;</source>
        <translation>muss ein Code wie %1 oder der Name eines Gebäudetyps der Studie sein, nicht „%2“</translation>
    </message>
    <message>
        <source>is needed wherever there is a geometry or a construction</source>
        <translation>wird benötigt, wo eine Geometrie oder eine Konstruktion angegeben ist</translation>
    </message>
    <message>
        <source>the cap on CO₂ (t)</source>
        <translation>die CO₂-Obergrenze (t)</translation>
    </message>
    <message>
        <source>the CO₂ budget (t)</source>
        <translation>das CO₂-Budget (t)</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;; the columns are: %2</source>
        <translation>es gibt keine Spalte „%1“; die Spalten sind: %2</translation>
    </message>
    <message>
        <source>%1: taken as housing where it is none of the known uses (%2 in all), such as: %3</source>
        <translation>%1: als Wohnen gewertet, wo es keine der bekannten Nutzungen ist (insgesamt %2), etwa: %3</translation>
    </message>
    <message>
        <source>%1: dropped where it is implausible or not understood (%2 in all), such as: %3</source>
        <translation>%1: verworfen, wo unplausibel oder nicht erkannt (insgesamt %2), etwa: %3</translation>
    </message>
    <message>
        <source>the name must end in .geojson or .gpkg</source>
        <translation>der Name muss auf .geojson oder .gpkg enden</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>holds no layer that could be buildings</source>
        <translation>enthält keinen Layer, der Gebäude enthalten könnte</translation>
    </message>
    <message>
        <source>Of the layers %1, only &quot;%2&quot; was read.</source>
        <translation>Von den Layern %1 wurde nur „%2“ gelesen.</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; this format has none</source>
        <translation>es gibt keinen Layer „%1“; dieses Format hat keine</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; the layers are: %2</source>
        <translation>es gibt keinen Layer „%1“; die Layer sind: %2</translation>
    </message>
    <message>
        <source>Left out, because they are not tagged as buildings: %1 features.</source>
        <translation>Ausgelassene Objekte, die nicht als Gebäude gekennzeichnet sind: %1.</translation>
    </message>
    <message>
        <source>Buildings without an outline (%1 in all) are drawn as rectangles of their footprint area, or else of their heated area divided by their storeys.</source>
        <translation>Gebäude ohne Umriss (insgesamt %1) werden als Rechtecke ihrer Grundfläche gezeichnet, ersatzweise ihrer beheizten Fläche geteilt durch die Geschosszahl.</translation>
    </message>
    <message>
        <source>The file gives no positions, so the buildings stand apart on a grid at the site.</source>
        <translation>Die Datei nennt keine Positionen, daher stehen die Gebäude einzeln in einem Raster am Standort.</translation>
    </message>
    <message>
        <source>it is a point without a footprint area</source>
        <translation>es ist ein Punkt ohne Grundfläche</translation>
    </message>
    <message>
        <source>it has neither an outline nor a footprint area</source>
        <translation>es hat weder Umriss noch Grundfläche</translation>
    </message>
    <message>
        <source>it has neither an outline nor a position</source>
        <translation>es hat weder Umriss noch Position</translation>
    </message>
    <message>
        <source>it covers no more than 1 m²</source>
        <translation>es umfasst höchstens 1 m²</translation>
    </message>
    <message>
        <source>holds no buildings</source>
        <translation>enthält keine Gebäude</translation>
    </message>
    <message>
        <source>%1, and nothing else in the file is a usable building</source>
        <translation>%1, und auch sonst enthält die Datei kein brauchbares Gebäude</translation>
    </message>
    <message>
        <source>is damaged or cut short: %1</source>
        <translation>ist beschädigt oder unvollständig: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude, such as 48.21,16.37</source>
        <translation>„%1“ ist keine Angabe von Breite und Länge wie 48.21,16.37</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Nutzung</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Geschosse</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Year built</source>
        <translation>Baujahr</translation>
    </message>
    <message>
        <source>Heated area</source>
        <translation>Beheizte Fläche</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Wohnungen</translation>
    </message>
    <message>
        <source>Roof shape</source>
        <translation>Dachform</translation>
    </message>
    <message>
        <source>Footprint area</source>
        <translation>Grundfläche</translation>
    </message>
    <message>
        <source>The layer or sheet that holds the buildings.</source>
        <translation>Der Layer oder das Blatt mit den Gebäuden.</translation>
    </message>
    <message>
        <source>The coordinate system, where the file names none or a wrong one.</source>
        <translation>Das Koordinatensystem, falls die Datei keines oder ein falsches nennt.</translation>
    </message>
    <message>
        <source>Where to put buildings whose position is not known.</source>
        <translation>Wohin Gebäude mit unbekannter Position gesetzt werden.</translation>
    </message>
    <message>
        <source>%1: its column, or &quot;none&quot;.</source>
        <translation>%1: die zugehörige Spalte oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; does not show its decimal mark. &quot;%2&quot; was read as %3.</source>
        <translation>Die Spalte „%1“ lässt ihr Dezimalzeichen nicht erkennen. „%2“ wurde als %3 gelesen.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>it has more cells than the header; a cell that holds the separator needs quotes</source>
        <translation>sie hat mehr Zellen als die Kopfzeile; eine Zelle mit dem Trennzeichen braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>it is a total</source>
        <translation>es ist eine Summe</translation>
    </message>
    <message>
        <source>a table of buildings needs a header and a row for each building</source>
        <translation>eine Gebäudetabelle braucht eine Kopfzeile und eine Zeile je Gebäude</translation>
    </message>
    <message>
        <source>it has no surfaces that can be read</source>
        <translation>es hat keine lesbaren Flächen</translation>
    </message>
    <message>
        <source>a list of its coordinates is incomplete</source>
        <translation>eine Liste seiner Koordinaten ist unvollständig</translation>
    </message>
    <message>
        <source>it refers to a vertex that the file does not have</source>
        <translation>es verweist auf einen Eckpunkt, der in der Datei fehlt</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>Objekt %1</translation>
    </message>
    <message>
        <source>is not valid JSON: %1</source>
        <translation>ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Footprint</source>
        <translation>Grundfläche</translation>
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
        <translation>Layer</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Koordinatensystem</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mittelpunkt</translation>
    </message>
    <message>
        <source>latitude %1, longitude %2</source>
        <translation>Breite %1, Länge %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, on %2</source>
        <translation>„%1“, bei %2</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>its geometry is damaged</source>
        <translation>seine Geometrie ist beschädigt</translation>
    </message>
    <message>
        <source>its geometry is not well-known text, or is cut short</source>
        <translation>seine Geometrie ist kein Well-known Text oder ist unvollständig</translation>
    </message>
    <message>
        <source>The download may be incomplete. The server remarked: %1</source>
        <translation>Der Download ist möglicherweise unvollständig. Der Server meldete: %1</translation>
    </message>
    <message>
        <source>it is cut off by the edge of the extract</source>
        <translation>es wird vom Rand des Ausschnitts abgeschnitten</translation>
    </message>
    <message>
        <source>it has fewer than three corners</source>
        <translation>es hat weniger als drei Ecken</translation>
    </message>
    <message>
        <source>its outline is not closed</source>
        <translation>sein Umriss ist nicht geschlossen</translation>
    </message>
    <message>
        <source>way %1</source>
        <translation>Weg %1</translation>
    </message>
    <message>
        <source>relation %1</source>
        <translation>Relation %1</translation>
    </message>
    <message>
        <source>it is more than %1 km long</source>
        <translation>es ist mehr als %1 km lang</translation>
    </message>
    <message>
        <source>its outline cannot be repaired</source>
        <translation>sein Umriss lässt sich nicht reparieren</translation>
    </message>
    <message>
        <source>it has no area</source>
        <translation>es hat keine Fläche</translation>
    </message>
    <message>
        <source>it covers less than %1 m², and became an unheated marker of that size</source>
        <translation>es umfasst weniger als %1 m² und wurde zu einer unbeheizten Markierung dieser Größe</translation>
    </message>
    <message>
        <source>its outline crossed or touched itself, and was untangled</source>
        <translation>sein Umriss kreuzte oder berührte sich selbst und wurde entwirrt</translation>
    </message>
    <message>
        <source>its parts overlapped or shared a side, and were merged</source>
        <translation>seine Teile überlappten sich oder hatten eine gemeinsame Seite und wurden vereinigt</translation>
    </message>
    <message>
        <source>one of its coordinates is not a number</source>
        <translation>eine seiner Koordinaten ist keine Zahl</translation>
    </message>
    <message>
        <source>The file names no coordinate system. %1 was taken, because %2.</source>
        <translation>Die Datei nennt kein Koordinatensystem. %1 wurde gewählt, denn %2.</translation>
    </message>
    <message>
        <source>no other common system has such coordinates</source>
        <translation>kein anderes gängiges System hat solche Koordinaten</translation>
    </message>
    <message>
        <source>the buildings have ids of the Dutch register</source>
        <translation>die Gebäude tragen Kennungen des niederländischen Registers</translation>
    </message>
    <message>
        <source>it puts the buildings near the site</source>
        <translation>damit liegen die Gebäude nahe am Standort</translation>
    </message>
    <message>
        <source>names no coordinate system, and coordinates such as %1, %2 fit several that give different areas; name it with the option crs, such as EPSG:3857</source>
        <translation>nennt kein Koordinatensystem, und Koordinaten wie %1, %2 passen zu mehreren, die verschiedene Flächen ergeben; geben Sie es mit der Option crs an, etwa EPSG:3857</translation>
    </message>
    <message>
        <source>The coordinate system is not known. The coordinates were taken as true metres, and the buildings put at the site. Name the system, such as EPSG:25832, to put them in their own place; if it is Web Mercator, the areas are too large until then.</source>
        <translation>Das Koordinatensystem ist unbekannt. Die Koordinaten wurden als echte Meter gelesen und die Gebäude an den Standort gesetzt. Geben Sie das System an, etwa EPSG:25832, um sie an ihren Ort zu setzen; ist es Web Mercator, sind die Flächen bis dahin zu groß.</translation>
    </message>
    <message>
        <source>The coordinates fit only with north before east, and were read so.</source>
        <translation>Die Koordinaten passen nur mit Nord vor Ost und wurden so gelesen.</translation>
    </message>
    <message>
        <source>The buildings lie outside the area that their coordinate system is meant for. Check that it is the right one.</source>
        <translation>Die Gebäude liegen außerhalb des Gebiets, für das ihr Koordinatensystem gedacht ist. Prüfen Sie, ob es das richtige ist.</translation>
    </message>
    <message>
        <source>coordinates such as %1, %2 cannot be in %3</source>
        <translation>Koordinaten wie %1, %2 sind in %3 nicht möglich</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known coordinate system; give its code, such as EPSG:25832</source>
        <translation>„%1“ ist kein bekanntes Koordinatensystem; geben Sie seinen Code an, etwa EPSG:25832</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system is unknown or does not fit its coordinates: %1</source>
        <translation>Das Koordinatensystem der Datei ist unbekannt oder passt nicht zu ihren Koordinaten: %1</translation>
    </message>
    <message>
        <source>its coordinates are not a place on Earth</source>
        <translation>seine Koordinaten bezeichnen keinen Ort auf der Erde</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; cannot be read.</source>
        <translation>Die Tabelle „%1“ kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Tables joined on &quot;%1&quot;: %2.</source>
        <translation>Über „%1“ verknüpfte Tabellen: %2.</translation>
    </message>
    <message>
        <source>is JSON, but neither GeoJSON nor CityJSON nor an answer of Overpass</source>
        <translation>ist JSON, aber weder GeoJSON noch CityJSON noch eine Antwort von Overpass</translation>
    </message>
    <message>
        <source>is XML, but neither CityGML nor OpenStreetMap data</source>
        <translation>ist XML, enthält aber weder CityGML noch OpenStreetMap-Daten</translation>
    </message>
    <message>
        <source>is not valid XML: %1</source>
        <translation>ist kein gültiges XML: %1</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>is none of GeoJSON, Shapefile, GeoPackage, OpenStreetMap XML or PBF, CityGML, CityJSON, a zip archive of these, or a table</source>
        <translation>ist weder GeoJSON, Shapefile, GeoPackage, OpenStreetMap-XML oder -PBF, CityGML oder CityJSON noch ein ZIP-Archiv davon oder eine Tabelle</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>the Shapefile lacks its file %1</source>
        <translation>dem Shapefile fehlt die Datei %1</translation>
    </message>
    <message>
        <source>The Shapefile lacks its .dbf file, so there are no attributes.</source>
        <translation>Dem Shapefile fehlt die .dbf-Datei, daher gibt es keine Attribute.</translation>
    </message>
    <message>
        <source>workbook</source>
        <translation>Arbeitsmappe</translation>
    </message>
    <message>
        <source>is a zip archive that is damaged or cut short</source>
        <translation>ist ein beschädigtes oder unvollständiges ZIP-Archiv</translation>
    </message>
    <message>
        <source>zip archive</source>
        <translation>ZIP-Archiv</translation>
    </message>
    <message>
        <source>zipped Shapefile</source>
        <translation>Shapefile im ZIP-Archiv</translation>
    </message>
    <message>
        <source>is part of a Shapefile whose .shp file is not beside it</source>
        <translation>gehört zu einem Shapefile, dessen .shp-Datei nicht im selben Ordner liegt</translation>
    </message>
    <message>
        <source>is open in another program, which holds changes to it; close it there first</source>
        <translation>ist in einem anderen Programm geöffnet, das noch Änderungen daran hält; schließen Sie die Datei zuerst dort</translation>
    </message>
    <message>
        <source>a way</source>
        <translation>ein Weg</translation>
    </message>
    <message>
        <source>has no layer &quot;%1&quot; with streets</source>
        <translation>hat keinen Layer „%1“ mit Straßen</translation>
    </message>
    <message>
        <source>holds no streets: it needs lines, or ways tagged as highway</source>
        <translation>enthält keine Straßen: nötig sind Linien oder als highway gekennzeichnete Wege</translation>
    </message>
    <message>
        <source>Of the layers with lines (%1), the first has the most and was read.</source>
        <translation>Von den Layern mit Linien (%1) hat der erste die meisten und wurde gelesen.</translation>
    </message>
    <message>
        <source>does not say where on Earth its coordinates are; name their system with the option crs, such as EPSG:25832</source>
        <translation>gibt nicht an, wo auf der Erde die Koordinaten liegen; geben Sie deren System mit der Option crs an, etwa EPSG:25832</translation>
    </message>
    <message>
        <source>%1 is left out: %2</source>
        <translation>%1 wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>is not an ordinary file</source>
        <translation>ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>is larger than %1 MB</source>
        <translation>ist größer als %1 MB</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1: der Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>is nested more than %1 levels deep</source>
        <translation>ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>stands twice in one object</source>
        <translation>steht zweimal in einem Objekt</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>has time stamps, but no column of numbers</source>
        <translation>hat Zeitstempel, aber keine Spalte mit Zahlen</translation>
    </message>
    <message>
        <source>the columns of each day</source>
        <translation>die Spalten jedes Tages</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>the only one with numbers</source>
        <translation>die einzige mit Zahlen</translation>
    </message>
    <message>
        <source>%1 series could be meant, and none stands out</source>
        <translation>%1 Zeitreihen kommen infrage, und keine sticht hervor</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; take turns, so each may be only a part of the series</source>
        <translation>„%1“ und „%2“ wechseln sich ab, sind also vielleicht jeweils nur ein Teil der Zeitreihe</translation>
    </message>
    <message>
        <source>of %1 series, only this one reads as a price</source>
        <translation>von %1 Zeitreihen lässt sich nur diese als Preis lesen</translation>
    </message>
    <message>
        <source>of %1 series, this is the main one of consumption or offtake</source>
        <translation>von %1 Zeitreihen ist dies die Hauptreihe für Verbrauch oder Bezug</translation>
    </message>
    <message>
        <source>of %1 series, this one reads most like a consumption</source>
        <translation>von %1 Zeitreihen gleicht diese am ehesten einem Verbrauch</translation>
    </message>
    <message>
        <source>%1. Settle it with --%2 and one of:</source>
        <translation>%1. Legen Sie es mit --%2 und einem dieser Werte fest:</translation>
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
        <translation>gelesen</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several names</source>
        <translation>„%1“ passt zu mehreren Namen</translation>
    </message>
    <message>
        <source>nothing with values is called &quot;%1&quot;</source>
        <translation>nichts, was Werte enthält, heißt „%1“</translation>
    </message>
    <message>
        <source>%1 (%2 % of the year)</source>
        <translation>%1 (%2 % des Jahres)</translation>
    </message>
    <message>
        <source>values are missing for %1, first at %2</source>
        <translation>es fehlen Werte für %1, erstmals am %2</translation>
    </message>
    <message>
        <source>the file has too few values to fill its gaps by this rule</source>
        <translation>die Datei hat zu wenige Werte, um ihre Lücken nach dieser Regel zu füllen</translation>
    </message>
    <message>
        <source>Filled: %1, by the rule &quot;%2&quot;.</source>
        <translation>Gefüllt: %1, nach der Regel „%2“.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>line %1 has a value at %2, a time that the clock of %3 skips</source>
        <translation>Zeile %1 hat einen Wert für %2, eine Zeit, die in der Zeitzone %3 übersprungen wird</translation>
    </message>
    <message>
        <source>blank rows: %1</source>
        <translation>leere Zeilen: %1</translation>
    </message>
    <message>
        <source>the clock skips their time</source>
        <translation>die Uhr überspringt ihre Zeit</translation>
    </message>
    <message>
        <source>%1 has another value on line %2; remove one of the two, or, if the clock was put back then, name the time zone</source>
        <translation>%1 hat in Zeile %2 einen anderen Wert; entfernen Sie einen der beiden oder geben Sie die Zeitzone an, falls die Uhr damals zurückgestellt wurde</translation>
    </message>
    <message>
        <source>repeated rows: %1</source>
        <translation>wiederholte Zeilen: %1</translation>
    </message>
    <message>
        <source>each has the time and the value of another</source>
        <translation>jede gleicht in Zeit und Wert einer anderen</translation>
    </message>
    <message>
        <source>the interval overlaps that of line %1</source>
        <translation>das Intervall überschneidet sich mit dem von Zeile %1</translation>
    </message>
    <message>
        <source>needs at least two meter readings</source>
        <translation>braucht mindestens zwei Zählerstände</translation>
    </message>
    <message>
        <source>stray readings: %1</source>
        <translation>Ausreißer: %1</translation>
    </message>
    <message>
        <source>they lie below those before and after</source>
        <translation>sie liegen unter den Ständen davor und danach</translation>
    </message>
    <message>
        <source>intervals: %1</source>
        <translation>Intervalle: %1</translation>
    </message>
    <message>
        <source>the meter starts again from a lower reading</source>
        <translation>der Zähler beginnt mit einem niedrigeren Stand neu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no values</source>
        <translation>„%1“ enthält keine Werte</translation>
    </message>
    <message>
        <source>the meter readings only fall</source>
        <translation>die Zählerstände fallen nur</translation>
    </message>
    <message>
        <source>the values are too large to add up</source>
        <translation>die Werte sind zu groß, um sie zu summieren</translation>
    </message>
    <message>
        <source>the most common one; intervals of another length: %1</source>
        <translation>der häufigste; Intervalle anderer Länge: %1</translation>
    </message>
    <message>
        <source>there are no values of %1</source>
        <translation>es gibt keine Werte für %1</translation>
    </message>
    <message>
        <source>The values of %1 are taken, as chosen.</source>
        <translation>Wie gewählt werden die Werte von %1 verwendet.</translation>
    </message>
    <message>
        <source>Of the file&apos;s years, the study&apos;s own is taken: %1.</source>
        <translation>Von den Jahren der Datei wird das der Studie verwendet: %1.</translation>
    </message>
    <message>
        <source>Of the file&apos;s years, the last complete one is taken: %1.</source>
        <translation>Von den Jahren der Datei wird das letzte vollständige verwendet: %1.</translation>
    </message>
    <message>
        <source>No calendar year is complete, so the 365 days from %1 are taken.</source>
        <translation>Kein Kalenderjahr ist vollständig, daher werden die 365 Tage ab %1 verwendet.</translation>
    </message>
    <message>
        <source>%1 is laid on %2 with its dates moved by %3 day(s), so that the weekdays agree.</source>
        <translation>%1 wird auf %2 übertragen und um %3 Tag(e) verschoben, damit die Wochentage übereinstimmen.</translation>
    </message>
    <message>
        <source>%1 at one end of the year come from the file&apos;s other end, 52 weeks away.</source>
        <translation>%1 am einen Ende des Jahres stammen vom anderen Ende der Datei, 52 Wochen entfernt.</translation>
    </message>
    <message>
        <source>The rows have no dates, so their weekdays cannot be aligned.</source>
        <translation>Die Zeilen haben kein Datum, daher lassen sich ihre Wochentage nicht abgleichen.</translation>
    </message>
    <message>
        <source>29 February is left out.</source>
        <translation>Der 29. Februar wird ausgelassen.</translation>
    </message>
    <message>
        <source>28 February is repeated.</source>
        <translation>Der 28. Februar wird wiederholt.</translation>
    </message>
    <message>
        <source>Steps of %1 are spread evenly over steps of %2 min.</source>
        <translation>Zeitschritte (%1) werden gleichmäßig auf Zeitschritte von %2 min verteilt.</translation>
    </message>
    <message>
        <source>Steps of %1 are joined into steps of %2 min.</source>
        <translation>Zeitschritte (%1) werden zu Zeitschritten von %2 min zusammengefasst.</translation>
    </message>
    <message>
        <source>The year has %1 kWh, the file %2 kWh.</source>
        <translation>Das Jahr hat %1 kWh, die Datei %2 kWh.</translation>
    </message>
    <message>
        <source>The study&apos;s year becomes %1, that of the readings.</source>
        <translation>Das Jahr der Studie wird auf %1 gesetzt, das der Messwerte.</translation>
    </message>
    <message>
        <source>Days with gaps, which the fit will skip: %1.</source>
        <translation>Tage mit Lücken, die die Anpassung überspringt: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or a time</source>
        <translation>„%1“ ist weder Datum noch Uhrzeit</translation>
    </message>
    <message>
        <source>has no dates that can be read, and its %1 rows of numbers are not a year of hours, half hours or quarter hours</source>
        <translation>hat keine lesbaren Datumsangaben, und die %1 Zahlenzeilen ergeben kein Jahr aus Stunden, halben Stunden oder Viertelstunden</translation>
    </message>
    <message>
        <source>holds no rows with a date and a time</source>
        <translation>enthält keine Zeilen mit Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Year to take</source>
        <translation>Zu nutzendes Jahr</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of &quot;%2&quot;</source>
        <translation>„%1“ ist keiner der Werte „%2“</translation>
    </message>
    <message>
        <source>one for each interval</source>
        <translation>einer je Intervall</translation>
    </message>
    <message>
        <source>running meter readings</source>
        <translation>fortlaufende Zählerstände</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
        <source>year, month, day</source>
        <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
        <source>start of the interval</source>
        <translation>Beginn des Intervalls</translation>
    </message>
    <message>
        <source>end of the interval</source>
        <translation>Ende des Intervalls</translation>
    </message>
    <message>
        <source>do not fill</source>
        <translation>nicht füllen</translation>
    </message>
    <message>
        <source>same time in the nearest week with data</source>
        <translation>gleiche Zeit der nächstliegenden Woche mit Daten</translation>
    </message>
    <message>
        <source>a straight line between the neighbours</source>
        <translation>eine Gerade zwischen den Nachbarwerten</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>null</translation>
    </message>
    <message>
        <source>The column or register: its name, a unique part of it, or its number</source>
        <translation>Die Spalte oder das Zählwerk: der Name, ein eindeutiger Teil davon oder die Nummer</translation>
    </message>
    <message>
        <source>The unit of the values, such as kWh, W, EUR/MWh or ct/kWh</source>
        <translation>Die Einheit der Werte, etwa kWh, W, EUR/MWh oder ct/kWh</translation>
    </message>
    <message>
        <source>Whether a meter&apos;s values are running readings</source>
        <translation>Ob die Werte eines Zählers fortlaufende Zählerstände sind</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>Das Dezimalzeichen</translation>
    </message>
    <message>
        <source>The order of day, month and year</source>
        <translation>Die Reihenfolge von Tag, Monat und Jahr</translation>
    </message>
    <message>
        <source>Which end of its interval a time stamp marks</source>
        <translation>Welches Ende seines Intervalls ein Zeitstempel bezeichnet</translation>
    </message>
    <message>
        <source>The clock of stamps without an offset: Europe/Vienna, UTC, UTC+1…</source>
        <translation>Die Zeitzone von Zeitstempeln ohne Versatz: Europe/Vienna, UTC, UTC+1…</translation>
    </message>
    <message>
        <source>The sheet of a workbook, by name or number</source>
        <translation>Das Blatt einer Arbeitsmappe, mit Name oder Nummer</translation>
    </message>
    <message>
        <source>How to fill what the file lacks</source>
        <translation>Wie gefüllt wird, was der Datei fehlt</translation>
    </message>
    <message>
        <source>The year to take from a file with several</source>
        <translation>Das zu nutzende Jahr einer Datei mit mehreren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a year</source>
        <translation>„%1“ ist kein Jahr</translation>
    </message>
    <message>
        <source>as in the stamps</source>
        <translation>wie in den Zeitstempeln</translation>
    </message>
    <message>
        <source>each gives its offset from UTC</source>
        <translation>jeder nennt seinen Versatz zu UTC</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone</source>
        <translation>„%1“ ist keine bekannte Zeitzone</translation>
    </message>
    <message>
        <source>the site&apos;s standard time</source>
        <translation>die Normalzeit des Standorts</translation>
    </message>
    <message>
        <source>the file has no stamps</source>
        <translation>die Datei hat keine Zeitstempel</translation>
    </message>
    <message>
        <source>the heading names it</source>
        <translation>die Überschrift nennt sie</translation>
    </message>
    <message>
        <source>the file names no zone, and its clock ignores summer time; shown as UTC</source>
        <translation>die Datei nennt keine Zone, und ihre Uhr kennt keine Sommerzeit; angezeigt als UTC</translation>
    </message>
    <message>
        <source>the skipped or repeated hours are this clock&apos;s</source>
        <translation>die übersprungenen oder wiederholten Stunden passen zu dieser Zone</translation>
    </message>
    <message>
        <source>the site&apos;s clock, with summer time</source>
        <translation>die Ortszeit des Standorts, mit Sommerzeit</translation>
    </message>
    <message>
        <source>the file does not tell its zone; shown as %1</source>
        <translation>die Datei lässt ihre Zone nicht erkennen; angezeigt als %1</translation>
    </message>
    <message>
        <source>other numbers of the file have it</source>
        <translation>andere Zahlen der Datei haben es</translation>
    </message>
    <message>
        <source>commas separate the columns</source>
        <translation>Kommas trennen die Spalten</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; on line %2 could be a decimal mark or group thousands</source>
        <translation>das Zeichen in „%1“ in Zeile %2 kann ein Dezimal- oder ein Tausendertrennzeichen sein</translation>
    </message>
    <message>
        <source>%1 is a price, not an energy or a power</source>
        <translation>%1 ist ein Preis, keine Energie oder Leistung</translation>
    </message>
    <message>
        <source>%1 is not a price of energy</source>
        <translation>%1 ist kein Energiepreis</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit</source>
        <translation>„%1“ ist keine bekannte Einheit</translation>
    </message>
    <message>
        <source>it stands in the cells</source>
        <translation>sie steht in den Zellen</translation>
    </message>
    <message>
        <source>it stands in the column&apos;s name</source>
        <translation>sie steht im Namen der Spalte</translation>
    </message>
    <message>
        <source>it has a column of its own</source>
        <translation>sie hat eine eigene Spalte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not read as an energy or a power</source>
        <translation>„%1“ lässt sich nicht als Energie oder Leistung lesen</translation>
    </message>
    <message>
        <source>it stands above the values</source>
        <translation>sie steht über den Werten</translation>
    </message>
    <message>
        <source>the file does not name the unit of its values</source>
        <translation>die Datei nennt die Einheit ihrer Werte nicht</translation>
    </message>
    <message>
        <source>the titles name both %1 and %2</source>
        <translation>die Überschriften nennen sowohl %1 als auch %2</translation>
    </message>
    <message>
        <source>running readings cannot be in %1</source>
        <translation>fortlaufende Zählerstände können nicht die Einheit %1 haben</translation>
    </message>
    <message>
        <source>a power is the mean of its interval</source>
        <translation>eine Leistung ist der Mittelwert ihres Intervalls</translation>
    </message>
    <message>
        <source>the name says so, and the values keep rising</source>
        <translation>der Name besagt es, und die Werte steigen stetig</translation>
    </message>
    <message>
        <source>the values rise and fall</source>
        <translation>die Werte steigen und fallen</translation>
    </message>
    <message>
        <source>the values keep rising, in steps far below their size</source>
        <translation>die Werte steigen stetig, in Schritten weit unter ihrer Größe</translation>
    </message>
    <message>
        <source>the values keep rising, so they may be running meter readings</source>
        <translation>die Werte steigen stetig, können also fortlaufende Zählerstände sein</translation>
    </message>
    <message>
        <source>the values rise, but are too few and too small for running readings</source>
        <translation>die Werte steigen, sind aber zu wenige und zu klein für fortlaufende Zählerstände</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number with a decimal %2</source>
        <translation>„%1“ ist keine Zahl mit %2 als Dezimalzeichen</translation>
    </message>
    <message>
        <source>the unit changes from %1 to %2</source>
        <translation>die Einheit wechselt von %1 zu %2</translation>
    </message>
    <message>
        <source>values such as -9999 (%1 in all)</source>
        <translation>Werte wie -9999 (insgesamt %1)</translation>
    </message>
    <message>
        <source>loggers write them where a reading is missing</source>
        <translation>Datenlogger schreiben sie, wo ein Messwert fehlt</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>a time stamp in each row</source>
        <translation>ein Zeitstempel in jeder Zeile</translation>
    </message>
    <message>
        <source>a date and the interval&apos;s number in each row</source>
        <translation>Datum und Nummer des Intervalls in jeder Zeile</translation>
    </message>
    <message>
        <source>a row for each day</source>
        <translation>eine Zeile je Tag</translation>
    </message>
    <message>
        <source>a year of rows from 1 January</source>
        <translation>Zeilen für ein Jahr ab 1. Januar</translation>
    </message>
    <message>
        <source>there are no dates, and the number of rows fits</source>
        <translation>es gibt keine Datumsangaben, und die Zeilenzahl passt</translation>
    </message>
    <message>
        <source>the data start on line %1</source>
        <translation>die Daten beginnen in Zeile %1</translation>
    </message>
    <message>
        <source>totals, notes or headings: %1</source>
        <translation>Summen, Anmerkungen oder Überschriften: %1</translation>
    </message>
    <message>
        <source>these rows have no time stamp</source>
        <translation>diese Zeilen haben keinen Zeitstempel</translation>
    </message>
    <message>
        <source>is neither text nor an XLSX workbook; save it as CSV or XLSX</source>
        <translation>ist weder Text noch eine XLSX-Arbeitsmappe; speichern Sie die Datei als CSV oder XLSX</translation>
    </message>
    <message>
        <source>JSON, %1</source>
        <translation>JSON, %1</translation>
    </message>
    <message>
        <source>text, %1, separated by %2</source>
        <translation>Text, %1, getrennt durch %2</translation>
    </message>
    <message>
        <source>%1 sheets hold a series</source>
        <translation>%1 Blätter enthalten eine Zeitreihe</translation>
    </message>
    <message>
        <source>no other sheet holds a series of such length</source>
        <translation>kein anderes Blatt enthält eine so lange Zeitreihe</translation>
    </message>
    <message>
        <source>XLSX workbook</source>
        <translation>XLSX-Arbeitsmappe</translation>
    </message>
    <message>
        <source>pasted</source>
        <translation>eingefügt</translation>
    </message>
    <message>
        <source>rows of totals: %1</source>
        <translation>Summenzeilen: %1</translation>
    </message>
    <message>
        <source>each spans shorter rows</source>
        <translation>jede umfasst kürzere Zeilen</translation>
    </message>
    <message>
        <source>the file gives whole intervals</source>
        <translation>die Datei nennt ganze Intervalle</translation>
    </message>
    <message>
        <source>the column&apos;s name says so</source>
        <translation>der Name der Spalte besagt es</translation>
    </message>
    <message>
        <source>days end at 24:00</source>
        <translation>die Tage enden um 24:00</translation>
    </message>
    <message>
        <source>the first stamp is at midnight</source>
        <translation>der erste Zeitstempel liegt auf Mitternacht</translation>
    </message>
    <message>
        <source>the first stamp is one step after midnight</source>
        <translation>der erste Zeitstempel liegt einen Zeitschritt nach Mitternacht</translation>
    </message>
    <message>
        <source>nothing in the file speaks against it</source>
        <translation>nichts in der Datei spricht dagegen</translation>
    </message>
    <message>
        <source>has only one time stamp, so the length of its interval is unknown</source>
        <translation>hat nur einen Zeitstempel, daher ist die Länge des Intervalls unbekannt</translation>
    </message>
    <message>
        <source>a meter is usually read when the interval ends</source>
        <translation>ein Zähler wird meist am Ende des Intervalls abgelesen</translation>
    </message>
    <message>
        <source>1 month</source>
        <translation>1 Monat</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 Tag</translation>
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
        <translation>die Zeile hat einen Wert, aber keinen Zeitstempel</translation>
    </message>
    <message>
        <source>holds no rows of numbers</source>
        <translation>enthält keine Zeilen mit Zahlen</translation>
    </message>
    <message>
        <source>the row has %1 cells under %2 names; a comma in a number needs quotes</source>
        <translation>die Zeile hat %1 Zellen unter %2 Namen; eine Zahl mit Komma braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>%1 per kWh</source>
        <translation>%1 je kWh</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>%1 kWh</source>
        <translation>%1 kWh</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>%1 kW</source>
        <translation>%1 kW</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Startzeiten</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 bis %2 UTC</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>%1 with a value, %2 empty, %3 absent</source>
        <translation>%1 mit Wert, %2 leer, %3 fehlend</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (%2: %3)</source>
        <translation>%1 (%2: %3)</translation>
    </message>
    <message>
        <source>Other columns</source>
        <translation>Weitere Spalten</translation>
    </message>
    <message>
        <source>the dates allow no other reading</source>
        <translation>die Datumsangaben lassen keine andere Lesart zu</translation>
    </message>
    <message>
        <source>only in this order do the days follow each other</source>
        <translation>nur in dieser Reihenfolge folgen die Tage aufeinander</translation>
    </message>
    <message>
        <source>dates with points start with the day</source>
        <translation>Datumsangaben mit Punkten beginnen mit dem Tag</translation>
    </message>
    <message>
        <source>the dates can be read in more than one order: line %1 could be %2 or %3</source>
        <translation>die Datumsangaben lassen sich in mehr als einer Reihenfolge lesen: Zeile %1 kann %2 oder %3 sein</translation>
    </message>
    <message>
        <source>there is no date %1-%2-%3 in the order %4</source>
        <translation>es gibt kein Datum %1-%2-%3 in der Reihenfolge %4</translation>
    </message>
    <message>
        <source>several columns are called &quot;%1&quot;</source>
        <translation>mehrere Spalten heißen „%1“</translation>
    </message>
    <message>
        <source>has no row of column names</source>
        <translation>hat keine Zeile mit Spaltennamen</translation>
    </message>
    <message>
        <source>has several columns; name one of %1</source>
        <translation>hat mehrere Spalten; nennen Sie eine von %1</translation>
    </message>
    <message>
        <source>has no column &quot;%1&quot;; its columns are %2</source>
        <translation>hat keine Spalte „%1“; die Spalten sind %2</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could be a decimal mark or group thousands; say which with &quot;decimal&quot;: &quot;.&quot; or &quot;,&quot;</source>
        <translation>das Zeichen in „%1“ kann ein Dezimal- oder ein Tausendertrennzeichen sein; legen Sie es fest mit &quot;decimal&quot;: &quot;.&quot; oder &quot;,&quot;</translation>
    </message>
    <message>
        <source>the rows are dated both %1 and %2, but a plain column is one year from 1 January; import the file as prices, a meter or weather instead</source>
        <translation>die Zeilen sind auf %1 und auf %2 datiert, doch eine einfache Spalte ist ein Jahr ab 1. Januar; importieren Sie die Datei stattdessen als Preise, Zähler oder Wetter</translation>
    </message>
    <message>
        <source>the row has %1 cells under %2 names</source>
        <translation>die Zeile hat %1 Zellen unter %2 Namen</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>die Zelle ist leer</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a list of %1</source>
        <translation>eine Liste der Länge %1</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>muss %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>is not a known key; did you mean &quot;%1&quot;?</source>
        <translation>ist kein bekannter Schlüssel; meinten Sie &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>is not a known key; the keys here are %1</source>
        <translation>ist kein bekannter Schlüssel; hier gibt es die Schlüssel %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>eine Liste von Zahlen</translation>
    </message>
    <message>
        <source>a number or a list of 24 numbers</source>
        <translation>eine Zahl oder eine Liste von 24 Zahlen</translation>
    </message>
    <message>
        <source>must be a list of corners, each as [longitude, latitude]</source>
        <translation>muss eine Liste von Ecken sein, jede als [Länge, Breite]</translation>
    </message>
    <message>
        <source>a study: an object with &quot;households&quot;</source>
        <translation>eine Studie (ein Objekt mit &quot;households&quot;)</translation>
    </message>
    <message>
        <source>is %1, but this Hearthplan reads version %2</source>
        <translation>ist %1, doch dieses Hearthplan liest Version %2</translation>
    </message>
    <message>
        <source>a project holds its series and cannot refer to a file</source>
        <translation>ein Projekt enthält seine Zeitreihen und kann nicht auf eine Datei verweisen</translation>
    </message>
    <message>
        <source>an object of named lists</source>
        <translation>ein Objekt aus benannten Listen</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>needs exactly one of &quot;file&quot;, &quot;series&quot;, &quot;value&quot; and &quot;weekday&quot;</source>
        <translation>braucht genau einen der Schlüssel &quot;file&quot;, &quot;series&quot;, &quot;value&quot; und &quot;weekday&quot;</translation>
    </message>
    <message>
        <source>goes only with &quot;%1&quot;</source>
        <translation>ist nur zusammen mit &quot;%1&quot; möglich</translation>
    </message>
    <message>
        <source>there is no &quot;%1&quot; under &quot;series&quot;</source>
        <translation>es gibt kein &quot;%1&quot; unter &quot;series&quot;</translation>
    </message>
    <message>
        <source>&quot;.&quot; or &quot;,&quot;</source>
        <translation>&quot;.&quot; oder &quot;,&quot;</translation>
    </message>
    <message>
        <source>the table has more than %1 million cells</source>
        <translation>die Tabelle hat mehr als %1 Millionen Zellen</translation>
    </message>
    <message>
        <source>The rows from %1 are put together into one year by their dates.</source>
        <translation>Die Zeilen von %1 werden nach ihrem Datum zu einem Jahr zusammengesetzt.</translation>
    </message>
    <message>
        <source>The file runs from %1. A study takes %2; the option &quot;year&quot; chooses another.</source>
        <translation>Die Datei reicht von %1. Eine Studie verwendet %2; die Option &quot;year&quot; wählt ein anderes Jahr.</translation>
    </message>
    <message>
        <source>The file has no whole calendar year. A study takes its last twelve months.</source>
        <translation>Die Datei hat kein ganzes Kalenderjahr. Eine Studie verwendet ihre letzten zwölf Monate.</translation>
    </message>
    <message>
        <source>the rows are %1 minutes apart, but a study needs hours or equal parts of an hour</source>
        <translation>die Zeilen liegen %1 Minuten auseinander, doch eine Studie braucht Stunden oder gleiche Teile einer Stunde</translation>
    </message>
    <message>
        <source>has the same time as %1</source>
        <translation>hat dieselbe Zeit wie %1</translation>
    </message>
    <message>
        <source>has no rows of %1: it runs from %2 to %3</source>
        <translation>hat keine Zeilen für %1: die Daten reichen von %2 bis %3</translation>
    </message>
    <message>
        <source>has %1 rows of %2 minutes, but a study needs a whole year: %3 rows</source>
        <translation>hat %1 Zeilen zu %2 Minuten, doch eine Studie braucht ein ganzes Jahr: %3 Zeilen</translation>
    </message>
    <message>
        <source>The rows are averaged over %1 minutes.</source>
        <translation>Die Zeilen werden über %1 Minuten gemittelt.</translation>
    </message>
    <message>
        <source>This is no average year: the file calls it &quot;%1&quot;.</source>
        <translation>Dies ist kein mittleres Jahr: Die Datei nennt es „%1“.</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>es gibt keine Spalte „%1“</translation>
    </message>
    <message>
        <source>the line has %1 values, but there are %2 columns</source>
        <translation>die Zeile hat %1 Werte, es gibt aber %2 Spalten</translation>
    </message>
    <message>
        <source>DWD test reference year (2015)</source>
        <translation>DWD-Testreferenzjahr (2015)</translation>
    </message>
    <message>
        <source>DWD test reference year (2010)</source>
        <translation>DWD-Testreferenzjahr (2010)</translation>
    </message>
    <message>
        <source>the easting</source>
        <translation>der Rechtswert</translation>
    </message>
    <message>
        <source>the northing</source>
        <translation>der Hochwert</translation>
    </message>
    <message>
        <source>the time zone</source>
        <translation>die Zeitzone</translation>
    </message>
    <message>
        <source>the irradiance time offset</source>
        <translation>der Zeitversatz der Strahlung</translation>
    </message>
    <message>
        <source>the header and the rows of this EPW file differ in their separator</source>
        <translation>Kopf und Zeilen dieser EPW-Datei haben verschiedene Trennzeichen</translation>
    </message>
    <message>
        <source>EnergyPlus weather (EPW)</source>
        <translation>EnergyPlus-Wetter (EPW)</translation>
    </message>
    <message>
        <source>%1 is missing for %2 hours from day %3 of month %4, but at most %5 are filled in; the option &quot;longest-gap&quot; allows more</source>
        <translation>%1 fehlt für %2 Stunden ab Tag %3 des Monats %4, doch höchstens %5 werden ergänzt; die Option &quot;longest-gap&quot; erlaubt mehr</translation>
    </message>
    <message>
        <source>Short gaps in %1 are interpolated: %2 h in all.</source>
        <translation>Kurze Lücken werden für %1 interpoliert: insgesamt %2 h.</translation>
    </message>
    <message>
        <source>Long gaps in %1 are filled from the same time of the days around them: %2 h in all.</source>
        <translation>Lange Lücken werden für %1 aus derselben Uhrzeit der umliegenden Tage gefüllt: insgesamt %2 h.</translation>
    </message>
    <message>
        <source>The direct and diffuse irradiance are estimated from the global irradiance.</source>
        <translation>Direkt- und Diffusstrahlung werden aus der Globalstrahlung geschätzt.</translation>
    </message>
    <message>
        <source>The direct normal irradiance is derived from the global and diffuse irradiance.</source>
        <translation>Die Direktnormalstrahlung wird aus Global- und Diffusstrahlung abgeleitet.</translation>
    </message>
    <message>
        <source>The diffuse irradiance is derived from the global and direct irradiance.</source>
        <translation>Die Diffusstrahlung wird aus Global- und Direktstrahlung abgeleitet.</translation>
    </message>
    <message>
        <source>Gaps in the direct or diffuse irradiance are derived from the global: %1 h in all.</source>
        <translation>Lücken der Direkt- oder Diffusstrahlung werden aus der Globalstrahlung abgeleitet: insgesamt %1 h.</translation>
    </message>
    <message>
        <source>Missing global irradiance is 0 at night, and else the sum of its components: %1 h in all.</source>
        <translation>Fehlende Globalstrahlung ist nachts 0 und sonst die Summe ihrer Anteile: insgesamt %1 h.</translation>
    </message>
    <message>
        <source>The horizontal irradiance cannot be told from that on %1. For it, download a typical year, or hourly data for a slope of 0.</source>
        <translation>Die horizontale Strahlung lässt sich nicht aus der Strahlung auf %1 bestimmen. Laden Sie dafür ein typisches Jahr oder Stundenwerte für die Neigung 0 herunter.</translation>
    </message>
    <message>
        <source>an array that tracks the sun or has no stated orientation</source>
        <translation>eine nachgeführte Anlage oder eine ohne angegebene Ausrichtung</translation>
    </message>
    <message>
        <source>The file has irradiance on the array only. The horizontal irradiance is recovered from its direct and reflected parts, for a ground reflectance of 0.2.</source>
        <translation>Die Datei enthält nur die Strahlung auf die Anlage. Die horizontale Strahlung wird aus deren direktem und reflektiertem Anteil zurückgerechnet, für eine Bodenalbedo von 0,2.</translation>
    </message>
    <message>
        <source>The file has irradiance on the array only. The horizontal irradiance is an estimate: that which gives the same on the array.</source>
        <translation>Die Datei enthält nur die Strahlung auf die Anlage. Die horizontale Strahlung ist geschätzt: so, dass sie auf der Anlage dasselbe ergibt.</translation>
    </message>
    <message>
        <source>an array that is steep or turned from the sun</source>
        <translation>eine steile oder von der Sonne abgewandte Anlage</translation>
    </message>
    <message>
        <source>an array whose irradiance does not fit its stated orientation</source>
        <translation>eine Anlage mit nicht zur Strahlung passender Ausrichtungsangabe</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>%1° N, %2° E</source>
        <translation>%1° N, %2° O</translation>
    </message>
    <message>
        <source>not in the file</source>
        <translation>nicht in der Datei</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Höhenlage</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 h ahead of UTC</source>
        <translation>%1 h vor UTC</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>%1 of %2 minutes</source>
        <translation>%1 zu je %2 Minuten</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Mean temperature</source>
        <translation>Mittlere Temperatur</translation>
    </message>
    <message>
        <source>%1 °C (%2 to %3)</source>
        <translation>%1 °C (%2 bis %3)</translation>
    </message>
    <message>
        <source>Mean wind speed</source>
        <translation>Mittlerer Wind</translation>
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
        <translation>Globalstrahlung</translation>
    </message>
    <message>
        <source>Global irradiation, derived</source>
        <translation>Globalstrahlung, abgeleitet</translation>
    </message>
    <message>
        <source>Direct normal irradiation</source>
        <translation>Direktnormalstrahlung</translation>
    </message>
    <message>
        <source>Diffuse irradiation</source>
        <translation>Diffusstrahlung</translation>
    </message>
    <message>
        <source>Irradiation on the file&apos;s array</source>
        <translation>Einstrahlung auf die Anlage der Datei</translation>
    </message>
    <message>
        <source>%1 kWh/kWp</source>
        <translation>%1 kWh/kWp</translation>
    </message>
    <message>
        <source>Yield of the file&apos;s array</source>
        <translation>Ertrag der Anlage der Datei</translation>
    </message>
    <message>
        <source>PV yield at 30°, facing the equator</source>
        <translation>PV-Ertrag bei 30°, zum Äquator</translation>
    </message>
    <message>
        <source>Not fit for a study</source>
        <translation>Für Studien ungeeignet</translation>
    </message>
    <message>
        <source>Column %1 is read as %2, in %3.</source>
        <translation>Spalte %1 wird als %2 gelesen, in %3.</translation>
    </message>
    <message>
        <source>Column %1 is read as %2. It names no unit, so %3 is assumed.</source>
        <translation>Spalte %1 wird als %2 gelesen. Sie nennt keine Einheit, daher wird %3 angenommen.</translation>
    </message>
    <message>
        <source>Column %1 could be %2 too.</source>
        <translation>Auch Spalte %1 könnte %2 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one of the columns: %2</source>
        <translation>„%1“ bezeichnet keine der Spalten: %2</translation>
    </message>
    <message>
        <source>is in no known weather format: EPW, PVGIS, a DWD test reference year or a table</source>
        <translation>hat kein bekanntes Wetterformat: EPW, PVGIS, DWD-Testreferenzjahr oder Tabelle</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>no column is known to hold the air temperature or the irradiance; name them with the options &quot;temperature-column&quot; and &quot;ghi-column&quot;. The columns are: %1</source>
        <translation>keine Spalte ist als Lufttemperatur oder Strahlung erkennbar; geben Sie sie mit den Optionen &quot;temperature-column&quot; und &quot;ghi-column&quot; an. Die Spalten sind: %1</translation>
    </message>
    <message>
        <source>the time is &quot;%1&quot;, but must be written like 20230131:1400</source>
        <translation>die Zeit ist „%1“, muss aber wie 20230131:1400 geschrieben sein</translation>
    </message>
    <message>
        <source>the peak power</source>
        <translation>die Nennleistung</translation>
    </message>
    <message>
        <source>the slope</source>
        <translation>die Neigung</translation>
    </message>
    <message>
        <source>the azimuth</source>
        <translation>der Azimut</translation>
    </message>
    <message>
        <source>PVGIS typical year (%1)</source>
        <translation>Typisches Jahr von PVGIS (%1)</translation>
    </message>
    <message>
        <source>PVGIS hourly series (%1)</source>
        <translation>Stundenwerte von PVGIS (%1)</translation>
    </message>
    <message>
        <source>holds neither a typical year nor hourly data of PVGIS</source>
        <translation>enthält weder ein typisches Jahr noch Stundenwerte von PVGIS</translation>
    </message>
    <message>
        <source>The rows are taken to be %1 h ahead of UTC, though the file says %2.</source>
        <translation>Für die Zeilen wird %1 h vor UTC angenommen, obwohl die Datei %2 angibt.</translation>
    </message>
    <message>
        <source>From the position, standard time is taken to be %1 h ahead of UTC; the option &quot;utc-offset&quot; sets another zone.</source>
        <translation>Nach der Position wird als Normalzeit %1 h vor UTC angenommen; die Option &quot;utc-offset&quot; legt eine andere Zone fest.</translation>
    </message>
    <message>
        <source>The rows stay in UTC; the option &quot;utc-offset&quot; moves them to local time.</source>
        <translation>Die Zeilen bleiben in UTC; die Option &quot;utc-offset&quot; verschiebt sie auf Ortszeit.</translation>
    </message>
    <message>
        <source>The file names no position, so the study&apos;s is used.</source>
        <translation>Die Datei nennt keine Position, daher wird die der Studie verwendet.</translation>
    </message>
    <message>
        <source>The rows are moved by %1 h, so that the irradiance follows the sun; the options &quot;clock&quot; and &quot;stamps&quot; say what their times mean instead.</source>
        <translation>Die Zeilen werden um %1 h verschoben, damit die Strahlung der Sonne folgt; mit den Optionen &quot;clock&quot; und &quot;stamps&quot; geben Sie stattdessen an, was ihre Zeiten bedeuten.</translation>
    </message>
    <message>
        <source>The irradiance is %1 h out of step with the sun. Check the position and time zone.</source>
        <translation>Die Strahlung ist gegenüber der Sonne um %1 h versetzt. Prüfen Sie Position und Zeitzone.</translation>
    </message>
    <message>
        <source>The sun is placed %1 minutes from the middle of each step, where it fits the irradiance best.</source>
        <translation>Der Sonnenstand wird %1 Minuten von der Mitte jedes Zeitschritts angesetzt, wo er am besten zur Strahlung passt.</translation>
    </message>
    <message>
        <source>The rows are in UTC, and are moved by %1 h to standard time.</source>
        <translation>Die Zeilen sind in UTC und werden um %1 h auf Normalzeit verschoben.</translation>
    </message>
    <message>
        <source>The study derives the direct irradiance for its position.</source>
        <translation>Die Studie leitet die Direktstrahlung für ihre Position ab.</translation>
    </message>
    <message>
        <source>has neither the air temperature nor the global horizontal irradiance</source>
        <translation>enthält weder die Lufttemperatur noch die horizontale Globalstrahlung</translation>
    </message>
    <message>
        <source>The file lacks %1, so the study&apos;s climate supplies it.</source>
        <translation>In der Datei fehlt %1, daher wird das Klima der Studie dafür verwendet.</translation>
    </message>
    <message>
        <source>The global irradiance is lower than anywhere on earth. Check its unit.</source>
        <translation>Die Globalstrahlung ist niedriger als irgendwo auf der Erde. Prüfen Sie ihre Einheit.</translation>
    </message>
    <message>
        <source>The file has no years to choose from, so the option &quot;year&quot; is not used.</source>
        <translation>Die Datei hat keine Jahre zur Auswahl, daher wird die Option &quot;year&quot; nicht verwendet.</translation>
    </message>
    <message>
        <source>%1; write the year first</source>
        <translation>%1; schreiben Sie das Jahr zuerst</translation>
    </message>
    <message>
        <source>the rows are %1 seconds apart, not whole minutes</source>
        <translation>die Zeilen liegen %1 Sekunden auseinander, nicht ganze Minuten</translation>
    </message>
    <message>
        <source>summer time cannot be read, because this computer has no time zone data</source>
        <translation>die Sommerzeit kann nicht gelesen werden, weil dieser Computer keine Zeitzonendaten hat</translation>
    </message>
    <message>
        <source>The time stamps follow summer time, and are moved to standard time.</source>
        <translation>Die Zeitstempel folgen der Sommerzeit und werden auf Normalzeit verschoben.</translation>
    </message>
    <message>
        <source>The time stamps name no zone, and are taken as local standard time.</source>
        <translation>Die Zeitstempel nennen keine Zone und werden als örtliche Normalzeit gelesen.</translation>
    </message>
    <message>
        <source>A time stamp is taken as the end of its step.</source>
        <translation>Ein Zeitstempel gilt als Ende seines Zeitschritts.</translation>
    </message>
    <message>
        <source>A time stamp is taken as the start of its step.</source>
        <translation>Ein Zeitstempel gilt als Beginn seines Zeitschritts.</translation>
    </message>
    <message>
        <source>has a row for each day, but weather needs a row for each step</source>
        <translation>hat eine Zeile je Tag, doch Wetterdaten brauchen eine Zeile je Zeitschritt</translation>
    </message>
    <message>
        <source>The rows have no time stamps, and are taken to start on 1 January at midnight.</source>
        <translation>Die Zeilen haben keine Zeitstempel; als Beginn gilt der 1. Januar, 0 Uhr.</translation>
    </message>
    <message>
        <source>This format fixes its columns and times, so those options are not used.</source>
        <translation>Dieses Format legt seine Spalten und Zeiten fest, daher werden diese Optionen nicht verwendet.</translation>
    </message>
    <message>
        <source>is &quot;%1&quot;, but must be %2</source>
        <translation>ist „%1“, muss aber %2 sein</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole year</source>
        <translation>eine ganze Jahreszahl</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>A table&apos;s air temperature, by name or number. A unit may follow in brackets, as in &quot;3 [K]&quot;.</source>
        <translation>Die Lufttemperatur einer Tabelle, mit Name oder Nummer. Eine Einheit kann in Klammern folgen, wie in &quot;3 [K]&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s global horizontal irradiance, or &quot;none&quot;.</source>
        <translation>Die horizontale Globalstrahlung einer Tabelle oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s direct normal irradiance, or &quot;none&quot;.</source>
        <translation>Die Direktnormalstrahlung einer Tabelle oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s diffuse horizontal irradiance, or &quot;none&quot;.</source>
        <translation>Die horizontale Diffusstrahlung einer Tabelle oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A table&apos;s wind speed, or &quot;none&quot;.</source>
        <translation>Die Windgeschwindigkeit einer Tabelle oder &quot;none&quot;.</translation>
    </message>
    <message>
        <source>The year to take from a file that has several.</source>
        <translation>Das zu nutzende Jahr einer Datei mit mehreren.</translation>
    </message>
    <message>
        <source>Hours that the site&apos;s standard time is ahead of UTC.</source>
        <translation>Stunden, die die Normalzeit des Standorts vor UTC liegt.</translation>
    </message>
    <message>
        <source>The clock of a table&apos;s time stamps.</source>
        <translation>Die Zeitbasis der Zeitstempel einer Tabelle.</translation>
    </message>
    <message>
        <source>Whether a table&apos;s time stamps mark the start or the end of a step.</source>
        <translation>Ob die Zeitstempel einer Tabelle den Beginn oder das Ende eines Zeitschritts bezeichnen.</translation>
    </message>
    <message>
        <source>The longest gap that is filled in. The default is 3.</source>
        <translation>Die längste Lücke, die gefüllt wird. Standard ist 3.</translation>
    </message>
    <message>
        <source>is not an option for weather files</source>
        <translation>ist keine Option für Wetterdateien</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number from %3 to %4</source>
        <translation>%1 ist „%2“, muss aber eine Zahl von %3 bis %4 sein</translation>
    </message>
    <message>
        <source>record %1</source>
        <translation>Datensatz %1</translation>
    </message>
    <message>
        <source>the air temperature</source>
        <translation>die Lufttemperatur</translation>
    </message>
    <message>
        <source>the global horizontal irradiance</source>
        <translation>die horizontale Globalstrahlung</translation>
    </message>
    <message>
        <source>the direct normal irradiance</source>
        <translation>die Direktnormalstrahlung</translation>
    </message>
    <message>
        <source>the diffuse horizontal irradiance</source>
        <translation>die horizontale Diffusstrahlung</translation>
    </message>
    <message>
        <source>the direct horizontal irradiance</source>
        <translation>die horizontale Direktstrahlung</translation>
    </message>
    <message>
        <source>the irradiance on the array</source>
        <translation>die Strahlung auf die Anlage</translation>
    </message>
    <message>
        <source>the wind speed</source>
        <translation>die Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>the PV power</source>
        <translation>die PV-Leistung</translation>
    </message>
    <message>
        <source>the latitude</source>
        <translation>die geografische Breite</translation>
    </message>
    <message>
        <source>the longitude</source>
        <translation>die geografische Länge</translation>
    </message>
    <message>
        <source>the elevation</source>
        <translation>die Höhenlage</translation>
    </message>
    <message>
        <source>has no rows of weather</source>
        <translation>hat keine Zeilen mit Wetterdaten</translation>
    </message>
    <message>
        <source>it is not clear whether the numbers of %1 have a decimal point or a decimal comma; save them without a mark between the thousands</source>
        <translation>es ist unklar, ob die Zahlen für %1 einen Dezimalpunkt oder ein Dezimalkomma haben; speichern Sie sie ohne Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>the line ends before field %1, which holds %2</source>
        <translation>die Zeile endet vor Feld %1, in dem %2 steht</translation>
    </message>
    <message>
        <source>the month</source>
        <translation>der Monat</translation>
    </message>
    <message>
        <source>the day</source>
        <translation>der Tag</translation>
    </message>
    <message>
        <source>the hour</source>
        <translation>die Stunde</translation>
    </message>
    <message>
        <source>expected month %1, day %2, hour %3: the rows must run through the year in order</source>
        <translation>erwartet wurde Monat %1, Tag %2, Stunde %3: die Zeilen müssen das Jahr der Reihe nach durchlaufen</translation>
    </message>
    <message>
        <source>is a damaged workbook: %1 cannot be read</source>
        <translation>ist eine beschädigte Arbeitsmappe: %1 kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>is not a workbook, or is cut short</source>
        <translation>ist keine Arbeitsmappe oder ist unvollständig</translation>
    </message>
    <message>
        <source>is an archive but no XLSX workbook; unpack it, or save it as XLSX</source>
        <translation>ist ein Archiv, aber keine XLSX-Arbeitsmappe; entpacken Sie es oder speichern Sie es als XLSX</translation>
    </message>
    <message>
        <source>is a workbook without a visible sheet</source>
        <translation>ist eine Arbeitsmappe ohne sichtbares Blatt</translation>
    </message>
    <message>
        <source>unpacks to more than %1 MB</source>
        <translation>ist entpackt größer als %1 MB</translation>
    </message>
    <message>
        <source>has no sheet &quot;%1&quot;; its sheets are %2</source>
        <translation>hat kein Blatt „%1“; die Blätter sind %2</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>kann nicht entpackt werden</translation>
    </message>
    <message>
        <source>must name households, but none is called &quot;%1&quot;</source>
        <translation>muss Haushalte nennen, doch keiner heißt „%1“</translation>
    </message>
    <message>
        <source>Albania</source>
        <translation>Albanien</translation>
    </message>
    <message>
        <source>Andorra</source>
        <translation>Andorra</translation>
    </message>
    <message>
        <source>Austria</source>
        <translation>Österreich</translation>
    </message>
    <message>
        <source>Belarus</source>
        <translation>Belarus</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>Belgien</translation>
    </message>
    <message>
        <source>Bosnia and Herzegovina</source>
        <translation>Bosnien und Herzegowina</translation>
    </message>
    <message>
        <source>Bulgaria</source>
        <translation>Bulgarien</translation>
    </message>
    <message>
        <source>Croatia</source>
        <translation>Kroatien</translation>
    </message>
    <message>
        <source>Cyprus</source>
        <translation>Zypern</translation>
    </message>
    <message>
        <source>Czechia</source>
        <translation>Tschechien</translation>
    </message>
    <message>
        <source>Denmark</source>
        <translation>Dänemark</translation>
    </message>
    <message>
        <source>Estonia</source>
        <translation>Estland</translation>
    </message>
    <message>
        <source>Finland</source>
        <translation>Finnland</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Frankreich</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Deutschland</translation>
    </message>
    <message>
        <source>Greece</source>
        <translation>Griechenland</translation>
    </message>
    <message>
        <source>Hungary</source>
        <translation>Ungarn</translation>
    </message>
    <message>
        <source>Iceland</source>
        <translation>Island</translation>
    </message>
    <message>
        <source>Ireland</source>
        <translation>Irland</translation>
    </message>
    <message>
        <source>Italy</source>
        <translation>Italien</translation>
    </message>
    <message>
        <source>Kosovo</source>
        <translation>Kosovo</translation>
    </message>
    <message>
        <source>Latvia</source>
        <translation>Lettland</translation>
    </message>
    <message>
        <source>Liechtenstein</source>
        <translation>Liechtenstein</translation>
    </message>
    <message>
        <source>Lithuania</source>
        <translation>Litauen</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxemburg</translation>
    </message>
    <message>
        <source>Malta</source>
        <translation>Malta</translation>
    </message>
    <message>
        <source>Moldova</source>
        <translation>Moldau</translation>
    </message>
    <message>
        <source>Monaco</source>
        <translation>Monaco</translation>
    </message>
    <message>
        <source>Montenegro</source>
        <translation>Montenegro</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Niederlande</translation>
    </message>
    <message>
        <source>North Macedonia</source>
        <translation>Nordmazedonien</translation>
    </message>
    <message>
        <source>Norway</source>
        <translation>Norwegen</translation>
    </message>
    <message>
        <source>Poland</source>
        <translation>Polen</translation>
    </message>
    <message>
        <source>Portugal</source>
        <translation>Portugal</translation>
    </message>
    <message>
        <source>Romania</source>
        <translation>Rumänien</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Russland</translation>
    </message>
    <message>
        <source>San Marino</source>
        <translation>San Marino</translation>
    </message>
    <message>
        <source>Serbia</source>
        <translation>Serbien</translation>
    </message>
    <message>
        <source>Slovakia</source>
        <translation>Slowakei</translation>
    </message>
    <message>
        <source>Slovenia</source>
        <translation>Slowenien</translation>
    </message>
    <message>
        <source>Spain</source>
        <translation>Spanien</translation>
    </message>
    <message>
        <source>Sweden</source>
        <translation>Schweden</translation>
    </message>
    <message>
        <source>Switzerland</source>
        <translation>Schweiz</translation>
    </message>
    <message>
        <source>Türkiye</source>
        <translation>Türkei</translation>
    </message>
    <message>
        <source>Ukraine</source>
        <translation>Ukraine</translation>
    </message>
    <message>
        <source>United Kingdom</source>
        <translation>Vereinigtes Königreich</translation>
    </message>
    <message>
        <source>Vatican City</source>
        <translation>Vatikanstadt</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a list of corners</source>
        <translation>eine Liste von Ecken</translation>
    </message>
    <message>
        <source>a list of lines, each a list of [longitude, latitude]</source>
        <translation>eine Liste von Linien (jede eine Liste von [Länge, Breite])</translation>
    </message>
    <message>
        <source>a number or series from %1 to %2</source>
        <translation>eine Zahl oder Zeitreihe von %1 bis %2</translation>
    </message>
    <message>
        <source>a list of households&apos; names</source>
        <translation>eine Liste von Haushaltsnamen</translation>
    </message>
    <message>
        <source>a list of any of %1</source>
        <translation>eine Liste mit Werten aus %1</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>Window area × glazed share × g-value × shading, facing this way.</source>
        <translation>Fensterfläche × Glasanteil × g-Wert × Verschattung, in dieser Richtung.</translation>
    </message>
    <message>
        <source>%1 per 150 m² of floor, or 0 if another face is given</source>
        <translation>%1 je 150 m² Nutzfläche, oder 0, wenn eine andere Seite angegeben ist</translation>
    </message>
    <message>
        <source>Area × absorptance × outer surface resistance × U-value, facing this way.</source>
        <translation>Fläche × Absorptionsgrad × äußerer Wärmeübergangswiderstand × U-Wert, in dieser Richtung.</translation>
    </message>
    <message>
        <source>%1 × floor area</source>
        <translation>%1 × Nutzfläche</translation>
    </message>
    <message>
        <source>Walls, roof, floor</source>
        <translation>Wände, Dach, Boden</translation>
    </message>
    <message>
        <source>The sum of U-value × area over the opaque envelope, with thermal bridges.</source>
        <translation>Die Summe von U-Wert × Fläche über die opake Hülle, mit Wärmebrücken.</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The sum of U-value × area over windows and doors.</source>
        <translation>Die Summe von U-Wert × Fläche über Fenster und Türen.</translation>
    </message>
    <message>
        <source>Ventilation</source>
        <translation>Lüftung</translation>
    </message>
    <message>
        <source>0.34 × air changes per hour × volume, less any heat recovery.</source>
        <translation>0,34 × Luftwechsel je Stunde × Volumen, abzüglich Wärmerückgewinnung.</translation>
    </message>
    <message>
        <source>Inner area factor</source>
        <translation>Innenflächenfaktor</translation>
    </message>
    <message>
        <source>All surfaces that face the rooms, per floor area.</source>
        <translation>Alle raumseitigen Oberflächen, je Nutzfläche.</translation>
    </message>
    <message>
        <source>Air to surface</source>
        <translation>Luft an Oberfläche</translation>
    </message>
    <message>
        <source>Heat transfer between the air and the inner surfaces.</source>
        <translation>Wärmeübergang zwischen der Luft und den Innenflächen.</translation>
    </message>
    <message>
        <source>Surface to mass</source>
        <translation>Oberfläche an Masse</translation>
    </message>
    <message>
        <source>Heat transfer between the inner surfaces and the mass.</source>
        <translation>Wärmeübergang zwischen den Innenflächen und der Masse.</translation>
    </message>
    <message>
        <source>Loss to the sky</source>
        <translation>Verlust zum Himmel</translation>
    </message>
    <message>
        <source>Extra radiation to the sky: the sum of view factor × outer surface resistance × U-value × area × radiative coefficient × 11 K.</source>
        <translation>Zusätzliche Abstrahlung zum Himmel: die Summe von Formfaktor × äußerer Wärmeübergangswiderstand × U-Wert × Fläche × Abstrahlungskoeffizient × 11 K.</translation>
    </message>
    <message>
        <source>Direct sun through glazing is weighted by 1 + c1 θ + c2 θ² + c3 θ³, with the angle of incidence θ in radians. It has no effect on façade series of your own.</source>
        <translation>Direkte Sonne durch die Verglasung wird mit 1 + c1 θ + c2 θ² + c3 θ³ gewichtet, mit dem Einfallswinkel θ im Bogenmaß. Auf eigene Fassadenzeitreihen wirkt das nicht.</translation>
    </message>
    <message>
        <source>Glazing angle c1</source>
        <translation>Glaswinkel c1</translation>
    </message>
    <message>
        <source>Glazing angle c2</source>
        <translation>Glaswinkel c2</translation>
    </message>
    <message>
        <source>Glazing angle c3</source>
        <translation>Glaswinkel c3</translation>
    </message>
    <message>
        <source>Mass at the start</source>
        <translation>Masse zu Beginn</translation>
    </message>
    <message>
        <source>The temperature of the mass on 1 January.</source>
        <translation>Die Temperatur der Masse am 1. Januar.</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>stationär</translation>
    </message>
    <message>
        <source>Floor area</source>
        <translation>Nutzfläche</translation>
    </message>
    <message>
        <source>The heated floor area of all storeys.</source>
        <translation>Die beheizte Nutzfläche aller Geschosse.</translation>
    </message>
    <message>
        <source>Per floor area: 110,000 for timber, 165,000 for medium and 260,000 for heavy construction.</source>
        <translation>Je Nutzfläche: 110.000 für Holzbau, 165.000 für mittlere und 260.000 für schwere Bauweise.</translation>
    </message>
    <message>
        <source>Mass area factor</source>
        <translation>Masseflächenfaktor</translation>
    </message>
    <message>
        <source>The surface of the mass, per floor area: 2.5 up to medium and 3 for heavy construction.</source>
        <translation>Die Oberfläche der Masse je Nutzfläche: 2,5 bis zu mittlerer und 3 bei schwerer Bauweise.</translation>
    </message>
    <message>
        <source>Internal gains</source>
        <translation>Interne Gewinne</translation>
    </message>
    <message>
        <source>Heat from people and appliances.</source>
        <translation>Wärme von Personen und Geräten.</translation>
    </message>
    <message>
        <source>Shade from</source>
        <translation>Verschatten ab</translation>
    </message>
    <message>
        <source>The occupants lower the blinds at this outdoor temperature.</source>
        <translation>Bei dieser Außentemperatur schließen die Bewohner die Jalousien.</translation>
    </message>
    <message>
        <source>Shaded share</source>
        <translation>Verschatteter Anteil</translation>
    </message>
    <message>
        <source>The share of the sun that the blinds keep out.</source>
        <translation>Der Anteil der Sonne, den die Jalousien abhalten.</translation>
    </message>
    <message>
        <source>Sun through windows</source>
        <translation>Sonne durch Fenster</translation>
    </message>
    <message>
        <source>Sun on walls and roof</source>
        <translation>Sonne auf Wände und Dach</translation>
    </message>
    <message>
        <source>must be below %1 W/K, the heat transfer between surfaces and mass at this floor area</source>
        <translation>muss unter %1 W/K liegen, dem Wärmeübergang zwischen Oberflächen und Masse bei dieser Nutzfläche</translation>
    </message>
    <message>
        <source>must be at most the inner area factor, %1</source>
        <translation>darf den Innenflächenfaktor von %1 nicht übersteigen</translation>
    </message>
    <message>
        <source>January</source>
        <translation>Januar</translation>
    </message>
    <message>
        <source>February</source>
        <translation>Februar</translation>
    </message>
    <message>
        <source>March</source>
        <translation>März</translation>
    </message>
    <message>
        <source>April</source>
        <translation>April</translation>
    </message>
    <message>
        <source>May</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>June</source>
        <translation>Juni</translation>
    </message>
    <message>
        <source>July</source>
        <translation>Juli</translation>
    </message>
    <message>
        <source>August</source>
        <translation>August</translation>
    </message>
    <message>
        <source>September</source>
        <translation>September</translation>
    </message>
    <message>
        <source>October</source>
        <translation>Oktober</translation>
    </message>
    <message>
        <source>November</source>
        <translation>November</translation>
    </message>
    <message>
        <source>December</source>
        <translation>Dezember</translation>
    </message>
    <message>
        <source>The month&apos;s bill.</source>
        <translation>Die Abrechnung des Monats.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Inner area</source>
        <translation>Innenfläche</translation>
    </message>
    <message>
        <source>Walls and roof, from the inside. h1 refers to it.</source>
        <translation>Wände und Dach, von innen. h1 bezieht sich darauf.</translation>
    </message>
    <message>
        <source>the outer area</source>
        <translation>die Außenfläche</translation>
    </message>
    <message>
        <source>Outer area</source>
        <translation>Außenfläche</translation>
    </message>
    <message>
        <source>Walls and roof, from the outside. h2 refers to it.</source>
        <translation>Wände und Dach, von außen. h2 bezieht sich darauf.</translation>
    </message>
    <message>
        <source>the building&apos;s</source>
        <translation>wie das Gebäude</translation>
    </message>
    <message>
        <source>Air volume</source>
        <translation>Luftvolumen</translation>
    </message>
    <message>
        <source>Of all heated rooms.</source>
        <translation>Aller beheizten Räume.</translation>
    </message>
    <message>
        <source>Wall volume</source>
        <translation>Wandvolumen</translation>
    </message>
    <message>
        <source>Of the walls and the roof.</source>
        <translation>Der Wände und des Dachs.</translation>
    </message>
    <message>
        <source>by the thermal mass</source>
        <translation>nach Speichermasse</translation>
    </message>
    <message>
        <source>Wall density</source>
        <translation>Wanddichte</translation>
    </message>
    <message>
        <source>About 500 for timber and 2300 for concrete.</source>
        <translation>Etwa 500 für Holz und 2300 für Beton.</translation>
    </message>
    <message>
        <source>Wall heat capacity</source>
        <translation>Wärmekapazität Wand</translation>
    </message>
    <message>
        <source>About 1600 for timber and 900 for masonry.</source>
        <translation>Etwa 1600 für Holz und 900 für Mauerwerk.</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>The one that the meter belongs to.</source>
        <translation>Das Gebäude, zu dem der Zähler gehört.</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>das erste</translation>
    </message>
    <message>
        <source>The meter counts</source>
        <translation>Der Zähler misst</translation>
    </message>
    <message>
        <source>Fuel and electricity become heat by the efficiency or the COP of the building&apos;s heating.</source>
        <translation>Brennstoff und Strom werden mit dem Wirkungsgrad oder COP der Heizung des Gebäudes in Wärme umgerechnet.</translation>
    </message>
    <message>
        <source>What the heating buys</source>
        <translation>Was die Heizung bezieht</translation>
    </message>
    <message>
        <source>Gas or other fuel</source>
        <translation>Gas oder anderen Brennstoff</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>Electricity</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>The use in each step of the year. They go before the bills.</source>
        <translation>Der Verbrauch in jedem Zeitschritt des Jahres. Messwerte haben Vorrang vor Abrechnungen.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Annual bill</source>
        <translation>Jahresabrechnung</translation>
    </message>
    <message>
        <source>Used where there are neither readings nor monthly bills.</source>
        <translation>Gilt, wenn es weder Messwerte noch Monatsabrechnungen gibt.</translation>
    </message>
    <message>
        <source>Extra heat</source>
        <translation>Zusatzwärme</translation>
    </message>
    <message>
        <source>Heat that the meter does not see, as from a fireplace. A weekly schedule says when it burns.</source>
        <translation>Wärme, die der Zähler nicht erfasst, etwa von einem Kamin. Ein Wochenplan gibt an, wann er brennt.</translation>
    </message>
    <message>
        <source>Extra heat below</source>
        <translation>Zusatzwärme unter</translation>
    </message>
    <message>
        <source>There is extra heat only while it is colder than this outdoors.</source>
        <translation>Zusatzwärme gibt es nur, solange es draußen kälter ist als dieser Wert.</translation>
    </message>
    <message>
        <source>always</source>
        <translation>immer</translation>
    </message>
    <message>
        <source>Fit the set points</source>
        <translation>Sollwerte anpassen</translation>
    </message>
    <message>
        <source>With a setback at night and at weekends. Switch it off where the building&apos;s own are known.</source>
        <translation>Mit Absenkung nachts und am Wochenende. Schalten Sie dies aus, wenn die Sollwerte des Gebäudes bekannt sind.</translation>
    </message>
    <message>
        <source>Night from</source>
        <translation>Nacht ab</translation>
    </message>
    <message>
        <source>When the setback begins, in standard time. In an office, that is when it closes.</source>
        <translation>Beginn der Absenkung, in Normalzeit. In einem Büro ist das der Büroschluss.</translation>
    </message>
    <message>
        <source>Night until</source>
        <translation>Nacht bis</translation>
    </message>
    <message>
        <source>When the setback ends.</source>
        <translation>Ende der Absenkung.</translation>
    </message>
    <message>
        <source>Skip days without use</source>
        <translation>Nulltage auslassen</translation>
    </message>
    <message>
        <source>For meters that write zero where they have no reading.</source>
        <translation>Für Zähler, die null schreiben, wo ihnen ein Messwert fehlt.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Vergleich je</translation>
    </message>
    <message>
        <source>Never finer than the readings. Automatic is as fine as they are, but by month where the weather is generated.</source>
        <translation>Nie feiner als die Messwerte. Automatisch ist so fein wie diese, bei erzeugtem Wetter aber monatlich.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Monthly bills</source>
        <translation>Monatsabrechnungen</translation>
    </message>
    <message>
        <source>Used where there are no readings. Months may be missing.</source>
        <translation>Gelten, wenn es keine Messwerte gibt. Monate dürfen fehlen.</translation>
    </message>
    <message>
        <source>Two-node model</source>
        <translation>Zweiknotenmodell</translation>
    </message>
    <message>
        <source>The building as a box with its true areas and volumes.</source>
        <translation>Das Gebäude als Quader mit seinen tatsächlichen Flächen und Volumen.</translation>
    </message>
    <message>
        <source>Its part of the static key and of the shared plant, from 0 to 1. Those without one divide what is left.</source>
        <translation>Sein Anteil am statischen Schlüssel und an der gemeinsamen Anlage, von 0 bis 1. Mitglieder ohne Angabe teilen sich den Rest.</translation>
    </message>
    <message>
        <source>The member that this is about.</source>
        <translation>Das Mitglied, um das es geht.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Or else its row of the matrix, in the order of the JSON output.</source>
        <translation>Oder seine Zeile der Matrix, in der Reihenfolge der JSON-Ausgabe.</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Mitglied</translation>
    </message>
    <message>
        <source>Whether it takes part.</source>
        <translation>Ob es teilnimmt.</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Whether it optimises its own bill.</source>
        <translation>Ob es seine eigene Rechnung optimiert.</translation>
    </message>
    <message>
        <source>the community&apos;s</source>
        <translation>wie die Gemeinschaft</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>by the community&apos;s rule</source>
        <translation>nach Gemeinschaftsregel</translation>
    </message>
    <message>
        <source>Names the member in results.</source>
        <translation>Benennt das Mitglied in den Ergebnissen.</translation>
    </message>
    <message>
        <source>by its position</source>
        <translation>nach Position</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>What it takes from the grid in each step.</source>
        <translation>Was es in jedem Zeitschritt aus dem Netz bezieht.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>What it feeds in.</source>
        <translation>Was es einspeist.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Who gets the shared energy, and who the gain.</source>
        <translation>Wer die geteilte Energie erhält und wer den Gewinn.</translation>
    </message>
    <message>
        <source>Aggregator</source>
        <translation>Aggregator</translation>
    </message>
    <message>
        <source>Static key</source>
        <translation>Statischer Schlüssel</translation>
    </message>
    <message>
        <source>Proportional key</source>
        <translation>Proportionaler Schlüssel</translation>
    </message>
    <message>
        <source>Mid-market price</source>
        <translation>Mittelpreis</translation>
    </message>
    <message>
        <source>Shapley value</source>
        <translation>Shapley-Wert</translation>
    </message>
    <message>
        <source>Bid factor</source>
        <translation>Ankaufsfaktor</translation>
    </message>
    <message>
        <source>An aggregator buys at this multiple of the feed-in tariff.</source>
        <translation>Ein Aggregator kauft zu diesem Vielfachen der Einspeisevergütung.</translation>
    </message>
    <message>
        <source>Ask factor</source>
        <translation>Verkaufsfaktor</translation>
    </message>
    <message>
        <source>An aggregator sells at this multiple of the electricity price.</source>
        <translation>Ein Aggregator verkauft zu diesem Vielfachen des Strompreises.</translation>
    </message>
    <message>
        <source>Agreed price</source>
        <translation>Vereinbarter Preis</translation>
    </message>
    <message>
        <source>What takers pay givers under a static or a proportional key, before fees.</source>
        <translation>Was Abnehmer bei statischem oder proportionalem Schlüssel an Erzeuger zahlen, vor Entgelten.</translation>
    </message>
    <message>
        <source>the feed-in</source>
        <translation>Einspeisevergütung</translation>
    </message>
    <message>
        <source>Grid fee</source>
        <translation>Netzentgelt</translation>
    </message>
    <message>
        <source>The part of the electricity price that is the grid fee. Shared energy bears it too.</source>
        <translation>Der Teil des Strompreises, der auf das Netzentgelt entfällt. Es gilt auch für geteilte Energie.</translation>
    </message>
    <message>
        <source>Of that, waived</source>
        <translation>Davon erlassen</translation>
    </message>
    <message>
        <source>The share of the grid fee that shared energy is spared.</source>
        <translation>Der Anteil des Netzentgelts, der für geteilte Energie entfällt.</translation>
    </message>
    <message>
        <source>Taxes</source>
        <translation>Steuern</translation>
    </message>
    <message>
        <source>The part of the electricity price that is taxes and levies. Shared energy bears them too.</source>
        <translation>Der Teil des Strompreises, der auf Steuern und Abgaben entfällt. Sie gelten auch für geteilte Energie.</translation>
    </message>
    <message>
        <source>Of those, waived</source>
        <translation>Davon erlassen</translation>
    </message>
    <message>
        <source>The share of the taxes that shared energy is spared.</source>
        <translation>Der Anteil der Steuern, der für geteilte Energie entfällt.</translation>
    </message>
    <message>
        <source>Shares by</source>
        <translation>Anteile nach</translation>
    </message>
    <message>
        <source>The static key, and the members&apos; parts in the shared plant.</source>
        <translation>Der statische Schlüssel und die Anteile der Mitglieder an der gemeinsamen Anlage.</translation>
    </message>
    <message>
        <source>Annual import</source>
        <translation>Jahresbezug</translation>
    </message>
    <message>
        <source>Equal parts</source>
        <translation>Gleiche Teile</translation>
    </message>
    <message>
        <source>Shapley samples</source>
        <translation>Shapley-Stichproben</translation>
    </message>
    <message>
        <source>The random orders of joining that are tried, each with its reverse, above 14 members.</source>
        <translation>Die zufälligen Beitrittsfolgen, die bei mehr als 14 Mitgliedern geprüft werden, jede auch umgekehrt.</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>The aggregator&apos;s own, or else the members&apos; shared one.</source>
        <translation>Die des Aggregators, sonst die gemeinsame der Mitglieder.</translation>
    </message>
    <message>
        <source>Uses members&apos; batteries</source>
        <translation>Nutzt Mitgliederbatterien</translation>
    </message>
    <message>
        <source>Their unused capacity may be filled too.</source>
        <translation>Auch ihre ungenutzte Kapazität darf gefüllt werden.</translation>
    </message>
    <message>
        <source>Battery power</source>
        <translation>Batterieleistung</translation>
    </message>
    <message>
        <source>For charging and discharging, the members&apos; capacity included.</source>
        <translation>Zum Laden und Entladen, einschließlich der Kapazität der Mitglieder.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>Charge efficiency</source>
        <translation>Ladewirkungsgrad</translation>
    </message>
    <message>
        <source>The share that reaches the store.</source>
        <translation>Der Anteil, der im Speicher ankommt.</translation>
    </message>
    <message>
        <source>Discharge efficiency</source>
        <translation>Entladewirkungsgrad</translation>
    </message>
    <message>
        <source>The share that leaves the store as electricity.</source>
        <translation>Der Anteil, der den Speicher als Strom verlässt.</translation>
    </message>
    <message>
        <source>Curve up to</source>
        <translation>Kurve bis</translation>
    </message>
    <message>
        <source>The largest battery on the curve of profit against size.</source>
        <translation>Die größte Batterie auf der Kurve des Gewinns über der Größe.</translation>
    </message>
    <message>
        <source>by the surplus</source>
        <translation>nach Überschuss</translation>
    </message>
    <message>
        <source>Sizes on the curve</source>
        <translation>Größen auf der Kurve</translation>
    </message>
    <message>
        <source>In equal steps, besides no battery.</source>
        <translation>In gleichen Schritten, zusätzlich zum Fall ohne Batterie.</translation>
    </message>
    <message>
        <source>Second price</source>
        <translation>Zweiter Preis</translation>
    </message>
    <message>
        <source>The curve is drawn at this electricity price too.</source>
        <translation>Die Kurve wird auch für diesen Strompreis gezeichnet.</translation>
    </message>
    <message>
        <source>the mean, if it varies</source>
        <translation>Mittelwert, falls variabel</translation>
    </message>
    <message>
        <source>Members are</source>
        <translation>Mitglieder sind</translation>
    </message>
    <message>
        <source>The study&apos;s buildings, or one of them in every combination of the scenario matrix.</source>
        <translation>Die Gebäude der Studie oder eines davon in jeder Kombination der Szenariomatrix.</translation>
    </message>
    <message>
        <source>Rows of the matrix</source>
        <translation>Zeilen der Matrix</translation>
    </message>
    <message>
        <source>Those that are members.</source>
        <translation>Diejenigen, die Mitglieder sind.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>All with SEMS</source>
        <translation>Alle mit SEMS</translation>
    </message>
    <message>
        <source>Each member optimises its own bill, unless it says otherwise.</source>
        <translation>Jedes Mitglied optimiert seine eigene Rechnung, sofern bei ihm nichts anderes angegeben ist.</translation>
    </message>
    <message>
        <source>Shared PV</source>
        <translation>Gemeinsame PV</translation>
    </message>
    <message>
        <source>Single members</source>
        <translation>Einzelne Mitglieder</translation>
    </message>
    <message>
        <source>What holds for one member alone.</source>
        <translation>Was nur für ein Mitglied gilt.</translation>
    </message>
    <message>
        <source>Measured members</source>
        <translation>Gemessene Mitglieder</translation>
    </message>
    <message>
        <source>Each is a member besides the modelled ones, on the site&apos;s tariff.</source>
        <translation>Jedes ist Mitglied neben den modellierten, zum Tarif des Standorts.</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Transformator</translation>
    </message>
    <message>
        <source>The limit on the community&apos;s net import and export. Export beyond it is curtailed.</source>
        <translation>Die Grenze für Nettobezug und Nettoeinspeisung der Gemeinschaft. Einspeisung darüber wird abgeregelt.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The search ends once the cost is proven to be within this share of the best possible.</source>
        <translation>Die Suche endet, sobald die Kosten nachweislich höchstens um diesen Anteil über dem Optimum liegen.</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Devices that go. One that is also given starts afresh.</source>
        <translation>Geräte, die entfallen. Eines, das zugleich angegeben ist, wird neu angelegt.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Other investment</source>
        <translation>Sonstige Investition</translation>
    </message>
    <message>
        <source>Per building, for whatever has no price under the costs: radiators, scaffolding, a changed thermal zone.</source>
        <translation>Je Gebäude, für alles ohne Preis unter den Kosten: Heizkörper, Gerüst, eine geänderte thermische Zone.</translation>
    </message>
    <message>
        <source>Its lifetime</source>
        <translation>Deren Lebensdauer</translation>
    </message>
    <message>
        <source>Of the other investment.</source>
        <translation>Der sonstigen Investition.</translation>
    </message>
    <message>
        <source>Lump-sum subsidy</source>
        <translation>Pauschalförderung</translation>
    </message>
    <message>
        <source>Per building, on top of the shares under the costs.</source>
        <translation>Je Gebäude, zusätzlich zu den Anteilen unter den Kosten.</translation>
    </message>
    <message>
        <source>What its options are options for.</source>
        <translation>Wofür ihre Optionen stehen.</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Pathways and the cheapest combination keep its first option, as for a comfort that nobody gives up.</source>
        <translation>Zielpfade und die günstigste Kombination behalten ihre erste Option, etwa für einen Komfort, auf den niemand verzichtet.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>The first that is ticked is what is there today.</source>
        <translation>Die erste angehakte ist der heutige Bestand.</translation>
    </message>
    <message>
        <source>Names the scenario in results.</source>
        <translation>Benennt das Szenario in den Ergebnissen.</translation>
    </message>
    <message>
        <source>Those that the scenario changes.</source>
        <translation>Diejenigen, die das Szenario ändert.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>A realistic SEMS plans on forecasts. A perfect one knows the whole year, so its saving is an upper bound.</source>
        <translation>Ein realistisches SEMS plant mit Prognosen. Ein perfektes kennt das ganze Jahr, seine Einsparung ist daher eine Obergrenze.</translation>
    </message>
    <message>
        <source>Plain rules</source>
        <translation>Einfache Regeln</translation>
    </message>
    <message>
        <source>Realistic SEMS</source>
        <translation>Realistisches SEMS</translation>
    </message>
    <message>
        <source>Perfect SEMS</source>
        <translation>Perfektes SEMS</translation>
    </message>
    <message>
        <source>Names the option in results.</source>
        <translation>Benennt die Option in den Ergebnissen.</translation>
    </message>
    <message>
        <source>Ticked</source>
        <translation>Angehakt</translation>
    </message>
    <message>
        <source>An option that is not ticked is kept, but not run.</source>
        <translation>Eine nicht angehakte Option bleibt erhalten, wird aber nicht berechnet.</translation>
    </message>
    <message>
        <source>Each combination is applied to all of them, and their results are added up by weight.</source>
        <translation>Jede Kombination wird auf alle angewendet, und ihre Ergebnisse werden gewichtet summiert.</translation>
    </message>
    <message>
        <source>Pathway by</source>
        <translation>Zielpfad nach</translation>
    </message>
    <message>
        <source>Each step of the pathway is the change that lowers this cost the most. Both are in the JSON output.</source>
        <translation>Jeder Schritt des Zielpfads ist die Änderung, die diese Kosten am stärksten senkt. Beide stehen in der JSON-Ausgabe.</translation>
    </message>
    <message>
        <source>Operating cost</source>
        <translation>Betriebskosten</translation>
    </message>
    <message>
        <source>Full cost</source>
        <translation>Vollkosten</translation>
    </message>
    <message>
        <source>Interaction of</source>
        <translation>Wechselwirkung von</translation>
    </message>
    <message>
        <source>The name of the component whose saving is plotted against each of the others.</source>
        <translation>Der Name der Komponente, deren Einsparung gegen jede der anderen aufgetragen wird.</translation>
    </message>
    <message>
        <source>the one that varies most</source>
        <translation>die am stärksten variiert</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>The one whose devices are sized.</source>
        <translation>Das Gebäude, dessen Geräte ausgelegt werden.</translation>
    </message>
    <message>
        <source>Other sizes</source>
        <translation>Übrige Größen</translation>
    </message>
    <message>
        <source>What the other devices are, along the curve of one.</source>
        <translation>Wie groß die übrigen Geräte entlang der Kurve eines Geräts sind.</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Wie eingegeben</translation>
    </message>
    <message>
        <source>At the joint optimum</source>
        <translation>Im Gesamtoptimum</translation>
    </message>
    <message>
        <source>The largest size on offer, and the end of its curve. 0 leaves the device as it is.</source>
        <translation>Die größte verfügbare Größe und das Ende ihrer Kurve. 0 lässt das Gerät unverändert.</translation>
    </message>
    <message>
        <source>by demand</source>
        <translation>nach Bedarf</translation>
    </message>
    <message>
        <source>PV up to</source>
        <translation>PV bis</translation>
    </message>
    <message>
        <source>the roof</source>
        <translation>das Dach</translation>
    </message>
    <message>
        <source>Battery up to</source>
        <translation>Batterie bis</translation>
    </message>
    <message>
        <source>Buffer tank up to</source>
        <translation>Pufferspeicher bis</translation>
    </message>
    <message>
        <source>Hot water tank up to</source>
        <translation>Warmwasserspeicher bis</translation>
    </message>
    <message>
        <source>Heating up to</source>
        <translation>Heizung bis</translation>
    </message>
    <message>
        <source>Insulation up to</source>
        <translation>Dämmung bis</translation>
    </message>
    <message>
        <source>On walls, roof and floor alike, in four steps. 0 leaves the envelope as it is.</source>
        <translation>Auf Wänden, Dach und Boden gleich, in vier Stufen. 0 lässt die Hülle unverändert.</translation>
    </message>
    <message>
        <source>Points on a curve</source>
        <translation>Punkte je Kurve</translation>
    </message>
    <message>
        <source>Each takes one optimisation of the year.</source>
        <translation>Jeder erfordert eine Optimierung des Jahres.</translation>
    </message>
    <message>
        <source>Their size class.</source>
        <translation>Ihre Größenklasse.</translation>
    </message>
    <message>
        <source>Single-family houses</source>
        <translation>Einfamilienhäuser</translation>
    </message>
    <message>
        <source>Terraced houses</source>
        <translation>Reihenhäuser</translation>
    </message>
    <message>
        <source>Multi-family houses</source>
        <translation>Mehrfamilienhäuser</translation>
    </message>
    <message>
        <source>Apartment blocks</source>
        <translation>Wohnblöcke</translation>
    </message>
    <message>
        <source>Of the floor area. The shares are scaled to add up to 1.</source>
        <translation>An der Nutzfläche. Die Anteile werden auf die Summe 1 skaliert.</translation>
    </message>
    <message>
        <source>Plot ratio</source>
        <translation>Geschossflächenzahl</translation>
    </message>
    <message>
        <source>Floor area per ground area, where these buildings stand.</source>
        <translation>Nutzfläche je Bodenfläche, wo diese Gebäude stehen.</translation>
    </message>
    <message>
        <source>0.25, 0.5, 0.8 or 1.4, by the size class</source>
        <translation>0,25; 0,5; 0,8 oder 1,4, je nach Größenklasse</translation>
    </message>
    <message>
        <source>Archetype</source>
        <translation>Gebäudetyp</translation>
    </message>
    <message>
        <source>The code of a built-in one for housing, such as DE.MFH.05. It decides the size class.</source>
        <translation>Der Code eines mitgelieferten Wohngebäudetyps, etwa DE.MFH.05. Er bestimmt die Größenklasse.</translation>
    </message>
    <message>
        <source>all ages of the country&apos;s</source>
        <translation>alle Baualter des Landes</translation>
    </message>
    <message>
        <source>Retrofit</source>
        <translation>Sanierung</translation>
    </message>
    <message>
        <source>Sets the envelope and the emitters&apos; temperatures.</source>
        <translation>Bestimmt die Hülle und die Temperaturen der Heizflächen.</translation>
    </message>
    <message>
        <source>Cooled share</source>
        <translation>Gekühlter Anteil</translation>
    </message>
    <message>
        <source>Of the floor area.</source>
        <translation>An der Nutzfläche.</translation>
    </message>
    <message>
        <source>all where a month is above 21 °C, else none</source>
        <translation>alles, wenn ein Monat über 21 °C liegt, sonst nichts</translation>
    </message>
    <message>
        <source>Heated to</source>
        <translation>Beheizt auf</translation>
    </message>
    <message>
        <source>Indoors, in the heating season.</source>
        <translation>Innen, in der Heizperiode.</translation>
    </message>
    <message>
        <source>Cooled to</source>
        <translation>Gekühlt auf</translation>
    </message>
    <message>
        <source>Indoors, but never to more than 7 K below the outdoor air.</source>
        <translation>Innen, aber nie mehr als 7 K unter der Außenluft.</translation>
    </message>
    <message>
        <source>Hot water</source>
        <translation>Warmwasser</translation>
    </message>
    <message>
        <source>A year in housing, with the circulation loss.</source>
        <translation>Pro Jahr in Wohngebäuden, mit Zirkulationsverlust.</translation>
    </message>
    <message>
        <source>Circulation loss</source>
        <translation>Zirkulationsverlust</translation>
    </message>
    <message>
        <source>The share of the hot water that is a constant load.</source>
        <translation>Der Anteil des Warmwassers, der als konstante Last anfällt.</translation>
    </message>
    <message>
        <source>Heating limit</source>
        <translation>Heizgrenze</translation>
    </message>
    <message>
        <source>Days with a lower mean are heated, and the others may be cooled.</source>
        <translation>An Tagen mit niedrigerem Mittel wird geheizt, an den übrigen kann gekühlt werden.</translation>
    </message>
    <message>
        <source>What the buildings pay.</source>
        <translation>Was die Gebäude zahlen.</translation>
    </message>
    <message>
        <source>the site&apos;s tariff</source>
        <translation>Tarif des Standorts</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>Gas</translation>
    </message>
    <message>
        <source>What the buildings pay, by the lower heating value.</source>
        <translation>Was die Gebäude zahlen, bezogen auf den Heizwert.</translation>
    </message>
    <message>
        <source>Plant&apos;s electricity</source>
        <translation>Strom der Zentrale</translation>
    </message>
    <message>
        <source>What the central plant pays.</source>
        <translation>Was die zentrale Anlage zahlt.</translation>
    </message>
    <message>
        <source>Plant&apos;s gas</source>
        <translation>Gas der Zentrale</translation>
    </message>
    <message>
        <source>Plant&apos;s sales</source>
        <translation>Verkauf der Zentrale</translation>
    </message>
    <message>
        <source>For electricity from CHP. It counts for no more than the plant pays.</source>
        <translation>Für Strom aus dem BHKW. Angerechnet wird höchstens, was die Zentrale selbst zahlt.</translation>
    </message>
    <message>
        <source>Biomass</source>
        <translation>Biomasse</translation>
    </message>
    <message>
        <source>What is paid for it.</source>
        <translation>Was dafür gezahlt wird.</translation>
    </message>
    <message>
        <source>Biomass a year</source>
        <translation>Biomasse pro Jahr</translation>
    </message>
    <message>
        <source>As much as there is for the central plant.</source>
        <translation>So viel, wie für die zentrale Anlage verfügbar ist.</translation>
    </message>
    <message>
        <source>Without it, nothing that burns gas is built.</source>
        <translation>Ohne Gas wird nichts gebaut, was Gas verbrennt.</translation>
    </message>
    <message>
        <source>Plant&apos;s grid connection</source>
        <translation>Netzanschluss der Zentrale</translation>
    </message>
    <message>
        <source>For buying and for selling.</source>
        <translation>Für Bezug und Einspeisung.</translation>
    </message>
    <message>
        <source>CO₂ of electricity</source>
        <translation>CO₂ von Strom</translation>
    </message>
    <message>
        <source>What the plant sells is credited with the same.</source>
        <translation>Was die Zentrale verkauft, wird mit demselben Wert gutgeschrieben.</translation>
    </message>
    <message>
        <source>the site&apos;s</source>
        <translation>wie der Standort</translation>
    </message>
    <message>
        <source>CO₂ of gas</source>
        <translation>CO₂ von Gas</translation>
    </message>
    <message>
        <source>With its supply chain, as in Nérot et al. (2023).</source>
        <translation>Mit Vorkette, wie bei Nérot et al. (2023).</translation>
    </message>
    <message>
        <source>CO₂ of biomass</source>
        <translation>CO₂ von Biomasse</translation>
    </message>
    <message>
        <source>must be at least 2 K above the cold temperature, which is %1 °C</source>
        <translation>muss mindestens 2 K über der kalten Temperatur von %1 °C liegen</translation>
    </message>
    <message>
        <source>Comes at</source>
        <translation>Fällt an mit</translation>
    </message>
    <message>
        <source>The temperature of the flow.</source>
        <translation>Die Temperatur des Abwärmestroms.</translation>
    </message>
    <message>
        <source>When all its heat is taken.</source>
        <translation>Wenn die gesamte Wärme entnommen wird.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>The same all year.</source>
        <translation>Das ganze Jahr gleich.</translation>
    </message>
    <message>
        <source>by its share</source>
        <translation>nach Anteil</translation>
    </message>
    <message>
        <source>Its heat of a year, over the district&apos;s demand for space heat and hot water.</source>
        <translation>Ihre Jahreswärme, bezogen auf den Bedarf des Quartiers an Raumwärme und Warmwasser.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>For the heat that is used.</source>
        <translation>Für die genutzte Wärme.</translation>
    </message>
    <message>
        <source>Must be cooled</source>
        <translation>Muss gekühlt werden</translation>
    </message>
    <message>
        <source>With a heat network, what is not used goes to the plant&apos;s dry coolers.</source>
        <translation>Mit einem Wärmenetz geht, was nicht genutzt wird, an die Trockenkühler der Zentrale.</translation>
    </message>
    <message>
        <source>Warm pipe</source>
        <translation>Warme Leitung</translation>
    </message>
    <message>
        <source>All year.</source>
        <translation>Ganzjährig.</translation>
    </message>
    <message>
        <source>Cold pipe</source>
        <translation>Kalte Leitung</translation>
    </message>
    <message>
        <source>Subsidy</source>
        <translation>Förderung</translation>
    </message>
    <message>
        <source>Of the investment in pipes.</source>
        <translation>Anteil an der Investition in Leitungen.</translation>
    </message>
    <message>
        <source>Trench</source>
        <translation>Graben</translation>
    </message>
    <message>
        <source>For two pipes of no width (Nérot et al. 2023, eq. 16).</source>
        <translation>Für zwei Leitungen mit Durchmesser null (Nérot et al. 2023, Gl. 16).</translation>
    </message>
    <message>
        <source>Per metre of diameter</source>
        <translation>Je Meter Durchmesser</translation>
    </message>
    <message>
        <source>On top of the trench.</source>
        <translation>Zusätzlich zum Graben.</translation>
    </message>
    <message>
        <source>Of both pipes, by their mean temperature above the soil&apos;s. Small twin pipes reach 0.25.</source>
        <translation>Beider Leitungen, bezogen auf ihre mittlere Temperatur über der des Erdreichs. Kleine Doppelrohre erreichen 0,25.</translation>
    </message>
    <message>
        <source>Upkeep</source>
        <translation>Instandhaltung</translation>
    </message>
    <message>
        <source>A share of the investment before any subsidy.</source>
        <translation>Ein Anteil der Investition vor Förderung.</translation>
    </message>
    <message>
        <source>Running cost</source>
        <translation>Betriebskosten</translation>
    </message>
    <message>
        <source>Of the energy that it carries.</source>
        <translation>Bezogen auf die transportierte Energie.</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>Of the pipes.</source>
        <translation>Der Leitungen.</translation>
    </message>
    <message>
        <source>Pumping</source>
        <translation>Pumpstrom</translation>
    </message>
    <message>
        <source>Electricity per heat at a spread of 30 K. It grows as the spread shrinks.</source>
        <translation>Strom je Wärmemenge bei 30 K Spreizung. Er steigt mit sinkender Spreizung.</translation>
    </message>
    <message>
        <source>Close gaps up to</source>
        <translation>Lücken schließen bis</translation>
    </message>
    <message>
        <source>Between the end of a street and another street.</source>
        <translation>Zwischen dem Ende einer Straße und einer anderen Straße.</translation>
    </message>
    <message>
        <source>Reach from a street</source>
        <translation>Abstand zur Straße</translation>
    </message>
    <message>
        <source>A building that is farther from every street of the network keeps its own plant.</source>
        <translation>Ein Gebäude, das von jeder Straße des Netzes weiter entfernt ist, behält seine eigene Anlage.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>Ost ist positiv.</translation>
    </message>
    <message>
        <source>amid the demand</source>
        <translation>im Bedarfsschwerpunkt</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>North is positive.</source>
        <translation>Nord ist positiv.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>Each is compared with no network. 4GDH and district cooling are also tried together.</source>
        <translation>Jedes wird mit dem Fall ohne Netz verglichen. 4GDH und Fernkälte werden auch gemeinsam geprüft.</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>What is minimised. Among equals, the cheapest is taken.</source>
        <translation>Was minimiert wird. Bei Gleichstand wird die günstigste Lösung gewählt.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Exergy loss</source>
        <translation>Exergieverlust</translation>
    </message>
    <message>
        <source>Takes the place of every building&apos;s own state.</source>
        <translation>Ersetzt den eigenen Zustand jedes Gebäudes.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>If it is compulsory, buildings make themselves only what the network is too cool to give.</source>
        <translation>Bei Anschlusspflicht erzeugen Gebäude nur das selbst, wofür das Netz zu kühl ist.</translation>
    </message>
    <message>
        <source>As far as it pays</source>
        <translation>Soweit es sich lohnt</translation>
    </message>
    <message>
        <source>Compulsory</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>The best</source>
        <translation>Die beste</translation>
    </message>
    <message>
        <source>No network</source>
        <translation>Kein Netz</translation>
    </message>
    <message>
        <source>4GDH and district cooling</source>
        <translation>4GDH und Fernkälte</translation>
    </message>
    <message>
        <source>In detail</source>
        <translation>Im Detail</translation>
    </message>
    <message>
        <source>The architecture whose plant and hours are shown.</source>
        <translation>Die Variante, deren Anlagen und Stunden gezeigt werden.</translation>
    </message>
    <message>
        <source>Cost against CO₂</source>
        <translation>Kosten gegen CO₂</translation>
    </message>
    <message>
        <source>Also optimises at a few prices of CO₂, which takes five times as long.</source>
        <translation>Optimiert auch bei einigen CO₂-Preisen, was fünfmal so lange dauert.</translation>
    </message>
    <message>
        <source>All cases</source>
        <translation>Alle Fälle</translation>
    </message>
    <message>
        <source>Every network and objective, as built and with advanced retrofit: the 24 cases of one site. It takes minutes.</source>
        <translation>Jedes Netz und jedes Ziel, unsaniert und mit weitgehender Sanierung: die 24 Fälle eines Standorts. Das dauert Minuten.</translation>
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
        <translation>Fernkälte</translation>
    </message>
    <message>
        <source>5GDHC</source>
        <translation>5GDHC</translation>
    </message>
    <message>
        <source>Those of the district, unless it has a mix.</source>
        <translation>Die des Quartiers, sofern es keinen Gebäudemix hat.</translation>
    </message>
    <message>
        <source>Ground area</source>
        <translation>Gebietsfläche</translation>
    </message>
    <message>
        <source>Of a district that is given by its mix. It does not count for buildings on the map.</source>
        <translation>Eines Quartiers, das durch seinen Gebäudemix gegeben ist. Gilt nicht für Gebäude auf der Karte.</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Längster Zeitschritt</translation>
    </message>
    <message>
        <source>Hours are joined to steps of this length, except for the peaks. 1 keeps every hour.</source>
        <translation>Stunden werden zu Zeitschritten dieser Länge zusammengefasst, außer den Spitzen. 1 behält jede Stunde.</translation>
    </message>
    <message>
        <source>Peaks kept</source>
        <translation>Erhaltene Spitzen</translation>
    </message>
    <message>
        <source>The share of each series&apos; highest and lowest hours that are steps of their own; at least one of each.</source>
        <translation>Der Anteil der höchsten und niedrigsten Stunden jeder Zeitreihe, die eigene Zeitschritte bilden; mindestens je eine.</translation>
    </message>
    <message>
        <source>Air heat pumps from</source>
        <translation>Luftwärmepumpen ab</translation>
    </message>
    <message>
        <source>They stand still in colder air. Nérot et al. (2023) take 0 °C.</source>
        <translation>Bei kälterer Luft stehen sie still. Nérot et al. (2023) setzen 0 °C an.</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Straßen</translation>
    </message>
    <message>
        <source>The pipes follow them. Without any, they form the shortest tree between the buildings.</source>
        <translation>Die Leitungen folgen ihnen. Ohne Straßen bilden sie den kürzesten Baum zwischen den Gebäuden.</translation>
    </message>
    <message>
        <source>Mix of buildings</source>
        <translation>Gebäudemix</translation>
    </message>
    <message>
        <source>With the ground area, it takes the place of the buildings on the map.</source>
        <translation>Ersetzt zusammen mit der Gebietsfläche die Gebäude auf der Karte.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Prices and CO₂</source>
        <translation>Preise und CO₂</translation>
    </message>
    <message>
        <source>Excess heat</source>
        <translation>Abwärme</translation>
    </message>
    <message>
        <source>From industry near the plant, one entry for each temperature level.</source>
        <translation>Aus Industrie nahe der Anlage, ein Eintrag je Temperaturniveau.</translation>
    </message>
    <message>
        <source>Pipes</source>
        <translation>Leitungen</translation>
    </message>
    <message>
        <source>Place of the plant</source>
        <translation>Ort der Anlage</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>The usable energy.</source>
        <translation>Die nutzbare Energie.</translation>
    </message>
    <message>
        <source>Charging power</source>
        <translation>Ladeleistung</translation>
    </message>
    <message>
        <source>The most that it takes from the house.</source>
        <translation>Die höchste Leistungsaufnahme aus dem Haus.</translation>
    </message>
    <message>
        <source>Discharging power</source>
        <translation>Entladeleistung</translation>
    </message>
    <message>
        <source>The most that it gives to the house.</source>
        <translation>Die höchste Leistungsabgabe an das Haus.</translation>
    </message>
    <message>
        <source>Wear cost</source>
        <translation>Verschleißkosten</translation>
    </message>
    <message>
        <source>Counted on each kWh that it gives to the house.</source>
        <translation>Fallen für jede an das Haus abgegebene kWh an.</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>A trip takes this, divided by the discharge efficiency, from the store.</source>
        <translation>Eine Fahrt entnimmt dem Speicher diesen Wert, geteilt durch den Entladewirkungsgrad.</translation>
    </message>
    <message>
        <source>Bidirectional</source>
        <translation>Bidirektional</translation>
    </message>
    <message>
        <source>SEMS may supply the house from the vehicle while it is at home.</source>
        <translation>SEMS darf das Haus aus dem Fahrzeug versorgen, solange es zu Hause ist.</translation>
    </message>
    <message>
        <source>Charge from grid to</source>
        <translation>Aus dem Netz laden bis</translation>
    </message>
    <message>
        <source>Without SEMS the vehicle charges to this share at once, and beyond it only from surplus PV.</source>
        <translation>Ohne SEMS lädt das Fahrzeug sofort bis zu diesem Anteil, darüber hinaus nur mit PV-Überschuss.</translation>
    </message>
    <message>
        <source>Public charging</source>
        <translation>Öffentliches Laden</translation>
    </message>
    <message>
        <source>What a trip lacks is bought on the way at this price.</source>
        <translation>Was für eine Fahrt fehlt, wird unterwegs zu diesem Preis gekauft.</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Zu Hause</translation>
    </message>
    <message>
        <source>1 while the vehicle is plugged in at home, else 0.</source>
        <translation>1, solange das Fahrzeug zu Hause angeschlossen ist, sonst 0.</translation>
    </message>
    <message>
        <source>built-in profile</source>
        <translation>Standardprofil</translation>
    </message>
    <message>
        <source>Peak power</source>
        <translation>Spitzenleistung</translation>
    </message>
    <message>
        <source>The modules&apos; rating. One kWp takes about 5 m².</source>
        <translation>Die Nennleistung der Module. Ein kWp braucht etwa 5 m².</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>0 is flat, 90 is a façade.</source>
        <translation>0 ist waagerecht, 90 eine Fassade.</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Clockwise from north: 90 is east, 180 south, 270 west.</source>
        <translation>Im Uhrzeigersinn ab Nord: 90 ist Ost, 180 Süd, 270 West.</translation>
    </message>
    <message>
        <source>System loss</source>
        <translation>Systemverlust</translation>
    </message>
    <message>
        <source>The share lost to dirt, wiring, mismatch and ageing.</source>
        <translation>Der Verlustanteil durch Schmutz, Verkabelung, Fehlanpassung und Alterung.</translation>
    </message>
    <message>
        <source>Temperature coefficient</source>
        <translation>Temperaturkoeffizient</translation>
    </message>
    <message>
        <source>The change in power per kelvin of cell temperature.</source>
        <translation>Die Leistungsänderung je Kelvin Zelltemperatur.</translation>
    </message>
    <message>
        <source>Inverter efficiency</source>
        <translation>Wechselrichter-Wirkungsgrad</translation>
    </message>
    <message>
        <source>At its rated power.</source>
        <translation>Bei Nennleistung.</translation>
    </message>
    <message>
        <source>DC/AC ratio</source>
        <translation>DC/AC-Verhältnis</translation>
    </message>
    <message>
        <source>The modules&apos; rating over the inverter&apos;s.</source>
        <translation>Die Nennleistung der Module geteilt durch die des Wechselrichters.</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ertrag</translation>
    </message>
    <message>
        <source>Your own series. It replaces tilt, azimuth and losses.</source>
        <translation>Ihre eigene Zeitreihe. Sie ersetzt Neigung, Azimut und Verluste.</translation>
    </message>
    <message>
        <source>from the weather</source>
        <translation>aus dem Wetter</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>A petrol car adds only its fuel bill and CO₂, for comparison.</source>
        <translation>Ein Benziner geht nur mit Kraftstoffkosten und CO₂ ein, zum Vergleich.</translation>
    </message>
    <message>
        <source>Electric</source>
        <translation>Elektrisch</translation>
    </message>
    <message>
        <source>Petrol</source>
        <translation>Benzin</translation>
    </message>
    <message>
        <source>Distance a year</source>
        <translation>Strecke pro Jahr</translation>
    </message>
    <message>
        <source>Spread over commutes, errands and a few long trips, to fit the occupancy.</source>
        <translation>Verteilt auf Arbeitswege, Besorgungen und einige lange Fahrten, passend zur Anwesenheit.</translation>
    </message>
    <message>
        <source>Petrol burnt on the road.</source>
        <translation>Beim Fahren verbrauchtes Benzin.</translation>
    </message>
    <message>
        <source>Petrol price</source>
        <translation>Benzinpreis</translation>
    </message>
    <message>
        <source>At the pump.</source>
        <translation>An der Zapfsäule.</translation>
    </message>
    <message>
        <source>Petrol CO₂</source>
        <translation>CO₂ von Benzin</translation>
    </message>
    <message>
        <source>From the exhaust.</source>
        <translation>Aus dem Auspuff.</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Fahrten</translation>
    </message>
    <message>
        <source>The distance driven in each step. It replaces the distance a year.</source>
        <translation>Die gefahrene Strecke je Zeitschritt. Sie ersetzt die Strecke pro Jahr.</translation>
    </message>
    <message>
        <source>The U-value, with any insulation.</source>
        <translation>Der U-Wert samt etwaiger Dämmung.</translation>
    </message>
    <message>
        <source>The share of the outdoor temperature difference that lies across it; less than 1 against the ground or an unheated space.</source>
        <translation>Der Anteil der Temperaturdifferenz zur Außenluft, der am Bauteil anliegt; unter 1 gegen Erdreich oder unbeheizte Räume.</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Wände</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Dach</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>The U-value, with the frame.</source>
        <translation>Der U-Wert samt Rahmen.</translation>
    </message>
    <message>
        <source>Window share</source>
        <translation>Fensteranteil</translation>
    </message>
    <message>
        <source>Of the walls that face the outdoors.</source>
        <translation>An den Wänden gegen Außenluft.</translation>
    </message>
    <message>
        <source>g-value</source>
        <translation>g-Wert</translation>
    </message>
    <message>
        <source>The share of the sun that the glazing lets in.</source>
        <translation>Der Anteil der Sonnenstrahlung, den die Verglasung durchlässt.</translation>
    </message>
    <message>
        <source>Sunlit glass</source>
        <translation>Besonntes Glas</translation>
    </message>
    <message>
        <source>The share of a window left after frame, slanting sun, and shade other than from buildings.</source>
        <translation>Der Anteil eines Fensters, der nach Abzug von Rahmen, schrägem Einfall und Verschattung (außer durch Gebäude) bleibt.</translation>
    </message>
    <message>
        <source>Thermal bridges</source>
        <translation>Wärmebrücken</translation>
    </message>
    <message>
        <source>A surcharge on the whole envelope.</source>
        <translation>Ein Zuschlag auf die gesamte Hülle.</translation>
    </message>
    <message>
        <source>Wall factor</source>
        <translation>Wandfaktor</translation>
    </message>
    <message>
        <source>Roof factor</source>
        <translation>Dachfaktor</translation>
    </message>
    <message>
        <source>Floor factor</source>
        <translation>Bodenfaktor</translation>
    </message>
    <message>
        <source>Air changes</source>
        <translation>Luftwechsel</translation>
    </message>
    <message>
        <source>By airing and through leaks.</source>
        <translation>Durch Lüften und Undichtheiten.</translation>
    </message>
    <message>
        <source>Heat recovery</source>
        <translation>Wärmerückgewinnung</translation>
    </message>
    <message>
        <source>The share of the ventilation loss that is recovered.</source>
        <translation>Der zurückgewonnene Anteil des Lüftungsverlusts.</translation>
    </message>
    <message>
        <source>Per floor area.</source>
        <translation>Je Nutzfläche.</translation>
    </message>
    <message>
        <source>Heated storeys above the ground; a heated attic counts as a half.</source>
        <translation>Beheizte oberirdische Geschosse; ein beheiztes Dachgeschoss zählt halb.</translation>
    </message>
    <message>
        <source>from the height, or else from the outline&apos;s size</source>
        <translation>aus der Höhe, sonst aus der Größe des Umrisses</translation>
    </message>
    <message>
        <source>To the top of the roof. It sets the shade on neighbours.</source>
        <translation>Bis zur Dachoberkante. Bestimmt die Verschattung der Nachbarn.</translation>
    </message>
    <message>
        <source>from the storeys and the roof</source>
        <translation>aus Geschossen und Dach</translation>
    </message>
    <message>
        <source>A pitched roof has its ridge along the longer side.</source>
        <translation>Bei einem Satteldach verläuft der First entlang der längeren Seite.</translation>
    </message>
    <message>
        <source>Pitched</source>
        <translation>Satteldach</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>pitched up to 400 m² and four storeys</source>
        <translation>Satteldach bis 400 m² und vier Geschosse</translation>
    </message>
    <message>
        <source>Storey height</source>
        <translation>Geschosshöhe</translation>
    </message>
    <message>
        <source>From floor to floor.</source>
        <translation>Von Fußboden zu Fußboden.</translation>
    </message>
    <message>
        <source>from height and storeys, or else by use</source>
        <translation>aus Höhe und Geschossen, sonst nach Nutzung</translation>
    </message>
    <message>
        <source>Roof pitch</source>
        <translation>Dachneigung</translation>
    </message>
    <message>
        <source>Of a pitched roof.</source>
        <translation>Eines Satteldachs.</translation>
    </message>
    <message>
        <source>Heated share</source>
        <translation>Beheizter Anteil</translation>
    </message>
    <message>
        <source>The heated floor area over outline × storeys, which includes the walls.</source>
        <translation>Die beheizte Nutzfläche geteilt durch Umriss × Geschosse, worin die Wände enthalten sind.</translation>
    </message>
    <message>
        <source>Roof share for PV</source>
        <translation>Dachanteil für PV</translation>
    </message>
    <message>
        <source>The share of a flat roof, or of the sunnier side of a pitched one, that modules can cover.</source>
        <translation>Der mit Modulen belegbare Anteil eines Flachdachs oder der sonnigeren Seite eines Satteldachs.</translation>
    </message>
    <message>
        <source>0.7 if pitched, 0.5 if flat</source>
        <translation>0,7 bei Satteldach, 0,5 bei Flachdach</translation>
    </message>
    <message>
        <source>Module rating</source>
        <translation>Modulleistung</translation>
    </message>
    <message>
        <source>Peak power per module area.</source>
        <translation>Spitzenleistung je Modulfläche.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Corners as [longitude, latitude]: a ring, a list of a ring and its courtyards, or a list of those, as in GeoJSON.</source>
        <translation>Ecken als [Längengrad, Breitengrad]: ein Ring, eine Liste aus einem Ring und seinen Innenhöfen oder eine Liste solcher Listen, wie in GeoJSON.</translation>
    </message>
    <message>
        <source>required</source>
        <translation>erforderlich</translation>
    </message>
    <message>
        <source>Sets the hours and loads. An unheated building only casts shade, and may carry PV.</source>
        <translation>Bestimmt Zeiten und Lasten. Ein unbeheiztes Gebäude wirft nur Schatten und kann PV tragen.</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Wohnen</translation>
    </message>
    <message>
        <source>Unheated</source>
        <translation>Unbeheizt</translation>
    </message>
    <message>
        <source>Chooses the archetype&apos;s age class.</source>
        <translation>Bestimmt die Baualtersklasse des Gebäudetyps.</translation>
    </message>
    <message>
        <source>The code of a built-in archetype, or the name of one of the study&apos;s own.</source>
        <translation>Der Code eines mitgelieferten Gebäudetyps oder der Name eines studieneigenen.</translation>
    </message>
    <message>
        <source>suggested from outline, storeys and year</source>
        <translation>nach Umriss, Geschossen und Baujahr vorgeschlagen</translation>
    </message>
    <message>
        <source>The state of a built-in archetype.</source>
        <translation>Der Zustand eines mitgelieferten Gebäudetyps.</translation>
    </message>
    <message>
        <source>As built</source>
        <translation>Unsaniert</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Weitgehend</translation>
    </message>
    <message>
        <source>Sets the number of persons. All dwellings share one zone, one plant and one meter.</source>
        <translation>Bestimmt die Personenzahl. Alle Wohnungen teilen sich eine Zone, eine Anlage und einen Zähler.</translation>
    </message>
    <message>
        <source>from the floor area</source>
        <translation>aus der Nutzfläche</translation>
    </message>
    <message>
        <source>the archetype&apos;s</source>
        <translation>laut Gebäudetyp</translation>
    </message>
    <message>
        <source>What buildings give as their archetype.</source>
        <translation>Was Gebäude als ihren Gebäudetyp angeben.</translation>
    </message>
    <message>
        <source>Of the picture&apos;s centre.</source>
        <translation>Der Bildmitte.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>What the picture&apos;s width is on the ground.</source>
        <translation>Die Breite des Bildes im Gelände.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Clockwise.</source>
        <translation>Im Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>A PNG or JPEG file in Base64.</source>
        <translation>Eine PNG- oder JPEG-Datei in Base64.</translation>
    </message>
    <message>
        <source>Air heat pump</source>
        <translation>Luftwärmepumpe</translation>
    </message>
    <message>
        <source>Ground heat pump</source>
        <translation>Erdwärmepumpe</translation>
    </message>
    <message>
        <source>Gas boiler</source>
        <translation>Gaskessel</translation>
    </message>
    <message>
        <source>Oil boiler</source>
        <translation>Ölkessel</translation>
    </message>
    <message>
        <source>Coal boiler</source>
        <translation>Kohlekessel</translation>
    </message>
    <message>
        <source>Biomass boiler</source>
        <translation>Biomassekessel</translation>
    </message>
    <message>
        <source>Electric heating</source>
        <translation>Elektroheizung</translation>
    </message>
    <message>
        <source>District heating</source>
        <translation>Fernwärme</translation>
    </message>
    <message>
        <source>Carnot factor</source>
        <translation>Gütegrad</translation>
    </message>
    <message>
        <source>The share of the ideal COP that the heat pump reaches.</source>
        <translation>Der Anteil des idealen COP, den die Wärmepumpe erreicht.</translation>
    </message>
    <message>
        <source>0.35 for air, 0.4 for ground</source>
        <translation>0,35 für Luft, 0,4 für Erdreich</translation>
    </message>
    <message>
        <source>Heating supply</source>
        <translation>Vorlauf Heizung</translation>
    </message>
    <message>
        <source>About 35 °C for underfloor heating and 55 °C for radiators.</source>
        <translation>Etwa 35 °C bei Fußbodenheizung und 55 °C bei Heizkörpern.</translation>
    </message>
    <message>
        <source>Hot water supply</source>
        <translation>Vorlauf Warmwasser</translation>
    </message>
    <message>
        <source>The temperature at which hot water is made.</source>
        <translation>Die Temperatur, mit der Warmwasser bereitet wird.</translation>
    </message>
    <message>
        <source>Extra lift for tanks</source>
        <translation>Mehrhub für Speicher</translation>
    </message>
    <message>
        <source>Heat that goes into a tank is made this much hotter.</source>
        <translation>Wärme für einen Speicher wird um so viel heißer erzeugt.</translation>
    </message>
    <message>
        <source>Ground temperature</source>
        <translation>Erdreichtemperatur</translation>
    </message>
    <message>
        <source>The source temperature, all year.</source>
        <translation>Die Quellentemperatur, ganzjährig.</translation>
    </message>
    <message>
        <source>Lowest COP</source>
        <translation>Niedrigster COP</translation>
    </message>
    <message>
        <source>The COP never falls below this.</source>
        <translation>Der COP sinkt nie unter diesen Wert.</translation>
    </message>
    <message>
        <source>Highest COP</source>
        <translation>Höchster COP</translation>
    </message>
    <message>
        <source>The COP never rises above this, even with no lift.</source>
        <translation>Der COP steigt nie über diesen Wert, auch ohne Temperaturhub.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>The water in the tank.</source>
        <translation>Das Wasser im Speicher.</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Höchsttemperatur</translation>
    </message>
    <message>
        <source>The tank is full at this temperature.</source>
        <translation>Bei dieser Temperatur ist der Speicher voll.</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Mindesttemperatur</translation>
    </message>
    <message>
        <source>The tank is empty at this temperature, and is kept from falling below it.</source>
        <translation>Bei dieser Temperatur ist der Speicher leer; er wird mindestens auf ihr gehalten.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Oberfläche</translation>
    </message>
    <message>
        <source>The area through which heat is lost.</source>
        <translation>Die Fläche, über die Wärme verloren geht.</translation>
    </message>
    <message>
        <source>a cylinder as tall as it is wide</source>
        <translation>ein Zylinder, so hoch wie breit</translation>
    </message>
    <message>
        <source>U-value</source>
        <translation>U-Wert</translation>
    </message>
    <message>
        <source>Of the tank&apos;s insulation.</source>
        <translation>Der Speicherdämmung.</translation>
    </message>
    <message>
        <source>Surroundings</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>The temperature around the tank.</source>
        <translation>Die Temperatur um den Speicher.</translation>
    </message>
    <message>
        <source>Heat capacity</source>
        <translation>Wärmekapazität</translation>
    </message>
    <message>
        <source>Of what fills the tank.</source>
        <translation>Des Speichermediums.</translation>
    </message>
    <message>
        <source>must be above the lowest temperature, %1 °C, and no lower than the surroundings, %2 °C</source>
        <translation>muss über der Mindesttemperatur von %1 °C liegen und darf die Umgebungstemperatur von %2 °C nicht unterschreiten</translation>
    </message>
    <message>
        <source>The generator of space heat and hot water.</source>
        <translation>Der Wärmeerzeuger für Raumwärme und Warmwasser.</translation>
    </message>
    <message>
        <source>The largest heat output, for all uses together.</source>
        <translation>Die höchste Wärmeleistung, für alle Zwecke zusammen.</translation>
    </message>
    <message>
        <source>from the design heat load</source>
        <translation>aus der Auslegungsheizlast</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Heat delivered per kWh bought.</source>
        <translation>Gelieferte Wärme je gekaufter kWh.</translation>
    </message>
    <message>
        <source>Usual fuel price</source>
        <translation>Üblicher Brennstoffpreis</translation>
    </message>
    <message>
        <source>Paid where the tariff names no fuel price. The defaults are assumptions, in euros.</source>
        <translation>Gilt, wenn der Tarif keinen Brennstoffpreis nennt. Die Vorgaben sind Annahmen, in Euro.</translation>
    </message>
    <message>
        <source>Fuel CO₂</source>
        <translation>CO₂ des Brennstoffs</translation>
    </message>
    <message>
        <source>Per kWh bought. The defaults for biomass and district heat are assumptions.</source>
        <translation>Je gekaufter kWh. Die Vorgaben für Biomasse und Fernwärme sind Annahmen.</translation>
    </message>
    <message>
        <source>must be at least the lowest COP, %1</source>
        <translation>muss mindestens dem niedrigsten COP (%1) entsprechen</translation>
    </message>
    <message>
        <source>The largest heat output, for both uses and both tanks together.</source>
        <translation>Die höchste Wärmeleistung, für beide Zwecke und beide Speicher zusammen.</translation>
    </message>
    <message>
        <source>Heat delivered per kWh of electricity.</source>
        <translation>Gelieferte Wärme je kWh Strom.</translation>
    </message>
    <message>
        <source>The most heat that can be removed.</source>
        <translation>Die höchste abführbare Wärmeleistung.</translation>
    </message>
    <message>
        <source>COP</source>
        <translation>COP</translation>
    </message>
    <message>
        <source>Heat removed per kWh of electricity.</source>
        <translation>Abgeführte Wärme je kWh Strom.</translation>
    </message>
    <message>
        <source>must be at least the heating set point, but is %1 °C against %2 °C in hour %3 of the year</source>
        <translation>muss mindestens dem Heizsollwert entsprechen, beträgt aber in Stunde %3 des Jahres %1 °C gegenüber %2 °C</translation>
    </message>
    <message>
        <source>Preheat by</source>
        <translation>Vorheizen um</translation>
    </message>
    <message>
        <source>SEMS may heat this far above the heating set point.</source>
        <translation>SEMS darf so weit über den Heizsollwert heizen.</translation>
    </message>
    <message>
        <source>Precool by</source>
        <translation>Vorkühlen um</translation>
    </message>
    <message>
        <source>SEMS may keep the rooms this much cooler than the simulation, down to the heating set point.</source>
        <translation>SEMS darf die Räume um so viel kühler halten als die Simulation, bis hinab zum Heizsollwert.</translation>
    </message>
    <message>
        <source>Warmer by</source>
        <translation>Wärmer um</translation>
    </message>
    <message>
        <source>SEMS may always keep the rooms this much warmer than the simulation, up to the set point of any cooling.</source>
        <translation>SEMS darf die Räume stets um so viel wärmer halten als die Simulation, bis zum Sollwert einer etwaigen Kühlung.</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Scales the built-in profiles of appliances and hot water.</source>
        <translation>Skaliert die Standardprofile für Geräte und Warmwasser.</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Anwesenheit</translation>
    </message>
    <message>
        <source>Shapes the built-in profiles, and says when the set points for absence apply.</source>
        <translation>Formt die Standardprofile und legt fest, wann die Sollwerte für Abwesenheit gelten.</translation>
    </message>
    <message>
        <source>Always home</source>
        <translation>Immer zu Hause</translation>
    </message>
    <message>
        <source>Commuting</source>
        <translation>Pendeln</translation>
    </message>
    <message>
        <source>Working from home</source>
        <translation>Homeoffice</translation>
    </message>
    <message>
        <source>Heat to</source>
        <translation>Heizen auf</translation>
    </message>
    <message>
        <source>The heating set point.</source>
        <translation>Der Heizsollwert.</translation>
    </message>
    <message>
        <source>Cool to</source>
        <translation>Kühlen auf</translation>
    </message>
    <message>
        <source>The cooling set point. Without cooling, hours above it are counted as too warm.</source>
        <translation>Der Kühlsollwert. Ohne Kühlung zählen Stunden darüber als zu warm.</translation>
    </message>
    <message>
        <source>Heat to, when out</source>
        <translation>Abwesend heizen auf</translation>
    </message>
    <message>
        <source>Applies while nobody is at home, where it is the lower of the two.</source>
        <translation>Gilt, solange niemand zu Hause ist, sofern es der niedrigere der beiden Werte ist.</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>Cool to, when out</source>
        <translation>Abwesend kühlen auf</translation>
    </message>
    <message>
        <source>Applies while nobody is at home, where it is the higher of the two.</source>
        <translation>Gilt, solange niemand zu Hause ist, sofern es der höhere der beiden Werte ist.</translation>
    </message>
    <message>
        <source>Appliances a person</source>
        <translation>Geräte je Person</translation>
    </message>
    <message>
        <source>Electricity for lighting, cooking and appliances.</source>
        <translation>Strom für Beleuchtung, Kochen und Geräte.</translation>
    </message>
    <message>
        <source>Hot water a person</source>
        <translation>Warmwasser je Person</translation>
    </message>
    <message>
        <source>Heat in the hot water at the tap.</source>
        <translation>Wärme im Warmwasser an der Zapfstelle.</translation>
    </message>
    <message>
        <source>Habits seed</source>
        <translation>Startwert Gewohnheiten</translation>
    </message>
    <message>
        <source>Another number gives other daily habits with the same totals. Give households the same one to compare their devices.</source>
        <translation>Eine andere Zahl ergibt andere Tagesabläufe bei gleichen Summen. Geben Sie Haushalten dieselbe Zahl, um ihre Anlagen zu vergleichen.</translation>
    </message>
    <message>
        <source>the household&apos;s position in the study</source>
        <translation>die Position des Haushalts in der Studie</translation>
    </message>
    <message>
        <source>Appliances</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Your own series of electricity per step. It replaces the built-in profile and its total.</source>
        <translation>Ihre eigene Zeitreihe des Stroms je Zeitschritt. Sie ersetzt das Standardprofil und dessen Summe.</translation>
    </message>
    <message>
        <source>Your own series of heat per step. It replaces the built-in profile and its total.</source>
        <translation>Ihre eigene Zeitreihe der Wärme je Zeitschritt. Sie ersetzt das Standardprofil und dessen Summe.</translation>
    </message>
    <message>
        <source>Names the household in results and files.</source>
        <translation>Benennt den Haushalt in Ergebnissen und Dateien.</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Steht für</translation>
    </message>
    <message>
        <source>The number of such buildings in a stock. Totals and comparisons count it this often.</source>
        <translation>Die Anzahl solcher Gebäude in einem Bestand. Summen und Vergleiche zählen es entsprechend oft.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>Puts the building on the map. The defaults of its zone, occupants and PV then follow from its outline.</source>
        <translation>Setzt das Gebäude auf die Karte. Die Vorgaben für Zone, Bewohner und PV folgen dann aus seinem Umriss.</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Bauweise</translation>
    </message>
    <message>
        <source>For a building with an outline.</source>
        <translation>Für ein Gebäude mit Umriss.</translation>
    </message>
    <message>
        <source>Thermal zone</source>
        <translation>Thermische Zone</translation>
    </message>
    <message>
        <source>Added insulation</source>
        <translation>Zusatzdämmung</translation>
    </message>
    <message>
        <source>Improves the thermal zone, element by element.</source>
        <translation>Verbessert die thermische Zone, Bauteil für Bauteil.</translation>
    </message>
    <message>
        <source>Mechanical ventilation, added to the thermal zone.</source>
        <translation>Mechanische Lüftung, als Ergänzung der thermischen Zone.</translation>
    </message>
    <message>
        <source>Occupants</source>
        <translation>Bewohner</translation>
    </message>
    <message>
        <source>Heating</source>
        <translation>Heizung</translation>
    </message>
    <message>
        <source>Heating element</source>
        <translation>Heizstab</translation>
    </message>
    <message>
        <source>Buffer tank</source>
        <translation>Pufferspeicher</translation>
    </message>
    <message>
        <source>Stores space heat. Only SEMS charges it.</source>
        <translation>Speichert Raumwärme. Nur SEMS lädt ihn.</translation>
    </message>
    <message>
        <source>Hot water tank</source>
        <translation>Warmwasserspeicher</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Kühlung</translation>
    </message>
    <message>
        <source>PV</source>
        <translation>PV</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>Tarif</translation>
    </message>
    <message>
        <source>What is entered here replaces the site&apos;s tariff for this household.</source>
        <translation>Eingaben hier ersetzen für diesen Haushalt den Tarif des Standorts.</translation>
    </message>
    <message>
        <source>SEMS comfort band</source>
        <translation>SEMS-Komfortband</translation>
    </message>
    <message>
        <source>The area is paid once, and each centimetre on top (Kleinebrahm et al. 2023, eq. 5).</source>
        <translation>Die Fläche wird einmal bezahlt, jeder Zentimeter zusätzlich (Kleinebrahm et al. 2023, Gl. 5).</translation>
    </message>
    <message>
        <source>The substation.</source>
        <translation>Die Übergabestation.</translation>
    </message>
    <message>
        <source>Battery inverter</source>
        <translation>Batteriewechselrichter</translation>
    </message>
    <message>
        <source>Sized by the larger of the battery&apos;s two powers.</source>
        <translation>Bemessen nach der größeren der beiden Batterieleistungen.</translation>
    </message>
    <message>
        <source>Electric vehicle</source>
        <translation>Elektrofahrzeug</translation>
    </message>
    <message>
        <source>What it costs more than a petrol car, with its charger.</source>
        <translation>Die Mehrkosten gegenüber einem Benziner, samt Ladestation.</translation>
    </message>
    <message>
        <source>The controller and its meters.</source>
        <translation>Der Regler und seine Zähler.</translation>
    </message>
    <message>
        <source>Wall insulation</source>
        <translation>Wanddämmung</translation>
    </message>
    <message>
        <source>Roof insulation</source>
        <translation>Dachdämmung</translation>
    </message>
    <message>
        <source>Floor insulation</source>
        <translation>Bodendämmung</translation>
    </message>
    <message>
        <source>The price is that at 1 W/(m² K) (Kleinebrahm et al. 2023, eq. 5).</source>
        <translation>Der Preis gilt bei 1 W/(m² K) (Kleinebrahm et al. 2023, Gl. 5).</translation>
    </message>
    <message>
        <source>Investment</source>
        <translation>Investition</translation>
    </message>
    <message>
        <source>Installed, by size.</source>
        <translation>Samt Einbau, nach Größe.</translation>
    </message>
    <message>
        <source>Per 0.2 W/(m² K) less</source>
        <translation>Je 0,2 W/(m² K) weniger</translation>
    </message>
    <message>
        <source>For a lower U-value.</source>
        <translation>Für einen niedrigeren U-Wert.</translation>
    </message>
    <message>
        <source>Per centimetre</source>
        <translation>Je Zentimeter</translation>
    </message>
    <message>
        <source>The material.</source>
        <translation>Das Material.</translation>
    </message>
    <message>
        <source>Fixed price</source>
        <translation>Festpreis</translation>
    </message>
    <message>
        <source>Per building, whatever the size.</source>
        <translation>Je Gebäude, unabhängig von der Größe.</translation>
    </message>
    <message>
        <source>The share of the first purchase that is granted.</source>
        <translation>Der bezuschusste Anteil der Erstanschaffung.</translation>
    </message>
    <message>
        <source>As a share of the investment.</source>
        <translation>Als Anteil der Investition.</translation>
    </message>
    <message>
        <source>Then it is bought again.</source>
        <translation>Danach wird neu gekauft.</translation>
    </message>
    <message>
        <source>Battery fade by age</source>
        <translation>Batteriealterung durch Zeit</translation>
    </message>
    <message>
        <source>The share of the capacity that is lost. What is lost is made good at the battery&apos;s price.</source>
        <translation>Der Anteil der Kapazität, der verloren geht. Der Verlust wird zum Batteriepreis ersetzt.</translation>
    </message>
    <message>
        <source>Battery cycle life</source>
        <translation>Batterie-Zyklenzahl</translation>
    </message>
    <message>
        <source>Full cycles.</source>
        <translation>Vollzyklen.</translation>
    </message>
    <message>
        <source>Battery fade by use</source>
        <translation>Batteriealterung durch Nutzung</translation>
    </message>
    <message>
        <source>The share of the capacity that those cycles take.</source>
        <translation>Der Anteil der Kapazität, den diese Zyklen kosten.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>The years that are appraised.</source>
        <translation>Die betrachteten Jahre.</translation>
    </message>
    <message>
        <source>Discount rate</source>
        <translation>Kalkulationszins</translation>
    </message>
    <message>
        <source>Above inflation. A study file has 0.03 for 3 %.</source>
        <translation>Über der Inflation. In einer Studiendatei steht 0.03 für 3 %.</translation>
    </message>
    <message>
        <source>Above inflation, from the second year on. A study file has 0.02 for 2 %.</source>
        <translation>Über der Inflation, ab dem zweiten Jahr. In einer Studiendatei steht 0.02 für 2 %.</translation>
    </message>
    <message>
        <source>Electricity price growth</source>
        <translation>Anstieg Strompreis</translation>
    </message>
    <message>
        <source>Fuel price growth</source>
        <translation>Anstieg Brennstoffpreis</translation>
    </message>
    <message>
        <source>CO₂ price</source>
        <translation>CO₂-Preis</translation>
    </message>
    <message>
        <source>On all emissions, on top of the tariff.</source>
        <translation>Auf alle Emissionen, zusätzlich zum Tarif.</translation>
    </message>
    <message>
        <source>CO₂ price growth</source>
        <translation>Anstieg CO₂-Preis</translation>
    </message>
    <message>
        <source>Feed-in growth</source>
        <translation>Anstieg Vergütung</translation>
    </message>
    <message>
        <source>Life left</source>
        <translation>Restlebensdauer</translation>
    </message>
    <message>
        <source>The share of their lifetime that today&apos;s devices have left. At 0 they are due for replacement now.</source>
        <translation>Der Anteil der Lebensdauer, der den heutigen Anlagen bleibt. Bei 0 steht ihr Ersatz jetzt an.</translation>
    </message>
    <message>
        <source>Residual value</source>
        <translation>Restwert</translation>
    </message>
    <message>
        <source>The life that is left at the end of the period is credited, in proportion.</source>
        <translation>Die Restlebensdauer am Ende des Zeitraums wird anteilig gutgeschrieben.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>How far the tornado chart moves prices, demand and lifetimes, as a share. 0 leaves it out.</source>
        <translation>Um welchen Anteil das Tornadodiagramm Preise, Bedarf und Lebensdauern variiert. Bei 0 entfällt es.</translation>
    </message>
    <message>
        <source>Prices of</source>
        <translation>Preisstand</translation>
    </message>
    <message>
        <source>The year of purchase that the default prices are projected to, in euros of 2025.</source>
        <translation>Das Kaufjahr, auf das die Vorgabepreise fortgeschrieben werden, in Euro von 2025.</translation>
    </message>
    <message>
        <source>One euro is</source>
        <translation>Ein Euro entspricht</translation>
    </message>
    <message>
        <source>Converts the default prices of technologies, districts, pathways and regions. What you enter is taken as it is.</source>
        <translation>Rechnet die Vorgabepreise für Technologien, Quartiere, Zielpfade und Regionen um. Ihre Eingaben bleiben unverändert.</translation>
    </message>
    <message>
        <source>Their number. Age and size are drawn for each.</source>
        <translation>Ihre Anzahl. Alter und Größe werden jeweils zufällig gezogen.</translation>
    </message>
    <message>
        <source>%1, or 0 once any count is entered</source>
        <translation>%1, oder 0, sobald eine Anzahl eingegeben ist</translation>
    </message>
    <message>
        <source>Names it in the results.</source>
        <translation>Der Name in den Ergebnissen.</translation>
    </message>
    <message>
        <source>On district heat</source>
        <translation>Mit Fernwärme</translation>
    </message>
    <message>
        <source>Of the buildings today. Where there is none, none is built.</source>
        <translation>Anteil der heutigen Gebäude. Wo es keine gibt, wird keine gebaut.</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>Gebaut ab</translation>
    </message>
    <message>
        <source>The year of its oldest buildings.</source>
        <translation>Das Baujahr der ältesten Gebäude.</translation>
    </message>
    <message>
        <source>Built until</source>
        <translation>Gebaut bis</translation>
    </message>
    <message>
        <source>The year of its newest buildings.</source>
        <translation>Das Baujahr der neuesten Gebäude.</translation>
    </message>
    <message>
        <source>must not be after the newest year, %1</source>
        <translation>darf nicht nach dem jüngsten Baujahr (%1) liegen</translation>
    </message>
    <message>
        <source>New buildings</source>
        <translation>Neubauten</translation>
    </message>
    <message>
        <source>Of today&apos;s number. They are copies of the recent ones.</source>
        <translation>Bezogen auf die heutige Anzahl. Sie sind Kopien der jüngeren Gebäude.</translation>
    </message>
    <message>
        <source>Demolition</source>
        <translation>Abriss</translation>
    </message>
    <message>
        <source>Of today&apos;s number.</source>
        <translation>Bezogen auf die heutige Anzahl.</translation>
    </message>
    <message>
        <source>Heating renewed, at first</source>
        <translation>Heizungstausch, anfangs</translation>
    </message>
    <message>
        <source>The share of heating systems that is replaced in each of the first ten years.</source>
        <translation>Der Anteil der Heizungen, der in jedem der ersten zehn Jahre ersetzt wird.</translation>
    </message>
    <message>
        <source>Heating renewed, later</source>
        <translation>Heizungstausch, später</translation>
    </message>
    <message>
        <source>The same after those.</source>
        <translation>Dasselbe für die Jahre danach.</translation>
    </message>
    <message>
        <source>No new oil boilers from</source>
        <translation>Keine neuen Ölkessel ab</translation>
    </message>
    <message>
        <source>Those that are there may stay.</source>
        <translation>Vorhandene dürfen bleiben.</translation>
    </message>
    <message>
        <source>no ban</source>
        <translation>kein Verbot</translation>
    </message>
    <message>
        <source>No new gas boilers from</source>
        <translation>Keine neuen Gaskessel ab</translation>
    </message>
    <message>
        <source>Those that are there may stay. It holds for CHP in buildings too.</source>
        <translation>Vorhandene dürfen bleiben. Gilt auch für BHKW in Gebäuden.</translation>
    </message>
    <message>
        <source>Of the buildings on the map whose heating is not entered.</source>
        <translation>Anteil der Gebäude auf der Karte, deren Heizung nicht eingegeben ist.</translation>
    </message>
    <message>
        <source>Ambitious retrofits</source>
        <translation>Ehrgeizige Sanierungen</translation>
    </message>
    <message>
        <source>Their share of all retrofits.</source>
        <translation>Ihr Anteil an allen Sanierungen.</translation>
    </message>
    <message>
        <source>Heat pumps up to</source>
        <translation>Wärmepumpen bis</translation>
    </message>
    <message>
        <source>Buildings that need more space heat get none.</source>
        <translation>Gebäude, die mehr Raumwärme brauchen, erhalten keine.</translation>
    </message>
    <message>
        <source>With solar hot water</source>
        <translation>Mit Solar-Warmwasser</translation>
    </message>
    <message>
        <source>Of the boilers.</source>
        <translation>Anteil der Kessel.</translation>
    </message>
    <message>
        <source>The mean of all rooms, day and night.</source>
        <translation>Das Mittel aller Räume, Tag und Nacht.</translation>
    </message>
    <message>
        <source>Electricity a year.</source>
        <translation>Strom pro Jahr.</translation>
    </message>
    <message>
        <source>Heat a year.</source>
        <translation>Wärme pro Jahr.</translation>
    </message>
    <message>
        <source>Floor area a person</source>
        <translation>Nutzfläche je Person</translation>
    </message>
    <message>
        <source>Gives the inhabitants, and with them the other sectors&apos; demand.</source>
        <translation>Ergibt die Einwohnerzahl und damit den Bedarf der anderen Sektoren.</translation>
    </message>
    <message>
        <source>The shares are scaled to add up to 1.</source>
        <translation>Die Anteile werden auf die Summe 1 skaliert.</translation>
    </message>
    <message>
        <source>or another share must be above 0</source>
        <translation>oder ein anderer Anteil muss über 0 liegen</translation>
    </message>
    <message>
        <source>Retrofit rate</source>
        <translation>Sanierungsrate</translation>
    </message>
    <message>
        <source>Of the buildings, in each of the first ten years.</source>
        <translation>Anteil der Gebäude, in jedem der ersten zehn Jahre.</translation>
    </message>
    <message>
        <source>In the second decade</source>
        <translation>Im zweiten Jahrzehnt</translation>
    </message>
    <message>
        <source>The retrofit rate then.</source>
        <translation>Die Sanierungsrate in dieser Zeit.</translation>
    </message>
    <message>
        <source>as before</source>
        <translation>wie zuvor</translation>
    </message>
    <message>
        <source>After that</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Walls reach 0.16 or 0.20 W/(m² K), or what the archetype&apos;s retrofits do.</source>
        <translation>Wände erreichen 0,16 oder 0,20 W/(m² K) oder die Sanierungswerte des Gebäudetyps.</translation>
    </message>
    <message>
        <source>Ambitious</source>
        <translation>Ehrgeizig</translation>
    </message>
    <message>
        <source>Moderate</source>
        <translation>Moderat</translation>
    </message>
    <message>
        <source>As in TABULA</source>
        <translation>Wie in TABULA</translation>
    </message>
    <message>
        <source>Of the buildings in the last year.</source>
        <translation>Anteil der Gebäude im Zieljahr.</translation>
    </message>
    <message>
        <source>Heat pumps</source>
        <translation>Wärmepumpen</translation>
    </message>
    <message>
        <source>The nation&apos;s share in the last year, from which the town&apos;s target follows.</source>
        <translation>Der landesweite Anteil im Zieljahr, aus dem das Ziel der Kommune folgt.</translation>
    </message>
    <message>
        <source>Gas boilers</source>
        <translation>Gaskessel</translation>
    </message>
    <message>
        <source>and the share of gas boilers must not add up to more than 1</source>
        <translation>und der Anteil der Gaskessel dürfen zusammen 1 nicht überschreiten</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The year that the stock and the existing plant describe.</source>
        <translation>Das Jahr, für das Gebäudebestand und Bestandsanlagen gelten.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>The year of the targets.</source>
        <translation>Das Zieljahr.</translation>
    </message>
    <message>
        <source>Optimised every</source>
        <translation>Optimiert alle</translation>
    </message>
    <message>
        <source>The supply is optimised in these years, and the stock followed in all.</source>
        <translation>Die Versorgung wird in diesen Jahren optimiert, der Bestand in allen fortgeschrieben.</translation>
    </message>
    <message>
        <source>must be at least 5 years after the first, %1</source>
        <translation>muss mindestens 5 Jahre nach dem ersten Jahr (%1) liegen</translation>
    </message>
    <message>
        <source>Single measures</source>
        <translation>Einzelmaßnahmen</translation>
    </message>
    <message>
        <source>Also shows what each of a few changes would do.</source>
        <translation>Zeigt auch, was einige Änderungen jeweils bewirken würden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed draws the same town and the same changes.</source>
        <translation>Derselbe Startwert ergibt dieselbe Kommune und dieselben Änderungen.</translation>
    </message>
    <message>
        <source>Runs of each scenario</source>
        <translation>Läufe je Szenario</translation>
    </message>
    <message>
        <source>With further seeds for the changes, to show the spread.</source>
        <translation>Mit weiteren Startwerten für die Änderungen, um die Streuung zu zeigen.</translation>
    </message>
    <message>
        <source>Representatives</source>
        <translation>Stellvertreter</translation>
    </message>
    <message>
        <source>The buildings that are simulated hour by hour, for all others.</source>
        <translation>Die Gebäude, die stellvertretend für alle anderen stündlich simuliert werden.</translation>
    </message>
    <message>
        <source>Simulate every building</source>
        <translation>Jedes Gebäude simulieren</translation>
    </message>
    <message>
        <source>For the hours of the chosen scenario.</source>
        <translation>Für die Stunden des gewählten Szenarios.</translation>
    </message>
    <message>
        <source>Typical days</source>
        <translation>Typtage</translation>
    </message>
    <message>
        <source>On which the plant is chosen, besides the days of the peaks.</source>
        <translation>Nach ihnen werden die Anlagen gewählt, neben den Spitzentagen.</translation>
    </message>
    <message>
        <source>Districts by their counts</source>
        <translation>Quartiere nach Gebäudezahl</translation>
    </message>
    <message>
        <source>They take the place of the buildings on the map.</source>
        <translation>Sie ersetzen die Gebäude auf der Karte.</translation>
    </message>
    <message>
        <source>Building stock</source>
        <translation>Gebäudebestand</translation>
    </message>
    <message>
        <source>Heating today</source>
        <translation>Heizung heute</translation>
    </message>
    <message>
        <source>Of the buildings without district heat. Otherwise it is drawn by their size and age.</source>
        <translation>Der Gebäude ohne Fernwärme. Sonst wird sie nach Größe und Alter zufällig gezogen.</translation>
    </message>
    <message>
        <source>A scenario of your own</source>
        <translation>Eigenes Szenario</translation>
    </message>
    <message>
        <source>It is followed in place of the cheapest of the 192.</source>
        <translation>Es wird anstelle des günstigsten der 192 verfolgt.</translation>
    </message>
    <message>
        <source>Other sectors</source>
        <translation>Andere Sektoren</translation>
    </message>
    <message>
        <source>Imported demands</source>
        <translation>Importierte Bedarfe</translation>
    </message>
    <message>
        <source>They come on top of the built-in sectors.</source>
        <translation>Sie kommen zu den vorgegebenen Sektoren hinzu.</translation>
    </message>
    <message>
        <source>Potentials and limits</source>
        <translation>Potenziale und Grenzen</translation>
    </message>
    <message>
        <source>Waste heat</source>
        <translation>Abwärme</translation>
    </message>
    <message>
        <source>Existing plant</source>
        <translation>Bestandsanlagen</translation>
    </message>
    <message>
        <source>In euros, which the prices&apos; exchange rate converts. The defaults are table A6 of Kleinebrahm et al. (2023).</source>
        <translation>In Euro, umgerechnet mit dem Wechselkurs der Preise. Die Vorgaben stammen aus Tabelle A6 von Kleinebrahm et al. (2023).</translation>
    </message>
    <message>
        <source>Other years lie between.</source>
        <translation>Andere Jahre liegen dazwischen.</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>Öl</translation>
    </message>
    <message>
        <source>Synthetic gas</source>
        <translation>Synthetisches Gas</translation>
    </message>
    <message>
        <source>Synthetic fuel</source>
        <translation>Synth. Kraftstoff</translation>
    </message>
    <message>
        <source>Grid charge, electricity</source>
        <translation>Netzentgelt Strom</translation>
    </message>
    <message>
        <source>Grid charge, gases</source>
        <translation>Netzentgelt Gase</translation>
    </message>
    <message>
        <source>CO₂ of oil</source>
        <translation>CO₂ von Öl</translation>
    </message>
    <message>
        <source>District heat, for the stock alone</source>
        <translation>Fernwärme, nur für den Bestand</translation>
    </message>
    <message>
        <source>Its CO₂</source>
        <translation>Ihr CO₂</translation>
    </message>
    <message>
        <source>What homes pay for the local network, on top. An assumption.</source>
        <translation>Was Wohngebäude zusätzlich für das Ortsnetz zahlen. Eine Annahme.</translation>
    </message>
    <message>
        <source>Hourly price spread</source>
        <translation>Stündliche Preisstreuung</translation>
    </message>
    <message>
        <source>The standard deviation of the electricity price over its mean. It is high when the load is, and low in sun and wind.</source>
        <translation>Die Standardabweichung des Strompreises geteilt durch sein Mittel. Der Preis ist hoch bei hoher Last und niedrig bei Sonne und Wind.</translation>
    </message>
    <message>
        <source>Hourly prices</source>
        <translation>Stundenpreise</translation>
    </message>
    <message>
        <source>Of electricity, in any unit. They are scaled to each year&apos;s mean.</source>
        <translation>Für Strom, in beliebiger Einheit. Sie werden auf das jeweilige Jahresmittel skaliert.</translation>
    </message>
    <message>
        <source>by the spread</source>
        <translation>nach der Streuung</translation>
    </message>
    <message>
        <source>Storing CO₂</source>
        <translation>CO₂-Speicherung</translation>
    </message>
    <message>
        <source>With its transport.</source>
        <translation>Samt Transport.</translation>
    </message>
    <message>
        <source>Homes&apos; electricity</source>
        <translation>Strom für Wohngebäude</translation>
    </message>
    <message>
        <source>Homes&apos; gas</source>
        <translation>Gas für Wohngebäude</translation>
    </message>
    <message>
        <source>Homes&apos; district heat</source>
        <translation>Fernwärme für Wohngebäude</translation>
    </message>
    <message>
        <source>Times the built-in demand for each inhabitant; 0 leaves it out.</source>
        <translation>Faktor auf den vorgegebenen Bedarf je Einwohner; bei 0 entfällt er.</translation>
    </message>
    <message>
        <source>Industry</source>
        <translation>Industrie</translation>
    </message>
    <message>
        <source>Trade and services</source>
        <translation>Gewerbe und Dienste</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Names it in the report.</source>
        <translation>Der Name im Bericht.</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Energieträger</translation>
    </message>
    <message>
        <source>What is demanded.</source>
        <translation>Was nachgefragt wird.</translation>
    </message>
    <message>
        <source>In each hour of the first year.</source>
        <translation>In jeder Stunde des ersten Jahres.</translation>
    </message>
    <message>
        <source>In the last year</source>
        <translation>Im Zieljahr</translation>
    </message>
    <message>
        <source>Times the first year&apos;s.</source>
        <translation>Als Vielfaches des ersten Jahres.</translation>
    </message>
    <message>
        <source>Its year&apos;s temperature</source>
        <translation>Temperatur des Messjahres</translation>
    </message>
    <message>
        <source>With it, each day takes the demand of the like weekday whose temperature was nearest.</source>
        <translation>Damit erhält jeder Tag den Bedarf des gleichartigen Wochentags mit der ähnlichsten Temperatur.</translation>
    </message>
    <message>
        <source>it is of the study&apos;s weather</source>
        <translation>entspricht dem Wetter der Studie</translation>
    </message>
    <message>
        <source>Its calendar year</source>
        <translation>Kalenderjahr</translation>
    </message>
    <message>
        <source>Gives its weekdays, for that mapping.</source>
        <translation>Bestimmt die Wochentage für diese Zuordnung.</translation>
    </message>
    <message>
        <source>the study&apos;s</source>
        <translation>laut Studie</translation>
    </message>
    <message>
        <source>The town may grow as fast, for its potential (Kleinebrahm et al. 2023, eq. 18).</source>
        <translation>Die Kommune darf, gemessen an ihrem Potenzial, ebenso schnell zubauen (Kleinebrahm et al. 2023, Gl. 18).</translation>
    </message>
    <message>
        <source>Rooftop PV</source>
        <translation>Dach-PV</translation>
    </message>
    <message>
        <source>As much as the roofs can take.</source>
        <translation>So viel, wie auf die Dächer passt.</translation>
    </message>
    <message>
        <source>from the homes&apos; roofs</source>
        <translation>aus den Dächern der Wohngebäude</translation>
    </message>
    <message>
        <source>Open fields</source>
        <translation>Freiflächen</translation>
    </message>
    <message>
        <source>For PV and solar thermal together.</source>
        <translation>Für PV und Solarthermie zusammen.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>As much as there is room for.</source>
        <translation>So viel, wie Platz findet.</translation>
    </message>
    <message>
        <source>Wind at the hub</source>
        <translation>Wind an der Nabe</translation>
    </message>
    <message>
        <source>The year&apos;s mean.</source>
        <translation>Das Jahresmittel.</translation>
    </message>
    <message>
        <source>Wood residues</source>
        <translation>Restholz</translation>
    </message>
    <message>
        <source>For plant, at 20 € a MWh.</source>
        <translation>Für Anlagen, zu 20 € je MWh.</translation>
    </message>
    <message>
        <source>0.4 an inhabitant</source>
        <translation>0,4 je Einwohner</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Abfall</translation>
    </message>
    <message>
        <source>Free of cost, and half of it fossil.</source>
        <translation>Kostenlos und zur Hälfte fossil.</translation>
    </message>
    <message>
        <source>0.5 an inhabitant</source>
        <translation>0,5 je Einwohner</translation>
    </message>
    <message>
        <source>Biogas</source>
        <translation>Biogas</translation>
    </message>
    <message>
        <source>From substrate at 30 € a MWh of gas.</source>
        <translation>Aus Substrat zu 30 € je MWh Gas.</translation>
    </message>
    <message>
        <source>0.15 an inhabitant</source>
        <translation>0,15 je Einwohner</translation>
    </message>
    <message>
        <source>Deep geothermal</source>
        <translation>Tiefengeothermie</translation>
    </message>
    <message>
        <source>The flow of all wells; one pair gives about 75.</source>
        <translation>Die Förderrate aller Bohrungen; eine Dublette liefert etwa 75.</translation>
    </message>
    <message>
        <source>Its temperature</source>
        <translation>Ihre Temperatur</translation>
    </message>
    <message>
        <source>It goes back at 55 °C.</source>
        <translation>Die Rückführung erfolgt mit 55 °C.</translation>
    </message>
    <message>
        <source>PV expansion</source>
        <translation>PV-Ausbau</translation>
    </message>
    <message>
        <source>Times the nation&apos;s pace.</source>
        <translation>Als Vielfaches des landesweiten Tempos.</translation>
    </message>
    <message>
        <source>CO₂ budget</source>
        <translation>CO₂-Budget</translation>
    </message>
    <message>
        <source>Of all sectors and years.</source>
        <translation>Für alle Sektoren und Jahre.</translation>
    </message>
    <message>
        <source>CO₂ in the last year</source>
        <translation>CO₂ im Zieljahr</translation>
    </message>
    <message>
        <source>At most; it may be negative.</source>
        <translation>Höchstwert; er darf negativ sein.</translation>
    </message>
    <message>
        <source>no cap</source>
        <translation>keine Obergrenze</translation>
    </message>
    <message>
        <source>Grid connection</source>
        <translation>Netzanschluss</translation>
    </message>
    <message>
        <source>To the national grid, both ways.</source>
        <translation>An das Verbundnetz, in beide Richtungen.</translation>
    </message>
    <message>
        <source>no limit on buying; enough to sell all sun and wind</source>
        <translation>Bezug unbegrenzt; genug, um allen Solar- und Windstrom zu verkaufen</translation>
    </message>
    <message>
        <source>Loss of district heat</source>
        <translation>Fernwärmeverlust</translation>
    </message>
    <message>
        <source>On top of what is delivered.</source>
        <translation>Zusätzlich zur gelieferten Menge.</translation>
    </message>
    <message>
        <source>Nation&apos;s roofs</source>
        <translation>Dächer landesweit</translation>
    </message>
    <message>
        <source>Added on them</source>
        <translation>Zubau auf Dächern</translation>
    </message>
    <message>
        <source>Nation&apos;s fields</source>
        <translation>Freiflächen landesweit</translation>
    </message>
    <message>
        <source>Added on those</source>
        <translation>Zubau auf Freiflächen</translation>
    </message>
    <message>
        <source>Hot enough for the district heat, all year.</source>
        <translation>Ganzjährig heiß genug für die Fernwärme.</translation>
    </message>
    <message>
        <source>Its first year.</source>
        <translation>Das erste Jahr.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Its last year.</source>
        <translation>Das letzte Jahr.</translation>
    </message>
    <message>
        <source>For what is taken.</source>
        <translation>Für die abgenommene Menge.</translation>
    </message>
    <message>
        <source>must not be before its first year, %1</source>
        <translation>darf nicht vor dem ersten Jahr (%1) liegen</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technologie</translation>
    </message>
    <message>
        <source>Its size is in the unit in brackets.</source>
        <translation>Ihre Größe gilt in der Einheit in Klammern.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Of CHP, the electric power.</source>
        <translation>Bei BHKW die elektrische Leistung.</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>Baujahr</translation>
    </message>
    <message>
        <source>It serves for the technology&apos;s lifetime from then.</source>
        <translation>Ab dann läuft die Anlage für die Lebensdauer der Technologie.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The rules discharge the store above this power.</source>
        <translation>Oberhalb dieser Leistung entladen die Regeln den Speicher.</translation>
    </message>
    <message>
        <source>the lowest that holds</source>
        <translation>die niedrigste einhaltbare</translation>
    </message>
    <message>
        <source>Peak charge</source>
        <translation>Leistungspreis</translation>
    </message>
    <message>
        <source>Paid on the highest quarter of an hour of each period.</source>
        <translation>Fällt auf die höchste Viertelstunde jedes Zeitraums an.</translation>
    </message>
    <message>
        <source>Charged each</source>
        <translation>Abrechnung je</translation>
    </message>
    <message>
        <source>The period of the peak charge.</source>
        <translation>Der Zeitraum für den Leistungspreis.</translation>
    </message>
    <message>
        <source>Measured load</source>
        <translation>Gemessene Last</translation>
    </message>
    <message>
        <source>Store power</source>
        <translation>Speicherleistung</translation>
    </message>
    <message>
        <source>For charging and for discharging.</source>
        <translation>Zum Laden und zum Entladen.</translation>
    </message>
    <message>
        <source>The share that comes out of it.</source>
        <translation>Der Anteil, der wieder herauskommt.</translation>
    </message>
    <message>
        <source>Loss a day</source>
        <translation>Verlust pro Tag</translation>
    </message>
    <message>
        <source>The share of its content that the store loses in a day.</source>
        <translation>Der Anteil seines Inhalts, den der Speicher an einem Tag verliert.</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>Anfangsfüllstand</translation>
    </message>
    <message>
        <source>The share of its capacity on 1 January.</source>
        <translation>Der Anteil seiner Kapazität am 1. Januar.</translation>
    </message>
    <message>
        <source>Takes the place of the building&apos;s electricity, its own PV included. What is listed here comes on top.</source>
        <translation>Ersetzt den Strom des Gebäudes samt eigener PV. Was hier aufgeführt ist, kommt hinzu.</translation>
    </message>
    <message>
        <source>Its usable capacity. The building&apos;s own battery is not used here.</source>
        <translation>Ihre nutzbare Kapazität. Die eigene Batterie des Gebäudes wird hier nicht genutzt.</translation>
    </message>
    <message>
        <source>Takes the place of the building&apos;s demand for space heat and hot water.</source>
        <translation>Ersetzt den Bedarf des Gebäudes an Raumwärme und Warmwasser.</translation>
    </message>
    <message>
        <source>Heat price</source>
        <translation>Wärmepreis</translation>
    </message>
    <message>
        <source>Of district heat.</source>
        <translation>Der Fernwärme.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>A latent store is given by its energy, a water store by its volume.</source>
        <translation>Ein Latentspeicher wird durch seine Energie angegeben, ein Wasserspeicher durch sein Volumen.</translation>
    </message>
    <message>
        <source>Latent</source>
        <translation>Latent</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>The heat that it holds.</source>
        <translation>Die Wärme, die er fasst.</translation>
    </message>
    <message>
        <source>The water in the store.</source>
        <translation>Das Wasser im Speicher.</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Spreizung</translation>
    </message>
    <message>
        <source>Between the full and the empty store.</source>
        <translation>Zwischen vollem und leerem Speicher.</translation>
    </message>
    <message>
        <source>Charge from the network</source>
        <translation>Aus dem Netz laden</translation>
    </message>
    <message>
        <source>Besides what the heat pumps and the sun have to spare. Without heat pumps it always does.</source>
        <translation>Zusätzlich zum Überschuss von Wärmepumpen und Sonne. Ohne Wärmepumpen geschieht das immer.</translation>
    </message>
    <message>
        <source>Names the load in the report.</source>
        <translation>Benennt die Last im Bericht.</translation>
    </message>
    <message>
        <source>While it is on.</source>
        <translation>Im eingeschalteten Zustand.</translation>
    </message>
    <message>
        <source>The time of day, in standard time.</source>
        <translation>Die Uhrzeit, in Normalzeit.</translation>
    </message>
    <message>
        <source>On the next day, unless it is later than the start.</source>
        <translation>Am Folgetag, sofern die Uhrzeit nicht nach dem Beginn liegt.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>On which it starts.</source>
        <translation>An denen die Last startet.</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Werktage</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Wochenenden</translation>
    </message>
    <message>
        <source>On for</source>
        <translation>Ein für</translation>
    </message>
    <message>
        <source>At a stretch, as under a thermostat.</source>
        <translation>Am Stück, wie bei einem Thermostat.</translation>
    </message>
    <message>
        <source>Then off for</source>
        <translation>Dann aus für</translation>
    </message>
    <message>
        <source>0 if it runs through.</source>
        <translation>0 bei Dauerbetrieb.</translation>
    </message>
    <message>
        <source>The largest heat output.</source>
        <translation>Die höchste Wärmeleistung.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Where it takes its heat from.</source>
        <translation>Woher sie ihre Wärme bezieht.</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Erdreich</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>The temperature of its heat.</source>
        <translation>Die Vorlauftemperatur ihrer Wärme.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>The aperture of the collectors.</source>
        <translation>Die Aperturfläche der Kollektoren.</translation>
    </message>
    <message>
        <source>0 is flat.</source>
        <translation>0 ist waagerecht.</translation>
    </message>
    <message>
        <source>90 is east and 180 south.</source>
        <translation>90 ist Ost und 180 Süd.</translation>
    </message>
    <message>
        <source>Optical efficiency</source>
        <translation>Optischer Wirkungsgrad</translation>
    </message>
    <message>
        <source>The efficiency without heat loss.</source>
        <translation>Der Wirkungsgrad ohne Wärmeverlust.</translation>
    </message>
    <message>
        <source>About 4 for flat plates and 1.5 for vacuum tubes.</source>
        <translation>Etwa 4 bei Flachkollektoren und 1,5 bei Vakuumröhren.</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluid</translation>
    </message>
    <message>
        <source>The mean temperature in the collector.</source>
        <translation>Die mittlere Temperatur im Kollektor.</translation>
    </message>
    <message>
        <source>Whose load is shaved, unless it is measured.</source>
        <translation>Dessen Last gekappt wird, sofern keine gemessene vorliegt.</translation>
    </message>
    <message>
        <source>Grid and battery</source>
        <translation>Netz und Batterie</translation>
    </message>
    <message>
        <source>Scheduled loads</source>
        <translation>Lasten nach Zeitplan</translation>
    </message>
    <message>
        <source>Electricity by the clock, on top of the building&apos;s.</source>
        <translation>Zeitgesteuerter Stromverbrauch, zusätzlich zu dem des Gebäudes.</translation>
    </message>
    <message>
        <source>More PV</source>
        <translation>Weitere PV</translation>
    </message>
    <message>
        <source>Besides the building&apos;s own.</source>
        <translation>Zusätzlich zu der des Gebäudes.</translation>
    </message>
    <message>
        <source>District heat and store</source>
        <translation>Fernwärme und Speicher</translation>
    </message>
    <message>
        <source>With anything entered here, or heat pumps or collectors below, these replace the building&apos;s own heating.</source>
        <translation>Ist hier etwas eingegeben oder stehen unten Wärmepumpen oder Kollektoren, ersetzen diese die eigene Heizung des Gebäudes.</translation>
    </message>
    <message>
        <source>In order of priority. District heat covers the rest.</source>
        <translation>Nach Vorrang geordnet. Fernwärme deckt den Rest.</translation>
    </message>
    <message>
        <source>Solar thermal</source>
        <translation>Solarthermie</translation>
    </message>
    <message>
        <source>Its heat is used first.</source>
        <translation>Ihre Wärme wird zuerst genutzt.</translation>
    </message>
    <message>
        <source>Electric boiler</source>
        <translation>Elektrokessel</translation>
    </message>
    <message>
        <source>Electric heater</source>
        <translation>Elektroheizgerät</translation>
    </message>
    <message>
        <source>Flow heater</source>
        <translation>Durchlauferhitzer</translation>
    </message>
    <message>
        <source>Gas CHP</source>
        <translation>Gas-BHKW</translation>
    </message>
    <message>
        <source>Biomass CHP</source>
        <translation>Biomasse-BHKW</translation>
    </message>
    <message>
        <source>Water heat pump</source>
        <translation>Wasserwärmepumpe</translation>
    </message>
    <message>
        <source>Absorption heat pump</source>
        <translation>Absorptionswärmepumpe</translation>
    </message>
    <message>
        <source>Chiller</source>
        <translation>Kältemaschine</translation>
    </message>
    <message>
        <source>Absorption chiller</source>
        <translation>Absorptionskältemaschine</translation>
    </message>
    <message>
        <source>Heat exchanger</source>
        <translation>Wärmetauscher</translation>
    </message>
    <message>
        <source>Dry cooler</source>
        <translation>Trockenkühler</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Wassertank</translation>
    </message>
    <message>
        <source>Pit store</source>
        <translation>Erdbeckenspeicher</translation>
    </message>
    <message>
        <source>Waste CHP</source>
        <translation>Abfall-BHKW</translation>
    </message>
    <message>
        <source>Hydrogen fuel cell</source>
        <translation>H₂-Brennstoffzelle</translation>
    </message>
    <message>
        <source>Gas fuel cell</source>
        <translation>Gas-Brennstoffzelle</translation>
    </message>
    <message>
        <source>Open-field PV</source>
        <translation>Freiflächen-PV</translation>
    </message>
    <message>
        <source>Offshore wind</source>
        <translation>Offshore-Wind</translation>
    </message>
    <message>
        <source>Electrolyser</source>
        <translation>Elektrolyseur</translation>
    </message>
    <message>
        <source>Hydrogen tank</source>
        <translation>Wasserstofftank</translation>
    </message>
    <message>
        <source>Hydrogen cavern</source>
        <translation>Wasserstoffkaverne</translation>
    </message>
    <message>
        <source>Methane cavern</source>
        <translation>Methankaverne</translation>
    </message>
    <message>
        <source>Methanation</source>
        <translation>Methanisierung</translation>
    </message>
    <message>
        <source>Carbon capture</source>
        <translation>CO₂-Abscheidung</translation>
    </message>
    <message>
        <source>Direct air capture</source>
        <translation>CO₂-Luftabscheidung</translation>
    </message>
    <message>
        <source>Biogas plant</source>
        <translation>Biogasanlage</translation>
    </message>
    <message>
        <source>ORC turbine</source>
        <translation>ORC-Turbine</translation>
    </message>
    <message>
        <source>Gas turbine</source>
        <translation>Gasturbine</translation>
    </message>
    <message>
        <source>Hydrogen turbine</source>
        <translation>Wasserstoffturbine</translation>
    </message>
    <message>
        <source>Nuclear</source>
        <translation>Kernkraft</translation>
    </message>
    <message>
        <source>Hydro</source>
        <translation>Wasserkraft</translation>
    </message>
    <message>
        <source>Pumped storage</source>
        <translation>Pumpspeicher</translation>
    </message>
    <message>
        <source>Power line</source>
        <translation>Stromleitung</translation>
    </message>
    <message>
        <source>%1, house (%2)</source>
        <translation>%1, Haus (%2)</translation>
    </message>
    <message>
        <source>%1, block (%2)</source>
        <translation>%1, Wohnblock (%2)</translation>
    </message>
    <message>
        <source>must be at most 1, since it is the share of the ideal COP and not the COP</source>
        <translation>darf höchstens 1 sein, da es der Anteil am idealen COP ist und nicht der COP</translation>
    </message>
    <message>
        <source>must be at most 1.2, together with any heat efficiency</source>
        <translation>darf zusammen mit einem etwaigen thermischen Wirkungsgrad höchstens 1,2 sein</translation>
    </message>
    <message>
        <source>the catalogue&apos;s</source>
        <translation>laut Katalog</translation>
    </message>
    <message>
        <source>From the catalogue. Its size is in the unit in brackets.</source>
        <translation>Aus dem Katalog. Ihre Größe gilt in der Einheit in Klammern.</translation>
    </message>
    <message>
        <source>With a name, this is one more technology of the same kind, and the catalogue&apos;s stays as it is.</source>
        <translation>Mit einem Namen ist dies eine weitere Technologie derselben Art, und die des Katalogs bleibt unverändert.</translation>
    </message>
    <message>
        <source>changes the catalogue&apos;s</source>
        <translation>ändert die des Katalogs</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Verfügbar</translation>
    </message>
    <message>
        <source>Whether it may be built.</source>
        <translation>Ob sie gebaut werden darf.</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Brennstoff</translation>
    </message>
    <message>
        <source>What it runs on. A study offers it only if it has that fuel.</source>
        <translation>Womit sie betrieben wird. Eine Studie bietet sie nur an, wenn sie diesen Brennstoff hat.</translation>
    </message>
    <message>
        <source>Per unit of size: kW of output (of electricity for CHP and electrolysers), kWh of a store, m² or m³. In a pathway it changes over the years as the catalogue&apos;s does.</source>
        <translation>Je Größeneinheit: kW Leistung (elektrisch bei BHKW und Elektrolyseuren), kWh eines Speichers, m² oder m³. In einem Zielpfad ändert sich der Wert über die Jahre wie der des Katalogs.</translation>
    </message>
    <message>
        <source>A share of the investment, each year.</source>
        <translation>Ein Anteil der Investition, jedes Jahr.</translation>
    </message>
    <message>
        <source>Per MWh of output, besides the fuel.</source>
        <translation>Je erzeugter MWh, zusätzlich zum Brennstoff.</translation>
    </message>
    <message>
        <source>It is then bought again.</source>
        <translation>Danach wird neu gekauft.</translation>
    </message>
    <message>
        <source>Output per input. For CHP that of electricity, for a compression machine its share of the ideal COP, for a collector the optical one, and for a dry cooler 1 less its fans&apos; share.</source>
        <translation>Nutzen je Aufwand. Bei BHKW der elektrische Wirkungsgrad, bei einer Kompressionsmaschine ihr Anteil am idealen COP, bei einem Kollektor der optische Wirkungsgrad und bei einem Trockenkühler 1 minus den Anteil seiner Ventilatoren.</translation>
    </message>
    <message>
        <source>Heat efficiency</source>
        <translation>Therm. Wirkungsgrad</translation>
    </message>
    <message>
        <source>Heat per input, beside the main output.</source>
        <translation>Wärme je eingesetzter Energie, neben dem Hauptprodukt.</translation>
    </message>
    <message>
        <source>Loss an hour</source>
        <translation>Verlust pro Stunde</translation>
    </message>
    <message>
        <source>A share of the content.</source>
        <translation>Ein Anteil des Inhalts.</translation>
    </message>
    <message>
        <source>Time to fill</source>
        <translation>Ladedauer</translation>
    </message>
    <message>
        <source>At its highest power, and likewise to empty.</source>
        <translation>Bei höchster Leistung; gilt ebenso für das Entladen.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>The largest size in any one place, in its unit.</source>
        <translation>Die maximale Größe an einem Ort, in ihrer Einheit.</translation>
    </message>
    <message>
        <source>the catalogue&apos;s, if it has one</source>
        <translation>laut Katalog, falls dort angegeben</translation>
    </message>
    <message>
        <source>For districts from</source>
        <translation>Für Quartiere ab</translation>
    </message>
    <message>
        <source>A district with a lower peak of heat or cold is too small for it at this price.</source>
        <translation>Ein Quartier mit geringerer Wärme- oder Kältespitze ist dafür bei diesem Preis zu klein.</translation>
    </message>
    <message>
        <source>%1, or 0 once any is entered</source>
        <translation>%1, oder 0, sobald ein Wert eingegeben ist</translation>
    </message>
    <message>
        <source>It is there and paid for, and no more is built.</source>
        <translation>Vorhanden und bezahlt; es wird nichts zugebaut.</translation>
    </message>
    <message>
        <source>Land for wind and PV</source>
        <translation>Land für Wind und PV</translation>
    </message>
    <message>
        <source>Each square kilometre takes 8 MW of wind or 80 MW of PV.</source>
        <translation>Jeder Quadratkilometer fasst 8 MW Wind oder 80 MW PV.</translation>
    </message>
    <message>
        <source>0.0005 a head</source>
        <translation>0,0005 pro Kopf</translation>
    </message>
    <message>
        <source>Wind at hub height</source>
        <translation>Wind in Nabenhöhe</translation>
    </message>
    <message>
        <source>The mean on that land.</source>
        <translation>Das Mittel auf dieser Fläche.</translation>
    </message>
    <message>
        <source>Room for offshore wind</source>
        <translation>Platz für Offshore-Wind</translation>
    </message>
    <message>
        <source>The most that may be built.</source>
        <translation>So viel darf höchstens gebaut werden.</translation>
    </message>
    <message>
        <source>Salt caverns</source>
        <translation>Salzkavernen</translation>
    </message>
    <message>
        <source>Without them, hydrogen is stored in tanks.</source>
        <translation>Ohne sie wird Wasserstoff in Tanks gespeichert.</translation>
    </message>
    <message>
        <source>Usable roofs</source>
        <translation>Nutzbare Dächer</translation>
    </message>
    <message>
        <source>Of the homes&apos; roof area. PV and solar thermal share it.</source>
        <translation>Anteil der Dachfläche der Wohngebäude. PV und Solarthermie teilen ihn sich.</translation>
    </message>
    <message>
        <source>Wind at sea</source>
        <translation>Wind auf See</translation>
    </message>
    <message>
        <source>The mean at hub height.</source>
        <translation>Das Mittel in Nabenhöhe.</translation>
    </message>
    <message>
        <source>Inflow of hydro</source>
        <translation>Zufluss Wasserkraft</translation>
    </message>
    <message>
        <source>Its mean, as a share of the power. It is highest in early summer.</source>
        <translation>Sein Mittel als Anteil der Leistung. Im Frühsommer ist er am höchsten.</translation>
    </message>
    <message>
        <source>Biomass a person</source>
        <translation>Biomasse je Person</translation>
    </message>
    <message>
        <source>The most in a year.</source>
        <translation>Die Höchstmenge pro Jahr.</translation>
    </message>
    <message>
        <source>Waste a person</source>
        <translation>Abfall je Person</translation>
    </message>
    <message>
        <source>By its weather</source>
        <translation>Nach dem Wetter</translation>
    </message>
    <message>
        <source>Names it in the results and for the lines.</source>
        <translation>Der Name in den Ergebnissen und für die Leitungen.</translation>
    </message>
    <message>
        <source>Homes</source>
        <translation>Wohngebäude</translation>
    </message>
    <message>
        <source>Those on the map bring their own sizes and ages.</source>
        <translation>Die auf der Karte bringen ihre eigene Größe und ihr Alter mit.</translation>
    </message>
    <message>
        <source>By the inhabitants</source>
        <translation>Nach Einwohnern</translation>
    </message>
    <message>
        <source>From the map</source>
        <translation>Aus der Karte</translation>
    </message>
    <message>
        <source>Inhabitants</source>
        <translation>Einwohner</translation>
    </message>
    <message>
        <source>They give the floor area and the other demands.</source>
        <translation>Aus ihnen folgen die Nutzfläche und die übrigen Bedarfe.</translation>
    </message>
    <message>
        <source>In single-family houses</source>
        <translation>In Einfamilienhäusern</translation>
    </message>
    <message>
        <source>Of the floor area. The rest is in multi-family houses.</source>
        <translation>Anteil der Nutzfläche. Der Rest liegt in Mehrfamilienhäusern.</translation>
    </message>
    <message>
        <source>Electricity a person</source>
        <translation>Strom je Person</translation>
    </message>
    <message>
        <source>A year, of all sectors with transport, but without heating.</source>
        <translation>Pro Jahr, für alle Sektoren samt Verkehr, aber ohne Heizung.</translation>
    </message>
    <message>
        <source>Hydrogen a person</source>
        <translation>Wasserstoff je Person</translation>
    </message>
    <message>
        <source>A year, for industry and synthetic fuels.</source>
        <translation>Pro Jahr, für Industrie und synthetische Kraftstoffe.</translation>
    </message>
    <message>
        <source>Within reach of district heat</source>
        <translation>Mit Fernwärme erreichbar</translation>
    </message>
    <message>
        <source>Of today&apos;s heat demand. CHP and other central plant can give no more.</source>
        <translation>Anteil des heutigen Wärmebedarfs. Mehr können BHKW und andere zentrale Anlagen nicht liefern.</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Whose archetypes give the age classes their U-values.</source>
        <translation>Dessen Gebäudetypen liefern die U-Werte der Baualtersklassen.</translation>
    </message>
    <message>
        <source>Space heat today</source>
        <translation>Raumwärme heute</translation>
    </message>
    <message>
        <source>Of the homes in a mean year, from statistics. The calculated demand is scaled to it.</source>
        <translation>Der Wohngebäude in einem mittleren Jahr, laut Statistik. Der berechnete Bedarf wird darauf skaliert.</translation>
    </message>
    <message>
        <source>as calculated</source>
        <translation>wie berechnet</translation>
    </message>
    <message>
        <source>Other buildings&apos; heat</source>
        <translation>Wärme anderer Gebäude</translation>
    </message>
    <message>
        <source>As a share of the homes&apos; today. They are not renovated.</source>
        <translation>Als Anteil der heutigen Wärme der Wohngebäude. Sie werden nicht saniert.</translation>
    </message>
    <message>
        <source>Hours of electricity</source>
        <translation>Stundenwerte Strom</translation>
    </message>
    <message>
        <source>In any unit. It is scaled to the year&apos;s demand.</source>
        <translation>In beliebiger Einheit. Sie werden auf den Jahresbedarf skaliert.</translation>
    </message>
    <message>
        <source>of industry, offices and homes</source>
        <translation>von Industrie, Büros und Wohngebäuden</translation>
    </message>
    <message>
        <source>Weather of its own</source>
        <translation>Eigenes Wetter</translation>
    </message>
    <message>
        <source>Ages of the homes</source>
        <translation>Alter der Wohngebäude</translation>
    </message>
    <message>
        <source>In place of a usual mix. Homes from the map have their own.</source>
        <translation>Anstelle einer üblichen Mischung. Wohngebäude aus der Karte haben ihr eigenes.</translation>
    </message>
    <message>
        <source>Potentials and existing plant</source>
        <translation>Potenziale und Bestandsanlagen</translation>
    </message>
    <message>
        <source>The name of a zone.</source>
        <translation>Der Name einer Zone.</translation>
    </message>
    <message>
        <source>the first zone</source>
        <translation>die erste Zone</translation>
    </message>
    <message>
        <source>the last zone</source>
        <translation>die letzte Zone</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>It sets the cost and the loss.</source>
        <translation>Sie bestimmt Kosten und Verlust.</translation>
    </message>
    <message>
        <source>by the places of their weather</source>
        <translation>nach den Orten ihres Wetters</translation>
    </message>
    <message>
        <source>Existing</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>It costs only its upkeep.</source>
        <translation>Er kostet nur seine Instandhaltung.</translation>
    </message>
    <message>
        <source>With what exists.</source>
        <translation>Samt Bestand.</translation>
    </message>
    <message>
        <source>must be at least the %1 MW that exist</source>
        <translation>muss mindestens den vorhandenen %1 MW entsprechen</translation>
    </message>
    <message>
        <source>Priced</source>
        <translation>Kostenansatz</translation>
    </message>
    <message>
        <source>As new, every class pays for all its insulation and windows, and any mix may be chosen. From today, what stands is free, a renovation pays for the work again, and nothing gets worse.</source>
        <translation>„Wie neu“: Jede Klasse bezahlt ihre gesamte Dämmung und alle Fenster, und jede Mischung ist wählbar. „Ab heute“: Der Bestand ist kostenlos, eine Sanierung bezahlt die Arbeit erneut, und nichts wird schlechter.</translation>
    </message>
    <message>
        <source>From today</source>
        <translation>Ab heute</translation>
    </message>
    <message>
        <source>As new</source>
        <translation>Wie neu</translation>
    </message>
    <message>
        <source>Insulating</source>
        <translation>Dämmarbeiten</translation>
    </message>
    <message>
        <source>Of wall, roof or floor, at any thickness.</source>
        <translation>An Wand, Dach oder Boden, unabhängig von der Dicke.</translation>
    </message>
    <message>
        <source>Each millimetre</source>
        <translation>Je Millimeter</translation>
    </message>
    <message>
        <source>Of insulation.</source>
        <translation>Dämmung.</translation>
    </message>
    <message>
        <source>At a U-value of 1.</source>
        <translation>Bei einem U-Wert von 1.</translation>
    </message>
    <message>
        <source>Of the loss by ventilation in the coldest hour.</source>
        <translation>Bezogen auf den Lüftungsverlust in der kältesten Stunde.</translation>
    </message>
    <message>
        <source>Walls store heat</source>
        <translation>Wände speichern Wärme</translation>
    </message>
    <message>
        <source>The rooms are then kept between 19 and 22 °C.</source>
        <translation>Die Räume werden dann zwischen 19 und 22 °C gehalten.</translation>
    </message>
    <message>
        <source>Of insulation and windows. An assumption.</source>
        <translation>Von Dämmung und Fenstern. Eine Annahme.</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>Of the insulation.</source>
        <translation>Der Dämmung.</translation>
    </message>
    <message>
        <source>Exponent of windows</source>
        <translation>Exponent für Fenster</translation>
    </message>
    <message>
        <source>Their price goes with the U-value to this power.</source>
        <translation>Ihr Preis folgt dem U-Wert hoch diesem Exponenten.</translation>
    </message>
    <message>
        <source>Walls of the best class</source>
        <translation>Wände der besten Klasse</translation>
    </message>
    <message>
        <source>Its roofs</source>
        <translation>Ihre Dächer</translation>
    </message>
    <message>
        <source>Its floors</source>
        <translation>Ihre Böden</translation>
    </message>
    <message>
        <source>Its windows</source>
        <translation>Ihre Fenster</translation>
    </message>
    <message>
        <source>Or as in the class after 2010, if that is better.</source>
        <translation>Oder wie in der Klasse nach 2010, falls das besser ist.</translation>
    </message>
    <message>
        <source>Heat recovered</source>
        <translation>Rückgewonnene Wärme</translation>
    </message>
    <message>
        <source>Of the loss by ventilation.</source>
        <translation>Anteil des Lüftungsverlusts.</translation>
    </message>
    <message>
        <source>Fans</source>
        <translation>Ventilatoren</translation>
    </message>
    <message>
        <source>They run all year.</source>
        <translation>Sie laufen ganzjährig.</translation>
    </message>
    <message>
        <source>Lifetime of heat recovery</source>
        <translation>Lebensdauer Rückgewinnung</translation>
    </message>
    <message>
        <source>An assumption.</source>
        <translation>Eine Annahme.</translation>
    </message>
    <message>
        <source>Heated below</source>
        <translation>Heizgrenze</translation>
    </message>
    <message>
        <source>Outdoors. Sun and occupants give the rest of the warmth.</source>
        <translation>Außentemperatur. Sonne und Bewohner liefern die übrige Wärme.</translation>
    </message>
    <message>
        <source>Of all homes.</source>
        <translation>Aller Wohngebäude.</translation>
    </message>
    <message>
        <source>In homes.</source>
        <translation>In Wohngebäuden.</translation>
    </message>
    <message>
        <source>Electricity from outside</source>
        <translation>Strom von außen</translation>
    </message>
    <message>
        <source>With a price, every zone may buy as much as it likes.</source>
        <translation>Mit einem Preis darf jede Zone beliebig viel kaufen.</translation>
    </message>
    <message>
        <source>none is bought</source>
        <translation>kein Zukauf</translation>
    </message>
    <message>
        <source>Methane may be bought</source>
        <translation>Methanzukauf erlaubt</translation>
    </message>
    <message>
        <source>Otherwise it is made from hydrogen.</source>
        <translation>Sonst wird es aus Wasserstoff erzeugt.</translation>
    </message>
    <message>
        <source>Methane from outside</source>
        <translation>Methan von außen</translation>
    </message>
    <message>
        <source>The default is an assumption for synthetic methane.</source>
        <translation>Die Vorgabe ist eine Annahme für synthetisches Methan.</translation>
    </message>
    <message>
        <source>Heat networks</source>
        <translation>Wärmenetze</translation>
    </message>
    <message>
        <source>For the pipes, on the heat that they deliver. An assumption.</source>
        <translation>Für die Leitungen, bezogen auf die gelieferte Wärme. Eine Annahme.</translation>
    </message>
    <message>
        <source>Before 1945</source>
        <translation>Vor 1945</translation>
    </message>
    <message>
        <source>1945 to 1969</source>
        <translation>1945 bis 1969</translation>
    </message>
    <message>
        <source>1970 to 1979</source>
        <translation>1970 bis 1979</translation>
    </message>
    <message>
        <source>1980 to 1989</source>
        <translation>1980 bis 1989</translation>
    </message>
    <message>
        <source>1990 to 1999</source>
        <translation>1990 bis 1999</translation>
    </message>
    <message>
        <source>2000 to 2010</source>
        <translation>2000 bis 2010</translation>
    </message>
    <message>
        <source>After 2010</source>
        <translation>Nach 2010</translation>
    </message>
    <message>
        <source>Better still</source>
        <translation>Noch besser</translation>
    </message>
    <message>
        <source>Poor and good weather too</source>
        <translation>Auch schlechtes und gutes Wetter</translation>
    </message>
    <message>
        <source>Repeats all for the years with the least and the most renewable energy. It takes three times as long.</source>
        <translation>Wiederholt alles für die Jahre mit der wenigsten und der meisten erneuerbaren Energie. Das dauert dreimal so lange.</translation>
    </message>
    <message>
        <source>Cheaper and dearer renovation</source>
        <translation>Günstigere und teurere Sanierung</translation>
    </message>
    <message>
        <source>Finds the optimum at a quarter to twice the price. It takes five more runs.</source>
        <translation>Sucht das Optimum bei einem Viertel bis zum Doppelten des Preises. Das braucht fünf weitere Läufe.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>Longer steps are quicker, but hide the sun&apos;s hours and the walls&apos; use. The peaks keep their own hours.</source>
        <translation>Längere Zeitschritte rechnen schneller, verdecken aber die Sonnenstunden und den Nutzen der Wände. Die Spitzen behalten ihre eigenen Stunden.</translation>
    </message>
    <message>
        <source>Weather years</source>
        <translation>Wetterjahre</translation>
    </message>
    <message>
        <source>They are ranked by their renewable energy. Those beyond the zones&apos; own are generated.</source>
        <translation>Sie werden nach ihrer erneuerbaren Energie geordnet. Jahre über die der Zonen hinaus werden erzeugt.</translation>
    </message>
    <message>
        <source>Another number gives other generated years.</source>
        <translation>Eine andere Zahl erzeugt andere Jahre.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Districts, regions or countries.</source>
        <translation>Quartiere, Regionen oder Länder.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Leitungen</translation>
    </message>
    <message>
        <source>Without any, the shortest set that joins all zones is offered.</source>
        <translation>Ohne Angabe wird das kürzeste Netz angeboten, das alle Zonen verbindet.</translation>
    </message>
    <message>
        <source>Renovation</source>
        <translation>Sanierung</translation>
    </message>
    <message>
        <source>Heat demand</source>
        <translation>Wärmebedarf</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>On the cover and at the foot of each page.</source>
        <translation>Auf dem Deckblatt und am Fuß jeder Seite.</translation>
    </message>
    <message>
        <source>the project&apos;s name</source>
        <translation>der Projektname</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Auftraggeber</translation>
    </message>
    <message>
        <source>On the cover.</source>
        <translation>Auf dem Deckblatt.</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>On the cover, as it is written here.</source>
        <translation>Auf dem Deckblatt, so wie hier geschrieben.</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation>Das Seitenformat.</translation>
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
        <translation>Die Gebäude, die ein eigenes Kapitel erhalten.</translation>
    </message>
    <message>
        <source>the first few</source>
        <translation>die ersten paar</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>The chapters that are not wanted.</source>
        <translation>Die nicht gewünschten Kapitel.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Scenario matrix</source>
        <translation>Szenariomatrix</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Gemeinschaft</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Koordination</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Peak shaving</source>
        <translation>Spitzenkappung</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Quartier</translation>
    </message>
    <message>
        <source>Pathway</source>
        <translation>Zielpfad</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Method and data</source>
        <translation>Methode und Daten</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>A PNG, JPEG or SVG file in Base64.</source>
        <translation>Eine PNG-, JPEG- oder SVG-Datei in Base64.</translation>
    </message>
    <message>
        <source>What is insulated or replaced, and paid for.</source>
        <translation>Was gedämmt oder ersetzt und bezahlt wird.</translation>
    </message>
    <message>
        <source>Wall area</source>
        <translation>Wandfläche</translation>
    </message>
    <message>
        <source>Outdoor walls, without their windows.</source>
        <translation>Außenwände ohne ihre Fenster.</translation>
    </message>
    <message>
        <source>Roof area</source>
        <translation>Dachfläche</translation>
    </message>
    <message>
        <source>Ground floor area</source>
        <translation>Bodenfläche</translation>
    </message>
    <message>
        <source>Window area</source>
        <translation>Fensterfläche</translation>
    </message>
    <message>
        <source>All windows, with their frames.</source>
        <translation>Alle Fenster samt Rahmen.</translation>
    </message>
    <message>
        <source>The U-value without the added insulation.</source>
        <translation>Der U-Wert ohne die Zusatzdämmung.</translation>
    </message>
    <message>
        <source>Walls before</source>
        <translation>Wände vorher</translation>
    </message>
    <message>
        <source>Roof before</source>
        <translation>Dach vorher</translation>
    </message>
    <message>
        <source>Floor before</source>
        <translation>Boden vorher</translation>
    </message>
    <message>
        <source>The share of the outdoor temperature difference that lies across it.</source>
        <translation>Der Anteil der Temperaturdifferenz zur Außenluft, der am Bauteil anliegt.</translation>
    </message>
    <message>
        <source>from the outline, or else from the floor area</source>
        <translation>aus dem Umriss, sonst aus der Nutzfläche</translation>
    </message>
    <message>
        <source>the construction&apos;s, or else from the thermal zone</source>
        <translation>laut Bauweise, sonst aus der thermischen Zone</translation>
    </message>
    <message>
        <source>The thickness that is added.</source>
        <translation>Die zusätzliche Dicke.</translation>
    </message>
    <message>
        <source>New windows</source>
        <translation>Neue Fenster</translation>
    </message>
    <message>
        <source>Their U-value: about 1.3 for double and 0.8 for triple glazing.</source>
        <translation>Ihr U-Wert: etwa 1,3 bei Zweifach- und 0,8 bei Dreifachverglasung.</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>beibehalten</translation>
    </message>
    <message>
        <source>Sun through new windows</source>
        <translation>Sonne durch neue Fenster</translation>
    </message>
    <message>
        <source>As a share of that through the old ones.</source>
        <translation>Als Anteil der Einstrahlung durch die alten.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Rückgewinnung</translation>
    </message>
    <message>
        <source>The share of the heat in the outgoing air that is kept.</source>
        <translation>Der Anteil der Abluftwärme, der erhalten bleibt.</translation>
    </message>
    <message>
        <source>Air through the unit</source>
        <translation>Luft durch das Gerät</translation>
    </message>
    <message>
        <source>The rest still comes through leaks and windows.</source>
        <translation>Der Rest kommt weiterhin durch Undichtheiten und Fenster.</translation>
    </message>
    <message>
        <source>Fan power</source>
        <translation>Ventilatorleistung</translation>
    </message>
    <message>
        <source>The fans run all year, and count with the appliances.</source>
        <translation>Die Ventilatoren laufen ganzjährig und zählen zu den Geräten.</translation>
    </message>
    <message>
        <source>Those whose three controllers are compared.</source>
        <translation>Diejenigen, deren drei Regler verglichen werden.</translation>
    </message>
    <message>
        <source>Looks ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>How far each plan reaches.</source>
        <translation>Wie weit jeder Plan reicht.</translation>
    </message>
    <message>
        <source>Plans anew every</source>
        <translation>Plant neu alle</translation>
    </message>
    <message>
        <source>In between, it follows its last plan.</source>
        <translation>Dazwischen folgt der Regler seinem letzten Plan.</translation>
    </message>
    <message>
        <source>Temperature error</source>
        <translation>Temperaturfehler</translation>
    </message>
    <message>
        <source>The standard error of the forecast for a day ahead.</source>
        <translation>Der Standardfehler der Prognose für einen Tag im Voraus.</translation>
    </message>
    <message>
        <source>Sun error</source>
        <translation>Strahlungsfehler</translation>
    </message>
    <message>
        <source>The relative standard error of the forecast for a day ahead.</source>
        <translation>Der relative Standardfehler der Prognose für einen Tag im Voraus.</translation>
    </message>
    <message>
        <source>Demand error</source>
        <translation>Bedarfsfehler</translation>
    </message>
    <message>
        <source>0 knows the appliances and hot water; 1 knows only the habits of the days before.</source>
        <translation>Bei 0 sind Geräte und Warmwasser bekannt, bei 1 nur die Gewohnheiten der Vortage.</translation>
    </message>
    <message>
        <source>Forecast seed</source>
        <translation>Startwert Prognose</translation>
    </message>
    <message>
        <source>Another number gives other errors of the same size.</source>
        <translation>Eine andere Zahl ergibt andere Fehler gleicher Größe.</translation>
    </message>
    <message>
        <source>Sun on this face.</source>
        <translation>Sonne auf dieser Seite.</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>berechnet</translation>
    </message>
    <message>
        <source>Where your own irradiance was measured. A built-in climate keeps its own position.</source>
        <translation>Wo Ihre eigene Einstrahlung gemessen wurde. Ein mitgeliefertes Klima behält seine eigene Position.</translation>
    </message>
    <message>
        <source>the climate&apos;s</source>
        <translation>laut Klima</translation>
    </message>
    <message>
        <source>Hours that the standard time of your own irradiance is ahead of UTC.</source>
        <translation>Stunden, um die die Normalzeit Ihrer eigenen Einstrahlung der UTC voraus ist.</translation>
    </message>
    <message>
        <source>Sampling offset</source>
        <translation>Messzeitversatz</translation>
    </message>
    <message>
        <source>How long after the middle of each step your own irradiance was sampled.</source>
        <translation>Wie lange nach der Mitte jedes Zeitschritts Ihre eigene Einstrahlung gemessen wurde.</translation>
    </message>
    <message>
        <source>Sets the weekdays and the leap day. All times are local standard time.</source>
        <translation>Bestimmt Wochentage und Schalttag. Alle Zeiten sind örtliche Normalzeit.</translation>
    </message>
    <message>
        <source>Shorter steps show peaks better and take longer to optimise.</source>
        <translation>Kürzere Zeitschritte zeigen Spitzen besser und verlängern die Optimierung.</translation>
    </message>
    <message>
        <source>60 minutes</source>
        <translation>60 Minuten</translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation>30 Minuten</translation>
    </message>
    <message>
        <source>15 minutes</source>
        <translation>15 Minuten</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Klima</translation>
    </message>
    <message>
        <source>A year of weather is generated from this place&apos;s monthly figures.</source>
        <translation>Aus den Monatswerten dieses Orts wird ein Wetterjahr erzeugt.</translation>
    </message>
    <message>
        <source>Weather seed</source>
        <translation>Startwert Wetter</translation>
    </message>
    <message>
        <source>Another number gives another year with the same monthly figures.</source>
        <translation>Eine andere Zahl ergibt ein anderes Jahr mit denselben Monatswerten.</translation>
    </message>
    <message>
        <source>Ground reflectance</source>
        <translation>Bodenreflexion</translation>
    </message>
    <message>
        <source>The share of sunlight that the ground reflects.</source>
        <translation>Der Anteil des Sonnenlichts, den der Boden reflektiert.</translation>
    </message>
    <message>
        <source>Design temperature</source>
        <translation>Auslegungstemperatur</translation>
    </message>
    <message>
        <source>The outdoor temperature for the design heat load. Enter the national standard&apos;s value if you have it.</source>
        <translation>Die Außentemperatur für die Auslegungsheizlast. Geben Sie den Wert der nationalen Norm ein, falls bekannt.</translation>
    </message>
    <message>
        <source>estimated from the weather</source>
        <translation>aus dem Wetter geschätzt</translation>
    </message>
    <message>
        <source>Outdoor temperature</source>
        <translation>Außentemperatur</translation>
    </message>
    <message>
        <source>Your own series, in place of the climate&apos;s.</source>
        <translation>Ihre eigene Zeitreihe anstelle der des Klimas.</translation>
    </message>
    <message>
        <source>from the climate</source>
        <translation>aus dem Klima</translation>
    </message>
    <message>
        <source>Global irradiance</source>
        <translation>Globalstrahlung</translation>
    </message>
    <message>
        <source>On the horizontal. Your own series, in place of the climate&apos;s.</source>
        <translation>Auf die Horizontale. Ihre eigene Zeitreihe anstelle der des Klimas.</translation>
    </message>
    <message>
        <source>Diffuse irradiance</source>
        <translation>Diffusstrahlung</translation>
    </message>
    <message>
        <source>On the horizontal. Goes with your own global irradiance.</source>
        <translation>Auf die Horizontale. Gehört zu Ihrer eigenen Globalstrahlung.</translation>
    </message>
    <message>
        <source>Direct irradiance</source>
        <translation>Direktstrahlung</translation>
    </message>
    <message>
        <source>Facing the sun. Goes with your own global and diffuse irradiance.</source>
        <translation>Auf eine zur Sonne gerichtete Fläche. Gehört zu Ihrer eigenen Global- und Diffusstrahlung.</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Cools PV modules.</source>
        <translation>Kühlt PV-Module.</translation>
    </message>
    <message>
        <source>Sun on the façades</source>
        <translation>Sonne auf den Fassaden</translation>
    </message>
    <message>
        <source>Your own series, in place of what is computed from the irradiance.</source>
        <translation>Ihre eigenen Zeitreihen anstelle der aus der Einstrahlung berechneten Werte.</translation>
    </message>
    <message>
        <source>needs the global irradiance too</source>
        <translation>braucht auch die Globalstrahlung</translation>
    </message>
    <message>
        <source>needs the global and diffuse irradiance too</source>
        <translation>braucht auch die Global- und die Diffusstrahlung</translation>
    </message>
    <message>
        <source>Electricity price</source>
        <translation>Strompreis</translation>
    </message>
    <message>
        <source>With taxes and grid fees: flat, by time of use, or a series.</source>
        <translation>Mit Steuern und Netzentgelten: fest, nach Tageszeit oder als Zeitreihe.</translation>
    </message>
    <message>
        <source>Feed-in tariff</source>
        <translation>Einspeisevergütung</translation>
    </message>
    <message>
        <source>Paid for exported PV electricity.</source>
        <translation>Wird für eingespeisten PV-Strom gezahlt.</translation>
    </message>
    <message>
        <source>Fuel price</source>
        <translation>Brennstoffpreis</translation>
    </message>
    <message>
        <source>For the boiler&apos;s fuel or district heat.</source>
        <translation>Für den Brennstoff des Kessels oder für Fernwärme.</translation>
    </message>
    <message>
        <source>by fuel</source>
        <translation>je nach Brennstoff</translation>
    </message>
    <message>
        <source>Paid once a year on the largest import of any step.</source>
        <translation>Fällt einmal im Jahr auf den höchsten Bezug eines Zeitschritts an.</translation>
    </message>
    <message>
        <source>Import limit</source>
        <translation>Bezugsgrenze</translation>
    </message>
    <message>
        <source>The simulation reports where it breaks this limit. SEMS breaks it as little as it can.</source>
        <translation>Die Simulation meldet, wo sie diese Grenze überschreitet. SEMS überschreitet sie so wenig wie möglich.</translation>
    </message>
    <message>
        <source>Export limit</source>
        <translation>Einspeisegrenze</translation>
    </message>
    <message>
        <source>PV output beyond this limit is curtailed.</source>
        <translation>PV-Leistung über dieser Grenze wird abgeregelt.</translation>
    </message>
    <message>
        <source>Grid CO₂</source>
        <translation>CO₂ des Netzstroms</translation>
    </message>
    <message>
        <source>Counted on imports and public charging; exports earn no credit. The default is an assumption near the German mix of the early 2020s.</source>
        <translation>Gilt für Bezug und öffentliches Laden; Einspeisung wird nicht gutgeschrieben. Die Vorgabe ist eine Annahme nahe dem deutschen Strommix der frühen 2020er-Jahre.</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Ost</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Süd</translation>
    </message>
    <message>
        <source>West</source>
        <translation>West</translation>
    </message>
    <message>
        <source>District heat</source>
        <translation>Fernwärme</translation>
    </message>
    <message>
        <source>Liquid fuel</source>
        <translation>Flüssigbrennstoff</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>The symbol shown with money. Nothing is converted, and default prices are in euros.</source>
        <translation>Das Symbol bei Geldbeträgen. Es wird nichts umgerechnet, und Vorgabepreise sind in Euro.</translation>
    </message>
    <message>
        <source>Whose archetypes are suggested for buildings on the map.</source>
        <translation>Dessen Gebäudetypen werden für Gebäude auf der Karte vorgeschlagen.</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Wetter</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Own archetypes</source>
        <translation>Eigene Gebäudetypen</translation>
    </message>
    <message>
        <source>Site plan</source>
        <translation>Lageplan</translation>
    </message>
    <message>
        <source>A picture under the map.</source>
        <translation>Ein Bild unter der Karte.</translation>
    </message>
    <message>
        <source>Households</source>
        <translation>Haushalte</translation>
    </message>
    <message>
        <source>Economics</source>
        <translation>Wirtschaftlichkeit</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>The defaults shown are those of 2025, in euros.</source>
        <translation>Die gezeigten Vorgaben gelten für 2025, in Euro.</translation>
    </message>
    <message>
        <source>Each is compared with the buildings as they are.</source>
        <translation>Jedes wird mit den Gebäuden im Ist-Zustand verglichen.</translation>
    </message>
    <message>
        <source>Runs every combination of the ticked options, with and without SEMS.</source>
        <translation>Rechnet jede Kombination der angehakten Optionen, mit und ohne SEMS.</translation>
    </message>
    <message>
        <source>Finds the cheapest sizes, and draws a cost curve for each.</source>
        <translation>Findet die günstigsten Größen und zeichnet für jede eine Kostenkurve.</translation>
    </message>
    <message>
        <source>Sets a controller that plans on forecasts between the rules and the perfect SEMS.</source>
        <translation>Stellt einen Regler, der mit Prognosen plant, zwischen die Regeln und das perfekte SEMS.</translation>
    </message>
    <message>
        <source>Members share their electricity.</source>
        <translation>Mitglieder teilen ihren Strom.</translation>
    </message>
    <message>
        <source>Optimises the devices of all the community&apos;s members together.</source>
        <translation>Optimiert die Anlagen aller Mitglieder der Gemeinschaft zusammen.</translation>
    </message>
    <message>
        <source>Fits a building to its meter or its bills.</source>
        <translation>Gleicht ein Gebäude mit seinem Zähler oder seinen Rechnungen ab.</translation>
    </message>
    <message>
        <source>Holds the power of grid and district heat under a limit, at steps of 15 minutes.</source>
        <translation>Hält die Leistung aus Stromnetz und Fernwärme unter einer Grenze, in Zeitschritten von 15 Minuten.</translation>
    </message>
    <message>
        <source>Compares networks for heat and cold with plant in each building.</source>
        <translation>Vergleicht Wärme- und Kältenetze mit Anlagen in jedem Gebäude.</translation>
    </message>
    <message>
        <source>Follows a municipality&apos;s homes and supply through the decades.</source>
        <translation>Verfolgt Wohngebäude und Versorgung einer Kommune über die Jahrzehnte.</translation>
    </message>
    <message>
        <source>Chooses the homes&apos; renovation together with the energy system.</source>
        <translation>Wählt die Sanierung der Wohngebäude gemeinsam mit dem Energiesystem.</translation>
    </message>
    <message>
        <source>Technologies</source>
        <translation>Technologien</translation>
    </message>
    <message>
        <source>Changes and additions to the catalogue of plant for districts, pathways and regions.</source>
        <translation>Änderungen und Ergänzungen des Anlagenkatalogs für Quartiere, Zielpfade und Regionen.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <extracomment>A number: the digits before and after the decimal mark.</extracomment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values, but a year has 8760, 17520 or 35040 (8784, 17568 or 35136 in a leap year)</source>
        <translation>„%1“ hat %2 Werte, ein Jahr hat aber 8760, 17520 oder 35040 (im Schaltjahr 8784, 17568 oder 35136)</translation>
    </message>
    <message>
        <source>cannot be scaled to an annual total, because its values add up to zero</source>
        <translation>lässt sich nicht auf eine Jahressumme skalieren, da die Summe der Werte null ist</translation>
    </message>
    <message>
        <source>must be from %1 to %2, but is %3 in step %4 of the year</source>
        <translation>muss zwischen %1 und %2 liegen, ist aber %3 in Zeitschritt %4 des Jahres</translation>
    </message>
    <message>
        <source>must have longitudes within ±180 and latitudes within ±89, not [%1, %2]</source>
        <translation>muss Längengrade innerhalb ±180 und Breitengrade innerhalb ±89 haben, nicht [%1, %2]</translation>
    </message>
    <message>
        <source>must have at least three corners</source>
        <translation>muss mindestens drei Ecken haben</translation>
    </message>
    <message>
        <source>must have from 3 to %1 corners in each ring</source>
        <translation>muss in jedem Ring 3 bis %1 Ecken haben</translation>
    </message>
    <message>
        <source>must have at least two points in each line</source>
        <translation>muss in jeder Linie mindestens zwei Punkte haben</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>darf nicht leer sein</translation>
    </message>
    <message>
        <source>must be unique, but another household is called &quot;%1&quot;</source>
        <translation>muss eindeutig sein, aber ein anderer Haushalt heißt „%1“</translation>
    </message>
    <message>
        <source>must be %1</source>
        <translation>muss %1 sein</translation>
    </message>
    <message>
        <source>PV grows 10 % faster</source>
        <translation>PV wächst 10 % schneller</translation>
    </message>
    <message>
        <source>No new wind turbines</source>
        <translation>Keine neuen Windräder</translation>
    </message>
    <message>
        <source>No new plant for wood, waste or biogas</source>
        <translation>Keine neuen Anlagen für Holz, Abfall oder Biogas</translation>
    </message>
    <message>
        <source>No new geothermal plant</source>
        <translation>Keine neue Geothermieanlage</translation>
    </message>
    <message>
        <source>Retrofit 2 % a year</source>
        <translation>Sanierung 2 % pro Jahr</translation>
    </message>
    <message>
        <source>Retrofit 1 % a year</source>
        <translation>Sanierung 1 % pro Jahr</translation>
    </message>
    <message>
        <source>More gas boilers, fewer heat pumps</source>
        <translation>Mehr Gaskessel, weniger Wärmepumpen</translation>
    </message>
    <message>
        <source>More heat pumps, hardly any gas</source>
        <translation>Mehr Wärmepumpen, kaum Gas</translation>
    </message>
    <message>
        <source>4 % less CO₂</source>
        <translation>4 % weniger CO₂</translation>
    </message>
    <message>
        <source>4 % less CO₂, without air capture</source>
        <translation>4 % weniger CO₂, ohne Luftabscheidung</translation>
    </message>
    <message>
        <source>Electricity sold</source>
        <translation>Verkaufter Strom</translation>
    </message>
    <message>
        <source>Local wood</source>
        <translation>Lokales Holz</translation>
    </message>
    <message>
        <source>Local waste</source>
        <translation>Lokaler Abfall</translation>
    </message>
    <message>
        <source>Curtailed</source>
        <translation>Abgeregelt</translation>
    </message>
    <message>
        <source>Cooled away</source>
        <translation>Weggekühlt</translation>
    </message>
    <message>
        <source>the answer is larger than %1 MB</source>
        <translation>die Antwort ist größer als %1 MB</translation>
    </message>
    <message>
        <source>the server did not answer in time; try again later</source>
        <translation>der Server hat nicht rechtzeitig geantwortet; versuchen Sie es später erneut</translation>
    </message>
    <message>
        <source>the server cannot be reached; check the internet connection and the service&apos;s address</source>
        <translation>der Server ist nicht erreichbar; prüfen Sie die Internetverbindung und die Adresse des Dienstes</translation>
    </message>
    <message>
        <source>the connection broke off before the answer was complete; try again</source>
        <translation>die Verbindung brach ab, bevor die Antwort vollständig war; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>no secure connection could be made; the server&apos;s certificate may not be trusted here</source>
        <translation>es kam keine sichere Verbindung zustande; das Zertifikat des Servers gilt hier möglicherweise nicht als vertrauenswürdig</translation>
    </message>
    <message>
        <source>the connection failed (%1); check the internet connection and any proxy</source>
        <translation>die Verbindung ist fehlgeschlagen (%1); prüfen Sie die Internetverbindung und einen etwaigen Proxy</translation>
    </message>
    <message>
        <source>the address must begin with https:// or http:// and name a server</source>
        <translation>die Adresse muss mit https:// oder http:// beginnen und einen Server nennen</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2): %3</translation>
    </message>
    <message>
        <source>the server is busy (HTTP %1); try again later</source>
        <translation>der Server ist ausgelastet (HTTP %1); versuchen Sie es später erneut</translation>
    </message>
    <message>
        <source>the server has a fault (HTTP %1); try again later</source>
        <translation>der Server hat eine Störung (HTTP %1); versuchen Sie es später erneut</translation>
    </message>
    <message>
        <source>the server refuses access (HTTP %1); it may need a key, or you a server of your own</source>
        <translation>der Server verweigert den Zugriff (HTTP %1); möglicherweise brauchen Sie einen Schlüssel oder einen eigenen Server</translation>
    </message>
    <message>
        <source>the server does not know this request (HTTP %1); check the service&apos;s address</source>
        <translation>der Server kennt diese Anfrage nicht (HTTP %1); prüfen Sie die Adresse des Dienstes</translation>
    </message>
    <message>
        <source>the area must run from its south-west to its north-east corner</source>
        <translation>das Gebiet muss von seiner Südwest- zu seiner Nordostecke reichen</translation>
    </message>
    <message>
        <source>the area is %1 km by %2 km, but a download may cover %3 km² and be %4 km long; choose a smaller area, or import an OpenStreetMap extract</source>
        <translation>das Gebiet misst %1 km mal %2 km, ein Download darf aber höchstens %3 km² umfassen und %4 km lang sein; wählen Sie ein kleineres Gebiet oder importieren Sie einen OpenStreetMap-Auszug</translation>
    </message>
    <message>
        <source>the answer is no OpenStreetMap data; check the service&apos;s address, or whether the network wants a login</source>
        <translation>die Antwort enthält keine OpenStreetMap-Daten; prüfen Sie die Adresse des Dienstes und ob das Netzwerk eine Anmeldung verlangt</translation>
    </message>
    <message>
        <source>the server gave up before it had all buildings (%1); choose a smaller area or try later</source>
        <translation>der Server hat abgebrochen, bevor er alle Gebäude hatte (%1); wählen Sie ein kleineres Gebiet oder versuchen Sie es später</translation>
    </message>
    <message>
        <source>the answer does not list nodes, ways and relations in this order</source>
        <translation>die Antwort führt Knoten, Wege und Relationen nicht in dieser Reihenfolge auf</translation>
    </message>
    <message>
        <source>the answer is cut short or damaged; try again</source>
        <translation>die Antwort ist unvollständig oder beschädigt; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>the server has had too many requests; try again in %1 seconds</source>
        <translation>der Server hat zu viele Anfragen erhalten; versuchen Sie es in %1 Sekunden erneut</translation>
    </message>
    <message>
        <source>the server is too busy for this request; choose a smaller area or try later</source>
        <translation>der Server ist für diese Anfrage zu stark ausgelastet; wählen Sie ein kleineres Gebiet oder versuchen Sie es später</translation>
    </message>
    <message>
        <source>the address must have {z}, {x} and {y} in it</source>
        <translation>die Adresse muss {z}, {x} und {y} enthalten</translation>
    </message>
    <message>
        <source>the answer is no image; check the service&apos;s address</source>
        <translation>die Antwort ist kein Bild; prüfen Sie die Adresse des Dienstes</translation>
    </message>
    <message>
        <source>the server has no tile for this place and zoom</source>
        <translation>der Server hat keine Kachel für diesen Ort und diese Zoomstufe</translation>
    </message>
    <message>
        <source>the latitude must be from -90 to 90, the longitude from -180 to 180</source>
        <translation>der Breitengrad muss zwischen -90 und 90 liegen, der Längengrad zwischen -180 und 180</translation>
    </message>
    <message>
        <source>no weather for this position: %1</source>
        <translation>kein Wetter für diese Position: %1</translation>
    </message>
    <message>
        <source>the answer is no year of weather; check the service&apos;s address, or whether the network wants a login</source>
        <translation>die Antwort ist kein Wetterjahr; prüfen Sie die Adresse des Dienstes und ob das Netzwerk eine Anmeldung verlangt</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>hot water</source>
        <translation>Warmwasser</translation>
    </message>
    <message>
        <source>space heat of other buildings</source>
        <translation>Raumwärme anderer Gebäude</translation>
    </message>
    <message>
        <source>space heat of homes</source>
        <translation>Raumwärme der Wohngebäude</translation>
    </message>
    <message>
        <source>Electricity bought</source>
        <translation>Gekaufter Strom</translation>
    </message>
    <message>
        <source>Methane bought</source>
        <translation>Gekauftes Methan</translation>
    </message>
    <message>
        <source>entered</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>wie üblich</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Prices of technologies</source>
        <translation>Preise der Technologien</translation>
    </message>
    <message>
        <source>Price (%1)</source>
        <translation>Preis (%1)</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>Je</translation>
    </message>
    <message>
        <source>Per step (%1)</source>
        <translation>Je Stufe (%1)</translation>
    </message>
    <message>
        <source>Fixed (%1)</source>
        <translation>Fest (%1)</translation>
    </message>
    <message>
        <source>Subsidy (%)</source>
        <translation>Förderung (%)</translation>
    </message>
    <message>
        <source>Upkeep (% a year)</source>
        <translation>Instandhaltung (%/a)</translation>
    </message>
    <message>
        <source>Lifetime (a)</source>
        <translation>Lebensdauer (a)</translation>
    </message>
    <message>
        <source>A step is a centimetre of insulation, or 0.2 W/(m² K) less for windows.</source>
        <translation>Eine Stufe ist ein Zentimeter Dämmung oder bei Fenstern 0,2 W/(m² K) weniger.</translation>
    </message>
    <message>
        <source>entered: %1</source>
        <translation>eingegeben: %1</translation>
    </message>
    <message>
        <source>Site and tariff</source>
        <translation>Standort und Tarif</translation>
    </message>
    <message>
        <source>What was not entered is assumed: it is a default, or follows from other inputs.</source>
        <translation>Was nicht eingegeben wurde, ist angenommen: Es ist eine Vorgabe oder folgt aus anderen Eingaben.</translation>
    </message>
    <message>
        <source>With plain rules, the %1 buildings earn %2 a year.</source>
        <translation>Mit einfachen Regeln erwirtschaften die %1 Gebäude %2 pro Jahr.</translation>
    </message>
    <message>
        <source>With plain rules, energy for the %1 buildings costs %2 a year.</source>
        <translation>Mit einfachen Regeln kostet die Energie für die %1 Gebäude %2 pro Jahr.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) gains %2.</source>
        <translation>%1 Intelligente Steuerung (SEMS) bringt einen Vorteil von %2.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>A year of each building</source>
        <translation>Ein Jahr je Gebäude</translation>
    </message>
    <message>
        <source>With SEMS (%1)</source>
        <translation>Mit SEMS (%1)</translation>
    </message>
    <message>
        <source>Under plain rules, unless the heading says otherwise.</source>
        <translation>Mit einfachen Regeln, sofern die Überschrift nichts anderes sagt.</translation>
    </message>
    <message>
        <source>The total counts each building as often as it stands for.</source>
        <translation>Die Summe zählt jedes Gebäude mit der Anzahl, für die es steht.</translation>
    </message>
    <message>
        <source>SEMS has been run only for some of these buildings.</source>
        <translation>SEMS wurde nur für einige dieser Gebäude gerechnet.</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>The %1 highest annual energy costs</source>
        <translation>Die %1 höchsten jährlichen Energiekosten</translation>
    </message>
    <message>
        <source>Annual energy cost</source>
        <translation>Jährliche Energiekosten</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Im Vergleich</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Simulation by step</source>
        <translation>Simulation je Zeitschritt</translation>
    </message>
    <message>
        <source>SEMS by step</source>
        <translation>SEMS je Zeitschritt</translation>
    </message>
    <message>
        <source>Energy study of %1 buildings</source>
        <translation>Energiestudie für %1 Gebäude</translation>
    </message>
    <message>
        <source>Energy study</source>
        <translation>Energiestudie</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Each building is followed through one year in steps of %1 minutes. It is one thermal zone of five resistances and one mass (ISO 13790, annex C), warmed by its heating, the sun and its occupants. A heat pump&apos;s efficiency follows the temperatures of its source and supply. Tanks lose heat, and batteries lose a share of what goes in and out.</source>
        <translation>Jedes Gebäude wird über ein Jahr in Zeitschritten von %1 Minuten gerechnet. Es ist eine thermische Zone aus fünf Widerständen und einer Speichermasse (ISO 13790, Anhang C), erwärmt durch Heizung, Sonne und Bewohner. Die Effizienz einer Wärmepumpe folgt den Temperaturen von Quelle und Vorlauf. Speicher verlieren Wärme, und Batterien verlieren einen Teil der ein- und ausgespeicherten Energie.</translation>
    </message>
    <message>
        <source>The simulation works by plain rules that ignore prices. It heats and cools to the set points. PV serves the house first, and a surplus goes to the battery, the vehicle, the hot water tank and the grid, in that order.</source>
        <translation>Die Simulation arbeitet mit einfachen Regeln, die Preise nicht beachten. Sie heizt und kühlt auf die Sollwerte. PV versorgt zuerst das Haus; ein Überschuss geht der Reihe nach in die Batterie, das Fahrzeug, den Warmwasserspeicher und das Netz.</translation>
    </message>
    <message>
        <source>Smart control (SEMS, a smart energy management system) runs the same devices at the least cost for the year, found by linear programming. It may store heat in the rooms within a band of comfort, and must deliver as much hot water and leave the stores as full as the simulation does.</source>
        <translation>Die intelligente Steuerung (SEMS, ein intelligentes Energiemanagementsystem) betreibt dieselben Anlagen zu den geringsten Jahreskosten, ermittelt durch lineare Optimierung. Sie darf innerhalb eines Komfortbands Wärme in den Räumen speichern und muss ebenso viel Warmwasser liefern und die Speicher ebenso voll hinterlassen wie die Simulation.</translation>
    </message>
    <message>
        <source>The energy cost is that of electricity, fuel, driving, wear and any peak charge, less what exports earn. It holds no investment. CO₂ is counted on imports, fuel and driving; exports earn no credit.</source>
        <translation>Die Energiekosten umfassen Strom, Brennstoff, Fahrten, Verschleiß und einen etwaigen Leistungspreis, abzüglich der Einspeiseerlöse. Investitionen sind nicht enthalten. CO₂ wird für Bezug, Brennstoff und Fahrten angerechnet; Einspeisung wird nicht gutgeschrieben.</translation>
    </message>
    <message>
        <source>A building on the map takes its areas from its outline and storeys. Neighbours shade it and may share its walls. What is not known of its construction is that of a typical building of its kind and age.</source>
        <translation>Die Flächen eines Gebäudes auf der Karte folgen aus Umriss und Geschossen. Nachbarn verschatten es und können Wände mit ihm teilen. Was über seine Bauweise nicht bekannt ist, wird von einem typischen Gebäude seiner Art und seines Alters übernommen.</translation>
    </message>
    <message>
        <source>The results are estimates for comparing options. They are neither a forecast of a bill nor an energy certificate: real consumption depends on the occupants and on the weather of the year.</source>
        <translation>Die Ergebnisse sind Schätzungen zum Vergleich von Varianten. Sie sind weder eine Prognose der Abrechnung noch ein Energieausweis: Der tatsächliche Verbrauch hängt von den Bewohnern und vom Wetter des Jahres ab.</translation>
    </message>
    <message>
        <source>Unless it is called realistic, SEMS knows the whole year&apos;s weather, prices and demand in advance. No real controller does, so its saving is an upper bound.</source>
        <translation>Sofern es nicht als realistisch bezeichnet ist, kennt SEMS Wetter, Preise und Bedarf des ganzen Jahres im Voraus. Das kann kein realer Regler; die Einsparung ist daher eine Obergrenze.</translation>
    </message>
    <message>
        <source>All rooms have one temperature, and no windows are opened, which overstates overheating in summer. Peaks that are shorter than a step are not seen.</source>
        <translation>Alle Räume haben dieselbe Temperatur, und es werden keine Fenster geöffnet, wodurch die sommerliche Überhitzung überschätzt wird. Spitzen, die kürzer als ein Zeitschritt sind, werden nicht erfasst.</translation>
    </message>
    <message>
        <source>The weather is generated from monthly figures, and is not a measured year.</source>
        <translation>Das Wetter ist aus Monatswerten erzeugt und kein gemessenes Jahr.</translation>
    </message>
    <message>
        <source>Computed with Hearthplan. The household model follows Yu, Mascherbauer and Kranzl (2022), newTRENDS deliverable 5.2.</source>
        <translation>Berechnet mit Hearthplan. Das Haushaltsmodell folgt Yu, Mascherbauer und Kranzl (2022), newTRENDS Deliverable 5.2.</translation>
    </message>
    <message>
        <source>Climate of %1: statistics derived from %2.</source>
        <translation>Klima für %1: Statistik abgeleitet aus %2.</translation>
    </message>
    <message>
        <source>Weather: PVGIS, © European Union.</source>
        <translation>Wetter: PVGIS, © Europäische Union.</translation>
    </message>
    <message>
        <source>Weather: %1.</source>
        <translation>Wetter: %1.</translation>
    </message>
    <message>
        <source>Load shapes follow BDEW, VDI 4655 and DHWcalc.</source>
        <translation>Die Lastprofile folgen BDEW, VDI 4655 und DHWcalc.</translation>
    </message>
    <message>
        <source>Archetypes: Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu), CC BY 4.0.</source>
        <translation>Gebäudetypen: Quelle: IEE Projects TABULA + EPISCOPE (www.episcope.eu), CC BY 4.0.</translation>
    </message>
    <message>
        <source>Any outlines or streets from OpenStreetMap are © OpenStreetMap contributors, under the ODbL.</source>
        <translation>Umrisse und Straßen aus OpenStreetMap: © OpenStreetMap-Mitwirkende, unter der ODbL.</translation>
    </message>
    <message>
        <source>Default prices of technologies draw on the Danish Energy Agency and technology-data (doi:10.5281/zenodo.3994163), and on Kleinebrahm et al. (2023).</source>
        <translation>Die Standardpreise der Technologien beruhen auf der Dänischen Energieagentur und technology-data (doi:10.5281/zenodo.3994163) sowie auf Kleinebrahm et al. (2023).</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Data and credits</source>
        <translation>Daten und Quellen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Local standard time. Columns that are zero all year are left out.</source>
        <translation>Lokale Normalzeit. Spalten, die das ganze Jahr null sind, entfallen.</translation>
    </message>
    <message>
        <source>%1 discharge</source>
        <translation>%1, Entladung</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Chapter</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>With SEMS</source>
        <translation>Mit SEMS</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>%1: %2 %3 all year.</source>
        <translation>%1: ganzjährig %2 %3.</translation>
    </message>
    <message>
        <source>Site map</source>
        <translation>Lageplan</translation>
    </message>
    <message>
        <source>is missing, so there are no members to write to</source>
        <translation>fehlt, daher gibt es keine Mitglieder zum Anschreiben</translation>
    </message>
    <message>
        <source>has no members</source>
        <translation>hat keine Mitglieder</translation>
    </message>
    <message>
        <source>Energy community: a member&apos;s statement</source>
        <translation>Energiegemeinschaft: Mitgliedsübersicht</translation>
    </message>
    <message>
        <source>%1: a member&apos;s statement</source>
        <translation>%1: Mitgliedsübersicht</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>the workbook cannot be packed</source>
        <translation>die Arbeitsmappe lässt sich nicht packen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for a worksheet</source>
        <translation>„%1“ ist zu groß für ein Tabellenblatt</translation>
    </message>
    <message>
        <source>%1, %2, then %3</source>
        <translation>%1, %2, dann %3</translation>
    </message>
    <message>
        <source>%1, then %3</source>
        <translation>%1, dann %3</translation>
    </message>
    <message>
        <source>Retrofit %1 %/a; %2; heat recovery %3 %; heat pumps %4 %</source>
        <translation>Sanierung %1 %/a; %2; Wärmerückgewinnung %3 %; Wärmepumpen %4 %</translation>
    </message>
    <message>
        <source>ambitious</source>
        <translation>ambitioniert</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>moderat</translation>
    </message>
    <message>
        <source>as in TABULA</source>
        <translation>wie in TABULA</translation>
    </message>
    <message>
        <source>is an SQLite database, but not a Hearthplan project</source>
        <translation>ist eine SQLite-Datenbank, aber kein Hearthplan-Projekt</translation>
    </message>
    <message>
        <source>was saved by a newer Hearthplan, in format %1; this one reads up to format %2</source>
        <translation>wurde von einem neueren Hearthplan im Format %1 gespeichert; diese Version liest bis Format %2</translation>
    </message>
    <message>
        <source>must hold one project, but holds %1</source>
        <translation>muss ein Projekt enthalten, enthält aber %1</translation>
    </message>
    <message>
        <source>is not a Hearthplan project</source>
        <translation>ist kein Hearthplan-Projekt</translation>
    </message>
    <message>
        <source>it cannot be packed</source>
        <translation>es lässt sich nicht packen</translation>
    </message>
    <message>
        <source>it is open in Hearthplan on %1. Close it there; or if it is not, delete %2</source>
        <translation>es ist in Hearthplan auf %1 geöffnet. Schließen Sie es dort; ist es nicht geöffnet, löschen Sie %2</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Heated volume</source>
        <translation>Beheiztes Volumen</translation>
    </message>
    <message>
        <source>Walls facing north</source>
        <translation>Wände nach Norden</translation>
    </message>
    <message>
        <source>Walls facing east</source>
        <translation>Wände nach Osten</translation>
    </message>
    <message>
        <source>Walls facing south</source>
        <translation>Wände nach Süden</translation>
    </message>
    <message>
        <source>Walls facing west</source>
        <translation>Wände nach Westen</translation>
    </message>
    <message>
        <source>Shared walls</source>
        <translation>Gemeinsame Wände</translation>
    </message>
    <message>
        <source>PV potential</source>
        <translation>PV-Potenzial</translation>
    </message>
    <message>
        <source>Design heat load</source>
        <translation>Norm-Heizlast</translation>
    </message>
    <message>
        <source>Results with SEMS</source>
        <translation>Ergebnisse mit SEMS</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>%1, SEMS</source>
        <translation>%1, SEMS</translation>
    </message>
    <message>
        <source>SEMS saving</source>
        <translation>SEMS-Ersparnis</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>The building</source>
        <translation>Das Gebäude</translation>
    </message>
    <message>
        <source>needs some use in readings_kwh, monthly_kwh or annual_kwh</source>
        <translation>braucht einen Verbrauch in readings_kwh, monthly_kwh oder annual_kwh</translation>
    </message>
    <message>
        <source>counts fuel, but “%1” is heated by electricity. Change its heating to what it was when the meter was read</source>
        <translation>zählt Brennstoff, aber „%1“ wird mit Strom beheizt. Stellen Sie die Heizung ein, die zur Zeit der Ablesung bestand</translation>
    </message>
    <message>
        <source>counts electricity, but “%1” is not heated by it. Change its heating to what it was when the meter was read</source>
        <translation>zählt Strom, aber „%1“ wird nicht damit beheizt. Stellen Sie die Heizung ein, die zur Zeit der Ablesung bestand</translation>
    </message>
    <message>
        <source>is more than %1 m² can take. It is a power, not a year&apos;s energy</source>
        <translation>ist mehr, als %1 m² aufnehmen können. Gemeint ist eine Leistung, keine Jahresenergie</translation>
    </message>
    <message>
        <source>“%1” loses %2 W/K.</source>
        <translation>„%1“ verliert %2 W/K.</translation>
    </message>
    <message>
        <source>“%1” loses %2 W/K, against %3 as it is entered.</source>
        <translation>„%1“ verliert %2 W/K, gegenüber %3 laut Eingabe.</translation>
    </message>
    <message>
        <source>%1 The readings scatter by %2 % around the fit, %3.</source>
        <translation>%1 Die Messwerte streuen %3 um %2 % um die Anpassung.</translation>
    </message>
    <message>
        <source>%1 Even so it misses the bills by %2 %.</source>
        <translation>%1 Dennoch weicht das Modell um %2 % von den Rechnungen ab.</translation>
    </message>
    <message>
        <source>%1 That meets the bills, but there are too few to test it with.</source>
        <translation>%1 Das passt zu den Rechnungen, doch für eine Prüfung sind es zu wenige.</translation>
    </message>
    <message>
        <source>Through the envelope and by ventilation, with its 95 % interval.</source>
        <translation>Durch Hülle und Lüftung, mit 95-%-Intervall.</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>angepasst</translation>
    </message>
    <message>
        <source>Base load</source>
        <translation>Grundlast</translation>
    </message>
    <message>
        <source>What the meter counts whatever the weather.</source>
        <translation>Was der Zähler unabhängig vom Wetter zählt.</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>pro Jahr</translation>
    </message>
    <message>
        <source>CV(RMSE)</source>
        <translation>CV(RMSE)</translation>
    </message>
    <message>
        <source>The scatter of the readings around the model, against their mean.</source>
        <translation>Die Streuung der Messwerte um das Modell, bezogen auf ihren Mittelwert.</translation>
    </message>
    <message>
        <source>NMBE</source>
        <translation>NMBE</translation>
    </message>
    <message>
        <source>The bias on readings that a fit has not seen.</source>
        <translation>Die systematische Abweichung bei Messwerten, die nicht in die Anpassung eingingen.</translation>
    </message>
    <message>
        <source>held out</source>
        <translation>zurückgehalten</translation>
    </message>
    <message>
        <source>There is no use to fit to yet. Import a meter file, or enter monthly bills or an annual one.</source>
        <translation>Es gibt noch keinen Verbrauch zum Anpassen. Importieren Sie eine Zählerdatei oder geben Sie Monatsrechnungen oder eine Jahresrechnung ein.</translation>
    </message>
    <message>
        <source>Two models are fitted to the meter by least squares: the building&apos;s own 5R1C zone, and a box of air and walls with the heat transfer coefficients h1 and h2 (Korpela et al.). Fitted are the heat loss, the sun&apos;s gains, the set point with its setbacks, the base load and the dynamics, as far as the readings are fine enough to show them. Whatever they leave open stays near the building&apos;s description. The intervals allow for residuals that resemble their neighbours. The other chapters use the fitted building only if it has been entered.</source>
        <translation>Zwei Modelle werden nach der Methode der kleinsten Quadrate an den Zähler angepasst: die 5R1C-Zone des Gebäudes und ein Kasten aus Luft und Wänden mit den Wärmeübergangskoeffizienten h1 und h2 (Korpela et al.). Angepasst werden der Wärmeverlust, die solaren Gewinne, der Sollwert samt Absenkungen, die Grundlast und die Dynamik, soweit die Messwerte fein genug sind, um sie zu zeigen. Was sie offenlassen, bleibt nahe an der Beschreibung des Gebäudes. Die Intervalle berücksichtigen, dass benachbarte Residuen einander ähneln. Die anderen Kapitel verwenden das angepasste Gebäude nur, wenn es übernommen wurde.</translation>
    </message>
    <message>
        <source>The weather is generated, so only the seasons can be compared. Import that of the meter&apos;s year to use the readings in full.</source>
        <translation>Das Wetter ist erzeugt, daher sind nur die Jahreszeiten vergleichbar. Importieren Sie das Wetter des Messjahres, um die Messwerte voll zu nutzen.</translation>
    </message>
    <message>
        <source>The weather is generated. Where the meter&apos;s year was milder or colder, that goes into the heat loss.</source>
        <translation>Das Wetter ist erzeugt. War das Messjahr milder oder kälter, geht das in den Wärmeverlust ein.</translation>
    </message>
    <message>
        <source>The floor area is unknown. %1 m² is guessed from the use, and gives the gains and the thermal mass.</source>
        <translation>Die Nutzfläche ist unbekannt. Aus dem Verbrauch werden %1 m² geschätzt; daraus folgen Gewinne und Speichermasse.</translation>
    </message>
    <message>
        <source>The heating is unknown, and taken to be: %1. The heat loss is in proportion to its efficiency, so check what the meter counts.</source>
        <translation>Die Heizung ist unbekannt; angenommen wird: %1. Der Wärmeverlust ist proportional zu ihrem Wirkungsgrad. Prüfen Sie daher, was der Zähler zählt.</translation>
    </message>
    <message>
        <source>Fewer than six bills cannot show the set point or the base load, so those stay as they are entered.</source>
        <translation>Weniger als sechs Rechnungen zeigen weder Sollwert noch Grundlast; beide bleiben daher wie eingegeben.</translation>
    </message>
    <message>
        <source>The readings are taken as heating, hot water and appliances alone. Add the PV that was used, and take out vehicle and cooling.</source>
        <translation>Die Messwerte gelten nur als Heizung, Warmwasser und Geräte. Addieren Sie den selbst verbrauchten PV-Strom und ziehen Sie Fahrzeug und Kühlung ab.</translation>
    </message>
    <message>
        <source>Cold days or months without any use: %1. If the meter failed then, skip the days without use.</source>
        <translation>Kalte Tage oder Monate ohne Verbrauch: %1. Falls der Zähler da ausfiel, überspringen Sie die Tage ohne Verbrauch.</translation>
    </message>
    <message>
        <source>The readings cover %1 days of the year.</source>
        <translation>Die Messwerte decken %1 Tage des Jahres ab.</translation>
    </message>
    <message>
        <source>The readings cover %1 days and no cold weather, so they say little of the heat loss.</source>
        <translation>Die Messwerte decken %1 Tage ohne kaltes Wetter ab und sagen daher wenig über den Wärmeverlust.</translation>
    </message>
    <message>
        <source>Readings and weather seem to be %1 days apart. Import both for the same calendar year.</source>
        <translation>Messwerte und Wetter scheinen um %1 Tage versetzt. Importieren Sie beide für dasselbe Kalenderjahr.</translation>
    </message>
    <message>
        <source>The bill from %1 is far from the rest. Is it right?</source>
        <translation>Die Rechnung ab %1 weicht stark von den übrigen ab. Stimmt sie?</translation>
    </message>
    <message>
        <source>The heat loss is far from the building&apos;s description. Check the floor area, the heating and the meter&apos;s unit.</source>
        <translation>Der Wärmeverlust weicht stark von der Beschreibung des Gebäudes ab. Prüfen Sie Nutzfläche, Heizung und die Einheit des Zählers.</translation>
    </message>
    <message>
        <source>The heating seems to be off from %1 until %2, and is so in the fit.</source>
        <translation>Die Heizung scheint von %1 bis %2 aus zu sein und ist es auch in der Anpassung.</translation>
    </message>
    <message>
        <source>The fit misses the limits of ASHRAE Guideline 14 %1.</source>
        <translation>Die Anpassung verfehlt %1 die Grenzen der ASHRAE Guideline 14.</translation>
    </message>
    <message>
        <source>The model explains little of this meter. Check the readings, any extra heat, and the weather&apos;s year and place.</source>
        <translation>Das Modell erklärt diesen Zähler kaum. Prüfen Sie die Messwerte, etwaige Zusatzwärme sowie Jahr und Ort des Wetters.</translation>
    </message>
    <message>
        <source>These readings cannot tell “%1” from “%2”: a change of one is made up for by the other.</source>
        <translation>Diese Messwerte können „%1“ und „%2“ nicht trennen: Eine Änderung des einen gleicht das andere aus.</translation>
    </message>
    <message>
        <source>met</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>verfehlt</translation>
    </message>
    <message>
        <source>Agreement with the meter</source>
        <translation>Übereinstimmung mit dem Zähler</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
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
        <translation>alle, %1</translation>
    </message>
    <message>
        <source>held out, %1</source>
        <translation>zurückgehalten, %1</translation>
    </message>
    <message>
        <source>Degree days</source>
        <translation>Gradtage</translation>
    </message>
    <message>
        <source>Before the fit</source>
        <translation>Vor der Anpassung</translation>
    </message>
    <message>
        <source>NMBE is the bias, positive where the model uses too little, and CV(RMSE) the scatter. ASHRAE Guideline 14 allows ±10 and 30 % by the hour, and ±5 and 15 % by the month. Held out is every fourth week or bill, against a fit that has not seen it.</source>
        <translation>NMBE ist die systematische Abweichung, positiv bei zu geringem Verbrauch des Modells, und CV(RMSE) die Streuung. ASHRAE Guideline 14 erlaubt stündlich ±10 und 30 %, monatlich ±5 und 15 %. Zurückgehalten wird jede vierte Woche oder Rechnung; sie wird mit einer Anpassung verglichen, in die sie nicht einging.</translation>
    </message>
    <message>
        <source>well</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>hardly</source>
        <translation>kaum</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>nicht angepasst</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>The readings show it</source>
        <translation>Aus Messwerten erkennbar</translation>
    </message>
    <message>
        <source>Building (5R1C)</source>
        <translation>Gebäude (5R1C)</translation>
    </message>
    <message>
        <source>Two nodes</source>
        <translation>Zwei Knoten</translation>
    </message>
    <message>
        <source>by the hour</source>
        <translation>stündlich</translation>
    </message>
    <message>
        <source>by the day</source>
        <translation>täglich</translation>
    </message>
    <message>
        <source>by the month</source>
        <translation>monatlich</translation>
    </message>
    <message>
        <source>by the year</source>
        <translation>jährlich</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>The fitted building&apos;s use by month</source>
        <translation>Verbrauch des angepassten Gebäudes nach Monat</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Measured and modelled</source>
        <translation>Gemessen und modelliert</translation>
    </message>
    <message>
        <source>Residual: measured less the building&apos;s model</source>
        <translation>Residuum: Messung minus Gebäudemodell</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Mean outdoor temperature (°C)</source>
        <translation>Mittlere Außentemperatur (°C)</translation>
    </message>
    <message>
        <source>kWh/d</source>
        <translation>kWh/d</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>Energy signature</source>
        <translation>Energiesignatur</translation>
    </message>
    <message>
        <source>Each dot is a day or a bill. The slope is the heat loss, and the level on the right the base load.</source>
        <translation>Jeder Punkt ist ein Tag oder eine Rechnung. Die Steigung ist der Wärmeverlust, das Niveau rechts die Grundlast.</translation>
    </message>
    <message>
        <source>Residuals against temperature</source>
        <translation>Residuen über der Temperatur</translation>
    </message>
    <message>
        <source>A slope or a bend shows something that the model lacks.</source>
        <translation>Eine Steigung oder ein Knick zeigt, dass dem Modell etwas fehlt.</translation>
    </message>
    <message>
        <source>Residuals by hour and day</source>
        <translation>Residuen nach Stunde und Tag</translation>
    </message>
    <message>
        <source>Bands along the year are habits, and stripes across it holidays or faults.</source>
        <translation>Bänder längs des Jahres sind Gewohnheiten, Querstreifen Urlaub oder Störungen.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>From and To enclose 95 %, if the model&apos;s form is right. The set point also takes up any error in the internal gains, and the heat loss any in the heating&apos;s efficiency.</source>
        <translation>Von und Bis umschließen 95 %, sofern die Form des Modells stimmt. Der Sollwert nimmt auch Fehler der inneren Gewinne auf, der Wärmeverlust solche im Wirkungsgrad der Heizung.</translation>
    </message>
    <message>
        <source>The box has %1 m² inside, %2 m² outside, %3 m³ of air, and walls that store %4 kWh/K.</source>
        <translation>Der Kasten hat innen %1 m², außen %2 m², %3 m³ Luft und Wände, die %4 kWh/K speichern.</translation>
    </message>
    <message>
        <source>%1: nothing is taken from it.</source>
        <translation>%1: Es wird nichts bezogen.</translation>
    </message>
    <message>
        <source>%1: the peak is %2 kW, and there is no store.</source>
        <translation>%1: Die Spitze beträgt %2 kW, und es gibt keinen Speicher.</translation>
    </message>
    <message>
        <source>%1: the store holds a peak of %2 kW to %3 kW all year.</source>
        <translation>%1: Der Speicher begrenzt eine Spitze von %2 kW ganzjährig auf %3 kW.</translation>
    </message>
    <message>
        <source>%1: the limit of %3 kW is broken for %4 h a year; the store could hold %5 kW.</source>
        <translation>%1: Die Grenze von %3 kW wird %4 h pro Jahr überschritten; der Speicher könnte %5 kW halten.</translation>
    </message>
    <message>
        <source>Heat peak</source>
        <translation>Wärmespitze</translation>
    </message>
    <message>
        <source>Grid peak</source>
        <translation>Netzspitze</translation>
    </message>
    <message>
        <source>The highest quarter of an hour of the year, under the rules.</source>
        <translation>Die höchste Viertelstunde des Jahres, mit den Regeln.</translation>
    </message>
    <message>
        <source>%1 without a store</source>
        <translation>%1 ohne Speicher</translation>
    </message>
    <message>
        <source>%1: there is no peak charge, so a lower peak saves nothing. The optimal controller seeks it all the same.</source>
        <translation>%1: Ohne Leistungspreis spart eine niedrigere Spitze nichts. Der optimale Regler strebt sie dennoch an.</translation>
    </message>
    <message>
        <source>The rules save</source>
        <translation>Die Regeln sparen</translation>
    </message>
    <message>
        <source>On peak charges and energy, before the stores&apos; cost.</source>
        <translation>Bei Leistungspreis und Energie, vor den Speicherkosten.</translation>
    </message>
    <message>
        <source>Optimal saves</source>
        <translation>Optimal spart</translation>
    </message>
    <message>
        <source>With perfect foresight, which no real controller has.</source>
        <translation>Mit perfekter Voraussicht, die kein realer Regler hat.</translation>
    </message>
    <message>
        <source>a year, with foresight</source>
        <translation>pro Jahr, mit Voraussicht</translation>
    </message>
    <message>
        <source>The heat store&apos;s volume counts only if its type is water.</source>
        <translation>Das Volumen des Wärmespeichers zählt nur beim Typ Wasser.</translation>
    </message>
    <message>
        <source>The loads and the plant of the peak shaving count only there, so the building&apos;s own peak and bill differ.</source>
        <translation>Lasten und Anlagen der Spitzenkappung zählen nur dort; Spitze und Rechnung des Gebäudes selbst weichen daher ab.</translation>
    </message>
    <message>
        <source>The measured load has steps longer than 15 minutes, so its true peaks are higher.</source>
        <translation>Die gemessene Last hat Zeitschritte über 15 Minuten; ihre wahren Spitzen sind daher höher.</translation>
    </message>
    <message>
        <source>Peaks are shaved at steps of 15 minutes (Korpela et al.). Solar heat comes first, then the heat pumps in their order, then district heat. Under the rules a store delivers what is above its limit, and is charged with the headroom. No controller could keep it fuller, so the rules also give the lowest limit that it holds and the store that a limit needs. The optimal controller is a linear programme for the lowest peak charges and energy cost of the year: first for the heat store, and then for the battery.</source>
        <translation>Spitzen werden in Zeitschritten von 15 Minuten gekappt (Korpela et al.). Zuerst kommt die Solarwärme, dann die Wärmepumpen der Reihe nach, dann die Fernwärme. Nach den Regeln liefert ein Speicher, was über seiner Grenze liegt, und wird mit dem Spielraum darunter geladen. Kein Regler könnte ihn voller halten; daher ergeben die Regeln auch die niedrigste Grenze, die er hält, und den Speicher, den eine Grenze erfordert. Der optimale Regler ist ein lineares Programm für die geringsten Leistungs- und Energiekosten des Jahres: zuerst für den Wärmespeicher, dann für die Batterie.</translation>
    </message>
    <message>
        <source>Without a store</source>
        <translation>Ohne Speicher</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Solar heat</source>
        <translation>Solarwärme</translation>
    </message>
    <message>
        <source>Heat pump %1</source>
        <translation>Wärmepumpe %1</translation>
    </message>
    <message>
        <source>Hours from %1</source>
        <translation>Stunden ab %1</translation>
    </message>
    <message>
        <source>In the store</source>
        <translation>Im Speicher</translation>
    </message>
    <message>
        <source>Around the year&apos;s peak</source>
        <translation>Um die Jahresspitze</translation>
    </message>
    <message>
        <source>Around the worst failure</source>
        <translation>Um die größte Überschreitung</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Benötigt</translation>
    </message>
    <message>
        <source>Limit (kW)</source>
        <translation>Grenze (kW)</translation>
    </message>
    <message>
        <source>This store</source>
        <translation>Dieser Speicher</translation>
    </message>
    <message>
        <source>holds %1 kW</source>
        <translation>hält %1 kW</translation>
    </message>
    <message>
        <source>The store that a limit needs</source>
        <translation>Nötiger Speicher je Grenze</translation>
    </message>
    <message>
        <source>The store must also deliver the difference between the limit and the peak of %1 kW. One that lies above the curve lacks power, not capacity.</source>
        <translation>Der Speicher muss auch die Differenz zwischen der Grenze und der Spitze von %1 kW liefern. Liegt er über der Kurve, fehlt ihm Leistung, nicht Kapazität.</translation>
    </message>
    <message>
        <source>When %1 kW is not held</source>
        <translation>Wann %1 kW nicht gehalten werden</translation>
    </message>
    <message>
        <source>Over it (h)</source>
        <translation>Darüber (h)</translation>
    </message>
    <message>
        <source>Peak (kW)</source>
        <translation>Spitze (kW)</translation>
    </message>
    <message>
        <source>Excess (kWh)</source>
        <translation>Zu viel (kWh)</translation>
    </message>
    <message>
        <source>Outdoors (°C)</source>
        <translation>Außen (°C)</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>no store</source>
        <translation>kein Speicher</translation>
    </message>
    <message>
        <source>store empty</source>
        <translation>Speicher leer</translation>
    </message>
    <message>
        <source>store empty and too weak</source>
        <translation>Speicher leer und zu schwach</translation>
    </message>
    <message>
        <source>store too weak</source>
        <translation>Speicher zu schwach</translation>
    </message>
    <message>
        <source>These are the worst of %1.</source>
        <translation>Dies sind die schwersten von %1.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Spitzen</translation>
    </message>
    <message>
        <source>The year</source>
        <translation>Das Jahr</translation>
    </message>
    <message>
        <source>%1: the peak of each month</source>
        <translation>%1: die Spitze jedes Monats</translation>
    </message>
    <message>
        <source>%1: peak (kW)</source>
        <translation>%1: Spitze (kW)</translation>
    </message>
    <message>
        <source>%1: bought (kWh)</source>
        <translation>%1: Bezug (kWh)</translation>
    </message>
    <message>
        <source>%1: peak charges (%2)</source>
        <translation>%1: Leistungskosten (%2)</translation>
    </message>
    <message>
        <source>%1: energy (%2)</source>
        <translation>%1: Energie (%2)</translation>
    </message>
    <message>
        <source>Bills (%1)</source>
        <translation>Kosten (%1)</translation>
    </message>
    <message>
        <source>The rules hold one limit all year. The optimal controller knows the whole year and seeks the lowest bill, so its saving is a bound. The stores&apos; own cost is not counted.</source>
        <translation>Die Regeln halten ganzjährig eine Grenze. Der optimale Regler kennt das ganze Jahr und sucht die niedrigste Rechnung; seine Ersparnis ist daher eine Obergrenze. Die Kosten der Speicher selbst zählen nicht mit.</translation>
    </message>
    <message>
        <source>Power taken</source>
        <translation>Bezogene Leistung</translation>
    </message>
    <message>
        <source>Heat under the rules</source>
        <translation>Wärme mit den Regeln</translation>
    </message>
    <message>
        <source>Outdoors</source>
        <translation>Außen</translation>
    </message>
    <message>
        <source>Heat limit</source>
        <translation>Wärmegrenze</translation>
    </message>
    <message>
        <source>Grid limit</source>
        <translation>Netzgrenze</translation>
    </message>
    <message>
        <source>The load stays under %1 kW without a store.</source>
        <translation>Die Last bleibt ohne Speicher unter %1 kW.</translation>
    </message>
    <message>
        <source>No store would hold %1 kW: there is too little headroom to charge it.</source>
        <translation>Kein Speicher würde %1 kW halten: Zum Laden bleibt zu wenig Spielraum.</translation>
    </message>
    <message>
        <source>To hold %1 kW all year takes a store of %2 kWh and %3 kW.</source>
        <translation>Um ganzjährig %1 kW zu halten, ist ein Speicher mit %2 kWh und %3 kW nötig.</translation>
    </message>
    <message>
        <source>needs a building, or a measured load</source>
        <translation>braucht ein Gebäude oder eine gemessene Last</translation>
    </message>
    <message>
        <source>Price as entered</source>
        <translation>Preis wie eingegeben</translation>
    </message>
    <message>
        <source>Flat price</source>
        <translation>Festpreis</translation>
    </message>
    <message>
        <source>Members&apos; demand</source>
        <translation>Bedarf der Mitglieder</translation>
    </message>
    <message>
        <source>Members&apos; surplus</source>
        <translation>Überschuss der Mitglieder</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Direkt</translation>
    </message>
    <message>
        <source>Through the battery</source>
        <translation>Über die Batterie</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Bilanz</translation>
    </message>
    <message>
        <source>The community: demand above, supply below</source>
        <translation>Die Gemeinschaft: oben Bedarf, unten Angebot</translation>
    </message>
    <message>
        <source>Shared by month</source>
        <translation>Geteilt nach Monat</translation>
    </message>
    <message>
        <source>Stored electricity</source>
        <translation>Gespeicherter Strom</translation>
    </message>
    <message>
        <source>Before the battery&apos;s cost</source>
        <translation>Vor Batteriekosten</translation>
    </message>
    <message>
        <source>Battery (kWh)</source>
        <translation>Batterie (kWh)</translation>
    </message>
    <message>
        <source>After it</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Best size</source>
        <translation>Beste Größe</translation>
    </message>
    <message>
        <source>The aggregator&apos;s profit against battery size</source>
        <translation>Gewinn des Aggregators nach Batteriegröße</translation>
    </message>
    <message>
        <source>The members&apos; gain against battery size</source>
        <translation>Gewinn der Mitglieder nach Batteriegröße</translation>
    </message>
    <message>
        <source>As if all that can be shared were; a static key shares less.</source>
        <translation>Als würde alles Teilbare geteilt; ein statischer Schlüssel teilt weniger.</translation>
    </message>
    <message>
        <source>The best size</source>
        <translation>Die beste Größe</translation>
    </message>
    <message>
        <source>Its cost</source>
        <translation>Ihre Kosten</translation>
    </message>
    <message>
        <source>Gain from sharing, after that</source>
        <translation>Gewinn durch Teilen, nach Abzug</translation>
    </message>
    <message>
        <source>Without it</source>
        <translation>Ohne sie</translation>
    </message>
    <message>
        <source>The battery is run with perfect foresight. The gains are from trading and storing, without the shared PV&apos;s feed-in and cost, so they differ from the members&apos; whole gain.</source>
        <translation>Die Batterie wird mit perfekter Voraussicht betrieben. Die Gewinne stammen aus Handel und Speicherung, ohne Einspeisevergütung und Kosten der gemeinsamen PV, und weichen daher vom Gesamtgewinn der Mitglieder ab.</translation>
    </message>
    <message>
        <source>Stored over the year, with a battery of %1 kWh</source>
        <translation>Gespeichert im Jahresverlauf, mit einer Batterie von %1 kWh</translation>
    </message>
    <message>
        <source>The one member receives %2 kWh a year.</source>
        <translation>Das einzige Mitglied erhält %2 kWh pro Jahr.</translation>
    </message>
    <message>
        <source>%1 members share %2 kWh a year.</source>
        <translation>%1 Mitglieder teilen %2 kWh pro Jahr.</translation>
    </message>
    <message>
        <source>%1 The aggregator earns %2.</source>
        <translation>%1 Der Aggregator verdient %2.</translation>
    </message>
    <message>
        <source>%1 After the cost of its plant, the aggregator loses %2.</source>
        <translation>%1 Nach den Kosten seiner Anlagen verliert der Aggregator %2.</translation>
    </message>
    <message>
        <source>%1 Together they gain %2.</source>
        <translation>%1 Zusammen gewinnen sie %2.</translation>
    </message>
    <message>
        <source>%1 After all costs, they lose %2 together.</source>
        <translation>%1 Nach allen Kosten verlieren sie zusammen %2.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Geteilt</translation>
    </message>
    <message>
        <source>Of all that the members take through their meters.</source>
        <translation>Von allem, was die Mitglieder über ihre Zähler beziehen.</translation>
    </message>
    <message>
        <source>of their imports</source>
        <translation>ihres Bezugs</translation>
    </message>
    <message>
        <source>Members gain</source>
        <translation>Mitgliedergewinn</translation>
    </message>
    <message>
        <source>Against their bills alone, after their parts in the shared plant.</source>
        <translation>Gegenüber ihren Kosten ohne Gemeinschaft, nach ihren Anteilen an der gemeinsamen Anlage.</translation>
    </message>
    <message>
        <source>a year, together</source>
        <translation>pro Jahr, zusammen</translation>
    </message>
    <message>
        <source>Trading profit</source>
        <translation>Handelsgewinn</translation>
    </message>
    <message>
        <source>The aggregator&apos;s margin on what is traded at once.</source>
        <translation>Die Marge des Aggregators auf direkt gehandelten Strom.</translation>
    </message>
    <message>
        <source>Battery profit</source>
        <translation>Batteriegewinn</translation>
    </message>
    <message>
        <source>The aggregator&apos;s margin on what it stores.</source>
        <translation>Die Marge des Aggregators auf gespeicherten Strom.</translation>
    </message>
    <message>
        <source>before its cost</source>
        <translation>vor ihren Kosten</translation>
    </message>
    <message>
        <source>Fees and taxes</source>
        <translation>Entgelte und Steuern</translation>
    </message>
    <message>
        <source>What shared energy still bears.</source>
        <translation>Was auf geteilte Energie weiter anfällt.</translation>
    </message>
    <message>
        <source>on shared energy</source>
        <translation>auf geteilte Energie</translation>
    </message>
    <message>
        <source>Shared plant</source>
        <translation>Gemeinsame Anlage</translation>
    </message>
    <message>
        <source>The full annual cost of the community&apos;s own PV and battery.</source>
        <translation>Die jährlichen Vollkosten von PV und Batterie der Gemeinschaft.</translation>
    </message>
    <message>
        <source>its cost a year</source>
        <translation>Kosten pro Jahr</translation>
    </message>
    <message>
        <source>Each member is operated on its own, or is known by its meter. In every step, what some export covers what others import. The community&apos;s battery stores what is left, for the highest gain over a year that it knows in advance (Yu et al. 2022, section 2.2). Nothing changes behind a meter, so peak charges stay as they are.</source>
        <translation>Jedes Mitglied wird für sich betrieben oder ist durch seinen Zähler bekannt. In jedem Zeitschritt deckt die Einspeisung der einen den Bezug der anderen. Die Batterie der Gemeinschaft speichert den Rest, für den höchsten Gewinn über ein Jahr, das sie im Voraus kennt (Yu et al. 2022, Abschnitt 2.2). Hinter den Zählern ändert sich nichts; die Leistungskosten bleiben daher gleich.</translation>
    </message>
    <message>
        <source>An aggregator buys and sells at multiples of the members&apos; tariffs, and keeps the margin. Without one, a static key gives each member a fixed share of the supply, up to its demand; the other rules allocate in proportion to demand. The mid-market price lies halfway between the feed-in tariff and the electricity price less the fees that remain. The Shapley value is a member&apos;s mean contribution to the gain from trading at once, over all orders of joining. The shared plant&apos;s income and cost go by the members&apos; shares.</source>
        <translation>Ein Aggregator kauft und verkauft zu Vielfachen der Tarife der Mitglieder und behält die Marge. Ohne ihn gibt ein statischer Schlüssel jedem Mitglied einen festen Anteil am Angebot, höchstens seinen Bedarf; die anderen Regeln teilen im Verhältnis zum Bedarf zu. Der Mittelpreis liegt in der Mitte zwischen der Einspeisevergütung und dem Strompreis abzüglich der verbleibenden Entgelte. Der Shapley-Wert ist der mittlere Beitrag eines Mitglieds zum Gewinn aus direktem Handel, über alle Beitrittsreihenfolgen. Erlöse und Kosten der gemeinsamen Anlage werden nach den Anteilen der Mitglieder verteilt.</translation>
    </message>
    <message>
        <source>Sharing loses money on %1 kWh, where the price is below the feed-in tariff and the fees and taxes on shared energy. The rules share in those hours too.</source>
        <translation>Das Teilen bringt bei %1 kWh Verlust, weil der Preis unter der Einspeisevergütung samt Entgelten und Steuern auf geteilte Energie liegt. Die Regeln teilen auch in diesen Stunden.</translation>
    </message>
    <message>
        <source>No grid fee or tax is entered, so shared energy bears none. In most countries it does, and the gain is smaller.</source>
        <translation>Es sind weder Netzentgelt noch Steuer eingegeben, daher ist geteilte Energie frei davon. In den meisten Ländern ist sie das nicht, und der Gewinn ist kleiner.</translation>
    </message>
    <message>
        <source>The agreed price is above the electricity price. Is it in cents?</source>
        <translation>Der vereinbarte Preis liegt über dem Strompreis. Ist er in Cent angegeben?</translation>
    </message>
    <message>
        <source>Weights do not count here: each building is one member.</source>
        <translation>Gewichte zählen hier nicht: Jedes Gebäude ist ein Mitglied.</translation>
    </message>
    <message>
        <source>Two members are called “%1”, so their statements could be mixed up.</source>
        <translation>Zwei Mitglieder heißen „%1“; ihre Übersichten könnten verwechselt werden.</translation>
    </message>
    <message>
        <source>“%1” has no meter readings yet, or the same for import and export.</source>
        <translation>„%1“ hat noch keine Zählerwerte oder dieselben für Bezug und Einspeisung.</translation>
    </message>
    <message>
        <source>The shares add up to less than the whole, and are scaled up.</source>
        <translation>Die Anteile ergeben weniger als das Ganze und werden hochgerechnet.</translation>
    </message>
    <message>
        <source>Nobody has a surplus to share. Give some members PV, or add shared PV.</source>
        <translation>Niemand hat einen Überschuss zu teilen. Geben Sie einigen Mitgliedern PV oder fügen Sie gemeinsame PV hinzu.</translation>
    </message>
    <message>
        <source>The Shapley values are sampled, with a standard error of up to %1.</source>
        <translation>Die Shapley-Werte beruhen auf Stichproben, mit einem Standardfehler von bis zu %1.</translation>
    </message>
    <message>
        <source>Hours of the year</source>
        <translation>Stunden des Jahres</translation>
    </message>
    <message>
        <source>Energy bills of all</source>
        <translation>Energiekosten aller</translation>
    </message>
    <message>
        <source>Import (kWh)</source>
        <translation>Bezug (kWh)</translation>
    </message>
    <message>
        <source>Export (kWh)</source>
        <translation>Einspeisung (kWh)</translation>
    </message>
    <message>
        <source>Peak import (kW)</source>
        <translation>Bezugsspitze (kW)</translation>
    </message>
    <message>
        <source>Peak export (kW)</source>
        <translation>Einspeisespitze (kW)</translation>
    </message>
    <message>
        <source>Over the limit (kWh)</source>
        <translation>Über der Grenze (kWh)</translation>
    </message>
    <message>
        <source>Curtailed (kWh)</source>
        <translation>Abgeregelt (kWh)</translation>
    </message>
    <message>
        <source>In both, every building has a SEMS with perfect foresight, and all that can be shared is. The bills include fuel and fees, but no plant.</source>
        <translation>In beiden Fällen hat jedes Gebäude ein SEMS mit perfekter Voraussicht, und alles Teilbare wird geteilt. Die Kosten enthalten Brennstoff und Entgelte, aber keine Anlagen.</translation>
    </message>
    <message>
        <source>At the transformer</source>
        <translation>Am Transformator</translation>
    </message>
    <message>
        <source>Net import</source>
        <translation>Nettobezug</translation>
    </message>
    <message>
        <source>Duration curve of the net import</source>
        <translation>Dauerlinie des Nettobezugs</translation>
    </message>
    <message>
        <source>Each alone</source>
        <translation>Jeder für sich</translation>
    </message>
    <message>
        <source>Coordinated</source>
        <translation>Koordiniert</translation>
    </message>
    <message>
        <source>Run together, the members&apos; devices save %1 a year more than if each optimises alone. The peak goes from %2 to %3 kW.</source>
        <translation>Gemeinsam betrieben sparen die Geräte der Mitglieder %1 pro Jahr mehr, als wenn jedes für sich optimiert. Die Spitze geht von %2 auf %3 kW.</translation>
    </message>
    <message>
        <source>Run together, the members&apos; devices bring the peak from %2 to %3 kW, for %1 a year more than if each optimises alone.</source>
        <translation>Gemeinsam betrieben bringen die Geräte der Mitglieder die Spitze von %2 auf %3 kW und kosten %1 pro Jahr mehr, als wenn jedes für sich optimiert.</translation>
    </message>
    <message>
        <source>%1 No schedule is more than %2 % cheaper.</source>
        <translation>%1 Kein Fahrplan ist um mehr als %2 % günstiger.</translation>
    </message>
    <message>
        <source>Each SEMS lowers its own bill, and what is left over is shared.</source>
        <translation>Jedes SEMS senkt die eigene Rechnung, und der Rest wird geteilt.</translation>
    </message>
    <message>
        <source>All devices lower the community&apos;s bill.</source>
        <translation>Alle Geräte senken die Rechnung der Gemeinschaft.</translation>
    </message>
    <message>
        <source>From the bound</source>
        <translation>Abstand zur Schranke</translation>
    </message>
    <message>
        <source>No operation is cheaper by more than this.</source>
        <translation>Kein Betrieb ist um mehr als diesen Wert günstiger.</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>Peak import</source>
        <translation>Bezugsspitze</translation>
    </message>
    <message>
        <source>At the transformer, when coordinated.</source>
        <translation>Am Transformator, bei Koordination.</translation>
    </message>
    <message>
        <source>alone %1 kW</source>
        <translation>einzeln %1 kW</translation>
    </message>
    <message>
        <source>Even coordinated, the members take %1 kWh over the transformer&apos;s limit.</source>
        <translation>Selbst koordiniert beziehen die Mitglieder %1 kWh über der Grenze des Transformators.</translation>
    </message>
    <message>
        <source>The schedule is possible, but may be up to %1 dearer than the best. Where prices fall below zero or the feed-in tariff, the search finds little and proves less.</source>
        <translation>Der Fahrplan ist zulässig, kann aber bis zu %1 teurer sein als der beste. Fallen Preise unter null oder unter die Einspeisevergütung, findet die Suche wenig und beweist noch weniger.</translation>
    </message>
    <message>
        <source>Here all members are billed at the site&apos;s prices, though some have their own.</source>
        <translation>Hier werden alle Mitglieder zu den Preisen des Standorts abgerechnet, obwohl einige eigene haben.</translation>
    </message>
    <message>
        <source>All members&apos; heat pumps, tanks, batteries and vehicles, and the shared battery, are run for the lowest bill of the whole community, each within the comfort of its own SEMS and with perfect foresight. The community has one connection at the site&apos;s tariff. Keeping its limit comes before the bill. A few members are solved as one linear programme. More answer an hourly price in turn, which is adjusted between rounds; what they would pay if they traded freely at that price is a lower bound, which proves how near the best the result is.</source>
        <translation>Wärmepumpen, Speicher, Batterien und Fahrzeuge aller Mitglieder sowie die gemeinsame Batterie werden für die niedrigste Rechnung der ganzen Gemeinschaft betrieben, jeweils im Komfortband des eigenen SEMS und mit perfekter Voraussicht. Die Gemeinschaft hat einen Anschluss zum Tarif des Standorts. Dessen Grenze hat Vorrang vor den Kosten. Wenige Mitglieder werden als ein lineares Programm gelöst. Sind es mehr, reagieren sie nacheinander auf einen stündlichen Preis, der zwischen den Runden angepasst wird; was sie bei freiem Handel zu diesem Preis zahlen würden, ist eine untere Schranke, die belegt, wie nah das Ergebnis am Optimum liegt.</translation>
    </message>
    <message>
        <source>staying</source>
        <translation>Bleiben</translation>
    </message>
    <message>
        <source>no difference</source>
        <translation>kein Unterschied</translation>
    </message>
    <message>
        <source>leaving</source>
        <translation>Austritt</translation>
    </message>
    <message>
        <source>a SEMS instead</source>
        <translation>stattdessen SEMS</translation>
    </message>
    <message>
        <source>In the community</source>
        <translation>In der Gemeinschaft</translation>
    </message>
    <message>
        <source>No member</source>
        <translation>Kein Mitglied</translation>
    </message>
    <message>
        <source>Giver</source>
        <translation>Geber</translation>
    </message>
    <message>
        <source>Taker</source>
        <translation>Nehmer</translation>
    </message>
    <message>
        <source>%1 (measured)</source>
        <translation>%1 (gemessen)</translation>
    </message>
    <message>
        <source>%1 (SEMS)</source>
        <translation>%1 (SEMS)</translation>
    </message>
    <message>
        <source>Your year</source>
        <translation>Ihr Jahr</translation>
    </message>
    <message>
        <source>Bills for electricity and fuel without the community</source>
        <translation>Kosten für Strom und Brennstoff ohne die Gemeinschaft</translation>
    </message>
    <message>
        <source>Not bought from your supplier</source>
        <translation>Nicht bei Ihrem Versorger gekauft</translation>
    </message>
    <message>
        <source>Received from the community, with fees</source>
        <translation>Von der Gemeinschaft erhalten, mit Entgelten</translation>
    </message>
    <message>
        <source>Not sold to your supplier</source>
        <translation>Nicht an Ihren Versorger verkauft</translation>
    </message>
    <message>
        <source>Given to the community</source>
        <translation>An die Gemeinschaft geliefert</translation>
    </message>
    <message>
        <source>Your part in the shared plant&apos;s cost</source>
        <translation>Ihr Anteil an den Kosten der gemeinsamen Anlage</translation>
    </message>
    <message>
        <source>Settlement to your Shapley value, with any shared plant&apos;s income</source>
        <translation>Ausgleich auf Ihren Shapley-Wert, samt etwaigen Erlösen der gemeinsamen Anlage</translation>
    </message>
    <message>
        <source>Your part in the shared plant&apos;s income</source>
        <translation>Ihr Anteil an den Erlösen der gemeinsamen Anlage</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Rundung</translation>
    </message>
    <message>
        <source>The same in the community</source>
        <translation>Dasselbe in der Gemeinschaft</translation>
    </message>
    <message>
        <source>An aggregator buys the members&apos; surplus and sells it to the others.</source>
        <translation>Ein Aggregator kauft den Überschuss der Mitglieder und verkauft ihn an die anderen.</translation>
    </message>
    <message>
        <source>Each member may take a fixed share of the surplus, at an agreed price.</source>
        <translation>Jedes Mitglied darf einen festen Anteil des Überschusses zu einem vereinbarten Preis beziehen.</translation>
    </message>
    <message>
        <source>The surplus goes to those who need it at the time, at an agreed price.</source>
        <translation>Der Überschuss geht zu einem vereinbarten Preis an die, die ihn gerade brauchen.</translation>
    </message>
    <message>
        <source>The surplus goes to those who need it at the time, at a price halfway between buying and selling.</source>
        <translation>Der Überschuss geht an die, die ihn gerade brauchen, zu einem Preis in der Mitte zwischen Kauf und Verkauf.</translation>
    </message>
    <message>
        <source>Each member gains what it adds to the community&apos;s gain on average, its Shapley value.</source>
        <translation>Jedes Mitglied gewinnt, was es im Mittel zum Gewinn der Gemeinschaft beiträgt: seinen Shapley-Wert.</translation>
    </message>
    <message>
        <source>%1 Yours is estimated, to about %2.</source>
        <translation>%1 Ihrer ist geschätzt, auf etwa %2 genau.</translation>
    </message>
    <message>
        <source>%1 You pay %2 %3/kWh on average.</source>
        <translation>%1 Sie zahlen im Mittel %2 %3/kWh.</translation>
    </message>
    <message>
        <source>%1 You get %2 %3/kWh.</source>
        <translation>%1 Sie erhalten %2 %3/kWh.</translation>
    </message>
    <message>
        <source>From the community</source>
        <translation>Von der Gemeinschaft</translation>
    </message>
    <message>
        <source>From your supplier</source>
        <translation>Von Ihrem Versorger</translation>
    </message>
    <message>
        <source>To the community</source>
        <translation>An die Gemeinschaft</translation>
    </message>
    <message>
        <source>To your supplier</source>
        <translation>An Ihren Versorger</translation>
    </message>
    <message>
        <source>Electricity through your meter</source>
        <translation>Strom über Ihren Zähler</translation>
    </message>
    <message>
        <source>Each member&apos;s year</source>
        <translation>Das Jahr je Mitglied</translation>
    </message>
    <message>
        <source>Receives (kWh)</source>
        <translation>Erhält (kWh)</translation>
    </message>
    <message>
        <source>Gives (kWh)</source>
        <translation>Liefert (kWh)</translation>
    </message>
    <message>
        <source>Bills alone</source>
        <translation>Kosten allein</translation>
    </message>
    <message>
        <source>Bills inside</source>
        <translation>Als Mitglied</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Gain with a SEMS instead</source>
        <translation>Gewinn mit SEMS stattdessen</translation>
    </message>
    <message>
        <source>Best off by</source>
        <translation>Beste Wahl</translation>
    </message>
    <message>
        <source>Bills include fuel, where it is known. The gain with a SEMS is that outside the community, with perfect foresight and after the SEMS&apos;s cost.</source>
        <translation>Die Kosten enthalten Brennstoff, soweit bekannt. Der Gewinn mit SEMS gilt außerhalb der Gemeinschaft, mit perfekter Voraussicht und nach den Kosten des SEMS.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>The same community under each rule</source>
        <translation>Dieselbe Gemeinschaft unter jeder Regel</translation>
    </message>
    <message>
        <source>Shared (kWh)</source>
        <translation>Geteilt (kWh)</translation>
    </message>
    <message>
        <source>Aggregator gains</source>
        <translation>Aggregatorgewinn</translation>
    </message>
    <message>
        <source>Lowest gain</source>
        <translation>Kleinster Gewinn</translation>
    </message>
    <message>
        <source>Would leave</source>
        <translation>Würden austreten</translation>
    </message>
    <message>
        <source>Would get a SEMS</source>
        <translation>Würden SEMS wählen</translation>
    </message>
    <message>
        <source>After the cost of the shared PV and battery.</source>
        <translation>Nach den Kosten der gemeinsamen PV und Batterie.</translation>
    </message>
    <message>
        <source>Each member&apos;s gain</source>
        <translation>Gewinn je Mitglied</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>The Shapley values are sampled from %1 orders of joining.</source>
        <translation>Die Shapley-Werte beruhen auf einer Stichprobe von %1 Beitrittsreihenfolgen.</translation>
    </message>
    <message>
        <source>The community saves you %1 %2 a year.</source>
        <translation>Die Gemeinschaft spart Ihnen %1 %2 pro Jahr.</translation>
    </message>
    <message>
        <source>The community costs you %1 %2 a year more than being on your own.</source>
        <translation>In der Gemeinschaft zahlen Sie %1 %2 pro Jahr mehr als allein.</translation>
    </message>
    <message>
        <source>The community leaves your bills as they are.</source>
        <translation>Die Gemeinschaft ändert nichts an Ihren Kosten.</translation>
    </message>
    <message>
        <source>Your gain</source>
        <translation>Ihr Gewinn</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Erhalten</translation>
    </message>
    <message>
        <source>from the community</source>
        <translation>von der Gemeinschaft</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Geliefert</translation>
    </message>
    <message>
        <source>to the community</source>
        <translation>an die Gemeinschaft</translation>
    </message>
    <message>
        <source>Your share</source>
        <translation>Ihr Anteil</translation>
    </message>
    <message>
        <source>of the shared plant</source>
        <translation>an der gemeinsamen Anlage</translation>
    </message>
    <message>
        <source>of what is shared</source>
        <translation>am geteilten Strom</translation>
    </message>
    <message>
        <source>On your own, a smart energy management system could save you up to %1 a year after its cost.</source>
        <translation>Ohne Gemeinschaft könnte Ihnen ein intelligentes Energiemanagementsystem nach Abzug seiner Kosten bis zu %1 pro Jahr sparen.</translation>
    </message>
    <message>
        <source>needs a scenario matrix of exactly one building</source>
        <translation>braucht eine Szenariomatrix für genau ein Gebäude</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>the shares add up to %1, but the whole is 1</source>
        <translation>die Anteile ergeben %1, das Ganze ist aber 1</translation>
    </message>
    <message>
        <source>name row %1, but the matrix has %2</source>
        <translation>nennen Zeile %1, die Matrix hat aber %2</translation>
    </message>
    <message>
        <source>has %1 members, and the most is %2. Name those that take part</source>
        <translation>hat %1 Mitglieder, möglich sind höchstens %2. Nennen Sie die, die teilnehmen</translation>
    </message>
    <message>
        <source>asks for %1 years of operation, and the most is %2. Tick fewer options, or name a few buildings and give them weights</source>
        <translation>verlangt %1 Betriebsjahre, möglich sind höchstens %2. Wählen Sie weniger Optionen, oder nennen und gewichten Sie einige wenige Gebäude</translation>
    </message>
    <message>
        <source>What is paid today, after any subsidy.</source>
        <translation>Was heute zu zahlen ist, nach etwaiger Förderung.</translation>
    </message>
    <message>
        <source>after subsidy</source>
        <translation>nach Förderung</translation>
    </message>
    <message>
        <source>Lower bills</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>The saving on energy, without upkeep.</source>
        <translation>Die Ersparnis bei der Energie, ohne Instandhaltung.</translation>
    </message>
    <message>
        <source>in the first year</source>
        <translation>im ersten Jahr</translation>
    </message>
    <message>
        <source>Net present value</source>
        <translation>Kapitalwert</translation>
    </message>
    <message>
        <source>All gains less all costs, discounted to today.</source>
        <translation>Alle Gewinne abzüglich aller Kosten, auf heute abgezinst.</translation>
    </message>
    <message>
        <source>over %1 years</source>
        <translation>über %1 Jahre</translation>
    </message>
    <message>
        <source>Payback</source>
        <translation>Amortisation</translation>
    </message>
    <message>
        <source>years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>Until the gains have covered the costs, without interest.</source>
        <translation>Bis die Gewinne die Kosten gedeckt haben, ohne Zinsen.</translation>
    </message>
    <message>
        <source>without interest</source>
        <translation>ohne Zinsen</translation>
    </message>
    <message>
        <source>not in the period</source>
        <translation>nicht im Zeitraum</translation>
    </message>
    <message>
        <source>CO₂ avoided</source>
        <translation>CO₂ vermieden</translation>
    </message>
    <message>
        <source>From imports, fuel and driving. Exports earn no credit.</source>
        <translation>Aus Bezug, Brennstoff und Fahrten. Einspeisung wird nicht gutgeschrieben.</translation>
    </message>
    <message>
        <source>The figures are totals for a stock of %2 such buildings.</source>
        <translation>Die Kennzahlen sind Summen für einen Bestand von %2 solchen Gebäuden.</translation>
    </message>
    <message>
        <source>The figures are totals for a stock of %2, which %1 buildings stand for.</source>
        <translation>Die Kennzahlen sind Summen für einen Bestand von %2, für den %1 Gebäude stehen.</translation>
    </message>
    <message>
        <source>The figures are totals for %1 buildings.</source>
        <translation>Die Kennzahlen sind Summen für %1 Gebäude.</translation>
    </message>
    <message>
        <source>%1: the rooms are too cold for %2 h a year more, so it cannot be the best.</source>
        <translation>%1: Die Räume sind %2 h pro Jahr länger zu kalt, daher kann dies nicht die beste Wahl sein.</translation>
    </message>
    <message>
        <source>%1: the SEMS schedule is not proven optimal. No schedule is more than %2 a year cheaper.</source>
        <translation>%1: Der SEMS-Fahrplan ist nicht nachweislich optimal. Kein Fahrplan ist um mehr als %2 pro Jahr günstiger.</translation>
    </message>
    <message>
        <source>%1: a construction changes only buildings on the map.</source>
        <translation>%1: Eine Bauweise ändert nur Gebäude auf der Karte.</translation>
    </message>
    <message>
        <source>%1 changes the building at no cost. Enter its price as the other investment.</source>
        <translation>%1 ändert das Gebäude ohne Kosten. Geben Sie den Preis als sonstige Investition ein.</translation>
    </message>
    <message>
        <source>%1 names no price for its fuel, and the default is in euros.</source>
        <translation>%1 nennt keinen Brennstoffpreis, und der Standardwert ist in Euro.</translation>
    </message>
    <message>
        <source>%1: the roof of “%2” has no room for %3 kWp.</source>
        <translation>%1: Das Dach von „%2“ hat keinen Platz für %3 kWp.</translation>
    </message>
    <message>
        <source>Smart control has nothing to gain here, even with perfect foresight.</source>
        <translation>Intelligente Regelung bringt hier nichts, selbst mit perfekter Voraussicht.</translation>
    </message>
    <message>
        <source>A SEMS that plans on forecasts saves nothing here. With perfect foresight it would save %2 a year.</source>
        <translation>Ein SEMS, das mit Prognosen plant, spart hier nichts. Mit perfekter Voraussicht würde es %2 pro Jahr sparen.</translation>
    </message>
    <message>
        <source>A SEMS that plans on forecasts saves %1 a year. With perfect foresight it would save %2.</source>
        <translation>Ein SEMS, das mit Prognosen plant, spart %1 pro Jahr. Mit perfekter Voraussicht würde es %2 sparen.</translation>
    </message>
    <message>
        <source>Rooms outside the comfort band and stores left emptier are charged, so that no controller gains by them.</source>
        <translation>Räume außerhalb des Komfortbands und leerer hinterlassene Speicher werden angerechnet, damit kein Regler davon profitiert.</translation>
    </message>
    <message>
        <source>Energy bills</source>
        <translation>Energiekosten</translation>
    </message>
    <message>
        <source>Charged for comfort and stores</source>
        <translation>Angerechnet für Komfort und Speicher</translation>
    </message>
    <message>
        <source>Comfort missed (K h)</source>
        <translation>Komfortdefizit (K h)</translation>
    </message>
    <message>
        <source>Grid import (kWh)</source>
        <translation>Netzbezug (kWh)</translation>
    </message>
    <message>
        <source>Grid export (kWh)</source>
        <translation>Einspeisung (kWh)</translation>
    </message>
    <message>
        <source>CO₂ (kg)</source>
        <translation>CO₂ (kg)</translation>
    </message>
    <message>
        <source>Three controllers</source>
        <translation>Drei Regler</translation>
    </message>
    <message>
        <source>Lower bills than under plain rules, by month</source>
        <translation>Ersparnis gegenüber einfachen Regeln, nach Monat</translation>
    </message>
    <message>
        <source>Cost by building</source>
        <translation>Kosten nach Gebäude</translation>
    </message>
    <message>
        <source>Reached (%)</source>
        <translation>Erreicht (%)</translation>
    </message>
    <message>
        <source>They see neither prices nor the future.</source>
        <translation>Sie kennen weder Preise noch die Zukunft.</translation>
    </message>
    <message>
        <source>It plans a day or two ahead, on imperfect forecasts.</source>
        <translation>Es plant ein bis zwei Tage voraus, mit ungenauen Prognosen.</translation>
    </message>
    <message>
        <source>on forecasts</source>
        <translation>mit Prognosen</translation>
    </message>
    <message>
        <source>It knows the whole year. No controller can do better.</source>
        <translation>Es kennt das ganze Jahr. Kein Regler kann es besser.</translation>
    </message>
    <message>
        <source>the bound</source>
        <translation>die Schranke</translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>Erreicht</translation>
    </message>
    <message>
        <source>The realistic saving as a share of the perfect one.</source>
        <translation>Die realistische Ersparnis als Anteil der perfekten.</translation>
    </message>
    <message>
        <source>of the possible saving</source>
        <translation>der möglichen Ersparnis</translation>
    </message>
    <message>
        <source>At these prices the perfect SEMS is not proven optimal. The true bound may be up to %1 lower.</source>
        <translation>Bei diesen Preisen ist das perfekte SEMS nicht nachweislich optimal. Die wahre Schranke kann bis zu %1 niedriger liegen.</translation>
    </message>
    <message>
        <source>The realistic SEMS plans a day or two ahead, on forecasts of temperature, sun and demand whose errors are drawn at random, and plans anew every few hours. It knows prices and trips. In between, thermostats and the battery meet what really happens. Missed comfort and stores that end emptier are charged to it.</source>
        <translation>Das realistische SEMS plant ein bis zwei Tage voraus, mit Prognosen für Temperatur, Sonne und Bedarf, deren Fehler zufällig gezogen werden, und plant alle paar Stunden neu. Preise und Fahrten kennt es. Dazwischen fangen Thermostate und Batterie auf, was wirklich geschieht. Verfehlter Komfort und am Ende leerere Speicher werden ihm angerechnet.</translation>
    </message>
    <message>
        <source>without</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>with</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>matrix (%1)</source>
        <translation>Matrix (%1)</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>as at the start</source>
        <translation>wie zu Beginn</translation>
    </message>
    <message>
        <source>No SEMS</source>
        <translation>Kein SEMS</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Wirkungen</translation>
    </message>
    <message>
        <source>A bar is the mean of all combinations that have the option, and its whisker runs from the lowest to the highest.</source>
        <translation>Ein Balken ist das Mittel aller Kombinationen mit dieser Option; seine Spanne reicht vom niedrigsten zum höchsten Wert.</translation>
    </message>
    <message>
        <source>Grid import</source>
        <translation>Netzbezug</translation>
    </message>
    <message>
        <source>Share of the cases (%)</source>
        <translation>Anteil der Fälle (%)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Least with</source>
        <translation>Minimum bei</translation>
    </message>
    <message>
        <source>Most with</source>
        <translation>Maximum bei</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>What each change saves, with the rest held</source>
        <translation>Was jede Änderung spart, wenn der Rest gleich bleibt</translation>
    </message>
    <message>
        <source>A case is one state of the other components. A jump in a line means that the change depends on one of them.</source>
        <translation>Ein Fall ist ein Zustand der anderen Komponenten. Ein Sprung in einer Linie bedeutet, dass die Änderung von einer davon abhängt.</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Wechselwirkung</translation>
    </message>
    <message>
        <source>Each plot ranks what “%1” saves, coloured by another component. Where the colours lie apart, the two interact.</source>
        <translation>Jedes Diagramm ordnet die Ersparnis durch „%1“ der Größe nach, gefärbt nach einer anderen Komponente. Wo die Farben auseinanderliegen, beeinflussen sich beide.</translation>
    </message>
    <message>
        <source>Saving of “%1”</source>
        <translation>Ersparnis durch „%1“</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Together, beyond the sum of the two</source>
        <translation>Zusammen, über die Summe beider hinaus</translation>
    </message>
    <message>
        <source>The mean over all other options. Above zero two changes help each other; below it they compete for the same saving.</source>
        <translation>Das Mittel über alle anderen Optionen. Über null ergänzen sich zwei Änderungen; darunter konkurrieren sie um dieselbe Ersparnis.</translation>
    </message>
    <message>
        <source>CO₂ (t/a)</source>
        <translation>CO₂ (t/a)</translation>
    </message>
    <message>
        <source>Start and cheapest</source>
        <translation>Beginn und günstigste</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Günstigste</translation>
    </message>
    <message>
        <source>All combinations, the cheapest first (%1)</source>
        <translation>Alle Kombinationen, die günstigste zuerst (%1)</translation>
    </message>
    <message>
        <source>Bills</source>
        <translation>Energiekosten</translation>
    </message>
    <message>
        <source>Bills, SEMS</source>
        <translation>Energiekosten, SEMS</translation>
    </message>
    <message>
        <source>Full cost, SEMS</source>
        <translation>Vollkosten, SEMS</translation>
    </message>
    <message>
        <source>Those that change a held component come last, and cannot be the cheapest.</source>
        <translation>Kombinationen, die eine festgehaltene Komponente ändern, stehen am Ende und können nicht die günstigste sein.</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>Kombinationen</translation>
    </message>
    <message>
        <source>Full annual cost against CO₂</source>
        <translation>Jährliche Vollkosten über CO₂</translation>
    </message>
    <message>
        <source>“%1” and “%2” both set %3, and the second wins.</source>
        <translation>„%1“ und „%2“ setzen beide %3; es gilt das zweite.</translation>
    </message>
    <message>
        <source>No component has two ticked options, so only the SEMS is compared.</source>
        <translation>Bei keiner Komponente sind zwei Optionen gewählt, daher wird nur das SEMS verglichen.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>The matrix applies to no building.</source>
        <translation>Die Matrix gilt für kein Gebäude.</translation>
    </message>
    <message>
        <source>Of %1 combinations, none costs less overall than the start, at %4 a year.</source>
        <translation>Von %1 Kombinationen kostet keine insgesamt weniger als der Ausgangszustand mit %4 pro Jahr.</translation>
    </message>
    <message>
        <source>Of %1 combinations, the cheapest overall is “%2”: %3 a year instead of %4.</source>
        <translation>Von %1 Kombinationen ist „%2“ insgesamt am günstigsten: %3 pro Jahr statt %4.</translation>
    </message>
    <message>
        <source>the cheapest combination</source>
        <translation>die günstigste Kombination</translation>
    </message>
    <message>
        <source>Every combination of the ticked options is operated for a year, under plain rules and under a SEMS with perfect foresight (Yu et al. 2022, chapter 3). The first option of each component is what is there today. The pathway takes one change at a time, so it can miss changes that pay only together; the cheapest combination does not.</source>
        <translation>Jede Kombination der gewählten Optionen wird ein Jahr lang betrieben, mit einfachen Regeln und mit einem SEMS mit perfekter Voraussicht (Yu et al. 2022, Kapitel 3). Die erste Option jeder Komponente ist der heutige Zustand. Der Zielpfad nimmt eine Änderung nach der anderen vor und kann daher Änderungen übersehen, die sich nur gemeinsam lohnen; die günstigste Kombination übersieht sie nicht.</translation>
    </message>
    <message>
        <source>Capital, upkeep and the rest</source>
        <translation>Kapital, Instandhaltung und Übriges</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Schritt für Schritt</translation>
    </message>
    <message>
        <source>Full annual cost</source>
        <translation>Jährliche Vollkosten</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Zu Beginn</translation>
    </message>
    <message>
        <source>Annual cost after each step</source>
        <translation>Jahreskosten nach jedem Schritt</translation>
    </message>
    <message>
        <source>Each step is the change that lowers the energy bills the most, whatever it costs to buy.</source>
        <translation>Jeder Schritt ist die Änderung, die die Energiekosten am stärksten senkt, ungeachtet der Anschaffungskosten.</translation>
    </message>
    <message>
        <source>Each step is the change that lowers the full annual cost the most. The pathway ends where none does.</source>
        <translation>Jeder Schritt ist die Änderung, die die jährlichen Vollkosten am stärksten senkt. Der Zielpfad endet, wo keine sie mehr senkt.</translation>
    </message>
    <message>
        <source>CO₂ avoided (t/a)</source>
        <translation>CO₂ vermieden (t/a)</translation>
    </message>
    <message>
        <source>Measures by cost of avoided CO₂</source>
        <translation>Maßnahmen nach CO₂-Vermeidungskosten</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>CO₂ left (t/a)</source>
        <translation>Rest-CO₂ (t/a)</translation>
    </message>
    <message>
        <source>Cost of avoiding CO₂</source>
        <translation>CO₂-Vermeidungskosten</translation>
    </message>
    <message>
        <source>Each measure counts on top of those to its left. One below zero pays for itself.</source>
        <translation>Jede Maßnahme zählt zusätzlich zu denen links von ihr. Liegt sie unter null, trägt sie sich selbst.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Ist-Zustand</translation>
    </message>
    <message>
        <source>scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>Two scenarios are called %1.</source>
        <translation>Zwei Szenarien heißen %1.</translation>
    </message>
    <message>
        <source>%1 applies to no building.</source>
        <translation>%1 gilt für kein Gebäude.</translation>
    </message>
    <message>
        <source>Gains are against the buildings as they are. Bills and CO₂ are those of the first year.</source>
        <translation>Die Gewinne beziehen sich auf den Ist-Zustand der Gebäude. Energiekosten und CO₂ sind die des ersten Jahres.</translation>
    </message>
    <message>
        <source>Internal rate of return</source>
        <translation>Interner Zinsfuß</translation>
    </message>
    <message>
        <source>Payback with interest</source>
        <translation>Amortisation mit Zinsen</translation>
    </message>
    <message>
        <source>Cost of avoided CO₂</source>
        <translation>CO₂-Vermeidungskosten</translation>
    </message>
    <message>
        <source>Cost of saved heat</source>
        <translation>Kosten gesparter Wärme</translation>
    </message>
    <message>
        <source>Grid export</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>Space heating</source>
        <translation>Raumwärme</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Upkeep and ageing</source>
        <translation>Instandhaltung, Alterung</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Kapital</translation>
    </message>
    <message>
        <source>Capital is what is bought and replaced, less subsidy and residual value, spread over the period with interest.</source>
        <translation>Kapital ist, was gekauft und ersetzt wird, abzüglich Förderung und Restwert, mit Zinsen über den Zeitraum verteilt.</translation>
    </message>
    <message>
        <source>Years from today</source>
        <translation>Jahre ab heute</translation>
    </message>
    <message>
        <source>Gains so far, discounted</source>
        <translation>Bisherige Gewinne, abgezinst</translation>
    </message>
    <message>
        <source>Each line ends at its net present value. Steps are replacements that are made or avoided, and at the end the residual value.</source>
        <translation>Jede Linie endet bei ihrem Kapitalwert. Stufen sind getätigte oder vermiedene Ersatzkäufe und am Ende der Restwert.</translation>
    </message>
    <message>
        <source>What is bought</source>
        <translation>Was gekauft wird</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Gains of %1 by year (%2)</source>
        <translation>Gewinne nach Jahr: %1 (%2)</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Discounted</source>
        <translation>Abgezinst</translation>
    </message>
    <message>
        <source>No scenario keeps the rooms as warm as they are.</source>
        <translation>Kein Szenario hält die Räume so warm wie bisher.</translation>
    </message>
    <message>
        <source>%1 neither gains nor loses over %3 years.</source>
        <translation>%1 bringt über %3 Jahre weder Gewinn noch Verlust.</translation>
    </message>
    <message>
        <source>%1 pays: it gains %2 over %3 years.</source>
        <translation>%1 lohnt sich: %2 Gewinn über %3 Jahre.</translation>
    </message>
    <message>
        <source>%1 pays best: it gains %2 over %3 years.</source>
        <translation>%1 lohnt sich am meisten: %2 Gewinn über %3 Jahre.</translation>
    </message>
    <message>
        <source>%1 does not pay: it loses %2 over %3 years.</source>
        <translation>%1 lohnt sich nicht: %2 Verlust über %3 Jahre.</translation>
    </message>
    <message>
        <source>No scenario pays. %1 loses the least, %2 over %3 years.</source>
        <translation>Kein Szenario lohnt sich. %1 bringt den geringsten Verlust: %2 über %3 Jahre.</translation>
    </message>
    <message>
        <source>Cash flow</source>
        <translation>Zahlungsstrom</translation>
    </message>
    <message>
        <source>Each scenario is operated for a year, and compared with the buildings as they are under plain rules. That year stands for every year of the period.</source>
        <translation>Jedes Szenario wird ein Jahr lang betrieben und mit dem Ist-Zustand der Gebäude unter einfachen Regeln verglichen. Dieses Jahr steht für jedes Jahr des Zeitraums.</translation>
    </message>
    <message>
        <source>%1 ±%2 %</source>
        <translation>%1 ±%2 %</translation>
    </message>
    <message>
        <source>%1 ±%2 points</source>
        <translation>%1 ±%2 Punkte</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>Lebensdauern</translation>
    </message>
    <message>
        <source>Growth of energy prices</source>
        <translation>Anstieg der Energiepreise</translation>
    </message>
    <message>
        <source>CO₂ price from %1 to %2/t</source>
        <translation>CO₂-Preis von %1 bis %2/t</translation>
    </message>
    <message>
        <source>Room temperature ±%1 K</source>
        <translation>Raumtemperatur ±%1 K</translation>
    </message>
    <message>
        <source>Electricity for appliances</source>
        <translation>Strom für Geräte</translation>
    </message>
    <message>
        <source>PV yield</source>
        <translation>PV-Ertrag</translation>
    </message>
    <message>
        <source>When lower</source>
        <translation>Wenn niedriger</translation>
    </message>
    <message>
        <source>When higher</source>
        <translation>Wenn höher</translation>
    </message>
    <message>
        <source>None of these alone changes whether it pays.</source>
        <translation>Nichts davon ändert allein, ob es sich lohnt.</translation>
    </message>
    <message>
        <source>Whether it pays turns on: %1.</source>
        <translation>Ob es sich lohnt, hängt ab von: %1.</translation>
    </message>
    <message>
        <source>Net present value of %1</source>
        <translation>Kapitalwert: %1</translation>
    </message>
    <message>
        <source>Each bar moves one assumption and holds the others.</source>
        <translation>Jeder Balken ändert eine Annahme und hält die anderen fest.</translation>
    </message>
    <message>
        <source>Optimal sizes</source>
        <translation>Optimale Größen</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Dämmung</translation>
    </message>
    <message>
        <source>Heat pump</source>
        <translation>Wärmepumpe</translation>
    </message>
    <message>
        <source>Cost curves</source>
        <translation>Kostenkurven</translation>
    </message>
    <message>
        <source>Along each curve the other sizes are those of the joint optimum. A curve starts where the rooms can be kept warm.</source>
        <translation>Entlang jeder Kurve sind die anderen Größen die des Gesamtoptimums. Eine Kurve beginnt dort, wo sich die Räume warm halten lassen.</translation>
    </message>
    <message>
        <source>Along each curve the other sizes are as entered, so its cheapest point can differ from the joint optimum. A curve starts where the rooms can be kept warm.</source>
        <translation>Entlang jeder Kurve sind die anderen Größen wie eingegeben; ihr günstigster Punkt kann daher vom Gesamtoptimum abweichen. Eine Kurve beginnt dort, wo sich die Räume warm halten lassen.</translation>
    </message>
    <message>
        <source>Full annual cost against size</source>
        <translation>Jährliche Vollkosten nach Größe</translation>
    </message>
    <message>
        <source>All sizes chosen together</source>
        <translation>Alle Größen gemeinsam gewählt</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Largest on offer</source>
        <translation>Größte im Angebot</translation>
    </message>
    <message>
        <source>Both are bought new and run by a perfect SEMS, within the same band of comfort.</source>
        <translation>Beide werden neu gekauft und von einem perfekten SEMS im selben Komfortband betrieben.</translation>
    </message>
    <message>
        <source>Joint optimum</source>
        <translation>Gesamtoptimum</translation>
    </message>
    <message>
        <source>The heating as entered cannot keep the rooms warm, so curves that hold it at that size have gaps.</source>
        <translation>Die eingegebene Heizung kann die Räume nicht warm halten; Kurven, die sie bei dieser Größe belassen, haben daher Lücken.</translation>
    </message>
    <message>
        <source>The sizes as entered break the import limit. Keeping it comes before the cost, and curves leave out sizes that break it further.</source>
        <translation>Die eingegebenen Größen überschreiten die Bezugsgrenze. Sie hat Vorrang vor den Kosten, und die Kurven lassen Größen aus, die sie noch weiter überschreiten.</translation>
    </message>
    <message>
        <source>Where the price is below the feed-in tariff or zero, these costs are a lower bound that no meter would show.</source>
        <translation>Liegt der Preis unter der Einspeisevergütung oder unter null, sind diese Kosten eine untere Schranke, die kein Zähler zeigen würde.</translation>
    </message>
    <message>
        <source>The solver could not prove these sizes optimal.</source>
        <translation>Der Solver konnte nicht nachweisen, dass diese Größen optimal sind.</translation>
    </message>
    <message>
        <source>The optimal heating is just enough for this weather year, with perfect foresight. Add a reserve, or a heating element, for a colder one.</source>
        <translation>Die optimale Heizung reicht mit perfekter Voraussicht gerade für dieses Wetterjahr. Sehen Sie für ein kälteres eine Reserve oder einen Heizstab vor.</translation>
    </message>
    <message>
        <source>does not pay</source>
        <translation>lohnt sich nicht</translation>
    </message>
    <message>
        <source>hardly any pays</source>
        <translation>lohnt sich kaum</translation>
    </message>
    <message>
        <source>the most on offer</source>
        <translation>Maximum im Angebot</translation>
    </message>
    <message>
        <source>optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>There is no building to size.</source>
        <translation>Es gibt kein Gebäude zum Auslegen.</translation>
    </message>
    <message>
        <source>No size on offer keeps “%1” warm. Give it a heating, or offer a larger one.</source>
        <translation>Keine angebotene Größe hält „%1“ warm. Geben Sie dem Gebäude eine Heizung oder bieten Sie eine größere an.</translation>
    </message>
    <message>
        <source>With all sizes chosen together, “%1” costs %2 a year in all. Its present sizes, bought new and with a SEMS too, cost %3.</source>
        <translation>Werden alle Größen gemeinsam gewählt, kostet „%1“ insgesamt %2 pro Jahr. Die heutigen Größen kosten, neu gekauft und ebenfalls mit SEMS, %3.</translation>
    </message>
    <message>
        <source>With all sizes chosen together, “%1” costs %2 a year in all.</source>
        <translation>Werden alle Größen gemeinsam gewählt, kostet „%1“ insgesamt %2 pro Jahr.</translation>
    </message>
    <message>
        <source>In the joint optimum.</source>
        <translation>Im Gesamtoptimum.</translation>
    </message>
    <message>
        <source>as entered</source>
        <translation>wie eingegeben</translation>
    </message>
    <message>
        <source>The sizes of PV, battery, tanks and heat generator are chosen together with a year of their operation, in one linear programme for each level of insulation. Everything counts as bought today. The rooms stay in a fixed band from the set point up, so that a cold house cannot win. A battery&apos;s power and a tank&apos;s losses grow in proportion to its size. Price growth and the CO₂ price enter as the constant prices that are worth the same.</source>
        <translation>Die Größen von PV, Batterie, Speichern und Wärmeerzeuger werden gemeinsam mit einem Jahr ihres Betriebs gewählt, in einem linearen Programm je Dämmniveau. Alles gilt als heute gekauft. Die Räume bleiben in einem festen Band ab dem Sollwert aufwärts, damit kein kaltes Haus gewinnen kann. Die Leistung einer Batterie und die Verluste eines Speichers wachsen proportional zur Größe. Preisanstieg und CO₂-Preis gehen als gleichwertige konstante Preise ein.</translation>
    </message>
    <message>
        <source>Pellet boiler</source>
        <translation>Pelletkessel</translation>
    </message>
    <message>
        <source>PV, %1 kWp</source>
        <translation>PV, %1 kWp</translation>
    </message>
    <message>
        <source>PV on the whole roof</source>
        <translation>PV auf dem ganzen Dach</translation>
    </message>
    <message>
        <source>Battery, %1 kWh</source>
        <translation>Batterie, %1 kWh</translation>
    </message>
    <message>
        <source>%1, for &quot;%2&quot;: %3</source>
        <translation>%1, für „%2“: %3</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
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
        <translation>%1 (nicht gelöst)</translation>
    </message>
    <message>
        <source>%1 (falls short)</source>
        <translation>%1 (reicht nicht)</translation>
    </message>
    <message>
        <source>Cost (%1/MWh)</source>
        <translation>Kosten (%1/MWh)</translation>
    </message>
    <message>
        <source>CO₂ (kg/MWh)</source>
        <translation>CO₂ (kg/MWh)</translation>
    </message>
    <message>
        <source>Exergy loss (%)</source>
        <translation>Exergieverlust (%)</translation>
    </message>
    <message>
        <source>Central size (%)</source>
        <translation>Leistung zentral (%)</translation>
    </message>
    <message>
        <source>Central energy (%)</source>
        <translation>Energie zentral (%)</translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation>%1/MWh</translation>
    </message>
    <message>
        <source>Plant in the buildings</source>
        <translation>Anlagen in den Gebäuden</translation>
    </message>
    <message>
        <source>Central plant</source>
        <translation>Zentrale</translation>
    </message>
    <message>
        <source>Energy and running, less sales</source>
        <translation>Energie und Betrieb, abzüglich Erlöse</translation>
    </message>
    <message>
        <source>The architectures</source>
        <translation>Die Architekturen</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Architektur</translation>
    </message>
    <message>
        <source>Investment, less subsidy</source>
        <translation>Investition nach Förderung</translation>
    </message>
    <message>
        <source>Per MWh of heat, hot water and cold. The central shares are the plant&apos;s part in all that produces heat or cold.</source>
        <translation>Je MWh Wärme, Warmwasser und Kälte. Die zentralen Anteile sind der Anteil der Zentrale an allem, was Wärme oder Kälte erzeugt.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>What the cost is made of</source>
        <translation>Woraus die Kosten bestehen</translation>
    </message>
    <message>
        <source>The five indicators</source>
        <translation>Die fünf Indikatoren</translation>
    </message>
    <message>
        <source>On each spoke, the lowest value is on the inner ring and the highest on the outer.</source>
        <translation>Auf jeder Achse liegt der niedrigste Wert auf dem inneren Ring und der höchste auf dem äußeren.</translation>
    </message>
    <message>
        <source>The best at each price of CO₂</source>
        <translation>Die beste je CO₂-Preis</translation>
    </message>
    <message>
        <source>CO₂ weighs</source>
        <translation>CO₂ zählt</translation>
    </message>
    <message>
        <source>The price only steers the choice, and is not part of the cost.</source>
        <translation>Der Preis lenkt nur die Wahl und ist nicht Teil der Kosten.</translation>
    </message>
    <message>
        <source>above all</source>
        <translation>vor allem</translation>
    </message>
    <message>
        <source>%1/t</source>
        <translation>%1/t</translation>
    </message>
    <message>
        <source>CO₂ weighs %1</source>
        <translation>CO₂ zählt %1</translation>
    </message>
    <message>
        <source>Cost and CO₂</source>
        <translation>Kosten und CO₂</translation>
    </message>
    <message>
        <source>From the least cost on the right to the least CO₂ on the left. The lowest line is the front.</source>
        <translation>Von den geringsten Kosten rechts zum geringsten CO₂ links. Die unterste Linie ist die Pareto-Front.</translation>
    </message>
    <message>
        <source>Each case builds the best of what it allows: NN no network, 2G and 4G district heating, DC district cooling, 5G a network for both.</source>
        <translation>Jeder Fall baut das Beste aus dem, was er zulässt: NN kein Netz, 2G und 4G Fernwärme, DC Fernkälte, 5G ein Netz für beides.</translation>
    </message>
    <message>
        <source>Retrofit: %1</source>
        <translation>Sanierung: %1</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>Builds</source>
        <translation>Baut</translation>
    </message>
    <message>
        <source>Least: %1</source>
        <translation>Minimum: %1</translation>
    </message>
    <message>
        <source>Excess heat, directly</source>
        <translation>Abwärme, direkt</translation>
    </message>
    <message>
        <source>From the network</source>
        <translation>Aus dem Netz</translation>
    </message>
    <message>
        <source>%1: cold from the plant</source>
        <translation>%1: Kälte aus der Zentrale</translation>
    </message>
    <message>
        <source>%1: heat from the plant</source>
        <translation>%1: Wärme aus der Zentrale</translation>
    </message>
    <message>
        <source>Heat in the buildings</source>
        <translation>Wärme in den Gebäuden</translation>
    </message>
    <message>
        <source>Hours, by their load</source>
        <translation>Stunden, nach Last geordnet</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>kWh</source>
        <translation>kWh</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Energy bought and sold, a year</source>
        <translation>Gekaufte und verkaufte Energie pro Jahr</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>CO₂ (t)</source>
        <translation>CO₂ (t)</translation>
    </message>
    <message>
        <source>Excess heat at %1 °C</source>
        <translation>Abwärme mit %1 °C</translation>
    </message>
    <message>
        <source>Pipes by their size</source>
        <translation>Leitungen nach Größe</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Innendurchmesser</translation>
    </message>
    <message>
        <source>Trench (m)</source>
        <translation>Trasse (m)</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>%1: what is built</source>
        <translation>%1: was gebaut wird</translation>
    </message>
    <message>
        <source>Heat or cold</source>
        <translation>Wärme oder Kälte</translation>
    </message>
    <message>
        <source>Annuity and upkeep</source>
        <translation>Annuität, Instandhaltung</translation>
    </message>
    <message>
        <source>For buildings, the sum of all. The size of CHP is its electric power.</source>
        <translation>Bei Gebäuden die Summe aller. Die Größe eines BHKW ist seine elektrische Leistung.</translation>
    </message>
    <message>
        <source>%1 (at its limit)</source>
        <translation>%1 (an der Grenze)</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>The technologies that are built</source>
        <translation>Die gebauten Technologien</translation>
    </message>
    <message>
        <source>%1: heat and cold of a year, by hub and component</source>
        <translation>%1: Wärme und Kälte eines Jahres, nach Knoten und Komponente</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>%1, as a duration curve</source>
        <translation>%1, als Dauerlinie</translation>
    </message>
    <message>
        <source>What lies above the load goes into a store or drives a chiller.</source>
        <translation>Was über der Last liegt, geht in einen Speicher oder treibt eine Kältemaschine an.</translation>
    </message>
    <message>
        <source>The networks</source>
        <translation>Die Netze</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Geliefert</translation>
    </message>
    <message>
        <source>Density (MWh/m)</source>
        <translation>Dichte (MWh/m)</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Mean diameter (mm)</source>
        <translation>Mittl. Durchmesser (mm)</translation>
    </message>
    <message>
        <source>The length is estimated from the plot ratio, and the diameter from the linear heat density. The investment is before any subsidy.</source>
        <translation>Die Länge ist aus der Geschossflächenzahl geschätzt, der Durchmesser aus der Wärmeliniendichte. Die Investition gilt vor Förderung.</translation>
    </message>
    <message>
        <source>Without streets, the pipes form the shortest tree between the buildings, so a real network is longer. The investment is before any subsidy.</source>
        <translation>Ohne Straßen bilden die Leitungen den kürzesten Baum zwischen den Gebäuden; ein reales Netz ist daher länger. Die Investition gilt vor Förderung.</translation>
    </message>
    <message>
        <source>The pipes follow the streets, and are sized for all buildings within reach. The investment is before any subsidy.</source>
        <translation>Die Leitungen folgen den Straßen und sind für alle erreichbaren Gebäude ausgelegt. Die Investition gilt vor Förderung.</translation>
    </message>
    <message>
        <source>Demand of a year</source>
        <translation>Jahresbedarf</translation>
    </message>
    <message>
        <source>Floor area (m²)</source>
        <translation>Nutzfläche (m²)</translation>
    </message>
    <message>
        <source>Space heat</source>
        <translation>Raumwärme</translation>
    </message>
    <message>
        <source>Heating peak</source>
        <translation>Heizspitze</translation>
    </message>
    <message>
        <source>Cooling peak</source>
        <translation>Kühlspitze</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Demand of the district</source>
        <translation>Bedarf des Quartiers</translation>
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
        <translation>Keine Architektur deckt den ganzen Bedarf.</translation>
    </message>
    <message>
        <source>costs the least</source>
        <translation>kostet am wenigsten</translation>
    </message>
    <message>
        <source>emits the least CO₂</source>
        <translation>stößt am wenigsten CO₂ aus</translation>
    </message>
    <message>
        <source>loses the least exergy</source>
        <translation>verliert am wenigsten Exergie</translation>
    </message>
    <message>
        <source>Plant in each building comes to %1. Tick a network to compare.</source>
        <translation>Eine Anlage je Gebäude kommt auf %1. Wählen Sie ein Netz zum Vergleich.</translation>
    </message>
    <message>
        <source>%1 %2, at %3; %5 cannot meet the demand.</source>
        <translation>%1 %2: %3; %5 kann den Bedarf nicht decken.</translation>
    </message>
    <message>
        <source>%1 %2: %3, against %4 with %5.</source>
        <translation>%1 %2: %3 gegenüber %4 (%5).</translation>
    </message>
    <message>
        <source>Plant in each building</source>
        <translation>Eine Anlage je Gebäude</translation>
    </message>
    <message>
        <source>plant in each building</source>
        <translation>eine Anlage je Gebäude</translation>
    </message>
    <message>
        <source>Levelised cost</source>
        <translation>Gestehungskosten</translation>
    </message>
    <message>
        <source>Annuities, upkeep and energy, per MWh of heat, hot water and cold.</source>
        <translation>Annuitäten, Instandhaltung und Energie, je MWh Wärme, Warmwasser und Kälte.</translation>
    </message>
    <message>
        <source>kg/MWh</source>
        <translation>kg/MWh</translation>
    </message>
    <message>
        <source>Of the energy bought, less that of electricity sold.</source>
        <translation>Aus der gekauften Energie, abzüglich des verkauften Stroms.</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 pro Jahr</translation>
    </message>
    <message>
        <source>The exergy that enters, less that of the demand and of sales, over the demand.</source>
        <translation>Die zugeführte Exergie abzüglich der von Bedarf und Verkauf, bezogen auf den Bedarf.</translation>
    </message>
    <message>
        <source>of the demand</source>
        <translation>des Bedarfs</translation>
    </message>
    <message>
        <source>All plant and pipes, less the subsidy.</source>
        <translation>Alle Anlagen und Leitungen, abzüglich Förderung.</translation>
    </message>
    <message>
        <source>less the subsidy</source>
        <translation>nach Förderung</translation>
    </message>
    <message>
        <source>plant and pipes</source>
        <translation>Anlagen und Leitungen</translation>
    </message>
    <message>
        <source>Space heat, hot water and cooling.</source>
        <translation>Raumwärme, Warmwasser und Kühlung.</translation>
    </message>
    <message>
        <source>Buildings out of reach: %1, the first being %2. They are not on the map, or more than %3 m from any street that leads to the plant, and keep their own plant.</source>
        <translation>Nicht erreichbare Gebäude: %1, als erstes %2. Sie sind nicht auf der Karte oder mehr als %3 m von jeder Straße entfernt, die zur Zentrale führt, und behalten ihre eigene Anlage.</translation>
    </message>
    <message>
        <source>No building is on the map, so the pipes&apos; length is estimated from a ground area of %1 km².</source>
        <translation>Kein Gebäude ist auf der Karte; die Leitungslänge wird daher aus einer Gebietsfläche von %1 km² geschätzt.</translation>
    </message>
    <message>
        <source>The plant stands %1 km from the middle of the buildings.</source>
        <translation>Die Zentrale steht %1 km von der Mitte der Gebäude entfernt.</translation>
    </message>
    <message>
        <source>Nothing is cooled, so district cooling has no use. Enter a cooled share under Demand.</source>
        <translation>Nichts wird gekühlt, daher hat Fernkälte keinen Nutzen. Geben Sie unter Bedarf einen gekühlten Anteil ein.</translation>
    </message>
    <message>
        <source>%1 is not offered, since a district has only electricity, gas and biomass.</source>
        <translation>%1 wird nicht angeboten, da ein Quartier nur Strom, Gas und Biomasse hat.</translation>
    </message>
    <message>
        <source>The architecture to be shown in detail is not among the ticked networks, so the best is shown.</source>
        <translation>Die Architektur für die Detailansicht ist nicht unter den gewählten Netzen, daher wird die beste gezeigt.</translation>
    </message>
    <message>
        <source>The catalogue&apos;s prices for central plant are those of several MW. For so small a district, enter your own under Technologies.</source>
        <translation>Die Katalogpreise für zentrale Anlagen gelten für mehrere MW. Geben Sie für ein so kleines Quartier unter Technologien eigene ein.</translation>
    </message>
    <message>
        <source>The district study follows Nérot et al. (2023). Hourly demand comes from their adaptation of the TABULA method, which is simpler than the zone model of the single buildings, so the two differ. Like buildings form one hub, and the central plant another. For each architecture, one linear programme chooses all sizes and their use through the year, with perfect foresight. Hours are joined to longer steps, except for the peaks.</source>
        <translation>Die Quartiersstudie folgt Nérot et al. (2023). Der stündliche Bedarf stammt aus deren Anpassung des TABULA-Verfahrens, die einfacher ist als das Zonenmodell der Einzelgebäude; beide weichen daher voneinander ab. Gleichartige Gebäude bilden einen Knoten, die Zentrale einen weiteren. Für jede Architektur wählt ein lineares Programm alle Größen und ihren Einsatz über das Jahr, mit perfekter Voraussicht. Stunden werden zu längeren Zeitschritten zusammengefasst, außer bei den Spitzen.</translation>
    </message>
    <message>
        <source>Where buildings are on the map, the pipes are routed to them and sized for their peaks, with the simultaneity of Winter et al. (2001). Otherwise length and diameter are estimated from the density. Prices and efficiencies of plant are those of the Danish Energy Agency (through PyPSA technology-data), of City Energy Analyst and of the paper, or else assumptions. Prices do not depend on the size.</source>
        <translation>Sind Gebäude auf der Karte, werden die Leitungen zu ihnen geführt und für ihre Spitzen ausgelegt, mit der Gleichzeitigkeit nach Winter et al. (2001). Andernfalls werden Länge und Durchmesser aus der Dichte geschätzt. Preise und Wirkungsgrade der Anlagen stammen von der Dänischen Energieagentur (über PyPSA technology-data), aus City Energy Analyst und aus der Veröffentlichung oder sind Annahmen. Die Preise hängen nicht von der Größe ab.</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>angeschlossen</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>nicht erreichbar</translation>
    </message>
    <message>
        <source>not in the district</source>
        <translation>nicht im Quartier</translation>
    </message>
    <message>
        <source>must be the code of a built-in archetype of housing, such as DE.MFH.05, not &quot;%1&quot;</source>
        <translation>muss der Code eines integrierten Wohngebäudetyps sein, etwa DE.MFH.05, nicht „%1“</translation>
    </message>
    <message>
        <source>has no demand: it needs heated buildings, or a mix of buildings</source>
        <translation>hat keinen Bedarf: Es braucht beheizte Gebäude oder einen Gebäudemix</translation>
    </message>
    <message>
        <source>has no street within a kilometre of the buildings</source>
        <translation>hat keine Straße im Umkreis von einem Kilometer um die Gebäude</translation>
    </message>
    <message>
        <source>Streets imported: %1.</source>
        <translation>Importierte Straßen: %1.</translation>
    </message>
    <message>
        <source>Streets imported: %1. Left out as far from the buildings or there already: %2.</source>
        <translation>Importierte Straßen: %1. Ausgelassen, da fern der Gebäude oder schon vorhanden: %2.</translation>
    </message>
    <message>
        <source>A family house</source>
        <translation>Ein Einfamilienhaus</translation>
    </message>
    <message>
        <source>Heat pump, two tanks and PV on a time-of-use tariff. Would a battery lower the bill?</source>
        <translation>Wärmepumpe, zwei Speicher und PV mit zeitvariablem Tarif. Würde eine Batterie die Rechnung senken?</translation>
    </message>
    <message>
        <source>A neighbourhood</source>
        <translation>Eine Nachbarschaft</translation>
    </message>
    <message>
        <source>Houses, terraces, flats, a school and a shop on the map, coloured by their heat demand.</source>
        <translation>Einzel-, Reihen- und Mehrfamilienhäuser, eine Schule und ein Laden auf der Karte, gefärbt nach Wärmebedarf.</translation>
    </message>
    <message>
        <source>A retrofit</source>
        <translation>Eine Sanierung</translation>
    </message>
    <message>
        <source>A house of 1965 with gas: which measure pays, how large, and in what order?</source>
        <translation>Ein Haus von 1965 mit Gas: Welche Maßnahme lohnt sich, wie groß und in welcher Reihenfolge?</translation>
    </message>
    <message>
        <source>A scenario matrix</source>
        <translation>Eine Szenariomatrix</translation>
    </message>
    <message>
        <source>The 192 households of Yu et al. (2022) from ticked options, and the pathway through them.</source>
        <translation>Die 192 Haushalte von Yu et al. (2022) aus gewählten Optionen und der Zielpfad durch sie.</translation>
    </message>
    <message>
        <source>An energy community</source>
        <translation>Eine Energiegemeinschaft</translation>
    </message>
    <message>
        <source>A street shares its PV and a battery. Who gains, and does the transformer hold?</source>
        <translation>Eine Straße teilt ihre PV und eine Batterie. Wer gewinnt, und reicht der Transformator?</translation>
    </message>
    <message>
        <source>A sports hall</source>
        <translation>Eine Sporthalle</translation>
    </message>
    <message>
        <source>Fit it to its bills, and see when its battery and heat store fail to hold the peaks down.</source>
        <translation>Passen Sie sie an ihre Rechnungen an und sehen Sie, wann Batterie und Wärmespeicher die Spitzen nicht mehr kappen.</translation>
    </message>
    <message>
        <source>A district in Stockholm</source>
        <translation>Ein Quartier in Stockholm</translation>
    </message>
    <message>
        <source>Ten square kilometres of well-insulated housing: a network for heat and cold, or plant in each building?</source>
        <translation>Zehn Quadratkilometer gut gedämmter Wohngebäude: ein Netz für Wärme und Kälte oder eine Anlage je Gebäude?</translation>
    </message>
    <message>
        <source>A district in Rome</source>
        <translation>Ein Quartier in Rom</translation>
    </message>
    <message>
        <source>The same as it was built, with cheap gas and hot summers: does a hot network with CHP pay?</source>
        <translation>Dasselbe im Bauzustand, mit billigem Gas und heißen Sommern: Lohnt sich ein Hochtemperaturnetz mit BHKW?</translation>
    </message>
    <message>
        <source>A generated town</source>
        <translation>Eine erzeugte Stadt</translation>
    </message>
    <message>
        <source>4,000 made-up homes with industry, trade and transport: the cheapest way to 2050.</source>
        <translation>4.000 fiktive Wohngebäude mit Industrie, Gewerbe und Verkehr: der günstigste Weg bis 2050.</translation>
    </message>
    <message>
        <source>Three zones</source>
        <translation>Drei Zonen</translation>
    </message>
    <message>
        <source>A cold, a temperate and a warm zone in 2050: how much insulation pays once wind, stores and lines respond?</source>
        <translation>Eine kalte, eine gemäßigte und eine warme Zone im Jahr 2050: Wie viel Dämmung lohnt sich, wenn Wind, Speicher und Leitungen darauf reagieren?</translation>
    </message>
    <message>
        <source>An electric car</source>
        <translation>Ein Elektroauto</translation>
    </message>
    <message>
        <source>One household with a petrol car, an electric car, and one that also supplies the house.</source>
        <translation>Ein Haushalt mit einem Benziner, einem Elektroauto und einem, das auch das Haus versorgt.</translation>
    </message>
    <message>
        <source>Heating systems</source>
        <translation>Heizsysteme</translation>
    </message>
    <message>
        <source>The same house with gas, pellets, district heat, and an air or a ground heat pump.</source>
        <translation>Dasselbe Haus mit Gas, Pellets, Fernwärme und einer Luft- oder Erdwärmepumpe.</translation>
    </message>
    <message>
        <source>there is no example &quot;%1&quot;; the examples are %2</source>
        <translation>es gibt kein Beispiel „%1“; die Beispiele sind %2</translation>
    </message>
    <message>
        <source>Absent if left out.</source>
        <translation>Entfällt, wenn nicht angegeben.</translation>
    </message>
    <message>
        <source>One object or a list; absent if left out.</source>
        <translation>Ein Objekt oder eine Liste; entfällt, wenn nicht angegeben.</translation>
    </message>
    <message>
        <source>A list.</source>
        <translation>Eine Liste.</translation>
    </message>
    <message>
        <source>| Key | Unit | Allowed | Default | Meaning |</source>
        <translation>| Schlüssel | Einheit | Zulässig | Standard | Bedeutung |</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Für %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The keys are those of `%1`.</source>
        <translation>Die Schlüssel sind die von `%1`.</translation>
    </message>
    <message>
        <source># Study keys

Printed by `hearthplan-cli keys`. ¤ is the study&apos;s currency.

</source>
        <translation># Schlüssel einer Studie

Ausgegeben von `hearthplan-cli keys`. ¤ ist die Währung der Studie.

</translation>
    </message>
    <message>
        <source>The house imports %1, which is %2 above its limit. SEMS breaks the limit as little over the year as it can.</source>
        <translation>Das Haus bezieht %1 und liegt damit %2 über seiner Grenze. Das SEMS überschreitet die Grenze im Jahr so wenig wie möglich.</translation>
    </message>
    <message>
        <source>So one more kWh would cost %1, although the grid asks %2.</source>
        <translation>Eine weitere kWh würde daher %1 kosten, obwohl das Netz %2 verlangt.</translation>
    </message>
    <message>
        <source>The import is at its limit of %1.</source>
        <translation>Der Bezug liegt an seiner Grenze von %1.</translation>
    </message>
    <message>
        <source>SEMS holds the import at %1, its peak of the year, because each kW of that peak is charged %2.</source>
        <translation>Das SEMS hält den Bezug bei %1, seiner Jahresspitze, weil jedes kW dieser Spitze %2 kostet.</translation>
    </message>
    <message>
        <source>The house imports %1, and is paid %2 for each kWh.</source>
        <translation>Das Haus bezieht %1 und erhält %2 für jede kWh.</translation>
    </message>
    <message>
        <source>The grid supplies the %1 that the house lacks, at %2 a kWh.</source>
        <translation>Das Netz liefert die %1, die dem Haus fehlen, zu %2 je kWh.</translation>
    </message>
    <message>
        <source>%1 of PV is exported at %2 a kWh.</source>
        <translation>%1 PV-Strom werden zu %2 je kWh eingespeist.</translation>
    </message>
    <message>
        <source>Nothing in the house that could take more would gain more from it.</source>
        <translation>Nichts im Haus, das mehr aufnehmen könnte, hätte einen größeren Nutzen davon.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed.</source>
        <translation>%1 PV-Strom werden abgeregelt.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because the grid pays %2 for each kWh taken in its place.</source>
        <translation>%1 PV-Strom werden abgeregelt, weil das Netz %2 für jede stattdessen bezogene kWh zahlt.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because exporting it would cost %2 a kWh.</source>
        <translation>%1 PV-Strom werden abgeregelt, weil die Einspeisung %2 je kWh kosten würde.</translation>
    </message>
    <message>
        <source>%1 of PV is curtailed, because the export is at its limit of %2.</source>
        <translation>%1 PV-Strom werden abgeregelt, weil die Einspeisung an ihrer Grenze von %2 liegt.</translation>
    </message>
    <message>
        <source>A kWh is worth %1 in the house: less than the %2 that the grid asks, and more than the %3 that it pays.</source>
        <translation>Eine kWh ist im Haus %1 wert: weniger als die %2, die das Netz verlangt, und mehr als die %3, die es zahlt.</translation>
    </message>
    <message>
        <source>A kWh is worth %1 in the house, less than the %2 that the grid asks.</source>
        <translation>Eine kWh ist im Haus %1 wert, weniger als die %2, die das Netz verlangt.</translation>
    </message>
    <message>
        <source>The house neither imports nor exports.</source>
        <translation>Das Haus bezieht nichts und speist nichts ein.</translation>
    </message>
    <message>
        <source>the heat pump</source>
        <translation>die Wärmepumpe</translation>
    </message>
    <message>
        <source>the electric heating</source>
        <translation>die Elektroheizung</translation>
    </message>
    <message>
        <source>district heating</source>
        <translation>die Fernwärme</translation>
    </message>
    <message>
        <source>the boiler</source>
        <translation>der Kessel</translation>
    </message>
    <message>
        <source>Heat from %1 costs %2 a kWh.</source>
        <translation>Für %2 je kWh liefert %1 die Wärme.</translation>
    </message>
    <message>
        <source>Heat costs %2 a kWh now, as the COP is %4 and %3.</source>
        <translation>Wärme kostet jetzt %2 je kWh, da der COP %4 beträgt und %3.</translation>
    </message>
    <message>
        <source>Heat from %1 costs %2 a kWh now, as %3.</source>
        <translation>Wärme, die %1 liefert, kostet jetzt %2 je kWh, da %3.</translation>
    </message>
    <message>
        <source>the element</source>
        <translation>der Heizstab</translation>
    </message>
    <message>
        <source>The rooms get just the %1 that keep them at %2, the bottom of the comfort band.</source>
        <translation>Die Räume erhalten genau die %1, die sie auf %2 halten, am unteren Rand des Komfortbands.</translation>
    </message>
    <message>
        <source>Preheating does not pay: more heat would cost %1 a kWh, and be worth only %2 in the building&apos;s mass.</source>
        <translation>Vorheizen lohnt sich nicht: Mehr Wärme würde %1 je kWh kosten und wäre in der Gebäudemasse nur %2 wert.</translation>
    </message>
    <message>
        <source>The warm building then needs less %1, when heat would cost %2.</source>
        <translation>Das warme Gebäude braucht dann %1 weniger, wenn Wärme %2 kosten würde.</translation>
    </message>
    <message>
        <source>A kWh in the building&apos;s mass is worth %1.</source>
        <translation>Eine kWh in der Gebäudemasse ist %1 wert.</translation>
    </message>
    <message>
        <source>SEMS preheats the rooms with %1 to %2, the top of the comfort band.</source>
        <translation>Das SEMS heizt die Räume mit %1 auf %2 vor, den oberen Rand des Komfortbands.</translation>
    </message>
    <message>
        <source>SEMS preheats the rooms with %1 to %2.</source>
        <translation>Das SEMS heizt die Räume mit %1 auf %2 vor.</translation>
    </message>
    <message>
        <source>Cooling removes just the %1 that keep the rooms at %2, the top of the comfort band.</source>
        <translation>Die Kühlung führt genau die %1 ab, die die Räume auf %2 halten, am oberen Rand des Komfortbands.</translation>
    </message>
    <message>
        <source>SEMS precools the rooms with %1 to %2 while %3.</source>
        <translation>Das SEMS kühlt die Räume mit %1 auf %2 vor, während %3.</translation>
    </message>
    <message>
        <source>Each kWh taken from the building&apos;s mass saves %1 later.</source>
        <translation>Jede der Gebäudemasse entzogene kWh spart später %1.</translation>
    </message>
    <message>
        <source>The cooling rests, and the rooms stay within the comfort band at %1.</source>
        <translation>Die Kühlung ruht, und die Räume bleiben mit %1 im Komfortband.</translation>
    </message>
    <message>
        <source>The rooms get no heat: they stay at %1 while the building&apos;s mass cools.</source>
        <translation>Die Räume erhalten keine Wärme: Sie bleiben bei %1, während die Gebäudemasse abkühlt.</translation>
    </message>
    <message>
        <source>The rooms get no heat, and stay within the comfort band at %1.</source>
        <translation>Die Räume erhalten keine Wärme und bleiben mit %1 im Komfortband.</translation>
    </message>
    <message>
        <source>Heat would cost %1 a kWh now, and be worth only %2.</source>
        <translation>Wärme würde jetzt %1 je kWh kosten und wäre nur %2 wert.</translation>
    </message>
    <message>
        <source>Removing a kWh would cost %1 now, and be worth only %2.</source>
        <translation>Eine kWh abzuführen würde jetzt %1 kosten und wäre nur %2 wert.</translation>
    </message>
    <message>
        <source>%1 takes %2 and is full at %3.</source>
        <translation>%1 nimmt %2 auf und ist mit %3 voll.</translation>
    </message>
    <message>
        <source>%1 takes %2 and reaches %3.</source>
        <translation>%1 nimmt %2 auf und erreicht %3.</translation>
    </message>
    <message>
        <source>%1 is kept full at %3.</source>
        <translation>%1 wird bei %3 voll gehalten.</translation>
    </message>
    <message>
        <source>%1 takes %2 against its losses, at %3.</source>
        <translation>%1 nimmt bei %3 zum Ausgleich seiner Verluste %2 auf.</translation>
    </message>
    <message>
        <source>The tank gives heat back %1, when making it would cost %2.</source>
        <translation>Der Speicher gibt die Wärme %1 zurück, wenn ihre Erzeugung %2 kosten würde.</translation>
    </message>
    <message>
        <source>A kWh in the tank is worth %1.</source>
        <translation>Eine kWh im Speicher ist %1 wert.</translation>
    </message>
    <message>
        <source>New heat would cost %1 a kWh, and the stored heat is worth only %2.</source>
        <translation>Neue Wärme würde %1 je kWh kosten, und die gespeicherte ist nur %2 wert.</translation>
    </message>
    <message>
        <source>New heat would be no cheaper, at %1 a kWh.</source>
        <translation>Neue Wärme wäre mit %1 je kWh nicht günstiger.</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 gibt %2 ab.</translation>
    </message>
    <message>
        <source>%1 is full at %3.</source>
        <translation>%1 ist mit %3 voll.</translation>
    </message>
    <message>
        <source>%1 is left at %3.</source>
        <translation>%1 bleibt bei %3.</translation>
    </message>
    <message>
        <source>More heat in it would cost %1 a kWh, and be worth only %2.</source>
        <translation>Mehr Wärme darin würde %1 je kWh kosten und wäre nur %2 wert.</translation>
    </message>
    <message>
        <source>More heat in it would be worth no more than the %1 a kWh that it costs.</source>
        <translation>Mehr Wärme darin wäre nicht mehr wert als die %1 je kWh, die sie kostet.</translation>
    </message>
    <message>
        <source>The limit of %1 binds at %2: one more kWh from it would save %3.</source>
        <translation>Mit %2 ist %1 an der Leistungsgrenze: Eine weitere kWh daraus würde %3 sparen.</translation>
    </message>
    <message>
        <source>The heating element gives %1.</source>
        <translation>Der Heizstab liefert %1.</translation>
    </message>
    <message>
        <source>The heating element gives %1, because using electricity earns money now.</source>
        <translation>Der Heizstab liefert %1, weil Stromverbrauch jetzt Geld einbringt.</translation>
    </message>
    <message>
        <source>The heating element gives %1, because its heat costs %3 a kWh and that of %2 costs %4.</source>
        <translation>Der Heizstab liefert %1, weil seine Wärme %3 je kWh kostet, während %2 sie für %4 liefert.</translation>
    </message>
    <message>
        <source>The heating element adds %1, because %2 is at its limit.</source>
        <translation>Der Heizstab liefert zusätzlich %1, weil %2 an der Leistungsgrenze ist.</translation>
    </message>
    <message>
        <source>The buffer tank</source>
        <translation>Der Pufferspeicher</translation>
    </message>
    <message>
        <source>The hot water tank</source>
        <translation>Der Warmwasserspeicher</translation>
    </message>
    <message>
        <source>heat the rooms to %2 with %1</source>
        <translation>heizen die Räume mit %1 auf %2</translation>
    </message>
    <message>
        <source>cool the rooms to %2 with %1</source>
        <translation>kühlen die Räume mit %1 auf %2</translation>
    </message>
    <message>
        <source>make %1 of hot water as it is needed</source>
        <translation>bereiten %1 Warmwasser nach Bedarf</translation>
    </message>
    <message>
        <source>draw %1 from the hot water tank</source>
        <translation>entnehmen %1 aus dem Warmwasserspeicher</translation>
    </message>
    <message>
        <source>charge the vehicle at %1</source>
        <translation>laden das Fahrzeug mit %1</translation>
    </message>
    <message>
        <source>put %1 of spare PV into the battery</source>
        <translation>laden %1 PV-Überschuss in die Batterie</translation>
    </message>
    <message>
        <source>put %1 of heat into the hot water tank</source>
        <translation>laden %1 Wärme in den Warmwasserspeicher</translation>
    </message>
    <message>
        <source>take %1 from the battery</source>
        <translation>entnehmen %1 aus der Batterie</translation>
    </message>
    <message>
        <source>import %1</source>
        <translation>beziehen %1</translation>
    </message>
    <message>
        <source>export %1</source>
        <translation>speisen %1 ein</translation>
    </message>
    <message>
        <source>curtail %1 of PV</source>
        <translation>regeln %1 PV-Strom ab</translation>
    </message>
    <message>
        <source>The rules have nothing to do.</source>
        <translation>Die Regeln haben nichts zu tun.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The rules, which look neither at prices nor ahead, %1.</source>
        <translation>Die Regeln, die weder auf Preise achten noch vorausschauen, %1.</translation>
    </message>
    <message>
        <source>SEMS does just what the rules do.</source>
        <translation>Das SEMS tut genau dasselbe wie die Regeln.</translation>
    </message>
    <message>
        <source>This house has nothing whose use it could shift.</source>
        <translation>Dieses Haus hat nichts, dessen Verbrauch es verschieben könnte.</translation>
    </message>
    <message>
        <source>This explanation is approximate: the schedule is not proven to be the optimum, as happens where prices fall below the feed-in tariff or zero.</source>
        <translation>Diese Erklärung ist eine Näherung: Der Fahrplan ist nicht nachweislich optimal. Das kommt vor, wenn Preise unter die Einspeisevergütung oder unter null fallen.</translation>
    </message>
    <message>
        <source>The highest worths are not money: they hold the penalty by which SEMS puts the import limit before the bill.</source>
        <translation>Die höchsten Werte sind kein Geld: Sie enthalten den Strafterm, mit dem das SEMS die Bezugsgrenze über die Kosten stellt.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>um %1</translation>
    </message>
    <message>
        <source>at %1 tomorrow</source>
        <translation>morgen um %1</translation>
    </message>
    <message>
        <source>at %1 on %2</source>
        <translation>am %2 um %1</translation>
    </message>
    <message>
        <source>there is PV to spare that would be curtailed</source>
        <translation>PV-Strom übrig ist, der sonst abgeregelt würde</translation>
    </message>
    <message>
        <source>electricity costs only the lost feed-in of %1</source>
        <translation>Strom nur die entgangene Einspeisevergütung von %1 kostet</translation>
    </message>
    <message>
        <source>the grid pays %1 for each kWh taken</source>
        <translation>das Netz %1 für jede bezogene kWh zahlt</translation>
    </message>
    <message>
        <source>electricity costs %1 from the grid</source>
        <translation>Strom aus dem Netz %1 kostet</translation>
    </message>
    <message>
        <source>electricity is worth %1 in the house</source>
        <translation>Strom im Haus %1 wert ist</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>full power</source>
        <translation>volle Leistung</translation>
    </message>
    <message>
        <source>coolest allowed</source>
        <translation>Mindesttemperatur</translation>
    </message>
    <message>
        <source>warmest allowed</source>
        <translation>Höchsttemperatur</translation>
    </message>
    <message>
        <source>Prices and limits</source>
        <translation>Preise und Grenzen</translation>
    </message>
    <message>
        <source>One kWh</source>
        <translation>Eine kWh</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Erreichte Grenze</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Bezogen</translation>
    </message>
    <message>
        <source>import limit</source>
        <translation>Bezugsgrenze</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Eingespeist</translation>
    </message>
    <message>
        <source>export limit</source>
        <translation>Einspeisegrenze</translation>
    </message>
    <message>
        <source>Of fuel</source>
        <translation>Brennstoff</translation>
    </message>
    <message>
        <source>More demand</source>
        <translation>Mehr Bedarf</translation>
    </message>
    <message>
        <source>Above the peak</source>
        <translation>Über der Spitze</translation>
    </message>
    <message>
        <source>year&apos;s peak</source>
        <translation>Jahresspitze</translation>
    </message>
    <message>
        <source>In the battery</source>
        <translation>In der Batterie</translation>
    </message>
    <message>
        <source>In the vehicle</source>
        <translation>Im Fahrzeug</translation>
    </message>
    <message>
        <source>away</source>
        <translation>unterwegs</translation>
    </message>
    <message>
        <source>In the buffer tank</source>
        <translation>Im Pufferspeicher</translation>
    </message>
    <message>
        <source>In the hot water tank</source>
        <translation>Im Warmwasserspeicher</translation>
    </message>
    <message>
        <source>In the building&apos;s mass</source>
        <translation>In der Gebäudemasse</translation>
    </message>
    <message>
        <source>More from the generator</source>
        <translation>Mehr vom Wärmeerzeuger</translation>
    </message>
    <message>
        <source>More from the element</source>
        <translation>Mehr vom Heizstab</translation>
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
        <translation>Heizgerät</translation>
    </message>
    <message>
        <source>Substation</source>
        <translation>Hausstation</translation>
    </message>
    <message>
        <source>Boiler</source>
        <translation>Kessel</translation>
    </message>
    <message>
        <source>%1 outside</source>
        <translation>%1 außen</translation>
    </message>
    <message>
        <source>earns %1</source>
        <translation>bringt %1</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>kostet %1</translation>
    </message>
    <message>
        <source>%1/kWh</source>
        <translation>%1/kWh</translation>
    </message>
    <message>
        <source>Feed-in</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>%1 curtailed</source>
        <translation>%1 abgeregelt</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>Unterwegs</translation>
    </message>
    <message>
        <source>COP %1</source>
        <translation>COP %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Heizstab</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>%1 charges at %2 while %3.</source>
        <translation>%1 lädt mit %2, während %3.</translation>
    </message>
    <message>
        <source>Its next trip is %1.</source>
        <translation>Die nächste Fahrt ist %1.</translation>
    </message>
    <message>
        <source>It will replace imports that cost %1 %2.</source>
        <translation>Die Ladung ersetzt %2 Bezug, der %1 kostet.</translation>
    </message>
    <message>
        <source>It will supply the house %2, when a kWh is worth %1.</source>
        <translation>Die Ladung versorgt %2 das Haus, wenn eine kWh %1 wert ist.</translation>
    </message>
    <message>
        <source>More would gain nothing: the last kWh stored is worth the %1 that it costs.</source>
        <translation>Mehr brächte nichts: Die letzte gespeicherte kWh ist die %1 wert, die sie kostet.</translation>
    </message>
    <message>
        <source>A stored kWh costs %1 and is worth %2, so it charges at its power limit.</source>
        <translation>Eine gespeicherte kWh kostet %1 und ist %2 wert, daher wird mit voller Leistung geladen.</translation>
    </message>
    <message>
        <source>A stored kWh costs %1 and is worth %2.</source>
        <translation>Eine gespeicherte kWh kostet %1 und ist %2 wert.</translation>
    </message>
    <message>
        <source>%1 supplies %2 while %3.</source>
        <translation>%1 liefert %2, während %3.</translation>
    </message>
    <message>
        <source>%1 supplies %2 in place of imports at %3.</source>
        <translation>%1 liefert %2 anstelle von Bezug zu %3.</translation>
    </message>
    <message>
        <source>A stored kWh saves %1 now and is worth %2 if kept, so it runs at its power limit.</source>
        <translation>Eine gespeicherte kWh spart jetzt %1 und wäre aufbewahrt %2 wert, daher wird mit voller Leistung entladen.</translation>
    </message>
    <message>
        <source>That empties it.</source>
        <translation>Damit ist die Ladung aufgebraucht.</translation>
    </message>
    <message>
        <source>It keeps the rest, which is worth as much later: %1 a kWh.</source>
        <translation>Der Rest bleibt gespeichert, denn er ist später ebenso viel wert: %1 je kWh.</translation>
    </message>
    <message>
        <source>Kept for later, a stored kWh would be worth %1.</source>
        <translation>Für später aufbewahrt wäre eine gespeicherte kWh %1 wert.</translation>
    </message>
    <message>
        <source>%1 keeps its charge: a stored kWh would save %2 now, and is worth %3 later.</source>
        <translation>%1 behält die Ladung: Eine gespeicherte kWh würde jetzt %2 sparen und ist später %3 wert.</translation>
    </message>
    <message>
        <source>%1 keeps its charge: a stored kWh saves as much later as now, %2.</source>
        <translation>%1 behält die Ladung: Eine gespeicherte kWh spart später so viel wie jetzt, %2.</translation>
    </message>
    <message>
        <source>%1 is full and can take no more.</source>
        <translation>%1 ist voll und kann nichts mehr aufnehmen.</translation>
    </message>
    <message>
        <source>%1 stays empty: a stored kWh would cost %2 and be worth only %3.</source>
        <translation>%1 bleibt leer: Eine gespeicherte kWh würde %2 kosten und wäre nur %3 wert.</translation>
    </message>
    <message>
        <source>%1 does not charge: a stored kWh would cost %2 and be worth only %3.</source>
        <translation>%1 lädt nicht: Eine gespeicherte kWh würde %2 kosten und wäre nur %3 wert.</translation>
    </message>
    <message>
        <source>%1 rests: a stored kWh would cost %2 and be worth no more than that.</source>
        <translation>%1 ruht: Eine gespeicherte kWh würde %2 kosten und wäre nicht mehr wert als das.</translation>
    </message>
    <message>
        <source>%1 rests.</source>
        <translation>%1 ruht.</translation>
    </message>
    <message>
        <source>Its own charge does not cover the trip.</source>
        <translation>Die eigene Ladung reicht nicht für die Fahrt.</translation>
    </message>
    <message>
        <source>A kWh in its battery is worth more: %1.</source>
        <translation>Eine kWh in seiner Batterie ist mehr wert: %1.</translation>
    </message>
    <message>
        <source>The vehicle buys %1 on the way, at %2 a kWh.</source>
        <translation>Das Fahrzeug kauft unterwegs %1, zu %2 je kWh.</translation>
    </message>
    <message>
        <source>The vehicle is away, out of the reach of SEMS.</source>
        <translation>Das Fahrzeug ist unterwegs und für SEMS nicht erreichbar.</translation>
    </message>
    <message>
        <source>The vehicle</source>
        <translation>Das Fahrzeug</translation>
    </message>
    <message>
        <source>The battery</source>
        <translation>Die Batterie</translation>
    </message>
    <message>
        <source>Electricity: demand above, supply below</source>
        <translation>Strom: Bedarf oben, Deckung unten</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturen</translation>
    </message>
    <message>
        <source>Indoors</source>
        <translation>Innen</translation>
    </message>
    <message>
        <source>Building mass</source>
        <translation>Gebäudemasse</translation>
    </message>
    <message>
        <source>Heat generator</source>
        <translation>Wärmeerzeuger</translation>
    </message>
    <message>
        <source>Heat: demand above, supply below</source>
        <translation>Wärme: Bedarf oben, Deckung unten</translation>
    </message>
    <message>
        <source>Stored heat</source>
        <translation>Gespeicherte Wärme</translation>
    </message>
    <message>
        <source>Electricity by month: demand above, supply below</source>
        <translation>Strom je Monat: Bedarf oben, Deckung unten</translation>
    </message>
    <message>
        <source>Cost by month</source>
        <translation>Kosten je Monat</translation>
    </message>
    <message>
        <source>Cost since 1 January</source>
        <translation>Kosten seit 1. Januar</translation>
    </message>
    <message>
        <source>With plain rules, this household earns %1 a year.</source>
        <translation>Mit einfachen Regeln verdient dieser Haushalt %1 im Jahr.</translation>
    </message>
    <message>
        <source>With plain rules, energy costs %1 a year.</source>
        <translation>Mit einfachen Regeln kostet die Energie %1 im Jahr.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) saves less than %2.</source>
        <translation>%1 Intelligente Steuerung (SEMS) spart weniger als %2.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) pays less than %2 more to respect the import limit.</source>
        <translation>%1 Intelligente Steuerung (SEMS) zahlt weniger als %2 zusätzlich, um die Bezugsgrenze einzuhalten.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) has nothing to gain here.</source>
        <translation>%1 Intelligente Steuerung (SEMS) bringt hier nichts ein.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) pays %2 more to respect the import limit.</source>
        <translation>%1 Intelligente Steuerung (SEMS) zahlt %2 mehr, um die Bezugsgrenze einzuhalten.</translation>
    </message>
    <message>
        <source>%1 Smart control (SEMS) saves %2, or %3 %.</source>
        <translation>%1 Intelligente Steuerung (SEMS) spart %2, also %3 %.</translation>
    </message>
    <message>
        <source>Household</source>
        <translation>Haushalt</translation>
    </message>
    <message>
        <source>Saving (%1)</source>
        <translation>Ersparnis (%1)</translation>
    </message>
    <message>
        <source>%1 MWh of space heating, %2 %3 and %4 t of CO₂ a year</source>
        <translation>%1 MWh Raumwärme, %2 %3 und %4 t CO₂ im Jahr</translation>
    </message>
    <message>
        <source>Simulation by month</source>
        <translation>Simulation je Monat</translation>
    </message>
    <message>
        <source>SEMS by month</source>
        <translation>SEMS je Monat</translation>
    </message>
    <message>
        <source>Stored before</source>
        <translation>Zuvor gespeichert</translation>
    </message>
    <message>
        <source>Ambient heat</source>
        <translation>Umweltwärme</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Verluste</translation>
    </message>
    <message>
        <source>Where the year&apos;s energy comes from and goes</source>
        <translation>Woher die Energie des Jahres kommt und wohin sie geht</translation>
    </message>
    <message>
        <source>Losses include what is left in the stores at the end of the year.</source>
        <translation>Die Verluste enthalten, was am Jahresende in den Speichern bleibt.</translation>
    </message>
    <message>
        <source>PV is shown after curtailment.</source>
        <translation>PV ist nach Abregelung dargestellt.</translation>
    </message>
    <message>
        <source>What the vehicle gives back is set against its charging.</source>
        <translation>Was das Fahrzeug zurückspeist, wird mit seiner Ladung verrechnet.</translation>
    </message>
    <message>
        <source>Petrol is not shown.</source>
        <translation>Benzin ist nicht dargestellt.</translation>
    </message>
    <message>
        <source>Duration curves</source>
        <translation>Dauerlinien</translation>
    </message>
    <message>
        <source>For how many hours the power is at least this high. Export is negative.</source>
        <translation>Wie viele Stunden die Leistung mindestens so hoch ist. Einspeisung ist negativ.</translation>
    </message>
    <message>
        <source>Net grid power</source>
        <translation>Netto-Netzleistung</translation>
    </message>
    <message>
        <source>Heat from the generator</source>
        <translation>Wärme vom Erzeuger</translation>
    </message>
    <message>
        <source>Net grid power by day and hour: import above zero, export below</source>
        <translation>Netto-Netzleistung nach Tag und Stunde: Bezug über null, Einspeisung darunter</translation>
    </message>
    <message>
        <source>Indoor temperature by day and hour</source>
        <translation>Innentemperatur nach Tag und Stunde</translation>
    </message>
    <message>
        <source>Upkeep (%/a)</source>
        <translation>Instandhaltung (%/a)</translation>
    </message>
    <message>
        <source>Running (%1/MWh)</source>
        <translation>Betrieb (%1/MWh)</translation>
    </message>
    <message>
        <source>The efficiency of a compression machine is its share of the ideal COP, and that of CHP the electric one.</source>
        <translation>Der Wirkungsgrad einer Kompressionsmaschine ist ihr Anteil am idealen COP, der eines BHKW der elektrische.</translation>
    </message>
    <message>
        <source>%1, in a house</source>
        <translation>%1, im Einfamilienhaus</translation>
    </message>
    <message>
        <source>%1, in a block</source>
        <translation>%1, im Mehrfamilienhaus</translation>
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
        <translation>Tsd. %1</translation>
    </message>
    <message>
        <source>M%1</source>
        <translation>Mio. %1</translation>
    </message>
    <message>
        <source>bn %1</source>
        <translation>Mrd. %1</translation>
    </message>
    <message>
        <source>%1: the solver has found no solution, so its figures mean nothing. Look for inputs of extreme size, or take the programme to another solver with --export-mps.</source>
        <translation>%1: Der Solver hat keine Lösung gefunden, die Zahlen sind daher ohne Aussage. Suchen Sie nach extremen Eingaben, oder übergeben Sie das Programm mit --export-mps einem anderen Solver.</translation>
    </message>
    <message>
        <source>%1: the solution holds, but is not proven to be the best.</source>
        <translation>%1: Die Lösung ist zulässig, aber nicht nachweislich die beste.</translation>
    </message>
    <message>
        <source>%1 cannot meet %2, and misses it by %3.</source>
        <translation>%1: Nicht erfüllbar ist %2; die Abweichung beträgt %3.</translation>
    </message>
    <message>
        <source>%1 cannot meet %2. It is %3 MWh short, in %4 hours: %5.</source>
        <translation>%1: Nicht zu decken ist %2. Es fehlen %3 MWh in %4 Stunden: %5.</translation>
    </message>
    <message>
        <source>The archetypes are those of %1.</source>
        <translation>Es gelten die Gebäudetypen für %1.</translation>
    </message>
    <message>
        <source>Without a year, and taken to be of %1: %2.</source>
        <translation>Ohne Baujahr, angenommen wird %1: %2.</translation>
    </message>
    <message>
        <source>Under %1 m² and taken to be unheated: %2.</source>
        <translation>Unter %1 m² und als unbeheizt angenommen: %2.</translation>
    </message>
    <message>
        <source>The nearest built-in climate is that of %1, and the country is taken to be %2.</source>
        <translation>Das nächste integrierte Klima ist das von %1, als Land wird %2 angenommen.</translation>
    </message>
    <message>
        <source>The prices are in %1 and the study is in %2. Nothing is converted: scale them, or change the study&apos;s currency.</source>
        <translation>Die Preise sind in %1, die Studie ist in %2. Es wird nichts umgerechnet: Skalieren Sie die Preise, oder ändern Sie die Währung der Studie.</translation>
    </message>
    <message>
        <source>They lie far from the study&apos;s other buildings, but get the same weather and country.</source>
        <translation>Sie liegen weit von den übrigen Gebäuden der Studie entfernt, erhalten aber dasselbe Wetter und Land.</translation>
    </message>
    <message>
        <source>no building of the study is on the map</source>
        <translation>kein Gebäude der Studie liegt auf der Karte</translation>
    </message>
    <message>
        <source>How walls and floors store heat.</source>
        <translation>Wie Wände und Decken Wärme speichern.</translation>
    </message>
    <message>
        <source>This is a very light house, and electricity is cheap at night. Open the tab Heat. When does SEMS run the heat pump, and what does the indoor temperature do?</source>
        <translation>Dieses Haus ist sehr leicht gebaut, und nachts ist der Strom günstig. Öffnen Sie den Reiter Wärme. Wann betreibt SEMS die Wärmepumpe, und wie verhält sich die Innentemperatur?</translation>
    </message>
    <message>
        <source>SEMS warms the rooms before the price rises, and then lets them cool. The rules hold one temperature, whatever the price.</source>
        <translation>SEMS wärmt die Räume vor, ehe der Preis steigt, und lässt sie dann abkühlen. Die Regeln halten eine Temperatur, unabhängig vom Preis.</translation>
    </message>
    <message>
        <source>Note what SEMS saves. Then set the building&apos;s thermal mass to 370,000 J/(m² K), as of thick masonry. What happens to the saving?</source>
        <translation>Notieren Sie, was SEMS spart. Setzen Sie dann die Speichermasse des Gebäudes auf 370.000 J/(m² K), wie bei dickem Mauerwerk. Was geschieht mit der Ersparnis?</translation>
    </message>
    <message>
        <source>It grows. A heavy house takes up more heat for each degree, so it can wait longer for the next cheap hours.</source>
        <translation>Sie wächst. Ein schweres Haus nimmt je Grad mehr Wärme auf und kann daher länger auf die nächsten günstigen Stunden warten.</translation>
    </message>
    <message>
        <source>Open the tab Figures. Does SEMS need more or less space heat than the rules?</source>
        <translation>Öffnen Sie den Reiter Kennzahlen. Braucht SEMS mehr oder weniger Raumwärme als die Regeln?</translation>
    </message>
    <message>
        <source>More. A warmer house loses more, so the store is not free: SEMS buys more energy for less money.</source>
        <translation>Mehr. Ein wärmeres Haus verliert mehr, das Speichern ist also nicht umsonst: SEMS kauft mehr Energie für weniger Geld.</translation>
    </message>
    <message>
        <source>Why temperatures decide its worth.</source>
        <translation>Warum Temperaturen über ihren Nutzen entscheiden.</translation>
    </message>
    <message>
        <source>This house has radiators that need 55 °C. Find the seasonal COP in the tab Figures. Then set the heating&apos;s supply to 35 °C, as for underfloor heating.</source>
        <translation>Dieses Haus hat Heizkörper, die 55 °C brauchen. Suchen Sie die Jahresarbeitszahl im Reiter Kennzahlen. Setzen Sie dann den Vorlauf der Heizung auf 35 °C, wie bei einer Fußbodenheizung.</translation>
    </message>
    <message>
        <source>The COP rises and the bill falls, though the house needs the same heat. A heat pump&apos;s work grows with the lift from outdoors to the supply.</source>
        <translation>Die Jahresarbeitszahl steigt und die Rechnung sinkt, obwohl das Haus gleich viel Wärme braucht. Die Arbeit einer Wärmepumpe wächst mit dem Hub von der Außen- zur Vorlauftemperatur.</translation>
    </message>
    <message>
        <source>On the page Site, change the climate to Helsinki. Why does the heat pump&apos;s electricity rise by more than the heat?</source>
        <translation>Ändern Sie auf der Seite Standort das Klima auf Helsinki. Warum steigt der Strombedarf der Wärmepumpe stärker als der Wärmebedarf?</translation>
    </message>
    <message>
        <source>Most heat is needed when the air is coldest, which is when the COP is lowest.</source>
        <translation>Die meiste Wärme wird gebraucht, wenn die Luft am kältesten ist, und dann ist der COP am niedrigsten.</translation>
    </message>
    <message>
        <source>Lower the heat pump&apos;s capacity to 5 kW. In the tab Heat, when does the heating element step in?</source>
        <translation>Senken Sie die Leistung der Wärmepumpe auf 5 kW. Wann springt im Reiter Wärme der Heizstab ein?</translation>
    </message>
    <message>
        <source>In the coldest hours. It gives a small share of the heat, but each kilowatt-hour of it takes a whole one of electricity.</source>
        <translation>In den kältesten Stunden. Er liefert nur einen kleinen Teil der Wärme, doch jede Kilowattstunde davon kostet eine ganze Kilowattstunde Strom.</translation>
    </message>
    <message>
        <source>PV and battery</source>
        <translation>PV und Batterie</translation>
    </message>
    <message>
        <source>How much of the sun a house can use.</source>
        <translation>Wie viel Sonne ein Haus nutzen kann.</translation>
    </message>
    <message>
        <source>Nobody is at home by day. Find self-consumption and self-sufficiency in the tab Figures. Then double the PV to 8 kWp. Which rises, and which falls?</source>
        <translation>Tagsüber ist niemand zu Hause. Suchen Sie Eigenverbrauch und Autarkie im Reiter Kennzahlen. Verdoppeln Sie dann die PV auf 8 kWp. Was steigt, was sinkt?</translation>
    </message>
    <message>
        <source>Self-sufficiency rises a little, and self-consumption falls: the extra power comes in hours that already had a surplus.</source>
        <translation>Die Autarkie steigt etwas, der Eigenverbrauch sinkt: Der zusätzliche Strom fällt in Stunden an, die schon einen Überschuss hatten.</translation>
    </message>
    <message>
        <source>Add a battery of 5 kWh, and then make it 10 kWh. What does each step save?</source>
        <translation>Fügen Sie eine Batterie mit 5 kWh hinzu, und vergrößern Sie sie dann auf 10 kWh. Was spart jeder Schritt?</translation>
    </message>
    <message>
        <source>The second 5 kWh save much less than the first. A night&apos;s demand is limited, and winter has little surplus to store.</source>
        <translation>Die zweiten 5 kWh sparen viel weniger als die ersten. Der Bedarf einer Nacht ist begrenzt, und im Winter gibt es wenig Überschuss zu speichern.</translation>
    </message>
    <message>
        <source>In the tab Electricity, compare a week in June with one in December. Could a battery carry the house through the winter?</source>
        <translation>Vergleichen Sie im Reiter Strom eine Woche im Juni mit einer im Dezember. Könnte eine Batterie das Haus durch den Winter bringen?</translation>
    </message>
    <message>
        <source>No. In December it seldom fills. A battery moves energy from noon to night, not from summer to winter.</source>
        <translation>Nein. Im Dezember wird sie selten voll. Eine Batterie verschiebt Energie vom Mittag in die Nacht, nicht vom Sommer in den Winter.</translation>
    </message>
    <message>
        <source>What a controller can earn by waiting.</source>
        <translation>Was eine Steuerung durch Warten verdienen kann.</translation>
    </message>
    <message>
        <source>This house has a battery but no PV. In the tab Electricity, what does the battery do under the rules, and what under SEMS?</source>
        <translation>Dieses Haus hat eine Batterie, aber keine PV. Was tut die Batterie im Reiter Strom mit den Regeln, und was mit SEMS?</translation>
    </message>
    <message>
        <source>The rules charge only from PV, so it stays empty. SEMS fills it at night and empties it in the dear hours.</source>
        <translation>Die Regeln laden nur aus PV, also bleibt sie leer. SEMS lädt sie nachts und entlädt sie in den teuren Stunden.</translation>
    </message>
    <message>
        <source>Compare the highest import with and without SEMS. What would happen if a whole street did this?</source>
        <translation>Vergleichen Sie den höchsten Bezug mit und ohne SEMS. Was geschähe, wenn eine ganze Straße so handelte?</translation>
    </message>
    <message>
        <source>SEMS makes a new peak in the cheap hours. Houses that follow one price all draw at once, which the local grid must carry.</source>
        <translation>SEMS erzeugt eine neue Spitze in den günstigen Stunden. Häuser, die demselben Preis folgen, beziehen alle zugleich, und das Ortsnetz muss das tragen.</translation>
    </message>
    <message>
        <source>On the page Site, make the electricity price a flat 0.30. What is left of the saving?</source>
        <translation>Setzen Sie auf der Seite Standort den Strompreis auf konstant 0,30. Was bleibt von der Ersparnis?</translation>
    </message>
    <message>
        <source>Nothing. The battery loses energy on each round, so it needs a spread in the price that is larger than its loss.</source>
        <translation>Nichts. Die Batterie verliert bei jedem Zyklus Energie und braucht daher eine Preisspanne, die größer ist als ihr Verlust.</translation>
    </message>
    <message>
        <source>Who gains when a street shares.</source>
        <translation>Wer gewinnt, wenn eine Straße teilt.</translation>
    </message>
    <message>
        <source>Open the tab Members. Who gives energy, and who takes it? Does everyone gain?</source>
        <translation>Öffnen Sie den Reiter Mitglieder. Wer gibt Energie ab, wer nimmt sie? Gewinnen alle?</translation>
    </message>
    <message>
        <source>Members with PV give at noon, and those who need power by day take most. The gain comes from the gap between the import price and the feed-in tariff.</source>
        <translation>Mitglieder mit PV geben mittags ab, und wer tagsüber Strom braucht, nimmt am meisten. Der Gewinn entsteht aus dem Abstand zwischen Bezugspreis und Einspeisevergütung.</translation>
    </message>
    <message>
        <source>Click a house with PV on the map, so that it leaves. Then let it join again, and remove the corner shop. Whom does the community miss?</source>
        <translation>Klicken Sie auf der Karte auf ein Haus mit PV, damit es austritt. Lassen Sie es dann wieder beitreten, und entfernen Sie den Eckladen. Wer fehlt der Gemeinschaft?</translation>
    </message>
    <message>
        <source>Both. Energy is shared only where a surplus and a demand meet in the same hour, so unlike members are worth the most to each other.</source>
        <translation>Beide. Energie wird nur geteilt, wo Überschuss und Bedarf in derselben Stunde zusammentreffen. Ungleiche Mitglieder nützen einander daher am meisten.</translation>
    </message>
    <message>
        <source>Open the tab Rules. Does the rule change how much there is to gain, or who gets it?</source>
        <translation>Öffnen Sie den Reiter Regeln. Ändert die Regel, wie viel zu gewinnen ist, oder wer es bekommt?</translation>
    </message>
    <message>
        <source>Mostly who gets it. Fixed shares also leave energy unused, when a member cannot use its part in that hour.</source>
        <translation>Vor allem, wer es bekommt. Feste Anteile lassen zudem Energie ungenutzt, wenn ein Mitglied seinen Teil in dieser Stunde nicht brauchen kann.</translation>
    </message>
    <message>
        <source>When a heat network pays.</source>
        <translation>Wann sich ein Wärmenetz lohnt.</translation>
    </message>
    <message>
        <source>It adds pipes and their loss. It saves by large plant, which is cheaper for each kilowatt and can use excess heat and wholesale energy.</source>
        <translation>Hinzu kommen Leitungen und ihre Verluste. Es spart durch große Anlagen, die je Kilowatt günstiger sind und Abwärme sowie Energie zu Großhandelspreisen nutzen können.</translation>
    </message>
    <message>
        <source>Under Pipes, set the subsidy to 0. Then lower the plot ratios of the mix. What happens to the network&apos;s lead?</source>
        <translation>Setzen Sie unter Leitungen die Förderung auf 0. Senken Sie dann die Geschossflächenzahlen im Gebäudemix. Was geschieht mit dem Vorsprung des Netzes?</translation>
    </message>
    <message>
        <source>It shrinks each time. Pipes are paid by the metre, so a network needs much heat along each metre.</source>
        <translation>Er schrumpft jedes Mal. Leitungen werden nach Metern bezahlt, ein Netz braucht also viel Wärmeabsatz je Meter.</translation>
    </message>
    <message>
        <source>Change the objective from cost to CO₂. What is built now, and what does it cost?</source>
        <translation>Ändern Sie das Ziel von Kosten auf CO₂. Was wird nun gebaut, und was kostet es?</translation>
    </message>
    <message>
        <source>Cleaner and larger plant, with more storage, at a higher price for each MWh. The last tonnes are the dearest to avoid.</source>
        <translation>Sauberere und größere Anlagen mit mehr Speichern, zu einem höheren Preis je MWh. Die letzten Tonnen sind am teuersten zu vermeiden.</translation>
    </message>
    <message>
        <source>A year&apos;s electricity, fuel, driving and wear, less the feed-in. No investment.</source>
        <translation>Strom, Brennstoff, Fahren und Verschleiß eines Jahres, abzüglich Einspeisevergütung. Ohne Investition.</translation>
    </message>
    <message>
        <source>Electricity bought at home.</source>
        <translation>Zu Hause bezogener Strom.</translation>
    </message>
    <message>
        <source>The largest import of any step.</source>
        <translation>Der höchste Bezug aller Zeitschritte.</translation>
    </message>
    <message>
        <source>Self-sufficiency</source>
        <translation>Autarkie</translation>
    </message>
    <message>
        <source>The share of the house&apos;s electricity that comes from its own PV.</source>
        <translation>Der Anteil am Strom des Hauses, der aus der eigenen PV stammt.</translation>
    </message>
    <message>
        <source>Self-consumption</source>
        <translation>Eigenverbrauch</translation>
    </message>
    <message>
        <source>The share of the PV yield that is used in the house.</source>
        <translation>Der Anteil des PV-Ertrags, der im Haus genutzt wird.</translation>
    </message>
    <message>
        <source>PV curtailed</source>
        <translation>PV abgeregelt</translation>
    </message>
    <message>
        <source>Heat given to the rooms.</source>
        <translation>An die Räume abgegebene Wärme.</translation>
    </message>
    <message>
        <source>Space heating per floor area.</source>
        <translation>Raumwärme je Nutzfläche.</translation>
    </message>
    <message>
        <source>Electricity for the generator</source>
        <translation>Strom für den Wärmeerzeuger</translation>
    </message>
    <message>
        <source>Electricity for the element</source>
        <translation>Strom für den Heizstab</translation>
    </message>
    <message>
        <source>Electricity for cooling</source>
        <translation>Strom für Kühlung</translation>
    </message>
    <message>
        <source>Seasonal COP</source>
        <translation>Jahresarbeitszahl</translation>
    </message>
    <message>
        <source>Tank losses</source>
        <translation>Speicherverluste</translation>
    </message>
    <message>
        <source>Battery discharge</source>
        <translation>Batterieentladung</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>Batteriezyklen</translation>
    </message>
    <message>
        <source>Vehicle charged at home</source>
        <translation>Fahrzeug zu Hause geladen</translation>
    </message>
    <message>
        <source>Vehicle charged on the way</source>
        <translation>Fahrzeug unterwegs geladen</translation>
    </message>
    <message>
        <source>Vehicle to house</source>
        <translation>Fahrzeug an Haus</translation>
    </message>
    <message>
        <source>Too cold</source>
        <translation>Zu kalt</translation>
    </message>
    <message>
        <source>Too warm</source>
        <translation>Zu warm</translation>
    </message>
    <message>
        <source>Hot water not supplied</source>
        <translation>Warmwasser nicht gedeckt</translation>
    </message>
    <message>
        <source>Over the import limit</source>
        <translation>Über der Bezugsgrenze</translation>
    </message>
    <message>
        <source>The cheapest way to %1 retrofits %2 % of the homes and gives %3 % a heat pump. The town&apos;s CO₂ goes from %4 to %5 a year.</source>
        <translation>Auf dem günstigsten Weg bis %1 werden %2 % der Wohngebäude saniert, und %3 % erhalten eine Wärmepumpe. Das CO₂ der Stadt geht von %4 auf %5 im Jahr.</translation>
    </message>
    <message>
        <source>By %1, your scenario retrofits %2 % of the homes and gives %3 % a heat pump. The town&apos;s CO₂ goes from %4 to %5 a year.</source>
        <translation>Bis %1 werden in Ihrem Szenario %2 % der Wohngebäude saniert, und %3 % erhalten eine Wärmepumpe. Das CO₂ der Stadt geht von %4 auf %5 im Jahr.</translation>
    </message>
    <message>
        <source>Discounted cost</source>
        <translation>Abgezinste Kosten</translation>
    </message>
    <message>
        <source>Of all sectors&apos; energy, the town&apos;s plant and the homes&apos; changes, discounted to the first year.</source>
        <translation>Für die Energie aller Sektoren, die Anlagen der Stadt und die Änderungen an Wohngebäuden, auf das erste Jahr abgezinst.</translation>
    </message>
    <message>
        <source>Of all sectors, with that of the electricity bought.</source>
        <translation>Aller Sektoren, samt dem des bezogenen Stroms.</translation>
    </message>
    <message>
        <source>Energy for heat</source>
        <translation>Energie für Wärme</translation>
    </message>
    <message>
        <source>The change in their final energy for heating and hot water, ambient heat included.</source>
        <translation>Die Änderung ihrer Endenergie für Heizung und Warmwasser, einschließlich Umweltwärme.</translation>
    </message>
    <message>
        <source>Saved heat</source>
        <translation>Eingesparte Wärme</translation>
    </message>
    <message>
        <source>The retrofits&apos; annuities over the heat that they save.</source>
        <translation>Die Annuitäten der Sanierungen, geteilt durch die eingesparte Wärme.</translation>
    </message>
    <message>
        <source>by retrofits</source>
        <translation>durch Sanierung</translation>
    </message>
    <message>
        <source>Buildings today</source>
        <translation>Gebäude heute</translation>
    </message>
    <message>
        <source>Residential buildings. The inhabitants follow from their floor area.</source>
        <translation>Wohngebäude. Die Einwohnerzahl folgt aus ihrer Nutzfläche.</translation>
    </message>
    <message>
        <source>%1 inhabitants</source>
        <translation>%1 Einwohner</translation>
    </message>
    <message>
        <source>%1 has %2 % in place of %3 %</source>
        <translation>%1 hat %2 % statt %3 %</translation>
    </message>
    <message>
        <source>The target for heating cannot be reached by %1: %2, and %3. Too few systems are renewed, too few homes suit a heat pump, or a ban is in the way.</source>
        <translation>Das Ziel für die Heizungen ist bis %1 nicht erreichbar: %2, und %3. Zu wenige Anlagen werden erneuert, zu wenige Wohngebäude eignen sich für eine Wärmepumpe, oder ein Verbot steht im Weg.</translation>
    </message>
    <message>
        <source>The supply</source>
        <translation>Die Versorgung</translation>
    </message>
    <message>
        <source>The choice of plant</source>
        <translation>Die Anlagenwahl</translation>
    </message>
    <message>
        <source>From %1, too few homes are old enough and unprotected to keep up the retrofit rate.</source>
        <translation>Ab %1 sind zu wenige Wohngebäude alt genug und ohne Denkmalschutz, um die Sanierungsrate zu halten.</translation>
    </message>
    <message>
        <source>Only %1 % of the homes are insulated well enough for heat recovery, so its target is missed.</source>
        <translation>Nur %1 % der Wohngebäude sind gut genug für Wärmerückgewinnung gedämmt, daher wird deren Ziel verfehlt.</translation>
    </message>
    <message>
        <source>The existing plant &quot;%1&quot; is left out, since that technology is not available. To forbid only new ones, set its largest size to 0.</source>
        <translation>Die bestehende Anlage „%1“ entfällt, da diese Technologie nicht verfügbar ist. Um nur neue zu verbieten, setzen Sie ihre maximale Größe auf 0.</translation>
    </message>
    <message>
        <source>Coal boilers count as oil boilers.</source>
        <translation>Kohlekessel zählen als Ölkessel.</translation>
    </message>
    <message>
        <source>The pathway follows Kleinebrahm et al. (2023). Each home is followed year by year. What is not known of it is drawn at random, and so are its retrofit and its next heating: the older it is and the more a retrofit saves, the sooner. The draws are steered towards national targets. Heat demand comes from the zone model of ISO 13790.</source>
        <translation>Der Zielpfad folgt Kleinebrahm et al. (2023). Jedes Wohngebäude wird Jahr für Jahr verfolgt. Was darüber nicht bekannt ist, wird zufällig gezogen, ebenso seine Sanierung und seine nächste Heizung: je älter es ist und je mehr eine Sanierung spart, desto früher. Die Ziehungen werden auf nationale Ziele hin gelenkt. Der Wärmebedarf stammt aus dem Zonenmodell der ISO 13790.</translation>
    </message>
    <message>
        <source>The town&apos;s supply is a linear programme for the least discounted cost of all periods, with perfect foresight, and the homes&apos; scenario is chosen with it. The plant is chosen on typical days, and then run through all hours. Networks are not modelled, and sizes are continuous. The demand of industry, trade and transport, the mix of heating today and the hourly prices are assumptions unless they are entered.</source>
        <translation>Die Versorgung der Stadt ist ein lineares Programm für die geringsten abgezinsten Kosten aller Perioden, mit perfekter Voraussicht; das Szenario der Wohngebäude wird mitgewählt. Die Anlagen werden anhand von Typtagen gewählt und dann über alle Stunden betrieben. Netze werden nicht modelliert, die Größen sind stufenlos. Der Bedarf von Industrie, Gewerbe und Verkehr, der heutige Heizungsmix und die stündlichen Preise sind Annahmen, sofern sie nicht eingegeben werden.</translation>
    </message>
    <message>
        <source>has more than the %1 buildings that can be followed</source>
        <translation>hat mehr als die %1 Gebäude, die sich verfolgen lassen</translation>
    </message>
    <message>
        <source>has no homes: it needs residential buildings on the map, or districts with counts</source>
        <translation>hat keine Wohngebäude: Nötig sind Wohngebäude auf der Karte oder Quartiere mit Gebäudezahlen</translation>
    </message>
    <message>
        <source>District %1</source>
        <translation>Quartier %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Ihr eigenes</translation>
    </message>
    <message>
        <source>CN-electricity</source>
        <translation>KN-Strom</translation>
    </message>
    <message>
        <source>CN-gas</source>
        <translation>KN-Gas</translation>
    </message>
    <message>
        <source>Cheapest for the homes</source>
        <translation>Günstigstes für Wohngebäude</translation>
    </message>
    <message>
        <source>Least CO₂</source>
        <translation>Geringstes CO₂</translation>
    </message>
    <message>
        <source>Heat pumps %1 %</source>
        <translation>Wärmepumpen %1 %</translation>
    </message>
    <message>
        <source>% of the buildings</source>
        <translation>% der Gebäude</translation>
    </message>
    <message>
        <source>The homes in figures</source>
        <translation>Die Wohngebäude in Zahlen</translation>
    </message>
    <message>
        <source>Space heat (kWh/m²)</source>
        <translation>Raumwärme (kWh/m²)</translation>
    </message>
    <message>
        <source>Final energy for heat</source>
        <translation>Endenergie für Wärme</translation>
    </message>
    <message>
        <source>Newly retrofitted (%)</source>
        <translation>Neu saniert (%)</translation>
    </message>
    <message>
        <source>With heat recovery (%)</source>
        <translation>Mit Wärmerückgewinnung (%)</translation>
    </message>
    <message>
        <source>With air conditioning (%)</source>
        <translation>Mit Klimaanlage (%)</translation>
    </message>
    <message>
        <source>With a heat pump (%)</source>
        <translation>Mit Wärmepumpe (%)</translation>
    </message>
    <message>
        <source>How the homes are heated</source>
        <translation>Wie die Wohngebäude beheizt werden</translation>
    </message>
    <message>
        <source>Their energy for heating and hot water</source>
        <translation>Ihre Energie für Heizung und Warmwasser</translation>
    </message>
    <message>
        <source>The scenario: %1 in the nation.</source>
        <translation>Das Szenario: landesweit %1.</translation>
    </message>
    <message>
        <source>A few of the scenarios</source>
        <translation>Einige der Szenarien</translation>
    </message>
    <message>
        <source>± %</source>
        <translation>± %</translation>
    </message>
    <message>
        <source>Heat saved by the end (%)</source>
        <translation>Wärmeeinsparung am Ende (%)</translation>
    </message>
    <message>
        <source>Saved heat (%1/kWh)</source>
        <translation>Eingesparte Wärme (%1/kWh)</translation>
    </message>
    <message>
        <source>The spread is half the range of %1 runs with different seeds. CN-electricity and CN-gas are two national scenarios for climate neutrality.</source>
        <translation>Die Streuung ist die halbe Spannweite von %1 Läufen mit verschiedenen Startwerten. KN-Strom und KN-Gas sind zwei nationale Szenarien für Klimaneutralität.</translation>
    </message>
    <message>
        <source>The homes&apos; cost against their CO₂</source>
        <translation>Kosten der Wohngebäude gegenüber ihrem CO₂</translation>
    </message>
    <message>
        <source>CO₂ of all years</source>
        <translation>CO₂ aller Jahre</translation>
    </message>
    <message>
        <source>What the saved heat costs</source>
        <translation>Was die eingesparte Wärme kostet</translation>
    </message>
    <message>
        <source>Heat saved by retrofits in all years</source>
        <translation>Durch Sanierung eingesparte Wärme aller Jahre</translation>
    </message>
    <message>
        <source>Each dot is one of 192 ways in which the homes could change, with all energy bought from outside. The choice among them also counts the town&apos;s own supply.</source>
        <translation>Jeder Punkt ist einer von 192 Wegen, wie sich die Wohngebäude ändern könnten, wobei alle Energie von außen bezogen wird. Bei der Wahl unter ihnen zählt auch die eigene Versorgung der Stadt.</translation>
    </message>
    <message>
        <source>The whole town</source>
        <translation>Die ganze Stadt</translation>
    </message>
    <message>
        <source>The homes&apos; electricity on the highest day, over that of the mean day</source>
        <translation>Strom der Wohngebäude am Spitzentag im Verhältnis zum mittleren Tag</translation>
    </message>
    <message>
        <source>Heat pumps draw most on the coldest days. Where this ratio grows, the local grid may need strengthening; district heat holds it down.</source>
        <translation>Wärmepumpen beziehen an den kältesten Tagen am meisten. Wo dieses Verhältnis wächst, muss das Ortsnetz womöglich verstärkt werden; Fernwärme hält es niedrig.</translation>
    </message>
    <message>
        <source>Plant in service</source>
        <translation>Anlagen in Betrieb</translation>
    </message>
    <message>
        <source>The size of CHP and electrolysers is their electric power.</source>
        <translation>Die Größe von BHKW und Elektrolyseuren ist ihre elektrische Leistung.</translation>
    </message>
    <message>
        <source>The prices and CO₂ that are assumed</source>
        <translation>Angenommene Preise und CO₂-Werte</translation>
    </message>
    <message>
        <source>Energy bought, less sold</source>
        <translation>Energiekauf abzüglich Verkauf</translation>
    </message>
    <message>
        <source>The town&apos;s plant</source>
        <translation>Anlagen der Stadt</translation>
    </message>
    <message>
        <source>Homes: heating and networks</source>
        <translation>Wohngebäude: Heizung und Netze</translation>
    </message>
    <message>
        <source>Homes: retrofits</source>
        <translation>Wohngebäude: Sanierung</translation>
    </message>
    <message>
        <source>The pathway</source>
        <translation>Der Zielpfad</translation>
    </message>
    <message>
        <source>Homes with a heat pump (%)</source>
        <translation>Wohngebäude mit Wärmepumpe (%)</translation>
    </message>
    <message>
        <source>Homes on district heat (%)</source>
        <translation>Wohngebäude mit Fernwärme (%)</translation>
    </message>
    <message>
        <source>Homes newly retrofitted (%)</source>
        <translation>Wohngebäude neu saniert (%)</translation>
    </message>
    <message>
        <source>CO₂ and cost are of one year, and of all sectors. Investments count by their annuities.</source>
        <translation>CO₂ und Kosten gelten für ein Jahr und alle Sektoren. Investitionen zählen mit ihren Annuitäten.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>The town&apos;s CO₂, a year</source>
        <translation>CO₂ der Stadt pro Jahr</translation>
    </message>
    <message>
        <source>What it costs, a year</source>
        <translation>Kosten pro Jahr</translation>
    </message>
    <message>
        <source>The energy that homes, industry, trade and transport use</source>
        <translation>Energieverbrauch von Wohngebäuden, Industrie, Gewerbe und Verkehr</translation>
    </message>
    <message>
        <source>This is the town as a whole, without taxes and subsidies. Much of the fall in CO₂ comes from outside, as the electricity and fuels that it buys are assumed to become clean: see the prices below. It is negative where CO₂ is captured from wood, waste or the air.</source>
        <translation>Dies ist die Stadt als Ganzes, ohne Steuern und Förderung. Ein großer Teil des CO₂-Rückgangs kommt von außen, da angenommen wird, dass bezogener Strom und Brennstoffe sauber werden: siehe die Preise unten. Der Wert ist negativ, wo CO₂ aus Holz, Abfall oder der Luft abgeschieden wird.</translation>
    </message>
    <message>
        <source>Energy from outside the town</source>
        <translation>Energie von außerhalb der Stadt</translation>
    </message>
    <message>
        <source>Electricity: made and bought above, used by plant, sold and curtailed below</source>
        <translation>Strom: oben erzeugt und bezogen, unten von Anlagen verbraucht, verkauft und abgeregelt</translation>
    </message>
    <message>
        <source>District heat through the year %1</source>
        <translation>Fernwärme im Verlauf des Jahres %1</translation>
    </message>
    <message>
        <source>The technologies that are built, as bought in %1</source>
        <translation>Die gebauten Technologien, bei Kauf im Jahr %1</translation>
    </message>
    <message>
        <source>What single measures change</source>
        <translation>Was einzelne Maßnahmen ändern</translation>
    </message>
    <message>
        <source>%1 for each tonne less</source>
        <translation>%1 je vermiedene Tonne</translation>
    </message>
    <message>
        <source>Each is tried alone, on the typical days. The last column is for measures that save CO₂ at a cost.</source>
        <translation>Jede wird einzeln an den Typtagen geprüft. Die letzte Spalte gilt für Maßnahmen, die CO₂ zu Mehrkosten einsparen.</translation>
    </message>
    <message>
        <source>%1 (cannot be met)</source>
        <translation>%1 (nicht erfüllbar)</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Maßnahmen</translation>
    </message>
    <message>
        <source>More or less than on the chosen pathway, in all years together</source>
        <translation>Mehr oder weniger als auf dem gewählten Zielpfad, über alle Jahre</translation>
    </message>
    <message>
        <source>The supply on typical days and in all hours</source>
        <translation>Die Versorgung an Typtagen und in allen Stunden</translation>
    </message>
    <message>
        <source>Cost, typical days</source>
        <translation>Kosten, Typtage</translation>
    </message>
    <message>
        <source>Cost, all hours</source>
        <translation>Kosten, alle Stunden</translation>
    </message>
    <message>
        <source>Difference (%)</source>
        <translation>Differenz (%)</translation>
    </message>
    <message>
        <source>CO₂, typical days</source>
        <translation>CO₂, Typtage</translation>
    </message>
    <message>
        <source>CO₂, all hours</source>
        <translation>CO₂, alle Stunden</translation>
    </message>
    <message>
        <source>The plant is chosen on %1 days, and then run through all hours. The results are those of all hours. These costs leave out the homes&apos; own.</source>
        <translation>Die Anlagen werden anhand von %1 Tagen gewählt und dann über alle Stunden betrieben. Die Ergebnisse sind die aller Stunden. Die eigenen Kosten der Wohngebäude sind hier nicht enthalten.</translation>
    </message>
    <message>
        <source>Space heat by representatives, against each building simulated</source>
        <translation>Raumwärme nach Repräsentanten gegenüber der Simulation jedes Gebäudes</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Stichprobe</translation>
    </message>
    <message>
        <source>Sum (%)</source>
        <translation>Summe (%)</translation>
    </message>
    <message>
        <source>Peak (%)</source>
        <translation>Spitze (%)</translation>
    </message>
    <message>
        <source>Hours, RMS (%)</source>
        <translation>Stunden, RMS (%)</translation>
    </message>
    <message>
        <source>Buildings, RMS (%)</source>
        <translation>Gebäude, RMS (%)</translation>
    </message>
    <message>
        <source>%1 representatives rank the scenarios. The hours of the chosen one are simulated for every building.</source>
        <translation>%1 Repräsentanten bestimmen die Rangfolge der Szenarien. Die Stunden des gewählten werden für jedes Gebäude simuliert.</translation>
    </message>
    <message>
        <source>%1 representatives stand for all buildings.</source>
        <translation>%1 Repräsentanten stehen für alle Gebäude.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Appliances and hot water take %1 kWh a year. A plain number is per hour, not per year.</source>
        <translation>Geräte und Warmwasser brauchen %1 kWh im Jahr. Eine einfache Zahl gilt pro Stunde, nicht pro Jahr.</translation>
    </message>
    <message>
        <source>Electricity costs %1 € a kWh on average. Is that a price in cents, or per MWh?</source>
        <translation>Strom kostet im Mittel %1 € je kWh. Ist das ein Preis in Cent oder je MWh?</translation>
    </message>
    <message>
        <source>%1.%2 has no effect with this type.</source>
        <translation>%1.%2 hat bei diesem Typ keine Wirkung.</translation>
    </message>
    <message>
        <source>The simulation breaks the import limit of %1 kW for %2 h, by %3 kWh in all.</source>
        <translation>Die Simulation überschreitet die Bezugsgrenze von %1 kW für %2 h, um insgesamt %3 kWh.</translation>
    </message>
    <message>
        <source>%1 SEMS keeps it, which may cost more.</source>
        <translation>%1 SEMS hält sie ein, was mehr kosten kann.</translation>
    </message>
    <message>
        <source>%1 SEMS cannot get that below %2 kWh.</source>
        <translation>%1 SEMS kann das nicht unter %2 kWh senken.</translation>
    </message>
    <message>
        <source>The default prices of technologies are in euros, and count here as %1. Enter what one euro is, under the prices (costs.per_euro).</source>
        <translation>Die Standardpreise der Technologien sind in Euro und zählen hier als %1. Geben Sie bei den Preisen den Wert eines Euro ein (costs.per_euro).</translation>
    </message>
    <message>
        <source>The electricity price is the default, in euros, though the currency is %1.</source>
        <translation>Der Strompreis ist der Standardwert in Euro, obwohl die Währung %1 ist.</translation>
    </message>
    <message>
        <source>The weather is that of a place %1 km from the buildings.</source>
        <translation>Das Wetter stammt von einem Ort, der %1 km von den Gebäuden entfernt ist.</translation>
    </message>
    <message>
        <source>The study has no households.</source>
        <translation>Die Studie hat keine Haushalte.</translation>
    </message>
    <message>
        <source>The heating is too small: the rooms stay below the set point for %1 h.</source>
        <translation>Die Heizung ist zu klein: Die Räume bleiben %1 h unter dem Sollwert.</translation>
    </message>
    <message>
        <source>There is no heating: the rooms stay below the set point for %1 h.</source>
        <translation>Es gibt keine Heizung: Die Räume bleiben %1 h unter dem Sollwert.</translation>
    </message>
    <message>
        <source>The rooms are too warm for over 1,000 h. The model opens no windows, so it overstates this.</source>
        <translation>Die Räume sind über 1.000 h zu warm. Das Modell öffnet keine Fenster und überschätzt dies daher.</translation>
    </message>
    <message>
        <source>The fuel price is the default, in euros, though the currency is %1.</source>
        <translation>Der Brennstoffpreis ist der Standardwert in Euro, obwohl die Währung %1 ist.</translation>
    </message>
    <message>
        <source>%1 kWh of hot water cannot be supplied.</source>
        <translation>%1 kWh Warmwasser können nicht gedeckt werden.</translation>
    </message>
    <message>
        <source>The temperature is your own, but some of the sun comes from the built-in climate of %1.</source>
        <translation>Die Temperatur ist Ihre eigene, doch ein Teil der Einstrahlung stammt aus dem integrierten Klima von %1.</translation>
    </message>
    <message>
        <source>Neither solver found a schedule, so SEMS shows the simulation&apos;s.</source>
        <translation>Keiner der beiden Solver hat einen Fahrplan gefunden, daher zeigt SEMS den der Simulation.</translation>
    </message>
    <message>
        <source>The SEMS schedule is possible, but not proven optimal. No schedule is more than %1 %2 cheaper.</source>
        <translation>Der SEMS-Fahrplan ist zulässig, aber nicht nachweislich optimal. Kein Fahrplan ist um mehr als %1 %2 günstiger.</translation>
    </message>
    <message>
        <source>The demand cannot always be met, so the costs cannot be compared. Give the zones more land, or let them buy methane or electricity.</source>
        <translation>Der Bedarf lässt sich nicht immer decken, die Kosten sind daher nicht vergleichbar. Geben Sie den Zonen mehr Fläche, oder lassen Sie sie Methan oder Strom kaufen.</translation>
    </message>
    <message>
        <source>Built anew, the cheapest homes would need %4 % of today&apos;s space heat. Homes like today&apos;s cost the system %2 % more, and homes like those after 2010 %3 % more.</source>
        <translation>Neu gebaut bräuchten die günstigsten Wohngebäude %4 % der heutigen Raumwärme. Gebäude wie die heutigen kosten das System %2 % mehr, solche wie nach 2010 %3 % mehr.</translation>
    </message>
    <message>
        <source>It pays to cut the homes&apos; space heat by %1 %. Without renovation the system costs %2 % more, and with full renovation %3 % more.</source>
        <translation>Es lohnt sich, die Raumwärme der Wohngebäude um %1 % zu senken. Ohne Sanierung kostet das System %2 % mehr, mit Vollsanierung %3 % mehr.</translation>
    </message>
    <message>
        <source>Renovation hardly pays here. Full renovation makes the system %3 % dearer.</source>
        <translation>Sanierung lohnt sich hier kaum. Vollsanierung verteuert das System um %3 %.</translation>
    </message>
    <message>
        <source>System cost</source>
        <translation>Systemkosten</translation>
    </message>
    <message>
        <source>Of all zones&apos; heat, electricity, hydrogen and envelopes, in a typical year.</source>
        <translation>Für Wärme, Strom, Wasserstoff und Hüllen aller Zonen in einem typischen Jahr.</translation>
    </message>
    <message>
        <source>a year, at the optimum</source>
        <translation>pro Jahr, im Optimum</translation>
    </message>
    <message>
        <source>Of the homes, with optimal renovation.</source>
        <translation>Der Wohngebäude, bei optimaler Sanierung.</translation>
    </message>
    <message>
        <source>against today</source>
        <translation>gegenüber heute</translation>
    </message>
    <message>
        <source>No renovation</source>
        <translation>Keine Sanierung</translation>
    </message>
    <message>
        <source>With the homes as they are today.</source>
        <translation>Mit den Wohngebäuden im heutigen Zustand.</translation>
    </message>
    <message>
        <source>dearer</source>
        <translation>teurer</translation>
    </message>
    <message>
        <source>Full renovation</source>
        <translation>Vollsanierung</translation>
    </message>
    <message>
        <source>With all homes like those built after 2010.</source>
        <translation>Alle Wohngebäude wie die nach 2010 gebauten.</translation>
    </message>
    <message>
        <source>Ventilation with heat recovery, at the optimum.</source>
        <translation>Lüftung mit Wärmerückgewinnung, im Optimum.</translation>
    </message>
    <message>
        <source>of the homes</source>
        <translation>der Wohngebäude</translation>
    </message>
    <message>
        <source>%1 is calculated to need %2 kWh/m² of space heat, as if no home had ever been improved. That overstates what renovation saves: enter its space heat today.</source>
        <translation>Für %1 werden %2 kWh/m² Raumwärme berechnet, als wäre nie ein Wohngebäude verbessert worden. Das überschätzt die Einsparung durch Sanierung: Geben Sie die heutige Raumwärme ein.</translation>
    </message>
    <message>
        <source>With fewer than three weather years, one year stands for two or three of the kinds.</source>
        <translation>Bei weniger als drei Wetterjahren steht ein Jahr für zwei oder drei der Arten.</translation>
    </message>
    <message>
        <source>The region follows a thesis of TU Delft on building renovation in Euro-Calliope. One linear programme chooses the shares of eight classes of envelope and of heat recovery, and all plant, stores and lines, for the least cost of a year. The shares are the same in every hour. Walls store heat for the homes&apos; rooms. No fossil fuel is on offer unless methane is priced as such.</source>
        <translation>Die Region folgt einer Abschlussarbeit der TU Delft zur Gebäudesanierung in Euro-Calliope. Ein lineares Programm wählt die Anteile von acht Hüllenklassen und der Wärmerückgewinnung sowie alle Anlagen, Speicher und Leitungen für die geringsten Kosten eines Jahres. Die Anteile sind in jeder Stunde gleich. Wände speichern Wärme für die Räume der Wohngebäude. Fossiler Brennstoff steht nur zur Wahl, wenn Methan entsprechend bepreist ist.</translation>
    </message>
    <message>
        <source>The system is built anew, with perfect foresight of its year; only nuclear, hydro and existing lines are given. Heat demand follows the degree hours. Within a zone, any plant may serve any building. Generated weather years, the inflow of hydro and the demand of other sectors are assumptions unless they are entered.</source>
        <translation>Das System wird neu gebaut, mit perfekter Voraussicht auf sein Jahr; nur Kernkraft, Wasserkraft und bestehende Leitungen sind vorgegeben. Der Wärmebedarf folgt den Gradstunden. Innerhalb einer Zone kann jede Anlage jedes Gebäude versorgen. Erzeugte Wetterjahre, der Zufluss der Wasserkraft und der Bedarf anderer Sektoren sind Annahmen, sofern sie nicht eingegeben werden.</translation>
    </message>
    <message>
        <source>cannot be the map for a second zone, which would count its homes twice</source>
        <translation>kann nicht für eine zweite Zone die Karte sein, da deren Wohngebäude doppelt zählen würden</translation>
    </message>
    <message>
        <source>needs residential buildings on the map</source>
        <translation>braucht Wohngebäude auf der Karte</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>must be one of the zones %1, not &quot;%2&quot;</source>
        <translation>muss eine der Zonen %1 sein, nicht „%2“</translation>
    </message>
    <message>
        <source>must be another zone than the one that the line comes from</source>
        <translation>muss eine andere Zone sein als die, aus der die Leitung kommt</translation>
    </message>
    <message>
        <source>must hold from 1 to %1 zones</source>
        <translation>muss 1 bis %1 Zonen enthalten</translation>
    </message>
    <message>
        <source>must be unique, but another zone is called &quot;%1&quot;</source>
        <translation>muss eindeutig sein, doch eine andere Zone heißt „%1“</translation>
    </message>
    <message>
        <source>Poor year</source>
        <translation>Schlechtes Jahr</translation>
    </message>
    <message>
        <source>Typical year</source>
        <translation>Typisches Jahr</translation>
    </message>
    <message>
        <source>Good year</source>
        <translation>Gutes Jahr</translation>
    </message>
    <message>
        <source>Optimal renovation</source>
        <translation>Optimale Sanierung</translation>
    </message>
    <message>
        <source>%1 at %3 % of the price</source>
        <translation>%1 bei %3 % des Preises</translation>
    </message>
    <message>
        <source>The classes of %1</source>
        <translation>Die Klassen von %1</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Walls (W/m²K)</source>
        <translation>Wände (W/m²K)</translation>
    </message>
    <message>
        <source>Insulation (cm)</source>
        <translation>Dämmung (cm)</translation>
    </message>
    <message>
        <source>As new (%1/m²)</source>
        <translation>Als Neubau (%1/m²)</translation>
    </message>
    <message>
        <source>From the oldest (%1/m²)</source>
        <translation>Ab der ältesten (%1/m²)</translation>
    </message>
    <message>
        <source>Today (%)</source>
        <translation>Heute (%)</translation>
    </message>
    <message>
        <source>Optimal (%)</source>
        <translation>Optimal (%)</translation>
    </message>
    <message>
        <source>The efficiency is today&apos;s loss over that of the class. The price is for a square metre of floor. The archetypes are those of %2. Space heat goes from %3 to %4 kWh/m², and heat recovery is chosen for %1 % of the homes.</source>
        <translation>Die Effizienz ist der heutige Verlust geteilt durch den der Klasse. Der Preis gilt je Quadratmeter Nutzfläche. Es gelten die Gebäudetypen für %2. Die Raumwärme geht von %3 auf %4 kWh/m², und für %1 % der Wohngebäude wird Wärmerückgewinnung gewählt.</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>What renovation does to the system&apos;s cost</source>
        <translation>Wie Sanierung auf die Systemkosten wirkt</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Kosten pro Jahr</translation>
    </message>
    <message>
        <source>Over the optimum (%)</source>
        <translation>Über dem Optimum (%)</translation>
    </message>
    <message>
        <source>Of which envelopes</source>
        <translation>Davon Hüllen</translation>
    </message>
    <message>
        <source>Their investment</source>
        <translation>Deren Investition</translation>
    </message>
    <message>
        <source>Homes&apos; space heat</source>
        <translation>Raumwärme Wohngebäude</translation>
    </message>
    <message>
        <source>Heat recovery (%)</source>
        <translation>Wärmerückgewinnung (%)</translation>
    </message>
    <message>
        <source>In a typical year. Envelopes are priced as new, so today&apos;s insulation has a cost too. Full is the class after 2010 for all homes.</source>
        <translation>In einem typischen Jahr. Hüllen sind wie neu bepreist, daher kostet auch die heutige Dämmung etwas. Voll ist die Klasse nach 2010 für alle Wohngebäude.</translation>
    </message>
    <message>
        <source>In a typical year. Today&apos;s envelopes cost nothing. Full is the class after 2010 for all homes.</source>
        <translation>In einem typischen Jahr. Die heutigen Hüllen kosten nichts. Voll ist die Klasse nach 2010 für alle Wohngebäude.</translation>
    </message>
    <message>
        <source>Envelopes and heat recovery</source>
        <translation>Hüllen und Wärmerückgewinnung</translation>
    </message>
    <message>
        <source>Power plant</source>
        <translation>Kraftwerke</translation>
    </message>
    <message>
        <source>Storage, gases and lines</source>
        <translation>Speicher, Gase und Leitungen</translation>
    </message>
    <message>
        <source>Fuel and running</source>
        <translation>Brennstoff und Betrieb</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Hüllen</translation>
    </message>
    <message>
        <source>Other buildings</source>
        <translation>Andere Gebäude</translation>
    </message>
    <message>
        <source>What the system costs, a year</source>
        <translation>Systemkosten pro Jahr</translation>
    </message>
    <message>
        <source>The heat that is needed, a year</source>
        <translation>Wärmebedarf pro Jahr</translation>
    </message>
    <message>
        <source>%1, today</source>
        <translation>%1, heute</translation>
    </message>
    <message>
        <source>%1, optimal</source>
        <translation>%1, optimal</translation>
    </message>
    <message>
        <source>The homes, by the age whose insulation they have</source>
        <translation>Die Wohngebäude nach der Altersklasse, der ihre Dämmung entspricht</translation>
    </message>
    <message>
        <source>What the weather does to the system&apos;s cost</source>
        <translation>Wie das Wetter auf die Systemkosten wirkt</translation>
    </message>
    <message>
        <source>Over the typical year (%)</source>
        <translation>Über dem typischen Jahr (%)</translation>
    </message>
    <message>
        <source>Each system is built for its year.</source>
        <translation>Jedes System ist für sein Jahr gebaut.</translation>
    </message>
    <message>
        <source>What the system costs, by the weather</source>
        <translation>Systemkosten nach Wetter</translation>
    </message>
    <message>
        <source>The weather years</source>
        <translation>Die Wetterjahre</translation>
    </message>
    <message>
        <source>Renewable potential</source>
        <translation>Erneuerbares Potenzial</translation>
    </message>
    <message>
        <source>The potential is what all land, roofs, sea and rivers could give. Years beyond the zones&apos; own are generated, and are not those of any calendar.</source>
        <translation>Das Potenzial ist, was alle Flächen, Dächer, das Meer und die Flüsse liefern könnten. Jahre über die eigenen der Zonen hinaus sind erzeugt und entsprechen keinem Kalenderjahr.</translation>
    </message>
    <message>
        <source>The optimum at other prices of renovation</source>
        <translation>Das Optimum bei anderen Sanierungspreisen</translation>
    </message>
    <message>
        <source>Price (%)</source>
        <translation>Preis (%)</translation>
    </message>
    <message>
        <source>Space heat against today (%)</source>
        <translation>Raumwärme gegenüber heute (%)</translation>
    </message>
    <message>
        <source>Insulation, windows and heat recovery all change their price alike.</source>
        <translation>Die Preise von Dämmung, Fenstern und Wärmerückgewinnung ändern sich im gleichen Maß.</translation>
    </message>
    <message>
        <source>At %1 % of the price</source>
        <translation>Bei %1 % des Preises</translation>
    </message>
    <message>
        <source>Price of renovation</source>
        <translation>Preis der Sanierung</translation>
    </message>
    <message>
        <source>The optimal envelopes of all zones</source>
        <translation>Die optimalen Hüllen aller Zonen</translation>
    </message>
    <message>
        <source>%1, in buildings</source>
        <translation>%1, in Gebäuden</translation>
    </message>
    <message>
        <source>What is bought, and what is not needed, in a year</source>
        <translation>Was in einem Jahr gekauft und was nicht gebraucht wird</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>Länge (km)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>The flows are those of a year with optimal renovation.</source>
        <translation>Die Flüsse sind die eines Jahres mit optimaler Sanierung.</translation>
    </message>
    <message>
        <source>Plant in all zones (%1)</source>
        <translation>Anlagen aller Zonen (%1)</translation>
    </message>
    <message>
        <source>The size of CHP and electrolysers is their electric power, and that of solar thermal the sun on it at 1,000 W/m².</source>
        <translation>Die Größe von BHKW und Elektrolyseuren ist ihre elektrische Leistung, die der Solarthermie die Einstrahlung darauf bei 1.000 W/m².</translation>
    </message>
    <message>
        <source>Heat, by its source</source>
        <translation>Wärme nach Quelle</translation>
    </message>
    <message>
        <source>Electricity: made above, and used by plant or curtailed below</source>
        <translation>Strom: oben erzeugt, unten von Anlagen verbraucht oder abgeregelt</translation>
    </message>
    <message>
        <source>Electricity through the year, with optimal renovation</source>
        <translation>Strom im Jahresverlauf, bei optimaler Sanierung</translation>
    </message>
    <message>
        <source>Heat through the year, with optimal renovation</source>
        <translation>Wärme im Jahresverlauf, bei optimaler Sanierung</translation>
    </message>
    <message>
        <source>The technologies that are used</source>
        <translation>Die genutzten Technologien</translation>
    </message>
    <message>
        <source>The same by zone, with optimal renovation</source>
        <translation>Dasselbe je Zone, bei optimaler Sanierung</translation>
    </message>
    <message>
        <source>The stores of all zones, with optimal renovation</source>
        <translation>Die Speicher aller Zonen, bei optimaler Sanierung</translation>
    </message>
    <message>
        <source>Given out a year</source>
        <translation>Abgabe pro Jahr</translation>
    </message>
    <message>
        <source>Full cycles</source>
        <translation>Vollzyklen</translation>
    </message>
    <message>
        <source>Walls give their heat to the homes&apos; rooms only, never to hot water.</source>
        <translation>Wände geben ihre Wärme nur an die Räume der Wohngebäude ab, nie an das Warmwasser.</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>What the stores give out, a year</source>
        <translation>Abgabe der Speicher pro Jahr</translation>
    </message>
    <message>
        <source>The content of the seasonal stores</source>
        <translation>Inhalt der saisonalen Speicher</translation>
    </message>
    <message>
        <source>The content of the others</source>
        <translation>Inhalt der übrigen</translation>
    </message>
    <message>
        <source>Your own weather, from %1.</source>
        <translation>Ihr eigenes Wetter, aus %1.</translation>
    </message>
    <message>
        <source>Your own weather, completed from the climate of %1.</source>
        <translation>Ihr eigenes Wetter, ergänzt aus dem Klima von %1.</translation>
    </message>
    <message>
        <source>A year like those of %1, generated from its monthly figures and laid on the calendar of %2.</source>
        <translation>Ein Jahr, wie es für %1 typisch ist, aus Monatswerten erzeugt und auf den Kalender von %2 gelegt.</translation>
    </message>
    <message>
        <source>The mean outdoor temperature.</source>
        <translation>Die mittlere Außentemperatur.</translation>
    </message>
    <message>
        <source>Coldest</source>
        <translation>Tiefstwert</translation>
    </message>
    <message>
        <source>The coldest step of this year; not a design temperature.</source>
        <translation>Der kälteste Zeitschritt dieses Jahres; keine Auslegungstemperatur.</translation>
    </message>
    <message>
        <source>20 °C less the outdoor temperature, summed while that is below 15 °C.</source>
        <translation>20 °C minus Außentemperatur, summiert, solange diese unter 15 °C liegt.</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>A year&apos;s irradiation on the horizontal.</source>
        <translation>Die Einstrahlung eines Jahres auf die Horizontale.</translation>
    </message>
    <message>
        <source>Of an array that faces south at a tilt of 30°.</source>
        <translation>Eines nach Süden ausgerichteten Modulfelds mit 30° Neigung.</translation>
    </message>
    <message>
        <source>This climate&apos;s figures come from one warm, modelled year, and its sun may be too low.</source>
        <translation>Die Werte dieses Klimas stammen aus einem einzigen warmen Modelljahr, und die Einstrahlung kann zu niedrig sein.</translation>
    </message>
    <message>
        <source>Your own weather is in use. The climate, %1, then only suggests the country.</source>
        <translation>Ihr eigenes Wetter wird verwendet. Das Klima, %1, dient dann nur als Vorschlag für das Land.</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>South façade</source>
        <translation>Südfassade</translation>
    </message>
    <message>
        <source>North façade</source>
        <translation>Nordfassade</translation>
    </message>
    <message>
        <source>Sun by month</source>
        <translation>Sonne je Monat</translation>
    </message>
    <message>
        <source>Electricity prices</source>
        <translation>Strompreise</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 buildings</source>
        <translation>%1 Gebäude</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Zulässig: %1.</translation>
    </message>
    <message>
        <source>If left empty: %1.</source>
        <translation>Wenn leer: %1.</translation>
    </message>
    <message>
        <source>Tick what it adds or changes:</source>
        <translation>Kreuzen Sie an, was hinzukommt oder sich ändert:</translation>
    </message>
    <message>
        <source>Prices and subsidies</source>
        <translation>Preise und Förderung</translation>
    </message>
    <message>
        <source>%1 (entered)</source>
        <translation>%1 (eingegeben)</translation>
    </message>
    <message>
        <source>This district is given by its mix of buildings, so its pipes are estimated. Remove the mix to route them on the map.</source>
        <translation>Dieses Quartier ist durch seinen Gebäudemix gegeben, die Leitungen sind daher geschätzt. Entfernen Sie den Mix, um sie auf der Karte zu trassieren.</translation>
    </message>
    <message>
        <source>Draw or import buildings on the Buildings page, and the pipes are routed to them here.</source>
        <translation>Zeichnen oder importieren Sie Gebäude auf der Seite Gebäude, dann werden hier die Leitungen zu ihnen trassiert.</translation>
    </message>
    <message>
        <source>Without streets, %1 m of trench join the %3 buildings by the shortest tree.</source>
        <translation>Ohne Straßen verbinden %1 m Trasse die %3 Gebäude über den kürzesten Baum.</translation>
    </message>
    <message>
        <source>%1 m of trench reach %2 of the %3 buildings. The blue streets do not lead to the plant.</source>
        <translation>%1 m Trasse erreichen %2 der %3 Gebäude. Die blauen Straßen führen nicht zur Zentrale.</translation>
    </message>
    <message>
        <source>%1 m of trench reach %2 of the %3 buildings.</source>
        <translation>%1 m Trasse erreichen %2 der %3 Gebäude.</translation>
    </message>
    <message>
        <source>Those selected on the Buildings page (%1)</source>
        <translation>Die auf der Seite Gebäude ausgewählten (%1)</translation>
    </message>
    <message>
        <source>The one selected on the Buildings page</source>
        <translation>Das auf der Seite Gebäude ausgewählte</translation>
    </message>
    <message>
        <source>Values in italics are assumed. Type over one to change it, and empty it to go back.</source>
        <translation>Kursive Werte sind angenommen. Überschreiben Sie einen Wert, um ihn zu ändern, und leeren Sie ihn, um zur Annahme zurückzukehren.</translation>
    </message>
    <message>
        <source>No file is chosen yet.</source>
        <translation>Noch keine Datei gewählt.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>„%1“ hinzufügen</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>This</source>
        <translation>Dies</translation>
    </message>
    <message>
        <source>Then “%1”</source>
        <translation>Dann gilt: „%1“</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>cannot be read as a picture: %1</source>
        <translation>kann nicht als Bild gelesen werden: %1</translation>
    </message>
    <message>
        <source>Latitude (° N)</source>
        <translation>Breite (° N)</translation>
    </message>
    <message>
        <source>Longitude (° E)</source>
        <translation>Länge (° O)</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>Preise importieren</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Zählerdaten importieren</translation>
    </message>
    <message>
        <source>The building is fitted to these readings.</source>
        <translation>Das Gebäude wird an diese Messwerte angepasst.</translation>
    </message>
    <message>
        <source>the study&apos;s, or the last complete one</source>
        <translation>das der Studie oder das letzte vollständige</translation>
    </message>
    <message>
        <source>%1 (assumed: %2)</source>
        <translation>%1 (angenommen: %2)</translation>
    </message>
    <message>
        <source>Filled with zero (marker)</source>
        <translation>Mit null gefüllt (Markierung)</translation>
    </message>
    <message>
        <source>Gap (marker)</source>
        <translation>Lücke (Markierung)</translation>
    </message>
    <message>
        <source>Online services</source>
        <translation>Onlinedienste</translation>
    </message>
    <message>
        <source>Nothing is sent to these until you ask for a download or for the map. For commercial work, use Overpass and tile servers of your own.</source>
        <translation>An diese wird nichts gesendet, bis Sie einen Download oder die Karte anfordern. Nutzen Sie für gewerbliche Arbeit eigene Overpass- und Kachelserver.</translation>
    </message>
    <message>
        <source>Weather (PVGIS)</source>
        <translation>Wetter (PVGIS)</translation>
    </message>
    <message>
        <source>Buildings (Overpass)</source>
        <translation>Gebäude (Overpass)</translation>
    </message>
    <message>
        <source>Map tiles</source>
        <translation>Kartenkacheln</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 und mehr</translation>
    </message>
    <message>
        <source>other, or not known</source>
        <translation>sonstige oder unbekannt</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>Prepared for</source>
        <translation>Erstellt für</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>SEMS %1 %2</source>
        <translation>SEMS %1 %2</translation>
    </message>
    <message>
        <source>must be a PNG, JPEG or SVG picture of at most %1 MB</source>
        <translation>muss ein PNG-, JPEG- oder SVG-Bild von höchstens %1 MB sein</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>no font is installed</source>
        <translation>keine Schriftart ist installiert</translation>
    </message>
    <message>
        <source>its pages cannot be drawn</source>
        <translation>die Seiten können nicht gezeichnet werden</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, Fortsetzung</translation>
    </message>
    <message>
        <source>%1, further columns</source>
        <translation>%1, weitere Spalten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1
Usage:
%2</source>
        <translation>%1
Aufruf:
%2</translation>
    </message>
    <message>
        <source>Wrong number of arguments.</source>
        <translation>Falsche Anzahl von Argumenten.</translation>
    </message>
    <message>
        <source>must be %1, not &quot;%2&quot;</source>
        <translation>muss %1 sein, nicht „%2“</translation>
    </message>
    <message>
        <source>Write the study with its building fitted to the meter under &quot;calibration&quot;</source>
        <translation>Die Studie schreiben, ihr Gebäude an den Zähler unter &quot;calibration&quot; angepasst</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>die Standardausgabe kann nicht geschrieben werden</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>LATITUDE,LONGITUDE</source>
        <translation>BREITE,LÄNGE</translation>
    </message>
    <message>
        <source>SOUTH,WEST,NORTH,EAST</source>
        <translation>SÜD,WEST,NORD,OST</translation>
    </message>
    <message>
        <source>must be weather or buildings, not &quot;%1&quot;</source>
        <translation>muss weather oder buildings sein, nicht „%1“</translation>
    </message>
    <message>
        <source>Fetch weather from PVGIS or buildings from OpenStreetMap, for import</source>
        <translation>Wetter von PVGIS oder Gebäude von OpenStreetMap für den Import abrufen</translation>
    </message>
    <message>
        <source>weather: the position</source>
        <translation>weather: die Position</translation>
    </message>
    <message>
        <source>buildings: the area, in degrees</source>
        <translation>buildings: das Gebiet, in Grad</translation>
    </message>
    <message>
        <source>A server other than the usual one</source>
        <translation>Ein anderer als der übliche Server</translation>
    </message>
    <message>
        <source>a time in the study&apos;s year, such as &quot;%1-01-15 18:00&quot;</source>
        <translation>ein Zeitpunkt im Jahr der Studie (etwa &quot;%1-01-15 18:00&quot;)</translation>
    </message>
    <message>
        <source>is needed, with %1</source>
        <translation>wird benötigt; anzugeben ist %1</translation>
    </message>
    <message>
        <source>has no household to explain</source>
        <translation>hat keinen Haushalt, der sich erklären ließe</translation>
    </message>
    <message>
        <source>the name of a household, such as &quot;%1&quot;</source>
        <translation>der Name eines Haushalts (etwa „%1“)</translation>
    </message>
    <message>
        <source>Flow (kW)</source>
        <translation>Fluss (kW)</translation>
    </message>
    <message>
        <source>Into the battery</source>
        <translation>In die Batterie</translation>
    </message>
    <message>
        <source>From the battery</source>
        <translation>Aus der Batterie</translation>
    </message>
    <message>
        <source>Into the vehicle</source>
        <translation>In das Fahrzeug</translation>
    </message>
    <message>
        <source>From the vehicle</source>
        <translation>Aus dem Fahrzeug</translation>
    </message>
    <message>
        <source>Heat from the element</source>
        <translation>Wärme vom Heizstab</translation>
    </message>
    <message>
        <source>Into the buffer tank</source>
        <translation>In den Pufferspeicher</translation>
    </message>
    <message>
        <source>From the buffer tank</source>
        <translation>Aus dem Pufferspeicher</translation>
    </message>
    <message>
        <source>Into the hot water tank</source>
        <translation>In den Warmwasserspeicher</translation>
    </message>
    <message>
        <source>From the hot water tank</source>
        <translation>Aus dem Warmwasserspeicher</translation>
    </message>
    <message>
        <source>Show the flows of one step, and say why SEMS acted so</source>
        <translation>Die Flüsse eines Zeitschritts zeigen und erklären, warum SEMS so gehandelt hat</translation>
    </message>
    <message>
        <source>A time within the step, in standard time</source>
        <translation>Ein Zeitpunkt im Zeitschritt, in Normalzeit</translation>
    </message>
    <message>
        <source>The household to explain (default: the first)</source>
        <translation>Der zu erklärende Haushalt (Standard: der erste)</translation>
    </message>
    <message>
        <source>Print sentences, flows and shadow prices as JSON</source>
        <translation>Sätze, Flüsse und Schattenpreise als JSON ausgeben</translation>
    </message>
    <message>
        <source>the name must end in .json or .hearth</source>
        <translation>der Name muss auf .json oder .hearth enden</translation>
    </message>
    <message>
        <source>List the built-in examples, or write one as .json or .hearth</source>
        <translation>Die mitgelieferten Beispiele auflisten oder eines als .json oder .hearth schreiben</translation>
    </message>
    <message>
        <source>Turn a .json study into a .hearth project, or back</source>
        <translation>Eine .json-Studie in ein .hearth-Projekt umwandeln oder umgekehrt</translation>
    </message>
    <message>
        <source>List every key of a study, with its unit, range and default</source>
        <translation>Alle Schlüssel einer Studie mit Einheit, Bereich und Standardwert auflisten</translation>
    </message>
    <message>
        <source>must be buildings, weather, prices, meter or streets, not &quot;%1&quot;</source>
        <translation>muss buildings, weather, prices, meter oder streets sein, nicht „%1“</translation>
    </message>
    <message>
        <source>does not apply to %1</source>
        <translation>gilt nicht für %1</translation>
    </message>
    <message>
        <source>the name of a household of the study that --into names</source>
        <translation>der Name eines Haushalts der mit --into genannten Studie</translation>
    </message>
    <message>
        <source>calibration, peak-electricity or peak-heat, without --member</source>
        <translation>calibration, peak-electricity oder peak-heat (ohne --member)</translation>
    </message>
    <message>
        <source>goes only with a meter and --member</source>
        <translation>ist nur mit einem Zähler und --member möglich</translation>
    </message>
    <message>
        <source>The meter is taken as the electricity of the appliances; see --for for gas and heat.</source>
        <translation>Der Zähler wird als Strom der Geräte übernommen; für Gas und Wärme siehe --for.</translation>
    </message>
    <message>
        <source>Show what is understood of buildings, streets, weather, prices or a meter</source>
        <translation>Zeigen, was von Gebäuden, Straßen, Wetter, Preisen oder einem Zähler erkannt wird</translation>
    </message>
    <message>
        <source>Print it as JSON</source>
        <translation>Als JSON ausgeben</translation>
    </message>
    <message>
        <source>Bring such a file into a study; takes the options of inspect</source>
        <translation>Eine solche Datei in eine Studie übernehmen; mit den Optionen von inspect</translation>
    </message>
    <message>
        <source>The study to add it to; without it, a new one</source>
        <translation>Die Studie, die ergänzt wird; ohne Angabe eine neue</translation>
    </message>
    <message>
        <source>meter: the household whose electricity it is</source>
        <translation>meter: der Haushalt, dessen Strom gezählt wird</translation>
    </message>
    <message>
        <source>meter: or the measured member of the community, which is added if need be</source>
        <translation>meter: oder das gemessene Mitglied der Gemeinschaft, das bei Bedarf angelegt wird</translation>
    </message>
    <message>
        <source>meter: or calibration, peak-electricity or peak-heat</source>
        <translation>meter: oder calibration, peak-electricity oder peak-heat</translation>
    </message>
    <message>
        <source>meter: it is what that member feeds in</source>
        <translation>meter: gezählt wird die Einspeisung dieses Mitglieds</translation>
    </message>
    <message>
        <source>Usage: hearthplan-cli COMMAND …; COMMAND --help lists its options

</source>
        <translation>Aufruf: hearthplan-cli BEFEHL …; BEFEHL --help listet dessen Optionen auf

</translation>
    </message>
    <message>
        <source>
--language de|fr translates the messages and reports of any command.
Exit status: 0 on success, 2 for bad input, 1 otherwise.</source>
        <translation>
--language de|fr übersetzt die Meldungen und Berichte jedes Befehls.
Exit-Status: 0 bei Erfolg, 2 bei fehlerhafter Eingabe, sonst 1.</translation>
    </message>
    <message>
        <source>A command is missing.
%1</source>
        <translation>Es fehlt ein Befehl.
%1</translation>
    </message>
    <message>
        <source>There is no command &quot;%2&quot;.
%1</source>
        <translation>Es gibt keinen Befehl „%2“.
%1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>%1 of %2 computed</source>
        <translation>%1 von %2 berechnet</translation>
    </message>
    <message>
        <source>the name must end in .pdf or .zip</source>
        <translation>der Name muss auf .pdf oder .zip enden</translation>
    </message>
    <message>
        <source>the name must end in .xlsx or .csv, or be that of a folder</source>
        <translation>der Name muss auf .xlsx oder .csv enden oder der eines Ordners sein</translation>
    </message>
    <message>
        <source>the name must end in .pdf, or be that of a folder</source>
        <translation>der Name muss auf .pdf enden oder der eines Ordners sein</translation>
    </message>
    <message>
        <source>The title (default: the study&apos;s, or the file&apos;s name)</source>
        <translation>Der Titel (Standard: der der Studie oder der Dateiname)</translation>
    </message>
    <message>
        <source>Whom it is for</source>
        <translation>Für wen er bestimmt ist</translation>
    </message>
    <message>
        <source>Whom it is by</source>
        <translation>Von wem er stammt</translation>
    </message>
    <message>
        <source>The date, as it is to be written (default: today)</source>
        <translation>Das Datum, wie es erscheinen soll (Standard: heute)</translation>
    </message>
    <message>
        <source>The buildings to show in detail (default: the first three)</source>
        <translation>Die Gebäude, die im Detail gezeigt werden (Standard: die ersten drei)</translation>
    </message>
    <message>
        <source>The chapters to leave out, such as site,method</source>
        <translation>Die Kapitel, die entfallen, etwa site,method</translation>
    </message>
    <message>
        <source>Run this many households at once (default: one per core)</source>
        <translation>So viele Haushalte gleichzeitig berechnen (Standard: einer je Kern)</translation>
    </message>
    <message>
        <source>Write a report, computing what the project does not hold; a .zip takes the project too</source>
        <translation>Einen Bericht schreiben und berechnen, was im Projekt fehlt; eine .zip enthält auch das Projekt</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>Das Seitenformat</translation>
    </message>
    <message>
        <source>A PNG, JPEG or SVG picture for the cover</source>
        <translation>Ein PNG-, JPEG- oder SVG-Bild für das Deckblatt</translation>
    </message>
    <message>
        <source>Write a page for each member of the community, to one .pdf or to a folder</source>
        <translation>Für jedes Mitglied der Gemeinschaft eine Seite schreiben, in eine .pdf oder einen Ordner</translation>
    </message>
    <message>
        <source>The community&apos;s name (default: the report&apos;s title)</source>
        <translation>Der Name der Gemeinschaft (Standard: der Titel des Berichts)</translation>
    </message>
    <message>
        <source>Write the report&apos;s numbers to .xlsx, to .csv, or to a folder of CSV files</source>
        <translation>Die Zahlen des Berichts als .xlsx, .csv oder Ordner mit CSV-Dateien schreiben</translation>
    </message>
    <message>
        <source>staged or glpk</source>
        <translation>staged oder glpk</translation>
    </message>
    <message>
        <source>a name that ends in .hearth</source>
        <translation>ein Name mit der Endung .hearth</translation>
    </message>
    <message>
        <source>a name that ends in .geojson or .gpkg</source>
        <translation>ein Name mit der Endung .geojson oder .gpkg</translation>
    </message>
    <message>
        <source>--hourly writes the steps of households, and there are none. The command &quot;export&quot; has the other results.</source>
        <translation>--hourly schreibt die Zeitschritte von Haushalten, doch es gibt keine. Die übrigen Ergebnisse liefert der Befehl &quot;export&quot;.</translation>
    </message>
    <message>
        <source>%1 of %2 households</source>
        <translation>%1 von %2 Haushalten</translation>
    </message>
    <message>
        <source>%1: %2 of %3 computed</source>
        <translation>%1: %2 von %3 berechnet</translation>
    </message>
    <message>
        <source>has no district or region, which --all-cases needs</source>
        <translation>hat weder Quartier noch Region, was --all-cases voraussetzt</translation>
    </message>
    <message>
        <source>Simulate and optimise a .json study or .hearth project</source>
        <translation>Eine .json-Studie oder ein .hearth-Projekt simulieren und optimieren</translation>
    </message>
    <message>
        <source>Print all results as JSON</source>
        <translation>Alle Ergebnisse als JSON ausgeben</translation>
    </message>
    <message>
        <source>Write every step to NAME.simulation.csv and NAME.sems.csv</source>
        <translation>Jeden Zeitschritt in NAME.simulation.csv und NAME.sems.csv schreiben</translation>
    </message>
    <message>
        <source>Save the study with its results</source>
        <translation>Die Studie mit ihren Ergebnissen speichern</translation>
    </message>
    <message>
        <source>Write the buildings with their results as .geojson or .gpkg</source>
        <translation>Die Gebäude mit ihren Ergebnissen als .geojson oder .gpkg schreiben</translation>
    </message>
    <message>
        <source>Choose the solver, and compute afresh</source>
        <translation>Den Solver wählen und neu berechnen</translation>
    </message>
    <message>
        <source>Write each linear programme to NAME.mps</source>
        <translation>Jedes lineare Programm in NAME.mps schreiben</translation>
    </message>
    <message>
        <source>Run every case of the district and of the region</source>
        <translation>Alle Fälle des Quartiers und der Region berechnen</translation>
    </message>
    <message>
        <source>Only simulate the households</source>
        <translation>Die Haushalte nur simulieren</translation>
    </message>
    <message>
        <source>Ignore the results that a project holds</source>
        <translation>Die im Projekt enthaltenen Ergebnisse ignorieren</translation>
    </message>
    <message>
        <source>Open a built-in example.</source>
        <translation>Ein mitgeliefertes Beispiel öffnen.</translation>
    </message>
    <message>
        <source>A .hearth project or a .json study.</source>
        <translation>Ein .hearth-Projekt oder eine .json-Studie.</translation>
    </message>
    <message>
        <source>Gas is available</source>
        <translation>Gas verfügbar</translation>
    </message>
    <message>
        <source>Draw default gas boilers anew</source>
        <translation>Vorgegebene Gaskessel neu ziehen</translation>
    </message>
    <message>
        <source>A building on the map starts with a gas boiler. Unless a detail of that boiler is entered, its heating is drawn.</source>
        <translation>Ein Gebäude auf der Karte hat zunächst einen Gaskessel. Ist dazu nichts weiter eingegeben, wird seine Heizung zufällig gezogen.</translation>
    </message>
    <message>
        <source>Supply temperature</source>
        <translation>Vorlauftemperatur</translation>
    </message>
    <message>
        <source>In place of the site&apos;s. Each further one is another weather year.</source>
        <translation>Anstelle des Standortwetters. Jeder weitere Eintrag ist ein weiteres Wetterjahr.</translation>
    </message>
    <message>
        <source>%1 This is a simulated year, for planning, and not an invoice.</source>
        <translation>%1 Dies ist ein simuliertes Jahr zur Planung und keine Rechnung.</translation>
    </message>
    <message>
        <source>%1 Your meter&apos;s readings are set against a simulated community. This is not an invoice.</source>
        <translation>%1 Ihre Zählerwerte werden mit einer simulierten Gemeinschaft verrechnet. Dies ist keine Rechnung.</translation>
    </message>
    <message>
        <source>Money is counted without general inflation. Investment and subsidy fall today, and all else at the end of its year. What wears out is bought again at today&apos;s price, without subsidy; the life that is left at the end is credited in proportion. Devices that are there today are paid for, but need upkeep and replacement too. The capacity that a battery loses by age and use is made good at its price. The envelope is priced by area and thickness (Kleinebrahm et al. 2023, eq. 5). Default prices are from the Danish Energy Agency and others, as compiled in technology-data (doi:10.5281/zenodo.3994163), or are assumptions. They are not quotations.</source>
        <translation>Geld wird ohne allgemeine Inflation gerechnet. Investition und Förderung fallen heute an, alles andere am Ende des jeweiligen Jahres. Was verschleißt, wird zum heutigen Preis ohne Förderung neu gekauft; die am Ende verbleibende Lebensdauer wird anteilig gutgeschrieben. Vorhandene Geräte sind bezahlt, brauchen aber ebenfalls Instandhaltung und Ersatz. Kapazität, die eine Batterie durch Alter und Nutzung verliert, wird zu ihrem Preis ersetzt. Der Preis der Hülle richtet sich nach Fläche und Dicke (Kleinebrahm et al. 2023, Gl. 5). Die Standardpreise stammen von der Dänischen Energieagentur und anderen, zusammengestellt in technology-data (doi:10.5281/zenodo.3994163), oder sind Annahmen. Sie sind keine Angebote.</translation>
    </message>
    <message>
        <source>The town is generated from its counts, so this is a picture and not a real place. Each building&apos;s course is one random draw.</source>
        <translation>Die Stadt ist aus ihren Gebäudezahlen erzeugt, dies ist also ein Bild und kein echter Ort. Der Verlauf jedes Gebäudes ist eine Zufallsziehung.</translation>
    </message>
    <message>
        <source>Each building&apos;s course is one random draw, and not a forecast for that building. New buildings are not shown, nor those that are not homes: their demand is part of the other sectors.</source>
        <translation>Der Verlauf jedes Gebäudes ist eine Zufallsziehung und keine Prognose für dieses Gebäude. Neubauten werden nicht gezeigt, ebenso wenig Nichtwohngebäude: Deren Bedarf gehört zu den anderen Sektoren.</translation>
    </message>
    <message>
        <source>Today&apos;s heat demand, likewise (%)</source>
        <translation>Heutige Wärme, darüber (%)</translation>
    </message>
    <message>
        <source>No renovation costs more (%)</source>
        <translation>Mehrkosten unsaniert (%)</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Hin</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>The built-in lesson whose questions the window shows with this study.</source>
        <translation>Die integrierte Lektion, deren Fragen das Fenster zu dieser Studie zeigt.</translation>
    </message>
    <message>
        <source>is damaged, or holds no project</source>
        <translation>ist beschädigt oder enthält kein Projekt</translation>
    </message>
    <message>
        <source>is damaged (SQLite says: %1)</source>
        <translation>ist beschädigt (Meldung von SQLite: %1)</translation>
    </message>
    <message>
        <source>The community has no members. Add buildings, or members from meter files.</source>
        <translation>Die Gemeinschaft hat keine Mitglieder. Fügen Sie Gebäude oder Mitglieder aus Zählerdateien hinzu.</translation>
    </message>
    <message>
        <source>Compare the cost of no network with that of 4GDH, district heating at a low temperature. What does the network add, and what does it save?</source>
        <translation>Vergleichen Sie die Kosten ohne Netz mit denen von 4GDH, der Fernwärme mit niedriger Temperatur. Was kommt durch das Netz hinzu, und was spart es?</translation>
    </message>
    <message>
        <source>Envelope efficiency</source>
        <translation>Effizienz der Hülle</translation>
    </message>
    <message>
        <source>it is read-only, or its folder is</source>
        <translation>die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>The wording of this report is model-translated from English.</source>
        <translation>Der Wortlaut dieses Berichts wurde von einem Sprachmodell aus dem Englischen übersetzt.</translation>
    </message>
</context>
<context>
    <name>hearthplan::TileSource</name>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© OpenStreetMap-Mitwirkende</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::AnalysisView</name>
    <message>
        <source>Stopped. What has been computed is kept.</source>
        <translation>Angehalten. Das bereits Berechnete bleibt erhalten.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Computing: %1 of %2. The results below are out of date.</source>
        <translation>Berechnung: %1 von %2. Die Ergebnisse unten sind veraltet.</translation>
    </message>
    <message>
        <source>Computing: %1 of %2</source>
        <translation>Berechnung: %1 von %2</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>First draw or import a building, on the page Buildings.</source>
        <translation>Zeichnen oder importieren Sie zuerst ein Gebäude auf der Seite Gebäude.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::Autosave</name>
    <message>
        <source>No copy for recovery can be kept. %1</source>
        <translation>Es kann keine Kopie zur Wiederherstellung angelegt werden. %1</translation>
    </message>
    <message>
        <source>Hearthplan was not closed properly. It has kept unsaved changes to “%1” from %2.</source>
        <translation>Hearthplan wurde nicht ordnungsgemäß beendet. Ungespeicherte Änderungen an „%1“ sind erhalten (Stand: %2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>The changes cannot be recovered.</source>
        <translation>Die Änderungen können nicht wiederhergestellt werden.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingImportDialog</name>
    <message>
        <source>Feature</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Import buildings</source>
        <translation>Gebäude importieren</translation>
    </message>
    <message>
        <source>Plan of the buildings</source>
        <translation>Plan der Gebäude</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>Choose a system, or type any EPSG code and press Enter.</source>
        <translation>Wählen Sie ein System, oder tippen Sie einen EPSG-Code und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>From the column</source>
        <translation>Aus der Spalte</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Such as</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Reading buildings…</source>
        <translation>Gebäude werden gelesen…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>No buildings</source>
        <translation>Keine Gebäude</translation>
    </message>
    <message>
        <source>1 building on %1 m²</source>
        <translation>1 Gebäude auf %1 m²</translation>
    </message>
    <message>
        <source>%L1 buildings on %2 m²</source>
        <translation>%L1 Gebäude auf %2 m²</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Gefunden: %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine)</translation>
    </message>
    <message>
        <source>Nothing to note.</source>
        <translation>Keine Hinweise.</translation>
    </message>
    <message>
        <source>Notes (%L1)</source>
        <translation>Hinweise (%L1)</translation>
    </message>
    <message>
        <source>Rejected (%L1)</source>
        <translation>Verworfen (%L1)</translation>
    </message>
    <message>
        <source>Repaired (%L1)</source>
        <translation>Repariert (%L1)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingTable</name>
    <message>
        <source>Edit the table</source>
        <translation>Tabelle bearbeiten</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Clear the cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>There is no building called “%1”.</source>
        <translation>Es gibt kein Gebäude namens „%1“.</translation>
    </message>
    <message>
        <source>The pasted cells reach beyond the table.</source>
        <translation>Die eingefügten Zellen reichen über die Tabelle hinaus.</translation>
    </message>
    <message>
        <source>The table shows no column “%1”.</source>
        <translation>Die Tabelle zeigt keine Spalte „%1“.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::BuildingsPage</name>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>By a filter…</source>
        <translation>Nach Filter…</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Import buildings…</source>
        <translation>Gebäude importieren…</translation>
    </message>
    <message>
        <source>Download those in view from OpenStreetMap…</source>
        <translation>Sichtbare von OpenStreetMap herunterladen…</translation>
    </message>
    <message>
        <source>A household without an outline</source>
        <translation>Ein Haushalt ohne Umriss</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Buildings whose heating is too small, so that their heat demand and cost read too low: %1.</source>
        <translation>Gebäude mit zu kleiner Heizung, deren Wärmebedarf und Kosten daher zu niedrig ausfallen: %1.</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Haus</translation>
    </message>
    <message>
        <source>Add a household</source>
        <translation>Haushalt hinzufügen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CalibratePage</name>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Readings from a meter file…</source>
        <translation>Messwerte aus einer Zählerdatei…</translation>
    </message>
    <message>
        <source>Remove the calibration</source>
        <translation>Kalibrierung entfernen</translation>
    </message>
    <message>
        <source>Remove the peak shaving</source>
        <translation>Spitzenkappung entfernen</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Does the model meet the bills?</source>
        <translation>Passt das Modell zu den Rechnungen?</translation>
    </message>
    <message>
        <source>Fit the selected building to a meter file of gas, heat or electricity, to monthly bills or to one annual bill.</source>
        <translation>Passen Sie das ausgewählte Gebäude an eine Zählerdatei für Gas, Wärme oder Strom, an Monatsrechnungen oder an eine Jahresrechnung an.</translation>
    </message>
    <message>
        <source>Calibrate the building</source>
        <translation>Gebäude kalibrieren</translation>
    </message>
    <message>
        <source>Peak shaving</source>
        <translation>Spitzenkappung</translation>
    </message>
    <message>
        <source>How low can the peak go?</source>
        <translation>Wie weit lässt sich die Spitze senken?</translation>
    </message>
    <message>
        <source>Hold the grid or district heat under a limit with a battery or a heat store. See when that fails, which store it takes and what it saves.</source>
        <translation>Halten Sie Netzbezug oder Fernwärme mit einer Batterie oder einem Wärmespeicher unter einer Grenze. Sehen Sie, wann das misslingt, welcher Speicher nötig ist und was er spart.</translation>
    </message>
    <message>
        <source>Shave the peaks</source>
        <translation>Spitzen kappen</translation>
    </message>
    <message>
        <source>Use the fitted building</source>
        <translation>Angepasstes Gebäude übernehmen</translation>
    </message>
    <message>
        <source>Enters the fitted losses, set points and base load in the building, for all other results.</source>
        <translation>Trägt die angepassten Verluste, Sollwerte und die Grundlast in das Gebäude ein, für alle anderen Ergebnisse.</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Zählerdaten importieren</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Wird angepasst…</translation>
    </message>
    <message>
        <source>The building is unchanged.</source>
        <translation>Das Gebäude ist unverändert.</translation>
    </message>
    <message>
        <source>The building now has the fitted losses, set points and base load.</source>
        <translation>Das Gebäude hat nun die angepassten Werte für Verluste, Sollwerte und Grundlast.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ChartRowView</name>
    <message>
        <source>Copy or save this chart</source>
        <translation>Dieses Diagramm kopieren oder speichern</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CommunityPage</name>
    <message>
        <source>Community</source>
        <translation>Gemeinschaft</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Who gains by sharing?</source>
        <translation>Wer gewinnt durch Teilen?</translation>
    </message>
    <message>
        <source>Let neighbours share their PV, through an aggregator or by a key. See each member’s bill alone and inside, and the best size of a shared battery.</source>
        <translation>Lassen Sie Nachbarn ihren PV-Strom teilen, über einen Aggregator oder nach einem Schlüssel. Sehen Sie die Rechnung jedes Mitglieds allein und in der Gemeinschaft sowie die beste Größe einer gemeinsamen Batterie.</translation>
    </message>
    <message>
        <source>Found a community</source>
        <translation>Gemeinschaft gründen</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Koordination</translation>
    </message>
    <message>
        <source>What if all devices worked together?</source>
        <translation>Was, wenn alle Geräte zusammenarbeiten?</translation>
    </message>
    <message>
        <source>Run every member’s heat pump, tanks, battery and car for the community’s bill, within the transformer’s limit, and compare that with each optimising alone.</source>
        <translation>Optimieren Sie Wärmepumpe, Speicher, Batterie und Auto aller Mitglieder auf die Rechnung der Gemeinschaft, innerhalb der Grenze des Transformators, und vergleichen Sie das mit der Einzeloptimierung.</translation>
    </message>
    <message>
        <source>Coordinate the members</source>
        <translation>Mitglieder koordinieren</translation>
    </message>
    <message>
        <source>Members’ statements</source>
        <translation>Mitgliederabrechnungen</translation>
    </message>
    <message>
        <source>In one PDF…</source>
        <translation>In einem PDF…</translation>
    </message>
    <message>
        <source>A PDF for each…</source>
        <translation>Je ein PDF…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Which measure pays?</source>
        <translation>Welche Maßnahme lohnt sich?</translation>
    </message>
    <message>
        <source>A scenario is a named variant of your buildings. See them side by side, with investment, payback, present value and CO₂.</source>
        <translation>Ein Szenario ist eine benannte Variante Ihrer Gebäude. Sehen Sie die Szenarien nebeneinander, mit Investition, Amortisation, Kapitalwert und CO₂.</translation>
    </message>
    <message>
        <source>Suggest some scenarios</source>
        <translation>Szenarien vorschlagen</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>In what order?</source>
        <translation>In welcher Reihenfolge?</translation>
    </message>
    <message>
        <source>Tick options for each component, and every combination is run with and without SEMS. You get each technology’s effect, how they interact, and a pathway step by step.</source>
        <translation>Kreuzen Sie Optionen für jede Komponente an, und jede Kombination wird mit und ohne SEMS berechnet. Sie erhalten die Wirkung jeder Technologie, ihre Wechselwirkungen und einen Pfad Schritt für Schritt.</translation>
    </message>
    <message>
        <source>Start a matrix</source>
        <translation>Matrix anlegen</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>How large?</source>
        <translation>Wie groß?</translation>
    </message>
    <message>
        <source>Find the sizes of PV, battery, tanks, heating and insulation that cost the least in all, and see a cost curve for each.</source>
        <translation>Finden Sie die insgesamt günstigsten Größen von PV, Batterie, Speichern, Heizung und Dämmung, mit je einer Kostenkurve.</translation>
    </message>
    <message>
        <source>Size the selected building</source>
        <translation>Ausgewähltes Gebäude auslegen</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>What would a real SEMS save?</source>
        <translation>Was würde ein echtes SEMS sparen?</translation>
    </message>
    <message>
        <source>The SEMS on the Results page knows the whole year. Set a controller beside it that sees only a day or two ahead, through imperfect forecasts.</source>
        <translation>Das SEMS auf der Seite Ergebnisse kennt das ganze Jahr. Stellen Sie ihm eine Steuerung zur Seite, die mit ungenauen Prognosen nur ein, zwei Tage vorausschaut.</translation>
    </message>
    <message>
        <source>Try it on the selected buildings</source>
        <translation>An den ausgewählten Gebäuden testen</translation>
    </message>
    <message>
        <source>Make the optimum a scenario</source>
        <translation>Optimum als Szenario übernehmen</translation>
    </message>
    <message>
        <source>Start a comparison</source>
        <translation>Vergleich beginnen</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The sizes cannot be computed.</source>
        <translation>Die Größen können nicht berechnet werden.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ComponentForm</name>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>More (%1 entered)</source>
        <translation>Mehr (%1 eingegeben)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CornerTool</name>
    <message>
        <source>Add a corner</source>
        <translation>Ecke hinzufügen</translation>
    </message>
    <message>
        <source>Move a corner</source>
        <translation>Ecke verschieben</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>Ecke löschen</translation>
    </message>
    <message>
        <source>Drag a corner, or the middle of a wall to add one. Double-click a corner to delete it.</source>
        <translation>Ziehen Sie eine Ecke, oder die Mitte einer Wand, um eine hinzuzufügen. Ein Doppelklick löscht eine Ecke.</translation>
    </message>
    <message>
        <source>Click a building to edit its corners.</source>
        <translation>Klicken Sie auf ein Gebäude, um seine Ecken zu bearbeiten.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::CutTool</name>
    <message>
        <source>Draw a courtyard inside a building, or a notch across its wall.</source>
        <translation>Zeichnen Sie einen Innenhof in ein Gebäude oder eine Aussparung über seine Wand.</translation>
    </message>
    <message>
        <source>Not changed: the cut %1.</source>
        <translation>Nicht geändert: Der Ausschnitt %1.</translation>
    </message>
    <message>
        <source>There is no building under the cut.</source>
        <translation>Unter dem Ausschnitt liegt kein Gebäude.</translation>
    </message>
    <message>
        <source>Cut a building</source>
        <translation>Gebäude zuschneiden</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::DiagramView</name>
    <message>
        <source>Copy or save this chart</source>
        <translation>Dieses Diagramm kopieren oder speichern</translation>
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
        <translation>Quartier entfernen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>A network, or plant in each building?</source>
        <translation>Ein Netz oder Anlagen in jedem Gebäude?</translation>
    </message>
    <message>
        <source>Compare district heating and cooling with the buildings’ own plant, by cost, CO₂ and exergy. The district is the buildings on the map, or an area with a mix of archetypes.</source>
        <translation>Vergleichen Sie Fernwärme und Fernkälte mit eigenen Anlagen der Gebäude nach Kosten, CO₂ und Exergie. Das Quartier besteht aus den Gebäuden auf der Karte oder einem Gebiet mit einem Mix von Gebäudetypen.</translation>
    </message>
    <message>
        <source>Study the district</source>
        <translation>Quartier untersuchen</translation>
    </message>
    <message>
        <source>Streets and plant</source>
        <translation>Straßen und Zentrale</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::DrawTool</name>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Draw a building</source>
        <translation>Gebäude zeichnen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FieldEditor</name>
    <message>
        <source>Suggest one</source>
        <translation>Vorschlagen</translation>
    </message>
    <message>
        <source>Use the assumed value</source>
        <translation>Angenommenen Wert verwenden</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>verschieden</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FilterDialog</name>
    <message>
        <source>Select by a filter</source>
        <translation>Nach Filter auswählen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>enthält</translation>
    </message>
    <message>
        <source>is below</source>
        <translation>ist unter</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mindestens</translation>
    </message>
    <message>
        <source>is not given</source>
        <translation>ist nicht angegeben</translation>
    </message>
    <message>
        <source>Among all buildings</source>
        <translation>Unter allen Gebäuden</translation>
    </message>
    <message>
        <source>Among those selected</source>
        <translation>Unter den ausgewählten</translation>
    </message>
    <message>
        <source>In addition to those selected</source>
        <translation>Zusätzlich zu den ausgewählten</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>%1 of %2 buildings</source>
        <translation>%1 von %2 Gebäuden</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::FindingForm</name>
    <message>
        <source>Do not fill</source>
        <translation>Nicht füllen</translation>
    </message>
    <message>
        <source>Work it out from the file</source>
        <translation>Aus der Datei ermitteln</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HourPanel</name>
    <message>
        <source>Explain an Hour</source>
        <translation>Eine Stunde erklären</translation>
    </message>
    <message>
        <source>Start of the step</source>
        <translation>Beginn des Zeitschritts</translation>
    </message>
    <message>
        <source>‹ Earlier</source>
        <translation>‹ Früher</translation>
    </message>
    <message>
        <source>The step before (left arrow; Page Up for a day)</source>
        <translation>Voriger Zeitschritt (Pfeil links; Bild auf für einen Tag)</translation>
    </message>
    <message>
        <source>Later ›</source>
        <translation>Später ›</translation>
    </message>
    <message>
        <source>The step after (right arrow; Page Down for a day)</source>
        <translation>Nächster Zeitschritt (Pfeil rechts; Bild ab für einen Tag)</translation>
    </message>
    <message>
        <source>Copy Image</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Copy the houses and their explanation</source>
        <translation>Die Häuser und ihre Erklärung kopieren</translation>
    </message>
    <message>
        <source>Why SEMS acts so</source>
        <translation>Warum SEMS so handelt</translation>
    </message>
    <message>
        <source>Prices and limits</source>
        <translation>Preise und Grenzen</translation>
    </message>
    <message>
        <source>Below the tariff stand the shadow prices: what one more kWh of demand would add to the year&apos;s cost, and what one more kWh in each store would save.</source>
        <translation>Unter dem Tarif stehen die Schattenpreise: was eine weitere kWh Bedarf zu den Jahreskosten hinzufügen und was eine weitere kWh in jedem Speicher sparen würde.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>There is no household yet.</source>
        <translation>Es gibt noch keinen Haushalt.</translation>
    </message>
    <message>
        <source>Working out the shadow prices…</source>
        <translation>Schattenpreise werden berechnet…</translation>
    </message>
    <message>
        <source>The calculation was stopped before SEMS was ready.</source>
        <translation>Die Berechnung wurde angehalten, bevor SEMS fertig war.</translation>
    </message>
    <message>
        <source>Waiting for SEMS…</source>
        <translation>Warten auf SEMS…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HouseView</name>
    <message>
        <source>The flows of the house, under the rules and under SEMS</source>
        <translation>Die Flüsse des Hauses, mit den Regeln und mit SEMS</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::HouseholdInspector</name>
    <message>
        <source>Save as an archetype…</source>
        <translation>Als Gebäudetyp speichern…</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>Nichts ausgewählt</translation>
    </message>
    <message>
        <source>%1 buildings</source>
        <translation>%1 Gebäude</translation>
    </message>
    <message>
        <source>The design heat load is %1 kW at %2 °C.</source>
        <translation>Die Auslegungsheizlast beträgt %1 kW bei %2 °C.</translation>
    </message>
    <message>
        <source>Footprint %1 m², floor area %2 m², volume %3 m³. Outdoor walls %4 m², shared walls %5 m². Roof %6 m², with room for %7 kWp.</source>
        <translation>Grundfläche %1 m², Nutzfläche %2 m², Volumen %3 m³. Außenwände %4 m², gemeinsame Wände %5 m². Dach %6 m², mit Platz für %7 kWp.</translation>
    </message>
    <message>
        <source>Save as an archetype</source>
        <translation>Als Gebäudetyp speichern</translation>
    </message>
    <message>
        <source>Other buildings of this project can then pick this construction.
An archetype of yours with the same name is replaced.

Name:</source>
        <translation>Andere Gebäude dieses Projekts können diese Bauweise dann wählen.
Ein eigener Gebäudetyp gleichen Namens wird ersetzt.

Name:</translation>
    </message>
    <message>
        <source>Save an archetype</source>
        <translation>Gebäudetyp speichern</translation>
    </message>
    <message>
        <source>The archetype cannot be saved.</source>
        <translation>Der Gebäudetyp kann nicht gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::Importer</name>
    <message>
        <source>;;All files (*)</source>
        <translation>;;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>What does “%1” hold?</source>
        <translation>Was enthält „%1“?</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Wetter</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>A meter</source>
        <translation>Zählerdaten</translation>
    </message>
    <message>
        <source>Import buildings</source>
        <translation>Gebäude importieren</translation>
    </message>
    <message>
        <source>Buildings (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.gml *.xml *.csv *.txt *.xlsx)</source>
        <translation>Gebäude (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.gml *.xml *.csv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Buildings imported: %1.</source>
        <translation>Importierte Gebäude: %1.</translation>
    </message>
    <message>
        <source>Import streets</source>
        <translation>Straßen importieren</translation>
    </message>
    <message>
        <source>Streets (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.xml)</source>
        <translation>Straßen (*.geojson *.json *.shp *.zip *.gpkg *.osm *.pbf *.xml)</translation>
    </message>
    <message>
        <source>These buildings lie far from those of this project, and a project has one weather.</source>
        <translation>Diese Gebäude liegen weit von denen dieses Projekts entfernt, und ein Projekt hat nur ein Wetter.</translation>
    </message>
    <message>
        <source>Start a new project</source>
        <translation>Neues Projekt beginnen</translation>
    </message>
    <message>
        <source>Add them anyway</source>
        <translation>Trotzdem hinzufügen</translation>
    </message>
    <message>
        <source>Import weather</source>
        <translation>Wetter importieren</translation>
    </message>
    <message>
        <source>Weather (*.epw *.dat *.csv *.json *.txt)</source>
        <translation>Wetter (*.epw *.dat *.csv *.json *.txt)</translation>
    </message>
    <message>
        <source>The weather cannot be read.</source>
        <translation>Das Wetter kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>First select the one building that the meter belongs to.</source>
        <translation>Wählen Sie zuerst das eine Gebäude aus, zu dem der Zähler gehört.</translation>
    </message>
    <message>
        <source>This becomes the electricity of the appliances of “%1”. A gas or heat meter belongs on the Calibrate page.</source>
        <translation>Dies wird zum Gerätestrom von „%1“. Ein Gas- oder Wärmezähler gehört auf die Seite Kalibrieren.</translation>
    </message>
    <message>
        <source>Import a meter</source>
        <translation>Zählerdaten importieren</translation>
    </message>
    <message>
        <source>The meter is now the appliances’ electricity of “%1”.</source>
        <translation>Die Zählerdaten sind nun der Gerätestrom von „%1“.</translation>
    </message>
    <message>
        <source>Load a site plan</source>
        <translation>Lageplan laden</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>The site plan cannot be read.</source>
        <translation>Der Lageplan kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Download weather</source>
        <translation>Wetter herunterladen</translation>
    </message>
    <message>
        <source>This position is sent to %1.</source>
        <translation>Diese Position wird an %1 gesendet.</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Wird heruntergeladen…</translation>
    </message>
    <message>
        <source>The weather cannot be downloaded.</source>
        <translation>Das Wetter kann nicht heruntergeladen werden.</translation>
    </message>
    <message>
        <source>Download buildings</source>
        <translation>Gebäude herunterladen</translation>
    </message>
    <message>
        <source>Ask %1 for the OpenStreetMap buildings in the part of the map that is shown?</source>
        <translation>Die OpenStreetMap-Gebäude im gezeigten Kartenausschnitt bei %1 abfragen?</translation>
    </message>
    <message>
        <source>The buildings cannot be downloaded.</source>
        <translation>Die Gebäude können nicht heruntergeladen werden.</translation>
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
        <translation>Worauf zu achten ist</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>End the lesson</source>
        <translation>Lektion beenden</translation>
    </message>
    <message>
        <source>%1: question %2 of %3</source>
        <translation>%1: Frage %2 von %3</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MainWindow</name>
    <message>
        <source>The results cannot be computed.</source>
        <translation>Die Ergebnisse können nicht berechnet werden.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Gemeinschaft</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>District</source>
        <translation>Quartier</translation>
    </message>
    <message>
        <source>Pathway</source>
        <translation>Zielpfad</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>The &amp;report as PDF…</source>
        <translation>&amp;Bericht als PDF…</translation>
    </message>
    <message>
        <source>Its numbers as a &amp;workbook…</source>
        <translation>Seine Zahlen als &amp;Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Its numbers as &amp;CSV…</source>
        <translation>Seine Zahlen als &amp;CSV…</translation>
    </message>
    <message>
        <source>The project with its report as one &amp;zip…</source>
        <translation>Projekt mit Bericht als &amp;ZIP…</translation>
    </message>
    <message>
        <source>The &amp;study as JSON…</source>
        <translation>&amp;Studie als JSON…</translation>
    </message>
    <message>
        <source>Annual and monthly &amp;totals as JSON…</source>
        <translation>&amp;Jahres- und Monatssummen als JSON…</translation>
    </message>
    <message>
        <source>&amp;Every step of this household as CSV…</source>
        <translation>Alle Zeitschritte dieses &amp;Haushalts als CSV…</translation>
    </message>
    <message>
        <source>Buildings with results as &amp;GeoJSON…</source>
        <translation>Gebäude mit Ergebnissen als &amp;GeoJSON…</translation>
    </message>
    <message>
        <source>Buildings with results as Geo&amp;Package…</source>
        <translation>Gebäude mit Ergebnissen als Geo&amp;Package…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Buildings…</source>
        <translation>&amp;Gebäude…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>S&amp;treets, for a district…</source>
        <translation>&amp;Straßen für ein Quartier…</translation>
    </message>
    <message>
        <source>&amp;Weather…</source>
        <translation>&amp;Wetter…</translation>
    </message>
    <message>
        <source>&amp;Prices…</source>
        <translation>&amp;Preise…</translation>
    </message>
    <message>
        <source>A &amp;meter, for the selected building…</source>
        <translation>&amp;Zählerdaten für das ausgewählte Gebäude…</translation>
    </message>
    <message>
        <source>Weather from P&amp;VGIS (online)…</source>
        <translation>Wetter von P&amp;VGIS (online)…</translation>
    </message>
    <message>
        <source>Buildings from &amp;OpenStreetMap (online)…</source>
        <translation>Gebäude von &amp;OpenStreetMap (online)…</translation>
    </message>
    <message>
        <source>Online &amp;services…</source>
        <translation>Online&amp;dienste…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Follow the s&amp;ystem</source>
        <translation>Wie das S&amp;ystem</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The language changes when Hearthplan is started again.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Hearthplan.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>This &amp;page</source>
        <translation>Diese &amp;Seite</translation>
    </message>
    <message>
        <source>This &amp;field</source>
        <translation>Dieses &amp;Feld</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>About Hearthplan</source>
        <translation>Über Hearthplan</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Hearthplan %1&lt;/h3&gt;&lt;p&gt;Building and community energy planning. Free software under the GNU General Public License, version 3.&lt;/p&gt;&lt;p&gt;The household model follows Yu, Mascherbauer and Kranzl (2022) and ISO 13790. Climates are statistics of data by ASHRAE, Climate.OneBuilding.org, Deutscher Wetterdienst, NREL and INETI; load shapes follow BDEW, VDI 4655 and DHWcalc. Archetypes: Source: IEE Projects TABULA + EPISCOPE (www.episcope.eu).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Hearthplan %1&lt;/h3&gt;&lt;p&gt;Energieplanung für Gebäude und Gemeinschaften. Freie Software unter der GNU General Public License, Version 3.&lt;/p&gt;&lt;p&gt;Das Haushaltsmodell folgt Yu, Mascherbauer und Kranzl (2022) sowie ISO 13790. Die Klimate sind Statistiken aus Daten von ASHRAE, Climate.OneBuilding.org, Deutscher Wetterdienst, NREL und INETI; die Lastprofile folgen BDEW, VDI 4655 und DHWcalc. Gebäudetypen: Quelle: IEE Projects TABULA + EPISCOPE (www.episcope.eu).&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;About Hearthplan</source>
        <translation>Ü&amp;ber Hearthplan</translation>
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
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MapToolbar</name>
    <message>
        <source>Select and move</source>
        <translation>Auswählen und verschieben</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>Rechteck zeichnen</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Polygon zeichnen</translation>
    </message>
    <message>
        <source>Cut a courtyard or a notch</source>
        <translation>Innenhof oder Aussparung ausschneiden</translation>
    </message>
    <message>
        <source>Edit corners</source>
        <translation>Ecken bearbeiten</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>OpenStreetMap (online)</source>
        <translation>OpenStreetMap (online)</translation>
    </message>
    <message>
        <source>Go to a position…</source>
        <translation>Zu einer Position gehen…</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>The weather stays that of the Site page.</source>
        <translation>Das Wetter bleibt das der Seite Standort.</translation>
    </message>
    <message>
        <source>Load a site plan…</source>
        <translation>Lageplan laden…</translation>
    </message>
    <message>
        <source>Scale or move the site plan</source>
        <translation>Lageplan skalieren oder verschieben</translation>
    </message>
    <message>
        <source>Rotate the site plan…</source>
        <translation>Lageplan drehen…</translation>
    </message>
    <message>
        <source>Remove the site plan</source>
        <translation>Lageplan entfernen</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Rotate the site plan</source>
        <translation>Lageplan drehen</translation>
    </message>
    <message>
        <source>Degrees clockwise, so that its north points up:</source>
        <translation>Grad im Uhrzeigersinn, sodass Norden oben liegt:</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Not changed: the outline %1.</source>
        <translation>Nicht geändert: Der Umriss %1.</translation>
    </message>
    <message>
        <source>Building %1</source>
        <translation>Gebäude %1</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MatrixEditor</name>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Another option for “%1”</source>
        <translation>Weitere Option für „%1“</translation>
    </message>
    <message>
        <source>A new component</source>
        <translation>Eine neue Komponente</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>%1 combinations, with and without SEMS</source>
        <translation>%1 Kombinationen, mit und ohne SEMS</translation>
    </message>
    <message>
        <source>Tick an option</source>
        <translation>Option ankreuzen</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Ist-Zustand</translation>
    </message>
    <message>
        <source>Add an option</source>
        <translation>Option hinzufügen</translation>
    </message>
    <message>
        <source>Remove from the matrix</source>
        <translation>Aus der Matrix entfernen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::MemberTable</name>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Mitglied</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Double-click to enter one. The others divide what is left.</source>
        <translation>Zum Eingeben doppelklicken. Die anderen teilen sich den Rest.</translation>
    </message>
    <message>
        <source>A share must be a number from 0 to 100.</source>
        <translation>Ein Anteil muss eine Zahl von 0 bis 100 sein.</translation>
    </message>
    <message>
        <source>Change a member</source>
        <translation>Mitglied ändern</translation>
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
        <translation>„%1“ wählen</translation>
    </message>
    <message>
        <source>Pick a typical one</source>
        <translation>Typisches wählen</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 Bauteile</translation>
    </message>
    <message>
        <source>Add or remove</source>
        <translation>Hinzufügen oder entfernen</translation>
    </message>
    <message>
        <source>Add an array</source>
        <translation>Modulfeld hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove this array</source>
        <translation>Dieses Modulfeld entfernen</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Diesen Eintrag entfernen</translation>
    </message>
    <message>
        <source>Array %1</source>
        <translation>Modulfeld %1</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Nummer %1</translation>
    </message>
    <message>
        <source>your own</source>
        <translation>eigene</translation>
    </message>
    <message>
        <source>%1 of 12</source>
        <translation>%1 von 12</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>from a file</source>
        <translation>aus Datei</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PathwayPage</name>
    <message>
        <source>Pathway</source>
        <translation>Zielpfad</translation>
    </message>
    <message>
        <source>Remove the pathway</source>
        <translation>Zielpfad entfernen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>How does the town get to 2050?</source>
        <translation>Wie kommt die Stadt ins Jahr 2050?</translation>
    </message>
    <message>
        <source>Follow every home through retrofits and new heating, and find the cheapest supply for all sectors. The town is the homes on the map, or districts given by their counts.</source>
        <translation>Verfolgen Sie jedes Wohngebäude durch Sanierung und Heizungstausch, und finden Sie die günstigste Versorgung aller Sektoren. Die Stadt besteht aus den Wohngebäuden auf der Karte oder aus Quartieren mit Gebäudezahlen.</translation>
    </message>
    <message>
        <source>Plan the pathway</source>
        <translation>Zielpfad planen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PlanTool</name>
    <message>
        <source>Move the site plan</source>
        <translation>Lageplan verschieben</translation>
    </message>
    <message>
        <source>Scale the site plan</source>
        <translation>Lageplan skalieren</translation>
    </message>
    <message>
        <source>The true distance between the two points, in metres:</source>
        <translation>Der wahre Abstand der beiden Punkte in Metern:</translation>
    </message>
    <message>
        <source>Click the other end.</source>
        <translation>Klicken Sie auf das andere Ende.</translation>
    </message>
    <message>
        <source>Click both ends of a known distance to scale the plan, or drag to move it.</source>
        <translation>Klicken Sie auf beide Enden einer bekannten Strecke, um den Plan zu skalieren, oder ziehen Sie, um ihn zu verschieben.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PolygonTool</name>
    <message>
        <source>Click the next corner, or type a length. Enter closes, Backspace steps back, Alt stops snapping.</source>
        <translation>Klicken Sie auf die nächste Ecke, oder tippen Sie eine Länge. Eingabe schließt, die Rücktaste geht zurück, Alt verhindert das Einrasten.</translation>
    </message>
    <message>
        <source>Click the first corner.</source>
        <translation>Klicken Sie auf die erste Ecke.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::PresentationView</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (veraltet)</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ProjectFiles</name>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Projects and studies (*.hearth *.json *.zip);;All files (*)</source>
        <translation>Projekte und Studien (*.hearth *.json *.zip);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Die Datei kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Hearthplan project (*.hearth)</source>
        <translation>Hearthplan-Projekt (*.hearth)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The project cannot be saved.</source>
        <translation>Das Projekt kann nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation>Studie exportieren</translation>
    </message>
    <message>
        <source>Study (*.json)</source>
        <translation>Studie (*.json)</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>The study cannot be exported.</source>
        <translation>Die Studie kann nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Export the totals</source>
        <translation>Summen exportieren</translation>
    </message>
    <message>
        <source>Results (*.json)</source>
        <translation>Ergebnisse (*.json)</translation>
    </message>
    <message>
        <source>The results cannot be exported.</source>
        <translation>Die Ergebnisse können nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Export the buildings</source>
        <translation>Gebäude exportieren</translation>
    </message>
    <message>
        <source>Buildings (*.%1)</source>
        <translation>Gebäude (*.%1)</translation>
    </message>
    <message>
        <source>The buildings cannot be exported.</source>
        <translation>Die Gebäude können nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Export every step of this household to</source>
        <translation>Alle Zeitschritte dieses Haushalts exportieren nach</translation>
    </message>
    <message>
        <source>Replace this household’s files in that folder?</source>
        <translation>Die Dateien dieses Haushalts in diesem Ordner ersetzen?</translation>
    </message>
    <message>
        <source>Exported %1.simulation.csv and %1.sems.csv</source>
        <translation>%1.simulation.csv und %1.sems.csv exportiert</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Project and report (*.zip)</source>
        <translation>Projekt und Bericht (*.zip)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Composing the report…</source>
        <translation>Bericht wird erstellt…</translation>
    </message>
    <message>
        <source>The report cannot be saved.</source>
        <translation>Der Bericht kann nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Save a statement for each member to</source>
        <translation>Eine Abrechnung je Mitglied speichern in</translation>
    </message>
    <message>
        <source>Save the statements</source>
        <translation>Abrechnungen speichern</translation>
    </message>
    <message>
        <source>Composing the statements…</source>
        <translation>Abrechnungen werden erstellt…</translation>
    </message>
    <message>
        <source>The statements cannot be saved.</source>
        <translation>Die Abrechnungen können nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Replace the members’ files in that folder?</source>
        <translation>Die Dateien der Mitglieder in diesem Ordner ersetzen?</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Seiten werden geschrieben…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save the report’s tables to</source>
        <translation>Tabellen des Berichts speichern in</translation>
    </message>
    <message>
        <source>That folder holds CSV files. Replace any of the same names?</source>
        <translation>Dieser Ordner enthält CSV-Dateien. Gleichnamige ersetzen?</translation>
    </message>
    <message>
        <source>A file of that name exists. Replace it?</source>
        <translation>Eine Datei dieses Namens existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>This file cannot be changed, so a copy has been opened. Save it under another name.</source>
        <translation>Diese Datei kann nicht geändert werden, daher wurde eine Kopie geöffnet. Speichern Sie sie unter einem anderen Namen.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::RectangleTool</name>
    <message>
        <source>Drag a rectangle, or click its first corner to draw it at an angle.</source>
        <translation>Ziehen Sie ein Rechteck auf, oder klicken Sie seine erste Ecke an, um es gedreht zu zeichnen.</translation>
    </message>
    <message>
        <source>Click the end of the first side, or point along it, type its length and press Enter.</source>
        <translation>Klicken Sie auf das Ende der ersten Seite, oder zeigen Sie in ihre Richtung, tippen Sie die Länge und drücken Sie Eingabe.</translation>
    </message>
    <message>
        <source>Click to set the depth, or point that way, type it and press Enter.</source>
        <translation>Klicken Sie, um die Tiefe festzulegen, oder zeigen Sie in die Richtung, tippen Sie die Tiefe und drücken Sie Eingabe.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::RegionPage</name>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Remove the region</source>
        <translation>Region entfernen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>How much insulation is worth it?</source>
        <translation>Wie viel Dämmung lohnt sich?</translation>
    </message>
    <message>
        <source>Choose the homes&apos; renovation together with power plant, storage and lines. Start with one zone, which has the homes on the map if there are any, and add others.</source>
        <translation>Wählen Sie die Sanierung der Wohngebäude zusammen mit Kraftwerken, Speichern und Leitungen. Beginnen Sie mit einer Zone, die etwaige Wohngebäude der Karte enthält, und fügen Sie weitere hinzu.</translation>
    </message>
    <message>
        <source>Study a region</source>
        <translation>Region untersuchen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ReportPage</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save CSV</source>
        <translation>CSV speichern</translation>
    </message>
    <message>
        <source>The tables, in one file…</source>
        <translation>Die Tabellen in einer Datei…</translation>
    </message>
    <message>
        <source>The tables and every step, in a folder…</source>
        <translation>Die Tabellen und alle Zeitschritte in einem Ordner…</translation>
    </message>
    <message>
        <source>Save XLSX…</source>
        <translation>XLSX speichern…</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF speichern…</translation>
    </message>
    <message>
        <source>Stopped; the preview is out of date.</source>
        <translation>Angehalten; die Vorschau ist veraltet.</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Fit the width</source>
        <translation>An Breite anpassen</translation>
    </message>
    <message>
        <source>Composing the report…</source>
        <translation>Bericht wird erstellt…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>The logo cannot be used.</source>
        <translation>Das Logo kann nicht verwendet werden.</translation>
    </message>
    <message>
        <source>Choose the logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Logo entfernen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ResultsPage</name>
    <message>
        <source>Explain an Hour…</source>
        <translation>Eine Stunde erklären…</translation>
    </message>
    <message>
        <source>Household</source>
        <translation>Haushalt</translation>
    </message>
    <message>
        <source>Shows the flows of one hour, and why SEMS acted so. A click on an hour in a chart does too.</source>
        <translation>Zeigt die Flüsse einer Stunde und warum SEMS so gehandelt hat. Ein Klick auf eine Stunde in einem Diagramm tut dasselbe.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>There is no household yet. Add one on the Buildings page.</source>
        <translation>Es gibt noch keinen Haushalt. Fügen Sie auf der Seite Gebäude einen hinzu.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ScenarioEditor</name>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>An empty scenario</source>
        <translation>Ein leeres Szenario</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>A realistic SEMS</source>
        <translation>Ein realistisches SEMS</translation>
    </message>
    <message>
        <source>SEMS</source>
        <translation>SEMS</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Szenario hinzufügen</translation>
    </message>
    <message>
        <source>Add scenarios</source>
        <translation>Szenarien hinzufügen</translation>
    </message>
    <message>
        <source>Remove a scenario</source>
        <translation>Szenario entfernen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::ScheduleTable</name>
    <message>
        <source>Monday to Friday</source>
        <translation>Montag bis Freitag</translation>
    </message>
    <message>
        <source>Weekend</source>
        <translation>Wochenende</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SelectTool</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Draw a building with the rectangle or polygon tool, or import some.</source>
        <translation>Zeichnen Sie ein Gebäude mit dem Rechteck- oder Polygonwerkzeug, oder importieren Sie Gebäude.</translation>
    </message>
    <message>
        <source>Click or drag a box to select; Shift adds. Drag the selection to move it. Right-drag pans.</source>
        <translation>Zum Auswählen klicken oder Rahmen ziehen; Umschalt fügt hinzu. Ziehen verschiebt die Auswahl, mit rechter Taste die Karte.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesDialog</name>
    <message>
        <source>Constant</source>
        <translation>Konstant</translation>
    </message>
    <message>
        <source>By the hour</source>
        <translation>Stündlich</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus Datei</translation>
    </message>
    <message>
        <source>Select several hours and type once to fill them all.</source>
        <translation>Wählen Sie mehrere Stunden aus und tippen Sie einmal, um alle zu füllen.</translation>
    </message>
    <message>
        <source>In every hour</source>
        <translation>In jeder Stunde</translation>
    </message>
    <message>
        <source>All year</source>
        <translation>Ganzjährig</translation>
    </message>
    <message>
        <source>Choose a plain column…</source>
        <translation>Einfache Spalte wählen…</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>A plain CSV file has one row for each hour, half hour or quarter hour of a year, from 1 January. The values are copied into the project.</source>
        <translation>Eine einfache CSV-Datei hat eine Zeile je Stunde, halbe Stunde oder Viertelstunde eines Jahres, ab dem 1. Januar. Die Werte werden in das Projekt kopiert.</translation>
    </message>
    <message>
        <source>Import a price export…</source>
        <translation>Preisdatei importieren…</translation>
    </message>
    <message>
        <source>Import a meter export…</source>
        <translation>Zählerdatei importieren…</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Scale to a year’s total of</source>
        <translation>Skalieren auf Jahressumme</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Then add fees and taxes</source>
        <translation>Dann plus Entgelte und Steuern</translation>
    </message>
    <message>
        <source>Then add</source>
        <translation>Dann plus</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>%1 %2 a year</source>
        <translation>%1 %2 pro Jahr</translation>
    </message>
    <message>
        <source>Mean %1 %2</source>
        <translation>Mittel %1 %2</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesImportPanel</name>
    <message>
        <source>Drop a meter&apos;s export here, as your utility gave it to you.</source>
        <translation>Legen Sie hier eine Zählerdatei ab, so wie Sie sie von Ihrem Versorger erhalten haben.</translation>
    </message>
    <message>
        <source>Drop a list of prices here, as the exchange or your supplier gave it to you.</source>
        <translation>Legen Sie hier eine Preisliste ab, so wie Sie sie von der Börse oder Ihrem Lieferanten erhalten haben.</translation>
    </message>
    <message>
        <source>It may be CSV, XLSX or JSON, or cells copied from a spreadsheet.</source>
        <translation>Möglich sind CSV, XLSX, JSON oder aus einer Tabellenkalkulation kopierte Zellen.</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Series (*.csv *.tsv *.txt *.xlsx *.json);;All files (*)</source>
        <translation>Zeitreihen (*.csv *.tsv *.txt *.xlsx *.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>The file cannot be read.</source>
        <translation>Die Datei kann nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SeriesPreview</name>
    <message>
        <source>The first rows of the file</source>
        <translation>Die ersten Zeilen der Datei</translation>
    </message>
    <message>
        <source>per kWh</source>
        <translation>je kWh</translation>
    </message>
    <message>
        <source>%1/kWh</source>
        <translation>%1/kWh</translation>
    </message>
    <message>
        <source>%1 kWh in the file, with a peak of %2 kW</source>
        <translation>%1 kWh in der Datei, mit einer Spitze von %2 kW</translation>
    </message>
    <message>
        <source>A mean of %1 %2, from %3 to %4</source>
        <translation>Im Mittel %1 %2, von %3 bis %4</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>%1 values, %2 empty, %3 absent</source>
        <translation>%1 Werte, %2 leer, %3 fehlend</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 bis %2: %3</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>On the study&apos;s year</source>
        <translation>Im Jahr der Studie</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::SitePage</name>
    <message>
        <source>Use the built-in climate</source>
        <translation>Integriertes Klima verwenden</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Weather…</source>
        <translation>Wetter…</translation>
    </message>
    <message>
        <source>Weather from PVGIS (online)…</source>
        <translation>Wetter von PVGIS (online)…</translation>
    </message>
    <message>
        <source>Prices…</source>
        <translation>Preise…</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::StartPage</name>
    <message>
        <source>Learn with a lesson</source>
        <translation>Mit einer Lektion lernen</translation>
    </message>
    <message>
        <source>Start from an example</source>
        <translation>Mit einem Beispiel beginnen</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Import buildings…</source>
        <translation>Gebäude importieren…</translation>
    </message>
    <message>
        <source>Building and community energy planning</source>
        <translation>Energieplanung für Gebäude und Gemeinschaften</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Projects that you open or save appear here. You can also drop a file on this window.</source>
        <translation>Hier erscheinen Projekte, die Sie öffnen oder speichern. Sie können auch eine Datei auf diesem Fenster ablegen.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TableView</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TimeNavigator</name>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Show the year</source>
        <translation>Das Jahr anzeigen</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Show a month</source>
        <translation>Einen Monat anzeigen</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Show a week</source>
        <translation>Eine Woche anzeigen</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Show a day</source>
        <translation>Einen Tag anzeigen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::TypedEditor</name>
    <message>
        <source>Vary by the hour, or load a series from a file</source>
        <translation>Stündlich variieren oder eine Zeitreihe aus einer Datei laden</translation>
    </message>
    <message>
        <source>This must be %1.</source>
        <translation>Dies muss %1 sein.</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::WeatherImportDialog</name>
    <message>
        <source>Import weather</source>
        <translation>Wetter importieren</translation>
    </message>
    <message>
        <source>Use this weather</source>
        <translation>Dieses Wetter verwenden</translation>
    </message>
    <message>
        <source>If something was misread</source>
        <translation>Falls etwas falsch gelesen wurde</translation>
    </message>
    <message>
        <source>Understood</source>
        <translation>Erkannt</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::WorkStatus</name>
    <message>
        <source>Optimising: %1 of %2</source>
        <translation>Optimierung: %1 von %2</translation>
    </message>
    <message>
        <source>Simulating: %1 of %2</source>
        <translation>Simulation: %1 von %2</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>Wird optimiert…</translation>
    </message>
    <message>
        <source>Stopped; some results are missing</source>
        <translation>Angehalten; einige Ergebnisse fehlen</translation>
    </message>
    <message>
        <source>The buildings’ results are up to date</source>
        <translation>Die Ergebnisse der Gebäude sind aktuell</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Run SEMS for all buildings</source>
        <translation>SEMS für alle Gebäude berechnen</translation>
    </message>
</context>
<context>
    <name>hearthplan::ui::YearStrip</name>
    <message>
        <source>Part of the year</source>
        <translation>Teil des Jahres</translation>
    </message>
    <message>
        <source>Click or drag to move through the year</source>
        <translation>Klicken oder ziehen, um durch das Jahr zu gehen</translation>
    </message>
</context>
</TS>
