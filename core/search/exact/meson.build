core_sources += files(
  'alone.c',
  'bounds.c',
  'branching.c',
  'labels.c',
  'lower-bound.c',
  'relaxation.c',
  'subsets.c',
)
