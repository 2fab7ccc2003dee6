<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.analyses">
    <analysis class="org.sojourn.semimarkov.internal.KernelAnalysis" rank="1"/>
    <analysis class="org.sojourn.semimarkov.internal.PolicyAnalysis" rank="1"/>
    <analysis class="org.sojourn.semimarkov.internal.ClosedFormAnalysis" rank="1"/>
    <dynamics class="org.sojourn.semimarkov.internal.ProcessKind"/>
    <startReader class="org.sojourn.semimarkov.internal.ProcessStarts"/>
  </extension>
  <extension point="org.sojourn.core.functions">
    <function class="org.sojourn.semimarkov.internal.MeanHoldingTime"/>
    <function class="org.sojourn.semimarkov.internal.ObjectiveFunction$Average"/>
    <function class="org.sojourn.semimarkov.internal.ObjectiveFunction$Total"/>
    <function class="org.sojourn.semimarkov.internal.ObjectiveFunction$Time"/>
    <function class="org.sojourn.semimarkov.internal.ObjectiveFunction$Reach"/>
    <function class="org.sojourn.semimarkov.internal.ObjectiveFunction$Discounted"/>
  </extension>
  <extension point="org.sojourn.core.rules">
    <rule class="org.sojourn.semimarkov.internal.ProcessRule"/>
    <rule class="org.sojourn.semimarkov.tuples.TupleRule"/>
  </extension>
</plugin>
