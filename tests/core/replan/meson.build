core_tests += {'replan': files('replan.c')}
