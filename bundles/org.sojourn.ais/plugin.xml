<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <dataAnalysis class="org.sojourn.ais.EncountersAnalysis"/>
  </extension>
</plugin>
