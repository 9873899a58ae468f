core_dependencies += [
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('expat', include_type: 'system'),
  dependency('libzip', include_type: 'system'),
  dependency('uchardet', include_type: 'system'),
]
core_sources += files(
  'clipboard.c',
  'csv-writer.c',
  'date-forms.c',
  'delimited.c',
  'encoding.c',
  'measure.c',
  'number-text.c',
  'own-headings.c',
  'package.c',
  'sheet.c',
  'table-file.c',
  'vocabulary.c',
  'words.c',
  'workbook-cells.c',
  'workbook-styles.c',
  'workbook.c',
)
