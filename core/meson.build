core_sources = []
core_dependencies = [
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  cc.find_library('m', required: false),
]

subdir('model')
subdir('simulate')
subdir('replan')
subdir('review')
subdir('search')
subdir('advice')
subdir('io')

# The programs and tests link this archive, with every internal function visible.
core_archive = static_library(
  'lineup-core-internal', core_sources,
  include_directories: root_include,
  dependencies: core_dependencies,
  pic: true,
)
core_dep = declare_dependency(
  link_with: core_archive,
  include_directories: root_include,
  dependencies: core_dependencies,
)

subdir('public')
