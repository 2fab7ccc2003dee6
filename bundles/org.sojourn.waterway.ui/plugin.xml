<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.ui.pages">
    <page class="org.sojourn.waterway.ui.WaterwayPage"/>
  </extension>
</plugin>
