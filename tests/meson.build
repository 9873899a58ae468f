test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})

support_sources = files('support/plans.c', 'support/workbooks.c')
support_dep = declare_dependency(
  link_with: static_library('test-support', support_sources, dependencies: core_dep),
  dependencies: core_dep,
)

# Each folder adds {'name': files(…)} entries.
core_tests = {}
subdir('core/model')
subdir('core/simulate')
subdir('core/replan')
subdir('core/review')
subdir('core/search')
subdir('core/advice')
subdir('core/io')

foreach name, sources : core_tests
  test(
    name, executable('test-' + name, sources, dependencies: support_dep),
    env: test_env, suite: 'core', protocol: 'tap', timeout: 600,
  )
endforeach

subdir('fuzz')
subdir('ui')
subdir('e2e')
subdir('app')

test(
  'public', executable('test-public', 'core/public.c', dependencies: [public_dep, dependency('glib-2.0')]),
  env: test_env, suite: 'core', protocol: 'tap', timeout: 600,
)
subdir('bench')
