core_sources += files('choice.c', 'starts.c', 'tardiness.c', 'worker.c')
