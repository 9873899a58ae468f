core_sources += files(
  'crossover.c',
  'founders.c',
  'member.c',
  'pool.c',
  'population.c',
  'stretched.c',
)
