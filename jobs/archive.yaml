# The archive job. Every value here is the default; a file need only say what differs.
# kafka, topics and flink take the same settings as in monitor.yaml.
kafka:
  bootstrap: 127.0.0.1:9092

flink:
  parallelism: 1
  checkpoint_seconds: 10

# The login comes from the environment of the process that connects: PLUMBLINE_INFLUX_TOKEN,
# or PLUMBLINE_INFLUX_USER and PLUMBLINE_INFLUX_PASSWORD.
influx:
  url: http://127.0.0.1:8086
  database: plumbline
  # How long points are kept (InfluxDB 1.x). 0 leaves it as it is: for ever, in a new database.
  retention_days: 0

# A batch is sent when it has this many points, when its first has waited this long, and at
# every checkpoint.
batch_points: 2000
flush_ms: 1000
