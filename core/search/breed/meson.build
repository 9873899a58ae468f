core_sources += files('founders.c', 'member.c', 'pool.c', 'population.c', 'splice.c')
