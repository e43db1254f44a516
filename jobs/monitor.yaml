# The monitor job. Every value here is the default; a file need only say what differs.
kafka:
  bootstrap: 127.0.0.1:9092
  # Any Kafka client setting. ${env:NAME} is filled in by the process that connects.
  properties: {}
  #  security.protocol: SASL_SSL
  #  sasl.mechanism: SCRAM-SHA-512
  #  sasl.jaas.config: ${env:PLUMBLINE_KAFKA_JAAS}

# How topics are made, where they do not exist yet.
topics:
  partitions: 3
  samples_hours: 24
  results_hours: 72
  alerts_hours: 720

flink:
  parallelism: 1
  checkpoint_seconds: 10
  # Any Flink option.
  properties: {}

# How long a gap in a device's frames waits for the missing one.
reorder_ms: 1000
# How long a device may send nothing usable before signal_lost.
silence_ms: 8000
# How many unregistered devices are analysed at a time. Frames from more are rejected.
max_unregistered: 1000
