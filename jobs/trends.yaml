# The trends job. Every value here is the default; a file need only say what differs.
# kafka, topics and flink take the same settings as in monitor.yaml.
kafka:
  bootstrap: 127.0.0.1:9092

flink:
  parallelism: 1
  checkpoint_seconds: 10

# Whose wall clock days and hours follow, such as Europe/Lisbon.
time_zone: UTC
# How often a summary or risk level that has changed is published.
refresh_ms: 5000
