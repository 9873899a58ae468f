core_dependencies += dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
core_sources += files(
  'history-file.c',
  'issued-file.c',
  'json-scan.c',
  'migrate.c',
  'plan-file.c',
  'plan-read.c',
  'plan-value.c',
  'plan-write.c',
  'read-clock.c',
  'read-jobs.c',
  'read-line.c',
  'read-listing.c',
  'write-line.c',
  'write-listing.c',
  'write-value.c',
)
