foreach name : ['dispatch', 'export']
  core_tests += {'export-' + name: files(name + '.c') + reading_sources}
endforeach
