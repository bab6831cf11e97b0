apiVersion: v2
name: broker
version: 1.4.0
