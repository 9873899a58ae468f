# What the desktop and the manual need to know of an installed Lineup.
datadir = get_option('datadir')
resources = meson.project_source_root() / 'resources'

foreach file : [['.desktop', 'desktop', 'applications'], ['.metainfo.xml', 'xml', 'metainfo']]
  i18n.merge_file(
    input: app_id + file[0] + '.in',
    output: app_id + file[0],
    type: file[1],
    po_dir: resources / 'po',
    install: true,
    install_dir: datadir / file[2],
  )
endforeach
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data(
  resources / 'icons' / app_id + '.svg',
  install_dir: datadir / 'icons/hicolor/scalable/apps',
)
install_data(
  resources / 'icons' / app_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)

install_man(resources / 'man/lineup.1', resources / 'man/lineup-cli.1')
install_data(
  meson.project_source_root() / 'LICENSE',
  meson.project_source_root() / 'CHANGELOG.md',
  install_dir: datadir / 'doc/lineup',
)
install_subdir(resources / 'examples', install_dir: datadir / 'doc/lineup')
install_subdir(
  meson.project_source_root() / 'docs',
  install_dir: datadir / 'doc/lineup',
  strip_directory: true,
)

# A package leaves these caches to its triggers.
meson.add_install_script('update-caches', get_option('prefix') / datadir)
