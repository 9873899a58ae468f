core_tests += {'replan': files('replan.c')}
core_tests += {'replan-floor': files('floor.c')}
