<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sojourn.design.feature" label="Sojourn viewpoint for Sirius" version="0.1.0.qualifier" provider-name="Sojourn">
  <description>Diagrams, tables, results and a project wizard for Sojourn studies, for an Eclipse that has Sirius 7.5.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.sojourn.design" version="0.0.0"/>
  <plugin id="org.sojourn.maritime" version="0.0.0"/>
  <plugin id="org.sojourn.petri" version="0.0.0"/>
  <plugin id="org.sojourn.semimarkov" version="0.0.0"/>
  <plugin id="org.sojourn.sirius" version="0.0.0"/>
  <plugin id="org.sojourn.stochastic" version="0.0.0"/>
  <plugin id="org.sojourn.whatif" version="0.0.0"/>
</feature>
