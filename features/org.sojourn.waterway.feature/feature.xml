<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sojourn.waterway.feature" label="Sojourn waterways" version="0.1.0.qualifier" provider-name="Sojourn">
  <description>Collisions per year in a waterway, and encounters from AIS.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.sojourn.ais" version="0.0.0"/>
  <plugin id="org.sojourn.waterway" version="0.0.0"/>
  <plugin id="org.sojourn.waterway.ui" version="0.0.0"/>
</feature>
