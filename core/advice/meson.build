core_sources += files(
  'goal-text.c',
  'judge.c',
  'late-text.c',
  'late.c',
  'line-change.c',
  'passing.c',
  'places.c',
  'present.c',
  'promise.c',
  'what-if.c',
)
