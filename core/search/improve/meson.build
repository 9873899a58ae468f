core_sources += files('annealer.c', 'beam.c', 'guide.c', 'load.c', 'rebuild.c', 'rebuilder.c', 'shortlist.c', 'sketch.c', 'sweeper.c', 'tardiness.c', 'walker.c', 'worker.c')
