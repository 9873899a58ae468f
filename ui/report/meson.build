chart_sources += files(
  'export-options.c',
  'export.c',
  'list-details.c',
  'printout-charts.c',
  'printout-comparison.c',
  'printout-legend.c',
  'printout-lists.c',
  'printout-range.c',
  'printout-tables.c',
  'printout-text.c',
  'printout-totals.c',
  'printout.c',
)
