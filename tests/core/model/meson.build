core_tests += {'clock-change': files('clock-change.c'), 'clock-text': files('clock-text.c')}
core_tests += {'clock': files('clock.c'), 'plan': files('plan.c'), 'text': files('text.c')}
core_tests += {'zone': files('zone.c')}
