apiVersion: v1
kind: Service
metadata: {name: coordinator}
spec:
  clusterIP: None
  selector: {app: evac-coordinator}
  ports:
    - {name: cluster, port: 7400}
    - {name: api, port: 7401}
    - {name: http, port: 7402}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: evac-coordinator}
spec:
  serviceName: coordinator
  # One process owns the queue.
  replicas: 1
  selector:
    matchLabels: {app: evac-coordinator}
  template:
    metadata:
      labels: {app: evac-coordinator}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: coordinator
          image: evaccluster
          command: [evac, serve, --data, /data, --threads, "0", --key, /keys/cluster.key,
                    --listen, "0.0.0.0:7400", --api, "0.0.0.0:7401", --http, "0.0.0.0:7402"]
          ports:
            - {name: cluster, containerPort: 7400}
            - {name: api, containerPort: 7401}
            - {name: http, containerPort: 7402}
          readinessProbe: {httpGet: {path: /healthz, port: http}, periodSeconds: 2}
          livenessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5, failureThreshold: 6}
          resources:
            requests: {cpu: "1", memory: 1Gi}
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: key, mountPath: /keys, readOnly: true}
      volumes:
        - {name: key, secret: {secretName: evac-key, defaultMode: 288}}  # 0440
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 20Gi}
