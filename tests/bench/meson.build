executable('bench-window', 'window.c', dependencies: [support_dep, ui_dep])
subdir('solver')
executable('bench-drawing', 'drawing.c', chart_support, dependencies: [support_dep, chart_dep])
executable('bench-advice', 'advice.c', dependencies: core_dep)
