<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.penumbra.sirius.feature" label="Penumbra Sirius Editor" version="0.1.0.qualifier" provider-name="Penumbra">
  <plugin id="org.penumbra.sirius" version="0.0.0"/>
</feature>
