# Three nodes with every role. The secret "brandsafe" holds their shared settings; see docs/scaling.md.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: brandsafe
spec:
  serviceName: brandsafe
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app: brandsafe }
  template:
    metadata:
      labels: { app: brandsafe }
    spec:
      securityContext: { runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch }
      terminationGracePeriodSeconds: 60
      # Kubernetes would otherwise set BRANDSAFE_PORT and its like, which are no settings of ours.
      enableServiceLinks: false
      containers:
        - name: node
          image: brandsafe
          envFrom:
            - secretRef: { name: brandsafe }
          env:
            - name: POD_IP
              valueFrom: { fieldRef: { fieldPath: status.podIP } }
            - name: BRANDSAFE_CLUSTER_ADDRESS
              value: $(POD_IP):11111
            - name: BRANDSAFE_NODE_NAME
              valueFrom: { fieldRef: { fieldPath: metadata.name } }
          ports:
            - { name: http, containerPort: 5080 }
            - { name: silo, containerPort: 11111 }
            - { name: peers, containerPort: 11112 }
          startupProbe: { httpGet: { path: /health/live, port: http }, periodSeconds: 2, failureThreshold: 150 }
          livenessProbe: { httpGet: { path: /health/live, port: http }, periodSeconds: 10, timeoutSeconds: 5 }
          readinessProbe: { httpGet: { path: /health/ready, port: http }, periodSeconds: 2, timeoutSeconds: 2 }
          resources:
            requests: { cpu: "2", memory: 4Gi }
            limits: { memory: 8Gi }
          securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: [ALL] } }
          volumeMounts:
            - { name: data, mountPath: /data }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 50Gi } }
---
apiVersion: v1
kind: Service
metadata:
  name: brandsafe
spec:
  selector: { app: brandsafe }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: brandsafe
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: brandsafe }
---
# Silos trust each other, so only nodes may reach those ports.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: brandsafe
spec:
  podSelector:
    matchLabels: { app: brandsafe }
  ingress:
    - ports: [{ port: http }]
    - from: [{ podSelector: { matchLabels: { app: brandsafe } } }]
      ports: [{ port: silo }, { port: peers }]
