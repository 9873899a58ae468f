foreach name : ['formats', 'limits', 'workbook']
  core_tests += {'sheet-' + name: files(name + '.c') + reading_sources}
endforeach
