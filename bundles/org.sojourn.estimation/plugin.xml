<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <estimator class="org.sojourn.estimation.internal.LogEstimator"/>
  </extension>
</plugin>
