apiVersion: 1
providers:
  - name: Coilbench
    folder: Coilbench
    type: file
    allowUiUpdates: false
    options:
      path: /etc/grafana/dashboards
