packages:
  - packages/*
  - apps/*

# The packages name each other by plain versions, so that `npm pack` works on each. The versions are
# exact, as the packages share `@graticule/core/internal`.
linkWorkspacePackages: true
updateNotifier: false
