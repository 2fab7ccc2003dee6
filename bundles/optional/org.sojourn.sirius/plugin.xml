<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sojourn.sirius.openDiagram" name="Open with Sirius" defaultHandler="org.sojourn.sirius.OpenHandler"/>
    <command id="org.sojourn.sirius.openTable" name="Open the table with Sirius" defaultHandler="org.sojourn.sirius.OpenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=sojourn">
      <command commandId="org.sojourn.sirius.openDiagram"/>
      <command commandId="org.sojourn.sirius.openTable"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.gef.EditPart" class="org.sojourn.sirius.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.viewpoint.DSemanticDecorator" class="org.sojourn.sirius.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.sojourn.sirius.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
  </extension>
  <!-- Sirius brings the IDE's bundles along. Their menus stay hidden, under an activity that is never on. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.sojourn.sirius.ide" name="IDE menus"/>
    <activityPatternBinding activityId="org.sojourn.sirius.ide"
        pattern="org\.eclipse\.(search|team\..*|compare|ltk\..*|ui\.editors|ui\.ide/.*[aA]ction.*|ui\.ide/.*openLocalFile)(/.*)?"/>
  </extension>
</plugin>
