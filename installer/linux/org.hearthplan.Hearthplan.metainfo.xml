<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.hearthplan.Hearthplan</id>
  <name>Hearthplan</name>
  <summary>Building and community energy planning</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Draw or import buildings, give them heating, tanks, PV, batteries and cars, and see a year of each hour by hour:
      under plain rules, and under a cost-optimal energy management. Go on to communities, calibration, district networks
      and pathways to 2050, and hand over a report.
    </p>
  </description>
  <launchable type="desktop-id">org.hearthplan.Hearthplan.desktop</launchable>
  <provides>
    <binary>hearthplan</binary>
    <binary>hearthplan-cli</binary>
    <mediatype>application/x-hearthplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
