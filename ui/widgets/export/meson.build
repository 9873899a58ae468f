ui_sources += files(
  'clipboard.c',
  'export-dialog.c',
  'export-form.c',
  'export-job.c',
  'export-preview.c',
  'print.c',
  'remembered-options.c',
)
