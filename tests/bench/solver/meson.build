executable(
  'bench-solver',
  files('common.c', 'instances.c', 'main.c', 'margin.c', 'methods.c', 'proofs.c', 'quality.c', 'real-lines.c', 'records.c',
        'shop-plans.c', 'shops.c', 'speed.c'),
  c_args: '-DBENCH_SOURCE_DIR="@0@"'.format(meson.current_source_dir()),
  dependencies: support_dep,
)
