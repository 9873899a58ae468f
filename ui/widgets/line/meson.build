ui_sources += files(
  'changeover-dialog.c',
  'line-diagram.c',
  'line-page.c',
  'machine-card.c',
  'stop-dialog.c',
  'stop-list.c',
)
