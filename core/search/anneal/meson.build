core_sources += files('annealer.c', 'descent.c', 'scouting.c', 'sketch.c', 'walker.c')
