<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Truss</name>
  <description>Analyse, check and size trusses drawn as lines, with pinned, continuous or rigid joints. The forces follow every change.</description>
  <version>0.4.0</version>
  <date>2026-12-21</date>
  <maintainer>The Truss workbench maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/Truss_Workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10.0</pythonmin>
  <tag>truss</tag>
  <tag>structural-analysis</tag>
  <depend type="python">numpy</depend>
  <depend type="python">scipy</depend>
  <content>
    <workbench>
      <classname>TrussWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
