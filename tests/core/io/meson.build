core_tests += {'atomic-file': files('atomic-file.c')}

# Tests that read tables take their options through the command line's own flags.
reading_sources = files('reading.c', '../../../app/cli/import-flags.c', '../../../app/cli/way-out.c')

subdir('plan')
subdir('sheet')
subdir('import')
subdir('export')
