core_sources += files('buffer-study.c', 'goal-text.c', 'rush-order.c')
