core_sources += files('compare-text.c', 'compare.c', 'problem.c', 'schedule.c', 'waits.c')
