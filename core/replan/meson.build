core_sources += files('actuals.c', 'delay.c', 'records.c', 'replan.c', 'start.c')
