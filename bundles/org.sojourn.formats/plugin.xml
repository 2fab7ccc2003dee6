<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.formats">
    <sheetReader class="org.sojourn.formats.internal.XlsxSheets"/>
    <sheetReader class="org.sojourn.formats.internal.CsvSheets"/>
    <reader class="org.sojourn.formats.internal.TransitionTableReader"/>
    <reader class="org.sojourn.formats.internal.PnmlReader"/>
    <reader class="org.sojourn.formats.internal.GreatSpnReader"/>
    <writer class="org.sojourn.formats.internal.TransitionTableWriter"/>
    <writer class="org.sojourn.formats.internal.PnmlWriter"/>
    <writer class="org.sojourn.formats.internal.PipeWriter"/>
    <writer class="org.sojourn.formats.internal.GreatSpnWriter"/>
  </extension>
</plugin>
