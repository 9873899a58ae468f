read_back_dependencies = [
  dependency('poppler-glib', include_type: 'system'),
  dependency('librsvg-2.0', include_type: 'system'),
]

foreach name : ['export-bars', 'export-report']
  test(
    'report-' + name,
    executable(
      'test-' + name, name + '.c', 'read-back.c', chart_support,
      dependencies: [support_dep, chart_dep, read_back_dependencies],
    ),
    env: test_env, suite: 'ui', protocol: 'tap', timeout: 300,
  )
endforeach
