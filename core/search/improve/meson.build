core_sources += files('beam.c', 'sweeper.c', 'walker.c', 'worker.c')
