ui_sources += files('replan-dialog.c', 'replan-job.c', 'replan-machines.c', 'replan-report.c')
