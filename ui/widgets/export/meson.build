ui_sources += files(
  'clipboard.c',
  'export-dialog.c',
  'export-form.c',
  'export-job.c',
  'export-preview.c',
  'issue-offer.c',
  'print.c',
  'remembered-options.c',
)
