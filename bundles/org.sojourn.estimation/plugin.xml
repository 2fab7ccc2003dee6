<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The full id puts this point beside org.sojourn.core.laws, which every family needs too. -->
  <extension-point id="org.sojourn.core.fits" name="Families of laws that can be fitted" schema="schema/fits.exsd"/>

  <extension point="org.sojourn.core.analyses">
    <estimator class="org.sojourn.estimation.internal.LogEstimator"/>
  </extension>
  <extension point="org.sojourn.core.fits">
    <family class="org.sojourn.estimation.internal.fit.ExponentialFit"/>
    <family class="org.sojourn.estimation.internal.fit.WeibullFit"/>
    <family class="org.sojourn.estimation.internal.fit.GammaFit"/>
    <family class="org.sojourn.estimation.internal.fit.LognormalFit"/>
    <family class="org.sojourn.estimation.internal.fit.ParetoFit"/>
    <family class="org.sojourn.estimation.internal.fit.LogLogisticFit"/>
  </extension>
</plugin>
