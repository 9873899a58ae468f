core_sources += files('changes.c', 'review.c', 'section.c')
