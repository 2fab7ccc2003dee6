<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.formats">
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsSvg"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsPng"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsPdf"/>
    <writer class="org.sojourn.diagram.internal.DiagramWriter$AsTikz"/>
  </extension>
</plugin>
