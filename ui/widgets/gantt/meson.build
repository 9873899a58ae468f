ui_sources += files(
  'chart-text.c',
  'gantt-controls.c',
  'gantt-editor.c',
  'gantt-find.c',
  'gantt-input.c',
  'gantt-legend.c',
  'gantt-menus.c',
  'gantt-overview.c',
  'gantt-panel.c',
  'gantt-state.c',
  'gantt-view.c',
  'job-move.c',
)
