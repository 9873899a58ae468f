foreach name : ['plan-file', 'plan-version-1']
  core_tests += {name: files(name + '.c')}
endforeach
