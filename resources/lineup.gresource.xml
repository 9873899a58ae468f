<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lineup/Lineup">
    <file>css/opaque.css</file>
    <file>css/clock.css</file>
    <file>css/gantt.css</file>
    <file>css/import.css</file>
    <file>css/results.css</file>
    <file>css/window.css</file>
    <file preprocess="xml-stripblanks">ui/jobs-page.ui</file>
    <file preprocess="xml-stripblanks">ui/line-page.ui</file>
    <file preprocess="xml-stripblanks">ui/shortcuts.ui</file>
    <file preprocess="xml-stripblanks">ui/welcome.ui</file>
    <file preprocess="xml-stripblanks">ui/window.ui</file>
    <file preprocess="xml-stripblanks">ui/workspace.ui</file>
    <file>examples/five-jobs.lineup</file>
    <file>examples/machine-shop.lineup</file>
    <file>examples/paper.lineup</file>
    <file>examples/sheet-metal.lineup</file>
    <file>examples/shop-week.lineup</file>
    <file>examples/seven-jobs.lineup</file>
    <file alias="guide.md">../docs/guide.md</file>
    <file alias="icons/scalable/apps/org.lineup.Lineup.svg">icons/org.lineup.Lineup.svg</file>
  </gresource>
</gresources>
