foreach name : [
  'answers', 'benchmark-file', 'joins', 'layouts', 'measures', 'merge', 'routes', 'samples', 'shapes',
  'structure', 'update', 'values',
]
  core_tests += {'import-' + name: files(name + '.c') + reading_sources}
endforeach

foreach name : ['three-way', 'unchanged-list']
  core_tests += {'import-' + name: files(name + '.c', 'mornings.c') + reading_sources}
endforeach
