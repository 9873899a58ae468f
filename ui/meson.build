# Drawing needs no display, so lineup-cli shares it.
chart_sources = []
chart_dependencies = [core_dep, dependency('pangocairo', include_type: 'system')]
subdir('chart')
subdir('report')
chart_dep = declare_dependency(
  link_with: static_library('lineup-chart', chart_sources, dependencies: chart_dependencies),
  dependencies: chart_dependencies,
)

ui_sources = [ui_resources]
ui_dependencies = [
  chart_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
subdir('document')
subdir('results')
subdir('widgets')
ui_dep = declare_dependency(
  link_whole: static_library('lineup-ui', ui_sources, dependencies: ui_dependencies),
  dependencies: ui_dependencies,
)
