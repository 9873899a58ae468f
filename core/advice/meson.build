core_sources += files('buffer-study.c', 'rush-order.c')
