version: 1
specs: ["plans/**", "!plans/drafts"]
matrix:
  aws: [us-east-1, eu-west-1]
  gcp:
  var.tier: [starter, pro]
fail-on: warning
only-new: true
rules:
  yaml-trap: error
  ignored-key: off
ignore: ['podAnnotations["checksum/config"]', "**.buildTime"]
mask: licence.owner
allow-origins: [https://git.example.com]
repo: [acme/former-name]
charts: true
comment: always
comment-id: shop
review: false
check-run: true
labels: true
fail-on-breaking: true
accept-label: approved
