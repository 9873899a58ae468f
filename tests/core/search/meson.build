foreach name : ['paper', 'cases', 'choice', 'methods', 'evaluate', 'scout', 'improve', 'population', 'rebuild', 'exact', 'best', 'margin']
  core_tests += {'search-' + name: files(name + '.c', 'problems.c')}
endforeach
