<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.semimarkov.internal.SteadyState"/>
    <analysis class="org.sojourn.semimarkov.internal.TransientAnalysis"/>
    <analysis class="org.sojourn.semimarkov.internal.FirstPassage"/>
    <analysis class="org.sojourn.semimarkov.internal.Simulate"/>
    <analysis class="org.sojourn.semimarkov.internal.KernelAnalysis"/>
    <dynamics class="org.sojourn.semimarkov.internal.ProcessDynamics"/>
  </extension>
  <extension point="org.sojourn.core.functions">
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$Probability"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$Availability"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$Frequency"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$MeanSpell"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$TimeIn"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$Visits"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$MeanHoldingTime"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$RewardRate"/>
    <function class="org.sojourn.semimarkov.internal.OccupancyFunctions$Earned"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$Reach"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$Reliability"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$Hazard"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$MeanTimeTo"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$MeanTimeGivenArrival"/>
    <function class="org.sojourn.semimarkov.internal.PassageFunctions$TimeDeviation"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.sojourn.semimarkov.internal.ProcessRule"/>
    <rule class="org.sojourn.semimarkov.internal.TupleRule"/>
  </extension>
</plugin>
