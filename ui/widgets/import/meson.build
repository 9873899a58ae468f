ui_sources += files(
  'answers.c',
  'change-list.c',
  'import-choices.c',
  'import-dialog.c',
  'line-setup.c',
  'merge-bar.c',
  'question-panel.c',
  'routing-bar.c',
  'source-bar.c',
  'table-preview.c',
  'table-questions.c',
  'tick-list.c',
)
