<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:sojourn:study" class="org.sojourn.model.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
</plugin>
