apiVersion: v1
kind: Service
metadata:
  name: fris
  labels:
    app.kubernetes.io/name: fris
spec:
  selector:
    app.kubernetes.io/name: fris
  ports:
    - name: http
      port: 80
      targetPort: http
