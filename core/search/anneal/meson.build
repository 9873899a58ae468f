core_sources += files('annealer.c', 'descent.c', 'scouting.c', 'walker.c')
