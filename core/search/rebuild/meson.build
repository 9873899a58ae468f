core_sources += files('allotment.c', 'awkwardness.c', 'criticality.c', 'guide.c', 'outlook.c', 'pricing.c', 'rebuild.c', 'rebuilder.c', 'sieve.c', 'steering.c')
