core_sources += files('choice.c', 'on-paper.c', 'starts.c', 'tardiness.c', 'with-margin.c', 'worker.c')
