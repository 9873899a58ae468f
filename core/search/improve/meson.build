core_sources += files('annealer.c', 'beam.c', 'descent.c', 'load.c', 'scouting.c', 'shortlist.c', 'sketch.c', 'sweeper.c', 'tardiness.c', 'walker.c', 'worker.c')
