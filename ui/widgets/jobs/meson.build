ui_sources += files(
  'job-table-clipboard.c',
  'job-table-commit.c',
  'job-table-cursor.c',
  'job-table-draw.c',
  'job-table-editor.c',
  'job-table-keys.c',
  'job-table-layout.c',
  'job-table-pointer.c',
  'job-table.c',
  'jobs-page.c',
)
