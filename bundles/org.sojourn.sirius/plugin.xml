<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.sojourn.sirius" name="Sojourn"/>
    <wizard id="org.sojourn.sirius.project" name="Sojourn Project" category="org.sojourn.sirius" project="true"
        icon="platform:/plugin/org.sojourn.model.edit/icons/study.svg" class="org.sojourn.sirius.ide.ProjectWizard">
      <description>Makes a modelling project with a study and its diagram.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.sojourn.sirius.ide.EditorWatch"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.styleConfigurationProvider">
    <styleConfigurationProvider providerClass="org.sojourn.sirius.RoundAnchors"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.gef.EditPart" class="org.sojourn.sirius.ide.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.viewpoint.DSemanticDecorator" class="org.sojourn.sirius.ide.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.sojourn.sirius.ide.ElementAdapter">
      <adapter type="org.sojourn.model.Element"/>
    </factory>
  </extension>
</plugin>
