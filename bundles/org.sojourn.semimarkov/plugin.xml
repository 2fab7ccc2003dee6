<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.semimarkov.internal.SteadyState"/>
    <analysis class="org.sojourn.semimarkov.internal.KernelAnalysis"/>
  </extension>
  <extension point="org.sojourn.core.functions">
    <function class="org.sojourn.semimarkov.internal.ProcessFunctions$Probability"/>
    <function class="org.sojourn.semimarkov.internal.ProcessFunctions$Frequency"/>
    <function class="org.sojourn.semimarkov.internal.ProcessFunctions$MeanTimeTo"/>
    <function class="org.sojourn.semimarkov.internal.ProcessFunctions$MeanHoldingTime"/>
    <function class="org.sojourn.semimarkov.internal.ProcessFunctions$RewardRate"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.sojourn.semimarkov.internal.ProcessRule"/>
  </extension>
</plugin>
