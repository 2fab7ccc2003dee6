<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.sojourn.design" name="Sojourn" class="org.sojourn.design.Activator"/>
  </extension>
</plugin>
