core_sources += files('jobs.c', 'line.c', 'oddities.c', 'overflow.c', 'plan.c', 'values.c')
