<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.core.formats">
    <sheetReader class="org.sojourn.formats.xlsx.XlsxSheets"/>
    <sheetReader class="org.sojourn.formats.csv.CsvSheets"/>
    <sheetReader class="org.sojourn.formats.xes.XesSheets"/>
    <reader class="org.sojourn.formats.table.TransitionTableReader"/>
    <reader class="org.sojourn.formats.pnml.PnmlReader"/>
    <reader class="org.sojourn.formats.greatspn.GreatSpnReader"/>
    <writer class="org.sojourn.formats.table.TransitionTableWriter"/>
    <writer class="org.sojourn.formats.pnml.PnmlWriter"/>
    <writer class="org.sojourn.formats.pipe.PipeWriter"/>
    <writer class="org.sojourn.formats.greatspn.GreatSpnWriter"/>
    <writer class="org.sojourn.formats.prism.PrismWriter"/>
    <writer class="org.sojourn.formats.prism.StormWriter"/>
    <writer class="org.sojourn.formats.matrix.MatrixMarketWriter"/>
  </extension>
</plugin>
