ui_sources += files(
  'document.c',
  'draft.c',
  'job-block.c',
  'job-colours.c',
  'job-columns.c',
  'job-edits.c',
  'job-list.c',
  'line-edits.c',
  'numbering.c',
  'origin.c',
  'scenarios.c',
  'settings.c',
)
