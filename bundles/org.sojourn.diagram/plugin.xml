<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="figures" name="Figures of models" schema="schema/figures.exsd"/>

  <extension point="org.sojourn.core.formats">
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsSvg"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsPng"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsPdf"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsTikz"/>
  </extension>
</plugin>
