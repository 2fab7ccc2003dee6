<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.whatif.internal.Sensitivity"/>
    <analysis class="org.sojourn.whatif.internal.Sweep"/>
    <analysis class="org.sojourn.whatif.internal.Uncertainty"/>
    <analysis class="org.sojourn.whatif.internal.Advise"/>
  </extension>
</plugin>
