<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sojourn" label="Sojourn"/>
  <feature id="org.sojourn.design.feature">
    <category name="sojourn"/>
  </feature>
</site>
