foreach name : ['draft', 'editing', 'progress', 'stages']
  test(
    name, executable('test-' + name, name + '.c', dependencies: [support_dep, ui_dep]),
    env: test_env, suite: 'ui', protocol: 'tap', timeout: 600,
  )
endforeach
