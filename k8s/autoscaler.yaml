apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: fris
  labels:
    app.kubernetes.io/name: fris
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: fris
  minReplicas: 2
  maxReplicas: 8
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  behavior:
    scaleUp:
      # A new replica is busy warming up; that must not call for yet another.
      stabilizationWindowSeconds: 60
