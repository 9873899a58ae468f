core_sources += files(
  'actuals.c',
  'chronicle.c',
  'delay.c',
  'floor-past.c',
  'floor-reports.c',
  'floor-room.c',
  'records.c',
  'replan.c',
  'rough-reports.c',
  'start.c',
)
