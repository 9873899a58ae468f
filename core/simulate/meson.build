core_sources += files(
  'compare-text.c',
  'compare.c',
  'hours.c',
  'line-state.c',
  'line-waits.c',
  'machine-time.c',
  'problem.c',
  'run-time.c',
  'schedule.c',
  'simulator.c',
  'wait-text.c',
  'waits.c',
)
subdir('floor')
