# The tests of reports and widgets, and the benchmark of drawing, use these too.
chart_support = files('charts.c')

foreach name : ['job-looks', 'layout', 'palette', 'real-line', 'floor']
  test(
    'chart-' + name,
    executable('test-chart-' + name, name + '.c', chart_support, dependencies: [support_dep, chart_dep]),
    env: test_env, suite: 'ui', protocol: 'tap', timeout: 300,
  )
endforeach
