core_tests += {'review': files('review.c')}
