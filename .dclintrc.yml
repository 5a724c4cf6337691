rules:
  # docker-compose 1 rejects a top-level name.
  require-project-name-field: 0
  # The rule cannot read an address that is a variable; the deployment test checks the resolved ports.
  no-unbound-port-interfaces: 0
  # An anchor must come before its use, and a merge reads best at the top of its service.
  top-level-properties-order: 0
  service-keys-order: 0
