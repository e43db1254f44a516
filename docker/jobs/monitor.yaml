# What differs from jobs/monitor.yaml inside the compose network.
kafka:
  bootstrap: kafka:19092
