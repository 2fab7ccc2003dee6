<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="models" name="Kinds of model" schema="schema/models.exsd"/>
  <extension-point id="analyses" name="Analyses and estimators" schema="schema/analyses.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
  <extension-point id="functions" name="Functions that ask a model" schema="schema/functions.exsd"/>
  <extension-point id="laws" name="Families of laws" schema="schema/laws.exsd"/>
  <extension-point id="rules" name="Validation rules" schema="schema/rules.exsd"/>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="sojourn" class="org.sojourn.core.io.StudyResource$Factory"/>
  </extension>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.core.internal.Overview"/>
  </extension>
  <extension point="org.sojourn.core.formats">
    <reader class="org.sojourn.core.internal.StudyFormat"/>
    <writer class="org.sojourn.core.internal.StudyFormat"/>
  </extension>
  <extension point="org.sojourn.core.laws">
    <law class="org.sojourn.core.internal.StandardLaws$ExponentialFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$WeibullFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$GammaFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$ErlangFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$LognormalFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$NormalFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$UniformFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$TriangularFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$BetaFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$DeterministicFamily"/>
    <law class="org.sojourn.core.internal.DerivedLaws$MixtureFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$EmpiricalFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$ParetoFamily"/>
    <law class="org.sojourn.core.internal.StandardLaws$LogLogisticFamily"/>
    <law class="org.sojourn.core.internal.DerivedLaws$ShiftedFamily"/>
    <law class="org.sojourn.core.internal.DerivedLaws$TruncatedFamily"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.sojourn.core.internal.NameRule"/>
    <rule class="org.sojourn.core.internal.FormulaRule"/>
    <rule class="org.sojourn.core.internal.DecisionRule"/>
    <rule class="org.sojourn.core.run.RunCheck"/>
  </extension>
  <extension point="org.sojourn.core.models">
    <kind class="org.sojourn.core.internal.OwnKinds$Processes"/>
    <kind class="org.sojourn.core.internal.OwnKinds$Nets"/>
  </extension>
</plugin>
