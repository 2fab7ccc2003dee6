<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sojourn.waterway.feature" label="Sojourn waterways" version="0.1.0.qualifier" provider-name="Sojourn">
  <description>Empty. A product cannot have optional features, so this takes the place of the real one under -DwithoutWaterways.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
</feature>
