chart_sources += files(
  'export-options.c',
  'export.c',
  'printout-charts.c',
  'printout-legend.c',
  'printout-lists.c',
  'printout-range.c',
  'printout-totals.c',
  'printout.c',
)
