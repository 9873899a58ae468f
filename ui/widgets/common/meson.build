ui_sources += files(
  'controls.c',
  'file-chooser.c',
  'message.c',
  'paint.c',
  'styles.c',
  'texture.c',
)
