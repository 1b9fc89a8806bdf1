<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hearthplan">
    <comment>Hearthplan project</comment>
    <comment xml:lang="de">Hearthplan-Projekt</comment>
    <comment xml:lang="fr">Projet Hearthplan</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.hearthplan.Hearthplan"/>
    <glob pattern="*.hearth"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="HRTH"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
