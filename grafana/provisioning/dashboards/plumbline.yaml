apiVersion: 1
providers:
  - name: Plumbline
    folder: Plumbline
    type: file
    allowUiUpdates: false
    options:
      path: /etc/grafana/dashboards # where grafana/dashboards is mounted
