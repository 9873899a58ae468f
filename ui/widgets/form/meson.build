ui_sources += files('date-field.c', 'form.c', 'refusal.c', 'value-entry.c')
