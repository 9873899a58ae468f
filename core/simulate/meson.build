core_sources += files(
  'compare-text.c',
  'compare.c',
  'hours.c',
  'line-state.c',
  'machine-time.c',
  'problem.c',
  'schedule.c', 'simulator.c',
  'wait-text.c',
  'waits.c',
)
