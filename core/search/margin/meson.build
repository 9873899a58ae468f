core_sources += files('prices.c', 'walk.c')
