foreach name : ['late', 'present', 'promise', 'what-if']
  core_tests += {'advice-' + name: files(name + '.c', 'moves.c')}
endforeach
