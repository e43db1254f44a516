# Grafana fills in the variables from its own environment. Give it a login that can only read.
apiVersion: 1
datasources:
  - name: Plumbline
    uid: plumbline # the dashboards name this
    type: influxdb
    access: proxy
    url: $PLUMBLINE_INFLUX_URL
    user: $PLUMBLINE_INFLUX_USER
    editable: false
    jsonData:
      dbName: plumbline
      httpMode: GET
      timeInterval: 5s
    secureJsonData:
      password: $PLUMBLINE_INFLUX_PASSWORD
