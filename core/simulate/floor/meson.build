core_sources += files('causes.c', 'facts.c', 'floor.c', 'rule.c', 'state.c', 'turns.c')
