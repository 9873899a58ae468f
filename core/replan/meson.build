core_sources += files(
  'actuals.c',
  'delay.c',
  'floor-past.c',
  'floor-reports.c',
  'floor-room.c',
  'records.c',
  'replan.c',
  'start.c',
)
