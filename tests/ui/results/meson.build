foreach name : ['advice', 'lists', 'run', 'swaps', 'work']
  test(
    'results-' + name,
    executable('test-' + name, name + '.c', 'fixture.c', dependencies: [support_dep, ui_dep]),
    env: test_env, suite: 'ui', protocol: 'tap', timeout: 120,
  )
endforeach
