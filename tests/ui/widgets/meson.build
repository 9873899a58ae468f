foreach name : ['gantt-state', 'job-move']
  test(
    name, executable('test-' + name, name + '.c', chart_support, dependencies: [support_dep, ui_dep]),
    env: test_env, suite: 'ui', protocol: 'tap', timeout: 120,
  )
endforeach
