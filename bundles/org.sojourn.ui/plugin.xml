<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Editor pages" schema="schema/pages.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.sojourn.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Sojourn" application="org.sojourn.ui.application">
      <property name="appName" value="Sojourn"/>
      <property name="aboutImage" value="icons/sojourn-128.png"/>
      <property name="aboutText" value="Sojourn 0.1.0&#10;&#10;A workbench for semi-Markov processes and Petri nets.&#10;&#10;Free software under the Eclipse Public License 2.0.&#10;Built on the Eclipse platform, EMF, ELK and EJML."/>
      <property name="windowImages" value="icons/sojourn-16.png,icons/sojourn-32.png,icons/sojourn-128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sojourn.ui.perspective" name="Sojourn" icon="icons/sojourn-16.png" class="org.sojourn.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sojourn.ui.welcome" name="Welcome" icon="icons/sojourn-16.png" class="org.sojourn.ui.internal.app.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.sojourn.ui" name="Sojourn"/>
    <view id="org.sojourn.ui.outline" name="Outline" category="org.sojourn.ui" icon="icons/outline.svg" class="org.sojourn.ui.internal.views.OutlineView"/>
    <view id="org.sojourn.ui.properties" name="Properties" category="org.sojourn.ui" icon="icons/properties.svg" class="org.sojourn.ui.internal.views.PropertiesView"/>
    <view id="org.sojourn.ui.problems" name="Problems" category="org.sojourn.ui" icon="icons/warning.svg" class="org.sojourn.ui.internal.views.ProblemsView"/>
    <view id="org.sojourn.ui.results" name="Results" category="org.sojourn.ui" icon="icons/results.svg" class="org.sojourn.ui.internal.views.PageView"/>
    <view id="org.sojourn.ui.tables" name="Tables" category="org.sojourn.ui" icon="icons/tables.svg" class="org.sojourn.ui.internal.views.PageView"/>
    <view id="org.sojourn.ui.advice" name="Advice" category="org.sojourn.ui" icon="icons/advice.svg" class="org.sojourn.ui.internal.views.PageView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sojourn.ui.newProcess" name="New process"/>
    <command id="org.sojourn.ui.newNet" name="New net"/>
    <command id="org.sojourn.ui.pasteTable" name="New process from a copied table"/>
    <command id="org.sojourn.ui.open" name="Open a study or a table"/>
    <command id="org.sojourn.ui.run" name="Run the analysis"/>
    <command id="org.sojourn.ui.find" name="Find"/>
    <command id="org.sojourn.ui.help" name="Help on what is selected"/>
    <command id="org.sojourn.ui.diagram" name="Diagram"/>
    <command id="org.sojourn.ui.tables" name="Tables"/>
    <command id="org.sojourn.ui.results" name="Results"/>
    <command id="org.sojourn.ui.advice" name="Advice"/>
    <command id="org.sojourn.ui.outline" name="Outline"/>
    <command id="org.sojourn.ui.properties" name="Properties"/>
    <command id="org.sojourn.ui.problems" name="Problems"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.sojourn.ui.keys" name="Sojourn" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+N" commandId="org.sojourn.ui.newProcess"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+N" commandId="org.sojourn.ui.newNet"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+V" commandId="org.sojourn.ui.pasteTable"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+O" commandId="org.sojourn.ui.open"/>
    <key schemeId="org.sojourn.ui.keys" sequence="F5" commandId="org.sojourn.ui.run"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+F" commandId="org.sojourn.ui.find"/>
    <key schemeId="org.sojourn.ui.keys" sequence="F1" commandId="org.sojourn.ui.help"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+1" commandId="org.sojourn.ui.diagram"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+2" commandId="org.sojourn.ui.tables"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+3" commandId="org.sojourn.ui.results"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+4" commandId="org.sojourn.ui.advice"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+5" commandId="org.sojourn.ui.outline"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+6" commandId="org.sojourn.ui.properties"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+7" commandId="org.sojourn.ui.problems"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
  </extension>
  <extension point="org.sojourn.ui.pages">
    <page class="org.sojourn.ui.internal.views.PartsPage"/>
  </extension>
</plugin>
