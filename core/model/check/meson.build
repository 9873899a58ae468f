core_sources += files('floor.c', 'jobs.c', 'line.c', 'oddities.c', 'overflow.c', 'plan.c', 'records.c', 'values.c')
