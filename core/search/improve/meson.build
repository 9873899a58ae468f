core_sources += files('annealer.c', 'beam.c', 'load.c', 'population.c', 'scouting.c', 'shortlist.c', 'sketch.c', 'splice.c', 'sweeper.c', 'tardiness.c', 'walker.c', 'worker.c')
