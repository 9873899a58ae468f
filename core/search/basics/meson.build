core_sources += files('features.c', 'move.c', 'objective.c', 'order.c', 'utility.c')
