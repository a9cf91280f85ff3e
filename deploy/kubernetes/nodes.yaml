apiVersion: apps/v1
kind: Deployment
metadata: {name: evac-node}
spec:
  replicas: 4
  selector:
    matchLabels: {app: evac-node}
  template:
    metadata:
      labels: {app: evac-node}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: node
          image: evaccluster
          command: [evac-node, --join, "coordinator:7400", --threads, "2", --key, /keys/cluster.key, --http, "0.0.0.0:7402"]
          ports:
            - {name: http, containerPort: 7402}
          readinessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5}
          livenessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5, failureThreshold: 6}
          resources:
            # A core for each thread.
            requests: {cpu: "2", memory: 512Mi}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: key, mountPath: /keys, readOnly: true}
      volumes:
        - {name: key, secret: {secretName: evac-key, defaultMode: 288}}  # 0440
