foreach name : ['paper', 'cases', 'methods', 'evaluate', 'scout', 'improve', 'breed', 'rebuild', 'exact', 'best']
  core_tests += {'search-' + name: files(name + '.c', 'problems.c')}
endforeach
