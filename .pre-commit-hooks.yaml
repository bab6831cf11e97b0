- id: scopediff
  name: scopediff
  description: Validate Omnistrate specs.
  language: node
  entry: scopediff validate --offline --tracked
  # Any file can be an include of a spec, so the specs are found by content.
  pass_filenames: false
  always_run: true
