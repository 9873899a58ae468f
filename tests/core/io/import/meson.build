foreach name : ['benchmark-file', 'layouts', 'merge', 'samples', 'shapes', 'values']
  core_tests += {'import-' + name: files(name + '.c') + reading_sources}
endforeach
