ui_sources += files(
  'adopt.c',
  'approach.c',
  'buffer-list.c',
  'picks.c',
  'results-run.c',
  'results.c',
  'state.c',
  'step-list.c',
  'swap-list.c',
  'swap-text.c',
  'trade-offs.c',
  'work.c',
)
