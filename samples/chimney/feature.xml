<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.chimney.feature" label="The chimney law" version="1.0.0">
  <plugin id="org.example.chimney" version="1.0.0" unpack="false"/>
</feature>
