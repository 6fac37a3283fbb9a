packages:
  - packages/*
  - apps/*

# The packages name each other by plain version ranges, so that `npm pack` works on each.
linkWorkspacePackages: true
updateNotifier: false
