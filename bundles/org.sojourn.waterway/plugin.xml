<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.models">
    <kind class="org.sojourn.waterway.model.WaterwayKind"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.sojourn.waterway.analysis.WaterwayRule"/>
  </extension>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.waterway.analysis.WaterwayAnalysis"/>
  </extension>
  <extension point="org.sojourn.core.functions">
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$AllCollisions"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$HeadOnCollisions"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$OvertakingCollisions"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$CrossingCollisions"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$AllCandidates"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$HeadOnCandidates"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$OvertakingCandidates"/>
    <function class="org.sojourn.waterway.analysis.FrequencyFunction$CrossingCandidates"/>
    <function class="org.sojourn.waterway.analysis.CollisionsInvolving"/>
  </extension>
  <extension point="org.sojourn.core.formats">
    <!-- It comes before the reader of transition tables, which takes any table for its own. -->
    <reader class="org.sojourn.waterway.table.TrafficTableReader" rank="-1"/>
  </extension>
  <extension point="org.sojourn.diagram.figures">
    <figure class="org.sojourn.waterway.figure.WaterwayFigure"/>
  </extension>
</plugin>
