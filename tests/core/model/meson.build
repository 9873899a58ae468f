core_tests += {'clock-change': files('clock-change.c')}
core_tests += {'clock': files('clock.c'), 'plan': files('plan.c'), 'text': files('text.c')}
core_tests += {'zone': files('zone.c')}
