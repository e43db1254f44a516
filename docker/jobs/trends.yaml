# What differs from jobs/trends.yaml inside the compose network.
kafka:
  bootstrap: kafka:19092
