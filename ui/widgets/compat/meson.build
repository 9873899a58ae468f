ui_sources += files(
  'accessible-bounds.c',
  'accessible-names.c',
  'compat.c',
  'composition.c',
  'layout-guard.c',
  'message-dialog.c',
)
