# A change to a spec can break files that did not change, so the whole project is checked. The cache keeps that quick.
- id: adalens
  name: adalens
  description: Check the expressions of an Ada project
  entry: adalens check
  language: python
  files: (?i)(\.(ads|adb|ada|gpr)|(^|/)alire\.toml)$
  pass_filenames: false
  require_serial: true
