lineup = executable(
  'lineup', 'language.c', 'lineup.c',
  dependencies: ui_dep,
  install: true,
  win_subsystem: 'windows',
)

lineup_cli = executable(
  'lineup-cli',
  'language.c',
  'lineup-cli.c',
  'cli/arguments.c',
  'cli/candidates.c',
  'cli/commands.c',
  'cli/export-flags.c',
  'cli/help.c',
  'cli/import-flags.c',
  'cli/order-flag.c',
  'cli/output.c',
  'cli/result-json.c',
  'cli/result-text.c',
  'cli/save.c',
  'cli/solve-flags.c',
  'cli/text-table.c',
  'cli/way-out.c',
  dependencies: chart_dep,
  install: true,
)
