core_sources += files(
  'clock-change.c',
  'clock-text.c',
  'clock.c',
  'date-text.c',
  'error.c',
  'fields.c',
  'goal.c',
  'job.c',
  'labels.c',
  'line.c',
  'plan-line.c',
  'plan.c',
  'sequence.c',
  'time-text.c',
  'typed-date.c',
)
subdir('check')
