ui_sources += files('calendar-editor.c', 'clock-dialog.c', 'week-view.c')
