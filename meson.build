project(
  'lineup', 'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.lineup.Lineup'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-DG_LOG_DOMAIN="Lineup"',
  '-DGETTEXT_PACKAGE="lineup"',
  '-DLU_APP_ID="@0@"'.format(app_id),
  '-DLU_VERSION="@0@"'.format(meson.project_version()),
  '-DLU_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  # Anything newer than Debian 12 has, or deprecated by then, warns.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wvla',
    '-Wwrite-strings', '-Wundef',
  ),
  language: 'c',
)

root_include = include_directories('.')

subdir('core')
subdir('resources')
subdir('ui')
subdir('app')
if get_option('tests')
  subdir('tests')
endif
