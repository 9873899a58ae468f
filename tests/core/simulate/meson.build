core_tests += {'compare': files('compare.c')}
core_tests += {'schedule': files('physics.c', 'schedule.c')}
core_tests += {'waits': files('waits.c')}
