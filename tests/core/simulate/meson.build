core_tests += {'compare': files('compare.c')}
core_tests += {'schedule': files('physics.c', 'schedule.c', 'shifts.c')}
core_tests += {'waits': files('waits.c')}
core_tests += {'stage-cases': files('stage-cases.c')}
core_tests += {'floor': files('floor-physics.c', 'floor.c', 'shifts.c')}
core_tests += {'issue': files('issue.c')}
core_tests += {'risk': files('risk.c')}
