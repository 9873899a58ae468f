core_sources += files('budget.c', 'memory.c', 'monitor.c', 'team.c')
