<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sojourn.feature" label="Sojourn" version="0.1.0.qualifier" provider-name="Sojourn">
  <description>A workbench and a command line for semi-Markov processes and Petri nets.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.sojourn.cli" version="0.0.0"/>
  <plugin id="org.sojourn.core" version="0.0.0"/>
  <plugin id="org.sojourn.design" version="0.0.0"/>
  <plugin id="org.sojourn.diagram" version="0.0.0"/>
  <plugin id="org.sojourn.ejml" version="0.0.0"/>
  <plugin id="org.sojourn.estimation" version="0.0.0"/>
  <plugin id="org.sojourn.formats" version="0.0.0"/>
  <plugin id="org.sojourn.install" version="0.0.0"/>
  <plugin id="org.sojourn.launcher" version="0.0.0"/>
  <plugin id="org.sojourn.maritime" version="0.0.0"/>
  <plugin id="org.sojourn.math" version="0.0.0"/>
  <plugin id="org.sojourn.model" version="0.0.0"/>
  <plugin id="org.sojourn.model.edit" version="0.0.0"/>
  <plugin id="org.sojourn.petri" version="0.0.0"/>
  <plugin id="org.sojourn.report" version="0.0.0"/>
  <plugin id="org.sojourn.semimarkov" version="0.0.0"/>
  <plugin id="org.sojourn.sirius" version="0.0.0"/>
  <plugin id="org.sojourn.stochastic" version="0.0.0"/>
  <plugin id="org.sojourn.ui" version="0.0.0"/>
  <plugin id="org.sojourn.ui.editor" version="0.0.0"/>
  <plugin id="org.sojourn.whatif" version="0.0.0"/>
</feature>
