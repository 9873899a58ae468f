# The library for other programs. It exports lineup.h and nothing else.
exports = files('lineup.map')
public_library = shared_library(
  'lineup-core', 'lineup.c',
  dependencies: core_dep,
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'lineup.map',
  link_depends: exports,
  version: '1.2.0',
  install: true,
)
public_dep = declare_dependency(
  link_with: public_library,
  include_directories: include_directories('.'),
)
install_headers('lineup.h', subdir: 'lineup-1')
install_data('example.c', install_dir: get_option('datadir') / 'doc/lineup/examples')

# Named by flags, so that users need none of the private libraries' development files.
import('pkgconfig').generate(
  name: 'lineup-core',
  description: 'Sequences jobs on a line with limited buffers',
  libraries: ['-L${libdir}', '-llineup-core'],
  subdirs: 'lineup-1',
)

executable('example', 'example.c', dependencies: public_dep)
