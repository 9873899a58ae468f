foreach name : ['plan-file', 'plan-version-1', 'plan-version-2', 'plan-version-3']
  core_tests += {name: files(name + '.c')}
endforeach
