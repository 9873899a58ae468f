foreach name : ['paper', 'cases', 'methods', 'evaluate', 'improve', 'exact', 'best']
  core_tests += {'search-' + name: files(name + '.c', 'problems.c')}
endforeach
