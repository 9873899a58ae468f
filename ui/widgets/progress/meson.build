ui_sources += files(
  'absences.c',
  'changes-view.c',
  'progress-page.c',
  'progress-state.c',
  'report-form.c',
  'week-review.c',
  'work-view.c',
)
