apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: fris
  labels:
    app.kubernetes.io/name: fris
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: fris
