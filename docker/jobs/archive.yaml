# What differs from jobs/archive.yaml inside the compose network.
kafka:
  bootstrap: kafka:19092
influx:
  url: http://influxdb:8086
