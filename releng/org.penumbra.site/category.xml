<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.penumbra.workbench.feature"><category name="penumbra"/></feature>
  <feature id="org.penumbra.sirius.feature"><category name="penumbra"/></feature>
  <category-def name="penumbra" label="Penumbra"/>
</site>
