<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.laws">
    <law class="org.example.chimney.ChimneyFamily"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.example.chimney.ChimneyRule"/>
  </extension>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.example.chimney.Quantiles"/>
  </extension>
</plugin>
