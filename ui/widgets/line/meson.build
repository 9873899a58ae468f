ui_sources += files(
  'card-parts.c',
  'changeover-dialog.c',
  'line-diagram.c',
  'line-page.c',
  'machine-fields.c',
  'operator-grid.c',
  'stage-card.c',
  'stop-dialog.c',
  'stop-list.c',
)
