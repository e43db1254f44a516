# The monitor job, for the Flink Kubernetes operator. Not run by us: see docs/operations.md.
apiVersion: flink.apache.org/v1beta1
kind: FlinkDeployment
metadata:
  name: plumbline-monitor
spec:
  image: plumbline-flink:0.1.0
  flinkVersion: v2_2
  serviceAccount: flink
  flinkConfiguration:
    high-availability.type: kubernetes
    high-availability.storageDir: file:///opt/flink/state/monitor/jobs
    execution.checkpointing.dir: file:///opt/flink/state/monitor/checkpoints
    execution.checkpointing.savepoint-dir: file:///opt/flink/state/monitor/savepoints
    taskmanager.numberOfTaskSlots: "2"
    taskmanager.memory.managed.size: "0"
    heartbeat.interval: 2s
    heartbeat.timeout: 20s
    metrics.reporter.prometheus.factory.class: org.apache.flink.metrics.prometheus.PrometheusReporterFactory
  jobManager:
    resource: {cpu: 0.5, memory: 1g}
  taskManager:
    resource: {cpu: 2, memory: 4g}
  job:
    jarURI: local:///opt/plumbline/plumbline-job.jar
    args: [monitor, /etc/plumbline/monitor.yaml]
    upgradeMode: savepoint
  podTemplate:
    spec:
      securityContext: {fsGroup: 9999} # the image's user, flink
      containers:
        - name: flink-main-container
          envFrom:
            - secretRef: {name: plumbline-kafka}
          volumeMounts:
            - {name: state, mountPath: /opt/flink/state}
            - {name: settings, mountPath: /etc/plumbline, readOnly: true}
      volumes:
        - {name: state, persistentVolumeClaim: {claimName: plumbline-state}}
        - {name: settings, configMap: {name: plumbline-jobs}}
