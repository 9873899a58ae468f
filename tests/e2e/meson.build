desktop = find_program('desktop')

# One name a line: each is a test_NAME.py.
e2e_tests = [
  'access',
  'advice',
  'chart',
  'import',
  'editing',
  'floor',
  'korean',
  'line',
  'main_job',
  'margin',
  'progress',
  'results',
  'clock',
]

foreach name : e2e_tests
  test(
    'e2e-' + name, desktop,
    args: ['/usr/bin/python3', '-B', files('test_@0@.py'.format(name))],
    env: {
      'LINEUP': lineup.full_path(),
      'LINEUP_LOCALE_DIR': meson.project_build_root() / 'resources/po',
      'LC_ALL': 'C.UTF-8',
      'LANGUAGE': '',
    },
    depends: lineup, suite: 'e2e', protocol: 'tap', timeout: 900,
  )
endforeach
