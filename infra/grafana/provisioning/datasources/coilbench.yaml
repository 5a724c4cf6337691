apiVersion: 1
datasources:
  - name: Coilbench
    uid: coilbench
    type: grafana-postgresql-datasource
    url: $COILBENCH_GRAFANA_DB_HOST
    user: coilbench_dashboards
    isDefault: true
    editable: false
    jsonData:
      database: $COILBENCH_GRAFANA_DB_NAME
      sslmode: disable
      maxOpenConns: 5
      postgresVersion: 1500
    secureJsonData:
      password: $COILBENCH_GRAFANA_PASSWORD
