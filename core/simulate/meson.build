core_sources += files(
  'compare-text.c',
  'compare.c',
  'hours.c',
  'issue.c',
  'line-state.c',
  'line-waits.c',
  'machine-time.c',
  'problem.c',
  'risk.c',
  'run-time.c',
  'runs.c',
  'schedule.c',
  'simulator.c',
  'wait-text.c',
  'waits.c',
)
subdir('floor')
