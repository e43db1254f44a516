# What the three jobs share. Put in your own addresses and storage class. It needs two secrets:
#   plumbline-kafka   PLUMBLINE_KAFKA_JAAS
#   plumbline-influx  PLUMBLINE_INFLUX_USER and PLUMBLINE_INFLUX_PASSWORD
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: plumbline-state
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: {storage: 20Gi}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: plumbline-jobs
data:
  monitor.yaml: |
    kafka:
      bootstrap: kafka.example:9093
      properties:
        security.protocol: SASL_SSL
        sasl.mechanism: SCRAM-SHA-512
        sasl.jaas.config: ${env:PLUMBLINE_KAFKA_JAAS}
    flink:
      parallelism: 2
  trends.yaml: |
    kafka:
      bootstrap: kafka.example:9093
      properties:
        security.protocol: SASL_SSL
        sasl.mechanism: SCRAM-SHA-512
        sasl.jaas.config: ${env:PLUMBLINE_KAFKA_JAAS}
  archive.yaml: |
    kafka:
      bootstrap: kafka.example:9093
      properties:
        security.protocol: SASL_SSL
        sasl.mechanism: SCRAM-SHA-512
        sasl.jaas.config: ${env:PLUMBLINE_KAFKA_JAAS}
    influx:
      url: https://influx.example:8086
