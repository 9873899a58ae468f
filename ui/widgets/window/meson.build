ui_sources += files(
  'totals-bar.c',
  'welcome.c',
  'window-actions.c',
  'window-messages.c',
  'window-needs.c',
  'window-open.c',
  'window-plan.c',
  'window-recent.c',
  'window-recovery.c',
  'window-save.c',
  'window.c',
  'workspace.c',
)
