fuzz_support = static_library('fuzz-support', 'target.c', dependencies: support_dep)

foreach name : ['benchmark-file', 'delimited', 'join', 'plan-file', 'time-text', 'workbook']
  test(
    'corpus-' + name,
    executable('replay-' + name, name + '.c', 'replay.c', link_with: fuzz_support, dependencies: support_dep),
    args: [meson.current_source_dir() / 'corpus' / name],
    env: test_env, suite: 'core', protocol: 'tap', timeout: 600,
  )
  # tests/fuzz/run builds these.
  if cc.get_id() == 'clang'
    executable(
      'fuzz-' + name, name + '.c',
      link_with: fuzz_support, link_args: '-fsanitize=fuzzer', dependencies: support_dep,
      build_by_default: false,
    )
  endif
endforeach
