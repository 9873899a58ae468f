core_sources += files('actuals.c', 'records.c', 'replan.c')
